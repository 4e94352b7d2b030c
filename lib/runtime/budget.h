/* Limits on a job: the caller's limits on time, and the library's own allowances of work. */
#pragma once

#include "base/job.h"

/* About a tenth of a millisecond, which makes the cost of polling negligible. */
enum { QE_WORK_BETWEEN_POLLS = 1 << 17 };

/* Fails if the job is cancelled or over budget, reports progress, and lets other jobs take their
 * turns. qe_spend() calls this when it is due. */
void qe_poll(qe_job *job);

/* Calls the progress callback if it is due. That may cancel the call. */
void qe_report_progress(qe_job *job);

/* The object that `task` returns, or NULL if it needs more work than `allowance`. */
void *qe_attempt(qe_job *job, uint64_t allowance, qe_task *task, const void *argument);

/* The object that `task` returns, or NULL if it meets one of the library's fixed limits on size. */
void *qe_unless_too_large(qe_job *job, qe_task *task, const void *argument);

/* The object that `task` returns. If a prime proves unlucky, it starts again with other primes.
 * Every long call goes through here, and so into a child process if the context is isolated. */
void *qe_until_lucky(qe_job *job, qe_task *task, const void *argument);

/* Starts a new sequence of primes. No basis from before may be used afterwards. */
void qe_forget_primes(qe_job *job);
