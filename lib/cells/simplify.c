/* An operand of `and` matters only where its siblings hold, and one of `or` only where they fail.
 * So each atom is reduced by the equations that are assumed where it stands, and replaced by a
 * constant if the assumptions decide it. This follows Dillig, Dillig and Aiken's on-line constraint
 * simplification. */
#include "cells/simplify.h"

#include "cells/premises.h"
#include "formula/groups.h"
#include "formula/propagate.h"
#include "formula/rewrite.h"
#include "formula/shapes.h"

enum { MOST_ROUNDS = 4, LARGEST_TO_RESHAPE = 60, MOST_CLAUSES = 8 };

/* What an operand's siblings may assume of it. */
static const qe_node *assumption(qe_job *job, qe_kind kind, const qe_node *operand)
{
    return kind == QE_KIND_AND ? operand : qe_not(job, operand);
}

/* The atom's remainder by the equations, in factors, if that is simpler. */
static const void *reduce_atom(qe_job *job, const void *argument)
{
    const qe_inquiry *q = argument;
    const qe_node *atom = q->node;
    const qe_mpoly *remainder =
        qe_basis_remainder(job, q->premises->basis, atom->poly, 2 * atom->size + 2);
    if (remainder == NULL || qe_mpoly_equal(remainder, atom->poly))
        return NULL;
    const qe_node *reduced = qe_factored_literal(job, remainder, atom->relation);
    if (reduced->size == atom->size && remainder->degree >= atom->poly->degree)
        return NULL;
    return reduced->size <= atom->size || reduced->kind != QE_KIND_ATOM ? reduced : NULL;
}

static const qe_node *simplify_atom(qe_job *job, const qe_premises *p, const qe_node *atom)
{
    const qe_node *reduced = p->basis->length > 0 ? qe_inquire(job, p, reduce_atom, atom) : NULL;
    if (reduced != NULL)
        reduced = qe_rewrite(job, reduced, NULL, qe_decide_atom, p);
    return reduced != NULL && reduced->size <= atom->size ? reduced : qe_decide_atom(job, atom, p);
}

typedef const qe_node *pass(qe_job *job, qe_premises p, const qe_node *junction);

static const qe_node *simplify(qe_job *job, const qe_premises *p, pass *by, const qe_node *node);

/* The atoms that give their siblings an equation, then the other atoms, then the rest. */
static qe_nodes *in_working_order(qe_job *job, const qe_node *node)
{
    qe_relation first = node->kind == QE_KIND_AND ? QE_RELATION_EQ : QE_RELATION_NE;
    qe_nodes *front = qe_nodes_new(job), *back = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, qe_nodes_sorted(job, node->operands, qe_node_compare))
        qe_nodes_push(job, qe_node_is_atom(operand, first) ? front : back, operand);
    return qe_nodes_join(job, front, back);
}

static bool ends_junction(qe_kind kind, const qe_node *operand)
{
    return operand->kind == (kind == QE_KIND_AND ? QE_KIND_FALSE : QE_KIND_TRUE);
}

/* Simplifies each operand under the atoms before it. */
static const qe_node *quick_pass(qe_job *job, qe_premises p, const qe_node *node)
{
    qe_nodes *done = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, in_working_order(job, node)) {
        const qe_node *simple = simplify(job, &p, quick_pass, operand);
        if (ends_junction(node->kind, simple))
            return simple;
        qe_nodes_push(job, done, simple);
        qe_assume_implied(job, &p);
        QE_EACH (const qe_node, part, qe_node_parts(job, simple, node->kind))
            if (part->kind == QE_KIND_ATOM)
                qe_assume(job, &p, assumption(job, node->kind, part));
    }
    return qe_junction(job, node->kind, done);
}

