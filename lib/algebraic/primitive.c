/* Builds a primitive element by adjoining one coordinate at a time, with resultants and gcds. */
#include "algebraic/primitive.h"

#include "algebraic/balls.h"
#include "poly/univariate.h"

qe_real_list *qe_reals_near(qe_job *job, const qe_real_list *reals, arb_srcptr value,
                            slong precision)
{
    arb_ptr ball = qe_balls_new(job, 1)->at;
    qe_real_list *near = qe_real_list_new(job);
    QE_EACH (qe_real, x, reals) {
        qe_real_enclose(job, ball, x, precision);
        if (arb_overlaps(ball, value))
            qe_real_list_push(job, near, x);
    }
    return near;
}

const qe_algebraic *qe_algebraic_at(qe_job *job, const qe_algebraic *point, const qe_real *root)
{
    qe_algebraic *located = qe_algebraic_new(job, point->vars, point->values, point->modulus);
    const qe_var *var = point->modulus->vars->items[0];
    located->root =
        qe_retain(root->poly == NULL ? qe_real_rational(job, var, root->value)
                                     : qe_real_root(job, var, point->modulus, qe_real_list_new(job),
                                                    root->low, root->high, root->sign_at_low));
    located->root->is_minimal = true;
    return located;
}

/* The value of `p` at a point, which is known to be a root of `annihilator`. */
static qe_real *identified(qe_job *job, const qe_mpoly *p, const qe_real_list *point,
                           const qe_mpoly *annihilator)
{
    qe_real_list *roots = qe_real_list_new(job);
    QE_EACH (const qe_mpoly, factor, qe_mpoly_irreducible_factors(job, annihilator))
        qe_real_list_append(
            job, roots,
            qe_line_at(job, factor, factor->vars->items[0], qe_real_list_new(job))->roots);
    for (slong precision = QE_FIRST_PRECISION; roots->length > 1; precision *= 2) {
        arb_ptr value = qe_enclose_coefficients(job, p, NULL, point, precision)->at;
        arb_div_fmpz(value, value, p->denominator, precision);
        roots = qe_reals_near(job, roots, value, precision);
    }
    return roots->items[0];
}

static const qe_mpoly *minimal_polynomial(qe_job *job, const qe_real *x)
{
    if (x->poly != NULL)
        return x->poly;
    return qe_mpoly_normalised(job, qe_mpoly_sub(job, qe_mpoly_var(job, job->field, x->var),
                                                 qe_mpoly_rational(job, job->field, x->value)));
}

typedef struct {
    qe_real *generator;
    qe_vars *vars;
    qe_mpolys *values; /* as polynomials in it */
} number_field;

/* Tries x + c * generator as the new generator. It serves if that leaves the old one the only
 * common root of its own polynomial and of x's. */
static bool try_adjoining(qe_job *job, number_field *k, qe_real *x, const qe_mpoly *poly, slong c)
{
    const qe_var *old = k->generator->var, *var = qe_var_fresh(job);
    const qe_mpoly *shift =
        qe_mpoly_mul(job, qe_mpoly_int(job, job->field, c), qe_mpoly_var(job, job->field, old));
    const qe_mpoly *x_value = qe_mpoly_sub(job, qe_mpoly_var(job, job->field, var), shift);
    const qe_mpoly *moved = qe_mpoly_substitute(job, poly, x->var, x_value);
    const qe_mpoly *modulus = minimal_polynomial(job, k->generator);
    qe_real *generator = identified(
        job, qe_mpoly_add(job, qe_mpoly_var(job, job->field, x->var), shift),
        qe_real_list_pair(job, k->generator, x), qe_mpoly_resultant(job, modulus, moved, old));
    const qe_real_list *point = qe_real_list_of(job, generator);
    const qe_mpoly *common = modulus;
    moved = qe_truncated_at(job, moved, old, point);
    if (qe_vars_contain(moved->vars, old))
        common = qe_gcd_at(job, modulus, moved, old, point);
    if (qe_mpoly_degree_in(common, old) != 1)
        return false;
    modulus = minimal_polynomial(job, generator);
    const qe_mpoly *old_value =
        qe_mpoly_mul(job, qe_mpoly_neg(job, qe_mpoly_coefficient(job, common, old, 0)),
                     qe_inverse_modulo(job, qe_mpoly_leading(job, common, old), modulus));
    const qe_vars *from = qe_vars_of(job, old);
    const qe_mpolys *to = qe_mpolys_of(job, qe_remainder(job, old_value, modulus));
    qe_vars_push(job, k->vars, x->var);
    qe_mpolys_push(job, k->values, x_value);
    for (size_t i = 0; i < k->values->length; i++)
        QE_ASSIGN(k->values->items[i],
                  qe_evaluate_modulo(job, k->values->items[i], from, to, modulus));
    k->generator = generator;
    return true;
}

