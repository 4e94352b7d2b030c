/* Whether a normal, quantifier-free formula holds at some point. */
#pragma once

#include "formula/normal.h"
#include "groebner/basis.h"

bool qe_satisfiable(qe_job *job, const qe_field *field, const qe_node *node);

/* The same on V(basis), whose order is graded and has all the formula's variables. */
bool qe_satisfiable_on(qe_job *job, const qe_basis *basis, const qe_node *node);
