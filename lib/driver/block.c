/* Shrinks one existential block to conjunctions that a method can project. The quantifiers are
 * pushed inward, linear equations are solved, and independent parts are split. Only then is one
 * disjunction opened, so no disjunctive normal form is ever built. */
#include "driver/block.h"

#include <inttypes.h>

#include "base/sort.h"
#include "closed/heintz/cells.h"
#include "driver/driver.h"
#include "formula/groups.h"
#include "formula/rewrite.h"
#include "linear/coordinates.h"
#include "runtime/cache.h"
#include "simplify/closed.h"

/* The work allowed for a try at discarding a case, or at shortening a partial answer. Either only
 * saves time, so it must stay cheap. */
enum { PRUNING_ALLOWANCE = 2000000 };

/* How far substitutions may enlarge a block. Beyond that its equations are kept, since the end of a
 * chain of substitutions can be exponentially larger than the system. */
enum { GROWTH_FACTOR = 3, GROWTH_TERMS = 100 };

typedef struct {
    const qe_method_entry *method;
    const qe_vars *bound; /* a set */
    const size_t *ranks;  /* of each member of the set, as written */
    uintptr_t topic;      /* of its cached answers */
    uint64_t largest_size;
    const qe_nodes
        *known; /* over RR: atoms without bound variables, outside which no answer matters */
} block;

static const qe_node *eliminate(qe_job *job, const block *b, const qe_node *node);

static bool is_bound(const block *b, const qe_node *node)
{
    return qe_vars_meet(node->free, b->bound);
}

/* Those atoms that speak only of some variables. */
static qe_nodes *atoms_within(qe_job *job, const qe_nodes *nodes, const qe_vars *vars)
{
    qe_nodes *atoms = qe_nodes_new(job);
    qe_spend(job, 10 * nodes->length);
    QE_EACH (const qe_node, node, nodes)
        if (node->kind == QE_KIND_ATOM && qe_vars_include(vars, node->free))
            qe_nodes_push(job, atoms, node);
    return atoms;
}

static const qe_node *eliminate_under(qe_job *job, const block *b, const qe_node *node,
                                      const qe_nodes *known)
{
    block inner = *b;
    inner.known = known;
    return eliminate(job, &inner, node);
}

static int written_first(const void *ranks, uint32_t a, uint32_t b)
{
    return QE_COMPARE(((const size_t *)ranks)[a], ((const size_t *)ranks)[b]);
}

/* Those of the block's variables that occur in a formula, in the order in which they were written.
 * This takes time in proportion to the formula, since the block may be far larger. */
static const qe_vars *bound_in(qe_job *job, const block *b, const qe_node *node)
{
    const qe_vars *set = qe_vars_within(job, node->free, b->bound);
    size_t *ranks = QE_NEW_ARRAY(job, size_t, set->length);
    for (size_t i = 0; i < set->length; i++)
        ranks[i] = b->ranks[qe_vars_find(b->bound, set->items[i])];
    const uint32_t *order = qe_sorted_indices(job, set->length, written_first, ranks);
    qe_vars *vars = qe_vars_new(job);
    while (vars->length < set->length)
        qe_vars_push(job, vars, set->items[order[vars->length]]);
    return vars;
}

static qe_step begin_method(qe_job *job, const block *b, const qe_node *node)
{
    qe_count(job, QE_COUNT_PROJECTIONS);
    return qe_begin_sized_step(job, b->method->name, "%zu variables, %" PRIu64 " terms",
                               node->free->length, node->size);
}

static const qe_node *project(qe_job *job, const block *b, const qe_node *node,
                              const qe_nodes *assumed)
{
    const qe_nodes *atoms = qe_node_parts(job, node, QE_KIND_AND);
    qe_system system = {job->field,
                        bound_in(job, b, node),
                        qe_atom_polys(job, atoms, QE_RELATION_EQ),
                        qe_atom_polys(job, atoms, QE_RELATION_NE),
                        qe_atom_polys(job, assumed, QE_RELATION_EQ),
                        qe_atom_polys(job, assumed, QE_RELATION_NE)};
    uint64_t work_before = job->work;
    qe_step outer = begin_method(job, b, node);
    const qe_node *answer = b->method->closed->project(job, &system);
    qe_end_step(job, outer);
    QE_ASSERT(!answer->has_quantifier);
    if (!is_bound(b, answer))
        return answer;
    return eliminate(job, b,
                     qe_simplify(job, answer, NULL, PRUNING_ALLOWANCE + job->work - work_before));
}

typedef struct {
    const qe_method_entry *method;
    qe_nodes *atoms;
} conjunction;

static const void *refute(qe_job *job, const void *argument)
{
    const conjunction *c = argument;
    return qe_is_consistent(job, c->atoms, c->method) ? NULL : c->atoms;
}

/* Whether a little work shows that the atoms among some conjuncts contradict one another. */
static bool is_dead_end(qe_job *job, const block *b, const qe_nodes *parts)
{
    conjunction c = {b->method, qe_nodes_new(job)};
    QE_EACH (const qe_node, part, parts)
        if (part->kind == QE_KIND_ATOM)
            qe_nodes_push(job, c.atoms, part);
    return c.atoms->length > 1 && qe_attempt(job, PRUNING_ALLOWANCE, refute, &c) != NULL;
}

