/* Row reduction modulo a prime below 2^31, eight rows at a time. */
#include <string.h>

#include "base/random.h"
#include "groebner/lanes.h"
#include "groebner/reduce.h"

typedef struct {
    nmod_t mod;
    uint64_t reciprocal; /* floor(2^64 / p), or one less */
    qe_lanes_kernel *subtract;
    qe_lanes *dense; /* zero between batches, once the first has begun */
    bool is_cleared;
    uint8_t *users; /* for each column, the lanes that used its pivot; or NULL */

    /* What the pivots leave of a batch: the columns that are not zero, and each lane's entries. */
    size_t width;
    uint32_t *columns;
    ulong *entries[QE_LANES];
} workspace;

static void *new_workspace(qe_job *job, const qe_reduction *r, size_t free_columns)
{
    workspace *w = QE_NEW(job, workspace, NULL);
    nmod_init(&w->mod, fmpz_get_ui(r->characteristic));
    w->reciprocal = UINT64_MAX / w->mod.n;
    w->subtract = qe_fastest_lanes_kernel();
    char *unaligned = qe_new_uncleared(job, ((size_t)r->column_count + 1) * sizeof(qe_lanes));
    w->dense = (qe_lanes *)(unaligned + (0 - (uintptr_t)unaligned) % sizeof(qe_lanes));
    w->users = r->used_pivots != NULL ? QE_NEW_ARRAY(job, uint8_t, r->column_count) : NULL;
    w->columns = qe_new_uncleared(job, free_columns * sizeof *w->columns);
    ulong *entries = qe_new_uncleared(job, QE_LANES * free_columns * sizeof *entries);
    for (size_t lane = 0; lane < QE_LANES; lane++)
        w->entries[lane] = entries + lane * free_columns;
    return w;
}

/* A workspace that no thread takes is never touched, and so costs no memory. */
static workspace *cleared_workspace(const qe_reduction *r)
{
    workspace *w = r->workspace;
    if (!w->is_cleared)
        memset(w->dense, 0, r->column_count * sizeof *w->dense);
    w->is_cleared = true;
    return w;
}

static bool is_zero(const qe_lanes *column)
{
    uint64_t any = 0;
    for (size_t lane = 0; lane < QE_LANES; lane++)
        any |= column->at[lane];
    return any == 0;
}

/* Moves a column out of the dense rows, by Barrett's reduction. Returns its non-zero lanes. */
static unsigned take_column(const workspace *w, qe_lanes *residues, qe_lanes *column)
{
    unsigned lanes = 0;
    for (size_t lane = 0; lane < QE_LANES; lane++) {
        ulong value = column->at[lane], quotient = 0, low = 0;
        umul_ppmm(quotient, low, value, w->reciprocal);
        value -= quotient * w->mod.n;
        residues->at[lane] = FLINT_MIN(value, value - w->mod.n);
        lanes |= (unsigned)(residues->at[lane] != 0) << lane;
    }
    *column = (qe_lanes){0};
    return lanes;
}

/* Clears the dense rows from column `first` on: by a pivot, or else into the workspace. */
static void sweep(qe_job *job, const qe_reduction *r, workspace *w, uint32_t first)
{
    w->width = 0;
    qe_spend(job, 2 * (uint64_t)(r->column_count - first));
    for (uint32_t column = first; column < r->column_count; column++) {
        if (is_zero(&w->dense[column]))
            continue;
        qe_lanes residues;
        unsigned lanes = take_column(w, &residues, &w->dense[column]);
        const qe_vector *pivot = &r->pivots[column];
        if (lanes != 0 && pivot->length > 0) {
            qe_spend(job, 20 + (uint64_t)pivot->length);
            w->subtract(w->dense, &residues, pivot->columns + 1,
                        (const uint32_t *)pivot->coefficients + 1, pivot->length - 1,
                        w->mod.n * w->mod.n);
            if (w->users != NULL)
                w->users[column] = (uint8_t)lanes;
        } else if (lanes != 0) {
            for (size_t lane = 0; lane < QE_LANES; lane++)
                w->entries[lane][w->width] = residues.at[lane];
            w->columns[w->width++] = column;
        }
    }
}

