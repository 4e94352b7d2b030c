/* An operand of `and` matters only where its siblings hold, and one of `or` only where they fail.
 * So each atom is reduced by the equations that are assumed where it stands, and replaced by a
 * constant if the assumptions decide it. This follows Dillig, Dillig and Aiken's on-line constraint
 * simplification. A question that would take too long is left open, which costs only brevity. */
#include "cells/simplify.h"

#include "cells/satisfy.h"
#include "formula/groups.h"
#include "formula/propagate.h"
#include "formula/rewrite.h"
#include "formula/shapes.h"

enum { MOST_ROUNDS = 4, SHARES_OF_ALLOWANCE = 8, LARGEST_TO_RESHAPE = 60, MOST_CLAUSES = 8 };

/* An equation is tested just before it is assumed, and both need the same basis. */
typedef struct {
    const qe_basis *from, *to;
    const qe_mpoly *equation;
} extension;

typedef struct {
    uint64_t deadline;     /* in the job's work */
    bool is_thorough;      /* compound siblings and later atoms are assumed too */
    const qe_basis *basis; /* of the equations assumed */
    const qe_list *facts;  /* the other formulas assumed */
    extension *latest;
} context;

/* A question for qe_attempt(). */
typedef struct {
    const context *where;
    const qe_node *node;
} question;

static bool has_time(const qe_job *job, const context *c)
{
    return job->work < c->deadline;
}

static const void *ask(qe_job *job, const context *c, qe_task *task, const qe_node *node)
{
    if (!has_time(job, c))
        return NULL;
    uint64_t allowance = (c->deadline - job->work) / SHARES_OF_ALLOWANCE + 100000;
    return qe_attempt(job, allowance, task, &(question){c, node});
}

static const void *extend_basis(qe_job *job, const void *argument)
{
    const question *q = argument;
    extension *e = q->where->latest;
    if (e->from != q->where->basis || !qe_mpoly_equal(e->equation, q->node->poly)) {
        QE_ASSIGN(e->to, qe_basis_extended(job, q->where->basis, qe_list_of(job, q->node->poly)));
        QE_ASSIGN(e->from, q->where->basis);
        QE_ASSIGN(e->equation, q->node->poly);
    }
    return qe_hold(job, e->to);
}

static const void *refute(qe_job *job, const void *argument)
{
    const question *q = argument;
    bool extends = qe_node_is_atom(q->node, QE_RELATION_EQ);
    const qe_basis *basis = extends ? extend_basis(job, q) : q->where->basis;
    const qe_list *parts = extends ? q->where->facts : qe_list_with(job, q->where->facts, q->node);
    return qe_satisfiable_on(job, basis, qe_junction(job, QE_KIND_AND, parts)) ? NULL : q->node;
}

static bool is_impossible(qe_job *job, const context *c, const qe_node *node)
{
    return ask(job, c, refute, node) != NULL;
}

/* What an operand's siblings may assume of it. */
static const qe_node *assumption(qe_job *job, qe_kind kind, const qe_node *operand)
{
    return kind == QE_KIND_AND ? operand : qe_not(job, operand);
}

static void assume(qe_job *job, context *c, const qe_node *fact)
{
    const qe_basis *basis = NULL;
    if (qe_node_is_atom(fact, QE_RELATION_EQ))
        basis = ask(job, c, extend_basis, fact);
    else if (has_time(job, c))
        c->facts = qe_list_with(job, c->facts, fact);
    if (basis != NULL)
        c->basis = basis;
}

static const void *lies_outside(qe_job *job, const void *argument)
{
    const question *q = argument;
    return qe_basis_contains_all(job, q->where->basis, qe_list_of(job, q->node->poly)) ? NULL
                                                                                       : q->node;
}

/* An implied equation brings the ideal nearer to its radical, where later questions are far easier.
 */
