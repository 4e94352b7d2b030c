#include "algebraic/approximate.h"

#include "algebraic/balls.h"
#include "algebraic/real.h"
#include "base/stack.h"

#include <string.h>

enum { FIRST_PRECISION = 64, GUARD_BITS = 16 };

typedef struct {
    fmpz_poly_t modulus, numerator;
    acb_ptr roots;
    slong count;
    acb_t value;
    mpfr_t number;
} workspace;

static void destroy_workspace(void *object)
{
    workspace *w = object;
    _acb_vec_clear(w->roots, w->count);
    fmpz_poly_clear(w->modulus);
    fmpz_poly_clear(w->numerator);
    acb_clear(w->value);
    mpfr_clear(w->number);
}

static workspace *new_workspace(qe_job *job, const qe_mpoly *modulus)
{
    workspace *w = QE_NEW(job, workspace, destroy_workspace);
    fmpz_poly_init(w->modulus);
    fmpz_poly_init(w->numerator);
    acb_init(w->value);
    mpfr_init2(w->number, FIRST_PRECISION);
    w->count = (slong)modulus->degree;
    w->roots = _acb_vec_init(w->count);
    fmpz_mpoly_get_fmpz_poly(w->modulus, modulus->numerator, 0, modulus->ring);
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

/* A multiple of 2^-grid that is next to a ball's middle, and some steps on. */
static const qe_mpoly *on_grid(qe_job *job, const arb_t ball, slong grid, slong steps)
{
    fmpq *bound = qe_real_between(job, NULL, NULL, NULL)->value;
    arf_get_fmpz_fixed_si(fmpq_numref(bound), arb_midref(ball), -grid);
    fmpq_add_si(bound, bound, steps);
    fmpq_div_2exp(bound, bound, (ulong)grid);
    return qe_mpoly_rational(job, job->field, bound);
}

static qe_rational_bounds bounds_within(qe_job *job, const qe_algebraic *point,
                                        const qe_mpoly *value, slong bits)
{
    if (qe_mpoly_is_constant(value))
        return (qe_rational_bounds){value, value};
    for (slong precision = bits + FIRST_PRECISION, grid = bits + 3;; precision *= 2) {
        arb_srcptr ball = real_value(job, point, value, precision);
        if (mag_cmp_2exp_si(arb_radref(ball), -grid) < 0)
            return (qe_rational_bounds){on_grid(job, ball, grid, -2), on_grid(job, ball, grid, 2)};
    }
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
        isolate(job, w, FIRST_PRECISION);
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
            arb_fmpz_poly_evaluate_acb(w->value, w->numerator, w->roots + i, precision);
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
    fmpz_mpoly_get_fmpz_poly(w->numerator, value->numerator, 0, value->ring);
    for (slong precision = bits + FIRST_PRECISION;; precision *= 2)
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

static qe_decimals approximate(qe_job *job, const qe_located *point, const qe_mpoly *value,
                               size_t digits)
{
    slong bits = (slong)(digits * 10 / 3) + 4;
    workspace *w = enclose(job, point, value, bits, NULL);
    mpfr_set_prec(w->number, bits + GUARD_BITS);
    return (qe_decimals){decimal(job, w, acb_realref(w->value), digits),
                         decimal(job, w, acb_imagref(w->value), digits)};
}

static void round_value(qe_job *job, mpfr_ptr real, mpfr_ptr imaginary, const qe_located *point,
                        const qe_mpoly *value, mpfr_rnd_t rounding)
{
    if (qe_mpoly_is_constant(value)) {
        const fmpq view = {qe_mpoly_is_zero(value) ? 0 : *value->numerator->coeffs,
                           *value->denominator};
        fmpq_get_mpfr(real, &view, rounding);
        if (imaginary != NULL)
            mpfr_set_zero(imaginary, 1);
        return;
    }
    bool is_real = acb_is_real(point->root);
    slong bits = is_real || imaginary == NULL
                     ? mpfr_get_prec(real)
                     : FLINT_MAX(mpfr_get_prec(real), mpfr_get_prec(imaginary));
    workspace *w = enclose(job, point, value, bits, is_real ? &rounding : NULL);
    arf_get_mpfr(real, arb_midref(acb_realref(w->value)), rounding);
    if (imaginary != NULL)
        arf_get_mpfr(imaginary, arb_midref(acb_imagref(w->value)), rounding);
}

/* ---- Balls can grow to any size, so the values are found on a large stack ---- */

typedef struct {
    const void *point;
    const qe_mpoly *value;
    size_t accuracy; /* in bits or in digits */
    mpfr_ptr real, imaginary;
    mpfr_rnd_t rounding;
} request;

static const void *bounds_task(qe_job *job, const void *argument)
{
    const request *r = argument;
    qe_rational_bounds bounds = bounds_within(job, r->point, r->value, (slong)r->accuracy);
    return qe_mpolys_pair(job, bounds.low, bounds.high);
}

qe_rational_bounds qe_bounds_within(qe_job *job, const qe_algebraic *point, const qe_mpoly *value,
                                    slong bits)
{
    const qe_mpolys *ends =
        qe_on_large_stack(job, bounds_task, &(request){point, value, .accuracy = (size_t)bits});
    return (qe_rational_bounds){ends->items[0], ends->items[1]};
}

static const void *decimals_task(qe_job *job, const void *argument)
{
    const request *r = argument;
    qe_decimals decimals = approximate(job, r->point, r->value, r->accuracy);
    return qe_text_list_pair(job, decimals.real, decimals.imaginary);
}

qe_decimals qe_approximate(qe_job *job, const qe_located *point, const qe_mpoly *value,
                           size_t digits)
{
    const qe_text_list *parts =
        qe_on_large_stack(job, decimals_task, &(request){point, value, .accuracy = digits});
    return (qe_decimals){parts->items[0], parts->items[1]};
}

static const void *rounding_task(qe_job *job, const void *argument)
{
    const request *r = argument;
    round_value(job, r->real, r->imaginary, r->point, r->value, r->rounding);
    return NULL;
}

void qe_round_value(qe_job *job, mpfr_ptr real, mpfr_ptr imaginary, const qe_located *point,
                    const qe_mpoly *value, mpfr_rnd_t rounding)
{
    qe_on_large_stack(job, rounding_task, &(request){point, value, 0, real, imaginary, rounding});
}
