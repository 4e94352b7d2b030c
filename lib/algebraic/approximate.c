/* Decimals, floating-point values and rational bounds for algebraic points. Balls can grow to any
 * size, so each request runs as a task on a large stack. */
#include "algebraic/approximate.h"

#include "algebraic/balls.h"
#include "algebraic/real.h"
#include "base/stack.h"
#include "poly/univariate.h"

#include <string.h>

enum { GUARD_BITS = 16 };

typedef struct {
    const void *point;
    const qe_mpoly *value;
    size_t accuracy; /* in bits or in digits */
    mpfr_ptr real, imaginary;
    mpfr_rnd_t rounding;
} request;

typedef struct {
    const fmpz_poly_struct *modulus; /* owned by the scope */
    acb_ptr roots;
    slong count;
    acb_t value;
    mpfr_t number;
} workspace;

static void destroy_workspace(void *object)
{
    workspace *w = object;
    _acb_vec_clear(w->roots, w->count);
    acb_clear(w->value);
    mpfr_clear(w->number);
}

static workspace *new_workspace(qe_job *job, const qe_mpoly *modulus)
{
    workspace *w = QE_NEW(job, workspace, destroy_workspace);
    acb_init(w->value);
    mpfr_init2(w->number, QE_FIRST_PRECISION);
    w->count = (slong)modulus->degree;
    w->roots = _acb_vec_init(w->count);
    w->modulus = qe_dense_numerator(job, modulus);
    return w;
}

/* Disjoint balls: the real roots in increasing order, and then the pairs of conjugates. */
static void isolate(qe_job *job, workspace *w, slong precision)
{
    qe_spend(job, 20 * (uint64_t)(w->count * w->count * precision));
    arb_fmpz_poly_complex_roots(w->roots, w->modulus, 0, precision);
}

static void destroy(void *object)
{
    qe_located *point = object;
    qe_release(point->exact);
    qe_release(point->interval.low);
    qe_release(point->interval.high);
    acb_clear(point->root);
}

/* The simplest rationals that part the root from its neighbours. */
static qe_rational_bounds isolating_interval(qe_job *job, const qe_algebraic *point)
{
    qe_real *root = point->root, *low = root, *high = root;
    if (root->poly != NULL) {
        const qe_real_list *roots =
            qe_line_at(job, point->modulus, root->var, qe_real_list_new(job))->roots;
        size_t index = qe_place_among(job, roots, root) / 2;
        low = qe_real_between(job, root->var, index > 0 ? roots->items[index - 1] : NULL, root);
        high = qe_real_between(job, root->var, root, roots->items[index + 1]);
    }
    return (qe_rational_bounds){qe_mpoly_rational(job, job->field, low->value),
                                qe_mpoly_rational(job, job->field, high->value)};
}

static arb_ptr real_value(qe_job *job, const qe_algebraic *point, const qe_mpoly *value,
                          slong precision)
{
    arb_ptr ball =
        qe_enclose_coefficients(job, value, NULL, qe_real_list_of(job, point->root), precision)->at;
    arb_div_fmpz(ball, ball, value->denominator, precision);
    return ball;
}

/* The multiple of 2^-grid that is `steps` away from a ball's midpoint, after truncation. */
static const qe_mpoly *on_grid(qe_job *job, const arb_t ball, slong grid, slong steps)
{
    fmpq *bound = qe_real_zero(job, NULL)->value;
    arf_get_fmpz_fixed_si(fmpq_numref(bound), arb_midref(ball), -grid);
    fmpq_add_si(bound, bound, steps);
    fmpq_div_2exp(bound, bound, (ulong)grid);
    return qe_mpoly_rational(job, job->field, bound);
}

static const void *find_bounds(qe_job *job, const void *argument)
{
    const request *r = argument;
    if (qe_mpoly_is_constant(r->value))
        return qe_mpolys_pair(job, r->value, r->value);
    slong bits = (slong)r->accuracy;
    for (slong precision = bits + QE_FIRST_PRECISION, grid = bits + 3;; precision *= 2) {
        arb_srcptr ball = real_value(job, r->point, r->value, precision);
        if (mag_cmp_2exp_si(arb_radref(ball), -grid) < 0)
            return qe_mpolys_pair(job, on_grid(job, ball, grid, -2), on_grid(job, ball, grid, 2));
    }
}

qe_rational_bounds qe_bounds_within(qe_job *job, const qe_algebraic *point, const qe_mpoly *value,
                                    slong bits)
{
    QE_ASSERT(point->root != NULL);
    const qe_mpolys *ends =
        qe_on_large_stack(job, find_bounds, &(request){point, value, .accuracy = (size_t)bits});
    return (qe_rational_bounds){ends->items[0], ends->items[1]};
}

const qe_located *qe_locate(qe_job *job, const qe_algebraic *point)
{
    qe_located *located = QE_NEW(job, qe_located, destroy);
    acb_init(located->root);
    located->exact = qe_retain(point);
    if (point->root != NULL) {
        qe_rational_bounds interval = isolating_interval(job, point);
        located->interval = (qe_rational_bounds){qe_retain(interval.low), qe_retain(interval.high)};
    } else if (qe_has_complex_values(job->field)) {
        workspace *w = new_workspace(job, point->modulus);
        isolate(job, w, QE_FIRST_PRECISION);
        slong chosen = 0;
        while (chosen + 1 < w->count && acb_is_real(w->roots + chosen + 1))
            chosen++;
        acb_set(located->root, w->roots + chosen);
    }
    return located;
}

