/* Brings a block towards the conjunctions of atoms that the methods for special blocks take. Each
 * list of `parts` is a conjunction. */
#pragma once

#include "formula/signs.h"
#include "real/method.h"

/* Whether an atom holds where its polynomial vanishes. */
static inline bool qe_is_weak(const qe_node *atom)
{
    return (qe_atom_signs(atom) & QE_ZERO) != 0;
}

/* The polynomial of an equation, which may have been split into its factors; or NULL. */
const qe_mpoly *qe_equation_of(qe_job *job, const qe_node *node);

/* The position of the equation of least degree in `var`, or QE_NOT_FOUND. */
size_t qe_simplest_equation(const qe_nodes *parts, const qe_var *var);

/* Says that `p` does not vanish for all values of `unknowns`. */
const qe_node *qe_is_not_null(qe_job *job, const qe_mpoly *p, const qe_vars *unknowns);

/* The position of the disjunction with the fewest options, or QE_NOT_FOUND. */
size_t qe_shortest_disjunction(const qe_nodes *parts);

/* A case for each option of the shortest disjunction. NULL if all parts are atoms. */
const qe_node *qe_open_a_disjunction(qe_job *job, const qe_nodes *parts);

/* A formula with the same projection, each of whose cases has an equation or has no inequation.
 * NULL unless the parts are inequalities and at least one inequation, each with an unknown. */
const qe_node *qe_without_thin_inequations(qe_job *job, const qe_vars *unknowns,
                                           const qe_nodes *parts);

/* For a named method: its answer, or if that is NULL the block's cases. If there are none it fails,
 * and says `what` the method takes. */
const qe_node *qe_answer_or_cases(qe_job *job, const qe_block *block, const qe_node *answer,
                                  const char *method, const char *what);
