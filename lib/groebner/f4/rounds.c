/* Reduces a large matrix in rounds. Within a round the pivots are fixed, so its batches of rows can
 * go to several threads. Their remainders are then reduced by one another, and become pivots. The
 * rounds do not depend on the number of threads. */
#include "groebner/f4/reduce.h"
#include "runtime/schedule.h"

enum {
    BATCHES_IN_A_PART = 2, /* short rounds leave little to interreduce on one thread */
    /* Most rows of F4 reduce to zero. Once one in this many of a round does, random combinations
     * replace the remaining rows. */
    ZERO_SHARE = 3,
    /* While the rows span more than has been found, a combination reduces to zero with probability
     * 1/p. For p > 2^14, this many zeros among a round's 32 mislead with less than 2^-80. */
    ZEROS_TO_STOP = 8,
    /* Modulo a large prime rows go one at a time. A combination then vanishes by chance with at
     * most 2^-31, and this many in a row with less than 2^-80 even among 2^32 rows. */
    SINGLE_ZEROS_TO_STOP = 4,
    /* Until the rows that reduce to zero have cost this much, a proof is worth its price. */
    WASTE_BEFORE_COMBINING = 500000,
};

static void make_pivots(const qe_reduction *r, qe_sparse results, size_t first)
{
    for (size_t i = first; i < results.supports->length; i++) {
        qe_vector result = qe_result_vector(results, i);
        if (result.length > 0)
            r->pivots[result.columns[0]] = result;
    }
}

static void in_batches(qe_job *job, const qe_arithmetic *arithmetic, const qe_reduction *r,
                       const qe_vector *rows, size_t count, qe_goal goal, qe_sparse results,
                       bool makes_pivots)
{
    qe_scope scope = qe_scope_open(job);
    for (size_t first = 0; first < count; first += arithmetic->batch, qe_scope_close(job, scope)) {
        size_t done = results.supports->length;
        arithmetic->reduce(job, r, rows + first, FLINT_MIN(arithmetic->batch, count - first), goal,
                           results);
        if (makes_pivots)
            make_pivots(r, results, done);
    }
}

typedef struct {
    const qe_reducer *reducer;
    const qe_vector *rows;
    size_t count;
    qe_goal goal;
    bool combines; /* each part then takes all the rows */
} round_of_rows;

static qe_reduction *take_copy(qe_job *job, const qe_reducer *reducer)
{
    qe_reduction *r = reducer->copies;
    while (atomic_exchange(&r->is_taken, true)) /* there are as many copies as parts */
        r++;
    if (r->workspace == NULL)
        r->workspace = qe_retain(reducer->arithmetic->new_workspace(job, r));
    return r;
}

static const void *reduce_part(qe_job *job, const void *argument, size_t index)
{
    const round_of_rows *t = argument;
    const qe_arithmetic *arithmetic = t->reducer->arithmetic;
    qe_reduction *r = take_copy(job, t->reducer);
    qe_sparse results = qe_sparse_new(job);
    size_t share = BATCHES_IN_A_PART * arithmetic->batch,
           first = FLINT_MIN(index * share, t->count);
    if (t->combines)
        arithmetic->reduce_combinations(job, r, t->rows, t->count, results);
    else
        in_batches(job, arithmetic, r, t->rows + first, FLINT_MIN(share, t->count - first), t->goal,
                   results, false);
    atomic_store(&r->is_taken, false);
    qe_sparse *kept = QE_RECORD(job, qe_sparse, 2);
    *kept = (qe_sparse){qe_retain(results.supports), qe_retain(results.coefficients)};
    return kept;
}

