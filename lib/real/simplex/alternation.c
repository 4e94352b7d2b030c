/* Quantifiers by approximations from models, with no normal form.
 *
 * A formula is a tree of existential blocks. In a block's body, a Boolean proxy stands for each
 * universal subformula, whose negation is a block below it. Given values of its free variables, a
 * block finds its truth there, and a polyhedron around them on which that truth stays the same:
 * Bonacina, Graham-Lengrand and Vauthier, "QSMA: a new algorithm for quantified satisfiability
 * modulo theory and assignment".
 *
 * The top block's free variables get no values. It projects one model's polyhedron exactly,
 * excludes that, and repeats: Monniaux, "Quantifier elimination by lazy model enumeration". */
#include "formula/rewrite.h"
#include "linear/polyhedra/polyhedra.h"
#include "linear/solver.h"
#include "real/simplex/simplex.h"

typedef struct block {
    const qe_node *body;
    union block_list *below; /* for each proxy */
    qe_linear_solver *solver;
    qe_range own;         /* its variables, and then its proxies */
    uint32_t first_proxy; /* a proxy holds if it is positive */
} block;

QE_DEFINE_LIST(block_list, block);

typedef struct {
    qe_coordinates *space;
    qe_map *blocks; /* for each universal subformula */
    qe_rationals *point;
} game;

/* ---- The tree ---- */

typedef struct {
    qe_vars *vars, *proxies;
    qe_nodes *universals;
    qe_map *done;
} gathering;

static const qe_node *gather(qe_job *job, const gathering *g, const qe_node *node);

static const qe_node *gather_anew(qe_job *job, const gathering *g, const qe_node *node)
{
    if (node->kind == QE_KIND_EXISTS)
        return gather(job, g, qe_open_quantifier(job, job->field, g->vars, node));
    if (node->kind == QE_KIND_FORALL) {
        qe_vars_push(job, g->proxies, qe_var_fresh(job));
        qe_nodes_push(job, g->universals, node);
        return qe_literal(job, qe_mpoly_var(job, job->field, qe_vars_last(g->proxies)),
                          QE_RELATION_GT);
    }
    qe_nodes *operands = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, node->operands)
        qe_nodes_push(job, operands, gather(job, g, operand));
    return qe_junction(job, node->kind, operands);
}

/* The body of a block. Existential quantifiers inside it join the block. */
static const qe_node *gather(qe_job *job, const gathering *g, const qe_node *node)
{
    qe_descend(job);
    const qe_node *body = node->has_quantifier ? qe_map_get(job, g->done, node, node->hash) : node;
    if (body == NULL) {
        body = gather_anew(job, g, node);
        qe_map_put(job, g->done, node, node->hash, body);
    }
    return body;
}

static block *block_new(qe_job *job, const game *g, const qe_node *node, bool is_top)
{
    qe_descend(job);
    block *b = QE_RECORD(job, block, 3);
    qe_scope scope = qe_scope_open(job);
    gathering found = {qe_vars_new(job), qe_vars_new(job), qe_nodes_new(job),
                       qe_map_new(job, qe_node_equal)};
    b->body = qe_retain(gather(job, &found, node));
    b->below = qe_retain(block_list_new(job));
    b->own = qe_add_coordinates(job, g->space, qe_vars_join(job, found.vars, found.proxies));
    b->first_proxy = b->own.first + (uint32_t)found.vars->length;
    b->solver =
        qe_retain(qe_linear_solver_new(job, g->space, is_top ? QE_ALL_COORDINATES : b->own));
    qe_linear_assert(job, b->solver, b->body);
    QE_EACH (const qe_node, universal, found.universals) {
        block *child = qe_map_get(job, g->blocks, universal, universal->hash);
        if (child == NULL) {
            child = block_new(job, g, qe_not(job, universal), false);
            qe_map_put(job, g->blocks, universal, universal->hash, child);
        }
        block_list_push(job, b->below, child);
    }
    qe_scope_close(job, scope);
    return b;
}

/* ---- The search ---- */

static const qe_constraints *region(qe_job *job, const game *g, const block *b, bool *holds);

/* The block for the proxy that a constraint asserts, or NULL. */
static const block *block_behind(const block *b, const qe_constraint *c)
{
    uint32_t x = c->summands[0].coordinate;
    return x >= b->first_proxy && x < b->own.end ? b->below->items[x - b->first_proxy] : NULL;
}

/* A polyhedron around the solver's model on which the body holds, with the proxies' true meanings.
 * If the model relies on a proxy that is false, the solver learns where, and the result is NULL. */
static const qe_constraints *confirmed(qe_job *job, const game *g, const block *b)
{
    qe_constraints *polyhedron = qe_constraints_new(job);
    qe_linear_read_model(job, b->solver, g->point);
    QE_EACH (const qe_constraint, c, qe_linear_implicant(job, b->solver, b->body)) {
        const block *child = block_behind(b, c);
        bool has_counterexample = false;
        const qe_constraints *around =
            child != NULL ? region(job, g, child, &has_counterexample) : qe_constraints_of(job, c);
        if (has_counterexample) {
            qe_linear_exclude(job, b->solver, qe_constraints_with(job, around, c));
            return NULL;
        }
        qe_constraints_append(job, polyhedron, around);
    }
    return polyhedron;
}

/* The same for some model that can be confirmed, or NULL if there is none. */
static const qe_constraints *next_polyhedron(qe_job *job, const game *g, const block *b)
{
    qe_scope scope = qe_scope_open(job);
    for (; qe_linear_solve(job, b->solver, NULL, g->point); qe_scope_close(job, scope)) {
        const qe_constraints *polyhedron = confirmed(job, g, b);
        if (polyhedron != NULL)
            return polyhedron;
    }
    return NULL;
}

/* A block's truth at the point, and a polyhedron around that on which it is the same. */
static const qe_constraints *region(qe_job *job, const game *g, const block *b, bool *holds)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    const qe_constraints *polyhedron = next_polyhedron(job, g, b);
    *holds = polyhedron != NULL;
    return qe_scope_keep(job, scope,
                         *holds ? qe_project_around(job, polyhedron, b->own, g->point)
                                : qe_linear_obstruction(job, b->solver));
}

static const qe_node *enumerate(qe_job *job, const game *g, const block *top)
{
    qe_nodes *cases = qe_nodes_new(job);
    qe_scope scope = qe_scope_open(job);
    for (const qe_constraints *polyhedron = NULL;
         (polyhedron = next_polyhedron(job, g, top)) != NULL; qe_scope_close(job, scope)) {
        qe_count(job, QE_COUNT_CASES);
        const qe_constraints *shadow = qe_project_polyhedron(job, polyhedron, top->own);
        qe_nodes_push(job, cases, qe_polyhedron_formula(job, g->space, shadow));
        qe_linear_exclude(job, top->solver, shadow);
    }
    return qe_junction(job, QE_KIND_OR, cases);
}

const qe_node *qe_eliminate_by_models(qe_job *job, const qe_node *node)
{
    if (node->kind == QE_KIND_FORALL)
        return qe_not(job, qe_eliminate_by_models(job, qe_not(job, node)));
    qe_scope scope = qe_scope_open(job);
    game g = {qe_coordinates_new(job), qe_map_new(job, qe_node_equal), NULL};
    const block *top = block_new(job, &g, node, true);
    g.point = qe_rationals_new(job, g.space->monomials->length);
    return qe_scope_keep(job, scope,
                         node->free->length > 0
                             ? enumerate(job, &g, top)
                             : qe_node_truth(job, next_polyhedron(job, &g, top) != NULL));
}
