/* A determinant through a Schur complement, by fraction-free elimination that removes common
 * factors from each row as it goes. Bareiss's algorithm would keep whole minors as entries, and in
 * a sparse matrix those have large common factors. */
#include "matrix/matrix.h"

typedef struct {
    qe_pmatrix *m;
    qe_mpolys *scales; /* each row is this multiple of the row in Gaussian elimination */
    const qe_mpoly *numerator, *denominator; /* of the factor taken out of the determinant so far */
} elimination;

static void take_out(qe_job *job, elimination *e, const qe_mpoly *numerator,
                     const qe_mpoly *denominator)
{
    numerator = qe_mpoly_mul(job, e->numerator, numerator);
    denominator = qe_mpoly_mul(job, e->denominator, denominator);
    const qe_mpoly *common = qe_mpoly_gcd(job, numerator, denominator);
    e->numerator = qe_mpoly_quotient(job, numerator, common);
    e->denominator = qe_mpoly_quotient(job, denominator, common);
}

/* The row, from k to before `end`, whose entry in column k is the simplest; or `end`. */
static size_t pivot_row(const qe_pmatrix *m, size_t k, size_t end)
{
    size_t best = end;
    for (size_t row = k; row < end; row++) {
        const qe_mpoly *entry = qe_pmatrix_at(m, row, k);
        if (!qe_mpoly_is_zero(entry) &&
            (best == end || qe_mpoly_compare(entry, qe_pmatrix_at(m, best, k)) < 0))
            best = row;
    }
    return best;
}

static void cancel_scale(qe_job *job, const elimination *e, size_t row, size_t first)
{
    const qe_mpoly *common = e->scales->items[row];
    for (size_t column = first; column < e->m->columns && !qe_mpoly_is_constant(common); column++)
        common = qe_mpoly_gcd(job, common, qe_pmatrix_at(e->m, row, column));
    if (qe_mpoly_is_constant(common))
        return;
    for (size_t column = first; column < e->m->columns; column++)
        if (!qe_mpoly_is_zero(qe_pmatrix_at(e->m, row, column)))
            qe_pmatrix_set(e->m, row, column,
                           qe_mpoly_quotient(job, qe_pmatrix_at(e->m, row, column), common));
    QE_ASSIGN(e->scales->items[row], qe_mpoly_quotient(job, e->scales->items[row], common));
}

static void clear_entry(qe_job *job, const elimination *e, size_t row, size_t k)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *pivot = qe_pmatrix_at(e->m, k, k), *entry = qe_pmatrix_at(e->m, row, k);
    const qe_mpoly *common = qe_mpoly_is_constant(pivot) ? pivot : qe_mpoly_gcd(job, pivot, entry);
    const qe_mpoly *own = qe_mpoly_quotient(job, pivot, common),
                   *other = qe_mpoly_quotient(job, entry, common);
    for (size_t column = k + 1; column < e->m->columns; column++) {
        const qe_mpoly *value = qe_pmatrix_at(e->m, row, column),
                       *above = qe_pmatrix_at(e->m, k, column);
        if (!qe_mpoly_is_zero(value) && !qe_mpoly_is_one(own))
            value = qe_mpoly_mul(job, value, own);
        if (!qe_mpoly_is_zero(above))
            value = qe_mpoly_sub(job, value, qe_mpoly_mul(job, above, other));
        qe_pmatrix_set(e->m, row, column, value);
    }
    QE_ASSIGN(e->scales->items[row], qe_mpoly_mul(job, e->scales->items[row], own));
    cancel_scale(job, e, row, k + 1);
    qe_scope_close(job, scope);
}

static void eliminate_column(qe_job *job, elimination *e, size_t k, size_t row)
{
    const qe_mpoly *pivot = qe_pmatrix_at(e->m, row, k);
    take_out(job, e, row == k ? pivot : qe_mpoly_neg(job, pivot), e->scales->items[row]);
    qe_pmatrix_swap_rows(e->m, k, row);
    QE_ASSIGN(e->scales->items[row], e->scales->items[k]);
    for (size_t below = k + 1; below < e->m->rows; below++)
        if (!qe_mpoly_is_zero(qe_pmatrix_at(e->m, below, k)))
            clear_entry(job, e, below, k);
}

const qe_mpoly *qe_schur_determinant(qe_job *job, const qe_pmatrix *m, size_t leading,
                                     const qe_mpoly *divisor)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *one = qe_mpoly_int(job, m->field, 1);
    elimination e = {qe_pmatrix_block(job, m, 0, m->rows), qe_mpolys_filled(job, m->rows, one), one,
                     divisor};
    size_t k = 0;
    for (size_t row = 0; (row = pivot_row(e.m, k, leading)) < leading; k++)
        eliminate_column(job, &e, k, row);
    for (size_t row = k; row < m->rows; row++)
        take_out(job, &e, one, e.scales->items[row]);
    const qe_mpoly *rest =
        qe_determinant(job, qe_pmatrix_block(job, e.m, k, m->rows), QE_ALGORITHM_AUTO);
    return qe_scope_keep(
        job, scope, qe_mpoly_mul(job, e.numerator, qe_mpoly_quotient(job, rest, e.denominator)));
}
