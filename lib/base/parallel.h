/* Independent parts of a job, run on as many threads as are free.
 *
 * Each part is a job of its own, with its own random numbers, so neither the results nor the work
 * counted depend on the number of threads. A thread is started only once a part has proved long. */
#ifndef QE_BASE_PARALLEL_H
#define QE_BASE_PARALLEL_H

#include "base/list.h"

/* Returns an object, never NULL. It may share only values that never change: polynomials and
 * formulas, but not bases, which are lifted on demand. */
typedef const void *qe_part(qe_job *job, const void *argument, size_t index);

typedef bool qe_result_test(const void *result);

/* The results of parts 0 to count - 1, or up to the first that `is_final`, which may be NULL. */
qe_list *qe_parallel(qe_job *job, size_t count, qe_part *part, const void *argument,
                     qe_result_test *is_final);

/* For qe_poll() in a part: starts a helper if one is of use, and says if the part is
 * still wanted. */
bool qe_team_poll(qe_job *job);

#endif
