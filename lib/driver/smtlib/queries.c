/* The commands that solve. */
#include <math.h>

#include "algebraic/primitive.h"
#include "driver/driver.h"
#include "driver/smtlib/solver.h"
#include "formula/rewrite.h"
#include "syntax/notation.h"

/* The task's result, or NULL after the response `unknown` if a limit was reached. Once the time is
 * up, the rest of the script is still read. */
static const void *within_limits(qe_job *job, qe_solver *s, qe_task *task, const void *argument)
{
    job->error.line = job->error.column = 0;
    const void *result = s->limit == QE_ERROR_TIMEOUT ? NULL : qe_run_guarded(job, task, argument);
    int outcome = job->outcome;
    if (outcome == QE_ERROR_TIMEOUT || outcome == QE_ERROR_MEMORY || outcome == QE_ERROR_LIMIT) {
        s->limit = (qe_status)outcome;
        s->cause = job->error;
        job->outcome = QE_OK;
        job->start_time = outcome == QE_ERROR_TIMEOUT ? HUGE_VAL : job->start_time;
    }
    if (job->outcome != QE_OK)
        qe_unwind(job, job->outcome);
    if (result == NULL)
        qe_text_add(job, s->out, "unknown\n");
    return result;
}

static const qe_node *same_value(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    return qe_literal(job, qe_mpoly_sub(job, a, b), QE_RELATION_EQ);
}

/* Ackermann's conditions, which make division by zero a function. */
static const qe_node *congruence(qe_job *job, const qe_list *by_zero)
{
    qe_list *conditions = qe_list_new(job);
    for (size_t i = 0; i < by_zero->length; i++)
        for (size_t j = 0; j < i; j++) {
            void *const *a = ((const qe_list *)by_zero->items[i])->items,
                        *const *b = ((const qe_list *)by_zero->items[j])->items;
            qe_list_push(
                job, conditions,
                qe_or(job, qe_not(job, same_value(job, a[0], b[0])), same_value(job, a[1], b[1])));
        }
    return qe_junction(job, QE_KIND_AND, conditions);
}

static bool is_satisfiable(qe_job *job, const qe_node *node)
{
    return qe_eliminate_all(job, qe_quantify(job, QE_KIND_EXISTS, node->free, node))->kind ==
           QE_KIND_TRUE;
}

static const qe_node *weaken(qe_job *job, const qe_node *atom, const void *data)
{
    (void)atom, (void)data;
    return qe_node_truth(job, true);
}

typedef struct {
    qe_solver *solver;
    const qe_list *assumptions;
} check;

/* Where a bound variable is divided by zero, a model may have one value for all such quotients, and
 * a refutation must not depend on them. Between those two the answer is unknown. */
static const void *decide(qe_job *job, const void *argument)
{
    const check *c = argument;
    const qe_reader *r = &c->solver->reader;
    qe_list *parts = qe_list_join(job, c->solver->assertions, c->assumptions);
    qe_list_append(job, parts, r->global.definitions);
    qe_list_push(job, parts, congruence(job, r->by_zero));
    const qe_node *node = qe_normal_form(job, qe_node_connective(job, QE_KIND_AND, parts));
    const qe_node *strong = node, *weak = qe_rewrite(job, node, r->any_quotient, weaken, NULL);
    if (weak != node)
        QE_EACH (const qe_list, known, r->by_zero)
            strong = qe_and(job, strong,
                            same_value(job, known->items[1], qe_mpoly_var(job, r->any_quotient)));
    if (is_satisfiable(job, strong))
        return qe_list_of(job, strong);
    return weak != node && is_satisfiable(job, weak) ? NULL : qe_list_new(job);
}

void qe_check_sat(qe_job *job, qe_solver *s, const qe_list *assumptions)
{
    const qe_list *satisfied = within_limits(job, s, decide, &(check){s, assumptions});
    if (satisfied == NULL)
        return;
    qe_list_append(job, s->satisfied, satisfied);
    qe_text_add(job, s->out, satisfied->length > 0 ? "sat\n" : "unsat\n");
}

/* The declared symbols: all, or just the Boolean ones. */
static qe_list *declared(qe_job *job, const qe_reader *r, bool only_booleans)
{
    qe_list *vars = qe_list_new(job);
    QE_EACH (const qe_binding, binding, r->bindings)
        if (binding->is_declared && (!only_booleans || binding->value.formula != NULL))
            qe_list_push(job, vars, binding->symbol);
    return vars;
}

static const void *find_model(qe_job *job, const void *argument)
{
    const qe_solver *s = argument;
    const qe_node *node = s->satisfied->items[0];
    qe_list *vars = qe_list_join(job, declared(job, &s->reader, false), node->free);
    qe_list_push(job, vars, s->reader.any_quotient);
    QE_EACH (const qe_list, known, s->reader.by_zero)
        qe_list_append(job, vars, qe_mpolys_vars(job, known));
    return qe_model_of_set(job, &(qe_opened){node, qe_vars_set(job, vars)})->items[0];
}

