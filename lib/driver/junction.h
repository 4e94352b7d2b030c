/* Subproblems whose answers are joined by one connective, solved as cases (see base/cases.h). */
#ifndef QE_DRIVER_JUNCTION_H
#define QE_DRIVER_JUNCTION_H

#include "base/map.h"
#include "formula/normal.h"

/* The answers found so far, by formula, since branches often meet again. */
typedef struct qe_answers {
    qe_map *own;
    const struct qe_answers *shared; /* in a case that is apart, those of its owner */
} qe_answers;

qe_answers qe_answers_new(qe_job *job);

/* The answer, or NULL. */
const qe_node *qe_known_answer(qe_job *job, qe_answers answers, const qe_node *node);

/* It must use these answers, and no others that the data may have. */
typedef const qe_node *qe_subproblem(qe_job *job, const void *data, size_t index,
                                     qe_answers answers);

typedef struct {
    qe_kind kind; /* QE_KIND_AND or QE_KIND_OR */
    size_t count;
    qe_subproblem *solve;
    const void *data;
    qe_answers answers;
} qe_subproblems;

/* It stops at an answer that decides the junction. */
const qe_node *qe_join_answers(qe_job *job, const qe_subproblems *subproblems);

#endif
