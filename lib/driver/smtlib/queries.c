/* The commands that solve: check-sat, get-model, get-value and get-qe. */
#include <math.h>

#include "algebraic/primitive.h"
#include "driver/driver.h"
#include "driver/smtlib/decide.h"
#include "driver/smtlib/solver.h"
#include "syntax/output/notation.h"

/* The task's result, or NULL after the response `unknown` if a limit was reached. Once the time is
 * up, the rest of the script is still read. */
static const void *within_limits(qe_job *job, qe_solver *s, qe_task *task, const void *argument)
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
    if (result != NULL)
        return result;
    qe_text_add(job, s->out, "unknown\n");
    s->reason_unknown = s->limit == QE_ERROR_TIMEOUT ? "timeout"
                        : outcome == QE_ERROR_MEMORY ? "memout"
                                                     : "incomplete";
    return NULL;
}

typedef struct {
    qe_solver *solver;
    const qe_nodes *assumptions;
} check;

static const void *decide(qe_job *job, const void *argument)
{
    const check *c = argument;
    return qe_decide_formulas(job, &c->solver->reader,
                              qe_nodes_join(job, c->solver->assertions, c->assumptions));
}

void qe_check_sat(qe_job *job, qe_solver *s, const qe_nodes *assumptions)
{
    s->reason_unknown = NULL;
    const qe_objects *satisfied = within_limits(job, s, decide, &(check){s, assumptions});
    if (satisfied == NULL)
        return;
    qe_objects_append(job, s->satisfied, satisfied);
    qe_text_add(job, s->out, satisfied->length > 0 ? "sat\n" : "unsat\n");
}

/* The declared symbols: all, or just the Boolean ones. */
static qe_vars *declared(qe_job *job, const qe_reader *r, bool only_booleans)
{
    qe_vars *vars = qe_vars_new(job);
    QE_EACH (const qe_binding, binding, r->globals.bindings)
        if (binding->is_declared && (!only_booleans || binding->value.formula != NULL))
            qe_vars_push(job, vars, binding->symbol);
    return vars;
}

static const void *find_model(qe_job *job, const void *argument)
{
    const qe_solver *s = argument;
    const qe_witness *witness = s->satisfied->items[0];
    qe_vars *vars = qe_vars_join(job, declared(job, &s->reader, false), witness->node->free);
    if (witness->function.coefficients != NULL)
        qe_vars_append(job, vars, qe_mpolys_vars(job, witness->function.coefficients));
    QE_EACH (const qe_zero_entry, entry, witness->function.table) {
        qe_vars_append(job, vars, entry->numerator->vars);
        qe_vars_append(job, vars, entry->value->vars);
    }
    return qe_model_of_set(job, &(qe_opened){witness->node, qe_vars_set(job, vars)})->items[0];
}

/* Makes the reader evaluate terms, or responds with why it cannot. */
static bool enter_model(qe_job *job, qe_solver *s)
{
    if (s->satisfied->length == 0)
        qe_text_add(job, s->out, "(error \"there is no model\")\n");
    const void *model = s->satisfied->length == 1 ? within_limits(job, s, find_model, s) : NULL;
    if (model != NULL)
        qe_objects_push(job, s->satisfied, model);
    if (s->satisfied->length < 2)
        return false;
    s->reader.f_in_model = &((const qe_witness *)s->satisfied->items[0])->function;
    s->reader.model = s->satisfied->items[1];
    return true;
}

/* A page on which the script's own symbols keep their spelling. */
static qe_page page_for(qe_job *job, const qe_solver *s, const qe_vars *vars)
{
    qe_page page = qe_page_new(job, QE_SYNTAX_SMTLIB, qe_vars_new(job), QE_PROVED);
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
    const qe_vars *x = qe_vars_of(job, qe_var_named(job, "x", 1));
    qe_page page = page_for(job, s, x);
    qe_real *value =
        qe_algebraic_value(job, r->model, qe_value_in_model(job, r, term.poly), x->items[0]);
    if (value->poly == NULL) {
        page.writer->element(job, &page, qe_mpoly_rational(job, job->field, value->value));
        return;
    }
    const qe_real_list *roots =
        qe_line_at(job, value->poly, value->var, qe_real_list_new(job))->roots;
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
    QE_EACH (const qe_binding, binding, s->reader.globals.bindings) {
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

/* A formula with its defined variables bound. */
static const qe_node *with_definitions(qe_job *job, const qe_reader *r, const qe_node *node)
{
    qe_nodes *parts = qe_nodes_of(job, node);
    for (size_t i = r->global.vars->length; i-- > 0;)
        if (qe_vars_contain(node->free, r->global.vars->items[i])) {
            qe_nodes_push(job, parts, r->global.definitions->items[i]);
            node = qe_node_connective(job, QE_KIND_AND, parts);
        }
    return qe_quantify(job, QE_KIND_EXISTS, r->global.vars, node);
}

typedef struct {
    const qe_reader *reader;
    const qe_sexpr *command;
    const qe_node *node;
    const qe_vars *symbols; /* the declared ones, as a set */
    const qe_page *page;
} elimination;

static const void *eliminate(qe_job *job, const void *argument)
{
    const elimination *e = argument;
    const qe_node *node = with_definitions(job, e->reader, e->node);
    const qe_node *answer =
        qe_vars_contain(node->free, e->reader->f) ? NULL : qe_eliminate_all(job, node);
    if (answer == NULL || !qe_spell_as_terms(job, e->reader, e->page, answer->free))
        answer = qe_eliminate_for_every_f(job, e->reader, e->node, e->symbols);
    if (answer == NULL)
        qe_fail(QE_AT(job, e->command), QE_ERROR_UNSUPPORTED,
                "the answer may depend on the value of a division by zero; rule that case out");
    return answer;
}

void qe_get_qe(qe_job *job, qe_solver *s, const qe_sexpr *command)
{
    qe_reader *r = &s->reader;
    const qe_node *node = qe_term_formula(job, qe_read_term(job, r, command + 2), command + 2);
    const qe_vars *symbols = qe_vars_set(job, declared(job, r, false));
    qe_page page = page_for(job, s, symbols);
    page.booleans = qe_vars_set(job, declared(job, r, true));
    elimination e = {r, command, node, symbols, &page};
    const qe_node *answer = within_limits(job, s, eliminate, &e);
    if (answer == NULL)
        return;
    page.writer->formula(job, &page, answer);
    qe_text_add(job, s->out, "\n");
}
