/* The truth of a formula at a generic point, for the search of closure.c. */
#include "ideal/generic_truth.h"

#include "formula/rewrite.h"

static const qe_node *restrict_atom(qe_job *job, const qe_node *atom, const void *vanishing)
{
    if (qe_map_get(job, vanishing, atom->poly, atom->poly->hash) == NULL)
        return atom;
    return qe_node_truth(job, atom->relation == QE_RELATION_EQ);
}

const qe_node *qe_restrict_to(qe_job *job, const qe_basis *basis, const qe_node *node)
{
    if (basis->length == 0)
        return node;
    const qe_mpolys *polys = qe_node_polys(job, node);
    const bool *vanishes = qe_basis_contains_each(job, basis, polys);
    qe_map *vanishing = qe_map_new(job, qe_mpoly_key_equal);
    for (size_t i = 0; i < polys->length; i++) {
        const qe_mpoly *p = polys->items[i];
        if (vanishes[i])
            qe_map_put(job, vanishing, p, p->hash, p);
    }
    return vanishing->count > 0 ? qe_rewrite(job, node, NULL, restrict_atom, vanishing) : node;
}

const qe_mpolys *qe_generic_implicant(qe_job *job, const qe_node *node)
{
    qe_descend(job);
    if (node->kind == QE_KIND_ATOM)
        return node->relation == QE_RELATION_NE ? qe_mpolys_of(job, node->poly) : NULL;
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *implicant = qe_mpolys_new(job);
    QE_EACH (const qe_node, operand, node->operands) {
        const qe_mpolys *own = qe_generic_implicant(job, operand);
        if ((own != NULL) == (node->kind == QE_KIND_OR))
            return qe_scope_keep(job, scope, own);
        if (own != NULL)
            QE_EACH (const qe_mpoly, p, own)
                qe_mpolys_add_new(job, implicant, p);
    }
    bool holds = node->kind == QE_KIND_AND || node->kind == QE_KIND_TRUE;
    return qe_scope_keep(job, scope, holds ? implicant : NULL);
}

size_t qe_violated_part(qe_job *job, const qe_nodes *parts)
{
    size_t best = 0, fewest = SIZE_MAX;
    for (size_t i = 0; i < parts->length; i++) {
        const qe_node *part = parts->items[i];
        if (part->operands->length < fewest && qe_generic_implicant(job, part) == NULL) {
            best = i;
            fewest = part->operands->length;
        }
    }
    QE_ASSERT(fewest < SIZE_MAX);
    return best;
}

const qe_node *qe_without_equations(qe_job *job, const qe_nodes *parts)
{
    qe_nodes *rest = qe_nodes_new(job);
    QE_EACH (const qe_node, part, parts)
        if (!qe_node_is_atom(part, QE_RELATION_EQ))
            qe_nodes_push(job, rest, part);
    return qe_node_connective(job, QE_KIND_AND, rest);
}
