/* Isolates real roots by Descartes' rule of signs and bisection, in ball arithmetic. An interval is
 * cut only at a point where the sign is certain. */
#include "algebraic/balls.h"

/* Enough to part most unequal numbers, and to send equal ones straight to the exact test. */
enum { FORMULA_BITS = 44 };

static void destroy(void *object)
{
    qe_balls *balls = object;
    for (slong i = 0; i < balls->length; i++)
        arb_clear(balls->at + i);
}

qe_balls *qe_balls_new(qe_job *job, slong length)
{
    qe_balls *balls = qe_new(job, sizeof *balls + (size_t)length * sizeof(arb_struct), destroy);
    for (; balls->length < length; balls->length++)
        arb_init(balls->at + balls->length);
    return balls;
}

void qe_spend_on_balls(qe_job *job, slong products, slong precision)
{
    uint64_t words = (uint64_t)precision / 64 + 1;
    if (precision > WORD(1) << 26)
        qe_fail(job, QE_ERROR_LIMIT, "a number would have more than 2^26 bits");
    qe_spend(job, (uint64_t)products * (50 + words * FLINT_MIN(words, 100)));
}

int qe_balls_evaluate(qe_job *job, arb_t value, const qe_balls *poly, const arf_t x,
                      slong precision)
{
    qe_spend_on_balls(job, poly->length, precision);
    arb_zero(value);
    for (slong i = poly->length; i-- > 0;) {
        arb_mul_arf(value, value, x, precision);
        arb_add(value, value, poly->at + i, precision);
    }
    return qe_ball_sign(value);
}

typedef struct {
    const qe_balls *poly;
    slong precision;
    qe_balls *shifted, *scratch;
    qe_balls_list *found;
} isolation;

/* The most sign changes that the coefficients may have once (low, high) is mapped to (0, oo). */
static slong most_variations(qe_job *job, const isolation *s, const arf_t low, const arf_t high)
{
    slong length = s->poly->length, precision = s->precision;
    arb_ptr c = s->shifted->at, step = s->scratch->at, power = step + 1;
    qe_spend(job, (uint64_t)(length * length * (60 + precision / 16)));
    _arb_vec_set(c, s->poly->at, length);
    arb_set_arf(step, low);
    _arb_poly_taylor_shift(c, step, length, precision);
    arb_neg(step, step);
    arb_add_arf(step, step, high, ARF_PREC_EXACT);
    arb_one(power);
    for (slong i = 1; i < length; i++) {
        arb_mul(power, power, step, precision);
        arb_mul(c + i, c + i, power, precision);
    }
    _arb_poly_reverse(c, c, length, length);
    arb_one(step);
    _arb_poly_taylor_shift(c, step, length, precision);
    slong ending_up = 0, ending_down = 0; /* the most so far, by the last sign */
    for (slong i = 0; i < length; i++) {
        int sign = qe_ball_sign(c + i);
        slong up = i == 0 ? 0 : FLINT_MAX(ending_up, ending_down + 1);
        slong down = i == 0 ? 0 : FLINT_MAX(ending_down, ending_up + 1);
        ending_up = sign >= 0 ? up : -length;
        ending_down = sign <= 0 ? down : -length;
    }
    return FLINT_MAX(ending_up, ending_down);
}

/* The middle, or the middle of the exponents if the ends differ greatly in size. */
static void choose_cut(arf_t cut, const arf_t low, const arf_t high)
{
    arf_add(cut, low, high, ARF_PREC_EXACT, ARF_RND_DOWN);
    int side = arf_sgn(cut);
    const arf_struct *near = side > 0 ? low : high, *far = side > 0 ? high : low;
    slong top = arf_abs_bound_lt_2exp_si(far);
    slong bottom = arf_sgn(near) == side ? arf_abs_bound_lt_2exp_si(near) : FLINT_MIN(top, 0) * 2;
    if (side != 0 && top - bottom > 4 && arf_cmpabs_2exp_si(near, bottom) <= 0)
        arf_set_si_2exp_si(cut, side, (top + bottom) / 2);
    else
        arf_mul_2exp_si(cut, cut, -1);
}

static void record(qe_job *job, const isolation *s, const arf_t low, const arf_t high, int sign)
{
    qe_balls *interval = qe_balls_new(job, 3);
    arb_set_arf(interval->at, low);
    arb_set_arf(interval->at + 1, high);
    arb_set_si(interval->at + 2, sign);
    qe_balls_list_push(job, s->found, interval);
}

