/* Row reduction modulo a prime below 2^31, eight rows at a time. */
#include <string.h>

#include "base/random.h"
#include "groebner/f4/lanes.h"
#include "groebner/f4/reduce.h"

/* The lanes that used a column's pivot. */
typedef struct {
    uint32_t column, lanes;
} use;

typedef struct {
    nmod_t mod;
    qe_lanes_modulus modulus;
    qe_lanes_kernel kernel;
    qe_lanes *dense; /* zero between batches */
    /* A bit for each column that may not be zero. It is valid only while `touches_left` > 0. */
    uint64_t *touched;
    size_t touches_left;

    use *uses; /* by the present batch; NULL if there is no trace */
    size_t use_count;

    /* What the pivots leave of a batch: the columns that are not zero, and each lane's entries. */
    size_t width;
    uint32_t *columns;
    ulong *entries[QE_LANES];
} workspace;

static size_t touched_bytes(const qe_reduction *r)
{
    return (r->column_count / 64 + 1) * sizeof(uint64_t);
}

static void *carve(char **next, size_t bytes)
{
    *next += bytes;
    return *next - bytes;
}

static void *new_workspace(qe_job *job, const qe_reduction *r)
{
    size_t columns = r->column_count, free = r->free_columns;
    size_t use_bytes = r->used_pivots != NULL ? columns * sizeof(use) : 0;
    workspace *w =
        qe_new_uncleared(job, sizeof *w + (columns + 1) * sizeof(qe_lanes) + touched_bytes(r) +
                                  use_bytes + free * (QE_LANES * sizeof(ulong) + sizeof(uint32_t)));
    *w = (workspace){.kernel = *qe_fastest_lanes_kernel()};
    nmod_init(&w->mod, fmpz_get_ui(r->domain.characteristic));
    w->modulus = qe_lanes_modulus_of(w->mod.n);
    char *next = (char *)(w + 1) + (0 - (uintptr_t)(w + 1)) % sizeof(qe_lanes);
    w->dense = memset(carve(&next, columns * sizeof(qe_lanes)), 0, columns * sizeof(qe_lanes));
    w->touched = carve(&next, touched_bytes(r));
    w->uses = use_bytes > 0 ? carve(&next, use_bytes) : NULL;
    for (size_t lane = 0; lane < QE_LANES; lane++)
        w->entries[lane] = carve(&next, free * sizeof(ulong));
    w->columns = carve(&next, free * sizeof(uint32_t));
    return w;
}

/* Marks columns. Once marking has cost more than a scan of all columns would, it stops, and every
 * column counts as touched. */
static void touch(workspace *w, const uint32_t *columns, size_t count)
{
    if (count < w->touches_left)
        for (size_t i = 0; i < count; i++)
            w->touched[columns[i] / 64] |= UINT64_C(1) << columns[i] % 64;
    w->touches_left -= FLINT_MIN(count, w->touches_left);
}

/* The first touched column from one on, or some number past the last column. */
static inline size_t next_touched(const qe_reduction *r, const workspace *w, size_t column)
{
    while (w->touches_left > 0 && column < r->column_count) {
        uint64_t bits = w->touched[column / 64] >> column % 64;
        if (bits != 0)
            return column + (size_t)__builtin_ctzll(bits);
        column = (column | 63) + 1;
    }
    return column;
}

static bool is_zero(const qe_lanes *column)
{
    uint64_t any = 0;
    for (size_t lane = 0; lane < QE_LANES; lane++)
        any |= column->at[lane];
    return any == 0;
}

/* Clears the dense rows from column `first` on. A column with a pivot is eliminated, and any other
 * is moved to w->entries. */
static void sweep(qe_job *job, const qe_reduction *r, workspace *w, uint32_t first)
{
    w->width = w->use_count = 0;
    size_t visits = r->column_count / 64;
    uint64_t slowdown = qe_memory_slowdown(r->column_count);
    for (size_t column = first; (column = next_touched(r, w, column)) < r->column_count;
         column++, visits++) {
        if (is_zero(&w->dense[column]))
            continue;
        qe_lanes residues;
        unsigned lanes = w->kernel.take(&residues, &w->dense[column], &w->modulus);
        const qe_vector *pivot = &r->pivots[column];
        if (lanes != 0 && pivot->length > 0) {
            qe_spend(job, 20 + slowdown * pivot->length);
            w->kernel.subtract(w->dense, &residues, pivot->columns + 1,
                               (const uint32_t *)pivot->coefficients + 1, pivot->length - 1,
                               w->mod.n * w->mod.n);
            touch(w, pivot->columns, pivot->length);
            if (w->uses != NULL)
                w->uses[w->use_count++] = (use){(uint32_t)column, lanes};
        } else if (lanes != 0) {
            for (size_t lane = 0; lane < QE_LANES; lane++)
                w->entries[lane][w->width] = residues.at[lane];
            w->columns[w->width++] = (uint32_t)column;
        }
    }
    qe_spend(job, 2 * slowdown * visits);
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
    qe_spend(job, 6 * w->width);
    const qe_support *last =
        results.supports->length > 0 ? qe_support_list_last(results.supports) : NULL;
    if (length == 0 && last != NULL && last->length == 0) { /* most results are zero */
        qe_sparse_push(job, results, last, qe_coeff_arrays_last(results.coefficients));
        return false;
    }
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
    for (size_t i = 0; i < w->use_count; i++)
        r->used_pivots[w->uses[i].column] |= (w->uses[i].lanes & useful_lanes) != 0;
}

static void reduce(qe_job *job, const qe_reduction *r, const qe_vector *rows, size_t count,
                   qe_goal goal, qe_sparse results)
{
    QE_ASSERT(count <= QE_LANES);
    workspace *w = r->workspace;
    uint32_t first = r->column_count;
    memset(w->touched, 0, touched_bytes(r));
    w->touches_left = r->column_count / 2;
    for (size_t lane = 0; lane < count; lane++) {
        const uint32_t *coefficients = rows[lane].coefficients;
        for (size_t i = goal == QE_TAILS; i < rows[lane].length; i++)
            w->dense[rows[lane].columns[i]].at[lane] = coefficients[i];
        touch(w, rows[lane].columns, rows[lane].length);
        first = FLINT_MIN(first, rows[lane].columns[0]);
    }
    finish(job, r, rows, count, first, goal, results);
}

static void reduce_combinations(qe_job *job, const qe_reduction *r, const qe_vector *rows,
                                size_t count, qe_sparse results)
{
    workspace *w = r->workspace;
    w->touches_left = 0;
    for (const qe_vector *row = rows; row < rows + count; row++) {
        qe_lanes multipliers;
        for (size_t lane = 0; lane < QE_LANES; lane++)
            multipliers.at[lane] = (qe_random(job) >> 32) * w->mod.n >> 32;
        qe_spend(job, 40 + (uint64_t)row->length);
        w->kernel.subtract(w->dense, &multipliers, row->columns, row->coefficients, row->length,
                           w->mod.n * w->mod.n);
    }
    finish(job, r, rows, QE_LANES, 0, QE_ECHELON, results);
}

const qe_arithmetic qe_word_arithmetic = {QE_LANES, new_workspace, reduce, reduce_combinations};
