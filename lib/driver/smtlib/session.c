/* Runs one command of a session, and undoes it if it fails. */
#include "driver/smtlib/session.h"

#include <math.h>
#include <string.h>

qe_dialogue *qe_dialogue_new(qe_job *job)
{
    qe_dialogue *d = QE_RECORD(job, qe_dialogue, 2);
    d->solver = qe_retain(qe_solver_new(job));
    d->inbox = qe_retain(qe_inbox_new(job));
    d->solver->is_session = true;
    d->fresh_variables = job->fresh_variables;
    return d;
}

typedef struct {
    qe_solver *solver;
    qe_piece piece;
} command;

static const void *run(qe_job *job, const void *argument)
{
    const command *c = argument;
    qe_cursor place = c->piece.start;
    const char *zero = memchr(place.at, '\0', c->piece.length);
    if (zero != NULL) {
        qe_cursor_skip(&place, (size_t)(zero - place.at));
        QE_SYNTAX_ERROR(job, &place, "the text has a zero byte; a session reads UTF-8");
    }
    qe_script_continue(c->solver->script, qe_decoded(job, place.at, c->piece.length), place.line,
                       place.column);
    qe_run_next_command(job, c->solver);
    return NULL;
}

/* The message stays on one line, since clients read a line for each response. */
static void write_error(qe_job *job, qe_text *out, const char *message)
{
    out->length = 0;
    qe_text_add(job, out, "(error \"");
    for (const char *c = qe_decoded_string(job, message); *c != '\0'; c++)
        if (*c == '"')
            qe_text_add(job, out, "\"\"");
        else
            qe_text_add_span(job, out, (unsigned char)*c < ' ' ? " " : c, 1);
    qe_text_add(job, out, "\")\n");
}

bool qe_dialogue_step(qe_job *job, qe_dialogue *d)
{
    qe_solver *s = d->solver;
    s->limit = QE_OK;
    if (s->has_ended)
        return false;
    command c = {s, qe_inbox_take(d->inbox)};
    if (c.piece.length == 0)
        return false;
    qe_mark mark = qe_mark_of(s);
    job->fresh_variables = d->fresh_variables;
    qe_run_guarded(job, run, &c);
    d->fresh_variables = job->fresh_variables;
    d->is_probable |= job->probable;
    if (job->outcome == QE_OK)
        return true;
    qe_undo_command(s, &mark);
    if (job->outcome == QE_ERROR_CANCELLED || job->outcome < 0)
        qe_unwind(job, job->outcome);
    s->limit = (qe_status)job->outcome;
    s->cause = job->error;
    job->outcome = QE_OK;
    job->start_time = HUGE_VAL; /* the clock must not stop the response */
    write_error(qe_job_at(job, 0, 0), s->out, s->cause.message);
    return true;
}

bool qe_dialogue_has_ended(const qe_dialogue *d)
{
    return d->solver->has_ended ||
           (d->inbox->is_closed && d->inbox->taken == d->inbox->bytes->length);
}
