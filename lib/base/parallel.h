/* Independent parts of a job, run on as many of the pool's threads as are free.
 *
 * Each part is a job of its own, with its own random numbers, so neither the results nor the work
 * counted depend on the number of threads. It can recall what its owner remembers, and what it adds
 * goes to the owner at the end. Another thread is called only once the parts have proved long. */
#ifndef QE_BASE_PARALLEL_H
#define QE_BASE_PARALLEL_H

#include "base/list.h"

/* Returns an object, never NULL. It may share only values that do not change meanwhile: polynomials
 * and formulas, but not bases or real numbers, which are worked out on demand. */
typedef const void *qe_part(qe_job *job, const void *argument, size_t index);

typedef bool qe_result_test(const void *result);

/* The results of parts 0 to count - 1, or up to the first that `is_final`, which may be NULL. */
void *qe_parallel(qe_job *job, size_t count, qe_part *part, const void *argument,
                  qe_result_test *is_final);

/* The same for parts that only write to places of their own. A single one runs in the job itself.
 */
static inline void qe_in_parts(qe_job *job, size_t count, qe_part *part, const void *argument)
{
    if (count == 1)
        part(job, argument, 0);
    else
        qe_parallel(job, count, part, argument, NULL);
}

/* How far a job has come, in the work that it would have counted by now on one thread. While an
 * earlier part is unfinished, that is only a lower bound. */
typedef struct {
    uint64_t work;
    bool is_exact;
} qe_position;

/* For qe_poll(): turns a part's position into its owner's, and says if the part is still wanted. */
bool qe_position_in_owner(const qe_job *part, qe_position *position);

/* For qe_poll(): calls a helper to the job's team, or to one around that, if it would be of use. */
void qe_call_for_help(const qe_job *job, uint64_t work);

#endif
