/* Ierardi, "Quantifier Elimination in the Theory of an Algebraically-closed Field", section 4.2.
 *
 * The paper makes a system square by generic choices, whose constants would stay in the answer. So
 * here the elimination is applied only to blocks of unknowns that need no choice: to all of them,
 * if some of the equations always have finitely many solutions, and otherwise to one at a time. */
#include "closed/direct.h"
#include "closed/eliminant/module.h"
#include "closed/ierardi/decide.h"
#include "closed/ierardi/figure.h"
#include "closed/method.h"
#include "closed/seidenberg/pivot.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "resultant/macaulay.h"

/* The most rows of a Macaulay matrix in several unknowns. Beyond that, one at a time is quicker.
 * But a sentence with no easy unknown gains little from that, so it may have many more. */
enum { MOST_SYMBOLIC_ROWS = 21, MOST_NUMERIC_ROWS = 400, MOST_DENSE_ROWS = 10000 };

/* A bound on the rows for the whole system: the test form has the degree of all the inequations. */
static double rows_for(qe_job *job, const qe_system *system)
{
    qe_section section = qe_section_of(job, system);
    double degree = 1 + (double)qe_mpoly_degree_among(job, section.nonzero, system->bound);
    for (size_t i = 0; i < section.equations->length && i <= system->bound->length; i++)
        degree +=
            (double)qe_mpoly_degree_among(job, section.equations->items[i], system->bound) - 1;
    return qe_monomial_count(degree, system->bound->length);
}

/* Whether as many equations as unknowns have no solution at infinity, whatever the parameters are.
 */
static bool is_always_finite(qe_job *job, const qe_mpolys *square, const qe_vars *unknowns)
{
    qe_mpolys *tops = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, square)
        qe_mpolys_push(job, tops, qe_top_form(job, f, unknowns));
    qe_forms forms = qe_dehomogenised(job, unknowns, tops);
    return !qe_mpoly_is_zero(qe_forms_resultant(job, &forms));
}

/* NULL unless the first equations with constant top forms make such a square system. */
static const qe_node *all_at_once(qe_job *job, const qe_system *system)
{
    const qe_mpolys *monic = qe_monic_equations(job, system->equations, system->bound);
    if (monic->length < system->bound->length)
        return NULL;
    qe_mpolys *square = qe_mpolys_slice(job, monic, 0, system->bound->length),
              *rest = qe_mpolys_new(job);
    if (!is_always_finite(job, square, system->bound))
        return NULL;
    QE_EACH (const qe_mpoly, f, system->equations)
        if (!qe_mpolys_contain(square, f))
            qe_mpolys_push(job, rest, f);
    return qe_figure_one(job,
                         &(qe_squared){system->bound, square, rest,
                                       qe_mpoly_product(job, system->field, system->inequations)},
                         true);
}

/* In one unknown, an equation has finitely many solutions unless all its coefficients vanish. There
 * the next equation takes its place. */
static const qe_node *in_one_unknown(qe_job *job, const qe_field *field, const qe_pivot *p)
{
    const qe_vars *unknown = qe_vars_of(job, p->unknown);
    const qe_mpoly *nonzero = qe_mpoly_product(job, field, p->inequations);
    const qe_node *earlier_vanish = qe_node_truth(job, true), *answer = qe_node_truth(job, false);
    for (size_t i = 0; i < p->equations->length; i++) {
        const qe_mpoly *f = p->equations->items[i];
        qe_squared system = {unknown, qe_mpolys_of(job, f),
                             qe_mpolys_slice(job, p->equations, i + 1, p->equations->length),
                             nonzero};
        bool is_monic = qe_mpoly_is_constant(qe_mpoly_leading(job, f, p->unknown));
        answer =
            qe_or(job, answer, qe_and(job, earlier_vanish, qe_figure_one(job, &system, is_monic)));
        earlier_vanish = qe_and(
            job, earlier_vanish,
            qe_literals(job, QE_KIND_AND, qe_mpoly_coefficients(job, f, unknown), QE_RELATION_EQ));
        if (qe_node_is_false(earlier_vanish))
            return answer;
    }
    return qe_or(job, answer,
                 qe_and(job, earlier_vanish, qe_project_inequations(job, p->inequations, unknown)));
}

static bool is_decided_whole(qe_job *job, const qe_system *system, const qe_pivot *pivot,
                             double rows)
{
    const qe_vars *vars =
        qe_mpolys_vars(job, qe_mpolys_join(job, system->equations, system->inequations));
    if (!qe_vars_include(qe_vars_set(job, system->bound), vars))
        return false;
    if (pivot->kind == QE_PIVOT_EUCLIDEAN)
        return rows <= MOST_DENSE_ROWS;
    return rows <= (job->session->certify ? MOST_SYMBOLIC_ROWS : MOST_NUMERIC_ROWS);
}

static const qe_node *project(qe_job *job, const qe_system *system)
{
    qe_pivot pivot = qe_choose_pivot(job, system, NULL);
    double rows = system->bound->length > 1 ? rows_for(job, system) : 0;
    if (is_decided_whole(job, system, &pivot, rows))
        return qe_node_truth(job, qe_ierardi_solvable(job, system));
    const qe_node *answer =
        system->bound->length > 1 && rows <= MOST_SYMBOLIC_ROWS ? all_at_once(job, system) : NULL;
    if (answer != NULL)
        return answer;
    return qe_and(job, qe_untouched_part(job, system, &pivot),
                  in_one_unknown(job, system->field, &pivot));
}

const qe_closed_method qe_ierardi_method = {.project = project,
                                            .avoids_bases = true,
                                            .dimension = qe_ierardi_dimension,
                                            .witness = qe_ierardi_witness};
