#include "formula/propagate.h"

#include "base/map.h"

enum { MOST_ROUNDS = 3 };

typedef struct {
    enum { UNKNOWN, ZERO, NONZERO } value;
} verdict;

QE_DEFINE_LIST(verdict_list, verdict);

typedef struct {
    qe_map *verdicts;    /* of each polynomial met */
    verdict_list *trail; /* those that are known */
} knowledge;

static verdict *verdict_on(qe_job *job, const knowledge *k, const qe_mpoly *p)
{
    verdict *v = qe_map_get(job, k->verdicts, p, p->hash);
    if (v == NULL)
        qe_map_put(job, k->verdicts, p, p->hash, v = QE_NEW(job, verdict, NULL));
    return v;
}

/* An atom that is still open is then assumed to hold within `and`, and to fail within `or`. */
static const qe_node *decide(qe_job *job, const knowledge *k, qe_kind kind, const qe_node *atom)
{
    verdict *v = verdict_on(job, k, atom->poly);
    bool is_equation = atom->relation == QE_RELATION_EQ;
    if (v->value != UNKNOWN)
        return qe_node_truth(job, is_equation == (v->value == ZERO));
    v->value = is_equation == (kind == QE_KIND_AND) ? ZERO : NONZERO;
    verdict_list_push(job, k->trail, v);
    return atom;
}

static const qe_node *propagate(qe_job *job, const knowledge *k, const qe_node *node);

/* It says if a compound operand has left an atom, for the next round to assume. */
static const qe_node *one_round(qe_job *job, const knowledge *k, const qe_node *node,
                                bool *has_news)
{
    qe_nodes *operands = qe_nodes_copy(job, node->operands);
    bool has_changed = false;
    for (int compounds = 0; compounds <= 1; compounds++)
        for (size_t i = 0; i < operands->length; i++) {
            const qe_node *old = node->operands->items[i];
            if ((old->kind != QE_KIND_ATOM) != compounds)
                continue;
            const qe_node *simple =
                compounds ? propagate(job, k, old) : decide(job, k, node->kind, old);
            if (simple->kind == (node->kind == QE_KIND_AND ? QE_KIND_FALSE : QE_KIND_TRUE))
                return simple;
            *has_news |= compounds && (simple->kind == QE_KIND_ATOM || simple->kind == node->kind);
            has_changed |= simple != old;
            QE_ASSIGN(operands->items[i], simple);
        }
    return has_changed ? qe_junction(job, node->kind, operands) : node;
}

static const qe_node *propagate(qe_job *job, const knowledge *k, const qe_node *node)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    size_t outer = k->trail->length;
    bool has_news = true;
    for (int round = 0; has_news && round < MOST_ROUNDS && node->operands->length > 0; round++) {
        qe_spend(job, 30 * node->operands->length);
        has_news = false;
        node = qe_scope_keep(job, scope, one_round(job, k, node, &has_news));
        for (; k->trail->length > outer; verdict_list_pop(k->trail))
            verdict_list_last(k->trail)->value = UNKNOWN;
    }
    return qe_scope_keep(job, scope, node);
}

const qe_node *qe_propagate_atoms(qe_job *job, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    knowledge k = {qe_map_new(job, qe_mpoly_key_equal), verdict_list_new(job)};
    return qe_scope_keep(job, scope, propagate(job, &k, node));
}
