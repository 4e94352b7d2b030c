/* Division by zero is an unknown function f, so a script asks whether some f makes a formula true.
 * These turn that question into formulas without f: an equivalent one, or bounds on either side. */
#pragma once

#include "syntax/smtlib/terms.h"

typedef struct {
    const qe_node *node;       /* normal, with f only at numerators that vary under a `forall` */
    qe_zero_entry_list *table; /* f at all the other numerators */
    const qe_var *f;
} qe_zero_problem;

/* A formula without f. Where it holds, `function` makes the problem true. */
typedef struct {
    const qe_node *node;
    qe_zero_function function;
} qe_witness;

QE_DEFINE_LIST(qe_witness_list, const qe_witness);

/* The conjunction of some formulas and the reader's definitions. Its new free variables are to be
 * read as existential. */
qe_zero_problem qe_zero_problem_of(qe_job *job, const qe_reader *r, const qe_nodes *formulas);

/* Whether f is gone. Every bound is then exact. */
bool qe_is_ground(const qe_zero_problem *problem);

/* A formula that implies the problem. It asks for an f that is a polynomial with that many
 * coefficients, except at the table's numerators and at `exceptions` more. */
const qe_witness *qe_lower_bound(qe_job *job, const qe_zero_problem *problem, size_t coefficients,
                                 size_t exceptions);

/* A consequence of the problem: for any `points` numerators, taken one after another, f has values
 * that contradict nothing. */
const qe_node *qe_upper_bound(qe_job *job, const qe_zero_problem *problem, size_t points);

/* Whether the problem constrains each value of f on its own. The upper bound for one point is then
 * exact, by the axiom of choice. */
bool qe_is_pointwise(qe_job *job, const qe_zero_problem *problem);

const qe_witness *qe_witness_new(qe_job *job, const qe_node *node, const qe_zero_entry_list *table,
                                 const qe_mpolys *coefficients);
