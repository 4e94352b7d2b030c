/* Putting a point into a polynomial: exactly for rational coordinates, and else as balls. */
#include "algebraic/balls.h"
#include "algebraic/real.h"
#include "poly/order.h"

qe_real *qe_point_value(const qe_real_list *point, const qe_var *var)
{
    for (size_t i = point->length; i-- > 0;) {
        qe_real *x = point->items[i];
        if (x->var == var || (x->var->hash == var->hash && qe_var_equal(x->var, var)))
            return x;
    }
    return NULL;
}

static const slong *checked_degrees(qe_job *job, const qe_mpoly *p)
{
    qe_spend(job, QE_WORK_OF_EVALUATION);
    slong *degrees = QE_NEW_ARRAY(job, slong, p->vars->length + job->field->slots);
    fmpz_mpoly_degrees_si(degrees, p->numerator, p->ring);
    for (size_t i = 0; i < p->vars->length; i++)
        if (degrees[i] > QE_MAX_REAL_DEGREE)
            qe_fail(job, QE_ERROR_LIMIT, "over RR a variable's degree must not pass %d",
                    QE_MAX_REAL_DEGREE);
    return degrees;
}

/* The powers of a rational up to `degree`, all times its denominator to that degree. */
static const fmpz *cleared_powers(qe_job *job, fmpz *powers, const fmpq_t value, slong degree)
{
    uint64_t bits = fmpq_height_bits(value) * (uint64_t)degree;
    qe_require_room(job, (double)bits * (double)degree / 8);
    fmpz_pow_ui(powers, fmpq_denref(value), (ulong)degree);
    for (slong i = 1; i <= degree; i++) {
        qe_spend(job, 10 + bits / 16);
        fmpz_divexact(powers + i, powers + i - 1, fmpq_denref(value));
        fmpz_mul(powers + i, powers + i, fmpq_numref(value));
    }
    return powers;
}

/* The cleared powers of each variable's value, or NULL where that is missing or irrational. */
static const fmpz *const *rational_powers(qe_job *job, const qe_mpoly *p, const slong *degrees,
                                          const qe_real_list *point)
{
    size_t count = p->vars->length;
    qe_spend(job, count * point->length); /* each value is searched for */
    const fmpz **powers = QE_NEW_ARRAY(job, const fmpz *, count);
    fmpz *room = qe_integers_new(job, count + qe_exponent_sum((const ulong *)degrees, count))->at;
    for (size_t i = 0; i < count; room += degrees[i++] + 1) {
        qe_real *x = qe_point_value(point, p->vars->items[i]);
        if (x != NULL)
            qe_real_minimise(job, x);
        if (x != NULL && x->poly == NULL)
            powers[i] = cleared_powers(job, room, x->value, degrees[i]);
    }
    return powers;
}

/* A term's coefficient times its rational powers. Its other exponents are left in `exponents`, with
 * a zero after them. */
static void put_in_term(qe_job *job, fmpz_t value, ulong *exponents, const qe_mpoly *p, slong term,
                        const fmpz *const *powers)
{
    fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, term, p->ring);
    fmpz_set(value, p->numerator->coeffs + term);
    size_t kept = 0;
    for (size_t i = 0; i < p->vars->length; i++)
        if (powers[i] == NULL)
            exponents[kept++] = exponents[i];
        else if (!fmpz_is_one(powers[i] + exponents[i]) && !fmpz_is_zero(value))
            fmpz_mul(value, value, powers[i] + exponents[i]);
    exponents[kept] = 0;
    qe_spend(job, 30 + p->vars->length * (8 + 6 * (uint64_t)fmpz_size(value)));
}

static const qe_mpoly *put_in(qe_job *job, const qe_mpoly *p, const fmpz *const *powers,
                              const qe_vars *rest)
{
    qe_mpoly *draft = qe_mpoly_draft(job, job->field, rest);
    ulong *exponents = qe_exponents_new(job, job->field, p->vars);
    fmpz *term = qe_integers_new(job, 2)->at, *sum = term + 1;
    for (slong t = 0; t < p->numerator->length; t++) {
        put_in_term(job, term, exponents, p, t, powers);
        if (rest->length == 0)
            fmpz_add(sum, sum, term);
        else if (!fmpz_is_zero(term))
            qe_mpoly_push(job, draft, term, exponents);
    }
    if (rest->length == 0)
        fmpz_mpoly_set_fmpz(draft->numerator, sum, draft->ring);
    else
        qe_mpoly_sort(job, draft);
    _fmpz_vec_content(sum, draft->numerator->coeffs, draft->numerator->length);
    if (fmpz_cmp_ui(sum, 1) > 0)
        fmpz_mpoly_scalar_divexact_fmpz(draft->numerator, draft->numerator, sum, draft->ring);
    return qe_mpoly_finish(job, draft);
}

