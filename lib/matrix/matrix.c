/* Making matrices, and moving their entries. */
#include "matrix/matrix.h"

/* An algorithm makes several copies of a matrix, and without a limit nothing else would stop them.
 */
static const double LARGEST_UNLIMITED_BYTES = 0x1p30;

qe_pmatrix *qe_pmatrix_of(qe_job *job, const qe_field *field, size_t rows, size_t columns,
                          qe_mpolys *entries)
{
    QE_ASSERT(entries->length == rows * columns);
    qe_pmatrix *m = QE_RECORD(job, qe_pmatrix, 2);
    *m = (qe_pmatrix){qe_retain(field), qe_retain(entries), rows, columns};
    return m;
}

void qe_require_matrix(qe_job *job, double rows, double columns)
{
    double bytes = rows * columns * sizeof(void *);
    if (bytes > LARGEST_UNLIMITED_BYTES && job->session->memory_limit == 0)
        qe_fail(job, QE_ERROR_LIMIT,
                "a matrix would take more than 1 GiB; set a memory limit that allows it");
    qe_require_room(job, bytes);
}

qe_pmatrix *qe_pmatrix_new(qe_job *job, const qe_field *field, size_t rows, size_t columns)
{
    qe_require_matrix(job, (double)rows, (double)columns);
    return qe_pmatrix_of(job, field, rows, columns,
                         qe_mpolys_filled(job, rows * columns, qe_mpoly_int(job, field, 0)));
}

qe_pmatrix *qe_pmatrix_block(qe_job *job, const qe_pmatrix *m, size_t first, size_t end)
{
    qe_mpolys *entries = qe_mpolys_new(job);
    for (size_t row = first; row < end; row++, qe_spend(job, end - first))
        for (size_t column = first; column < end; column++)
            qe_mpolys_push(job, entries, qe_pmatrix_at(m, row, column));
    return qe_pmatrix_of(job, m->field, end - first, end - first, entries);
}

void qe_pmatrix_swap_rows(qe_pmatrix *m, size_t a, size_t b)
{
    const qe_mpoly **first = m->entries->items + a * m->columns,
                   **second = m->entries->items + b * m->columns;
    for (size_t column = 0; column < m->columns; column++) {
        const qe_mpoly *entry = first[column];
        first[column] = second[column];
        second[column] = entry;
    }
}
