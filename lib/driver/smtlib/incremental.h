/* Satisfiability for a series of similar questions, each of which gains from the ones before. */
#pragma once

#include "algebraic/real.h"
#include "driver/smtlib/bounds.h"

/* It is a record. */
typedef struct {
    const qe_witness *witness; /* NULL if the formulas cannot hold together */
    const qe_real_list *point; /* a model, if the search gave one */
    const qe_map *core; /* if the search gave one: the formulas that it needed, but the permanent */
} qe_verdict;

const qe_verdict *qe_verdict_new(qe_job *job, qe_verdict contents);

/* qe_decide_formulas(), as a verdict or NULL. */
const qe_verdict *qe_decide_afresh(qe_job *job, const qe_reader *r, const qe_nodes *formulas);

typedef struct qe_learner qe_learner;

/* The same for two lists together. `*learner` holds a reference or NULL, and has what was learned.
 * Every later call with it must have the `permanent` formulas too. */
const qe_verdict *qe_decide_incrementally(qe_job *job, qe_learner **learner, const qe_reader *r,
                                          const qe_nodes *permanent, const qe_nodes *others);
