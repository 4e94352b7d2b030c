/* Row reduction over a field with transcendentals, by the field's own arithmetic. If they were
 * variables instead, F4 would also compute what happens at all their special values. */
#include "groebner/f4/reduce.h"
#include "poly/mpoly.h"

static void *new_workspace(qe_job *job, const qe_reduction *r)
{
    return qe_mpolys_filled(job, r->column_count, qe_mpoly_int(job, r->domain.function_field, 0));
}

static const qe_mpoly *coefficient(const qe_vector *row, size_t index)
{
    return ((const qe_mpolys *)row->coefficients)->items[index];
}

static void eliminate(qe_job *job, const qe_mpoly **dense, const qe_vector *pivot)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *multiplier = qe_hold(job, dense[pivot->columns[0]]);
    QE_ASSIGN(dense[pivot->columns[0]], qe_mpoly_int(job, multiplier->field, 0));
    for (uint32_t i = 1; i < pivot->length; i++) {
        const qe_mpoly **entry = &dense[pivot->columns[i]];
        QE_ASSIGN(*entry,
                  qe_mpoly_sub(job, *entry, qe_mpoly_mul(job, multiplier, coefficient(pivot, i))));
    }
    qe_scope_close(job, scope);
}

static void emit(qe_job *job, const qe_reduction *r, const qe_mpoly **dense, uint32_t first,
                 qe_sparse results)
{
    qe_support *support = qe_support_new(job, r->column_count - first);
    qe_mpolys *coefficients = qe_mpolys_new(job);
    const qe_mpoly *zero = qe_mpoly_int(job, r->domain.function_field, 0), *inverse = NULL;
    for (uint32_t column = first; column < r->column_count; column++) {
        if (qe_mpoly_is_zero(dense[column]))
            continue;
        inverse = inverse != NULL ? inverse : qe_mpoly_inverse(job, qe_hold(job, dense[column]));
        support->at[coefficients->length] = column;
        qe_mpolys_push(job, coefficients,
                       qe_mpoly_is_one(inverse) ? dense[column]
                                                : qe_mpoly_mul(job, dense[column], inverse));
        QE_ASSIGN(dense[column], zero);
    }
    support->length = (uint32_t)coefficients->length;
    qe_sparse_push(job, results, support, coefficients);
}

static void reduce(qe_job *job, const qe_reduction *r, const qe_vector *row, size_t count,
                   qe_goal goal, qe_sparse results)
{
    QE_ASSERT(count == 1);
    const qe_mpoly **dense = ((qe_mpolys *)r->workspace)->items;
    for (uint32_t i = 0; i < row->length; i++)
        QE_ASSIGN(dense[row->columns[i]], coefficient(row, i));
    qe_spend(job, 4 * (uint64_t)r->column_count);
    for (uint32_t column = row->columns[0] + (goal == QE_TAILS); column < r->column_count; column++)
        if (!qe_mpoly_is_zero(dense[column]) && r->pivots[column].length > 0)
            eliminate(job, dense, &r->pivots[column]);
    emit(job, r, dense, row->columns[0], results);
}

const qe_arithmetic qe_element_arithmetic = {1, new_workspace, reduce, NULL};
