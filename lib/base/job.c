/* Failure, as a longjmp() to the innermost guard. */
#include "base/job.h"

#include "base/memory.h"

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

void *qe_run_guarded(qe_job *job, qe_task *task, const void *argument)
{
    jmp_buf landing;
    jmp_buf *outer = job->exit;
    qe_step step = job->step;
    qe_scope scope = qe_scope_open(job);
    job->exit = &landing;
    if (setjmp(landing) != 0) {
        job->exit = outer;
        job->step = step;
        qe_scope_close(job, scope);
        return NULL;
    }
    const void *result = task(job, argument);
    job->exit = outer;
    return qe_scope_keep(job, scope, result);
}
