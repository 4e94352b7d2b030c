#include "syntax/smtlib/terms.h"

#include "syntax/read.h"

const qe_node *qe_term_formula(qe_job *job, qe_term term, const qe_sexpr *e)
{
    if (term.formula == NULL)
        qe_fail(qe_at_sexpr(job, e), QE_ERROR_SYNTAX, "a Real stands where a Bool is needed");
    return term.formula;
}

const qe_mpoly *qe_term_poly(qe_job *job, qe_term term, const qe_sexpr *e)
{
    if (term.poly == NULL)
        qe_fail(qe_at_sexpr(job, e), QE_ERROR_SYNTAX, "a Bool stands where a Real is needed");
    return term.poly;
}

qe_term qe_term_of_sort(qe_job *job, qe_term term, const qe_sexpr *e, const qe_sexpr *sort)
{
    if (qe_is_bool_sort(job, sort))
        return (qe_term){.formula = qe_term_formula(job, term, e)};
    return (qe_term){.poly = qe_term_poly(job, term, e)};
}

static qe_term read_number(qe_job *job, const qe_sexpr *e, size_t skipped)
{
    const char *digits = e->start + skipped;
    size_t length = e->length - skipped;
    if (qe_number_length(digits) != length)
        qe_fail(qe_at_sexpr(job, e), QE_ERROR_SYNTAX, "'%.*s' is not a number",
                (int)FLINT_MIN(e->length, 40), e->start);
    const qe_mpoly *value = qe_number_value(qe_at_sexpr(job, e), digits, length);
    return (qe_term){.poly = skipped > 0 ? qe_mpoly_neg(job, value) : value};
}

static qe_term read_symbol(qe_job *job, const qe_reader *r, const qe_sexpr *e)
{
    const qe_binding *binding = qe_lookup(job, r, qe_sexpr_expect(job, e, QE_SEXPR_SYMBOL)->symbol);
    if (binding != NULL && binding->definition == NULL)
        return binding->value;
    if (qe_sexpr_is(e, "true") || qe_sexpr_is(e, "false"))
        return (qe_term){.formula = qe_node_truth(job, qe_sexpr_is(e, "true"))};
    if (e->start[0] == '-' && e->start[1] >= '0' && e->start[1] <= '9')
        return read_number(job, e, 1); /* which is not standard, but is common */
    qe_fail(qe_at_sexpr(job, e), QE_ERROR_SYNTAX, "'%.40s' %s", e->symbol->name,
            binding != NULL ? "needs arguments" : "is not declared");
}

/* Binds the symbols of a `let` all at once, and returns its body. */
static const qe_sexpr *open_let(qe_job *job, qe_reader *r, const qe_sexpr *e)
{
    qe_sexpr_expect_arguments(job, e, 2, 2);
    qe_scope scope = qe_scope_open(job);
    const qe_sexpr *pairs = qe_sexpr_expect(job, e + 2, QE_SEXPR_LIST), *pair = pairs + 1;
    qe_term *values = QE_NEW_ARRAY(job, qe_term, pairs->count);
    for (size_t i = 0; i < pairs->count; i++, pair = qe_sexpr_next(pair)) {
        values[i] = qe_read_term(job, r, qe_sexpr_item(job, pair, 1));
        qe_sexpr_expect_arguments(job, pair, 1, 1);
    }
    pair = pairs + 1;
    for (size_t i = 0; i < pairs->count; i++, pair = qe_sexpr_next(pair))
        qe_bind(job, r, pair + 1, values[i], true);
    qe_scope_close(job, scope);
    return qe_sexpr_next(pairs);
}

