/* Chooses how to reduce a matrix, and brings it to reduced echelon form. */
#include "groebner/f4/reduce.h"

#include "base/sort.h"

/* A matrix is reduced in rounds, on several threads, if it passes the first three cut-offs. */
enum {
    LARGE_ENTRIES = 200000, /* fewer entries do not repay starting the threads */
    LARGE_DENSITY = 20,     /* entries per column, since each thread clears its own dense rows */
    FEW_BATCHES = 2,        /* so few targets are not worth sharing out, or combining */
    PROBABILISTIC_BITS = 15 /* modulo a shorter prime, combinations vanish by chance too often */
};

/* The most that random combinations can err with: see rounds.c. A smaller bound turns them off. */
#define PROBABILISTIC_ERROR 0x1p-80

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
    return qe_reduce_rows(job, reducer, sorted, count, goal);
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

static const qe_arithmetic *arithmetic_of(qe_domain domain)
{
    if (domain.function_field != NULL)
        return &qe_element_arithmetic;
    if (fmpz_is_zero(domain.characteristic))
        return &qe_integer_arithmetic;
    return qe_is_word_prime(domain.characteristic) ? &qe_word_arithmetic : &qe_limb_arithmetic;
}

/* A trace needs the rows themselves, so a reduction that `is_traced` is never probabilistic. */
static qe_reducer new_reducer(qe_job *job, const qe_f4_matrix *matrix,
                              const qe_coeff_arrays *coefficients, qe_domain domain, bool is_traced)
{
    const qe_arithmetic *arithmetic = arithmetic_of(domain);
    uint32_t columns = matrix->column_count, free = columns - (uint32_t)matrix->reducers.count;
    bool is_large = arithmetic == &qe_word_arithmetic && matrix->entry_count >= LARGE_ENTRIES &&
                    matrix->entry_count / columns >= LARGE_DENSITY &&
                    matrix->targets.count > FEW_BATCHES * arithmetic->batch;
    bool is_probabilistic = !is_traced && !job->session->certify &&
                            job->session->error_bound >= PROBABILISTIC_ERROR &&
                            fmpz_bits(domain.characteristic) >= PROBABILISTIC_BITS;
    qe_reducer reducer = {arithmetic, qe_new(job, QE_COPIES * sizeof(qe_reduction), destroy_copies),
                          is_large ? QE_COPIES : 1, is_probabilistic};
    qe_spend(job, QE_WORK_OF_MATRIX + QE_WORK_OF_ROW * matrix->targets.count);
    qe_vector *pivots = QE_NEW_ARRAY(job, qe_vector, columns);
    for (size_t i = 0; i < matrix->reducers.count; i++) {
        const qe_row *row = &matrix->reducers.at[i];
        QE_ASSERT(pivots[row->columns[0]].length == 0);
        pivots[row->columns[0]] = row_vector(row, coefficients);
    }
    for (qe_reduction *r = reducer.copies; r < reducer.copies + reducer.copy_count; r++) {
        bool *used_pivots = is_traced ? QE_NEW_ARRAY(job, bool, columns) : NULL;
        *r = (qe_reduction){columns, free, pivots, domain, used_pivots, NULL, false};
    }
    reducer.copies->workspace = qe_retain(arithmetic->new_workspace(job, reducer.copies));
    return reducer;
}

qe_sparse qe_reduce(qe_job *job, const qe_f4_matrix *matrix, const qe_coeff_arrays *coefficients,
                    qe_domain domain, qe_usage usage)
{
    const qe_rows *reducers = &matrix->reducers, *targets = &matrix->targets;
    bool is_traced = usage.targets != NULL;
    QE_ASSERT(!is_traced || arithmetic_of(domain) == &qe_word_arithmetic);
    qe_reducer reducer = new_reducer(job, matrix, coefficients, domain, is_traced);
    qe_vector *rows = QE_NEW_ARRAY(job, qe_vector, targets->count);
    for (size_t i = 0; i < targets->count; i++) {
        rows[i] = row_vector(&targets->at[i], coefficients);
        if (is_traced)
            usage.targets[i] = true;
    }
    qe_sparse results = matrix->goal == QE_ECHELON
                            ? echelon(job, &reducer, rows, targets->count, usage.targets)
                            : qe_reduce_rows(job, &reducer, rows, targets->count, matrix->goal);
    for (size_t i = 0; is_traced && i < reducers->count; i++)
        for (size_t j = 0; j < reducer.copy_count; j++)
            usage.reducers[i] |= reducer.copies[j].used_pivots[reducers->at[i].columns[0]];
    return results;
}

qe_sparse qe_reduce_again(qe_job *job, const qe_f4_matrix *matrix,
                          const qe_coeff_arrays *coefficients, const fmpz_t prime,
                          const bool *useful)
{
    size_t count = matrix->targets.count, rank = 0, batch = qe_word_arithmetic.batch;
    if (useful == NULL || matrix->goal != QE_ECHELON || count <= FEW_BATCHES * batch)
        return qe_reduce(job, matrix, coefficients, (qe_domain){prime, NULL}, (qe_usage){0});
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