/* The disjuncts, smallest first. Those without a bound variable are joined into one case. */
static const qe_nodes *cases_of(qe_job *job, const block *b, const qe_node *disjunction)
{
    qe_nodes *cases = qe_nodes_new(job), *unbound = qe_nodes_new(job);
    QE_EACH (const qe_node, option, qe_nodes_sorted(job, disjunction->operands, qe_node_compare))
        qe_nodes_push(job, is_bound(b, option) ? cases : unbound, option);
    if (unbound->length == 0)
        return cases;
    return qe_nodes_join(job, qe_nodes_of(job, qe_junction(job, QE_KIND_OR, unbound)), cases);
}

typedef struct {
    const block *block;
    const qe_nodes *options;
    qe_nodes *facts;
    size_t *fact_counts; /* how many of those each option may assume */
} branching;

static const void *eliminate_branch(qe_job *job, const void *argument, size_t index)
{
    const branching *br = argument;
    qe_nodes *parts = qe_nodes_slice(job, br->facts, 0, br->fact_counts[index]);
    qe_nodes_push(job, parts, br->options->items[index]);
    return eliminate(job, br->block, qe_junction(job, QE_KIND_AND, parts));
}

/* Eliminates from `others and option` for each option of a disjunction. Once the case f != 0 is
 * covered, later cases may assume f = 0, which makes them easier. */
static const qe_node *split_cases(qe_job *job, const block *b, const qe_node *disjunction,
                                  const qe_nodes *others)
{
    const qe_nodes *options = cases_of(job, b, disjunction);
    branching br = {b, options, qe_nodes_copy(job, others),
                    QE_NEW_ARRAY(job, size_t, options->length)};
    for (size_t i = 0; i < options->length; i++) {
        br.fact_counts[i] = br.facts->length;
        if (others->length > 0 && qe_node_is_atom(options->items[i], QE_RELATION_NE))
            qe_nodes_push(job, br.facts, qe_not(job, options->items[i]));
    }
    return qe_join_answers(job, QE_KIND_OR, options->length, eliminate_branch, &br);
}

static size_t shortest_disjunction(const qe_nodes *parts)
{
    size_t best = QE_NOT_FOUND, fewest = SIZE_MAX;
    for (size_t i = 0; i < parts->length; i++) {
        const qe_node *part = parts->items[i];
        if (part->kind == QE_KIND_OR && part->operands->length < fewest) {
            best = i;
            fewest = part->operands->length;
        }
    }
    return best;
}

/* A closed field's methods take conjunctions of atoms, so one disjunction must be opened first. */
static const qe_node *eliminate_closed(qe_job *job, const block *b, const qe_node *node,
                                       const qe_nodes *assumed)
{
    const qe_closed_method *method = b->method->closed;
    const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
    size_t index = shortest_disjunction(parts);
    if (index == QE_NOT_FOUND)
        return project(job, b, node, assumed);
    const qe_node *answer = method->project_unsplit
                                ? method->project_unsplit(job, bound_in(job, b, node), parts)
                                : NULL;
    if (answer != NULL)
        return answer;
    if (method->splits_into_cells) {
        const qe_nodes_list *cells =
            qe_enumerate_cells(job, qe_node_polys(job, node), qe_is_consistent, b->method);
        return eliminate(job, b, qe_union_of_cells(job, cells, node, true));
    }
    const qe_nodes *others = qe_nodes_join(job, qe_nodes_without(job, parts, index), assumed);
    return is_dead_end(job, b, others) ? qe_node_truth(job, false)
                                       : split_cases(job, b, parts->items[index], others);
}

void qe_refuse_parameters(qe_job *job, const qe_method_entry *method)
{
    qe_fail(job, QE_ERROR_UNSUPPORTED,
            "the method %s decides only sentences that are existential or universal; for "
            "free variables or alternations use auto, vs, cad or bkr",
            method->name);
}

static const qe_node *eliminate_real(qe_job *job, const block *b, const qe_node *node,
                                     const qe_nodes *assumed)
{
    if (b->method->real->project == NULL)
        qe_refuse_parameters(job, b->method);
    qe_step outer = begin_method(job, b, node);
    const qe_node *answer =
        b->method->real->project(job, &(qe_block){bound_in(job, b, node), node, assumed});
    qe_end_step(job, outer);
    return eliminate_under(job, b, answer, assumed);
}

/* For conjuncts that the block's variables connect. The answer need be right only where the atoms
 * in `assumed` hold. */
static const qe_node *eliminate_connected(qe_job *job, const block *b, const qe_node *node,
                                          const qe_nodes *assumed)
{
    bool is_real = job->field->is_real;
    bool (*satisfiable)(qe_job *, const qe_node *) =
        is_real ? b->method->real->satisfiable : b->method->closed->satisfiable;
    if (satisfiable == NULL || !qe_vars_include(b->bound, node->free))
        return (is_real ? eliminate_real : eliminate_closed)(job, b, node, assumed);
    qe_step outer = begin_method(job, b, node);
    bool truth = satisfiable(job, node);
    qe_end_step(job, outer);
    return qe_node_truth(job, truth);
}

