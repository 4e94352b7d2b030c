/* Distribution, absorption and factoring out, on the Boolean structure of a formula. */
#include "simplify/shapes.h"

static qe_kind dual(qe_kind kind)
{
    return kind == QE_KIND_AND ? QE_KIND_OR : QE_KIND_AND;
}

static size_t position_of(qe_job *job, const qe_nodes *nodes, const qe_node *node)
{
    qe_spend(job, 5 * nodes->length);
    for (size_t i = 0; i < nodes->length; i++)
        if (qe_node_equal(job, nodes->items[i], node))
            return i;
    return QE_NOT_FOUND;
}

static bool has_all_parts(qe_job *job, const qe_node *whole, const qe_node *some, qe_kind kind)
{
    const qe_nodes *parts = qe_node_parts(job, whole, kind);
    QE_EACH (const qe_node, part, qe_node_parts(job, some, kind))
        if (position_of(job, parts, part) == QE_NOT_FOUND)
            return false;
    return true;
}

/* Joins clauses, without any that has all the parts of another. */
static const qe_node *absorbed(qe_job *job, qe_kind kind, const qe_nodes *clauses)
{
    qe_nodes *kept = qe_nodes_new(job);
    QE_EACH (const qe_node, clause, qe_nodes_sorted(job, clauses, qe_node_compare)) {
        bool is_needed = true;
        QE_EACH (const qe_node, earlier, kept)
            is_needed = is_needed && !has_all_parts(job, clause, earlier, dual(kind));
        if (is_needed && clause->kind != (kind == QE_KIND_AND ? QE_KIND_TRUE : QE_KIND_FALSE))
            qe_nodes_push(job, kept, clause);
    }
    return qe_junction(job, kind, kept);
}

const qe_node *qe_flattened(qe_job *job, const qe_node *node, qe_kind kind, size_t most)
{
    qe_descend(job);
    const qe_node *result = NULL;
    QE_EACH (const qe_node, operand, node->operands) {
        const qe_node *flat = qe_flattened(job, operand, kind, most);
        if (flat == NULL)
            return NULL;
        qe_nodes *clauses = qe_nodes_copy(job, qe_node_parts(job, flat, kind));
        if (result != NULL && node->kind == kind) {
            qe_nodes_append(job, clauses, qe_node_parts(job, result, kind));
        } else if (result != NULL) {
            clauses = qe_nodes_new(job);
            QE_EACH (const qe_node, a, qe_node_parts(job, result, kind))
                QE_EACH (const qe_node, b, qe_node_parts(job, flat, kind))
                    qe_nodes_push(job, clauses,
                                  qe_junction(job, node->kind, qe_nodes_pair(job, a, b)));
        }
        result = absorbed(job, kind, clauses);
        if (qe_node_parts(job, result, kind)->length > most)
            return NULL;
    }
    return result != NULL ? result : node;
}

/* The part whose repeats among the operands take the most room, or NULL. */
static const qe_node *most_repeated(qe_job *job, const qe_node *node)
{
    const qe_node *best = NULL;
    uint64_t most_saved = 0;
    QE_EACH (const qe_node, operand, node->operands)
        QE_EACH (const qe_node, part, operand->operands) {
            uint64_t saved = 0;
            QE_EACH (const qe_node, other, node->operands)
                if (other != operand && position_of(job, other->operands, part) != QE_NOT_FOUND)
                    saved += part->size;
            best = saved > most_saved ? part : best;
            most_saved = FLINT_MAX(most_saved, saved);
        }
    return best;
}

typedef const qe_node *reshaping(qe_job *job, const qe_node *node);

static qe_nodes *each_operand(qe_job *job, const qe_node *node, reshaping *reshape)
{
    qe_descend(job);
    qe_nodes *operands = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, node->operands)
        qe_nodes_push(job, operands, reshape(job, operand));
    return operands;
}

const qe_node *qe_merged(qe_job *job, const qe_node *node)
{
    if (node->operands->length == 0)
        return node;
    qe_scope scope = qe_scope_open(job);
    node = qe_junction(job, node->kind, each_operand(job, node, qe_merged));
    const qe_node *shared = most_repeated(job, node);
    if (shared == NULL)
        return qe_scope_keep(job, scope, node);
    qe_nodes *rests = qe_nodes_new(job), *others = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, node->operands) {
        size_t position = position_of(job, operand->operands, shared);
        if (position == QE_NOT_FOUND)
            qe_nodes_push(job, others, operand);
        else
            qe_nodes_push(job, rests,
                          qe_node_connective(job, operand->kind,
                                             qe_nodes_without(job, operand->operands, position)));
    }
    qe_nodes_push(job, others,
                  qe_junction(job, dual(node->kind),
                              qe_nodes_pair(job, shared, qe_junction(job, node->kind, rests))));
    return qe_scope_keep(job, scope, qe_merged(job, qe_junction(job, node->kind, others)));
}

const qe_node *qe_arranged(qe_job *job, const qe_node *node)
{
    if (node->operands->length == 0)
        return node;
    qe_scope scope = qe_scope_open(job);
    const qe_nodes *operands =
        qe_nodes_sorted(job, each_operand(job, node, qe_arranged), qe_node_compare);
    return qe_scope_keep(job, scope, qe_node_connective(job, node->kind, operands));
}
