/* Refines and compares real algebraic numbers. Refinement follows Abbott, "Quadratic interval
 * refinement for real roots". */
#include "algebraic/real.h"

#include "algebraic/balls.h"

/* Numbers that agree to this many bits are likely to be equal. */
enum { BITS_BEFORE_EXACT_TEST = 32 };

void qe_real_destroy(void *object)
{
    qe_real *x = object;
    qe_release(x->var);
    qe_release(x->poly);
    qe_release(x->base);
    qe_release(x->enclosures);
    fmpq_clear(x->value);
    arf_clear(x->low);
    arf_clear(x->high);
}

qe_real *qe_real_zero(qe_job *job, const qe_var *var)
{
    qe_real *x = QE_NEW(job, qe_real, qe_real_destroy);
    x->var = qe_retain(var);
    fmpq_init(x->value);
    arf_init(x->low);
    arf_init(x->high);
    return x;
}

qe_real *qe_real_rational(qe_job *job, const qe_var *var, const fmpq_t value)
{
    qe_real *x = qe_real_zero(job, var);
    fmpq_set(x->value, value);
    return x;
}

qe_real *qe_real_dyadic(qe_job *job, const qe_var *var, const arf_t value)
{
    qe_real *x = qe_real_zero(job, var);
    arf_get_fmpq(x->value, value);
    return x;
}

qe_real *qe_real_root(qe_job *job, const qe_var *var, const qe_mpoly *poly,
                      const qe_real_list *base, const arf_t low, const arf_t high, int sign_at_low)
{
    QE_ASSERT(arf_cmp(low, high) < 0 && sign_at_low != 0);
    qe_real *x = qe_real_zero(job, var);
    x->poly = qe_retain(poly);
    x->base = qe_retain(base);
    arf_set(x->low, low);
    arf_set(x->high, high);
    x->sign_at_low = sign_at_low;
    x->gain = 2;
    x->guard = 32;
    return x;
}

qe_real *qe_real_copy(qe_job *job, const qe_real *x, const qe_real_list *point)
{
    if (x->poly == NULL)
        return qe_real_rational(job, x->var, x->value);
    qe_real_list *base = qe_real_list_new(job);
    QE_EACH (const qe_real, below, x->base)
        qe_real_list_push(job, base, qe_point_value(point, below->var));
    qe_real *copy = qe_real_root(job, x->var, x->poly, base, x->low, x->high, x->sign_at_low);
    copy->is_minimal = x->is_minimal;
    copy->gain = x->gain;
    copy->guard = x->guard;
    copy->enclosures = qe_retain(x->enclosures);
    copy->precision = x->precision;
    return copy;
}

qe_real_list *qe_point_copy(qe_job *job, const qe_real_list *point)
{
    qe_real_list *copy = qe_real_list_new(job);
    QE_EACH (const qe_real, x, point)
        qe_real_list_push(job, copy, qe_real_copy(job, x, copy));
    return copy;
}

void qe_real_minimise(qe_job *job, qe_real *x)
{
    if (x->poly == NULL || x->is_minimal || x->base->length > 0)
        return;
    qe_scope scope = qe_scope_open(job);
    const qe_mpolys *factors = qe_mpoly_factors(job, x->poly);
    QE_EACH (const qe_mpoly, factor, factors) {
        int sign = qe_sign_at_end(job, factor, x->base, x->var, x->low);
        if (factor != qe_mpolys_last(factors) &&
            sign == qe_sign_at_end(job, factor, x->base, x->var, x->high))
            continue;
        const fmpz *c = factor->numerator->coeffs;
        if (factor->degree == 1 && qe_mpoly_length(factor) == 2) {
            fmpq_set_fmpz_frac(x->value, c + 1, c);
            fmpq_neg(x->value, x->value);
        }
        QE_ASSIGN(x->poly, factor->degree > 1 ? factor : NULL);
        x->sign_at_low = sign;
        x->precision = 0;
        break;
    }
    x->is_minimal = true;
    qe_scope_close(job, scope);
}

/* Moves an end to `cut` if that is inside. False if the sign there is not certain. */
static bool narrow(qe_job *job, qe_real *x, const arf_t cut, arb_t scratch, slong precision)
{
    if (arf_cmp(cut, x->low) <= 0 || arf_cmp(cut, x->high) >= 0)
        return true;
    int sign = qe_balls_evaluate(job, scratch, x->enclosures, cut, precision);
    if (sign != 0)
        arf_set(sign == x->sign_at_low ? x->low : x->high, cut);
    return sign != 0;
}

