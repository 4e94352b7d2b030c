/* Writes roots with radicals where shifts, powers and quadratic equations lead to them. */
#include "algebraic/balls.h"
#include "algebraic/primitive.h"
#include "driver/questions/questions.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "real/projection.h"
#include "syntax/meaning.h"

/* The greatest n for which `p` is a polynomial in x^n, and that polynomial. */
static const qe_mpoly *deflated(qe_job *job, const qe_mpoly *p, const qe_var *x, ulong *n)
{
    const qe_terms *terms = qe_mpoly_terms_in(job, p, x);
    *n = 0;
    for (size_t i = 0; i < terms->coefficients->length; i++)
        *n = n_gcd(*n, terms->exponents[i]);
    qe_mpolys *coefficients = qe_mpolys_new(job);
    for (ulong power = 0; power <= terms->exponents[0]; power += *n)
        qe_mpolys_push(job, coefficients, qe_mpoly_coefficient(job, p, x, power));
    return qe_mpoly_from_dense(job, job->field, coefficients, x);
}

static const qe_expr *signed_radical(qe_job *job, const qe_expr *radicand, ulong n, int sign)
{
    return qe_expr_times(job, qe_mpoly_int(job, job->field, n % 2 == 0 ? sign : 1),
                         qe_expr_radical(job, radicand, n));
}

static const qe_real_list *real_roots(qe_job *job, const qe_mpoly *p, const qe_var *x)
{
    return qe_line_at(job, p, x, qe_real_list_new(job))->roots;
}

/* The k-th real root of an irreducible polynomial without parameters, by radicals; or NULL. */
static const qe_expr *by_radicals(qe_job *job, const qe_mpoly *p, const qe_var *x, uint64_t k)
{
    qe_descend(job);
    uint64_t degree = p->degree;
    if (degree <= 2)
        return degree == 1
                   ? qe_linear_root(job, p, x)
                   : qe_quadratic_root(job, p, x, (k == 1 ? -1 : 1) * qe_mpoly_leading_sign(p));
    const qe_mpoly *mean =
        qe_mpoly_quotient(job, qe_mpoly_coefficient(job, p, x, degree - 1),
                          qe_mpoly_mul(job, qe_mpoly_int(job, job->field, -(slong)degree),
                                       qe_mpoly_leading(job, p, x)));
    ulong n = 0;
    p = deflated(
        job,
        qe_mpoly_substitute(job, p, x, qe_mpoly_add(job, qe_mpoly_var(job, job->field, x), mean)),
        x, &n);
    if (n == 1)
        return NULL;
    /* For an even n, each positive root of the new polynomial stands for two of the old. */
    const qe_real_list *roots = real_roots(job, p, x);
    uint64_t negative = qe_place_among(job, roots, qe_real_zero(job, x)) / 2,
             positive = roots->length - negative;
    int sign = k <= positive ? -1 : 1;
    const qe_expr *inner = by_radicals(
        job, p, x, n % 2 == 1 ? k : negative + (sign < 0 ? positive + 1 - k : k - positive));
    return inner != NULL ? qe_expr_plus(job, mean, signed_radical(job, inner, n, sign)) : NULL;
}

/* Its variable is t, unless that is taken. */
static const qe_expr *plain_root(qe_job *job, const qe_mpoly *p, const qe_var *x, uint64_t k)
{
    const qe_var *t = qe_var_unused(job, "t", p->vars);
    p = qe_mpoly_normalised(job, qe_mpoly_substitute(job, p, x, qe_mpoly_var(job, job->field, t)));
    return qe_expr_root(
        job, qe_mpoly_leading_sign(qe_mpoly_leading(job, p, t)) < 0 ? qe_mpoly_neg(job, p) : p, t,
        k);
}

/* For a number without a base. */
static const qe_restriction *as_number(qe_job *job, const qe_var *x, qe_relation relation,
                                       qe_real *value)
{
    qe_real_minimise(job, value);
    const qe_mpoly *p = value->poly != NULL
                            ? value->poly
                            : qe_mpoly_sub(job, qe_mpoly_var(job, job->field, x),
                                           qe_mpoly_rational(job, job->field, value->value));
    uint64_t k = qe_place_among(job, real_roots(job, p, x), value) / 2 + 1;
    const qe_expr *form = by_radicals(job, p, x, k);
    return qe_bounded_by(job, x, relation, form != NULL ? form : plain_root(job, p, x, k), p);
}

