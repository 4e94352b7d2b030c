/* All the minors of one size. */
#include "matrix/matrix.h"

static size_t *first_subset(qe_job *job, size_t size)
{
    size_t *members = QE_NEW_ARRAY(job, size_t, size + 1);
    for (size_t i = 0; i < size; i++)
        members[i] = i;
    return members;
}

static bool next_subset(size_t *members, size_t size, size_t total)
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
    size_t *rows = first_subset(job, size - 1);
    do {
        qe_scope scope = qe_scope_open(job);
        size_t *columns = first_subset(job, size);
        do {
            qe_mpolys *entries = qe_mpolys_new(job);
            for (size_t i = 0; i < size; i++)
                for (size_t j = 0; j < size; j++)
                    qe_mpolys_push(
                        job, entries,
                        (i == 0 ? first : others->items[rows[i - 1]])->items[columns[j]]);
            const qe_pmatrix *m = qe_pmatrix_of(job, first->items[0]->field, size, size, entries);
            qe_mpolys_push(job, minors, qe_determinant(job, m, QE_ALGORITHM_AUTO));
        } while (next_subset(columns, size, first->length));
        qe_scope_close(job, scope);
    } while (next_subset(rows, size - 1, others->length));
    return minors;
}
