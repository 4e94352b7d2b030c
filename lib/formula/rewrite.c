/* Walks over the atoms of a formula. Each visits a shared subformula only once. */
#include "formula/rewrite.h"

#include "base/map.h"

typedef struct {
    const qe_var *only;
    qe_atom_rule *rule;
    const void *data;
    qe_map *done;
} rewriter;

static const qe_node *rewrite(qe_job *job, const rewriter *r, const qe_node *node);

static const qe_node *rewrite_operands(qe_job *job, const rewriter *r, const qe_node *node)
{
    qe_nodes *operands = qe_nodes_new(job);
    bool changed = false;
    QE_EACH (const qe_node, operand, node->operands) {
        const qe_node *rewritten = rewrite(job, r, operand);
        if (!qe_node_is_quantifier(node) && qe_decides(rewritten, node->kind))
            return rewritten;
        qe_nodes_push(job, operands, rewritten);
        changed |= rewritten != operand;
    }
    if (!changed)
        return node;
    if (qe_node_is_quantifier(node))
        return qe_quantify(job, node->kind, node->bound, operands->items[0]);
    return qe_junction(job, node->kind, operands);
}

static const qe_node *rewrite(qe_job *job, const rewriter *r, const qe_node *node)
{
    qe_descend(job);
    if (r->only != NULL && !qe_vars_contain(node->free, r->only))
        return node;
    const qe_node *result = qe_map_get(job, r->done, node, node->hash);
    if (result == NULL) {
        qe_scope scope = qe_scope_open(job);
        result = node->kind == QE_KIND_ATOM ? r->rule(job, node, r->data)
                                            : rewrite_operands(job, r, node);
        qe_map_put(job, r->done, node, node->hash, result);
        qe_scope_close(job, scope);
    }
    return result;
}

const qe_node *qe_rewrite(qe_job *job, const qe_node *node, const qe_var *only, qe_atom_rule *rule,
                          const void *data)
{
    qe_scope scope = qe_scope_open(job);
    rewriter r = {only, rule, data, qe_map_new(job, NULL)};
    return qe_scope_keep(job, scope, rewrite(job, &r, node));
}

typedef struct {
    const qe_var *var;
    const qe_mpoly *value;
} substitution;

static const qe_node *substitute(qe_job *job, const qe_node *atom, const void *data)
{
    const substitution *s = data;
    return qe_literal(job, qe_mpoly_substitute(job, atom->poly, s->var, s->value), atom->relation);
}

const qe_node *qe_substitute(qe_job *job, const qe_node *node, const qe_var *var,
                             const qe_mpoly *value)
{
    return qe_rewrite(job, node, var, substitute, &(substitution){var, value});
}

static const qe_node *renamed(qe_job *job, const qe_node *atom, const void *fresh)
{
    const qe_mpoly *p = atom->poly;
    qe_vars *vars = qe_vars_new(job);
    QE_EACH (const qe_var, var, p->vars) {
        const qe_var *other = qe_map_get(job, fresh, var, var->hash);
        qe_vars_push(job, vars, other != NULL ? other : var);
    }
    return qe_literal(job, qe_mpoly_renamed(job, p, vars), atom->relation);
}

const qe_node *qe_open_quantifier(qe_job *job, const qe_field *field, qe_vars *block,
                                  const qe_node *node)
{
    const qe_node *body = qe_node_body(node);
    qe_vars *inner = qe_vars_new(job);
    qe_add_bound_variables(job, inner, body);
    const qe_vars *shadowed = qe_vars_set(job, inner);
    qe_map *fresh = qe_map_new(job, qe_var_key_equal);
    QE_EACH (const qe_var, var, node->bound) {
        qe_vars_push(job, block, qe_var_fresh(job));
        if (qe_vars_contain(shadowed, var))
            body = qe_substitute(job, body, var, qe_mpoly_var(job, field, qe_vars_last(block)));
        else
            qe_map_put(job, fresh, var, var->hash, qe_vars_last(block));
    }
    return qe_rewrite(job, body, NULL, renamed, fresh);
}

static const qe_node *factor(qe_job *job, const qe_node *atom, const void *data)
{
    (void)data;
    if (atom->relation > QE_RELATION_NE)
        return atom;
    const qe_mpolys *factors = qe_mpoly_factors(job, atom->poly);
    if (factors->length == 1 && qe_mpoly_equal(factors->items[0], atom->poly))
        return atom;
    return qe_factored_literal(job, atom->poly, atom->relation);
}

const qe_node *qe_factor_atoms(qe_job *job, const qe_node *node)
{
    return qe_rewrite(job, node, NULL, factor, NULL);
}

typedef struct {
    qe_mpolys *polys;
    qe_map *seen_polys, *seen_nodes;
} collection;

static void collect(qe_job *job, const collection *c, const qe_node *node)
{
    qe_descend(job);
    bool is_atom = node->kind == QE_KIND_ATOM;
    if (is_atom && qe_map_add(job, c->seen_polys, node->poly, node->poly->hash))
        qe_mpolys_push(job, c->polys, node->poly);
    if (!is_atom && qe_map_add(job, c->seen_nodes, node, node->hash))
        QE_EACH (const qe_node, operand, node->operands)
            collect(job, c, operand);
}

const qe_mpolys *qe_node_polys(qe_job *job, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    collection c = {qe_mpolys_new(job), qe_map_new(job, qe_mpoly_key_equal), qe_map_new(job, NULL)};
    collect(job, &c, node);
    return qe_scope_keep(job, scope, c.polys);
}
