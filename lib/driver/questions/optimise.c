/* The numbers that some value of the objective reaches form a ray, and the optimum is its end. It
 * is attained just if the ray has that end. A linear programme's ray comes from the simplex. */
#include "algebraic/primitive.h"
#include "driver/driver.h"
#include "driver/questions/questions.h"
#include "formula/rewrite.h"
#include "ideal/closure.h"
#include "linear/coordinates.h"
#include "real/critical/critical.h"
#include "real/discriminant/discriminant.h"
#include "real/infinitesimal.h"
#include "real/model.h"
#include "runtime/schedule.h"
#include "syntax/meaning.h"

/* The optimum is not given up for a point that attains it. So the search for one has a limit. */
enum { POINT_ALLOWANCE = 2000000000, POINT_SHARE = 3, HEAD_START = 20000000 };

typedef struct {
    const qe_vars *unknowns;
    const qe_var *value;
    const qe_node *graph; /* the feasible points, with the objective's value */
    const qe_node *best;  /* says that the value is the optimum */
} problem;

/* ---- A point without parameters ---- */

static const void *by_search(qe_job *job, const void *argument)
{
    const problem *p = argument;
    const qe_real_list *model = qe_real_model(job, qe_and(job, p->graph, p->best));
    if (model == NULL)
        qe_unwind(job, QE_UNLUCKY);
    return qe_with_primitive_element(job, model, p->unknowns);
}

/* The optimum is a critical value, and its points are far easier to find on the critical locus. */
static const void *by_critical_points(qe_job *job, const void *argument)
{
    const problem *p = argument;
    qe_critical_loci critical;
    qe_block block = {p->unknowns, p->graph, qe_nodes_new(job)};
    if (!qe_find_critical_loci(job, &block, qe_vars_of(job, p->value), &critical) ||
        !critical.has_bounded_fibres)
        return NULL;
    QE_EACH (const qe_basis, locus, critical.loci) {
        const qe_node *node =
            qe_and(job, qe_basis_equations(job, locus), qe_and(job, p->graph, p->best));
        const qe_algebraic_list *points = qe_critical_points(job, locus->order->vars, node, false);
        if (points->length > 0)
            return points->items[0];
    }
    return NULL;
}

static const void *find_point(qe_job *job, const void *argument)
{
    const problem *p = argument;
    qe_race_plan plan = {{"searching for a point", by_search, p},
                         {"critical points", by_critical_points, p},
                         HEAD_START,
                         1};
    const qe_algebraic *found =
        qe_is_linear_formula(job, p->graph) ? by_search(job, p) : qe_race(job, &plan, NULL);
    const qe_restrictions *point = qe_coordinates_as_numbers(job, found, p->unknowns);
    return qe_case_list_of(job, qe_case_new(job, (qe_case){.condition = qe_node_truth(job, true),
                                                           .restrictions = point}));
}

/* ---- A point with parameters ---- */

/* A value in the interval that the restrictions on one unknown leave. */
static const qe_restriction *chosen_from(qe_job *job, const qe_var *x, const qe_restrictions *all)
{
    qe_exprs *ends = qe_exprs_new(job);
    slong step = 0;
    QE_EACH (const qe_restriction, r, all) {
        if (!qe_var_equal(r->unknown, x))
            continue;
        if ((qe_relation_signs(r->relation) & QE_ZERO) != 0)
            return qe_bounded_by(job, x, QE_RELATION_EQ, r->right, r->poly);
        qe_exprs_push(job, ends, r->right);
        step = r->relation == QE_RELATION_LT ? -1 : 1;
    }
    const qe_mpoly *offset = qe_mpoly_int(job, job->field, step);
    const qe_expr *value = ends->length == 0 ? qe_expr_poly(job, offset)
                           : ends->length == 1
                               ? qe_expr_plus(job, offset, ends->items[0])
                               : qe_expr_mean(job, ends->items[0], ends->items[1], job->field);
    return qe_bounded_by(job, x, QE_RELATION_EQ, value, offset);
}

/* Cases with disjoint conditions, each with one point. */
static const void *find_points(qe_job *job, const void *argument)
{
    const problem *p = argument;
    const qe_node *optimal =
        qe_eliminate_all(job, qe_quantify(job, QE_KIND_EXISTS, qe_vars_of(job, p->value),
                                          qe_and(job, p->graph, p->best)));
    qe_case_list *points = qe_case_list_new(job);
    const qe_node *left = qe_node_truth(job, true);
    QE_EACH (const qe_case, c, qe_split_solutions(job, optimal, p->unknowns, false)) {
        qe_restrictions *point = qe_restrictions_new(job);
        QE_EACH (const qe_var, x, p->unknowns)
            qe_restrictions_push(job, point, chosen_from(job, x, c->restrictions));
        qe_add_solutions(job, points, qe_and(job, left, c->condition), point, 1);
        left = qe_and(job, left, qe_not(job, c->condition));
    }
    return points;
}