/* The interval is narrower than 2 to this power. */
static slong width_exponent(const qe_real *x, arf_t scratch)
{
    arf_sub(scratch, x->high, x->low, 30, ARF_RND_UP);
    return arf_abs_bound_lt_2exp_si(scratch);
}

static slong size_exponent(const qe_real *x)
{
    slong size = FLINT_MAX(arf_abs_bound_lt_2exp_si(x->low), arf_abs_bound_lt_2exp_si(x->high));
    return FLINT_MAX(size, 0);
}

/* Where the secant crosses, as a multiple of 2^grid; the middle if that cannot be told. */
static void guess_root(qe_job *job, const qe_real *x, arb_ptr t, slong grid, slong precision)
{
    qe_balls_evaluate(job, t, x->enclosures, x->low, precision);
    qe_balls_evaluate(job, t + 1, x->enclosures, x->high, precision);
    arb_sub(t + 1, t, t + 1, precision);
    arb_div(t, t, t + 1, x->gain + 16);
    arf_struct *guess = arb_midref(t), *width = arb_midref(t + 1);
    if (!arb_is_finite(t) || arf_sgn(guess) <= 0 || arf_cmp_si(guess, 1) > 0)
        arf_set_d(guess, 0.5);
    arf_sub(width, x->high, x->low, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_mul(guess, guess, width, precision, ARF_RND_DOWN);
    arf_add(guess, guess, x->low, precision, ARF_RND_DOWN);
    arf_mul_2exp_si(guess, guess, -grid);
    arf_floor(guess, guess);
    arf_mul_2exp_si(guess, guess, grid);
}

/* One step of Abbott's quadratic interval refinement. */
static void refine(qe_job *job, qe_real *x, arb_ptr t, slong width)
{
    slong precision = size_exponent(x) - width + 2 * x->gain + x->guard;
    precision = FLINT_MAX(precision, QE_FIRST_PRECISION);
    if (x->precision < precision) {
        x->precision = 0;
        QE_ASSIGN(x->enclosures,
                  qe_enclose_coefficients(job, x->poly, x->var, x->base, precision * 3 / 2));
        x->precision = precision * 3 / 2;
    }
    slong grid = width - x->gain - 2;
    guess_root(job, x, t, grid, precision);
    arf_struct *guess = arb_midref(t), *cut = arb_midref(t + 1);
    bool is_certain = true;
    for (slong offset = -1; offset <= 2; offset += 3) {
        arf_set_si_2exp_si(cut, offset, grid);
        arf_add(cut, cut, guess, ARF_PREC_EXACT, ARF_RND_DOWN);
        is_certain &= narrow(job, x, cut, t + 2, precision);
    }
    bool has_hit = width_exponent(x, cut) <= grid + 2;
    x->gain = has_hit ? 2 * x->gain : FLINT_MAX(x->gain / 2, 2);
    if (!has_hit) {
        arf_add(cut, x->low, x->high, ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_mul_2exp_si(cut, cut, -1);
        narrow(job, x, cut, t + 2, precision);
    }
    x->guard += is_certain ? 0 : x->guard / 2;
}

/* Makes the interval narrower than 2^-bits, times the number's size if that is above 1. */
static void refine_to(qe_job *job, qe_real *x, slong bits, arf_t scratch)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    for (slong width = 0; (width = width_exponent(x, scratch)) > size_exponent(x) - bits;) {
        x->gain = FLINT_MIN(x->gain, width - size_exponent(x) + bits + 8);
        refine(job, x, qe_balls_new(job, 3)->at, width);
        qe_scope_close(job, scope);
    }
}

void qe_real_enclose(qe_job *job, arb_t ball, qe_real *x, slong precision)
{
    if (x->poly == NULL) {
        arb_set_fmpq(ball, x->value, precision);
        return;
    }
    refine_to(job, x, precision, arb_midref(ball));
    arb_set_interval_arf(ball, x->low, x->high, precision + 8);
}

/* Sets `bound` to the number if it is rational, and else to an end of its interval. */
static void bound_of(fmpq_t bound, const qe_real *x, bool is_upper)
{
    if (x->poly == NULL)
        fmpq_set(bound, x->value);
    else
        arf_get_fmpq(bound, is_upper ? x->high : x->low);
}

/* Whether what is known of two numbers, not both rational, shows that a < b. */
static bool is_plainly_below(const qe_real *a, const qe_real *b)
{
    if (a->poly != NULL && b->poly != NULL)
        return arf_cmp(a->high, b->low) <= 0;
    fmpq_t top, bottom;
    fmpq_init(top);
    fmpq_init(bottom);
    bound_of(top, a, true);
    bound_of(bottom, b, false);
    bool is_below = fmpq_cmp(top, bottom) <= 0;
    fmpq_clear(top);
    fmpq_clear(bottom);
    return is_below;
}

static void refine_both(qe_job *job, qe_real *a, qe_real *b, slong bits)
{
    arf_struct *scratch = arb_midref(qe_balls_new(job, 1)->at);
    if (a != NULL && a->poly != NULL)
        refine_to(job, a, bits, scratch);
    if (b != NULL && b->poly != NULL)
        refine_to(job, b, bits, scratch);
}

/* The order of two numbers, if `a` is a root of b's polynomial. They are then equal just if `a` is
 * in b's isolating interval. */
static int order_if_root(qe_job *job, qe_real *a, const qe_real *b)
{
    if (qe_real_compare(job, a, qe_real_dyadic(job, a->var, b->low)) < 0)
        return -1;
    return qe_real_compare(job, a, qe_real_dyadic(job, a->var, b->high)) > 0;
}

/* Refinement parts unequal numbers but never ends for equal ones, so one exact test is made. */
static int compare(qe_job *job, qe_real *a, qe_real *b)
{
    bool may_be_equal = true;
    for (slong bits = 8;; bits *= 2) {
        if (a->poly == NULL && b->poly == NULL) {
            int order = fmpq_cmp(a->value, b->value);
            return (order > 0) - (order < 0);
        }
        if (is_plainly_below(a, b) || is_plainly_below(b, a))
            return is_plainly_below(a, b) ? -1 : 1;
        if (may_be_equal && (bits > BITS_BEFORE_EXACT_TEST || !a->poly || !b->poly)) {
            bool swaps = a->poly != NULL && (!b->poly || qe_mpoly_compare(a->poly, b->poly) > 0);
            qe_real *simpler = swaps ? b : a, *other = swaps ? a : b;
            if (qe_sign_at(job, other->poly, qe_real_list_with(job, other->base, simpler)) == 0)
                return order_if_root(job, simpler, other) * (swaps ? -1 : 1);
            may_be_equal = false;
        }
        refine_both(job, a, b, bits);
    }
}

int qe_real_compare(qe_job *job, qe_real *a, qe_real *b)
{
    qe_spend(job, 40);
    qe_scope scope = qe_scope_open(job);
    int order = a == b ? 0 : compare(job, a, b);
    qe_scope_close(job, scope);
    return order;
}

/* Sets `low` to a simple rational in the open interval from it to `high`, which it overwrites. */
static void simplest_between(fmpq_t low, fmpq_t high, fmpq_t scratch)
{
    if (fmpq_sgn(low) < 0 && fmpq_sgn(high) > 0) {
        fmpq_zero(low);
    } else if (fmpq_sgn(low) < 0) {
        fmpq_neg(low, low);
        fmpq_neg(high, high);
        simplest_between(high, low, scratch);
        fmpq_neg(low, high);
    } else {
        fmpq_one(scratch);
        fmpz_fdiv_q(fmpq_numref(scratch), fmpq_numref(low), fmpq_denref(low));
        fmpq_add_si(scratch, scratch, 1);
        if (fmpq_cmp(scratch, high) >= 0) {
            fmpq_sub(scratch, high, low);
            fmpq_div_2exp(scratch, scratch, 3);
            fmpq_add(low, low, scratch);
            fmpq_sub(high, high, scratch);
            fmpq_simplest_between(scratch, low, high);
        }
        fmpq_swap(low, scratch);
    }
}

qe_real *qe_real_between(qe_job *job, const qe_var *var, qe_real *a, qe_real *b)
{
    qe_real *x = qe_real_zero(job, var);
    qe_scope scope = qe_scope_open(job);
    fmpq *low = x->value, *high = qe_real_zero(job, var)->value;
    for (slong bits = 4; fmpq_cmp(low, high) >= 0; bits *= 2) {
        refine_both(job, a, b, bits);
        if (a != NULL)
            bound_of(low, a, true);
        if (b != NULL)
            bound_of(high, b, false);
        if (a == NULL) {
            fmpq_abs(low, high);
            fmpq_neg(low, low);
            fmpq_sub_si(low, low, 2);
        }
        if (b == NULL) {
            fmpq_abs(high, low);
            fmpq_add_si(high, high, 2);
        }
    }
    simplest_between(low, high, qe_real_zero(job, var)->value);
    qe_scope_close(job, scope);
    return x;
}