static void assume_implied(qe_job *job, context *c, const qe_node *fact)
{
    if (qe_node_is_atom(fact, QE_RELATION_EQ) && ask(job, c, lies_outside, fact) != NULL)
        assume(job, c, fact);
}

/* The atom's remainder by the equations, in factors, if that is simpler. */
static const void *reduce_atom(qe_job *job, const void *argument)
{
    const question *q = argument;
    const qe_node *atom = q->node;
    const qe_mpoly *remainder =
        qe_basis_remainder(job, q->where->basis, atom->poly, 2 * atom->size + 2);
    if (remainder == NULL || qe_mpoly_equal(remainder, atom->poly))
        return NULL;
    const qe_node *reduced = qe_factored_literal(job, remainder, atom->relation);
    if (reduced->size == atom->size && remainder->degree >= atom->poly->degree)
        return NULL;
    return reduced->size <= atom->size || reduced->kind != QE_KIND_ATOM ? reduced : NULL;
}

static const qe_node *decide_atom(qe_job *job, const qe_node *atom, const void *data)
{
    const context *c = data;
    if (c->basis->length == 0 && c->facts->length == 0)
        return atom;
    bool is_equation = atom->relation == QE_RELATION_EQ;
    const qe_node *equation = is_equation ? atom : qe_not(job, atom);
    /* Far more polynomials vanish everywhere than nowhere. */
    if (is_impossible(job, c, qe_not(job, equation)))
        return qe_node_truth(job, is_equation);
    return is_impossible(job, c, equation) ? qe_node_truth(job, !is_equation) : atom;
}

static const qe_node *simplify_atom(qe_job *job, const context *c, const qe_node *atom)
{
    const qe_node *reduced = c->basis->length > 0 ? ask(job, c, reduce_atom, atom) : NULL;
    if (reduced != NULL)
        reduced = qe_rewrite(job, reduced, NULL, decide_atom, c);
    return reduced != NULL && reduced->size <= atom->size ? reduced : decide_atom(job, atom, c);
}

static const qe_node *simplify(qe_job *job, const context *c, const qe_node *node);

/* The atoms that give their siblings an equation, then the other atoms, then the rest. */
static qe_list *in_working_order(qe_job *job, const qe_node *node)
{
    qe_relation first = node->kind == QE_KIND_AND ? QE_RELATION_EQ : QE_RELATION_NE;
    qe_list *front = qe_list_new(job), *back = qe_list_new(job);
    QE_EACH (const qe_node, operand, qe_list_sorted(job, node->operands, qe_node_compare))
        qe_list_push(job, qe_node_is_atom(operand, first) ? front : back, operand);
    return qe_list_join(job, front, back);
}

static bool ends_junction(qe_kind kind, const qe_node *operand)
{
    return operand->kind == (kind == QE_KIND_AND ? QE_KIND_FALSE : QE_KIND_TRUE);
}

/* Simplifies each operand under the atoms before it. */
static const qe_node *quick_pass(qe_job *job, context c, const qe_node *node)
{
    qe_list *done = qe_list_new(job);
    QE_EACH (const qe_node, operand, in_working_order(job, node)) {
        const qe_node *simple = simplify(job, &c, operand);
        if (ends_junction(node->kind, simple))
            return simple;
        qe_list_push(job, done, simple);
        if (qe_node_is_constant(simple) && operand->kind == QE_KIND_ATOM)
            assume_implied(job, &c, assumption(job, node->kind, operand));
        QE_EACH (const qe_node, part, qe_node_parts(job, simple, node->kind))
            if (part->kind == QE_KIND_ATOM)
                assume(job, &c, assumption(job, node->kind, part));
    }
    return qe_junction(job, node->kind, done);
}

