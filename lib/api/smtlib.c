/* Running SMT-LIB scripts. */
#include "api/handles.h"
#include "driver/smtlib/solver.h"

static void start(qe_job *job, qe_solver *solver, const char *script)
{
    qe_check_pointer(job, script);
    qe_check_real(job, true);
    qe_solver_start(job, solver, script);
}

static void report_limit(qe_status *limit, const qe_solver *solver)
{
    if (solver->limit != QE_OK)
        qe_error_publish(&solver->cause);
    QE_SET(limit, solver->limit);
}

qe_status qe_smtlib_run(char **responses, qe_status *limit, qe_context *context, const char *script)
{
    QE_SET(limit, QE_OK);
    QE_BEGIN_FOR(responses, context);
    qe_solver solver;
    start(job, &solver, script);
    qe_text *all = qe_text_new(job);
    while (qe_run_next_command(job, &solver))
        qe_text_add_span(job, all, solver.out->chars, solver.out->length);
    *responses = qe_export(all);
    report_limit(limit, &solver);
    return qe_job_end(job);
}

qe_status qe_smtlib_stream(qe_status *limit, qe_context *context, const char *script,
                           qe_response_callback callback, void *data)
{
    QE_SET(limit, QE_OK);
    QE_BEGIN(context);
    if (callback == NULL)
        qe_refuse(job, "an argument is NULL");
    qe_solver solver;
    start(job, &solver, script);
    while (qe_run_next_command(job, &solver))
        if (solver.out->length > 0 &&
            callback(data, solver.out->chars, qe_certainty_after(job, QE_PROVED)) != 0) {
            qe_job_at(job, 0, 0);
            qe_fail(job, QE_ERROR_CANCELLED, "cancelled");
        }
    report_limit(limit, &solver);
    return qe_job_end(job);
}
