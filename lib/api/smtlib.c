#include "api/handles.h"
#include "driver/smtlib/solver.h"

qe_status qe_smtlib_run(char **responses, qe_status *limit, qe_context *context, const char *script)
{
    if (limit != NULL)
        *limit = QE_OK;
    QE_BEGIN_FOR(responses, job, context);
    qe_check_pointer(job, script);
    qe_check_real(job, true);
    qe_solver solver;
    qe_run_script(job, &solver, script);
    *responses = qe_exported_text(job, solver.out);
    if (solver.limit != QE_OK)
        qe_error_publish(&solver.cause);
    if (limit != NULL)
        *limit = solver.limit;
    return qe_job_end(job);
}
