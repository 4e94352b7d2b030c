#include "groebner/reduce.h"

#include "base/sort.h"
#include "field/field.h"

static qe_vector row_vector(const qe_f4_matrix *matrix, const qe_row *row,
                            const qe_list *coefficients)
{
    return (qe_vector){qe_row_columns(matrix, row), coefficients->items[row->source], row->length};
}

static qe_vector result_vector(qe_sparse results, size_t index)
{
    const qe_support *support = results.supports->items[index];
    return (qe_vector){support->at, results.coefficients->items[index], support->length};
}

static int lesser_lead_first(const void *context, uint32_t a, uint32_t b)
{
    const qe_vector *rows = context;
    int order = QE_COMPARE(rows[b].columns[0], rows[a].columns[0]);
    return order != 0 ? order : QE_COMPARE(rows[a].length, rows[b].length);
}

/* Reduces rows, the least lead first. Where asked, each result becomes the pivot of its column, so
 * that it serves the batches after it. Result i belongs to the row whose index is in order[i]. */
static qe_sparse reduce_rows(qe_job *job, const qe_arithmetic *arithmetic, const qe_reduction *r,
                             const qe_vector *rows, const uint32_t *order, size_t count,
                             qe_goal goal)
{
    qe_sparse results = qe_sparse_new(job);
    qe_vector *batch = QE_NEW_ARRAY(job, qe_vector, arithmetic->batch);
    qe_scope scope = qe_scope_open(job);
    for (size_t first = 0; first < count; first += arithmetic->batch) {
        size_t size = FLINT_MIN(arithmetic->batch, count - first);
        for (size_t i = 0; i < size; i++)
            batch[i] = rows[order != NULL ? order[first + i] : first + i];
        arithmetic->reduce(job, r, batch, size, goal, results);
        for (size_t i = first; goal != QE_REMAINDERS && i < first + size; i++) {
            qe_vector result = result_vector(results, i);
            if (result.length > 0)
                r->pivots[result.columns[0]] = result;
        }
        qe_scope_close(job, scope);
    }
    return results;
}

/* Elimination forwards, and then back-substitution among the new pivots. */
static qe_sparse echelon(qe_job *job, const qe_arithmetic *arithmetic, const qe_reduction *r,
                         qe_vector *rows, size_t count, bool *used_rows)
{
    const uint32_t *order = qe_sorted_indices(job, count, lesser_lead_first, rows);
    qe_sparse forward = reduce_rows(job, arithmetic, r, rows, order, count, QE_ECHELON);
    size_t rank = 0;
    for (size_t i = 0; i < count; i++) {
        rows[rank] = result_vector(forward, i);
        if (used_rows != NULL)
            used_rows[order[i]] = rows[rank].length > 0;
        rank += rows[rank].length > 0;
    }
    order = qe_sorted_indices(job, rank, lesser_lead_first, rows);
    return reduce_rows(job, arithmetic, r, rows, order, rank, QE_TAILS);
}

qe_sparse qe_reduce(qe_job *job, const qe_f4_matrix *matrix, const qe_list *coefficients,
                    const fmpz_t characteristic, const qe_usage *usage)
{
    const qe_arithmetic *arithmetic = qe_field_has_transcendentals(job->field)
                                          ? &qe_element_arithmetic
                                      : qe_is_word_prime(characteristic) ? &qe_word_arithmetic
                                                                         : &qe_integer_arithmetic;
    const qe_rows *reducers = &matrix->reducers, *targets = &matrix->targets;
    qe_reduction r = {.column_count = matrix->column_count, .characteristic = characteristic};
    r.pivots = QE_NEW_ARRAY(job, qe_vector, r.column_count);
    r.used_pivots = usage != NULL ? QE_NEW_ARRAY(job, bool, r.column_count) : NULL;
    r.workspace = arithmetic->new_workspace(job, &r, r.column_count - reducers->count);
    for (size_t i = 0; i < reducers->count; i++) {
        qe_vector reducer = row_vector(matrix, &reducers->at[i], coefficients);
        r.pivots[reducer.columns[0]] = reducer;
    }
    qe_vector *rows = QE_NEW_ARRAY(job, qe_vector, targets->count);
    for (size_t i = 0; i < targets->count; i++) {
        rows[i] = row_vector(matrix, &targets->at[i], coefficients);
        if (usage != NULL)
            usage->targets[i] = true;
    }

    qe_sparse results =
        matrix->goal == QE_ECHELON
            ? echelon(job, arithmetic, &r, rows, targets->count, usage ? usage->targets : NULL)
            : reduce_rows(job, arithmetic, &r, rows, NULL, targets->count, matrix->goal);
    for (size_t i = 0; usage != NULL && i < reducers->count; i++)
        usage->reducers[i] = r.used_pivots[qe_row_columns(matrix, &reducers->at[i])[0]];
    return results;
}