/* False if the precision is too low to tell which root is the point's. */
static bool evaluate(qe_job *job, workspace *w, const qe_located *point, const qe_mpoly *value,
                     slong precision)
{
    if (point->exact->root != NULL) {
        acb_set_arb(w->value, real_value(job, point->exact, value, precision));
        return true;
    }
    isolate(job, w, precision);
    slong matches = 0;
    for (slong i = 0; i < w->count; i++)
        if (acb_overlaps(w->roots + i, point->root)) {
            arb_fmpz_poly_evaluate_acb(w->value, qe_dense_numerator(job, value), w->roots + i,
                                       precision);
            acb_div_fmpz(w->value, w->value, value->denominator, precision);
            matches++;
        }
    return matches == 1;
}

/* A value that is not constant is irrational, since the modulus is irreducible. So it is neither
 * zero nor a rounding boundary, and enough precision settles it. */
static workspace *enclose(qe_job *job, const qe_located *point, const qe_mpoly *value, slong bits,
                          const mpfr_rnd_t *rounding)
{
    workspace *w = new_workspace(job, point->exact->modulus);
    for (slong precision = bits + QE_FIRST_PRECISION;; precision *= 2)
        if (evaluate(job, w, point, value, precision) &&
            acb_rel_accuracy_bits(w->value) >= bits + GUARD_BITS &&
            (rounding == NULL || arb_can_round_mpfr(acb_realref(w->value), bits, *rounding)))
            return w;
}

/* Plain notation for moderate exponents, and no trailing zeros, whatever the locale. */
static const qe_text *decimal(qe_job *job, workspace *w, const arb_t part, size_t digits)
{
    qe_text *out = qe_text_new(job);
    if (arb_contains_zero(part)) {
        qe_text_add(job, out, "0");
        return out;
    }
    char *figures = qe_new(job, digits + 8, NULL);
    mpfr_exp_t point = 0;
    arf_get_mpfr(w->number, arb_midref(part), MPFR_RNDN);
    mpfr_get_str(figures, &point, 10, digits, w->number, MPFR_RNDN);
    if (*figures == '-')
        qe_text_add_span(job, out, figures++, 1);
    long length = (long)strlen(figures);
    while (length > 1 && figures[length - 1] == '0')
        length--;
    long whole = point > -5 && point <= FLINT_MAX((long)digits, 1) ? point : 1;
    for (long place = FLINT_MIN(whole - 1, 0); place < FLINT_MAX(length, whole); place++) {
        qe_text_add(job, out, place == whole ? "." : "");
        qe_text_add_span(job, out, place >= 0 && place < length ? figures + place : "0", 1);
    }
    if (whole != point) {
        qe_text_add(job, out, point > 0 ? "e" : "e-");
        qe_text_add_count(job, out, (uint64_t)labs(point - 1));
    }
    return out;
}

static const void *find_decimals(qe_job *job, const void *argument)
{
    const request *r = argument;
    slong bits = (slong)(r->accuracy * 10 / 3) + 4;
    workspace *w = enclose(job, r->point, r->value, bits, NULL);
    mpfr_set_prec(w->number, bits + GUARD_BITS);
    return qe_text_list_pair(job, decimal(job, w, acb_realref(w->value), r->accuracy),
                             decimal(job, w, acb_imagref(w->value), r->accuracy));
}

qe_decimals qe_approximate(qe_job *job, const qe_located *point, const qe_mpoly *value,
                           size_t digits)
{
    const qe_text_list *parts =
        qe_on_large_stack(job, find_decimals, &(request){point, value, .accuracy = digits});
    return (qe_decimals){parts->items[0], parts->items[1]};
}

static const void *round_value(qe_job *job, const void *argument)
{
    const request *r = argument;
    const qe_mpoly *value = r->value;
    if (qe_mpoly_is_constant(value)) {
        const fmpq view = {qe_mpoly_is_zero(value) ? 0 : *value->numerator->coeffs,
                           *value->denominator};
        fmpq_get_mpfr(r->real, &view, r->rounding);
        if (r->imaginary != NULL)
            mpfr_set_zero(r->imaginary, 1);
        return NULL;
    }
    bool is_real = acb_is_real(((const qe_located *)r->point)->root);
    slong bits = mpfr_get_prec(r->real);
    if (!is_real && r->imaginary != NULL)
        bits = FLINT_MAX(bits, mpfr_get_prec(r->imaginary));
    workspace *w = enclose(job, r->point, value, bits, is_real ? &r->rounding : NULL);
    arf_get_mpfr(r->real, arb_midref(acb_realref(w->value)), r->rounding);
    if (r->imaginary != NULL)
        arf_get_mpfr(r->imaginary, arb_midref(acb_imagref(w->value)), r->rounding);
    return NULL;
}

void qe_round_value(qe_job *job, mpfr_ptr real, mpfr_ptr imaginary, const qe_located *point,
                    const qe_mpoly *value, mpfr_rnd_t rounding)
{
    qe_on_large_stack(job, round_value, &(request){point, value, 0, real, imaginary, rounding});
}