static bool bisect(qe_job *job, const isolation *s, const arf_t low, int low_sign, const arf_t high,
                   int high_sign)
{
    qe_descend(job);
    bool crosses = low_sign != high_sign;
    if (most_variations(job, s, low, high) <= 1 + crosses) { /* the ends give the parity */
        if (crosses)
            record(job, s, low, high, low_sign);
        return true;
    }
    arf_struct *cut = arb_midref(qe_balls_new(job, 1)->at);
    arf_sub(cut, high, low, 30, ARF_RND_UP);
    if (arf_cmp_2exp_si(cut, -s->precision) < 0) /* near 0 the signs could stay certain for ever */
        return false;
    choose_cut(cut, low, high);
    for (int tries = 0; tries < 3; tries++) {
        int sign = qe_balls_evaluate(job, s->scratch->at, s->poly, cut, s->precision);
        if (sign != 0)
            return bisect(job, s, low, low_sign, cut, sign) &&
                   bisect(job, s, cut, sign, high, high_sign);
        arf_mul_ui(cut, cut, 7, ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_add(cut, cut, high, ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_mul_2exp_si(cut, cut, -3);
        if (arf_bits(cut) > s->precision)
            break;
    }
    return false;
}

/* Fujiwara's bound, as an exponent of 2 that no root reaches. */
static slong root_bound(const qe_balls *poly, arf_t scratch)
{
    slong degree = poly->length - 1, bound = 0;
    arb_get_abs_lbound_arf(scratch, poly->at + degree, 30);
    slong lead = arf_abs_bound_lt_2exp_si(scratch) - 1;
    for (slong i = 0; i < degree; i++) {
        arb_get_abs_ubound_arf(scratch, poly->at + i, 30);
        if (!arf_is_zero(scratch))
            bound = FLINT_MAX(bound, (arf_abs_bound_lt_2exp_si(scratch) - lead) / (degree - i) + 1);
    }
    return bound + 1;
}

/* The ends of an open interval around a ball. They have few bits, and are not much wider apart. */
static void widen(arb_ptr ends, const arb_t root)
{
    arb_set(ends + 1, root);
    arb_add_error_2exp_si(ends + 1,
                          FLINT_MAX(arf_abs_bound_lt_2exp_si(arb_midref(root)), 0) - FORMULA_BITS);
    arb_get_lbound_arf(arb_midref(ends), ends + 1, FORMULA_BITS + 8);
    arb_get_ubound_arf(arb_midref(ends + 2), ends + 1, FORMULA_BITS + 8);
    arb_set_arf(ends + 1, arb_midref(ends + 2));
}

/* Up to degree 2 the formula for the roots is quicker than bisection, and leaves intervals so
 * narrow that they seldom need refining. False if the balls are too wide to tell them apart. */
static bool solve_by_formula(qe_job *job, const isolation *s, int lead)
{
    slong degree = s->poly->length - 1, precision = s->precision;
    arb_srcptr c = s->poly->at;
    arb_ptr root = s->scratch->at, surd = root + 1;
    qe_spend_on_balls(job, 8 * degree, precision);
    if (degree == 2) {
        arb_mul(surd, c, c + 2, precision);
        arb_mul_si(surd, surd, -4, precision);
        arb_addmul(surd, c + 1, c + 1, precision);
        if (qe_ball_sign(surd) <= 0)
            return qe_ball_sign(surd) < 0;
        arb_sqrt(surd, surd, precision);
        arb_mul_si(surd, surd, lead, precision);
    }
    qe_balls *intervals[2];
    for (slong i = 0; i < degree; i++, arb_neg(surd, surd)) {
        arb_add(root, c + degree - 1, surd, precision);
        arb_div(root, root, c + degree, precision);
        arb_neg(root, root);
        arb_mul_2exp_si(root, root, 1 - degree);
        if (!arb_is_finite(root))
            return false;
        intervals[i] = qe_balls_new(job, 3);
        widen(intervals[i]->at, root);
        arb_set_si(intervals[i]->at + 2, (degree - i) % 2 == 0 ? lead : -lead);
    }
    if (degree == 2 && !arb_lt(intervals[0]->at + 1, intervals[1]->at))
        return false;
    for (slong i = 0; i < degree; i++)
        qe_balls_list_push(job, s->found, intervals[i]);
    return true;
}

const qe_balls_list *qe_isolate(qe_job *job, const qe_balls *poly, slong precision)
{
    int lead = qe_ball_sign(poly->at + poly->length - 1);
    if (lead == 0 || !_arb_vec_is_finite(poly->at, poly->length))
        return NULL;
    qe_scope scope = qe_scope_open(job);
    qe_require_room(job, (double)poly->length * (double)precision);
    isolation s = {poly, precision, qe_balls_new(job, poly->length), qe_balls_new(job, 4),
                   qe_balls_list_new(job)};
    if ((poly->length == 2 || poly->length == 3) && solve_by_formula(job, &s, lead))
        return qe_scope_keep(job, scope, s.found);
    arf_struct *low = arb_midref(s.scratch->at + 2), *high = arb_midref(s.scratch->at + 3);
    arf_set_si_2exp_si(high, 1, root_bound(poly, low));
    arf_neg(low, high);
    bool is_done = bisect(job, &s, low, poly->length % 2 == 1 ? lead : -lead, high, lead);
    return qe_scope_keep(job, scope, is_done ? s.found : NULL);
}
