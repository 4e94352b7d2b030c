/* Takes steps until no unknown is left, but only at a generic point of a variety of parameters.
 *
 * A case that needs a new equation in the parameters is not followed. Its equations become a locus,
 * over which the caller starts again. And once one case holds at the generic point, the others are
 * needed only on the loci where that one may fail, so they are not followed either. */
#include "closed/seidenberg/generic.h"

#include "base/sort.h"
#include "closed/eliminant/project.h"
#include "closed/seidenberg/exceptions.h"
#include "closed/seidenberg/pivot.h"
#include "formula/groups.h"
#include "formula/rewrite.h"
#include "ideal/generic_truth.h"
#include "ideal/pieces.h"
#include "runtime/budget.h"

enum {
    LEAST_ALLOWANCE = 5000000, /* for cutting a case's exceptions, beside the work of the case */
    /* Factors keep later resultants small. A lone equation has none, so it is factored only if it
     * has fewer terms than this. */
    SHORT_EQUATION = 500,
};

typedef struct {
    const qe_vars *unknowns; /* as written */
    const qe_vars *set;      /* the same, as a set */
    const qe_basis *variety;
    const qe_basis *ambient; /* its basis in an order that has the unknowns too */
    const qe_var *focus;     /* the unknown of the last step, or NULL */
} search;

static const qe_generic_image *project(qe_job *job, const search *s, const qe_node *node);

static bool is_bound(const search *s, const qe_node *node)
{
    return qe_vars_meet(node->free, s->set);
}

static const qe_generic_image *false_outside(qe_job *job, const qe_mpolys *locus)
{
    return qe_generic_image_new(job, qe_node_truth(job, false), qe_mpolys_list_of(job, locus));
}

static const qe_generic_image *joined(qe_job *job, qe_kind kind, const qe_generic_image *a,
                                      const qe_generic_image *b)
{
    return qe_generic_image_new(
        job, qe_junction(job, kind, qe_nodes_pair(job, a->condition, b->condition)),
        qe_mpolys_list_join(job, a->loci, b->loci));
}

/* For `rest` and any one of the options. */
static const qe_generic_image *project_cases(qe_job *job, const search *s, const qe_nodes *options,
                                             const qe_node *rest)
{
    const qe_generic_image *all = qe_exact_image(job, qe_node_truth(job, false));
    QE_EACH (const qe_node, option, options) {
        uint64_t start = job->work;
        const qe_generic_image *image = project(job, s, qe_and(job, rest, option));
        const qe_generic_image *nearly_all =
            qe_true_with_exceptions(job, s->variety, image, LEAST_ALLOWANCE + job->work - start);
        if (nearly_all != NULL)
            return nearly_all;
        all = joined(job, QE_KIND_OR, all, image);
    }
    return all;
}

static const qe_generic_image *take_step(qe_job *job, search s, const qe_system *system,
                                         const qe_pivot *pivot)
{
    s.focus = pivot->unknown;
    const qe_node *rest = qe_untouched_part(job, system, pivot);
    const qe_node *condition = qe_restrict_to(job, s.ambient, qe_pivot_condition(job, pivot));
    if (qe_node_is_false(condition))
        return project(job, &s, qe_and(job, rest, qe_degenerate_case(job, pivot)));
    const qe_node *regular = qe_regular_case(job, pivot);
    if (is_bound(&s, condition))
        return project_cases(
            job, &s,
            qe_nodes_pair(job, qe_and(job, condition, regular), qe_degenerate_case(job, pivot)),
            rest);
    const qe_generic_image *image = project(job, &s, qe_and(job, rest, regular));
    if (qe_node_is_true(condition))
        return image;
    return joined(job, QE_KIND_OR, image, false_outside(job, qe_mpolys_of(job, condition->poly)));
}

static const void *find_eliminant(qe_job *job, const void *system)
{
    return qe_project_by_eliminant(job, system);
}

/* All the unknowns at once. NULL if there is no eliminant, or if it leaves the whole variety open.
 */
static const qe_generic_image *by_eliminant(qe_job *job, const search *s, const qe_system *system)
{
    if (!qe_may_have_eliminant(job, system))
        return NULL;
    const qe_generic_image *image = qe_unless_too_large(job, find_eliminant, system);
    if (image == NULL)
        return NULL;
    QE_EACH (const qe_mpolys, locus, image->loci)
        if (qe_basis_contains_all(job, s->variety, locus))
            return NULL;
    return qe_generic_image_new(job, qe_restrict_to(job, s->variety, image->condition),
                                image->loci);
}

