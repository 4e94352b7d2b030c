/* Grigor'ev, "The complexity of the decision problem for the first order theory of algebraically
 * closed fields", section 2.
 *
 * It takes one unknown at a time. The solutions are then finite unless every
 * equation vanishes, so Theorem 2 applies to the whole system, with no perturbation. Gauss's
 * algorithm splits the parameters into cases, each with its own u-resultant. A solution exists
 * where that has a positive degree in U0. */
#include "closed/direct.h"
#include "closed/grigoriev/rank.h"
#include "closed/method.h"
#include "closed/seidenberg/pivot.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/univariate.h"
#include "resultant/macaulay.h"

/* The numerical part of Lazard's matrix, transposed: a row for each multiple of an equation, and a
 * column for each power of x, the highest first. */
static const qe_pmatrix *numerical_part(qe_job *job, const qe_mpolys *equations, const qe_var *x)
{
    const qe_forms forms = qe_forms_of(job, qe_vars_of(job, x), equations);
    size_t degree = qe_lazard_degree(job, forms.degrees, equations->length, 1), rows = 0;
    for (size_t i = 0; i < equations->length; i++)
        rows += degree + 1 - forms.degrees[i];
    qe_pmatrix *m = qe_pmatrix_new(job, qe_forms_field(&forms), rows, degree + 1);
    for (size_t i = 0, row = 0; i < equations->length; i++) {
        const qe_mpolys *dense = qe_mpoly_dense(job, equations->items[i], x);
        for (size_t shift = 0; shift + forms.degrees[i] <= degree; shift++, row++)
            for (size_t k = 0; k < dense->length; k++)
                qe_pmatrix_set(m, row, degree - shift - k, dense->items[k]);
    }
    return m;
}

/* The last row of the echelon form is the polynomial of the least degree in the span. Its roots are
 * the affine solutions, so it is the u-resultant without the factors at infinity. */
static const qe_mpoly *affine_factors(qe_job *job, const qe_rank_case *c, const qe_var *x)
{
    qe_mpolys *ascending = qe_mpolys_new(job);
    for (size_t i = c->last_row->length; i-- > 0;)
        qe_mpolys_push(job, ascending, c->last_row->items[i]);
    return qe_mpoly_from_dense(job, c->minor->field, ascending, x);
}

/* The paper adds an unknown z with z*g = 1. Here z enters only the u-form, as U0*g + 1 = g*(U0 +
 * z). So the u-resultant has a factor with U0 for each root where g is not zero. */
static const qe_node *has_good_root(qe_job *job, const qe_mpoly *h, const qe_mpoly *g,
                                    const qe_var *x)
{
    if (!qe_vars_contain(h->vars, x) || qe_mpoly_is_constant(g))
        return qe_node_truth(job, qe_vars_contain(h->vars, x));
    const qe_var *u0 = qe_var_fresh(job);
    const qe_mpoly *rest =
        qe_mpoly_mul(job, qe_mpoly_var(job, g->field, u0), qe_pseudo_remainder(job, g, h, x));
    const qe_mpoly *form = qe_mpoly_add(job, rest, qe_mpoly_int(job, g->field, 1));
    const qe_mpolys *dense = qe_mpoly_dense(job, qe_mpoly_resultant(job, h, form, x), u0);
    return qe_literals(job, QE_KIND_OR, qe_mpolys_slice(job, dense, 1, dense->length),
                       QE_RELATION_NE);
}

static const qe_node *in_one_unknown(qe_job *job, const qe_field *field, const qe_pivot *p)
{
    const qe_node *anywhere =
        qe_project_inequations(job, p->inequations, qe_vars_of(job, p->unknown));
    if (p->equations->length == 0)
        return anywhere;
    const qe_mpoly *g = qe_mpoly_product(job, field, p->inequations);
    qe_nodes *cases = qe_nodes_new(job);
    QE_EACH (const qe_rank_case, c,
             qe_rank_cases_of(job, numerical_part(job, p->equations, p->unknown), SIZE_MAX)) {
        qe_scope scope = qe_scope_open(job);
        const qe_node *solvable =
            c->rank == 0 ? anywhere
                         : has_good_root(job, affine_factors(job, c, p->unknown), g, p->unknown);
        qe_nodes_push(job, cases, qe_and(job, c->condition, solvable));
        qe_scope_close(job, scope);
    }
    return qe_junction(job, QE_KIND_OR, cases);
}

/* For two equations alone the matrix is square, so one determinant can stand for all the cases. */
static const qe_node *without_cases(qe_job *job, const qe_field *field, const qe_pivot *p)
{
    if (p->equations->length != 2)
        return NULL;
    return qe_project_directly(job, &(qe_system){field, qe_vars_of(job, p->unknown), p->equations,
                                                 p->inequations, NULL, NULL});
}

static const qe_node *project(qe_job *job, const qe_system *system)
{
    qe_pivot pivot = qe_choose_pivot(job, system, NULL);
    const qe_node *answer = without_cases(job, system->field, &pivot);
    return qe_and(job, qe_untouched_part(job, system, &pivot),
                  answer != NULL ? answer : in_one_unknown(job, system->field, &pivot));
}

const qe_closed_method qe_grigoriev_method = {.project = project,
                                              .splits_into_cells = true,
                                              .dimension = qe_system_dimension,
                                              .witness = qe_system_witness};