/* ---- The optimum ---- */

static void add_attained(qe_job *job, qe_case_list *cases, problem p, const qe_case *end,
                         uint64_t allowance)
{
    bool has_parameters = qe_vars_outside(job, p.graph->free,
                                          qe_vars_set(job, qe_vars_with(job, p.unknowns, p.value)))
                              ->length > 0;
    if (has_parameters) {
        p.best = qe_and(job, p.best, end->condition);
    } else {
        const qe_restriction *r = end->restrictions->items[0];
        const qe_real_list *roots = qe_line_at(job, r->poly, p.value, qe_real_list_new(job))->roots;
        size_t k = 0;
        while (k + 1 < roots->length &&
               !qe_holds_at(job, p.best, qe_real_list_slice(job, roots, k, k + 1)))
            k++;
        p.best = qe_normal_form(job, qe_is_kth_root(job, r->poly, p.value, k + 1, p.value, NULL));
    }
    qe_case found = {end->condition, NULL, end->restrictions->items[0]->right, QE_CASE_ATTAINED, 0};
    const qe_case_list *points =
        qe_attempt(job, allowance, has_parameters ? find_points : find_point, &p);
    if (points == NULL)
        qe_case_list_push(job, cases, qe_case_new(job, found));
    for (size_t i = 0; points != NULL && i < points->length; i++) {
        found.condition = qe_and(job, end->condition, points->items[i]->condition);
        found.restrictions = points->items[i]->restrictions;
        qe_case_list_push(job, cases, qe_case_new(job, found));
    }
}

const qe_node *qe_ray_of_values(qe_job *job, const qe_node *graph, const qe_vars *unknowns,
                                const qe_var *value, int direction)
{
    const qe_var *own = qe_var_fresh(job);
    const qe_mpoly *reached = qe_mpoly_var(job, job->field, own);
    const qe_node *is_as_good =
        qe_signed_literal(job, qe_mpoly_sub(job, reached, qe_mpoly_var(job, job->field, value)),
                          QE_ZERO | qe_only(direction));
    return qe_eliminate_all(
        job, qe_quantify(job, QE_KIND_EXISTS, qe_vars_with(job, unknowns, own),
                         qe_and(job, qe_substitute(job, graph, value, reached), is_as_good)));
}

const qe_node *qe_just_beside(qe_job *job, const qe_node *node, const qe_var *x, int direction)
{
    const qe_var *epsilon = qe_var_fresh(job);
    const qe_mpoly *moved = (direction > 0 ? qe_mpoly_add : qe_mpoly_sub)(
        job, qe_mpoly_var(job, job->field, x), qe_mpoly_var(job, job->field, epsilon));
    return qe_for_small(job, qe_substitute(job, node, x, moved), epsilon);
}

static const void *optimise(qe_job *job, const void *argument)
{
    const qe_query *query = argument;
    uint64_t start = job->work;
    qe_posed posed = qe_pose(job, query);
    problem p = {query->unknowns, qe_var_fresh(job), NULL, NULL};
    const qe_mpoly *value = qe_mpoly_var(job, job->field, p.value);
    p.graph = qe_and(job, posed.node,
                     qe_substitute(job, qe_quantifier_free(job, query->objective->definition),
                                   query->objective->value, value));
    const qe_node *ray = qe_ray_of_values(job, p.graph, p.unknowns, p.value, query->direction);
    p.best = qe_and(job, ray, qe_not(job, qe_just_beside(job, ray, p.value, query->direction)));

    qe_case_list *cases = qe_case_list_new(job);
    const qe_node *infeasible = qe_node_truth(job, true);
    const qe_case_list *ends = qe_real_fibres(job, ray, p.value);
    uint64_t allowance = POINT_ALLOWANCE + POINT_SHARE * (job->work - start);
    QE_EACH (const qe_case, end, ends) {
        const qe_restriction *r = end->restrictions->items[0];
        infeasible = qe_and(job, infeasible, qe_not(job, end->condition));
        if (r != NULL && (qe_relation_signs(r->relation) & QE_ZERO) != 0)
            add_attained(job, cases, p, end, allowance / ends->length);
        else
            qe_case_list_push(
                job, cases,
                qe_case_new(job,
                            (qe_case){end->condition, NULL, r != NULL ? r->right : NULL,
                                      r != NULL ? QE_CASE_NOT_ATTAINED : QE_CASE_UNBOUNDED, 0}));
    }
    qe_case_list_push(
        job, cases,
        qe_case_new(job, (qe_case){.condition = infeasible, .kind = QE_CASE_INFEASIBLE}));
    return qe_with_short_conditions(job, cases, posed.assumed);
}

const qe_case_list *qe_optimise_query(qe_job *job, const qe_query *query)
{
    return qe_run_seeded(job, optimise, query->formula, query);
}