/* Reduces the results from `first` on by one another, in place. */
static void interreduce(qe_job *job, const qe_reducer *reducer, qe_sparse results, size_t first)
{
    size_t end = results.supports->length, count = 0;
    qe_vector *rows = QE_NEW_ARRAY(job, qe_vector, end - first);
    for (size_t i = first; i < end; i++) {
        rows[count] = qe_result_vector(results, i);
        count += rows[count].length > 0;
    }
    qe_sparse reduced = qe_sparse_new(job);
    in_batches(job, reducer->arithmetic, reducer->copies, rows, count, QE_ECHELON, reduced, true);
    for (size_t i = first, next = 0; i < end; i++)
        if (qe_result_vector(results, i).length > 0) {
            QE_ASSIGN(results.supports->items[i], reduced.supports->items[next]);
            QE_ASSIGN(results.coefficients->items[i], reduced.coefficients->items[next++]);
        }
}

/* Returns how many of its results are zero. */
static size_t reduce_round(qe_job *job, const round_of_rows *t, qe_sparse results)
{
    qe_scope scope = qe_scope_open(job);
    size_t first = results.supports->length, zeros = 0;
    const qe_objects *parts = qe_run_parts(job, QE_COPIES, reduce_part, t, NULL);
    QE_EACH (const qe_sparse, part, parts) {
        qe_support_list_append(job, results.supports, part->supports);
        qe_coeff_arrays_append(job, results.coefficients, part->coefficients);
    }
    if (t->goal == QE_ECHELON)
        interreduce(job, t->reducer, results, first);
    else if (t->goal == QE_TAILS)
        make_pivots(t->reducer->copies, results, first);
    for (size_t i = first; i < results.supports->length; i++)
        zeros += qe_result_vector(results, i).length == 0;
    qe_scope_close(job, scope);
    return zeros;
}

/* Forward elimination of single rows, which gives way to random combinations of those that remain.
 */
static void one_at_a_time(qe_job *job, const qe_reducer *reducer, const qe_vector *rows,
                          size_t count, qe_sparse results)
{
    size_t next = 0;
    for (uint64_t waste = 0; next < count && (waste < WASTE_BEFORE_COMBINING ||
                                              count - next <= (size_t)2 * SINGLE_ZEROS_TO_STOP);
         next++) {
        uint64_t before = job->work;
        in_batches(job, reducer->arithmetic, reducer->copies, rows + next, 1, QE_ECHELON, results,
                   true);
        waste += qe_support_list_last(results.supports)->length == 0 ? job->work - before : 0;
    }
    job->probable |= next < count;
    qe_scope scope = qe_scope_open(job);
    for (size_t zeros = 0; next < count && zeros < SINGLE_ZEROS_TO_STOP;
         qe_scope_close(job, scope)) {
        reducer->arithmetic->reduce_combinations(job, reducer->copies, rows + next, count - next,
                                                 results);
        make_pivots(reducer->copies, results, results.supports->length - 1);
        zeros = qe_support_list_last(results.supports)->length == 0 ? zeros + 1 : 0;
    }
}

qe_sparse qe_reduce_rows(qe_job *job, const qe_reducer *reducer, const qe_vector *rows,
                         size_t count, qe_goal goal)
{
    qe_sparse results = qe_sparse_new(job);
    if (reducer->arithmetic == &qe_limb_arithmetic && reducer->is_probabilistic &&
        goal == QE_ECHELON) {
        one_at_a_time(job, reducer, rows, count, results);
        return results;
    }
    if (reducer->copy_count == 1) {
        in_batches(job, reducer->arithmetic, reducer->copies, rows, count, goal, results,
                   goal != QE_REMAINDERS);
        return results;
    }
    size_t size = QE_COPIES * BATCHES_IN_A_PART * reducer->arithmetic->batch;
    for (size_t first = 0, zeros = 0; first < count; first += size) {
        round_of_rows t = {reducer, rows + first, count - first, goal, false};
        t.combines = reducer->is_probabilistic && goal == QE_ECHELON &&
                     ZERO_SHARE * zeros >= size && t.count > size;
        do {
            zeros = reduce_round(job, &t, results);
        } while (t.combines && zeros < ZEROS_TO_STOP);
        job->probable |= t.combines;
        if (t.combines)
            break;
    }
    return results;
}
