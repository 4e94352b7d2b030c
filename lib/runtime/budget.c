/* Polling the limits, attempts within an allowance of work, and restarts after unlucky primes. */
#include "runtime/budget.h"

#include "base/numbers.h"
#include "base/random.h"
#include "base/stack.h"
#include "runtime/cache.h"
#include "runtime/pace.h"
#include "runtime/pool.h"
#include "runtime/steps.h"

/* An unlucky prime is so rare that this many in a row show a defect. */
enum { MOST_RESTARTS = 20 };
static const double SECONDS_BETWEEN_REPORTS = 0.1;

void qe_report_progress(qe_job *job)
{
    qe_session *session = job->session;
    if (session->progress == NULL || job->reporter == NULL || job->pool->is_cancelled)
        return;
    double time = qe_now();
    if (time - job->reporter->report_time < SECONDS_BETWEEN_REPORTS)
        return;
    job->reporter->report_time = time;
    if (session->progress(session->progress_data, job->step.name, time - job->start_time) != 0)
        job->pool->is_cancelled = true;
}

static void check_limits(qe_job *job)
{
    qe_session *session = job->session;
    if (session->cancel_requested && atomic_exchange(&session->cancel_requested, false))
        job->pool->is_cancelled = true;
    qe_report_progress(job);
    if (job->pool->is_cancelled)
        qe_fail(job, QE_ERROR_CANCELLED, "cancelled");
    if (session->timeout > 0 && qe_now() - job->start_time > session->timeout)
        qe_fail(job, QE_ERROR_TIMEOUT, "the time limit of %g s was reached", session->timeout);
}

void qe_poll(qe_job *job)
{
    qe_time_step(job);
    uint64_t left = qe_keep_pace(job);
    qe_share_core(job);
    check_limits(job);
    if (job->work >= job->work_limit)
        qe_unwind(job, QE_OUT_OF_WORK);
    qe_call_for_help(job, job->work);
    job->next_poll = FLINT_MIN(job->work + FLINT_MIN(left, QE_WORK_BETWEEN_POLLS), job->work_limit);
}

/* Whether the job has just failed in that way, which is then forgotten. Other failures go on. */
static bool recover_from(qe_job *job, int outcome)
{
    if (job->outcome == QE_OK)
        return false;
    if (job->outcome != outcome)
        qe_unwind(job, job->outcome);
    job->outcome = QE_OK;
    return true;
}

void *qe_attempt(qe_job *job, uint64_t allowance, qe_task *task, const void *argument)
{
    uint64_t outer_limit = job->work_limit;
    if (job->work < outer_limit && allowance < outer_limit - job->work)
        job->work_limit = job->work + allowance;
    job->next_poll = FLINT_MIN(job->next_poll, job->work_limit);
    void *result = qe_run_guarded(job, task, argument);
    /* Work is often counted before it is done, and what was refused was never done. */
    if (job->outcome == QE_OUT_OF_WORK)
        job->work = job->work_limit;
    job->work_limit = outer_limit;
    if (recover_from(job, QE_OUT_OF_WORK))
        qe_poll(job);
    return result;
}

void *qe_unless_too_large(qe_job *job, qe_task *task, const void *argument)
{
    void *result = qe_run_guarded(job, task, argument);
    recover_from(job, QE_ERROR_LIMIT);
    return result;
}

/* No result is proved unless the field is known to be one. */
static void vouch_for_field(qe_job *job)
{
    qe_session *session = job->session;
    if (session->unproved_prime != NULL && session->certify) {
        qe_prove_prime(job, session->unproved_prime);
        session->unproved_prime = NULL;
    }
    job->probable |= session->unproved_prime != NULL;
}

void qe_forget_primes(qe_job *job)
{
    job->prime_seed = qe_random(job);
    job->prime_count = 0;
    qe_cache_clear(job, QE_SHELF_BASES);
}

typedef struct {
    qe_task *task;
    const void *argument;
} long_call;

static const void *retry_until_lucky(qe_job *job, const void *argument)
{
    const long_call *c = argument;
    if (job->isolate != NULL)
        return job->isolate(job, c->task, c->argument);
    vouch_for_field(job);
    for (int run = 0; run < MOST_RESTARTS; run++) {
        qe_poll(job);
        void *result = qe_run_guarded(job, c->task, c->argument);
        if (!recover_from(job, QE_UNLUCKY))
            return result;
        qe_count(job, QE_COUNT_RESTARTS);
        qe_forget_primes(job);
    }
    qe_fail(job, QE_ERROR_INTERNAL, "internal error: %d sets of primes in a row were unlucky",
            MOST_RESTARTS);
}

void *qe_until_lucky(qe_job *job, qe_task *task, const void *argument)
{
    qe_start_trace(job);
    return qe_on_large_stack(job, retry_until_lucky, &(long_call){task, argument});
}