/* Makes the reader evaluate terms, or responds with why it cannot. */
static bool enter_model(qe_job *job, qe_solver *s)
{
    if (s->satisfied->length == 0)
        qe_text_add(job, s->out, "(error \"there is no model\")\n");
    const void *model = s->satisfied->length == 1 ? within_limits(job, s, find_model, s) : NULL;
    if (model != NULL)
        qe_list_push(job, s->satisfied, model);
    s->reader.model = s->satisfied->length == 2 ? s->satisfied->items[1] : NULL;
    return s->reader.model != NULL;
}

/* A page on which the script's own symbols keep their spelling. */
static qe_page page_for(qe_job *job, const qe_solver *s, const qe_list *vars)
{
    qe_page page = qe_page_new(job, QE_SYNTAX_SMTLIB, qe_list_new(job), QE_PROVED);
    page.out = s->out;
    QE_EACH (const qe_var, var, vars) {
        qe_text *symbol = qe_text_new(job);
        qe_add_symbol(job, symbol, var->name);
        qe_map_put(job, page.spellings, var, var->hash, symbol);
    }
    return page;
}

/* An irrational number is written as z3 does: the k-th root of its minimal polynomial in x. */
static void write_value(qe_job *job, const qe_solver *s, qe_term term)
{
    const qe_reader *r = &s->reader;
    if (term.formula != NULL) {
        qe_text_add(job, s->out, qe_holds_in_model(job, r, term.formula) ? "true" : "false");
        return;
    }
    const qe_list *x = qe_list_of(job, qe_var_named(job, "x", 1));
    qe_page page = page_for(job, s, x);
    qe_real *value =
        qe_algebraic_value(job, r->model, qe_value_in_model(job, r, term.poly), x->items[0]);
    if (value->poly == NULL) {
        page.writer->element(job, &page, qe_mpoly_rational(job, value->value));
        return;
    }
    const qe_list *roots = qe_line_at(job, value->poly, value->var, qe_list_new(job))->roots;
    qe_text_add(job, s->out, "(root-obj ");
    page.writer->poly(job, &page, qe_plain_terms(job, value->poly));
    qe_text_add(job, s->out, " ");
    qe_text_add_count(job, s->out, qe_place_among(job, roots, value) / 2 + 1);
    qe_text_add(job, s->out, ")");
}

void qe_get_model(qe_job *job, qe_solver *s, const qe_sexpr *command)
{
    (void)command;
    if (!enter_model(job, s))
        return;
    qe_text_add(job, s->out, "(\n");
    QE_EACH (const qe_binding, binding, s->reader.bindings) {
        if (!binding->is_declared)
            continue;
        qe_text_add(job, s->out, "  (define-fun ");
        qe_add_symbol(job, s->out, binding->symbol->name);
        qe_text_add(job, s->out, binding->value.formula != NULL ? " () Bool " : " () Real ");
        write_value(job, s, binding->value);
        qe_text_add(job, s->out, ")\n");
    }
    qe_text_add(job, s->out, ")\n");
    s->reader.model = NULL;
}

void qe_get_value(qe_job *job, qe_solver *s, const qe_sexpr *command)
{
    const qe_sexpr *terms = command + 2, *term = qe_sexpr_item(job, terms, 0);
    if (!enter_model(job, s))
        return;
    for (size_t i = 0; i < terms->count; i++, term = qe_sexpr_next(term)) {
        qe_text_add(job, s->out, i == 0 ? "((" : " (");
        qe_text_add_span(job, s->out, term->start, term->length);
        qe_text_add(job, s->out, " ");
        write_value(job, s, qe_read_term(job, &s->reader, term));
        qe_text_add(job, s->out, ")");
    }
    qe_text_add(job, s->out, ")\n");
    s->reader.model = NULL;
}

static const void *eliminate(qe_job *job, const void *node)
{
    return qe_eliminate_all(job, node);
}

void qe_get_qe(qe_job *job, qe_solver *s, const qe_sexpr *command)
{
    qe_reader *r = &s->reader;
    const qe_node *node = qe_term_formula(job, qe_read_term(job, r, command + 2), command + 2);
    qe_list *parts = qe_list_of(job, node);
    for (size_t i = r->global.vars->length; i-- > 0;)
        if (qe_vars_contain(node->free, r->global.vars->items[i])) {
            qe_list_push(job, parts, r->global.definitions->items[i]);
            node = qe_node_connective(job, QE_KIND_AND, parts);
        }
    const qe_node *answer =
        within_limits(job, s, eliminate, qe_quantify(job, QE_KIND_EXISTS, r->global.vars, node));
    if (answer == NULL)
        return;
    const qe_list *symbols = qe_vars_set(job, declared(job, r, false));
    if (!qe_vars_include(symbols, answer->free))
        qe_fail(qe_at_sexpr(job, command), QE_ERROR_UNSUPPORTED,
                "the answer depends on the value of a division by zero; rule that case out");
    qe_page page = page_for(job, s, answer->free);
    page.booleans = qe_vars_set(job, declared(job, r, true));
    page.writer->formula(job, &page, answer);
    qe_text_add(job, s->out, "\n");
}
