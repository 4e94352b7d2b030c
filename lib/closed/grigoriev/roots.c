/* The projective roots of a system, from the factors of its u-resultant: Theorem 2, part 3.
 *
 * An irreducible factor is the product of the linear forms of some conjugate roots. Its gradient,
 * at a point where just one of those forms vanishes, is that form's root. */
#include "closed/grigoriev/rank.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/univariate.h"
#include "resultant/macaulay.h"

enum { RANDOM_LINES = 20 }; /* only in a tiny field may none of so many separate the roots */

typedef struct {
    const qe_vars *vars, *u;
    const qe_mpoly *resultant;
    qe_algebraic_list *points;
    qe_count_list *multiplicities;
} roots;

/* A point's multiplicity is that of its linear factor of R, in which u[chart] has coefficient 1. */
static void add_root(qe_job *job, const roots *r, const qe_algebraic *point, size_t chart)
{
    const qe_var *var = r->u->items[chart];
    const qe_field *field = r->resultant->field;
    const qe_mpoly *root = qe_var_minus(
        job, var, qe_mpoly_dot(job, field, qe_mpolys_of_vars(job, field, r->u), point->values));
    uint64_t *order = QE_NEW(job, uint64_t, NULL);
    for (*order = 1;; ++*order) {
        const qe_mpoly *derivative = qe_mpoly_derivative(job, r->resultant, var, *order);
        if (!qe_mpoly_is_zero(
                qe_remainder(job, qe_mpoly_substitute(job, derivative, var, root), point->modulus)))
            break;
    }
    qe_algebraic_list_push(job, r->points, point);
    qe_count_list_push(job, r->multiplicities, order);
}

/* A line on which each root's form is t less one of its coordinates, or less a random combination.
 */
static const qe_mpolys *line(qe_job *job, const qe_mpoly *t, size_t count, size_t chart,
                             size_t trial)
{
    qe_mpolys *values = qe_mpolys_new(job);
    for (size_t i = 0; i < count; i++)
        qe_mpolys_push(job, values,
                       i == chart      ? t
                       : trial < count ? qe_mpoly_int(job, t->field, -(slong)(i == trial))
                                       : qe_random_element(job, t->field, 2 + trial - count));
    return values;
}

static const qe_mpoly *on_line(qe_job *job, const qe_mpoly *p, const qe_vars *u,
                               const qe_mpolys *values)
{
    for (size_t i = 0; i < u->length; i++)
        p = qe_mpoly_substitute(job, p, u->items[i], values->items[i]);
    return p;
}

/* NULL if no line that was tried separates the factor's roots. */
static const qe_algebraic *point_of_factor(qe_job *job, const roots *r, const qe_mpoly *factor,
                                           size_t chart)
{
    const qe_mpoly *t = qe_mpoly_var(job, factor->field, qe_var_fresh(job));
    for (size_t trial = 0; trial < r->u->length + RANDOM_LINES; trial++) {
        const qe_mpolys *at = line(job, t, r->u->length, chart, trial);
        const qe_mpoly *modulus = qe_mpoly_normalised(job, on_line(job, factor, r->u, at));
        qe_mpolys *gradient = qe_mpolys_new(job), *values = qe_mpolys_new(job);
        QE_EACH (const qe_var, var, r->u)
            qe_mpolys_push(job, gradient,
                           on_line(job, qe_mpoly_derivative(job, factor, var, 1), r->u, at));
        const qe_mpoly *scale = qe_inverse_modulo(job, gradient->items[chart], modulus);
        if (scale == NULL)
            continue;
        QE_EACH (const qe_mpoly, part, gradient)
            qe_mpolys_push(job, values, qe_remainder(job, qe_mpoly_mul(job, part, scale), modulus));
        return qe_algebraic_new(job, r->vars, values, modulus);
    }
    return NULL;
}

static bool is_in_chart(const roots *r, const qe_mpoly *factor, size_t chart)
{
    for (size_t i = 0; i < chart; i++)
        if (qe_vars_contain(factor->vars, r->u->items[i]))
            return false;
    return qe_vars_contain(factor->vars, r->u->items[chart]);
}

/* The roots whose first non-zero coordinate is that of the chart, or NULL if one cannot be read. */
static const qe_algebraic_list *by_factors(qe_job *job, const roots *r, const qe_mpolys *factors,
                                           size_t chart)
{
    qe_algebraic_list *points = qe_algebraic_list_new(job);
    QE_EACH (const qe_mpoly, factor, factors) {
        if (!is_in_chart(r, factor, chart))
            continue;
        const qe_algebraic *point = point_of_factor(job, r, factor, chart);
        if (point == NULL)
            return NULL;
        qe_algebraic_list_push(job, points, point);
    }
    return points;
}

/* The same roots from the primes of the system, which serves every field. */
static const qe_algebraic_list *by_primes(qe_job *job, const roots *r, const qe_mpolys *forms,
                                          size_t chart)
{
    const qe_field *field = r->resultant->field;
    qe_mpolys *equations = qe_mpolys_copy(job, forms);
    for (size_t i = 0; i <= chart; i++)
        qe_mpolys_push(job, equations,
                       qe_var_minus(job, r->vars->items[i], qe_mpoly_int(job, field, i == chart)));
    qe_algebraic_list *points = qe_algebraic_list_new(job);
    QE_EACH (const qe_basis, maximal,
             qe_minimal_primes(
                 job, qe_basis_new(job, field, qe_ordering_graded(job, r->vars), equations)))
        qe_algebraic_list_push(job, points, qe_point_of(job, maximal));
    return points;
}

const qe_algebraic_list *qe_projective_roots_of(qe_job *job, const qe_field *field,
                                                const qe_vars *vars, const qe_mpolys *forms,
                                                qe_count_list *multiplicities)
{
    qe_vars *u = qe_vars_new(job);
    while (u->length < vars->length)
        qe_vars_push(job, u, qe_var_fresh(job));
    const qe_mpoly *form = qe_mpoly_dot(job, field, qe_mpolys_of_vars(job, field, u),
                                        qe_mpolys_of_vars(job, field, vars));
    qe_forms affine = qe_dehomogenised(job, vars, qe_mpolys_with(job, forms, form));
    roots r = {vars, u,
               qe_lazard_resultant(job, affine.vars,
                                   qe_mpolys_slice(job, affine.polys, 0, forms->length),
                                   affine.degrees, qe_mpolys_last(affine.polys)),
               qe_algebraic_list_new(job), multiplicities};
    if (qe_mpoly_is_zero(r.resultant))
        return NULL;
    if (qe_mpoly_is_constant(r.resultant))
        return r.points;
    const qe_mpolys *factors =
        qe_can_factor_fully(field) ? qe_mpoly_irreducible_factors(job, r.resultant) : NULL;
    for (size_t chart = 0; chart < vars->length; chart++) {
        const qe_algebraic_list *points =
            factors != NULL ? by_factors(job, &r, factors, chart) : NULL;
        QE_EACH (const qe_algebraic, point,
                 points != NULL ? points : by_primes(job, &r, forms, chart))
            add_root(job, &r, point, chart);
    }
    return r.points;
}
