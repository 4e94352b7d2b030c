/* The commands that eliminate quantifiers: cvc5's get-qe, and z3's apply. */
#include "driver/driver.h"
#include "driver/smtlib/decide.h"
#include "driver/smtlib/solver.h"
#include "syntax/output/notation.h"

qe_vars *qe_declared(qe_job *job, const qe_reader *r, bool only_booleans)
{
    qe_vars *vars = qe_vars_new(job);
    QE_EACH (const qe_binding, binding, r->globals.bindings)
        if (binding->is_declared && (!only_booleans || binding->value.formula != NULL))
            qe_vars_push(job, vars, binding->symbol);
    return vars;
}

qe_page qe_script_page(qe_job *job, qe_text *out, const qe_vars *vars)
{
    qe_page page = qe_page_new(job, QE_SYNTAX_SMTLIB, qe_vars_new(job), QE_PROVED);
    page.out = out;
    QE_EACH (const qe_var, var, vars) {
        qe_text *symbol = qe_text_new(job);
        qe_add_symbol(job, symbol, var->name);
        qe_map_put(job, page.spellings, var, var->hash, symbol);
    }
    return page;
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

/* The answer and the page to write it on, or NULL after the response `unknown`. */
static const qe_node *answer_to(qe_job *job, qe_solver *s, const qe_sexpr *command,
                                const qe_node *node, qe_page *page)
{
    const qe_vars *symbols = qe_vars_set(job, qe_declared(job, &s->reader, false));
    *page = qe_script_page(job, s->out, symbols);
    page->booleans = qe_vars_set(job, qe_declared(job, &s->reader, true));
    return qe_or_unknown(job, s, eliminate,
                         &(elimination){&s->reader, command, node, symbols, page});
}

void qe_get_qe(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_page page;
    const qe_node *answer =
        answer_to(job, s, e, qe_read_statement(job, s, e + 2, true)->term.formula, &page);
    if (answer == NULL)
        return;
    page.writer->formula(job, &page, answer);
    qe_text_add(job, s->out, "\n");
}

/* Whether any equivalent formula without quantifiers will do for the result of a tactic. */
static bool asks_for_equivalent(qe_job *job, const qe_sexpr *tactic)
{
    qe_descend(job);
    if (tactic->kind == QE_SEXPR_SYMBOL)
        return qe_is_among(tactic->symbol->name,
                           " qe qe2 qe_rec qe-light simplify ctx-simplify ctx-solver-simplify"
                           " propagate-values propagate-ineqs ");
    if (tactic->count < 2 || tactic[1].kind != QE_SEXPR_SYMBOL)
        return false;
    const char *combinator = tactic[1].symbol->name;
    if (qe_is_among(combinator, " using-params ! with repeat try-for "))
        return asks_for_equivalent(job, tactic + 2);
    bool asks = qe_is_among(combinator, " then and-then or-else par-or ");
    for (const qe_sexpr *step = tactic + 2; step < qe_sexpr_next(tactic);
         step = qe_sexpr_next(step))
        asks = asks && asks_for_equivalent(job, step);
    return asks;
}

void qe_apply_tactic(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    if (!asks_for_equivalent(job, e + 2)) {
        qe_text_add(job, s->out, "unsupported\n");
        return;
    }
    qe_page page;
    const qe_node *all = qe_node_connective(job, QE_KIND_AND, qe_formulas_of(job, s->assertions));
    const qe_node *answer = answer_to(job, s, e, all, &page);
    if (answer == NULL)
        return;
    qe_text_add(job, s->out, "(goals\n(goal\n");
    QE_EACH (const qe_node, part, qe_node_parts(job, answer, QE_KIND_AND)) {
        if (qe_node_is_true(part))
            continue;
        qe_text_add(job, s->out, "  ");
        page.writer->formula(job, &page, part);
        qe_text_add(job, s->out, "\n");
    }
    qe_text_add(job, s->out, "  :precision precise :depth 1)\n)\n");
}
