/* A normal, quantifier-free formula at a generic point of a variety, where a polynomial is taken to
 * be zero only if it is in the ideal. */
#pragma once

#include "formula/normal.h"
#include "groebner/basis.h"

/* Replaces the atoms whose polynomial is in the ideal by their truth. */
const qe_node *qe_restrict_to(qe_job *job, const qe_basis *basis, const qe_node *node);

/* If the formula holds when none of its polynomials vanishes, this is an implicant: a list of
 * polynomials such that it holds wherever they are all non-zero. Otherwise it is NULL. */
const qe_mpolys *qe_generic_implicant(qe_job *job, const qe_node *node);

/* The index of the shortest conjunct that is false when no polynomial vanishes. One must be. */
size_t qe_violated_part(qe_job *job, const qe_nodes *parts);

/* The conjunction of those parts that are not equations. */
const qe_node *qe_without_equations(qe_job *job, const qe_nodes *parts);
