/* Negation normal form, with nested `and` and `or` flattened and repeated operands merged. */
#include "formula/normal.h"

#include "base/map.h"
#include "formula/signs.h"

const qe_node *qe_literal(qe_job *job, const qe_mpoly *poly, qe_relation relation)
{
    return qe_signed_literal(job, poly, qe_relation_signs(relation));
}

const qe_node *qe_factored_literal(qe_job *job, const qe_mpoly *poly, qe_relation relation)
{
    if (qe_mpoly_is_constant(poly) || relation > QE_RELATION_NE)
        return qe_literal(job, poly, relation);
    qe_kind kind = relation == QE_RELATION_EQ ? QE_KIND_OR : QE_KIND_AND;
    return qe_literals(job, kind, qe_mpoly_factors(job, poly), relation);
}

typedef struct {
    qe_kind kind;
    qe_nodes *operands;
    qe_map *atoms, *others; /* the operands so far; atoms are found by their polynomial */
    bool has_merged;
} junction;

/* Adds an operand, unless it repeats an earlier one. Two atoms on the same polynomial merge into
 * one: p >= 0 and p != 0 give p > 0. Returns false if they merge into a constant. */
static bool admit(qe_job *job, junction *j, const qe_node *node)
{
    qe_spend(job, QE_WORK_OF_OPERAND);
    bool is_atom = node->kind == QE_KIND_ATOM;
    const void *key = is_atom ? (const void *)node->poly : node;
    uint64_t hash = is_atom ? node->poly->hash : node->hash;
    const qe_node *earlier = qe_map_get(job, is_atom ? j->atoms : j->others, key, hash);
    if (earlier == NULL) {
        qe_nodes_push(job, j->operands, node);
    } else if (earlier->relation != node->relation) {
        qe_signs a = qe_atom_signs(earlier), b = qe_atom_signs(node);
        node = qe_signed_literal(job, node->poly, j->kind == QE_KIND_AND ? a & b : a | b);
        j->has_merged = true;
    }
    qe_map_put(job, is_atom ? j->atoms : j->others, key, hash, node);
    return !qe_node_is_constant(node);
}

const qe_node *qe_junction(qe_job *job, qe_kind kind, const qe_nodes *operands)
{
    QE_ASSERT(kind == QE_KIND_AND || kind == QE_KIND_OR);
    if (operands->length <= 1)
        return qe_node_connective(job, kind, operands);
    qe_scope scope = qe_scope_open(job);
    junction j = {kind, qe_nodes_new(job), qe_map_new(job, qe_mpoly_key_equal),
                  qe_map_new(job, qe_node_equal), false};
    QE_EACH (const qe_node, operand, operands)
        QE_EACH (const qe_node, part, qe_node_parts(job, operand, kind))
            if (qe_node_is_constant(part) || !admit(job, &j, part))
                return qe_scope_keep(job, scope, qe_node_truth(job, kind == QE_KIND_OR));
    for (size_t i = 0; j.has_merged && i < j.operands->length; i++) {
        const qe_mpoly *poly = j.operands->items[i]->poly;
        if (poly != NULL)
            QE_ASSIGN(j.operands->items[i], qe_map_get(job, j.atoms, poly, poly->hash));
    }
    return qe_scope_keep(job, scope, qe_node_connective(job, kind, j.operands));
}

const qe_node *qe_and(qe_job *job, const qe_node *a, const qe_node *b)
{
    return qe_junction(job, QE_KIND_AND, qe_nodes_pair(job, a, b));
}

const qe_node *qe_or(qe_job *job, const qe_node *a, const qe_node *b)
{
    return qe_junction(job, QE_KIND_OR, qe_nodes_pair(job, a, b));
}

const qe_node *qe_literals(qe_job *job, qe_kind kind, const qe_mpolys *polys, qe_relation relation)
{
    qe_scope scope = qe_scope_open(job);
    qe_nodes *literals = qe_nodes_new(job);
    QE_EACH (const qe_mpoly, poly, polys)
        qe_nodes_push(job, literals, qe_literal(job, poly, relation));
    return qe_scope_keep(job, scope, qe_junction(job, kind, literals));
}

const qe_node *qe_conjunction(qe_job *job, const qe_mpolys *zero, const qe_mpolys *nonzero)
{
    return qe_and(job, qe_literals(job, QE_KIND_AND, zero, QE_RELATION_EQ),
                  qe_literals(job, QE_KIND_AND, nonzero, QE_RELATION_NE));
}

const qe_node *qe_quantify(qe_job *job, qe_kind kind, const qe_vars *bound, const qe_node *body)
{
    return qe_node_quantifier(job, kind, qe_vars_within(job, bound, body->free), body);
}

