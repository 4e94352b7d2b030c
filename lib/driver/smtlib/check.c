/* check-sat, and the limits that any query may reach. */
#include <math.h>

#include "driver/smtlib/solver.h"

/* Once the time is up, the rest of a script is still read. */
const void *qe_within_limits(qe_job *job, qe_solver *s, qe_task *task, const void *argument)
{
    qe_job_at(job, 0, 0);
    const void *result = s->limit == QE_ERROR_TIMEOUT ? NULL : qe_run_guarded(job, task, argument);
    int outcome = job->outcome;
    if (outcome == QE_ERROR_TIMEOUT || outcome == QE_ERROR_MEMORY || outcome == QE_ERROR_LIMIT) {
        s->limit = (qe_status)outcome;
        s->cause = job->error;
        job->outcome = QE_OK;
        /* The clock must not stop the remaining commands from being read. */
        job->start_time = outcome == QE_ERROR_TIMEOUT ? HUGE_VAL : job->start_time;
    }
    if (job->outcome != QE_OK)
        qe_unwind(job, job->outcome);
    return result;
}

const void *qe_or_unknown(qe_job *job, qe_solver *s, qe_task *task, const void *argument)
{
    qe_status earlier = s->limit;
    s->limit = earlier == QE_ERROR_TIMEOUT ? earlier : QE_OK;
    const void *result = qe_within_limits(job, s, task, argument);
    if (result == NULL) {
        qe_text_add(job, s->out, "unknown\n");
        s->reason_unknown = s->limit == QE_ERROR_TIMEOUT  ? "timeout"
                            : s->limit == QE_ERROR_MEMORY ? "memout"
                                                          : "incomplete";
    }
    s->limit = s->limit != QE_OK ? s->limit : earlier;
    return result;
}

/* A first check with nothing that could be taken back is usually the only one. It then gains more
 * from preprocessing than later checks could from its lemmas. */
const qe_verdict *qe_check_formulas(qe_job *job, qe_solver *s, const qe_nodes *permanent,
                                    const qe_nodes *others)
{
    bool is_alone = !s->has_checked && s->depth == 0 && others->length == 0;
    s->has_checked = true;
    return is_alone ? qe_decide_afresh(job, &s->reader, permanent)
                    : qe_decide_incrementally(job, &s->learner, &s->reader, permanent, others);
}

qe_statements *qe_assertions_if(qe_job *job, const qe_solver *s, bool are_permanent)
{
    qe_statements *chosen = qe_statements_new(job);
    size_t count = qe_permanent_count(s);
    for (size_t i = 0; i < s->assertions->length; i++)
        if ((i < count && s->assertions->items[i]->name == NULL) == are_permanent)
            qe_statements_push(job, chosen, s->assertions->items[i]);
    return chosen;
}

typedef struct {
    qe_solver *solver;
    const qe_statements *assumptions;
} question;

static const void *check(qe_job *job, const void *argument)
{
    const question *q = argument;
    qe_solver *s = q->solver;
    uint64_t start = job->work;
    const qe_nodes *permanent = qe_formulas_of(job, qe_assertions_if(job, s, true));
    const qe_nodes *others = qe_formulas_of(
        job, qe_statements_join(job, qe_assertions_if(job, s, false), q->assumptions));
    const qe_verdict *verdict = qe_check_formulas(job, s, permanent, others);
    qe_text *optima = qe_text_new(job);
    if (verdict != NULL && verdict->witness != NULL && s->objectives->length > 0)
        verdict = qe_optimise_formulas(job, s, qe_nodes_join(job, permanent, others), optima);
    if (verdict == NULL)
        return NULL;
    qe_check *done = QE_RECORD(job, qe_check, 4);
    *done = (qe_check){qe_retain(verdict), qe_retain(q->assumptions), NULL, qe_retain(optima),
                       job->work - start};
    return done;
}

/* The tactic of check-sat-using is ignored, since no tactic changes the answer. */
void qe_check_sat(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_statements *assumptions = qe_statements_new(job);
    const qe_sexpr *end = qe_sexpr_next(e), *item = end;
    if (qe_sexpr_is(e + 1, "check-sat-assuming"))
        item = qe_sexpr_expect(job, e + 2, QE_SEXPR_LIST) + 1;
    for (; item < end; item = qe_sexpr_next(item))
        qe_statements_push(job, assumptions, qe_read_statement(job, s, item, true));
    s->reason_unknown = NULL;
    QE_ASSIGN(s->last, NULL);
    const qe_check *done = qe_or_unknown(job, s, check, &(question){s, assumptions});
    if (done == NULL)
        return;
    qe_text_add(job, s->out, done->verdict->witness != NULL ? "sat\n" : "unsat\n");
    s->last = qe_retain(done);
}
