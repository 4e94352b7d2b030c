/* Zariski closures of normal, quantifier-free formulas, and the canonical form that they give. */
#pragma once

#include "formula/normal.h"
#include "groebner/basis.h"

/* The primes of the components of the closure of a formula's set, the largest first, in a graded
 * order that has all its variables. */
const qe_basis_list *qe_closure_primes(qe_job *job, const qe_field *field, const qe_ordering *order,
                                       const qe_node *node);

/* The conjunction of a basis's members, as equations. */
const qe_node *qe_basis_equations(qe_job *job, const qe_basis *basis);

/* Brunat and Montes, "Computing the canonical representation of constructible sets". Let A1 be the
 * closure of the set, A2 that of A1 minus the set, A3 that of the set within A2, and so on. The set
 * is A1 and (not A2 or (A3 and ...)). Each is written as the reduced basis of its radical ideal. */
const qe_node *qe_canonical_form(qe_job *job, const qe_field *field, const qe_node *node);
