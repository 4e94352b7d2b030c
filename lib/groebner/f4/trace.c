/* Records and replays Traverso's traces, and detects unlucky primes by their supports. */
#include "groebner/f4/trace.h"

typedef struct qe_trace_step {
    const qe_f4_matrix *matrix;
    const qe_support_list *supports; /* of the results */
} step;

static const qe_support_list *renumbered(qe_job *job, const qe_support_list *supports,
                                         const uint32_t *columns)
{
    qe_support_list *results = qe_support_list_new(job);
    QE_EACH (const qe_support, old, supports) {
        qe_support *support = qe_support_new(job, old->length);
        for (uint32_t i = 0; i < old->length; i++)
            support->at[i] = columns[old->at[i]];
        qe_support_list_push(job, results, support);
    }
    return results;
}

void qe_trace_record(qe_job *job, qe_f4_trace *trace, const qe_f4_matrix *matrix, qe_usage usage,
                     const qe_support_list *supports)
{
    if (supports->length == 0)
        return;
    uint32_t *columns = QE_NEW_ARRAY(job, uint32_t, matrix->column_count);
    step *s = QE_RECORD(job, step, 2);
    s->matrix = qe_retain(qe_f4_matrix_pruned(job, matrix, usage.reducers, usage.targets, columns));
    s->supports = qe_retain(renumbered(job, supports, columns));
    qe_f4_trace_push(job, trace, s);
}

/* Spreads coefficients over the recorded support, since a few may vanish for one prime alone. */
static const uint32_t *align(qe_job *job, const qe_support *recorded, const qe_support *found,
                             const uint32_t *coefficients)
{
    if (recorded->length > 0 && (found->length == 0 || found->at[0] != recorded->at[0]))
        qe_unwind(job, QE_UNLUCKY);
    uint32_t *aligned = QE_NEW_ARRAY(job, uint32_t, recorded->length);
    uint32_t next = 0;
    for (uint32_t i = 0; i < recorded->length && next < found->length; i++)
        if (recorded->at[i] == found->at[next])
            aligned[i] = coefficients[next++];
    if (next < found->length)
        qe_unwind(job, QE_UNLUCKY);
    return aligned;
}

const qe_coeff_arrays *qe_aligned(qe_job *job, const qe_support_list *supports, qe_sparse found)
{
    if (found.supports->length != supports->length)
        qe_unwind(job, QE_UNLUCKY);
    qe_coeff_arrays *results = qe_coeff_arrays_new(job);
    for (size_t i = 0; i < supports->length; i++)
        qe_coeff_arrays_push(
            job, results,
            align(job, supports->items[i], found.supports->items[i], found.coefficients->items[i]));
    return results;
}

const qe_coeff_arrays *qe_trace_replay(qe_job *job, const qe_f4_trace *trace,
                                       const qe_coeff_arrays *inputs, uint32_t prime)
{
    qe_scope scope = qe_scope_open(job);
    const fmpz characteristic = prime;
    qe_coeff_arrays *sources = qe_coeff_arrays_copy(job, inputs);
    const qe_coeff_arrays *results = qe_coeff_arrays_new(job);
    QE_EACH (const step, s, trace) {
        qe_scope inner = qe_scope_open(job);
        qe_sparse found =
            qe_reduce(job, s->matrix, sources, (qe_domain){&characteristic, NULL}, (qe_usage){0});
        results = qe_scope_keep(job, inner, qe_aligned(job, s->supports, found));
        qe_coeff_arrays_append(job, sources, results);
    }
    qe_count(job, QE_COUNT_IMAGES);
    return qe_scope_keep(job, scope, results);
}