/* Simplifies each operand under all the others, the largest first. */
static const qe_node *thorough_pass(qe_job *job, qe_premises outer, const qe_node *node)
{
    qe_nodes *operands = in_working_order(job, node), *assumptions = qe_nodes_new(job);
    qe_premises *before = QE_NEW_ARRAY(job, qe_premises, operands->length + 1);
    before[0] = outer;
    for (size_t i = 0; i < operands->length; i++) {
        before[i + 1] = before[i];
        qe_assume(job, &before[i + 1], assumption(job, node->kind, operands->items[i]));
    }
    for (size_t i = operands->length; i-- > 0 && qe_has_time(job, &outer);) {
        qe_scope scope = qe_scope_open(job);
        qe_premises p = before[i];
        p.facts = qe_nodes_join(job, p.facts, assumptions);
        const qe_node *operand = operands->items[i];
        if (operand->kind != QE_KIND_ATOM &&
            qe_is_impossible(job, &p, qe_not(job, assumption(job, node->kind, operand))))
            operand = qe_node_truth(job, node->kind == QE_KIND_AND);
        operand = simplify(job, &p, thorough_pass, operand);
        if (ends_junction(node->kind, operand))
            return operand;
        QE_ASSIGN(operands->items[i], operand);
        qe_nodes_push(job, assumptions, assumption(job, node->kind, operand));
        qe_scope_close(job, scope);
    }
    return qe_junction(job, node->kind, operands);
}

static const qe_node *simplify(qe_job *job, const qe_premises *p, pass *by, const qe_node *node)
{
    qe_descend(job);
    if (!qe_has_time(job, p) || qe_node_is_constant(node))
        return node;
    qe_scope scope = qe_scope_open(job);
    node = node->kind == QE_KIND_ATOM ? simplify_atom(job, p, node) : by(job, *p, node);
    return qe_scope_keep(job, scope, node);
}

static const qe_node *thoroughly(qe_job *job, qe_premises p, const qe_node *node)
{
    for (int round = 0; round < MOST_ROUNDS; round++) {
        uint64_t size = node->size;
        node = simplify(job, &p, thorough_pass, node);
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

/* Tries the conjunctive and the disjunctive shape of a small formula, where other parts can go. */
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
                                         uint64_t deadline)
{
    if ((node->operands->length == 0 && assumed->kind == QE_KIND_TRUE) || job->work >= deadline)
        return node;
    uint64_t start = job->work;
    qe_premises p = qe_no_premises(job, qe_vars_union(job, node->free, assumed->free), deadline);
    QE_EACH (const qe_node, fact, qe_node_parts(job, assumed, QE_KIND_AND))
        qe_assume(job, &p, fact);
    if (qe_is_impossible(job, &p, node))
        return qe_node_truth(job, false);
    if (qe_is_impossible(job, &p, qe_not(job, node)))
        return qe_node_truth(job, true);
    node = thoroughly(job, p, simplify(job, &p, quick_pass, node));
    p.deadline = FLINT_MIN(deadline, job->work + (job->work - start));
    return in_shortest_shape(job, p, node);
}

static const void *factor_atoms(qe_job *job, const void *node)
{
    return qe_factor_atoms(job, node);
}

static const void *propagate(qe_job *job, const void *node)
{
    return qe_propagate_atoms(job, node);
}

static const void *arrange(qe_job *job, const void *node)
{
    return qe_arranged(job, node);
}

static const qe_node *if_in_time(qe_job *job, uint64_t allowance, qe_task *task,
                                 const qe_node *node)
{
    const qe_node *result = qe_attempt(job, allowance, task, node);
    return result != NULL ? result : node;
}

static const qe_node *simplify_groups(qe_job *job, const qe_node *node, const qe_node *assumed,
                                      uint64_t deadline)
{
    if (node->operands->length == 0 || assumed->kind != QE_KIND_TRUE)
        return simplify_connected(job, node, assumed, deadline);
    qe_nodes *parts = qe_nodes_new(job);
    QE_EACH (const qe_nodes, group, qe_independent_groups(job, node->operands, node->free)) {
        qe_scope step = qe_scope_open(job);
        qe_nodes_push(
            job, parts,
            simplify_connected(job, qe_node_connective(job, node->kind, group), assumed, deadline));
        qe_scope_close(job, step);
    }
    return qe_junction(job, node->kind, parts);
}

const qe_node *qe_simplify(qe_job *job, const qe_node *node, const qe_node *assumed,
                           uint64_t allowance)
{
    job->stage = "simplifying";
    qe_scope scope = qe_scope_open(job);
    assumed = assumed != NULL ? if_in_time(job, allowance, factor_atoms, assumed)
                              : qe_node_truth(job, true);
    node = if_in_time(job, allowance, propagate, if_in_time(job, allowance, factor_atoms, node));
    node = simplify_groups(job, node, assumed, job->work + allowance);
    return qe_scope_keep(job, scope, if_in_time(job, allowance, arrange, node));
}