/* The definitions made inside have exactly one solution, so either quantifier can bind them. */
static qe_term read_quantifier(qe_job *job, qe_reader *r, const qe_sexpr *e, bool is_universal)
{
    qe_sexpr_expect_arguments(job, e, 2, 2);
    if (r->model != NULL)
        qe_fail(qe_at_sexpr(job, e), QE_ERROR_UNSUPPORTED, "get-value takes no quantifier");
    qe_level level = {qe_list_new(job), qe_list_new(job), r->level};
    const qe_sexpr *pairs = qe_sexpr_expect(job, e + 2, QE_SEXPR_LIST), *pair = pairs + 1;
    for (size_t i = 0; i < pairs->count; i++, pair = qe_sexpr_next(pair)) {
        bool is_bool = qe_is_bool_sort(job, qe_sexpr_item(job, pair, 1));
        qe_list_push(job, level.vars, qe_var_fresh(job));
        qe_bind(job, r, pair + 1, qe_variable_term(job, qe_list_last(level.vars), is_bool), true);
    }
    r->level = &level;
    const qe_node *body = qe_term_formula(job, qe_read_term(job, r, pair), pair);
    r->level = level.outer;
    const qe_list *parts =
        qe_list_pair(job, qe_node_connective(job, QE_KIND_AND, level.definitions), body);
    return (qe_term){
        .formula = qe_node_quantifier(
            job, is_universal ? QE_KIND_FORALL : QE_KIND_EXISTS, level.vars,
            qe_node_connective(job, is_universal ? QE_KIND_IMPLIES : QE_KIND_AND, parts))};
}

/* The body sees its parameters, and nothing that is bound around the call. */
static qe_term call(qe_job *job, qe_reader *r, const qe_sexpr *e, const qe_sexpr *definition,
                    const qe_term *arguments)
{
    const qe_sexpr *pairs = qe_sexpr_item(job, definition, 2), *pair = pairs + 1;
    const qe_sexpr *sort = qe_sexpr_next(pairs), *body = qe_sexpr_next(sort);
    qe_sexpr_expect_arguments(job, e, pairs->count, pairs->count);
    size_t first_visible = r->first_visible;
    r->first_visible = r->bindings->length;
    for (size_t i = 0; i < pairs->count; i++, pair = qe_sexpr_next(pair))
        qe_bind(job, r, pair + 1,
                qe_term_of_sort(job, arguments[i], e, qe_sexpr_item(job, pair, 1)), true);
    qe_term value = qe_term_of_sort(job, qe_read_term(job, r, body), body, sort);
    r->first_visible = first_visible;
    return value;
}

static qe_term read_application(qe_job *job, qe_reader *r, const qe_sexpr *e)
{
    const qe_sexpr *head = qe_sexpr_item(job, e, 0), *argument = qe_sexpr_next(head);
    if (qe_sexpr_is(head, "exists") || qe_sexpr_is(head, "forall"))
        return read_quantifier(job, r, e, qe_sexpr_is(head, "forall"));
    if (qe_sexpr_is(head, "!"))
        return qe_read_term(job, r, qe_sexpr_item(job, e, 1));
    const qe_binding *binding = head->symbol != NULL ? qe_lookup(job, r, head->symbol) : NULL;
    if (binding != NULL ? binding->definition == NULL
                        : head->symbol == NULL || !qe_is_theory_symbol(head->symbol))
        qe_fail(qe_at_sexpr(job, head), QE_ERROR_UNSUPPORTED,
                "'%.*s' is not a function of real arithmetic", (int)FLINT_MIN(head->length, 40),
                head->start);
    qe_term *arguments = QE_NEW_ARRAY(job, qe_term, e->count);
    for (size_t i = 0; i + 1 < e->count; i++, argument = qe_sexpr_next(argument))
        arguments[i] = qe_read_term(job, r, argument);
    return binding != NULL ? call(job, r, e, binding->definition, arguments)
                           : qe_apply(qe_at_sexpr(job, e), r, e, arguments);
}

qe_term qe_read_term(qe_job *job, qe_reader *r, const qe_sexpr *e)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    size_t bindings = r->bindings->length;
    while (e->count > 0 && qe_sexpr_is(e + 1, "let")) /* these nest very deep */
        e = open_let(job, r, e);
    qe_term term = e->kind == QE_SEXPR_LIST     ? read_application(job, r, e)
                   : e->kind == QE_SEXPR_NUMBER ? read_number(job, e, 0)
                                                : read_symbol(job, r, e);
    qe_scope_keep(job, scope, term.poly != NULL ? (const void *)term.poly : term.formula);
    qe_unbind(job, r, bindings);
    return term;
}