const qe_mpoly *qe_specialised(qe_job *job, const qe_mpoly *p, const qe_real_list *point)
{
    qe_scope scope = qe_scope_open(job);
    const fmpz *const *powers = rational_powers(job, p, checked_degrees(job, p), point);
    qe_vars *rest = qe_vars_new(job);
    for (size_t i = 0; i < p->vars->length; i++)
        if (powers[i] == NULL)
            qe_vars_push(job, rest, p->vars->items[i]);
    bool is_unchanged = rest->length == p->vars->length && fmpz_is_one(p->denominator);
    return qe_scope_keep(job, scope, is_unchanged ? p : put_in(job, p, powers, rest));
}

const qe_integers *qe_rational_coefficients(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                            const qe_real_list *point)
{
    size_t main = var != NULL ? qe_vars_find(p->vars, var) : QE_NOT_FOUND;
    for (size_t i = 0; i < p->vars->length; i++)
        if (i != main && qe_point_value(point, p->vars->items[i])->poly != NULL)
            return NULL;
    const slong *degrees = checked_degrees(job, p);
    const fmpz *const *powers = rational_powers(job, p, degrees, point);
    qe_integers *sums = qe_integers_new(job, main != QE_NOT_FOUND ? (size_t)degrees[main] + 1 : 1);
    ulong *exponents = qe_exponents_new(job, job->field, p->vars);
    fmpz *term = qe_integer_new(job);
    for (slong t = 0; t < p->numerator->length; t++) {
        put_in_term(job, term, exponents, p, t, powers);
        fmpz_add(sums->at + exponents[0], sums->at + exponents[0], term);
    }
    return sums;
}

const qe_real_list *qe_point_support(qe_job *job, const qe_mpoly *p, const qe_real_list *point)
{
    qe_real_list *support = qe_real_list_new(job);
    QE_EACH (const qe_var, var, p->vars) {
        const qe_real *x = qe_point_value(point, var);
        if (x == NULL || qe_point_value(support, var) != NULL)
            continue;
        QE_EACH (const qe_real, below, x->base)
            if (qe_point_value(support, below->var) == NULL)
                qe_real_list_push(job, support, below);
        qe_real_list_push(job, support, x);
    }
    return support;
}

static const qe_balls *ball_powers(qe_job *job, const arb_t x, slong degree, slong precision)
{
    qe_require_room(job, (double)degree * (double)precision / 8);
    qe_balls *powers = qe_balls_new(job, degree + 1);
    arb_set(powers->at + 1, x);
    for (slong i = 2; i <= degree; i++) {
        qe_spend_on_balls(job, 1, precision);
        arb_mul(powers->at + i, powers->at + i / 2, powers->at + (i + 1) / 2, precision);
    }
    return powers;
}

qe_balls *qe_evaluate_on_balls(qe_job *job, const qe_mpoly *p, size_t main, const qe_balls *values,
                               slong precision)
{
    const slong *degrees = checked_degrees(job, p);
    size_t count = p->vars->length;
    const qe_balls **powers = QE_NEW_ARRAY(job, const qe_balls *, count);
    for (size_t i = 0; i < count; i++)
        if (i != main)
            powers[i] = ball_powers(job, values->at + i, degrees[i], precision);
    qe_balls *sums = qe_balls_new(job, main != QE_NOT_FOUND ? degrees[main] + 1 : 1);
    arb_ptr term = qe_balls_new(job, 1)->at;
    ulong *exponents = qe_exponents_new(job, job->field, p->vars);
    for (slong t = 0; t < p->numerator->length; t++) {
        qe_spend_on_balls(job, (slong)count, precision);
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, t, p->ring);
        arb_set_fmpz(term, p->numerator->coeffs + t);
        for (size_t i = 0; i < count; i++)
            if (i != main && exponents[i] > 0)
                arb_mul(term, term, powers[i]->at + exponents[i], precision);
        arb_ptr sum = sums->at + (main != QE_NOT_FOUND ? exponents[main] : 0);
        arb_add(sum, sum, term, precision);
    }
    return sums;
}

qe_balls *qe_enclose_coefficients(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                  const qe_real_list *point, slong precision)
{
    qe_scope scope = qe_scope_open(job);
    size_t main = var != NULL ? qe_vars_find(p->vars, var) : QE_NOT_FOUND;
    qe_balls *values = qe_balls_new(job, (slong)p->vars->length);
    for (size_t i = 0; i < p->vars->length; i++)
        if (i != main)
            qe_real_enclose(job, values->at + i, qe_point_value(point, p->vars->items[i]),
                            precision);
    return qe_scope_keep(job, scope, qe_evaluate_on_balls(job, p, main, values, precision));
}
