/* Numbers r + k*delta, where delta is positive and smaller than any rational. With them the strict
 * bound x > r is the weak bound x >= r + delta.
 *
 * Nearly all numbers in practice are small integers. FLINT keeps those in a word, and the functions
 * here work on them without a call. None of them can fail. */
#pragma once

#include "base/sort.h"

typedef struct {
    fmpq real;
    fmpz delta;
} qe_value;

#define QE_ZERO_VALUE ((qe_value){{0, 1}, 0})

/* Sets `r` to m*r + k*b. */
static inline void qe_combine(fmpz *r, const fmpz *m, const fmpz *k, const fmpz *b)
{
    slong first = 0, second = 0, sum = 0;
    if (COEFF_IS_MPZ(*r) || COEFF_IS_MPZ(*m) || COEFF_IS_MPZ(*k) || COEFF_IS_MPZ(*b) ||
        __builtin_mul_overflow(*m, *r, &first) || __builtin_mul_overflow(*k, *b, &second) ||
        __builtin_add_overflow(first, second, &sum) || sum > COEFF_MAX || sum < COEFF_MIN)
        fmpz_fmma(r, r, m, k, b);
    else
        *r = sum;
}

static inline int qe_integer_sign(const fmpz *a)
{
    return COEFF_IS_MPZ(*a) ? fmpz_sgn(a) : QE_COMPARE(*a, 0);
}

static inline void qe_value_clear(qe_value *v)
{
    fmpq_clear(&v->real);
    fmpz_clear(&v->delta);
}

void qe_value_set(qe_value *r, const qe_value *v);

/* Divides by a positive divisor of the multiple of delta. */
void qe_value_divide(qe_value *r, const fmpz *divisor);

/* The general cases of the next two. */
void qe_fraction_combine(fmpq *r, const fmpz *m, const fmpz *k, const fmpq *b);
int qe_value_compare_slowly(const qe_value *a, const fmpz *d, const qe_value *b);

/* Sets `r` to m*r + k*b. */
static inline void qe_value_combine(qe_value *r, const fmpz *m, const fmpz *k, const qe_value *b)
{
    if (r->real.den == 1 && b->real.den == 1)
        qe_combine(&r->real.num, m, k, &b->real.num);
    else
        qe_fraction_combine(&r->real, m, k, &b->real);
    qe_combine(&r->delta, m, k, &b->delta);
}

static inline bool qe_fits_half_word(fmpz a)
{
    return a == (int32_t)a;
}

/* The sign of a - d*b. */
static inline int qe_value_compare(const qe_value *a, const fmpz *d, const qe_value *b)
{
    if (a->real.den != b->real.den || COEFF_IS_MPZ(a->real.num) || COEFF_IS_MPZ(a->delta) ||
        !qe_fits_half_word(*d) || !qe_fits_half_word(b->real.num) || !qe_fits_half_word(b->delta))
        return qe_value_compare_slowly(a, d, b);
    slong real = *d * b->real.num;
    return a->real.num != real ? QE_COMPARE(a->real.num, real)
                               : QE_COMPARE(a->delta, *d * b->delta);
}

static const fmpz QE_ONE[1] = {1}, QE_MINUS_ONE[1] = {-1};
