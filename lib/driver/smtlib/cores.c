/* Small sets of named assertions, or of assumptions, that cannot hold together. Members are dropped
 * in runs of falling length, so that a core of k among n takes about k log n checks. */
#include "driver/smtlib/solver.h"
#include "runtime/budget.h"

/* A check may cost a few times what the refutation did, and all of them many times. A member stays
 * if its check is cut short, so the result is a core even where it is not minimal. */
enum { LEAST_ALLOWANCE = 200000000, SHARE_OF_ONE = 3, CHECKS_AT_FULL_COST = 10 };

typedef struct {
    qe_statements *core; /* the one member that this record owns */
    qe_solver *solver;
    const qe_nodes *permanent, *fixed; /* what is not a candidate */
    size_t first, end;                 /* the run that is being tried without */
} search;

/* Keeps the members outside the run that a refutation has needed. */
static void narrow(qe_job *job, search *s, const qe_verdict *refutation)
{
    qe_statements *needed = qe_statements_new(job);
    size_t before = 0;
    for (size_t i = 0; i < s->core->length; i++) {
        const qe_node *formula = s->core->items[i]->term.formula;
        if ((i >= s->first && i < s->end) ||
            (refutation->core != NULL &&
             qe_map_get(job, refutation->core, formula, formula->hash) == NULL))
            continue;
        qe_statements_push(job, needed, s->core->items[i]);
        before += i < s->first;
    }
    QE_ASSIGN(s->core, needed);
    s->end = before;
}

static const void *check_without_run(qe_job *job, const void *argument)
{
    const search *s = argument;
    qe_nodes *others = qe_nodes_copy(job, s->fixed);
    for (size_t i = 0; i < s->core->length; i++)
        if (i < s->first || i >= s->end)
            qe_nodes_push(job, others, s->core->items[i]->term.formula);
    return qe_check_formulas(job, s->solver, s->permanent, others);
}

static const void *shrink(qe_job *job, const void *argument)
{
    search *s = (search *)argument;
    const qe_check *last = s->solver->last;
    uint64_t allowance = LEAST_ALLOWANCE + SHARE_OF_ONE * last->work;
    uint64_t deadline = job->work + CHECKS_AT_FULL_COST * allowance;
    qe_scope scope = qe_scope_open(job);
    narrow(job, s, last->verdict);
    for (size_t run = s->core->length; run > 0; run = run > 1 ? (run + 1) / 2 : 0)
        for (s->first = 0; s->first < s->core->length && job->work < deadline; s->first = s->end) {
            s->end = s->first + run;
            const qe_verdict *verdict = qe_attempt(job, allowance, check_without_run, s);
            if (verdict != NULL && verdict->witness == NULL)
                narrow(job, s, verdict);
            qe_scope_close(job, scope);
        }
    return NULL;
}

/* A limit ends the search, and leaves the core that it has so far. */
static const qe_statements *core_among(qe_job *job, qe_solver *solver,
                                       const qe_statements *candidates, const qe_statements *fixed)
{
    search *s = QE_RECORD(job, search, 1);
    s->core = qe_retain(candidates);
    s->solver = solver;
    s->permanent = qe_formulas_of(job, qe_assertions_if(job, solver, true));
    s->fixed = qe_formulas_of(job, fixed);
    qe_within_limits(job, solver, shrink, s);
    return s->core;
}

static bool was_refuted(qe_job *job, const qe_solver *s)
{
    bool was = s->last != NULL && s->last->verdict->witness == NULL;
    qe_text_add(job, s->out, was ? "" : "(error \"the last check did not give unsat\")\n");
    return was;
}

static void write_core(qe_job *job, qe_text *out, const qe_statements *core)
{
    qe_text_add(job, out, "(");
    for (size_t i = 0; i < core->length; i++) {
        qe_text_add(job, out, i > 0 ? " " : "");
        qe_write_statement(job, out, core->items[i]);
    }
    qe_text_add(job, out, ")\n");
}

void qe_get_unsat_core(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)e;
    if (!was_refuted(job, s))
        return;
    qe_statements *named = qe_statements_new(job);
    qe_statements *fixed = qe_statements_copy(job, s->last->assumptions);
    QE_EACH (const qe_statement, assertion, qe_assertions_if(job, s, false))
        qe_statements_push(job, assertion->name != NULL ? named : fixed, assertion);
    write_core(job, s->out, core_among(job, s, named, fixed));
}

void qe_get_unsat_assumptions(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)e;
    if (was_refuted(job, s))
        write_core(job, s->out,
                   core_among(job, s, s->last->assumptions, qe_assertions_if(job, s, false)));
}
