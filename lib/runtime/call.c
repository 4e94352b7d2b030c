/* Starting and ending jobs, for a whole call and for its parts. */
#include "runtime/call.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/random.h"
#include "base/stack.h"
#include "runtime/budget.h"
#include "runtime/pool.h"
#include "runtime/steps.h"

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
    job->poll = qe_poll;
    job->next_poll = QE_WORK_BETWEEN_POLLS;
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
    job->step.name = "working";
    job->stack_top = (uintptr_t)__builtin_frame_address(0);
    job->random_state = session->seed;
    job->prime_seed = qe_mix(session->seed, 1);
    job->reporter = job;
    return job;
}

void qe_job_move(qe_job *job, qe_account *account)
{
    job->account = account;
    job->reporter = NULL;
    qe_set_own_stack(job);
}

qe_job *qe_job_fork(qe_job *owner, uint64_t work_before)
{
    qe_job *job = calloc(1, sizeof *job);
    if (job == NULL)
        return NULL;
    prepare(job, owner->session, owner->field);
    job->pool = owner->pool;
    job->function = owner->function;
    job->method = owner->method;
    job->step = owner->step;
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
    return job;
}

const void *qe_job_run(qe_job *job, qe_task *task, const void *argument)
{
    qe_time_step(job);
    if (setjmp(job->start) != 0) {
        qe_time_step(job);
        return NULL;
    }
    const void *result = task(job, argument);
    qe_time_step(job);
    return result;
}

void qe_job_free(qe_job *job)
{
    qe_drop_objects(job);
    for (size_t shelf = 0; shelf < QE_CACHE_SHELVES; shelf++)
        qe_release(job->cache[shelf]);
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
    qe_report_steps(job);
    qe_monitor_destroy(&job->pool->monitor);
    qe_job_free(job);
    return status;
}
