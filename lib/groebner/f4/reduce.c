#include "groebner/f4/reduce.h"

#include "base/sort.h"

/* Only so many entries, and so many for each column, repay the workspaces of several threads. */
enum { LARGE_ENTRIES = 200000, LARGE_DENSITY = 20, GAMBLING_BITS = 15 };

static qe_vector row_vector(const qe_row *row, const qe_coeff_arrays *coefficients)
{
    return (qe_vector){row->columns, coefficients->items[row->source], row->length};
}

static int lesser_lead_first(const void *context, uint32_t a, uint32_t b)
{
    const qe_vector *rows = context;
    int order = QE_COMPARE(rows[b].columns[0], rows[a].columns[0]);
    return order != 0 ? order : QE_COMPARE(rows[a].length, rows[b].length);
}

/* Reduces rows, the least lead first. Result i belongs to the row whose index is in (*order)[i]. */
static qe_sparse reduce_sorted(qe_job *job, const qe_reducer *reducer, const qe_vector *rows,
                               size_t count, qe_goal goal, const uint32_t **order)
{
    *order = qe_sorted_indices(job, count, lesser_lead_first, rows);
    qe_vector *sorted = QE_NEW_ARRAY(job, qe_vector, count);
    for (size_t i = 0; i < count; i++)
        sorted[i] = rows[(*order)[i]];
    qe_sparse results = qe_sparse_new(job);
    qe_reduce_rows(job, reducer, sorted, count, goal, results);
    return results;
}

/* Back-substitution among the results of forward elimination that are not zero. */
static qe_sparse back_substituted(qe_job *job, const qe_reducer *reducer, qe_sparse forward)
{
    qe_vector *rows = QE_NEW_ARRAY(job, qe_vector, forward.supports->length);
    size_t rank = 0;
    for (size_t i = 0; i < forward.supports->length; i++)
        if (qe_result_vector(forward, i).length > 0)
            rows[rank++] = qe_result_vector(forward, i);
    const uint32_t *order = NULL;
    return reduce_sorted(job, reducer, rows, rank, QE_TAILS, &order);
}

static qe_sparse echelon(qe_job *job, const qe_reducer *reducer, const qe_vector *rows,
                         size_t count, bool *used_rows)
{
    const uint32_t *order = NULL;
    qe_sparse forward = reduce_sorted(job, reducer, rows, count, QE_ECHELON, &order);
    for (size_t i = 0; used_rows != NULL && i < count; i++)
        used_rows[order[i]] = qe_result_vector(forward, i).length > 0;
    return back_substituted(job, reducer, forward);
}

static void destroy_copies(void *copies)
{
    for (size_t i = 0; i < QE_COPIES; i++)
        qe_release(((qe_reduction *)copies)[i].workspace);
}

static qe_reducer new_reducer(qe_job *job, const qe_f4_matrix *matrix,
                              const qe_coeff_arrays *coefficients, qe_domain domain,
                              bool notes_usage)
{
    const qe_arithmetic *arithmetic = domain.function_field != NULL ? &qe_element_arithmetic
                                      : qe_is_word_prime(domain.characteristic)
                                          ? &qe_word_arithmetic
                                          : &qe_integer_arithmetic;
    bool is_large = arithmetic == &qe_word_arithmetic && matrix->entry_count >= LARGE_ENTRIES &&
                    matrix->entry_count / matrix->column_count >= LARGE_DENSITY &&
                    matrix->targets.count > 2 * arithmetic->batch;
    qe_reducer reducer = {arithmetic, qe_new(job, QE_COPIES * sizeof(qe_reduction), destroy_copies),
                          is_large ? QE_COPIES : 1,
                          !notes_usage && !job->session->certify &&
                              job->session->error_bound >= 0x1p-80 &&
                              fmpz_bits(domain.characteristic) >= GAMBLING_BITS};
    qe_spend(job, QE_WORK_OF_MATRIX + QE_WORK_OF_ROW * matrix->targets.count);
    qe_vector *pivots = QE_NEW_ARRAY(job, qe_vector, matrix->column_count);
    for (size_t i = 0; i < matrix->reducers.count; i++)
        pivots[matrix->reducers.at[i].columns[0]] =
            row_vector(&matrix->reducers.at[i], coefficients);
    for (qe_reduction *r = reducer.copies; r < reducer.copies + reducer.copy_count; r++) {
        *r = (qe_reduction){matrix->column_count,
                            matrix->column_count - (uint32_t)matrix->reducers.count,
                            pivots,
                            domain,
                            NULL,
                            NULL,
                            false};
        r->used_pivots = notes_usage ? QE_NEW_ARRAY(job, bool, r->column_count) : NULL;
    }
    reducer.copies->workspace = qe_retain(arithmetic->new_workspace(job, reducer.copies));
    return reducer;
}

qe_sparse qe_reduce(qe_job *job, const qe_f4_matrix *matrix, const qe_coeff_arrays *coefficients,
                    qe_domain domain, const qe_usage *usage)
{
    const qe_rows *reducers = &matrix->reducers, *targets = &matrix->targets;
    qe_reducer reducer = new_reducer(job, matrix, coefficients, domain, usage != NULL);
    qe_vector *rows = QE_NEW_ARRAY(job, qe_vector, targets->count);
    for (size_t i = 0; i < targets->count; i++) {
        rows[i] = row_vector(&targets->at[i], coefficients);
        if (usage != NULL)
            usage->targets[i] = true;
    }

    qe_sparse results = matrix->goal == QE_ECHELON ? echelon(job, &reducer, rows, targets->count,
                                                             usage ? usage->targets : NULL)
                                                   : qe_sparse_new(job);
    if (matrix->goal != QE_ECHELON)
        qe_reduce_rows(job, &reducer, rows, targets->count, matrix->goal, results);
    for (size_t i = 0; usage != NULL && i < reducers->count; i++)
        for (size_t j = 0; j < reducer.copy_count; j++)
            usage->reducers[i] |= reducer.copies[j].used_pivots[reducers->at[i].columns[0]];
    return results;
}

qe_sparse qe_reduce_again(qe_job *job, const qe_f4_matrix *matrix,
                          const qe_coeff_arrays *coefficients, const fmpz_t prime,
                          const bool *useful)
{
    size_t count = matrix->targets.count, rank = 0, batch = qe_word_arithmetic.batch;
    if (useful == NULL || matrix->goal != QE_ECHELON || count <= 2 * batch)
        return qe_reduce(job, matrix, coefficients, (qe_domain){prime, NULL}, NULL);
    qe_vector *rows = QE_NEW_ARRAY(job, qe_vector, count);
    for (size_t i = 0, end = count; i < count; i++)
        rows[useful[i] ? rank++ : --end] = row_vector(&matrix->targets.at[i], coefficients);
    qe_reducer reducer = new_reducer(job, matrix, coefficients, (qe_domain){prime, NULL}, false);
    const uint32_t *order = NULL;
    qe_sparse forward = reduce_sorted(job, &reducer, rows, rank, QE_ECHELON, &order);
    qe_sparse combinations = qe_sparse_new(job);
    if (rank < count)
        qe_word_arithmetic.reduce_combinations(job, reducer.copies, rows + rank, count - rank,
                                               combinations);
    QE_EACH (const qe_support, remainder, combinations.supports)
        if (remainder->length > 0)
            qe_unwind(job, QE_UNLUCKY);
    return back_substituted(job, &reducer, forward);
}
