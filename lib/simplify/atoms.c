/* The simplest theory: a polynomial is zero, or is not, if an atom around it says so. */
#include "simplify/atoms.h"

#include "base/map.h"
#include "simplify/walk.h"
#include <string.h>

typedef struct {
    enum { UNKNOWN, ZERO, NONZERO } value;
} verdict;

QE_DEFINE_LIST(verdict_list, verdict);

typedef struct {
    qe_map *verdicts;    /* of each polynomial met */
    verdict_list *trail; /* those that are known, the latest last */
    size_t inherited;    /* how many of them were known outside this junction */
} context;

static verdict *verdict_on(qe_job *job, const context *c, const qe_mpoly *p)
{
    qe_spend(job, 30);
    verdict *v = qe_map_get(job, c->verdicts, p, p->hash);
    if (v == NULL)
        qe_map_put(job, c->verdicts, p, p->hash, v = QE_NEW(job, verdict, NULL));
    return v;
}

static void *enter(qe_job *job, void *outer, const qe_nodes *operands, bool hold)
{
    (void)operands, (void)hold;
    context *c = memcpy(QE_NEW(job, context, NULL), outer, sizeof *c);
    c->inherited = c->trail->length;
    return c;
}

static const qe_node *conclude(qe_job *job, void *c, const qe_node *node)
{
    if (node->kind != QE_KIND_ATOM)
        return NULL;
    QE_ASSERT(node->relation == QE_RELATION_EQ || node->relation == QE_RELATION_NE);
    const verdict *v = verdict_on(job, c, node->poly);
    return v->value == UNKNOWN
               ? node
               : qe_node_truth(job, (node->relation == QE_RELATION_EQ) == (v->value == ZERO));
}

static void assume(qe_job *job, void *c, const qe_node *operand, bool holds)
{
    if (operand->kind != QE_KIND_ATOM)
        return;
    verdict *v = verdict_on(job, c, operand->poly);
    v->value = (operand->relation == QE_RELATION_EQ) == holds ? ZERO : NONZERO;
    verdict_list_push(job, ((context *)c)->trail, v);
}

static void leave(void *data)
{
    for (context *c = data; c->trail->length > c->inherited; verdict_list_pop(c->trail))
        verdict_list_last(c->trail)->value = UNKNOWN;
}

const qe_node *qe_propagate_atoms(qe_job *job, const qe_node *node)
{
    static const qe_theory ATOMS = {qe_atoms_first, enter,           NULL, conclude, assume,
                                    leave,          .most_rounds = 3};
    qe_scope scope = qe_scope_open(job);
    context nothing = {qe_map_new(job, qe_mpoly_key_equal), verdict_list_new(job), 0};
    return qe_scope_keep(job, scope, qe_walk(job, &ATOMS, &nothing, node));
}
