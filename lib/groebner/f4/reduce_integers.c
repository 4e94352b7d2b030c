/* Row reduction over the integers, without fractions. */
#include "groebner/f4/reduce.h"

/* A dense row, zero between uses, and then two scalars. */
static void *new_workspace(qe_job *job, const qe_reduction *r)
{
    return qe_integers_new(job, (size_t)r->column_count + 2);
}

/* The cost of one product of such numbers. */
static uint64_t product_work(const fmpz_t a, const fmpz_t b)
{
    if (!COEFF_IS_MPZ(*a) && !COEFF_IS_MPZ(*b) && fmpz_bits(a) + fmpz_bits(b) < 60)
        return 8;
    return 50 + (uint64_t)fmpz_size(a) * (uint64_t)fmpz_size(b);
}

/* Clears one entry of a dense row that is zero before column `first`. */
static void eliminate(qe_job *job, const qe_reduction *r, fmpz *dense, uint32_t first,
                      uint32_t column)
{
    const qe_vector *pivot = &r->pivots[column];
    const fmpz *coefficients = ((const qe_integers *)pivot->coefficients)->at;
    fmpz *multiplier = dense + r->column_count, *scale = multiplier + 1;
    fmpz_swap(multiplier, dense + column);
    fmpz_zero(dense + column);
    uint64_t work = product_work(multiplier, coefficients + pivot->length - 1);
    if (!fmpz_is_one(coefficients)) {
        fmpz_gcd(scale, multiplier, coefficients);
        fmpz_divexact(multiplier, multiplier, scale);
        fmpz_divexact(scale, coefficients, scale);
        for (uint32_t i = first; !fmpz_is_one(scale) && i < r->column_count; i++) {
            qe_spend(job, fmpz_is_zero(dense + i) ? 1 : work);
            if (!fmpz_is_zero(dense + i))
                fmpz_mul(dense + i, dense + i, scale);
        }
    }
    qe_spend(job, work * (pivot->length + 3));
    for (uint32_t i = 1; i < pivot->length; i++)
        fmpz_submul(dense + pivot->columns[i], multiplier, coefficients + i);
}

static void make_primitive(qe_job *job, qe_integers *row)
{
    slong length = (slong)row->length;
    if (length == 0 || fmpz_is_one(row->at))
        return;
    qe_spend(job, 3 * row->length * product_work(row->at, row->at));
    fmpz *factor = qe_integer_new(job);
    _fmpz_vec_content(factor, row->at, length);
    if (fmpz_sgn(row->at) < 0)
        fmpz_neg(factor, factor);
    _fmpz_vec_scalar_divexact_fmpz(row->at, row->at, length, factor);
}

static void emit(qe_job *job, const qe_reduction *r, fmpz *dense, uint32_t first, qe_sparse results)
{
    size_t length = 0;
    for (uint32_t column = first; column < r->column_count; column++)
        length += !fmpz_is_zero(dense + column);
    qe_support *support = qe_support_new(job, length);
    qe_integers *coefficients = qe_integers_new(job, length);
    for (uint32_t column = first, next = 0; next < length; column++)
        if (!fmpz_is_zero(dense + column)) {
            support->at[next] = column;
            fmpz_swap(coefficients->at + next++, dense + column);
        }
    make_primitive(job, coefficients);
    qe_charge(job, coefficients, qe_digit_bytes(coefficients->at, length));
    qe_sparse_push(job, results, support, coefficients);
}

static void reduce(qe_job *job, const qe_reduction *r, const qe_vector *row, size_t count,
                   qe_goal goal, qe_sparse results)
{
    QE_ASSERT(count == 1);
    fmpz *dense = ((qe_integers *)r->workspace)->at;
    uint32_t first = row->columns[0];
    for (uint32_t i = 0; i < row->length; i++)
        fmpz_set(dense + row->columns[i], ((const qe_integers *)row->coefficients)->at + i);
    qe_spend(job, 8 * (uint64_t)row->length + 2 * (uint64_t)(r->column_count - first));
    for (uint32_t column = first + (goal == QE_TAILS); column < r->column_count; column++)
        if (!fmpz_is_zero(dense + column) && r->pivots[column].length > 0)
            eliminate(job, r, dense, first, column);
    emit(job, r, dense, first, results);
}

const qe_arithmetic qe_integer_arithmetic = {1, new_workspace, reduce, NULL};
