/* Running SMT-LIB scripts and sessions. */
#include <string.h>

#include "api/handles.h"
#include "driver/smtlib/session.h"

static qe_solver *solver_for(qe_job *job, const char *script)
{
    qe_check_pointer(job, script);
    qe_check_real(job, true);
    qe_solver *solver = qe_solver_new(job);
    qe_script_continue(solver->script, qe_decoded(job, script, strlen(script)), 1, 1);
    return solver;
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
    qe_solver *solver = solver_for(job, script);
    qe_text *all = qe_text_new(job);
    while (qe_run_next_command(job, solver))
        qe_text_add_span(job, all, solver->out->chars, solver->out->length);
    *responses = qe_export(all);
    report_limit(limit, solver);
    return qe_job_end(job);
}

qe_status qe_smtlib_stream(qe_status *limit, qe_context *context, const char *script,
                           qe_response_callback callback, void *data)
{
    QE_SET(limit, QE_OK);
    QE_BEGIN(context);
    if (callback == NULL)
        qe_refuse(job, "an argument is NULL");
    qe_solver *solver = solver_for(job, script);
    while (qe_run_next_command(job, solver))
        if (solver->out->length > 0 &&
            callback(data, solver->out->chars, qe_certainty_after(job, QE_PROVED)) != 0) {
            qe_job_at(job, 0, 0);
            qe_fail(job, QE_ERROR_CANCELLED, "cancelled");
        }
    report_limit(limit, solver);
    return qe_job_end(job);
}

/* ---- Sessions ---- */

struct qe_smtlib_session {
    qe_handle handle;
    qe_dialogue *dialogue;
};

qe_status qe_smtlib_session_new(qe_smtlib_session **session, qe_context *context)
{
    QE_BEGIN_FOR(session, context);
    qe_check_real(job, true);
    QE_RETURN(session, QE_HANDLE(job, qe_smtlib_session, 1, qe_dialogue_new(job)));
}

QE_DEFINE_FREE(qe_smtlib_session_free, qe_smtlib_session);

qe_status qe_smtlib_session_write(qe_smtlib_session *session, const void *bytes, size_t length)
{
    QE_BEGIN(session);
    qe_check_array(job, bytes, length);
    if (session->dialogue->inbox->is_closed)
        qe_refuse(job, "the session's input is closed");
    if (length > 0)
        qe_inbox_add(job, session->dialogue->inbox, bytes, length);
    return qe_job_end(job);
}

void qe_smtlib_session_close(qe_smtlib_session *session)
{
    if (session != NULL)
        session->dialogue->inbox->is_closed = true;
}

qe_status qe_smtlib_session_step(char **response, qe_status *cause, qe_smtlib_session *session)
{
    QE_SET(cause, QE_OK);
    QE_BEGIN_FOR(response, session);
    const qe_solver *solver = session->dialogue->solver;
    if (!qe_dialogue_step(job, session->dialogue))
        return qe_job_end(job);
    qe_text *copy = qe_text_new(job);
    qe_text_add_span(job, copy, solver->out->chars, solver->out->length);
    report_limit(cause, solver);
    QE_RETURN(response, qe_export(copy));
}

int qe_smtlib_session_has_ended(const qe_smtlib_session *session)
{
    return session != NULL && qe_dialogue_has_ended(session->dialogue);
}

qe_certainty qe_smtlib_session_certainty(const qe_smtlib_session *session)
{
    return session != NULL && !session->dialogue->is_probable ? QE_PROVED : QE_PROBABLE;
}
