/* The commands that read a model: get-model, get-value and get-assignment. */
#include "algebraic/primitive.h"
#include "driver/driver.h"
#include "driver/smtlib/solver.h"
#include "syntax/output/notation.h"

static const void *find_model(qe_job *job, const void *argument)
{
    const qe_solver *s = argument;
    const qe_verdict *verdict = s->last->verdict;
    const qe_witness *witness = verdict->witness;
    qe_vars *vars = qe_vars_join(job, qe_declared(job, &s->reader, false), witness->node->free);
    qe_vars_append(job, vars, s->reader.global.vars);
    if (witness->function.coefficients != NULL)
        qe_vars_append(job, vars, qe_mpolys_vars(job, witness->function.coefficients));
    QE_EACH (const qe_zero_entry, entry, witness->function.table) {
        qe_vars_append(job, vars, entry->numerator->vars);
        qe_vars_append(job, vars, entry->value->vars);
    }
    if (verdict->point != NULL)
        return qe_with_primitive_element(job, verdict->point, qe_vars_set(job, vars));
    return qe_model_of_set(job, &(qe_opened){witness->node, qe_vars_set(job, vars)})->items[0];
}

qe_check *qe_satisfied_check(qe_job *job, qe_solver *s)
{
    if (s->last != NULL && s->last->verdict->witness != NULL)
        return s->last;
    qe_text_add(job, s->out, "(error \"there is no model\")\n");
    return NULL;
}

/* Makes the reader evaluate terms, or responds with why it cannot. */
static bool enter_model(qe_job *job, qe_solver *s)
{
    qe_check *last = qe_satisfied_check(job, s);
    if (last == NULL)
        return false;
    if (last->model == NULL)
        last->model = qe_retain(qe_or_unknown(job, s, find_model, s));
    s->reader.f_in_model = &last->verdict->witness->function;
    s->reader.model = last->model;
    return last->model != NULL;
}

/* An irrational number is written as z3 does: the k-th root of its minimal polynomial in x. */
void qe_write_real(qe_job *job, qe_text *out, const qe_algebraic *point, const qe_mpoly *value)
{
    const qe_vars *x = qe_vars_of(job, qe_var_named(job, "x", 1));
    qe_page page = qe_script_page(job, out, x);
    qe_real *number = qe_algebraic_value(job, point, value, x->items[0]);
    if (number->poly == NULL) {
        page.writer->element(job, &page, qe_mpoly_rational(job, job->field, number->value));
        return;
    }
    const qe_real_list *roots =
        qe_line_at(job, number->poly, number->var, qe_real_list_new(job))->roots;
    qe_text_add(job, out, "(root-obj ");
    page.writer->poly(job, &page, qe_plain_terms(job, number->poly));
    qe_text_add(job, out, " ");
    qe_text_add_count(job, out, qe_place_among(job, roots, number) / 2 + 1);
    qe_text_add(job, out, ")");
}

static void write_value(qe_job *job, const qe_solver *s, qe_term term)
{
    const qe_reader *r = &s->reader;
    if (term.formula != NULL)
        qe_text_add(job, s->out, qe_holds_in_model(job, r, term.formula) ? "true" : "false");
    else
        qe_write_real(job, s->out, r->model, qe_value_in_model(job, r, term.poly));
}

void qe_get_model(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)e;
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

void qe_get_value(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    const qe_sexpr *terms = e + 2, *term = qe_sexpr_item(job, terms, 0);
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

/* A named formula without its quantifiers. One that is asserted needs no work. */
static const qe_node *quantifier_free(qe_job *job, const qe_solver *s, const qe_sexpr *e,
                                      const qe_binding *named)
{
    const qe_node *formula = named->value.formula;
    if (!formula->has_quantifier)
        return formula;
    QE_EACH (const qe_statement, assertion, s->assertions)
        if (assertion->term.formula == formula)
            return qe_node_truth(job, true);
    if (qe_vars_contain(formula->free, s->reader.f))
        qe_fail(QE_AT(job, e), QE_ERROR_UNSUPPORTED,
                "'%.40s' may divide by zero under a quantifier, so the model does not fix it",
                named->symbol->name);
    return qe_eliminate_all(job, formula);
}

void qe_get_assignment(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    if (!enter_model(job, s))
        return;
    const char *opening = "(";
    qe_text_add(job, s->out, "(");
    QE_EACH (const qe_binding, binding, s->reader.globals.bindings) {
        if (!binding->is_named || binding->value.formula == NULL)
            continue;
        qe_text_add(job, s->out, opening);
        qe_add_symbol(job, s->out, binding->symbol->name);
        qe_text_add(job, s->out, " ");
        write_value(job, s, (qe_term){.formula = quantifier_free(job, s, e, binding)});
        qe_text_add(job, s->out, ")");
        opening = " (";
    }
    qe_text_add(job, s->out, ")\n");
    s->reader.model = NULL;
}
