#include "syntax/smtlib/terms.h"

void qe_reader_start(qe_job *job, qe_reader *r)
{
    *r = (qe_reader){.bindings = qe_list_new(job),
                     .cells = qe_map_new(job, NULL),
                     .global = {qe_list_new(job), qe_list_new(job), NULL},
                     .level = &r->global,
                     .by_zero = qe_list_new(job),
                     .f = qe_var_fresh(job)};
}

static void destroy(void *object)
{
    qe_binding *binding = object;
    qe_release(binding->value.formula);
    qe_release(binding->value.poly);
}

static qe_binding **cell_of(qe_job *job, const qe_reader *r, const qe_var *symbol)
{
    qe_binding **cell = qe_map_get(job, r->cells, symbol, symbol->hash);
    if (cell == NULL) {
        cell = QE_NEW(job, qe_binding *, NULL);
        qe_map_put(job, r->cells, symbol, symbol->hash, cell);
    }
    return cell;
}

qe_binding *qe_bind(qe_job *job, qe_reader *r, const qe_sexpr *symbol, qe_term value, bool is_local)
{
    const qe_var *name = qe_sexpr_expect(job, symbol, QE_SEXPR_SYMBOL)->symbol;
    if (!is_local && (qe_lookup(job, r, name) != NULL || qe_is_theory_symbol(name)))
        qe_fail(qe_at_sexpr(job, symbol), QE_ERROR_SYNTAX, "'%.40s' already has a meaning",
                name->name);
    qe_binding **cell = cell_of(job, r, name), *binding = QE_NEW(job, qe_binding, destroy);
    *binding = (qe_binding){.symbol = name,
                            .value = {qe_retain(value.formula), qe_retain(value.poly)},
                            .is_local = is_local,
                            .index = r->bindings->length,
                            .hidden = *cell};
    qe_list_push(job, r->bindings, binding);
    return *cell = binding;
}

void qe_unbind(qe_job *job, const qe_reader *r, size_t count)
{
    for (; r->bindings->length > count; qe_list_pop(r->bindings)) {
        const qe_binding *binding = qe_list_last(r->bindings);
        *cell_of(job, r, binding->symbol) = binding->hidden;
    }
}

const qe_binding *qe_lookup(qe_job *job, const qe_reader *r, const qe_var *symbol)
{
    const qe_binding *binding = *cell_of(job, r, symbol);
    while (binding != NULL && binding->is_local && binding->index < r->first_visible)
        binding = binding->hidden;
    return binding;
}

const qe_level *qe_level_of(qe_job *job, const qe_reader *r, const qe_list *vars)
{
    const qe_level *level = r->level;
    while (level->outer != NULL && qe_vars_within(job, level->vars, vars)->length == 0)
        level = level->outer;
    return level;
}

bool qe_is_bool_sort(qe_job *job, const qe_sexpr *sort)
{
    if (!qe_sexpr_is(sort, "Bool") && !qe_sexpr_is(sort, "Real"))
        qe_fail(qe_at_sexpr(job, sort), QE_ERROR_UNSUPPORTED,
                "the sort %.*s is not supported; only Real and Bool are",
                (int)FLINT_MIN(sort->length, 40), sort->start);
    return qe_sexpr_is(sort, "Bool");
}

qe_term qe_variable_term(qe_job *job, const qe_var *var, bool is_bool)
{
    const qe_mpoly *p = qe_mpoly_var(job, var);
    return is_bool ? (qe_term){.formula = qe_node_atom(job, p, QE_RELATION_GT)}
                   : (qe_term){.poly = p};
}
