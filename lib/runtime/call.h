/* The life of a job: that of a whole call, and those that it forks to run beside it. */
#pragma once

#include "base/job.h"

/* NULL if out of memory. The caller must call setjmp(job->start) before anything else. */
qe_job *qe_job_begin(qe_session *session, const struct qe_field *field);

/* Frees the job and all that it owns, and publishes its error if it failed. */
qe_status qe_job_end(qe_job *job);

/* A job for a part or a rival, after earlier parts have done `work_before`. It has its owner's
 * primes, so that either can use the other's bases. NULL if out of memory. */
qe_job *qe_job_fork(qe_job *owner, uint64_t work_before);

/* Moves a forked job that has not begun to the present thread, which is one of the pool's. */
void qe_job_move(qe_job *job, qe_account *account);

/* Runs a forked job, and returns the result that it owns. NULL after a failure. */
const void *qe_job_run(qe_job *job, qe_task *task, const void *argument);

void qe_job_free(qe_job *job);
