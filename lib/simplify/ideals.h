/* Two theories for closed fields, which ask Groebner bases what the premises imply. */
#pragma once

#include "simplify/premises.h"

/* Simplifies each operand under the atoms before it. */
const qe_node *qe_simplify_quickly(qe_job *job, const qe_premises *premises, const qe_node *node);

/* Simplifies each operand under all the others, the largest first. */
const qe_node *qe_simplify_thoroughly(qe_job *job, const qe_premises *premises,
                                      const qe_node *node);
