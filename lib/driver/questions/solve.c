/* Describes the last unknown by all the other variables, case by case. The condition of each case
 * is then solved for the unknown before it, until only parameters are left. */
#include "driver/driver.h"
#include "driver/questions/questions.h"
#include "ideal/comprehensive.h"
#include "poly/univariate.h"
#include "real/cases.h"

typedef struct {
    const qe_vars *unknowns;
    bool wants_counts;
    qe_case_list *cases;
} descent;

static uint64_t product(qe_job *job, uint64_t a, uint64_t b)
{
    uint64_t result = 0;
    if (__builtin_mul_overflow(a, b, &result))
        qe_fail(job, QE_ERROR_LIMIT, "there are 2^64 solutions or more");
    return result;
}

/* An unknown with a rational value is replaced by that value in the rational bounds after it. */
static const qe_restrictions *back_substituted(qe_job *job, const qe_restrictions *restrictions)
{
    qe_restrictions *result = qe_restrictions_new(job), *fixed = qe_restrictions_new(job);
    QE_EACH (const qe_restriction, r, restrictions) {
        const qe_mpoly *p = r->poly;
        bool is_rational = p != NULL && qe_mpoly_degree_in(p, r->unknown) == 1;
        for (size_t i = 0; is_rational && i < fixed->length; i++)
            p = qe_pseudo_remainder(job, p, fixed->items[i]->poly, fixed->items[i]->unknown);
        bool is_new = p != r->poly && qe_vars_contain(p->vars, r->unknown);
        p = is_new ? qe_primitive_in(job, p, r->unknown) : p;
        qe_restrictions_push(job, result,
                             is_new ? qe_bounded_by(job, r->unknown, r->relation,
                                                    qe_linear_root(job, p, r->unknown), p)
                                    : r);
        if (is_rational && r->relation == QE_RELATION_EQ)
            qe_restrictions_push(job, fixed, qe_restrictions_last(result));
    }
    return result;
}

/* `later` describes the unknowns from `level` on. */
static void descend(qe_job *job, const descent *d, const qe_case *later, size_t level)
{
    qe_descend(job);
    if (level == 0) {
        const qe_restrictions *all =
            d->wants_counts ? later->restrictions : back_substituted(job, later->restrictions);
        all = job->field->is_real && !d->wants_counts ? qe_with_numbers(job, all) : all;
        qe_add_solutions(job, d->cases, later->condition, all, later->count);
        return;
    }
    if (d->wants_counts && later->count == QE_INFINITELY_MANY) { /* so any solution is enough */
        const qe_node *solvable = qe_quantify(
            job, QE_KIND_EXISTS, qe_vars_slice(job, d->unknowns, 0, level), later->condition);
        qe_add_solutions(job, d->cases, qe_quantifier_free(job, solvable), qe_restrictions_new(job),
                         QE_INFINITELY_MANY);
        return;
    }
    const qe_var *x = d->unknowns->items[level - 1];
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_case, c,
             job->field->is_real ? qe_real_fibres(job, later->condition, x)
                                 : qe_closed_fibres(job, later->condition, x, d->wants_counts))
        descend(job, d,
                &(qe_case){c->condition,
                           qe_restrictions_join(job, c->restrictions, later->restrictions), NULL,
                           c->kind, product(job, c->count, later->count)},
                level - 1);
    qe_scope_close(job, scope);
}

/* Cases in each of which the equations are a lexicographic Groebner basis. So an unknown is given
 * by parameters where it can be, as in Cramer's rule, and not through earlier unknowns. */
static const qe_nodes *triangular_cases(qe_job *job, const qe_node *node, const qe_vars *unknowns)
{
    qe_mpolys *equations = qe_mpolys_new(job);
    qe_nodes *others = qe_nodes_new(job), *cases = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        if (qe_vars_meet(part->free, qe_vars_set(job, unknowns)) &&
            qe_equation_of(job, part) != NULL)
            qe_mpolys_push(job, equations, qe_equation_of(job, part));
        else
            qe_nodes_push(job, others, part);
    qe_vars_list *blocks = qe_vars_list_new(job);
    QE_EACH (const qe_var, x, qe_vars_within(job, unknowns, qe_mpolys_vars(job, equations)))
        qe_vars_list_insert(job, blocks, 0, qe_vars_of(job, x));
    if (equations->length < 2 || blocks->length < 2)
        return qe_nodes_of(job, node);
    QE_EACH (
        const qe_segment, segment,
        qe_comprehensive_system(job, job->field, qe_ordering_new(job, blocks), equations, NULL)) {
        const qe_node *basis = qe_literals(
            job, QE_KIND_AND, qe_segment_polys(job, job->field, segment), QE_RELATION_EQ);
        qe_nodes_push(
            job, cases,
            qe_junction(job, QE_KIND_AND,
                        qe_nodes_with(job, others, qe_and(job, segment->condition, basis))));
    }
    return cases;
}

qe_case_list *qe_split_solutions(qe_job *job, const qe_node *node, const qe_vars *unknowns,
                                 bool wants_counts)
{
    qe_step outer = qe_begin_step(job, "solving");
    descent d = {unknowns, wants_counts, qe_case_list_new(job)};
    QE_EACH (const qe_node, part, triangular_cases(job, node, unknowns))
        if (!qe_node_is_false(part))
            descend(job, &d, &(qe_case){part, qe_restrictions_new(job), NULL, QE_CASE_SOLUTIONS, 1},
                    unknowns->length);
    qe_end_step(job, outer);
    return d.cases;
}

static const void *solve(qe_job *job, const void *argument)
{
    const qe_query *query = argument;
    qe_posed posed = qe_pose(job, query);
    const qe_case_list *cases = qe_split_solutions(job, posed.node, query->unknowns, false);
    return qe_cases_in_order(job, qe_with_short_conditions(job, cases, posed.assumed),
                             query->unknowns);
}

const qe_case_list *qe_solve_query(qe_job *job, const qe_query *query)
{
    return qe_run_seeded(job, solve, query->formula, query);
}
