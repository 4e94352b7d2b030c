/* Elimination by CAD: Collins and Hong, "Partial cylindrical algebraic decomposition for quantifier
 * elimination". */
#include "real/cad/cad.h"

#include "formula/rewrite.h"
#include "real/order.h"
#include "real/projection.h"
#include "runtime/schedule.h"

static const qe_vars *parameters_of(qe_job *job, const qe_vars *bound, const qe_node *node,
                                    const qe_node *assumed, size_t n)
{
    const qe_node *both = qe_node_connective(
        job, QE_KIND_AND, qe_nodes_with(job, qe_node_parts(job, assumed, QE_KIND_AND), node));
    const qe_vars *parameters = qe_vars_outside(job, both->free, qe_vars_set(job, bound));
    return n == 1 ? qe_order_by_occurrences(job, parameters, both)
                  : qe_order_to_try(job, parameters, both, n == 2 ? 1 : n);
}

typedef struct {
    const qe_cell_problem *problem;
    qe_lifting lifting;
} ascent;

static const void *holds_somewhere_over(qe_job *job, const void *argument, size_t index)
{
    const ascent *a = argument;
    const qe_lifting *l = &a->lifting;
    size_t place = 2 * index % l->stack.places; /* sectors first, as their samples are rational */
    const qe_cell *cell = qe_cell_at(job, l, place);
    qe_truth truth = qe_truth_on_cell(job, a->problem->cylinder, cell, a->problem->node);
    if (truth != QE_UNDECIDED)
        return qe_node_truth(job, truth == QE_HOLDS);
    const qe_real_list *point =
        qe_stack_point(job, &l->stack, l->point, place, qe_is_forked(job, argument));
    return qe_node_truth(job, qe_holds_above(job, a->problem, cell, point));
}

/* It stops at the first true cell. */
bool qe_holds_above(qe_job *job, const qe_cell_problem *problem, const qe_cell *cell,
                    const qe_real_list *point)
{
    qe_descend(job);
    ascent a = {problem, qe_cylinder_lift(job, problem->cylinder, cell, point)};
    qe_parts cases =
        qe_parts_of(job, a.lifting.stack.places, holds_somewhere_over, &a, qe_node_is_true);
    QE_EACH_RESULT (job, qe_node, truth, &cases)
        if (qe_node_is_true(truth))
            return true;
    return false;
}

/* McCallum's equational constraint. If a conjunct is an equation in the last variable that is never
 * nullified, the others matter only on its roots, where resultants keep their signs. */
static void project_by_equation(qe_job *job, const qe_cylinder *c, const qe_node *node)
{
    size_t top = c->vars->length - 1;
    const qe_var *var = c->vars->items[top];
    const qe_mpolys *equations =
        qe_atom_polys(job, qe_node_parts(job, node, QE_KIND_AND), QE_RELATION_EQ);
    QE_EACH (const qe_mpoly, p, qe_mpolys_sorted(job, equations, qe_mpoly_compare)) {
        if (!qe_vars_contain(p->vars, var) ||
            (p->vars->length > 2 && !qe_is_never_nullified(job, p, var)))
            continue;
        qe_cylinder_add(job, c, qe_lead_and_discriminant(job, p, var));
        QE_EACH (const qe_factor, other, c->levels->items[top]) {
            qe_cylinder_add(job, c, qe_resultant_factors(job, p, other->poly, var));
            c->projected[top]++;
        }
        return;
    }
}

const qe_node *qe_cad_eliminate(qe_job *job, const qe_block *b)
{
    const qe_node *node = qe_split_products(job, b->node);
    const qe_node *assumed = qe_split_products(job, qe_junction(job, QE_KIND_AND, b->assumed));
    const qe_vars *parameters = parameters_of(job, b->bound, node, assumed, 0);
    const qe_vars *unknowns = qe_order_by_degrees(job, b->bound, node);
    qe_cylinder c = qe_cylinder_new(job, qe_vars_join(job, parameters, unknowns));
    qe_cylinder_add(job, &c,
                    qe_mpolys_join(job, qe_node_polys(job, node), qe_node_polys(job, assumed)));
    if (unknowns->length > 0)
        project_by_equation(job, &c, node);
    qe_cell_problem problem = {&c, parameters->length, node, assumed, .nlsat = NULL};
    return qe_solution_formula(job, &problem);
}

const qe_cell_problem *qe_nlsat_cell_problem(qe_job *job, const qe_block *b, size_t n)
{
    const qe_node *assumed = qe_split_products(job, qe_junction(job, QE_KIND_AND, b->assumed));
    const qe_vars *parameters = parameters_of(job, b->bound, b->node, assumed, n);
    qe_nlsat *s =
        qe_nlsat_new(job, b->node, parameters, qe_order_to_try(job, b->bound, b->node, n));
    qe_cylinder *c = QE_NEW(job, qe_cylinder, NULL);
    *c = qe_cylinder_new(job, parameters);
    qe_cylinder_add(job, c, qe_node_polys(job, assumed));
    qe_cell_problem *problem = QE_NEW(job, qe_cell_problem, NULL);
    *problem = (qe_cell_problem){c, parameters->length, qe_split_products(job, b->node), assumed,
                                 .nlsat = s};
    return problem;
}

const qe_node *qe_cad_by_nlsat(qe_job *job, const qe_block *b, size_t n)
{
    return qe_solution_formula(job, qe_nlsat_cell_problem(job, b, n));
}

const qe_real_method qe_cad_method = {.project = qe_cad_eliminate};
