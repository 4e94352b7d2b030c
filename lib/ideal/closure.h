/* Zariski closures, and the canonical form that they give. Formulas are normal and quantifier-free.
 */
#pragma once

#include "formula/normal.h"
#include "groebner/basis.h"

/* The primes of the components of the closure of a formula's set, the largest first, in a graded
 * order that has all its variables. */
const qe_basis_list *qe_closure_primes(qe_job *job, const qe_field *field, const qe_ordering *order,
                                       const qe_node *node);

/* The conjunction of a basis's members, as equations. */
const qe_node *qe_basis_equations(qe_job *job, const qe_basis *basis);

/* Brunat and Montes, "Computing the canonical representation of constructible sets". With A1 the
 * closure of the set, A2 that of what it misses in A1, A3 that of what it has in A2, and so on, the
 * set is A1 and (not A2 or (A3 and ...)). Each is written as its radical ideal's reduced basis. */
const qe_node *qe_canonical_form(qe_job *job, const qe_field *field, const qe_node *node);
