/* Subproblems: joining their answers, and solving each only once. */
#include "base/random.h"
#include "driver/block.h"
#include "runtime/cache.h"

const qe_node *qe_join_answers(qe_job *job, qe_kind kind, size_t count, qe_part *solve,
                               const void *argument)
{
    qe_nodes *operands = qe_nodes_new(job);
    qe_parts parts = qe_parts_of(job, count, solve, argument,
                                 kind == QE_KIND_OR ? qe_node_is_true : qe_node_is_false);
    QE_EACH_RESULT (job, qe_node, answer, &parts) {
        if (qe_decides(answer, kind))
            return answer;
        qe_nodes_push(job, operands, answer);
    }
    return qe_junction(job, kind, operands);
}

const qe_node *qe_solve_once(qe_job *job, uintptr_t topic, qe_subproblem *solve, const void *data,
                             const qe_node *node, const qe_nodes *facts)
{
    qe_descend(job);
    const qe_nodes *key = qe_nodes_with(job, facts, node);
    uint64_t hash = node->hash;
    QE_EACH (const qe_node, fact, facts)
        hash = qe_mix(hash, fact->hash);
    qe_question question = {
        QE_SHELF_FORMULAS, topic, NULL,          (const void *const *)key->items,
        key->length,       NULL,  qe_node_equal, hash};
    const qe_node *answer = qe_cache_get(job, &question);
    if (answer != NULL)
        return answer;
    qe_scope scope = qe_scope_open(job);
    answer = solve(job, data, node);
    qe_cache_put(job, &question, answer, 1);
    return qe_scope_keep(job, scope, answer);
}
