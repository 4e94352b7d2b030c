/* Closed formulas for systems with at most two equations, and for square systems of forms. */
#include "closed/direct.h"

#include "ideal/satisfy.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "resultant/macaulay.h"

/* A resultant is used only within these cut-offs. Outside them the general projection is as quick,
 * and its answers are shorter. */
enum {
    FEWEST_PARAMETERS = 5,       /* with fewer, a Groebner basis has few variables and is cheap */
    HIGHEST_DEGREE = 16,         /* of two equations together: the side of their Sylvester matrix */
    LARGEST_MATRIX = 40,         /* the side of Macaulay's, whose determinant is expanded in full */
    ORIGIN_ALLOWANCE = 20000000, /* for the test that the other conjuncts mean "not the origin" */
};

/* The field is infinite, so non-zero polynomials are all non-zero at some common point. */
const qe_node *qe_project_inequations(qe_job *job, const qe_mpolys *inequations,
                                      const qe_vars *bound)
{
    qe_nodes *conditions = qe_nodes_new(job);
    QE_EACH (const qe_mpoly, g, inequations)
        qe_nodes_push(
            job, conditions,
            qe_literals(job, QE_KIND_OR, qe_mpoly_coefficients(job, g, bound), QE_RELATION_NE));
    return qe_junction(job, QE_KIND_AND, conditions);
}

/* A polynomial has a zero unless it is a non-zero constant. */
const qe_node *qe_project_equation(qe_job *job, const qe_mpoly *f, const qe_vars *bound)
{
    const qe_terms *terms = qe_mpoly_terms(job, f, qe_ordering_graded(job, bound));
    size_t last = terms->coefficients->length - 1;
    if (qe_mpoly_is_zero(f) || qe_exponent_sum(qe_term_exponents(terms, last), bound->length) > 0)
        return qe_node_truth(job, true);
    const qe_mpolys *others = qe_mpolys_without(job, terms->coefficients, last);
    return qe_or(job, qe_literals(job, QE_KIND_OR, others, QE_RELATION_NE),
                 qe_literal(job, terms->coefficients->items[last], QE_RELATION_EQ));
}

/* The resultant vanishes at a common root, and also where both leading coefficients do. There the
 * question is the same one for the polynomials without their leading terms. */
static const qe_node *two_equations(qe_job *job, const qe_mpoly *f, const qe_mpoly *g,
                                    const qe_var *x)
{
    if (!qe_vars_contain(g->vars, x))
        return qe_and(job, qe_literal(job, g, QE_RELATION_EQ),
                      qe_project_equation(job, f, qe_vars_of(job, x)));
    if (!qe_vars_contain(f->vars, x))
        return two_equations(job, g, f, x);
    const qe_mpolys *leads =
        qe_mpolys_pair(job, qe_mpoly_leading(job, f, x), qe_mpoly_leading(job, g, x));
    const qe_node *is_affine = qe_literals(job, QE_KIND_OR, leads, QE_RELATION_NE);
    if (is_affine->kind != QE_KIND_TRUE)
        is_affine = qe_or(
            job, is_affine,
            two_equations(job, qe_mpoly_reductum(job, f, x), qe_mpoly_reductum(job, g, x), x));
    qe_forms forms = qe_forms_of(job, qe_vars_of(job, x), qe_mpolys_pair(job, f, g));
    return qe_and(job, qe_literal(job, qe_forms_resultant(job, &forms), QE_RELATION_EQ), is_affine);
}

static bool has_many_parameters(qe_job *job, const qe_mpolys *equations, const qe_vars *bound)
{
    return qe_vars_outside(job, qe_mpolys_vars(job, equations), bound)->length >= FEWEST_PARAMETERS;
}

const qe_node *qe_project_directly(qe_job *job, const qe_system *system)
{
    const qe_vars *bound = qe_vars_set(job, system->bound);
    const qe_mpolys *equations = system->equations;
    if (equations->length == 0)
        return qe_project_inequations(job, system->inequations, bound);
    if (system->inequations->length > 0)
        return NULL;
    if (equations->length == 1)
        return qe_project_equation(job, equations->items[0], bound);
    const qe_mpoly *f = equations->items[0], *g = equations->items[1];
    if (equations->length > 2 || bound->length > 1 || !has_many_parameters(job, equations, bound) ||
        qe_mpoly_degree_in(f, bound->items[0]) + qe_mpoly_degree_in(g, bound->items[0]) >
            HIGHEST_DEGREE)
        return NULL;
    return two_equations(job, f, g, bound->items[0]);
}

typedef struct {
    const qe_field *field;
    const qe_vars *bound;
    const qe_node *condition;
} origin_test;

/* The condition itself if it holds exactly where some unknown is not zero, and otherwise NULL. */
static const void *if_not_origin(qe_job *job, const void *argument)
{
    const origin_test *t = argument;
    const qe_node *origin =
        qe_literals(job, QE_KIND_AND, qe_mpolys_of_vars(job, t->field, t->bound), QE_RELATION_EQ);
    bool differs = qe_satisfiable(job, t->field, qe_and(job, t->condition, origin)) ||
                   qe_satisfiable(job, t->field, qe_not(job, qe_or(job, t->condition, origin)));
    return differs ? NULL : t->condition;
}

const qe_node *qe_project_forms(qe_job *job, const qe_vars *bound, const qe_nodes *conjuncts)
{
    const qe_mpolys *equations = qe_atom_polys(job, conjuncts, QE_RELATION_EQ);
    if (equations->length != bound->length ||
        !has_many_parameters(job, equations, qe_vars_set(job, bound)))
        return NULL;
    qe_nodes *others = qe_nodes_new(job);
    QE_EACH (const qe_node, part, conjuncts)
        if (!qe_node_is_atom(part, QE_RELATION_EQ))
            qe_nodes_push(job, others, part);
        else if (!qe_is_form(job, part->poly, bound))
            return NULL;
    qe_forms forms = qe_dehomogenised(job, bound, equations);
    origin_test test = {qe_forms_field(&forms), bound, qe_junction(job, QE_KIND_AND, others)};
    if (qe_macaulay_size(&forms) > LARGEST_MATRIX ||
        qe_attempt(job, ORIGIN_ALLOWANCE, if_not_origin, &test) == NULL)
        return NULL;
    return qe_literal(job, qe_forms_resultant(job, &forms), QE_RELATION_EQ);
}
