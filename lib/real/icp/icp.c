/* Interval constraint propagation. In each atom, the intervals of the other terms bound each term,
 * and a term that is a power of one variable then bounds that variable. All rounding is outward. */
#include "real/icp/icp.h"

#include "algebraic/balls.h"
#include "formula/signs.h"

/* Intervals may shrink for ever without becoming empty, so the passes over the atoms are few. */
enum { ROUNDS = 4, PRECISION = 64 };

/* Closed, with ends that may be infinite. */
typedef struct {
    arf_struct *low, *high;
} interval;

static interval new_interval(qe_job *job, const fmpz_t value)
{
    arb_ptr ends = qe_balls_new(job, 2)->at;
    interval i = {arb_midref(ends), arb_midref(ends + 1)};
    arf_neg_inf(i.low);
    arf_pos_inf(i.high);
    if (value != NULL) {
        arf_set_fmpz(i.low, value);
        arf_set_fmpz(i.high, value);
    }
    return i;
}

static interval product(qe_job *job, interval a, interval b, bool is_square)
{
    interval result = new_interval(job, NULL), corner = new_interval(job, NULL);
    arf_swap(result.low, result.high);
    qe_spend(job, 300);
    for (int i = 0; i < 4; i++) {
        const arf_struct *x = i % 2 ? a.low : a.high, *y = i / 2 ? b.low : b.high;
        arf_mul(corner.low, x, y, PRECISION, ARF_RND_FLOOR);
        arf_mul(corner.high, x, y, PRECISION, ARF_RND_CEIL);
        if (arf_is_zero(x) || arf_is_zero(y) || (is_square && arf_sgn(corner.low) < 0)) {
            arf_zero(corner.low);
            arf_zero(corner.high);
        }
        arf_min(result.low, result.low, corner.low);
        arf_max(result.high, result.high, corner.high);
    }
    return result;
}

static interval power(qe_job *job, interval x, ulong n)
{
    if (n == 1)
        return x;
    interval half = power(job, x, n / 2), square = product(job, half, half, true);
    return n % 2 == 0 ? square : product(job, square, x, false);
}

static interval sum(qe_job *job, interval a, interval b)
{
    interval result = new_interval(job, NULL);
    arf_add(result.low, a.low, b.low, PRECISION, ARF_RND_FLOOR);
    arf_add(result.high, a.high, b.high, PRECISION, ARF_RND_CEIL);
    return result;
}

/* Narrows x by c * x^n + end <= 0, or by c * x^n + end >= 0 if `is_lower`. */
static void narrow(qe_job *job, interval x, const fmpz_t c, ulong n, const arf_t end, bool is_lower)
{
    interval bound = new_interval(job, NULL);
    bool caps = is_lower == (fmpz_sgn(c) < 0);
    arf_neg(bound.low, end);
    arf_div_fmpz(bound.low, bound.low, c, PRECISION, caps ? ARF_RND_CEIL : ARF_RND_FLOOR);
    if (!arf_is_finite(bound.low) || (n > 1 && (arf_sgn(bound.low) < 0 || (n % 2 == 0 && !caps))))
        return;
    arf_root(bound.low, bound.low, n, PRECISION, caps ? ARF_RND_CEIL : ARF_RND_FLOOR);
    (caps ? arf_min : arf_max)(caps ? x.high : x.low, caps ? x.high : x.low, bound.low);
    arf_neg(bound.low, bound.low);
    if (n % 2 == 0)
        arf_max(x.low, x.low, bound.low);
}

typedef struct {
    interval value, before; /* its own, and the sum of the earlier terms */
    const interval *base;   /* of its variable if it has just one, and else NULL */
    ulong degree;
} term;

static term enclosed(qe_job *job, const qe_mpoly *p, slong index, const qe_vars *vars,
                     const interval *box)
{
    ulong *exponents = qe_exponents_new(job, job->field, p->vars);
    fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, index, p->ring);
    term t = {.value = new_interval(job, p->numerator->coeffs + index)};
    for (size_t i = 0; i < p->vars->length; i++) {
        if (exponents[i] == 0)
            continue;
        const interval *x = &box[qe_vars_find(vars, p->vars->items[i])];
        t.value = product(job, t.value, power(job, *x, exponents[i]), false);
        t.base = t.degree == 0 ? x : NULL;
        t.degree += exponents[i];
    }
    return t;
}

/* Narrows the box by an atom. False if that cannot hold there. */
static bool revise(qe_job *job, const qe_node *atom, const qe_vars *vars, const interval *box)
{
    const qe_mpoly *p = atom->poly;
    qe_signs signs = qe_atom_signs(atom);
    term *terms = QE_NEW_ARRAY(job, term, qe_mpoly_length(p));
    interval after = new_interval(job, qe_integer_new(job)), total = after;
    for (slong i = 0; i < p->numerator->length; i++) {
        terms[i] = enclosed(job, p, i, vars, box);
        terms[i].before = total;
        total = sum(job, total, terms[i].value);
    }
    bool may_hold = false;
    for (int sign = arf_sgn(total.low); sign <= arf_sgn(total.high); sign++)
        may_hold |= (signs & qe_only(sign)) != 0;
    for (slong i = p->numerator->length; may_hold && i-- > 0;) {
        const term *t = &terms[i];
        interval rest = sum(job, t->before, after);
        if (t->base != NULL && (signs & QE_POSITIVE) == 0)
            narrow(job, *t->base, p->numerator->coeffs + i, t->degree, rest.low, false);
        if (t->base != NULL && (signs & QE_NEGATIVE) == 0)
            narrow(job, *t->base, p->numerator->coeffs + i, t->degree, rest.high, true);
        may_hold = t->base == NULL || arf_cmp(t->base->low, t->base->high) <= 0;
        after = sum(job, after, t->value);
    }
    return may_hold;
}

bool qe_intervals_refute(qe_job *job, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    interval *box = QE_NEW_ARRAY(job, interval, node->free->length);
    for (size_t i = 0; i < node->free->length; i++)
        box[i] = new_interval(job, NULL);
    const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
    qe_scope step = qe_scope_open(job);
    bool may_hold = true;
    for (size_t i = 0; may_hold && i < ROUNDS * parts->length; i++, qe_scope_close(job, step)) {
        const qe_node *part = parts->items[i % parts->length];
        may_hold = part->kind != QE_KIND_ATOM || revise(job, part, node->free, box);
    }
    qe_scope_close(job, scope);
    return !may_hold;
}