/* Solves linear equations while there are any; NULL if there are none. */
static const qe_node *solve_all_linear(qe_job *job, const block *b, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    const qe_node *solved = NULL;
    while ((node = qe_solve_linear(job, b->bound, node, b->largest_size)) != NULL)
        solved = qe_scope_keep(job, scope, node);
    return solved;
}

static const qe_node *eliminate_group(qe_job *job, const block *b, const qe_nodes *group,
                                      const qe_nodes *assumed)
{
    const qe_node *node = qe_node_connective(job, QE_KIND_AND, group);
    const qe_node *solved = solve_all_linear(job, b, node);
    const qe_node *factored = qe_factor_atoms(job, solved != NULL ? solved : node);
    if (factored == node)
        return eliminate_connected(job, b, node, assumed);
    if (job->field->is_real)
        return eliminate_under(job, b, factored, assumed);
    return eliminate(job, b, qe_junction(job, QE_KIND_AND, qe_nodes_with(job, assumed, factored)));
}

typedef struct {
    const block *block;
    const qe_nodes_list *groups;
    const qe_nodes *known;
} grouping;

static const void *eliminate_nth_group(qe_job *job, const void *argument, size_t index)
{
    const grouping *g = argument;
    const qe_nodes *group = g->groups->items[index];
    const qe_vars *vars = qe_node_connective(job, QE_KIND_AND, group)->free;
    return eliminate_group(job, g->block, group, atoms_within(job, g->known, vars));
}

static const qe_node *eliminate_conjunction(qe_job *job, const block *b, const qe_node *node)
{
    qe_nodes *bound_parts = qe_nodes_new(job), *unbound = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        qe_nodes_push(job, is_bound(b, part) ? bound_parts : unbound, part);
    const qe_vars *vars = qe_vars_within(job, node->free, b->bound);
    grouping g = {b, qe_independent_groups(job, bound_parts, vars),
                  qe_nodes_join(job, b->known, unbound)};
    const qe_node *answer =
        qe_join_answers(job, QE_KIND_AND, g.groups->length, eliminate_nth_group, &g);
    return qe_junction(job, QE_KIND_AND, qe_nodes_with(job, unbound, answer));
}

/* The simplex gains nothing from taking a linear sentence or a polyhedron apart. */
static bool suits_simplex(qe_job *job, const block *b, const qe_node *node)
{
    if (!job->field->is_real || !b->method->real->uses_simplex)
        return false;
    return (qe_is_convex(job, node) || qe_vars_include(b->bound, node->free)) &&
           qe_is_linear_in(job, node, b->bound);
}

/* Over RR, a case matters only where the atoms without bound variables beside it fail. */
static const qe_node *eliminate_disjunction(qe_job *job, const block *b, const qe_node *node)
{
    block inner = *b;
    qe_nodes *known = qe_nodes_copy(job, b->known);
    QE_EACH (const qe_node, option, node->operands)
        if (job->field->is_real && option->kind == QE_KIND_ATOM && !is_bound(b, option))
            qe_nodes_push(job, known, qe_not(job, option));
    inner.known = known;
    return split_cases(job, &inner, node, qe_nodes_new(job));
}

static const qe_node *eliminate_anew(qe_job *job, const void *b, const qe_node *node)
{
    if (suits_simplex(job, b, node))
        return eliminate_connected(job, b, node, qe_nodes_new(job));
    return node->kind == QE_KIND_OR ? eliminate_disjunction(job, b, node)
                                    : eliminate_conjunction(job, b, node);
}

static const qe_node *eliminate(qe_job *job, const block *b, const qe_node *node)
{
    if (!is_bound(b, node))
        return node;
    block inner = *b;
    inner.known = atoms_within(job, b->known, node->free);
    return qe_solve_once(job, b->topic, eliminate_anew, &inner, node, inner.known);
}

const qe_node *qe_eliminate_block_under(qe_job *job, const qe_method_entry *method,
                                        const qe_block *problem)
{
    const qe_vars *bound = problem->bound;
    const qe_node *node = problem->node;
    QE_ASSERT(!node->has_quantifier && qe_method_serves(method, job->field->is_real));
    qe_scope scope = qe_scope_open(job);
    const qe_vars *set = qe_vars_set(job, bound);
    size_t *ranks = QE_NEW_ARRAY(job, size_t, set->length);
    for (size_t i = 0; i < bound->length; i++)
        ranks[qe_vars_find(set, bound->items[i])] = i;
    block b = {method,
               set,
               ranks,
               qe_cache_open(job, QE_SHELF_FORMULAS),
               GROWTH_FACTOR * node->size + GROWTH_TERMS,
               problem->assumed};
    return qe_scope_keep(job, scope, eliminate(job, &b, node));
}

const qe_node *qe_eliminate_block(qe_job *job, const qe_method_entry *method, const qe_vars *bound,
                                  const qe_node *node)
{
    return qe_eliminate_block_under(job, method, &(qe_block){bound, node, qe_nodes_new(job)});
}
