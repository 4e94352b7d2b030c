/* Reads SMT-LIB's terms: numbers, symbols, `let`, quantifiers, annotations and calls. */
#include "syntax/smtlib/terms.h"

#include "syntax/read.h"

const qe_node *qe_term_formula(qe_job *job, qe_term term, const qe_sexpr *e)
{
    if (term.formula == NULL)
        QE_SYNTAX_ERROR(job, e, "a Real stands where a Bool is needed");
    return term.formula;
}

const qe_mpoly *qe_term_poly(qe_job *job, qe_term term, const qe_sexpr *e)
{
    if (term.poly == NULL)
        QE_SYNTAX_ERROR(job, e, "a Bool stands where a Real is needed");
    return term.poly;
}

qe_term qe_term_of_sort(qe_job *job, qe_term term, const qe_sexpr *e, bool is_bool)
{
    if (is_bool)
        return (qe_term){.formula = qe_term_formula(job, term, e)};
    return (qe_term){.poly = qe_term_poly(job, term, e)};
}

static qe_term read_number(qe_job *job, const qe_sexpr *e, size_t skipped)
{
    const char *digits = e->start + skipped;
    size_t length = e->length - skipped;
    if (qe_number_length(digits) != length)
        QE_SYNTAX_ERROR(job, e, "'%.*s' is not a number", (int)FLINT_MIN(e->length, 40), e->start);
    const qe_mpoly *value = qe_number_value(QE_AT(job, e), job->field, digits, length);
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
    QE_SYNTAX_ERROR(job, e, "'%.40s' %s", e->symbol->name,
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
        qe_bind(job, &r->locals, pair + 1, values[i]);
    qe_scope_close(job, scope);
    return qe_sexpr_next(pairs);
}

/* Opens a level, with a new variable for each pair of a symbol and a sort. */
static void open_level(qe_job *job, qe_reader *r, qe_level *level, const qe_sexpr *pairs)
{
    *level = (qe_level){qe_vars_new(job), qe_nodes_new(job), r->level};
    const qe_sexpr *pair = qe_sexpr_expect(job, pairs, QE_SEXPR_LIST) + 1;
    for (size_t i = 0; i < pairs->count; i++, pair = qe_sexpr_next(pair)) {
        bool is_bool = qe_is_bool_sort(job, r, qe_sexpr_item(job, pair, 1));
        qe_vars_push(job, level->vars, qe_var_fresh(job));
        qe_bind(job, &r->locals, pair + 1,
                qe_variable_term(job, qe_vars_last(level->vars), is_bool));
    }
    r->level = level;
}

/* The quantifier also binds the variables that were defined inside it. Each has exactly one value,
 * so "exists t: D and F" and "forall t: D -> F" mean the same. */
static qe_term read_quantifier(qe_job *job, qe_reader *r, const qe_sexpr *e, bool is_universal)
{
    qe_sexpr_expect_arguments(job, e, 2, 2);
    if (r->model != NULL)
        qe_fail(QE_AT(job, e), QE_ERROR_UNSUPPORTED, "get-value takes no quantifier");
    qe_level level;
    open_level(job, r, &level, e + 2);
    const qe_sexpr *term = qe_sexpr_next(e + 2);
    const qe_node *body = qe_term_formula(job, qe_read_term(job, r, term), term);
    r->level = level.outer;
    const qe_nodes *parts =
        qe_nodes_pair(job, qe_node_connective(job, QE_KIND_AND, level.definitions), body);
    return (qe_term){
        .formula = qe_node_quantifier(
            job, is_universal ? QE_KIND_FORALL : QE_KIND_EXISTS, level.vars,
            qe_node_connective(job, is_universal ? QE_KIND_IMPLIES : QE_KIND_AND, parts))};
}

/* Of all attributes only `:named` has an effect. It binds a closed term where that is written, and
 * not again in each call of a function. */
static qe_term read_annotated(qe_job *job, qe_reader *r, const qe_sexpr *e)
{
    const qe_sexpr *item = qe_sexpr_item(job, e, 1), *end = qe_sexpr_next(e);
    qe_term term = qe_read_term(job, r, item);
    const qe_vars *vars = term.poly != NULL ? term.poly->vars : term.formula->free;
    if (r->function != NULL || r->model != NULL || qe_level_of(job, r, vars) != &r->global)
        return term;
    for (item = qe_sexpr_next(item); item < end; item = qe_sexpr_next(item)) {
        if (!qe_sexpr_is_word(item, ":named"))
            continue;
        if (item + 1 == end)
            QE_SYNTAX_ERROR(job, item, "a symbol must follow :named");
        qe_bind_global(job, r, item + 1, term)->is_named = true;
    }
    return term;
}

/* What stands for a term while only its sort matters. */
static qe_term placeholder(qe_job *job, bool is_bool)
{
    return is_bool ? (qe_term){.formula = qe_node_truth(job, true)}
                   : (qe_term){.poly = qe_mpoly_int(job, job->field, 1)};
}

static qe_term call(qe_job *job, qe_reader *r, const qe_binding *function, const qe_sexpr *e,
                    const qe_term *arguments)
{
    const qe_sexpr *pairs = qe_sexpr_item(job, function->definition, 2), *pair = pairs + 1;
    const qe_sexpr *sort = qe_sexpr_next(pairs);
    qe_sexpr_expect_arguments(job, e, pairs->count, pairs->count);
    const qe_binding *caller = r->function;
    size_t first_visible = r->first_visible;
    r->function = function;
    r->first_visible = r->locals.bindings->length;
    for (size_t i = 0; i < pairs->count; i++, pair = qe_sexpr_next(pair)) {
        bool is_bool = qe_is_bool_sort(job, r, qe_sexpr_item(job, pair, 1));
        qe_bind(job, &r->locals, pair + 1, qe_term_of_sort(job, arguments[i], e, is_bool));
    }
    qe_term value = r->checks_only ? placeholder(job, qe_is_bool_sort(job, r, sort))
                                   : qe_read_term(job, r, qe_sexpr_next(sort));
    r->function = caller;
    r->first_visible = first_visible;
    return value;
}

static qe_term read_application(qe_job *job, qe_reader *r, const qe_sexpr *e, const qe_sexpr *head)
{
    bool is_symbol = head->kind == QE_SEXPR_SYMBOL;
    const qe_binding *binding = is_symbol ? qe_lookup(job, r, head->symbol) : NULL;
    if (binding != NULL ? binding->definition == NULL : !is_symbol || !qe_is_function(head->symbol))
        qe_fail(QE_AT(job, head), QE_ERROR_UNSUPPORTED,
                "'%.*s' is not a function of real arithmetic", (int)FLINT_MIN(head->length, 40),
                head->start);
    qe_term *arguments = QE_NEW_ARRAY(job, qe_term, e->count);
    const qe_sexpr *argument = qe_sexpr_next(e + 1);
    for (size_t i = 0; i + 1 < e->count; i++, argument = qe_sexpr_next(argument)) {
        qe_term term = qe_read_term(job, r, argument);
        arguments[i] = r->checks_only ? placeholder(job, term.formula != NULL) : term;
    }
    return binding != NULL ? call(job, r, binding, e, arguments)
                           : qe_apply(QE_AT(job, e), r, head->symbol, e, arguments);
}

/* `qualified` is (as SYMBOL SORT). It is all of `e`, or else its head. */
static qe_term read_qualified(qe_job *job, qe_reader *r, const qe_sexpr *e,
                              const qe_sexpr *qualified)
{
    qe_sexpr_expect_arguments(job, qualified, 2, 2);
    const qe_sexpr *symbol = qualified + 2;
    qe_term term =
        e == qualified ? read_symbol(job, r, symbol) : read_application(job, r, e, symbol);
    return qe_term_of_sort(job, term, e, qe_is_bool_sort(job, r, qe_sexpr_next(symbol)));
}

static bool starts_with(const qe_sexpr *e, const char *word)
{
    return e->count > 0 && qe_sexpr_is_word(e + 1, word);
}

static qe_term read_list(qe_job *job, qe_reader *r, const qe_sexpr *e)
{
    const qe_sexpr *head = qe_sexpr_item(job, e, 0);
    if (starts_with(e, "exists") || starts_with(e, "forall"))
        return read_quantifier(job, r, e, starts_with(e, "forall"));
    if (starts_with(e, "!"))
        return read_annotated(job, r, e);
    if (starts_with(e, "as") || starts_with(head, "as"))
        return read_qualified(job, r, e, starts_with(e, "as") ? e : head);
    return read_application(job, r, e, head);
}

qe_term qe_read_term(qe_job *job, qe_reader *r, const qe_sexpr *e)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    size_t locals = r->locals.bindings->length;
    while (starts_with(e, "let")) /* a loop, since these nest very deeply */
        e = open_let(job, r, e);
    qe_term term = e->kind == QE_SEXPR_LIST     ? read_list(job, r, e)
                   : e->kind == QE_SEXPR_NUMBER ? read_number(job, e, 0)
                                                : read_symbol(job, r, e);
    qe_scope_keep(job, scope, term.poly != NULL ? (const void *)term.poly : term.formula);
    qe_unbind(&r->locals, locals);
    return term;
}

/* Expanding a body with unknown arguments may cost far more than any actual call. So only its sorts
 * are checked here, unless a `:named` attribute needs the value of a term. */
void qe_define_function(qe_job *job, qe_reader *r, const qe_sexpr *command, const qe_text *source)
{
    const qe_sexpr *pairs = qe_sexpr_item(job, command, 2), *sort = qe_sexpr_next(pairs);
    const qe_sexpr *body = qe_sexpr_next(sort);
    qe_level level;
    open_level(job, r, &level, pairs);
    bool is_bool = qe_is_bool_sort(job, r, sort);
    r->checks_only = true;
    for (size_t i = 0; i < body->size; i++)
        r->checks_only &= !qe_sexpr_is_word(body + i, ":named");
    qe_term_of_sort(job, qe_read_term(job, r, body), body, is_bool);
    r->checks_only = false;
    r->level = level.outer;
    qe_unbind(&r->locals, 0);
    qe_binding *binding = qe_bind_global(job, r, command + 2, (qe_term){0});
    binding->definition = qe_retain(command);
    binding->source = qe_retain(source);
}
