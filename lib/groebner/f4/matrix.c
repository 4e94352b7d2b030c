/* Symbolic preprocessing, and pruning a matrix to the rows that a trace needs. */
#include "groebner/f4/matrix.h"

#include "groebner/f4/divisors.h"
#include "runtime/schedule.h"

enum { WORK_OF_A_PART = 100000 }; /* a shorter search does not repay waking a thread */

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
    matrix->blocks = qe_retain(qe_block_list_new(job));
    return matrix;
}

static qe_row unfilled_row(const qe_row_filler *f, uint32_t source, uint32_t lead)
{
    return (qe_row){source, f->supports->items[source]->length, lead, NULL};
}

/* Adds a row, still without entries, for each multiple. The first member with a given lead is that
 * column's reducer. The leads get the first indices in the table, so the result says for each of
 * the first `count` monomials whether it has a reducer. */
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

/* The search for the reducers of a matrix's latest monomials. */
typedef struct {
    const qe_leads *leads;
    const qe_divisors *index;
    const qe_monomials *monomials;
    size_t first, count, parts;
    uint32_t *sources; /* or QE_NONE */
} search;

static const void *search_part(qe_job *job, const void *argument, size_t index)
{
    const search *s = argument;
    size_t start = s->count * index / s->parts, end = s->count * (index + 1) / s->parts;
    qe_find_divisors(job, s->sources + start, s->leads, s->index, s->monomials, s->first + start,
                     end - start);
    return s->sources;
}

/* Adds reducers, and their monomials, until every monomial that a lead divides has a reducer. */
static void preprocess_symbolically(qe_job *job, const qe_row_filler *f, const qe_leads *leads,
                                    const bool *has_reducer, size_t count)
{
    qe_rows *reducers = &f->matrix->reducers;
    search s = {.leads = leads, .monomials = f->matrix->monomials};
    for (size_t filled = 0; !s.monomials->overflowed; filled = reducers->count) {
        s.first += s.count;
        s.count = s.monomials->count - s.first;
        s.sources = qe_new_uncleared(job, s.count * sizeof *s.sources);
        s.index = s.index != NULL ? s.index : qe_divisors_for(job, leads, s.count);
        s.parts = 1 + s.count * qe_search_work(leads, s.index) / WORK_OF_A_PART;
        qe_run_parts(job, s.parts, search_part, &s, NULL);
        for (size_t m = s.first; m < s.first + s.count; m++)
            if (s.sources[m - s.first] != QE_NONE && (m >= count || !has_reducer[m]))
                push_row(job, reducers, unfilled_row(f, s.sources[m - s.first], (uint32_t)m));
        if (filled == reducers->count)
            return;
        qe_fill_rows(job, f, reducers->at + filled, reducers->count - filled);
    }
}

static void sort_columns(qe_job *job, qe_f4_matrix *matrix)
{
    uint32_t count = matrix->column_count = matrix->monomials->count;
    const uint32_t *sorted = qe_monomials_descending(job, matrix->monomials);
    matrix->column_monomials = qe_retain(QE_NEW_ARRAY(job, uint32_t, count));
    uint32_t *columns = QE_NEW_ARRAY(job, uint32_t, count);
    for (uint32_t column = 0; column < count; column++) {
        matrix->column_monomials[column] = sorted[column];
        columns[sorted[column]] = column;
    }
    qe_renumber_entries(job, matrix, columns);
}

qe_f4_matrix *qe_f4_matrix_new(qe_job *job, qe_goal goal, const qe_multiple *multiples,
                               size_t count, const qe_support_list *supports, const qe_leads *leads)
{
    qe_scope scope = qe_scope_open(job);
    qe_f4_matrix *matrix = empty_matrix(job, goal);
    matrix->monomials = qe_retain(qe_monomials_with_layout(job, leads->table->layout));
    qe_row_filler filler = {matrix, supports, leads->table};
    const bool *has_reducer = start_multiples(job, &filler, multiples, count);
    qe_fill_rows(job, &filler, matrix->targets.at, matrix->targets.count);
    preprocess_symbolically(job, &filler, leads, has_reducer, count);
    if (matrix->monomials->overflowed)
        return qe_scope_keep(job, scope, NULL);
    for (size_t i = 0; goal == QE_TAILS && i < count; i++)
        push_row(job, &matrix->targets, matrix->reducers.at[i]);
    sort_columns(job, matrix);
    qe_count(job, QE_COUNT_MATRICES);
    return qe_scope_keep(job, scope, matrix);
}

/* Marks the columns of the rows that are kept, and returns how many entries those have. */
static size_t mark_columns(qe_job *job, uint32_t *marks, const qe_rows *rows, const bool *keep)
{
    size_t count = 0;
    for (size_t i = 0; i < rows->count; i++) {
        size_t length = keep[i] ? rows->at[i].length : 0;
        for (size_t j = 0; j < length; j++)
            marks[rows->at[i].columns[j]] = 1;
        count += length;
        qe_spend(job, 1 + length);
    }
    return count;
}

/* Returns the end of the entries that it has used. */
static uint32_t *copy_rows(qe_job *job, qe_rows *to, uint32_t *entries, const qe_rows *from,
                           const bool *keep, const uint32_t *columns)
{
    for (size_t i = 0; i < from->count; i++) {
        if (!keep[i])
            continue;
        qe_row row = from->at[i];
        for (size_t j = 0; j < row.length; j++)
            entries[j] = columns[row.columns[j]];
        row.columns = entries;
        entries += row.length;
        qe_spend(job, row.length);
        push_row(job, to, row);
    }
    return entries;
}

qe_f4_matrix *qe_f4_matrix_pruned(qe_job *job, const qe_f4_matrix *matrix, const bool *keep_reducer,
                                  const bool *keep_target, uint32_t *columns)
{
    qe_f4_matrix *copy = empty_matrix(job, matrix->goal);
    size_t count = mark_columns(job, columns, &matrix->reducers, keep_reducer);
    count += mark_columns(job, columns, &matrix->targets, keep_target);
    for (uint32_t column = 0; column < matrix->column_count; column++) {
        uint32_t is_kept = columns[column];
        columns[column] = copy->column_count;
        copy->column_count += is_kept;
    }
    uint32_t *entries = qe_new_block(job, copy, count);
    entries = copy_rows(job, &copy->reducers, entries, &matrix->reducers, keep_reducer, columns);
    copy_rows(job, &copy->targets, entries, &matrix->targets, keep_target, columns);
    return copy;
}