static const qe_generic_image *project_system(qe_job *job, const search *s, const qe_node *node)
{
    const qe_nodes *atoms = qe_node_parts(job, node, QE_KIND_AND);
    qe_vars *unknowns = qe_vars_new(job);
    QE_EACH (const qe_var, var, s->unknowns)
        if (qe_vars_contain(node->free, var))
            qe_vars_push(job, unknowns, var);
    qe_system system = {s->variety->field,
                        unknowns,
                        qe_atom_polys(job, atoms, QE_RELATION_EQ),
                        qe_atom_polys(job, atoms, QE_RELATION_NE),
                        NULL,
                        NULL};
    qe_pivot pivot = qe_choose_pivot(job, &system, s->focus);
    bool is_stuck = pivot.kind == QE_PIVOT_EUCLIDEAN && pivot.unknown != s->focus;
    const qe_generic_image *image = is_stuck ? by_eliminant(job, s, &system) : NULL;
    return image != NULL ? image : take_step(job, *s, &system, &pivot);
}

/* Inequations come first, since they most often hold, and then the smaller cases. */
static int likelier_first(const void *a, const void *b)
{
    int order = QE_COMPARE(qe_node_is_atom(b, QE_RELATION_NE), qe_node_is_atom(a, QE_RELATION_NE));
    return order != 0 ? order : QE_COMPARE(((const qe_node *)a)->size, ((const qe_node *)b)->size);
}

/* For conjuncts that the unknowns connect. */
static const qe_generic_image *project_group(qe_job *job, const search *s, const qe_nodes *parts)
{
    for (size_t i = 0; i < parts->length; i++)
        if (parts->items[i]->kind == QE_KIND_OR)
            return project_cases(job, s,
                                 qe_nodes_sorted(job, parts->items[i]->operands, likelier_first),
                                 qe_junction(job, QE_KIND_AND, qe_nodes_without(job, parts, i)));
    const qe_node *node = qe_node_connective(job, QE_KIND_AND, parts), *factored = node;
    if (node->size < SHORT_EQUATION || qe_atom_polys(job, parts, QE_RELATION_EQ)->length > 1)
        factored = qe_factor_atoms(job, node);
    return factored != node ? project(job, s, factored) : project_system(job, s, node);
}

static const qe_generic_image *project_conjunction(qe_job *job, const search *s,
                                                   const qe_node *node)
{
    qe_nodes *bound = qe_nodes_new(job), *unbound = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        qe_nodes_push(job, is_bound(s, part) ? bound : unbound, part);
    const qe_mpolys *equations = qe_atom_polys(job, unbound, QE_RELATION_EQ);
    if (equations->length > 0)
        return false_outside(job, equations);
    const qe_generic_image *all = qe_exact_image(job, qe_junction(job, QE_KIND_AND, unbound));
    QE_EACH (const qe_nodes, group, qe_independent_groups(job, bound, s->set)) {
        const qe_generic_image *image = project_group(job, s, group);
        if (qe_node_is_false(image->condition))
            return image;
        all = joined(job, QE_KIND_AND, all, image);
    }
    return all;
}

/* A polynomial gives way to its remainder on the variety, unless that is longer. */
static const qe_node *reduced_atom(qe_job *job, const qe_node *atom, const void *ambient)
{
    const qe_mpoly *rest =
        qe_basis_remainder(job, ambient, atom->poly, qe_mpoly_length(atom->poly));
    return rest != NULL ? qe_literal(job, rest, atom->relation) : atom;
}

static const qe_generic_image *project(qe_job *job, const search *s, const qe_node *node)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    if (s->ambient->length > 0)
        node = qe_rewrite(job, node, NULL, reduced_atom, s->ambient);
    return qe_scope_keep(job, scope,
                         is_bound(s, node) ? project_conjunction(job, s, node)
                                           : qe_exact_image(job, node));
}

const qe_generic_image *qe_project_generically(qe_job *job, const qe_system *system)
{
    const qe_basis *variety = qe_assumed_variety(job, system);
    if (qe_basis_is_unit(variety))
        return qe_exact_image(job, qe_node_truth(job, false));
    const qe_ordering *order =
        qe_ordering_new(job, qe_vars_list_pair(job, system->bound, variety->order->vars));
    search s = {system->bound, qe_vars_set(job, system->bound), variety,
                qe_basis_new(job, system->field, order, qe_basis_members(job, variety)), NULL};
    return project(job, &s, qe_conjunction(job, system->equations, system->inequations));
}
