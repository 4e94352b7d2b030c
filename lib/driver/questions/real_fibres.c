/* Chooses how to find the intervals of solutions in one real unknown. */
#include "driver/questions/questions.h"
#include "formula/rewrite.h"
#include "real/cases.h"
#include "real/projection.h"
#include "simplify/real.h"

/* The irreducible factors that have the unknown. */
static qe_mpolys *factors_in(qe_job *job, const qe_mpolys *polys, const qe_var *x)
{
    qe_mpolys *found = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        if (qe_vars_contain(p->vars, x))
            QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, p))
                if (qe_vars_contain(factor->vars, x))
                    qe_mpolys_add_new(job, found, factor);
    return found;
}

static uint64_t degree_of(const qe_mpolys *polys, const qe_var *x)
{
    uint64_t degree = 0;
    QE_EACH (const qe_mpoly, p, polys)
        degree = FLINT_MAX(degree, qe_mpoly_degree_in(p, x));
    return degree;
}

/* Where an equation says anything, its roots are the only ends. */
static void add_fibres(qe_job *job, qe_case_list *cases, const qe_node *node, const qe_var *x)
{
    qe_descend(job);
    node = qe_tidy(job, node, NULL);
    if (!qe_vars_contain(node->free, x)) {
        qe_add_solutions(job, cases, node, qe_restrictions_new(job), QE_INFINITELY_MANY);
        return;
    }
    const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
    const qe_mpolys *ends = NULL;
    size_t best = QE_NOT_FOUND;
    for (size_t i = 0; i < parts->length; i++) {
        const qe_mpoly *equation =
            qe_vars_contain(parts->items[i]->free, x) ? qe_equation_of(job, parts->items[i]) : NULL;
        const qe_mpolys *own =
            equation != NULL ? factors_in(job, qe_mpolys_of(job, equation), x) : NULL;
        if (own != NULL && (ends == NULL || degree_of(own, x) < degree_of(ends, x))) {
            ends = own;
            best = i;
        }
    }
    if (ends != NULL) {
        const qe_node *says =
            qe_is_not_null(job, qe_equation_of(job, parts->items[best]), qe_vars_of(job, x));
        add_fibres(job, cases,
                   qe_and(job, qe_not(job, says),
                          qe_junction(job, QE_KIND_AND, qe_nodes_without(job, parts, best))),
                   x);
        node = qe_and(job, node, says);
    }
    ends = ends != NULL ? ends : factors_in(job, qe_node_polys(job, node), x);
    if (degree_of(ends, x) <= 2 && node->free->length > 1)
        qe_add_fibres_by_ends(job, cases, node, x, ends);
    else if (!qe_node_is_false(node))
        qe_add_fibres_by_cells(job, cases, node, x);
}

static bool is_open_ray(const qe_case *c, qe_relation relation)
{
    return c->restrictions->length == 1 && c->restrictions->items[0]->relation == relation;
}

/* The rays x < e and x > e under one condition are x != e. */
static void join_rays(qe_job *job, qe_case_list **cases)
{
    for (size_t i = 0; i < (*cases)->length; i++)
        for (size_t j = 0; j < (*cases)->length && is_open_ray((*cases)->items[i], QE_RELATION_LT);
             j++) {
            qe_case below = *(*cases)->items[i];
            const qe_case *above = (*cases)->items[j];
            const qe_restriction *r = below.restrictions->items[0];
            if (!is_open_ray(above, QE_RELATION_GT) ||
                !qe_expr_equal(r->right, above->restrictions->items[0]->right) ||
                !qe_node_equal(job, below.condition, above->condition))
                continue;
            below.restrictions = qe_restrictions_of(
                job, qe_bounded_by(job, r->unknown, QE_RELATION_NE, r->right, r->poly));
            QE_ASSIGN((*cases)->items[i], qe_case_new(job, below));
            *cases = qe_case_list_without(job, *cases, j);
            i -= j < i;
        }
}

qe_case_list *qe_real_fibres(qe_job *job, const qe_node *node, const qe_var *x)
{
    qe_scope scope = qe_scope_open(job);
    qe_case_list *cases = qe_case_list_new(job);
    add_fibres(job, cases, node, x);
    cases = qe_with_short_conditions(job, cases, qe_node_truth(job, true));
    join_rays(job, &cases);
    return qe_scope_keep(job, scope, cases);
}