/* The number's polynomial, with the generator in place of its base. */
static const qe_mpoly *over_generator(qe_job *job, const number_field *k, const qe_real *x)
{
    qe_mpolys *coefficients = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, c, qe_mpoly_dense(job, x->poly, x->var))
        qe_mpolys_push(
            job, coefficients,
            qe_evaluate_modulo(job, c, k->vars, k->values, minimal_polynomial(job, k->generator)));
    return qe_mpoly_from_dense(job, job->field, coefficients, x->var);
}

const qe_algebraic *qe_with_primitive_element(qe_job *job, const qe_real_list *point,
                                              const qe_vars *vars)
{
    qe_scope scope = qe_scope_open(job);
    number_field k = {qe_real_zero(job, qe_var_fresh(job)), qe_vars_new(job), qe_mpolys_new(job)};
    QE_EACH (qe_real, x, point) {
        qe_real_minimise(job, x);
        const qe_mpoly *poly = x->poly != NULL ? over_generator(job, &k, x) : NULL;
        for (slong c = 0; poly != NULL && !try_adjoining(job, &k, x, poly, c);)
            c = c > 0 ? -c : 1 - c;
    }
    qe_mpolys *values = qe_mpolys_new(job);
    QE_EACH (const qe_var, var, vars) {
        const qe_real *x = qe_point_value(point, var);
        const qe_mpoly *value = x == NULL         ? qe_mpoly_int(job, job->field, 0)
                                : x->poly == NULL ? qe_mpoly_rational(job, job->field, x->value)
                                                  : qe_mpoly_var(job, job->field, var);
        qe_mpolys_push(
            job, values,
            qe_evaluate_modulo(job, value, k.vars, k.values, minimal_polynomial(job, k.generator)));
    }
    const qe_algebraic *exact =
        qe_algebraic_new(job, vars, values, minimal_polynomial(job, k.generator));
    return qe_scope_keep(job, scope, qe_algebraic_at(job, exact, k.generator));
}

/* The sign from balls around the coordinates, or 0 if they leave it open. A coordinate may have
 * long coefficients that nearly cancel at the root, so the precision must exceed their length. */
static int sign_by_balls(qe_job *job, const qe_algebraic *point, const qe_mpoly *p)
{
    qe_balls *values = qe_balls_new(job, (slong)p->vars->length);
    slong precision = QE_FIRST_PRECISION;
    QE_EACH (const qe_mpoly, value, point->values)
        precision = FLINT_MAX(precision, 2 * (slong)(value->bits + QE_FIRST_PRECISION));
    for (size_t i = 0; i < point->vars->length; i++) {
        const qe_mpoly *value = point->values->items[i];
        size_t position = qe_vars_find(p->vars, point->vars->items[i]);
        if (position != QE_NOT_FOUND)
            arb_div_fmpz(values->at + position,
                         qe_enclose_coefficients(job, value, NULL,
                                                 qe_real_list_of(job, point->root), precision)
                             ->at,
                         value->denominator, precision);
    }
    return qe_ball_sign(qe_evaluate_on_balls(job, p, QE_NOT_FOUND, values, precision)->at);
}

int qe_algebraic_sign(qe_job *job, const qe_algebraic *point, const qe_mpoly *p)
{

    qe_scope scope = qe_scope_open(job);
    int sign = point->modulus->degree > 1 ? sign_by_balls(job, point, p) : 0;
    if (sign == 0)
        sign =
            qe_sign_at(job, qe_evaluate_modulo(job, p, point->vars, point->values, point->modulus),
                       qe_real_list_of(job, point->root));
    qe_scope_close(job, scope);
    return sign;
}

qe_real *qe_algebraic_value(qe_job *job, const qe_algebraic *point, const qe_mpoly *value,
                            const qe_var *var)
{
    const qe_mpoly *annihilator = qe_mpoly_sub(job, qe_mpoly_var(job, job->field, var), value);
    if (!qe_mpoly_is_constant(value))
        annihilator = qe_mpoly_resultant(job, point->modulus, annihilator, point->root->var);
    return identified(job, value, qe_real_list_of(job, point->root), annihilator);
}
