#include "groebner/matrix.h"

#include <string.h>

#include "base/sort.h"
#include "groebner/rows.h"

static void destroy(void *object)
{
    qe_f4_matrix *matrix = object;
    qe_release(matrix->reducers.at);
    qe_release(matrix->targets.at);
    qe_release(matrix->blocks);
    qe_release(matrix->monomials);
    qe_release(matrix->column_monomials);
}

static void push_row(qe_job *job, qe_rows *rows, qe_row row)
{
    QE_RESERVE(job, rows->at, rows->count + 1);
    rows->at[rows->count++] = row;
}

static qe_f4_matrix *empty_matrix(qe_job *job, qe_goal goal)
{
    qe_f4_matrix *matrix = QE_NEW(job, qe_f4_matrix, destroy);
    matrix->goal = goal;
    matrix->blocks = qe_retain(qe_list_new(job));
    return matrix;
}

static qe_row unfilled_row(const qe_row_filler *f, uint32_t source, uint32_t lead)
{
    return (qe_row){source, ((const qe_support *)f->supports->items[source])->length, lead, NULL};
}

/* Starts the rows asked for. The first member with a given lead is that column's reducer. Returns
 * which of the first `count` monomials have one: the leads are entered first, to be among those. */
static const bool *start_multiples(qe_job *job, const qe_row_filler *f,
                                   const qe_multiple *multiples, size_t count)
{
    qe_f4_matrix *matrix = f->matrix;
    bool *has_reducer = QE_NEW_ARRAY(job, bool, count);
    for (size_t i = 0; i < count; i++) {
        uint32_t lead = qe_monomial_from_words(job, matrix->monomials,
                                               qe_monomial(f->table, multiples[i].lead));
        bool reduces = multiples[i].is_member && !has_reducer[lead];
        has_reducer[lead] |= reduces;
        push_row(job, reduces ? &matrix->reducers : &matrix->targets,
                 unfilled_row(f, multiples[i].source, lead));
    }
    return has_reducer;
}

/* Adds reducers until every monomial that a lead divides has one. */
static void add_reducers(qe_job *job, const qe_row_filler *f, const qe_leads *leads,
                         const bool *has_reducer, size_t count)
{
    qe_rows *reducers = &f->matrix->reducers;
    const qe_monomials *monomials = f->matrix->monomials;
    for (size_t filled = 0, m = 0; !monomials->overflowed; filled = reducers->count) {
        for (; m < monomials->count; m++) {
            if (m < count && has_reducer[m])
                continue;
            qe_spend(job, 30 + leads->count / 2);
            const qe_lead *divisor = qe_leads_find_divisor(leads, monomials, (uint32_t)m);
            if (divisor != NULL)
                push_row(job, reducers, unfilled_row(f, divisor->source, (uint32_t)m));
        }
        if (filled == reducers->count)
            return;
        qe_fill_rows(job, f, reducers->at + filled, reducers->count - filled);
    }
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
    qe_renumber_entries(job, matrix, columns);
}

qe_f4_matrix *qe_f4_matrix_new(qe_job *job, qe_goal goal, const qe_multiple *multiples,
                               size_t count, const qe_list *supports, const qe_leads *leads)
{
    qe_scope scope = qe_scope_open(job);
    qe_f4_matrix *matrix = empty_matrix(job, goal);
    const qe_monomials *monomials = matrix->monomials =
        qe_retain(qe_monomials_like(job, leads->table));
    qe_row_filler filler = {matrix, supports, leads->table};
    const bool *has_reducer = start_multiples(job, &filler, multiples, count);
    qe_fill_rows(job, &filler, matrix->targets.at, matrix->targets.count);
    add_reducers(job, &filler, leads, has_reducer, count);
    if (monomials->overflowed)
        return qe_scope_keep(job, scope, NULL);
    for (size_t i = 0; goal == QE_TAILS && i < count; i++)
        push_row(job, &matrix->targets, matrix->reducers.at[i]);
    sort_columns(job, matrix);
    qe_count(job, QE_COUNT_MATRICES);
    return qe_scope_keep(job, scope, matrix);
}

static void copy_rows(qe_job *job, qe_f4_matrix *copy, qe_rows *to, const qe_rows *from,
                      const bool *keep)
{
    size_t count = 0;
    for (size_t i = 0; i < from->count; i++)
        count += keep[i] ? from->at[i].length : 0;
    uint32_t *next = qe_new_block(job, copy, count);
    for (size_t i = 0; i < from->count; i++) {
        if (!keep[i])
            continue;
        qe_row row = from->at[i];
        row.columns = memcpy(next, row.columns, row.length * sizeof(uint32_t));
        next += row.length;
        qe_spend(job, row.length);
        push_row(job, to, row);
    }
}

qe_f4_matrix *qe_f4_matrix_pruned(qe_job *job, const qe_f4_matrix *matrix, const bool *keep_reducer,
                                  const bool *keep_target)
{
    qe_f4_matrix *copy = empty_matrix(job, matrix->goal);
    copy->column_count = matrix->column_count;
    copy_rows(job, copy, &copy->reducers, &matrix->reducers, keep_reducer);
    copy_rows(job, copy, &copy->targets, &matrix->targets, keep_target);
    return copy;
}
