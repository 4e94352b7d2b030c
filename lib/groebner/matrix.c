#include "groebner/matrix.h"

#include <string.h>

#include "base/sort.h"

static void destroy(void *object)
{
    qe_f4_matrix *matrix = object;
    qe_release(matrix->reducers.at);
    qe_release(matrix->targets.at);
    qe_release(matrix->entries);
    qe_release(matrix->monomials);
    qe_release(matrix->column_monomials);
}

static void push_row(qe_job *job, qe_rows *rows, qe_row row)
{
    QE_RESERVE(job, rows->at, rows->count + 1);
    rows->at[rows->count++] = row;
}

static qe_row allot_row(qe_job *job, qe_f4_matrix *matrix, uint32_t source, uint32_t length)
{
    qe_row row = {source, length, matrix->entry_count};
    QE_RESERVE(job, matrix->entries, matrix->entry_count + length);
    matrix->entry_count += length;
    return row;
}

/* Until the columns are sorted, an entry is the index of its monomial in the matrix's table. */
typedef struct {
    qe_f4_matrix *matrix;
    const qe_list *supports;
    const qe_leads *leads;
    uint64_t *multiplier;
} builder;

static qe_row multiply_source(qe_job *job, const builder *b, uint32_t source, const uint64_t *lead)
{
    const qe_monomials *table = b->leads->table;
    const qe_support *support = b->supports->items[source];
    qe_row row = allot_row(job, b->matrix, source, support->length);
    const uint64_t *own_lead = qe_monomial(table, support->at[0]);
    for (size_t w = 0; w < table->layout->words; w++)
        b->multiplier[w] = lead[w] - own_lead[w];
    qe_monomials_multiply(job, b->matrix->entries + row.start, b->matrix->monomials, b->multiplier,
                          table, support);
    return row;
}

/* Adds the rows asked for. The first member with a given lead is that column's reducer. Returns
 * which of the first `count` monomials have one: the leads are entered first, to be among those. */
static const bool *add_multiples(qe_job *job, const builder *b, const qe_multiple *multiples,
                                 size_t count)
{
    qe_f4_matrix *matrix = b->matrix;
    const qe_monomials *table = b->leads->table;
    bool *has_reducer = QE_NEW_ARRAY(job, bool, count);
    for (size_t i = 0; i < count; i++)
        qe_monomial_from_words(job, matrix->monomials, qe_monomial(table, multiples[i].lead));
    for (size_t i = 0; i < count; i++) {
        qe_row row =
            multiply_source(job, b, multiples[i].source, qe_monomial(table, multiples[i].lead));
        uint32_t lead = matrix->entries[row.start];
        bool reduces = multiples[i].is_member && !has_reducer[lead];
        has_reducer[lead] |= reduces;
        if (reduces)
            push_row(job, &matrix->reducers, row);
        if (!reduces || matrix->goal == QE_TAILS)
            push_row(job, &matrix->targets, row);
    }
    return has_reducer;
}

static int greater_monomial_first(const void *context, uint32_t a, uint32_t b)
{
    const qe_monomials *table = context;
    return qe_monomial_compare(table->layout, qe_monomial(table, b), qe_monomial(table, a));
}

static void sort_columns(qe_job *job, qe_f4_matrix *matrix)
{
    uint32_t count = matrix->column_count = matrix->monomials->count;
    const uint32_t *sorted =
        qe_sorted_indices(job, count, greater_monomial_first, matrix->monomials);
    matrix->column_monomials = qe_retain(QE_NEW_ARRAY(job, uint32_t, count));
    uint32_t *columns = QE_NEW_ARRAY(job, uint32_t, count);
    for (uint32_t column = 0; column < count; column++) {
        matrix->column_monomials[column] = sorted[column];
        columns[sorted[column]] = column;
    }
    qe_spend(job, matrix->entry_count / 2);
    for (size_t i = 0; i < matrix->entry_count; i++)
        matrix->entries[i] = columns[matrix->entries[i]];
}

qe_f4_matrix *qe_f4_matrix_new(qe_job *job, qe_goal goal, const qe_multiple *multiples,
                               size_t count, const qe_list *supports, const qe_leads *leads)
{
    qe_scope scope = qe_scope_open(job);
    qe_f4_matrix *matrix = QE_NEW(job, qe_f4_matrix, destroy);
    qe_monomials *monomials = qe_monomials_like(job, leads->table);
    matrix->goal = goal;
    matrix->monomials = qe_retain(monomials);
    builder b = {matrix, supports, leads, QE_NEW_ARRAY(job, uint64_t, monomials->layout->words)};

    const bool *has_reducer = add_multiples(job, &b, multiples, count);
    for (uint32_t m = 0; m < monomials->count && !monomials->overflowed; m++) {
        if (m < count && has_reducer[m])
            continue;
        qe_spend(job, 30 + leads->count / 2);
        const qe_lead *divisor = qe_leads_find_divisor(leads, monomials, m);
        if (divisor != NULL)
            push_row(job, &matrix->reducers,
                     multiply_source(job, &b, divisor->source, qe_monomial(monomials, m)));
    }
    if (monomials->overflowed)
        return qe_scope_keep(job, scope, NULL);
    sort_columns(job, matrix);
    qe_count(job, QE_COUNT_MATRICES);
    return qe_scope_keep(job, scope, matrix);
}

static size_t marked_entries(const qe_rows *rows, const bool *keep)
{
    size_t count = 0;
    for (size_t i = 0; i < rows->count; i++)
        count += keep[i] ? rows->at[i].length : 0;
    return count;
}

static void copy_rows(qe_job *job, qe_f4_matrix *copy, qe_rows *to, const qe_f4_matrix *matrix,
                      const qe_rows *from, const bool *keep)
{
    for (size_t i = 0; i < from->count; i++) {
        if (!keep[i])
            continue;
        qe_row row = allot_row(job, copy, from->at[i].source, from->at[i].length);
        memcpy(copy->entries + row.start, qe_row_columns(matrix, &from->at[i]),
               row.length * sizeof(uint32_t));
        push_row(job, to, row);
    }
}

qe_f4_matrix *qe_f4_matrix_pruned(qe_job *job, const qe_f4_matrix *matrix, const bool *keep_reducer,
                                  const bool *keep_target)
{
    qe_f4_matrix *copy = QE_NEW(job, qe_f4_matrix, destroy);
    copy->goal = matrix->goal;
    copy->column_count = matrix->column_count;
    QE_RESERVE(job, copy->entries,
               marked_entries(&matrix->reducers, keep_reducer) +
                   marked_entries(&matrix->targets, keep_target));
    copy_rows(job, copy, &copy->reducers, matrix, &matrix->reducers, keep_reducer);
    copy_rows(job, copy, &copy->targets, matrix, &matrix->targets, keep_target);
    return copy;
}
