/* The stages of simplification over a closed field, from the cheapest to the costliest. */
#include "simplify/closed.h"

#include "formula/rewrite.h"
#include "simplify/atoms.h"
#include "simplify/ideals.h"
#include "simplify/shapes.h"
#include "simplify/walk.h"

enum {
    MOST_ROUNDS = 4,         /* of the thorough theory, which stops sooner if it gains nothing */
    LARGEST_TO_RESHAPE = 60, /* in terms; a larger formula's normal forms are seldom shorter */
    MOST_CLAUSES = 8,        /* of a normal form that is worth simplifying */
};

static const qe_node *thoroughly(qe_job *job, qe_premises p, const qe_node *node)
{
    for (int round = 0; round < MOST_ROUNDS; round++) {
        uint64_t size = node->size;
        node = qe_simplify_thoroughly(job, &p, node);
        if (node->size >= size)
            break;
    }
    return node;
}

static const void *merge_cases(qe_job *job, const void *argument)
{
    return qe_merged(job, ((const qe_inquiry *)argument)->node);
}

static const qe_node *merged(qe_job *job, const qe_premises *p, const qe_node *node)
{
    const qe_node *result = qe_inquire(job, p, merge_cases, node);
    return result != NULL ? result : node;
}

/* Also simplifies the CNF and DNF of a small formula, where other parts may be redundant. */
static const qe_node *in_shortest_shape(qe_job *job, qe_premises p, const qe_node *node)
{
    const qe_node *best = merged(job, &p, node);
    for (qe_kind kind = QE_KIND_AND; kind <= QE_KIND_OR && qe_has_time(job, &p); kind++) {
        const qe_node *flat =
            best->size <= LARGEST_TO_RESHAPE ? qe_flattened(job, best, kind, MOST_CLAUSES) : NULL;
        if (flat == NULL || flat->size == best->size)
            continue;
        flat = merged(job, &p, thoroughly(job, p, flat));
        best = flat->size < best->size ? flat : best;
    }
    return best;
}

static const qe_node *simplify_connected(qe_job *job, const qe_node *node, const qe_node *assumed,
                                         uint64_t allowance)
{
    if ((node->operands->length == 0 && assumed->kind == QE_KIND_TRUE) || allowance == 0)
        return node;
    uint64_t start = job->work, deadline = start + allowance;
    qe_premises p =
        qe_no_premises(job, job->field, qe_vars_union(job, node->free, assumed->free), deadline);
    QE_EACH (const qe_node, fact, qe_node_parts(job, assumed, QE_KIND_AND))
        qe_assume(job, &p, fact);
    if (qe_is_impossible(job, &p, node))
        return qe_node_truth(job, false);
    if (qe_is_impossible(job, &p, qe_not(job, node)))
        return qe_node_truth(job, true);
    node = thoroughly(job, p, qe_simplify_quickly(job, &p, node));
    p.deadline = FLINT_MIN(deadline, job->work + (job->work - start)); /* at most double the work */
    return in_shortest_shape(job, p, node);
}

const qe_node *qe_simplify(qe_job *job, const qe_node *node, const qe_node *assumed,
                           uint64_t allowance)
{
    qe_scope scope = qe_scope_open(job);
    qe_step outer = qe_begin_step(job, "simplifying");
    assumed = assumed != NULL ? qe_if_in_time(job, allowance, qe_factor_atoms, assumed)
                              : qe_node_truth(job, true);
    node = qe_if_in_time(job, allowance, qe_factor_atoms, node);
    node = qe_if_in_time(job, allowance, qe_propagate_atoms, node);
    node = qe_simplify_groups(job, node, assumed, allowance, false, simplify_connected);
    node = qe_if_in_time(job, allowance, qe_arranged, node);
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, node);
}
