/* A normal, quantifier-free formula at a generic point of a variety, where a polynomial is taken to
 * be zero only if it is in the ideal. */
#pragma once

#include "formula/normal.h"
#include "groebner/basis.h"

/* Replaces the atoms whose polynomial is in the ideal by their truth. */
const qe_node *qe_settle(qe_job *job, const qe_basis *basis, const qe_node *node);

/* If the formula holds when no polynomial vanishes, some polynomials whose not vanishing is enough.
 * Otherwise NULL. */
const qe_mpolys *qe_generic_reasons(qe_job *job, const qe_node *node);

/* The index of the shortest conjunct that is false when no polynomial vanishes. There must
 * be one. */
size_t qe_violated_part(qe_job *job, const qe_nodes *parts);

/* The conjunction of those parts that are not equations. */
const qe_node *qe_without_equations(qe_job *job, const qe_nodes *parts);
