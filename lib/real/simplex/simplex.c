/* Decides a linear formula, and eliminates one block from it. */
#include "real/simplex/simplex.h"

#include "algebraic/primitive.h"
#include "linear/polyhedra/polyhedra.h"
#include "linear/products.h"

/* The values of the first coordinates, which are variables. */
static const qe_real_list *point_of(qe_job *job, const qe_coordinates *space,
                                    const qe_rationals *values, size_t count)
{
    qe_real_list *point = qe_real_list_new(job);
    for (size_t i = 0; i < count; i++)
        qe_real_list_push(
            job, point,
            qe_real_rational(job, space->monomials->items[i]->vars->items[0], &values->at[i]));
    return point;
}

static const qe_constraints *polyhedron_of(qe_job *job, qe_coordinates *space,
                                           const qe_nodes *atoms)
{
    qe_constraints *polyhedron = qe_constraints_new(job);
    QE_EACH (const qe_node, atom, atoms)
        qe_constraints_push(job, polyhedron,
                            qe_constraint_of(job, space, atom->poly, qe_atom_signs(atom)));
    return polyhedron;
}

/* A point of a polyhedron where a formula holds, or NULL. The formula lacks the `loose`
 * coordinates, so they may be eliminated before the search. */
static const qe_rationals *solution(qe_job *job, qe_coordinates *space,
                                    const qe_constraints *polyhedron, const qe_node *rest,
                                    qe_range loose)
{
    qe_scope scope = qe_scope_open(job);
    qe_reduction reduction = qe_eliminate_sparse(job, polyhedron, loose);
    qe_linear_solver *s = qe_linear_solver_new(job, space, QE_ALL_COORDINATES);
    QE_EACH (const qe_constraint, c, reduction.left)
        qe_linear_require(job, s, c);
    qe_linear_assert(job, s, rest);
    if (!qe_linear_solve(job, s, NULL, NULL))
        return qe_scope_keep(job, scope, NULL);
    qe_rationals *values = qe_rationals_new(job, space->monomials->length);
    qe_linear_read_model(job, s, values);
    qe_extend_point(job, &reduction, values);
    return qe_scope_keep(job, scope, values);
}

const qe_real_list *qe_linear_model(qe_job *job, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    qe_nodes *convex = qe_nodes_new(job), *others = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        qe_nodes_push(job, qe_is_convex_atom(part) ? convex : others, part);
    const qe_node *rest = qe_node_connective(job, QE_KIND_AND, others);
    qe_coordinates *space = qe_coordinates_new(job);
    qe_range loose = {qe_add_coordinates(job, space, rest->free).end, QE_NO_INDEX};
    const qe_rationals *values =
        solution(job, space, polyhedron_of(job, space, convex), rest, loose);
    return qe_scope_keep(job, scope,
                         values != NULL ? point_of(job, space, values, values->length) : NULL);
}

const qe_real_list *qe_linear_point(qe_job *job, const qe_linear_solver *s,
                                    const qe_coordinates *space, size_t count)
{
    qe_rationals *values = qe_rationals_new(job, space->monomials->length);
    qe_linear_read_model(job, s, values);
    return point_of(job, space, values, count);
}

bool qe_decide_by_linearising(qe_job *job, const qe_node *node, const qe_real_list **model)
{
    qe_scope scope = qe_scope_open(job);
    qe_coordinates *space = qe_coordinates_new(job);
    qe_add_coordinates(job, space, node->free);
    qe_linear_solver *s = qe_linear_solver_new(job, space, QE_ALL_COORDINATES);
    qe_linear_assert(job, s, node);
    qe_truth truth = qe_solve_with_products(job, s);
    *model = qe_scope_keep(
        job, scope, truth == QE_HOLDS ? qe_linear_point(job, s, space, node->free->length) : NULL);
    return truth != QE_UNDECIDED;
}

static const qe_node *shadow_of(qe_job *job, const qe_vars *bound, const qe_nodes *atoms)
{
    qe_coordinates *space = qe_coordinates_new(job);
    qe_range range = qe_add_coordinates(job, space, bound);
    const qe_constraints *polyhedron =
        qe_eliminate_sparse(job, polyhedron_of(job, space, atoms), range).left;
    if (solution(job, space, polyhedron, qe_node_truth(job, true), QE_ALL_COORDINATES) == NULL)
        return qe_node_truth(job, false);
    return qe_polyhedron_formula(job, space, qe_project_polyhedron(job, polyhedron, range));
}

const qe_node *qe_eliminate_linear(qe_job *job, const qe_block *block)
{
    qe_scope scope = qe_scope_open(job);
    const qe_node *node =
        qe_junction(job, QE_KIND_AND, qe_nodes_with(job, block->assumed, block->node));
    return qe_scope_keep(
        job, scope,
        qe_is_convex(job, node)
            ? shadow_of(job, block->bound, qe_node_parts(job, node, QE_KIND_AND))
            : qe_eliminate_by_models(job, qe_quantify(job, QE_KIND_EXISTS, block->bound, node)));
}

static void require_linear(qe_job *job, const qe_node *node, const qe_vars *bound)
{
    if (!qe_is_linear_in(job, node, qe_vars_set(job, bound)))
        qe_fail(job, QE_ERROR_UNSUPPORTED,
                "the method simplex needs bound variables that occur only linearly, with numbers "
                "for coefficients; use auto, vs or cad");
}

static const qe_node *project(qe_job *job, const qe_block *block)
{
    require_linear(job, block->node, block->bound);
    return qe_eliminate_linear(job, block);
}

static bool is_satisfiable(qe_job *job, const qe_node *node)
{
    require_linear(job, node, node->free);
    return qe_linear_model(job, node) != NULL;
}

static const qe_algebraic_list *find_model(qe_job *job, const qe_vars *vars, const qe_node *node)
{
    require_linear(job, node, node->free);
    const qe_real_list *model = qe_linear_model(job, node);
    return model != NULL ? qe_algebraic_list_of(job, qe_with_primitive_element(job, model, vars))
                         : qe_algebraic_list_new(job);
}

const qe_real_method qe_simplex_method = {
    .project = project, .satisfiable = is_satisfiable, .model = find_model, .uses_simplex = true};
