/* Submatrices, and their minors. */
#include "matrix/matrix.h"
#include "poly/univariate.h"

size_t *qe_first_subset(qe_job *job, size_t size)
{
    size_t *members = QE_NEW_ARRAY(job, size_t, size + 1);
    for (size_t i = 0; i < size; i++)
        members[i] = i;
    return members;
}

bool qe_next_subset(size_t *members, size_t size, size_t total)
{
    size_t i = size;
    while (i > 0 && members[i - 1] == total - size + i - 1)
        i--;
    if (i == 0)
        return false;
    for (members[i - 1]++; i < size; i++)
        members[i] = members[i - 1] + 1;
    return true;
}

qe_mpolys *qe_minors_through(qe_job *job, const qe_mpolys *first, const qe_mpolys_list *others,
                             size_t size)
{
    QE_ASSERT(size > 0);
    qe_mpolys *minors = qe_mpolys_new(job);
    if (size > first->length || size > others->length + 1)
        return minors;
    size_t *rows = qe_first_subset(job, size - 1);
    do {
        qe_scope scope = qe_scope_open(job);
        size_t *columns = qe_first_subset(job, size);
        do {
            qe_mpolys *entries = qe_mpolys_new(job);
            for (size_t i = 0; i < size; i++)
                for (size_t j = 0; j < size; j++)
                    qe_mpolys_push(
                        job, entries,
                        (i == 0 ? first : others->items[rows[i - 1]])->items[columns[j]]);
            const qe_pmatrix *m = qe_pmatrix_of(job, first->items[0]->field, size, size, entries);
            qe_mpolys_push(job, minors, qe_determinant(job, m, QE_ALGORITHM_AUTO));
        } while (qe_next_subset(columns, size, first->length));
        qe_scope_close(job, scope);
    } while (qe_next_subset(rows, size - 1, others->length));
    return minors;
}

qe_pmatrix *qe_submatrix(qe_job *job, const qe_pmatrix *m, const size_t *rows,
                         const size_t *columns, size_t size)
{
    qe_mpolys *entries = qe_mpolys_new(job);
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size; j++)
            qe_mpolys_push(job, entries, qe_pmatrix_at(m, rows[i], columns[j]));
    return qe_pmatrix_of(job, m->field, size, size, entries);
}

static const size_t *all_but(qe_job *job, size_t total, size_t missing)
{
    size_t *members = qe_first_subset(job, total - 1);
    for (size_t i = missing; i + 1 < total; i++)
        members[i]++;
    return members;
}

const qe_mpoly *qe_cofactor(qe_job *job, const qe_pmatrix *m, size_t row, size_t column)
{
    const qe_pmatrix *rest = qe_submatrix(job, m, all_but(job, m->rows, row),
                                          all_but(job, m->rows, column), m->rows - 1);
    const qe_mpoly *minor = qe_determinant(job, rest, QE_ALGORITHM_AUTO);
    return (row + column) % 2 == 1 ? qe_mpoly_neg(job, minor) : minor;
}

const qe_mpolys *qe_sums_of_minors(qe_job *job, const qe_pmatrix *m)
{
    const qe_var *var = qe_var_fresh(job);
    const qe_mpolys *dense = qe_mpoly_dense(job, qe_charpoly(job, m, var, QE_ALGORITHM_AUTO), var);
    qe_mpolys *sums = qe_mpolys_new(job);
    for (size_t k = 0; k <= m->rows; k++) {
        const qe_mpoly *coefficient = dense->items[m->rows - k];
        qe_mpolys_push(job, sums, k % 2 == 1 ? qe_mpoly_neg(job, coefficient) : coefficient);
    }
    return sums;
}