/* Simplifies each operand under all the others, the largest first. */
static const qe_node *thorough_pass(qe_job *job, const context *outer, const qe_node *node)
{
    qe_list *operands = in_working_order(job, node), *assumptions = qe_list_new(job);
    context *before = QE_NEW_ARRAY(job, context, operands->length + 1);
    before[0] = *outer;
    for (size_t i = 0; i < operands->length; i++) {
        before[i + 1] = before[i];
        assume(job, &before[i + 1], assumption(job, node->kind, operands->items[i]));
    }
    for (size_t i = operands->length; i-- > 0 && has_time(job, outer);) {
        qe_scope scope = qe_scope_open(job);
        context c = before[i];
        c.facts = qe_list_join(job, c.facts, assumptions);
        const qe_node *operand = operands->items[i];
        if (operand->kind != QE_KIND_ATOM &&
            is_impossible(job, &c, qe_not(job, assumption(job, node->kind, operand))))
            operand = qe_node_truth(job, node->kind == QE_KIND_AND);
        operand = simplify(job, &c, operand);
        if (ends_junction(node->kind, operand))
            return operand;
        QE_ASSIGN(operands->items[i], operand);
        qe_list_push(job, assumptions, assumption(job, node->kind, operand));
        qe_scope_close(job, scope);
    }
    return qe_junction(job, node->kind, operands);
}

static const qe_node *simplify(qe_job *job, const context *c, const qe_node *node)
{
    qe_descend(job);
    if (!has_time(job, c) || qe_node_is_constant(node))
        return node;
    qe_scope scope = qe_scope_open(job);
    if (node->kind == QE_KIND_ATOM)
        node = simplify_atom(job, c, node);
    else
        node = c->is_thorough ? thorough_pass(job, c, node) : quick_pass(job, *c, node);
    return qe_scope_keep(job, scope, node);
}

static const qe_node *thoroughly(qe_job *job, context c, const qe_node *node)
{
    c.is_thorough = true;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        uint64_t size = node->size;
        node = simplify(job, &c, node);
        if (node->size >= size)
            break;
    }
    return node;
}

static const void *merge_cases(qe_job *job, const void *argument)
{
    return qe_merged(job, ((const question *)argument)->node);
}

static const qe_node *merged(qe_job *job, const context *c, const qe_node *node)
{
    const qe_node *result = ask(job, c, merge_cases, node);
    return result != NULL ? result : node;
}

/* Tries the conjunctive and the disjunctive shape of a small formula, where other parts can go. */
static const qe_node *in_shortest_shape(qe_job *job, context c, const qe_node *node)
{
    const qe_node *best = merged(job, &c, node);
    for (qe_kind kind = QE_KIND_AND; kind <= QE_KIND_OR && has_time(job, &c); kind++) {
        const qe_node *flat =
            best->size <= LARGEST_TO_RESHAPE ? qe_flattened(job, best, kind, MOST_CLAUSES) : NULL;
        if (flat == NULL || flat->size == best->size)
            continue;
        flat = merged(job, &c, thoroughly(job, c, flat));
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
    const qe_list *nothing = qe_list_new(job);
    const qe_ordering *order =
        qe_ordering_graded(job, qe_vars_union(job, node->free, assumed->free));
    context c = {deadline, false, qe_basis_new(job, order, nothing), nothing,
                 QE_RECORD(job, extension, 3)};
    QE_EACH (const qe_node, fact, qe_node_parts(job, assumed, QE_KIND_AND))
        assume(job, &c, fact);
    if (is_impossible(job, &c, node))
        return qe_node_truth(job, false);
    if (is_impossible(job, &c, qe_not(job, node)))
        return qe_node_truth(job, true);
    node = thoroughly(job, c, simplify(job, &c, node));
    c.deadline = FLINT_MIN(deadline, job->work + (job->work - start));
    return in_shortest_shape(job, c, node);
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
    qe_list *parts = qe_list_new(job);
    QE_EACH (const qe_list, group, qe_independent_groups(job, node->operands, node->free)) {
        qe_scope step = qe_scope_open(job);
        qe_list_push(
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
