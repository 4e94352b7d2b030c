/* The cases of a problem, whose results the caller takes in order.
 *
 * The first ones run in the job itself, since they may end the problem, and since later ones gain
 * from what they have worked out. Once they have proved long the rest run as parts, in waves. That
 * goes by counted work, so no result depends on the threads. */
#ifndef QE_BASE_CASES_H
#define QE_BASE_CASES_H

#include "base/parallel.h"

/* A case that `is_apart` is a part, and must copy whatever it would change: see parallel.h. */
typedef const void *qe_case_solver(qe_job *job, const void *argument, size_t index, bool is_apart);

typedef struct {
    size_t count;
    qe_case_solver *solve;
    const void *argument;
    qe_result_test *is_final; /* NULL, or whether the caller will ask for no more */

    size_t first, taken; /* the index of the wave's first case, and of the next result */
    qe_objects *wave;
    qe_scope scope;
    uint64_t start;
} qe_cases;

qe_cases qe_cases_of(qe_job *job, size_t count, qe_case_solver *solve, const void *argument,
                     qe_result_test *is_final);

/* The next result, or NULL after the last. It drops all that was made since the one before. */
const void *qe_next_case(qe_job *job, qe_cases *cases);

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a type and a name
#define QE_EACH_CASE(job, type, result, cases)                                                     \
    for (const type *result = NULL; (result = qe_next_case(job, cases)) != NULL;)
// NOLINTEND(bugprone-macro-parentheses)

#endif