/* Makes a lane monic, and clears its lead from the lanes after it, up to `count`. */
static void make_pivot(workspace *w, size_t lane, size_t count)
{
    size_t lead = 0;
    while (lead < w->width && w->entries[lane][lead] == 0)
        lead++;
    if (lead == w->width)
        return;
    ulong *pivot = w->entries[lane] + lead;
    slong length = (slong)(w->width - lead);
    _nmod_vec_scalar_mul_nmod(pivot, pivot, length, n_invmod(*pivot, w->mod.n), w->mod);
    for (size_t later = lane + 1; later < count; later++) {
        ulong *row = w->entries[later] + lead;
        if (*row != 0)
            _nmod_vec_scalar_addmul_nmod(row, pivot, length, w->mod.n - *row, w->mod);
    }
}

/* Adds a lane to the results, after a leading 1 in column `lead` unless that is QE_NONE. */
static bool emit(qe_job *job, const workspace *w, size_t lane, uint32_t lead, qe_sparse results)
{
    const ulong *entries = w->entries[lane];
    size_t length = lead != QE_NONE;
    for (size_t i = 0; i < w->width; i++)
        length += entries[i] != 0;
    qe_support *support = qe_support_new(job, length);
    uint32_t *coefficients = QE_NEW_ARRAY(job, uint32_t, length);
    size_t next = 0;
    if (lead != QE_NONE) {
        support->at[0] = lead;
        coefficients[next++] = 1;
    }
    for (size_t i = 0; next < length; i++) {
        support->at[next] = w->columns[i];
        coefficients[next] = (uint32_t)entries[i];
        next += entries[i] != 0;
    }
    qe_spend(job, 6 * w->width);
    qe_sparse_push(job, results, support, coefficients);
    return length > 0;
}

/* Reduces the `count` rows in the workspace, which begin no earlier than column `first`. */
static void finish(qe_job *job, const qe_reduction *r, const qe_vector *rows, size_t count,
                   uint32_t first, qe_goal goal, qe_sparse results)
{
    workspace *w = r->workspace;
    sweep(job, r, w, first);

    unsigned useful_lanes = 0;
    for (size_t lane = 0; lane < count; lane++) {
        if (goal != QE_TAILS)
            make_pivot(w, lane, goal == QE_ECHELON ? count : 0);
        uint32_t lead = goal == QE_TAILS ? rows[lane].columns[0] : QE_NONE;
        if (emit(job, w, lane, lead, results) || goal != QE_ECHELON)
            useful_lanes |= 1U << lane;
    }
    for (uint32_t column = first; w->users != NULL && column < r->column_count; column++) {
        r->used_pivots[column] |= (w->users[column] & useful_lanes) != 0;
        w->users[column] = 0;
    }
}

static void reduce(qe_job *job, const qe_reduction *r, const qe_vector *rows, size_t count,
                   qe_goal goal, qe_sparse results)
{
    const workspace *w = cleared_workspace(r);
    uint32_t first = r->column_count;
    for (size_t lane = 0; lane < count; lane++) {
        const uint32_t *coefficients = rows[lane].coefficients;
        for (size_t i = goal == QE_TAILS; i < rows[lane].length; i++)
            w->dense[rows[lane].columns[i]].at[lane] = coefficients[i];
        first = FLINT_MIN(first, rows[lane].columns[0]);
    }
    finish(job, r, rows, count, first, goal, results);
}

static void reduce_combinations(qe_job *job, const qe_reduction *r, const qe_vector *rows,
                                size_t count, qe_sparse results)
{
    const workspace *w = cleared_workspace(r);
    for (const qe_vector *row = rows; row < rows + count; row++) {
        qe_lanes multipliers;
        for (size_t lane = 0; lane < QE_LANES; lane++)
            multipliers.at[lane] = (qe_random(job) >> 32) * w->mod.n >> 32;
        qe_spend(job, 40 + (uint64_t)row->length);
        w->subtract(w->dense, &multipliers, row->columns, row->coefficients, row->length,
                    w->mod.n * w->mod.n);
    }
    finish(job, r, rows, QE_LANES, 0, QE_ECHELON, results);
}

const qe_arithmetic qe_word_arithmetic = {QE_LANES, new_workspace, reduce, reduce_combinations};
