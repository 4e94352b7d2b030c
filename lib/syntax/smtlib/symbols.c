/* The symbol tables of an SMT-LIB script, with their nested scopes. */
#include "syntax/smtlib/terms.h"

static void *kept(qe_job *job, qe_objects *owner, const void *object)
{
    qe_objects_push(job, owner, object);
    return (void *)object;
}

static qe_names names_new(qe_job *job, qe_objects *owner)
{
    return (qe_names){kept(job, owner, qe_binding_list_new(job)),
                      kept(job, owner, qe_map_new(job, NULL))};
}

void qe_reader_start(qe_job *job, qe_reader *r, qe_objects *owner)
{
    *r = (qe_reader){
        .globals = names_new(job, owner),
        .locals = names_new(job, owner),
        .sorts = names_new(job, owner),
        .global = {kept(job, owner, qe_vars_new(job)), kept(job, owner, qe_nodes_new(job)), NULL},
        .origins = kept(job, owner, qe_origin_list_new(job)),
        .level = &r->global,
        .by_zero = kept(job, owner, qe_zero_entry_list_new(job)),
        .f = kept(job, owner, qe_var_fresh(job))};
}

void qe_reader_recover(qe_reader *r)
{
    qe_unbind(&r->locals, 0);
    r->function = NULL;
    r->first_visible = 0;
    r->checks_only = false;
    r->level = &r->global;
    r->model = NULL;
}

static qe_binding **cell_of(qe_job *job, const qe_names *names, const qe_var *symbol)
{
    qe_binding **cell = qe_map_get(job, names->cells, symbol, symbol->hash);
    if (cell == NULL) {
        cell = QE_NEW(job, qe_binding *, NULL);
        qe_map_put(job, names->cells, symbol, symbol->hash, cell);
    }
    return cell;
}

qe_binding *qe_bind(qe_job *job, const qe_names *names, const qe_sexpr *symbol, qe_term value)
{
    const qe_var *name = qe_sexpr_expect(job, symbol, QE_SEXPR_SYMBOL)->symbol;
    qe_binding **cell = cell_of(job, names, name), *binding = QE_RECORD(job, qe_binding, 4);
    *binding = (qe_binding){.symbol = name,
                            .value = {qe_retain(value.formula), qe_retain(value.poly)},
                            .index = names->bindings->length,
                            .cell = cell,
                            .hidden = *cell};
    qe_binding_list_push(job, names->bindings, binding);
    return *cell = binding;
}

qe_binding *qe_bind_global(qe_job *job, const qe_reader *r, const qe_sexpr *symbol, qe_term value)
{
    const qe_var *name = qe_sexpr_expect(job, symbol, QE_SEXPR_SYMBOL)->symbol;
    if (qe_latest(job, &r->globals, name) != NULL || qe_is_theory_symbol(name))
        QE_SYNTAX_ERROR(job, symbol, "'%.40s' already has a meaning", name->name);
    return qe_bind(job, &r->globals, symbol, value);
}

void qe_unbind(const qe_names *names, size_t count)
{
    for (; names->bindings->length > count; qe_binding_list_pop(names->bindings)) {
        const qe_binding *binding = qe_binding_list_last(names->bindings);
        *binding->cell = binding->hidden;
    }
}

const qe_binding *qe_latest(qe_job *job, const qe_names *names, const qe_var *symbol)
{
    qe_binding *const *cell = qe_map_get(job, names->cells, symbol, symbol->hash);
    return cell != NULL ? *cell : NULL;
}

/* A function's body sees neither what is bound around the call nor what was defined after it. */
const qe_binding *qe_lookup(qe_job *job, const qe_reader *r, const qe_var *symbol)
{
    const qe_binding *binding = qe_latest(job, &r->locals, symbol);
    if (binding != NULL && binding->index >= r->first_visible)
        return binding;
    binding = qe_latest(job, &r->globals, symbol);
    bool is_later = binding != NULL && r->function != NULL && binding->index >= r->function->index;
    return is_later ? NULL : binding;
}

const qe_level *qe_level_of(qe_job *job, const qe_reader *r, const qe_vars *vars)
{
    const qe_level *level = r->level;
    while (level->outer != NULL && qe_vars_within(job, level->vars, vars)->length == 0)
        level = level->outer;
    return level;
}

qe_term qe_variable_term(qe_job *job, const qe_var *var, bool is_bool)
{
    const qe_mpoly *p = qe_mpoly_var(job, job->field, var);
    return is_bool ? (qe_term){.formula = qe_node_atom(job, p, QE_RELATION_GT)}
                   : (qe_term){.poly = p};
}
