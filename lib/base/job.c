#include "base/job.h"

#include <stdlib.h>

#include "base/numbers.h"
#include "base/parallel.h"
#include "base/race.h"
#include "base/random.h"
#include "base/stack.h"

enum { WORK_BETWEEN_POLLS = 1 << 17, MOST_RESTARTS = 20 };
static const double SECONDS_BETWEEN_REPORTS = 0.1;

/* The job of a whole call, which is freed as one block. */
typedef struct {
    qe_job job;
    qe_pool pool;
} call;

static void prepare(qe_job *job, qe_session *session, const struct qe_field *field)
{
    job->session = session;
    job->field = field;
    job->exit = &job->start;
    job->next_poll = WORK_BETWEEN_POLLS;
    job->work_limit = UINT64_MAX;
}

qe_job *qe_job_begin(qe_session *session, const struct qe_field *field)
{
    call *c = calloc(1, sizeof *c);
    if (c == NULL)
        return NULL;
    qe_job *job = &c->job;
    qe_clean_up_at_thread_exit();
    prepare(job, session, field);
    qe_pool_open(job->pool = &c->pool, session);
    job->account = session->accounts;
    job->method = session->method;
    job->start_time = job->report_time = qe_now();
    job->stage = "working";
    job->stack_top = (uintptr_t)__builtin_frame_address(0);
    job->random_state = session->seed;
    job->reporter = job;
    return job;
}

void qe_job_move(qe_job *job, qe_account *account)
{
    job->account = account;
    job->reporter = NULL;
    qe_set_own_stack(job);
}

qe_job *qe_job_fork(qe_job *owner, qe_account *account, uint64_t work_before)
{
    qe_job *job = calloc(1, sizeof *job);
    if (job == NULL)
        return NULL;
    prepare(job, owner->session, owner->field);
    job->pool = owner->pool;
    job->function = owner->function;
    job->method = owner->method;
    job->stage = owner->stage;
    job->start_time = owner->start_time;
    job->fresh_variables = owner->fresh_variables;
    job->prime_seed = owner->prime_seed;
    job->suspect_primes = owner->suspect_primes;
    job->work_limit = owner->work_limit - FLINT_MIN(owner->work_limit, owner->work + work_before);
    job->next_poll = work_before > 0 || owner->pool->cores_watching > 0
                         ? 0
                         : FLINT_MIN(job->next_poll, job->work_limit);
    job->account = owner->account;
    job->reporter = owner->reporter;
    job->stack_top = owner->stack_top;
    job->stack_bottom = owner->stack_bottom;
    if (account != NULL)
        qe_job_move(job, account);
    return job;
}

void qe_job_free(qe_job *job)
{
    qe_drop_objects(job);
    qe_release(job->memo);
    qe_release(job->notes);
    qe_release(job->primes);
    free(job);
}

qe_status qe_job_end(qe_job *job)
{
    qe_status status = (qe_status)job->outcome;
    if (job->outcome < 0)
        status = qe_report(QE_ERROR_INTERNAL, "internal error: an attempt escaped its handler");
    else if (status != QE_OK)
        qe_error_publish(&job->error);
    job->session->counters[QE_COUNT_WORK] += job->work;
    qe_pool_dismiss(job->pool);
    qe_monitor_destroy(&job->pool->monitor);
    qe_job_free(job);
    return status;
}

void qe_unwind(qe_job *job, int outcome)
{
    job->outcome = outcome;
    longjmp(*job->exit, 1);
}

void qe_fail(qe_job *job, qe_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    qe_error_format(&job->error, format, arguments);
    va_end(arguments);
    qe_unwind(job, status);
}

void qe_report_progress(qe_job *job)
{
    qe_session *session = job->session;
    if (session->progress == NULL || job->reporter == NULL || job->pool->is_cancelled)
        return;
    double time = qe_now();
    if (time - job->reporter->report_time < SECONDS_BETWEEN_REPORTS)
        return;
    job->reporter->report_time = time;
    if (session->progress(session->progress_data, job->stage, time - job->start_time) != 0)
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
    uint64_t left = qe_keep_pace(job);
    qe_share_core(job);
    check_limits(job);
    if (job->work >= job->work_limit)
        qe_unwind(job, QE_OUT_OF_WORK);
    qe_call_for_help(job, job->work);
    job->next_poll = FLINT_MIN(job->work + FLINT_MIN(left, WORK_BETWEEN_POLLS), job->work_limit);
}

void *qe_run_guarded(qe_job *job, qe_task *task, const void *argument)
{
    jmp_buf landing;
    jmp_buf *outer = job->exit;
    const struct qe_field *field = job->field;
    qe_scope scope = qe_scope_open(job);
    job->exit = &landing;
    if (setjmp(landing) != 0) {
        job->exit = outer;
        job->field = field;
        qe_scope_close(job, scope);
        return NULL;
    }
    const void *result = task(job, argument);
    job->exit = outer;
    return qe_scope_keep(job, scope, result);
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
    const char *stage = job->stage;
    if (job->work < outer_limit && allowance < outer_limit - job->work)
        job->work_limit = job->work + allowance;
    job->next_poll = FLINT_MIN(job->next_poll, job->work_limit);
    void *result = qe_run_guarded(job, task, argument);
    /* Work is often counted before it is done, and what was refused was never done. */
    if (job->outcome == QE_OUT_OF_WORK)
        job->work = job->work_limit;
    job->work_limit = outer_limit;
    job->stage = stage;
    if (recover_from(job, QE_OUT_OF_WORK))
        qe_poll(job);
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
    return qe_on_large_stack(job, retry_until_lucky, &(long_call){task, argument});
}
