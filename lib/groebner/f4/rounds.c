/* A large matrix is reduced in rounds. Within one the pivots are fixed, so its batches can go to
 * several threads; what they leave is then reduced by one another. The rounds do not depend on the
 * number of threads. */
#include "groebner/f4/reduce.h"
#include "runtime/schedule.h"

/* If the rows span more than has been found, a random combination is zero with probability 1/p. So
 * 8 zeros among 32 are wrong with less than 2^-80, for the primes that may gamble. */
enum { BATCHES_IN_A_PART = 2, ZEROS_TO_STOP = 8 };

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
} turn;

static qe_reduction *take_copy(qe_job *job, const qe_reducer *reducer)
{
    qe_reduction *r = reducer->copies;
    while (atomic_exchange(&r->is_taken, true)) /* there is one for each part */
        r++;
    if (r->workspace == NULL)
        r->workspace = qe_retain(reducer->arithmetic->new_workspace(job, r));
    return r;
}

static const void *take_part(qe_job *job, const void *argument, size_t index)
{
    const turn *t = argument;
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
static void reconcile(qe_job *job, const qe_reducer *reducer, qe_sparse results, size_t first)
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
static size_t take_turn(qe_job *job, const turn *t, qe_sparse results)
{
    qe_scope scope = qe_scope_open(job);
    size_t first = results.supports->length, zeros = 0;
    const qe_objects *parts = qe_run_parts(job, QE_COPIES, take_part, t, NULL);
    QE_EACH (const qe_sparse, part, parts) {
        qe_support_list_append(job, results.supports, part->supports);
        qe_coeff_arrays_append(job, results.coefficients, part->coefficients);
    }
    if (t->goal == QE_ECHELON)
        reconcile(job, t->reducer, results, first);
    else if (t->goal == QE_TAILS)
        make_pivots(t->reducer->copies, results, first);
    for (size_t i = first; i < results.supports->length; i++)
        zeros += qe_result_vector(results, i).length == 0;
    qe_scope_close(job, scope);
    return zeros;
}

void qe_reduce_rows(qe_job *job, const qe_reducer *reducer, const qe_vector *rows, size_t count,
                    qe_goal goal, qe_sparse results)
{
    if (reducer->copy_count == 1) {
        in_batches(job, reducer->arithmetic, reducer->copies, rows, count, goal, results,
                   goal != QE_REMAINDERS);
        return;
    }
    size_t size = QE_COPIES * BATCHES_IN_A_PART * reducer->arithmetic->batch;
    for (size_t first = 0, zeros = 0; first < count; first += size) {
        turn t = {reducer, rows + first, count - first, goal, false};
        /* Most rows of F4 reduce to zero. Once that shows, a few combinations stand for the rest.
         */
        t.combines =
            reducer->may_gamble && goal == QE_ECHELON && 3 * zeros >= size && t.count > size;
        do {
            zeros = take_turn(job, &t, results);
        } while (t.combines && zeros < ZEROS_TO_STOP);
        job->probable |= t.combines;
        if (t.combines)
            return;
    }
}