qe_mpolys *qe_atom_polys(qe_job *job, const qe_nodes *nodes, qe_relation relation)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    QE_EACH (const qe_node, node, nodes)
        if (qe_node_is_atom(node, relation))
            qe_mpolys_push(job, polys, node->poly);
    return polys;
}

/* The forms found so far of each node and of its negation. Without them a chain of `<->`, which
 * needs both forms of every operand, would cost exponential time. */
typedef struct {
    qe_map *known[2];
} normaliser;

static const qe_node *normal(qe_job *job, normaliser *memo, const qe_node *node, bool negate);

static qe_kind junction_kind(bool is_and)
{
    return is_and ? QE_KIND_AND : QE_KIND_OR;
}

/* The form of `premise -> conclusion`, or of its negation. */
static const qe_node *normal_implication(qe_job *job, normaliser *memo, const qe_node *premise,
                                         const qe_node *conclusion, bool negate)
{
    const qe_node *first = normal(job, memo, premise, !negate);
    const qe_node *second = normal(job, memo, conclusion, negate);
    return qe_junction(job, junction_kind(negate), qe_nodes_pair(job, first, second));
}

/* Adds the forms of a junction's operands. It opens those of the same kind, since a form for each
 * link of a long chain would take quadratic time. */
static void add_operands(qe_job *job, normaliser *memo, qe_nodes *parts, qe_map **opened,
                         const qe_node *node, bool negate)
{
    qe_descend(job);
    QE_EACH (const qe_node, operand, node->operands) {
        if (operand->kind != node->kind) {
            qe_nodes_push(job, parts, normal(job, memo, operand, negate));
            continue;
        }
        *opened = *opened != NULL ? *opened : qe_map_new(job, NULL);
        if (qe_map_add(job, *opened, operand, operand->hash))
            add_operands(job, memo, parts, opened, operand, negate);
    }
}

static const qe_node *normal_compound(qe_job *job, normaliser *memo, const qe_node *node,
                                      bool negate)
{
    const qe_node *const *operand = node->operands->items;
    if (node->kind == QE_KIND_NOT)
        return normal(job, memo, operand[0], !negate);
    if (node->kind == QE_KIND_IMPLIES)
        return normal_implication(job, memo, operand[0], operand[1], negate);
    if (qe_node_is_quantifier(node)) {
        qe_kind kind = (node->kind == QE_KIND_EXISTS) != negate ? QE_KIND_EXISTS : QE_KIND_FORALL;
        return qe_quantify(job, kind, node->bound, normal(job, memo, operand[0], negate));
    }
    qe_nodes *parts = qe_nodes_new(job);
    if (node->kind == QE_KIND_IFF)
        for (size_t i = 0; i < 2; i++)
            qe_nodes_push(job, parts,
                          normal_implication(job, memo, operand[i], operand[1 - i], negate));
    else
        add_operands(job, memo, parts, &(qe_map *){NULL}, node, negate);
    return qe_junction(job, junction_kind((node->kind != QE_KIND_OR) != negate), parts);
}

static const qe_node *normal(qe_job *job, normaliser *memo, const qe_node *node, bool negate)
{
    qe_descend(job);
    if (node->is_known_normal && !negate)
        return qe_hold(job, node);
    if (qe_node_is_constant(node))
        return qe_node_truth(job, (node->kind == QE_KIND_TRUE) != negate);
    if (node->kind == QE_KIND_ATOM)
        return qe_literal(job, node->poly, negate ? qe_opposite(node->relation) : node->relation);
    const qe_node *form = qe_map_get(job, memo->known[negate], node, node->hash);
    if (form == NULL) {
        qe_scope scope = qe_scope_open(job);
        form = normal_compound(job, memo, node, negate);
        if (form->operands->length > 0 && !form->is_known_normal)
            ((qe_node *)form)->is_known_normal = true;
        qe_map_put(job, memo->known[negate], node, node->hash, form);
        qe_scope_close(job, scope);
    }
    return form;
}

static const qe_node *normalise(qe_job *job, const qe_node *node, bool negate)
{
    qe_scope scope = qe_scope_open(job);
    normaliser memo = {{qe_map_new(job, NULL), qe_map_new(job, NULL)}};
    return qe_scope_keep(job, scope, normal(job, &memo, node, negate));
}

const qe_node *qe_normal_form(qe_job *job, const qe_node *node)
{
    return normalise(job, node, false);
}

const qe_node *qe_not(qe_job *job, const qe_node *node)
{
    if (node->kind == QE_KIND_ATOM)
        return qe_node_atom(job, node->poly, qe_opposite(node->relation));
    return normalise(job, node, true);
}
