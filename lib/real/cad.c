#include "real/cad.h"

#include "formula/rewrite.h"
#include "real/order.h"
#include "real/projection.h"
#include "real/search.h"

static const qe_list *parameters_of(qe_job *job, const qe_list *bound, const qe_node *node,
                                    const qe_node *assumed, size_t n)
{
    const qe_node *both = qe_node_connective(job, QE_KIND_AND, qe_list_pair(job, node, assumed));
    return qe_order_to_try(job, qe_vars_outside(job, both->free, qe_vars_set(job, bound)), both, n);
}

/* Collins and Hong's partial lifting: sectors first, and no further than the first true cell. */
static bool holds_above(qe_job *job, const void *data, const qe_list *point, qe_list *reasons)
{
    qe_descend(job);
    const qe_cell_problem *p = data;
    qe_stack stack = qe_cylinder_stack(job, p->cylinder, point);
    qe_truth truth = QE_FAILS;
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0; i < stack.places && truth != QE_HOLDS; i++, qe_scope_close(job, scope)) {
        size_t place = 2 * i % stack.places;
        qe_cylinder_enter(job, p->cylinder, point->length, &stack, place);
        truth = qe_cylinder_truth(job, p->cylinder, p->node);
        if (truth == QE_UNDECIDED)
            truth =
                holds_above(job, p, qe_list_with(job, point, qe_stack_sample(job, &stack, place)),
                            reasons)
                    ? QE_HOLDS
                    : QE_FAILS;
    }
    qe_cylinder_enter(job, p->cylinder, point->length, &stack, QE_NOT_FOUND);
    return truth == QE_HOLDS;
}

/* McCallum's equational constraint. If a conjunct is an equation in the last variable that is never
 * nullified, the others matter only on its roots, where resultants keep their signs. */
static void project_by_equation(qe_job *job, const qe_cylinder *c, const qe_node *node)
{
    size_t top = c->vars->length - 1;
    const qe_var *var = c->vars->items[top];
    const qe_list *equations =
        qe_atom_polys(job, qe_node_parts(job, node, QE_KIND_AND), QE_RELATION_EQ);
    QE_EACH (const qe_mpoly, p, qe_list_sorted(job, equations, qe_mpoly_compare)) {
        if (!qe_vars_contain(p->vars, var) ||
            (p->vars->length > 2 && !qe_is_never_nullified(job, p, var)))
            continue;
        qe_cylinder_add(job, c, qe_lead_and_discriminant(job, p, var));
        QE_EACH (const qe_factor, other, (const qe_list *)c->levels->items[top]) {
            qe_cylinder_add(job, c, qe_resultant_factors(job, p, other->poly, var));
            c->projected[top]++;
        }
        return;
    }
}

const qe_node *qe_cad_eliminate(qe_job *job, const qe_list *bound, const qe_node *node,
                                const qe_node *assumed)
{
    node = qe_split_products(job, node);
    assumed = qe_split_products(job, assumed);
    const qe_list *parameters = parameters_of(job, bound, node, assumed, 0);
    const qe_list *unknowns = qe_order_by_degrees(job, bound, node);
    qe_cylinder c = qe_cylinder_new(job, qe_list_join(job, parameters, unknowns));
    qe_cylinder_add(job, &c,
                    qe_list_join(job, qe_node_polys(job, node), qe_node_polys(job, assumed)));
    if (unknowns->length > 0)
        project_by_equation(job, &c, node);
    qe_cell_problem problem = {&c, parameters->length, node, assumed, holds_above, &problem};
    return qe_solution_formula(job, &problem);
}

static bool ask_search(qe_job *job, const void *search, const qe_list *point, qe_list *reasons)
{
    return qe_search_above(job, (qe_search *)search, point, reasons);
}

const qe_node *qe_cad_by_search(qe_job *job, const qe_list *bound, const qe_node *node,
                                const qe_node *assumed, size_t n)
{
    assumed = qe_split_products(job, assumed);
    const qe_list *parameters = parameters_of(job, bound, node, assumed, n);
    qe_search *search = qe_search_new(job, node, parameters, qe_order_to_try(job, bound, node, n));
    qe_cylinder c = qe_cylinder_new(job, parameters);
    qe_cylinder_add(job, &c, qe_node_polys(job, assumed));
    return qe_solution_formula(job, &(qe_cell_problem){&c, parameters->length,
                                                       qe_split_products(job, node), assumed,
                                                       ask_search, search});
}
