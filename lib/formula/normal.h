/* Formulas in normal form.
 *
 * A normal formula is a constant, or is made of `and`, `or` and quantifiers over atoms whose
 * polynomials are normalised and not constant. No `and` or `or` has an operand of its own kind, or
 * one operand twice. Each function here takes and gives normal formulas. */
#pragma once

#include "formula/node.h"

/* The normal form of any formula. */
const qe_node *qe_normal_form(qe_job *job, const qe_node *node);

/* The formula `poly relation 0`. */
const qe_node *qe_literal(qe_job *job, const qe_mpoly *poly, qe_relation relation);

/* The same with an atom for each factor: f*g = 0 gives f = 0 or g = 0. Inequalities stay whole. */
const qe_node *qe_factored_literal(qe_job *job, const qe_mpoly *poly, qe_relation relation);

/* The `and` or the `or` of a list of formulas, of two, and of a literal for each polynomial. */
const qe_node *qe_junction(qe_job *job, qe_kind kind, const qe_nodes *operands);
const qe_node *qe_and(qe_job *job, const qe_node *a, const qe_node *b);
const qe_node *qe_or(qe_job *job, const qe_node *a, const qe_node *b);
const qe_node *qe_literals(qe_job *job, qe_kind kind, const qe_mpolys *polys, qe_relation relation);

/* The formula that says that all of `zero` vanish, and none of `nonzero`. */
const qe_node *qe_conjunction(qe_job *job, const qe_mpolys *zero, const qe_mpolys *nonzero);

const qe_node *qe_not(qe_job *job, const qe_node *node);

/* Binds those of `bound` that occur in the body. */
const qe_node *qe_quantify(qe_job *job, qe_kind kind, const qe_vars *bound, const qe_node *body);

/* The polynomials of those formulas in a list that are atoms with that relation. */
qe_mpolys *qe_atom_polys(qe_job *job, const qe_nodes *nodes, qe_relation relation);
