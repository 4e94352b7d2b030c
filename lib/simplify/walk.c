/* The walk that simplifies a formula in context, for any theory. */
#include "simplify/walk.h"

#include "formula/groups.h"

/* Sets `has_news` if an atom has appeared or changed, which could help the earlier operands. */
static const qe_node *one_round(qe_job *job, const qe_theory *theory, void *outer,
                                const qe_node *node, bool *has_news)
{
    bool hold = node->kind == QE_KIND_AND, has_changed = false;
    qe_nodes *operands = theory->order(job, node);
    void *context = theory->enter(job, outer, operands, hold);
    const qe_node *decision = NULL;
    for (size_t i = 0; i < operands->length && decision == NULL; i++) {
        if (theory->focus != NULL)
            theory->focus(job, context, i);
        const qe_node *old = operands->items[i], *simple = qe_walk(job, theory, context, old);
        if (qe_decides(simple, node->kind))
            decision = simple;
        else
            QE_EACH (const qe_node, part, qe_node_parts(job, simple, node->kind)) {
                theory->assume(job, context, part, hold);
                *has_news |= part->hash != old->hash &&
                             (part->kind == QE_KIND_ATOM || old->kind == QE_KIND_ATOM);
            }
        has_changed |= simple != old;
        QE_ASSIGN(operands->items[i], simple);
    }
    if (theory->leave != NULL)
        theory->leave(context);
    return decision != NULL ? decision
           : has_changed    ? qe_junction(job, node->kind, operands)
                            : node;
}

const qe_node *qe_walk_operands(qe_job *job, const qe_theory *theory, void *context,
                                const qe_node *node)
{
    QE_ASSERT(!node->has_quantifier);
    qe_scope scope = qe_scope_open(job);
    bool has_news = true;
    for (int round = 0; has_news && round < theory->most_rounds && node->operands->length > 0;
         round++) {
        has_news = false;
        node = qe_scope_keep(job, scope, one_round(job, theory, context, node, &has_news));
    }
    return node;
}

const qe_node *qe_walk(qe_job *job, const qe_theory *theory, void *context, const qe_node *node)
{
    QE_ASSERT(node != NULL);
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    const qe_node *simple = qe_node_is_constant(node) ? node : theory->conclude(job, context, node);
    QE_ASSERT(simple != NULL || node->kind != QE_KIND_ATOM);
    return qe_scope_keep(job, scope,
                         simple != NULL ? simple : qe_walk_operands(job, theory, context, node));
}

const qe_node *qe_simplify_groups(qe_job *job, const qe_node *node, const qe_node *assumed,
                                  uint64_t allowance, bool in_equal_shares, qe_simplifier *simplify)
{
    if (assumed->kind != QE_KIND_TRUE || node->operands->length == 0)
        return simplify(job, node, assumed, allowance);
    uint64_t deadline = job->work + allowance;
    const qe_nodes_list *groups = qe_independent_groups(job, node->operands, node->free);
    qe_nodes *parts = qe_nodes_new(job);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_nodes, group, groups) {
        const qe_node *part = qe_node_connective(job, node->kind, group);
        uint64_t share = in_equal_shares ? allowance / groups->length
                                         : deadline - FLINT_MIN(deadline, job->work);
        qe_nodes_push(job, parts, simplify(job, part, assumed, share));
        qe_scope_close(job, scope);
    }
    return qe_junction(job, node->kind, parts);
}

typedef struct {
    qe_rewriting *rewrite;
    const qe_node *node;
} request;

static const void *run_rewriting(qe_job *job, const void *argument)
{
    const request *r = argument;
    return r->rewrite(job, r->node);
}

const qe_node *qe_if_in_time(qe_job *job, uint64_t allowance, qe_rewriting *rewrite,
                             const qe_node *node)
{
    const qe_node *result = qe_attempt(job, allowance, run_rewriting, &(request){rewrite, node});
    return result != NULL ? result : node;
}