const qe_expr *qe_form_of_root(qe_job *job, const qe_mpoly *p, uint64_t k,
                               const qe_real_list *point)
{
    const qe_var *x = qe_real_list_last(point)->var;
    if (p->vars->length == 1)
        return as_number(job, x, QE_RELATION_EQ, real_roots(job, p, x)->items[k - 1])->right;
    ulong n = 0;
    const qe_mpoly *inner = deflated(job, p, x, &n), *unknown = qe_mpoly_var(job, job->field, x);
    int sign = qe_sign_at(job, unknown, point);
    uint64_t degree = qe_mpoly_degree_in(inner, x);
    if (sign == 0 && qe_mpoly_degree_in(p, x) > 1)
        return qe_expr_poly(job, qe_mpoly_int(job, job->field, 0));
    if (degree > 2)
        return plain_root(job, p, x, k);
    const qe_mpoly *slope = qe_mpoly_substitute(job, qe_mpoly_derivative(job, inner, x, 1), x,
                                                qe_mpoly_pow(job, unknown, n));
    return signed_radical(job,
                          degree == 1
                              ? qe_linear_root(job, inner, x)
                              : qe_quadratic_root(job, inner, x, qe_sign_at(job, slope, point)),
                          n, sign);
}

/* ---- Numbers that depend on other numbers ---- */

/* The value of a bound at a point, or NULL if some conjugate of the point hides its polynomial. */
static qe_real *value_at(qe_job *job, const qe_restriction *r, const qe_real_list *point)
{
    const qe_mpoly *p = qe_specialised(job, r->poly, point);
    QE_EACH (const qe_real, x, point)
        if (qe_vars_contain(p->vars, x->var))
            p = qe_mpoly_resultant(job, x->poly, p, x->var);
    if (p->vars->length != 1 || !qe_var_equal(p->vars->items[0], r->unknown))
        return NULL;
    qe_real_list *roots = qe_real_list_new(job);
    QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, p))
        qe_real_list_append(job, roots, real_roots(job, factor, r->unknown));
    for (slong precision = QE_FIRST_PRECISION; roots->length > 1; precision *= 2)
        roots =
            qe_reals_near(job, roots, qe_enclose_expr(job, r->right, point, precision), precision);
    return roots->items[0];
}

const qe_restrictions *qe_with_numbers(qe_job *job, const qe_restrictions *restrictions)
{
    qe_restrictions *result = qe_restrictions_new(job);
    qe_real_list *point = qe_real_list_new(job);
    qe_vars *fixed = qe_vars_new(job);
    QE_EACH (const qe_restriction, r, restrictions) {
        bool is_number = qe_vars_include(qe_vars_set(job, fixed), qe_expr_vars(job, r->right));
        qe_real *value = is_number ? value_at(job, r, point) : NULL;
        qe_restrictions_push(job, result,
                             value != NULL ? as_number(job, r->unknown, r->relation, value) : r);
        if (value != NULL && r->relation == QE_RELATION_EQ) {
            qe_real_list_push(job, point, value);
            qe_vars_push(job, fixed, r->unknown);
        }
    }
    return result;
}

const qe_restrictions *qe_coordinates_as_numbers(qe_job *job, const qe_algebraic *point,
                                                 const qe_vars *unknowns)
{
    qe_restrictions *result = qe_restrictions_new(job);
    QE_EACH (const qe_var, x, unknowns)
        for (size_t i = 0; i < point->vars->length; i++)
            if (qe_var_equal(point->vars->items[i], x))
                qe_restrictions_push(
                    job, result,
                    as_number(job, x, QE_RELATION_EQ,
                              qe_algebraic_value(job, point, point->values->items[i], x)));
    return result;
}

static const void *points_as_cases(qe_job *job, const void *points)
{
    qe_case_list *cases = qe_case_list_new(job);
    QE_EACH (const qe_algebraic, shared, (const qe_algebraic_list *)points) {
        const qe_algebraic *point =
            qe_algebraic_at(job, shared, shared->root); /* a copy to refine */
        qe_case_list_push(
            job, cases,
            qe_case_new(job, (qe_case){qe_node_truth(job, true),
                                       qe_coordinates_as_numbers(job, point, point->vars), NULL,
                                       QE_CASE_SOLUTIONS, 1}));
    }
    return cases;
}

const qe_case_list *qe_points_as_cases(qe_job *job, const qe_algebraic_list *points)
{
    return qe_until_lucky(job, points_as_cases, points);
}
