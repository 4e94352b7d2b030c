/* The cases that the inline functions of value.h leave: fractions and large numbers. */
#include "linear/value.h"

void qe_value_set(qe_value *r, const qe_value *v)
{
    fmpq_set(&r->real, &v->real);
    fmpz_set(&r->delta, &v->delta);
}

void qe_value_divide(qe_value *r, const fmpz *divisor)
{
    fmpq_div_fmpz(&r->real, &r->real, divisor);
    fmpz_divexact(&r->delta, &r->delta, divisor);
}

void qe_fraction_combine(fmpq *r, const fmpz *m, const fmpz *k, const fmpq *b)
{
    fmpz left = 0, right = 0;
    if (fmpz_equal(&r->den, &b->den)) {
        qe_combine(&r->num, m, k, &b->num);
    } else {
        qe_combine(&left, QE_ONE, m, &b->den);
        qe_combine(&right, QE_ONE, k, &r->den);
        qe_combine(&r->num, &left, &right, &b->num);
        fmpz_mul(&r->den, &r->den, &b->den);
    }
    fmpq_canonicalise(r);
    fmpz_clear(&left);
    fmpz_clear(&right);
}

int qe_value_compare_slowly(const qe_value *a, const fmpz *d, const qe_value *b)
{
    fmpz gap = 0, scale = 0;
    qe_combine(&scale, QE_ONE, d, &a->real.den);
    qe_combine(&gap, QE_ONE, &scale, &b->real.num);
    qe_combine(&gap, QE_MINUS_ONE, &a->real.num, &b->real.den);
    if (gap == 0) {
        fmpz_set(&gap, &a->delta);
        fmpz_submul(&gap, d, &b->delta);
    }
    int sign = qe_integer_sign(&gap);
    fmpz_clear(&gap);
    fmpz_clear(&scale);
    return sign;
}
