/* Decides a linear formula, and eliminates one block from it. */
#include "real/simplex/simplex.h"

#include "algebraic/primitive.h"
#include "linear/polyhedra/polyhedra.h"
#include "linear/solver.h"

/* A variable that only convex conjuncts have may be eliminated before the search. */
const qe_real_list *qe_linear_model(qe_job *job, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    qe_nodes *convex = qe_nodes_new(job), *others = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        qe_nodes_push(job, qe_is_convex_atom(part) ? convex : others, part);
    const qe_node *rest = qe_node_connective(job, QE_KIND_AND, others);
    qe_coordinates *space = qe_coordinates_new(job);
    qe_range loose = {qe_add_coordinates(job, space, rest->free).end, QE_NO_INDEX};
    qe_constraints *polyhedron = qe_constraints_new(job);
    QE_EACH (const qe_node, atom, convex)
        qe_constraints_push(job, polyhedron,
                            qe_constraint_of(job, space, atom->poly, qe_atom_signs(atom)));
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
    qe_real_list *point = qe_real_list_new(job);
    for (size_t i = 0; i < values->length; i++)
        qe_real_list_push(
            job, point,
            qe_real_rational(job, space->monomials->items[i]->vars->items[0], &values->at[i]));
    return qe_scope_keep(job, scope, point);
}

const qe_node *qe_eliminate_linear(qe_job *job, const qe_block *block)
{
    const qe_node *node =
        qe_junction(job, QE_KIND_AND, qe_nodes_with(job, block->assumed, block->node));
    return qe_eliminate_by_models(job, qe_quantify(job, QE_KIND_EXISTS, block->bound, node));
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
