/* Decides satisfiability by descending through varieties. On each it assumes, as at a generic
 * point, that every polynomial outside the ideal is non-zero, and branches only if that makes the
 * formula false. Every branch enlarges the ideal or shortens the formula, so the search ends. */
#include "ideal/satisfy.h"

#include "formula/groups.h"
#include "ideal/generic_truth.h"
#include "ideal/ideal.h"

/* Whether `rest` holds with one of the cases. Later cases assume the negation of a failed atom. */
static bool any_case(qe_job *job, const qe_basis *basis, const qe_nodes *rest,
                     const qe_nodes *cases)
{
    qe_nodes *parts = qe_nodes_copy(job, rest);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_node, option, cases) {
        const qe_node *branch = qe_junction(job, QE_KIND_AND, qe_nodes_with(job, parts, option));
        if (qe_satisfiable_on(job, basis, branch))
            return true;
        if (option->kind == QE_KIND_ATOM)
            qe_nodes_push(job, parts, qe_not(job, option));
        qe_scope_close(job, scope);
    }
    return false;
}

/* For a formula that has no equation as a conjunct, and no polynomial in the ideal. */
static bool branch(qe_job *job, const qe_basis *basis, const qe_node *node)
{
    const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
    const qe_mpolys *required = qe_atom_polys(job, parts, QE_RELATION_NE);
    const qe_mpolys *implicant = qe_generic_implicant(job, node);
    if (implicant == NULL) {
        size_t index = qe_violated_part(job, parts);
        const qe_node *violated = parts->items[index];
        return any_case(job, basis, qe_nodes_without(job, parts, index), violated->operands);
    }
    if (qe_has_point(job, basis, implicant))
        return true;
    /* At every point of the variety some polynomial of the implicant vanishes after all. */
    qe_nodes *cases = qe_nodes_new(job);
    QE_EACH (const qe_mpoly, g, implicant)
        if (!qe_mpolys_contain(required, g))
            qe_nodes_push(job, cases, qe_literal(job, g, QE_RELATION_EQ));
    return cases->length > 0 && qe_has_point(job, basis, required) &&
           any_case(job, basis, parts, cases);
}

static bool search(qe_job *job, const qe_basis *basis, const qe_node *node)
{
    for (bool is_restricted = false;; is_restricted = true) {
        if (node->kind == QE_KIND_FALSE)
            return false;
        const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
        const qe_mpolys *equations = qe_atom_polys(job, parts, QE_RELATION_EQ);
        if (is_restricted && equations->length == 0)
            return branch(job, basis, node);
        basis = qe_basis_extended(job, basis, equations);
        if (qe_basis_is_unit(basis))
            return false;
        node = qe_restrict_to(job, basis, qe_without_equations(job, parts));
    }
}

bool qe_satisfiable_on(qe_job *job, const qe_basis *basis, const qe_node *node)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    bool found = search(job, basis, node);
    qe_scope_close(job, scope);
    return found;
}

bool qe_satisfiable(qe_job *job, const qe_field *field, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    bool found = true;
    const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
    QE_EACH (const qe_nodes, group, qe_independent_groups(job, parts, node->free)) {
        const qe_node *part = qe_node_connective(job, QE_KIND_AND, group);
        const qe_ordering *order = qe_ordering_graded(job, part->free);
        const qe_basis *space = qe_basis_new(job, field, order, qe_mpolys_new(job));
        found = qe_satisfiable_on(job, qe_basis_untraced(job, space), part);
        if (!found)
            break;
    }
    qe_scope_close(job, scope);
    return found;
}
