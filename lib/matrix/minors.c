/* Expansion by minors, each computed once (Gentleman and Johnson). It multiplies only by single
 * entries and never divides, which suits small matrices in many variables. */
#include "base/sort.h"
#include "matrix/square.h"
#include "runtime/schedule.h"

enum { MOST_ROWS = QE_MOST_EXPANDED_ROWS, MINORS_IN_A_PART = 32 };

/* The order in which rows are taken. A minor of the first k rows is named by its set of k columns.
 * Each next row adds as few new non-zero columns as possible, so that few minors are non-zero. */
typedef struct {
    size_t rows[MOST_ROWS];
    uint64_t columns[MOST_ROWS];  /* where each of those rows is not zero */
    uint64_t finished[MOST_ROWS]; /* the columns that no later row can supply */
    bool is_odd;
} plan;

static uint64_t pattern(const qe_square *m, size_t row)
{
    uint64_t columns = 0;
    for (size_t column = 0; column < m->size; column++)
        columns |= (uint64_t)(qe_square_at(m, row, column)->length > 0) << column;
    return columns;
}

static void make_plan(plan *p, const qe_square *m)
{
    uint64_t taken = 0, reached = 0, later = 0;
    p->is_odd = false;
    for (size_t k = 0; k < m->size; k++) {
        int fewest = MOST_ROWS + 1;
        p->rows[k] = 0;
        for (size_t row = 0; row < m->size; row++) {
            int added = __builtin_popcountll(pattern(m, row) & ~reached);
            if (!(taken >> row & 1) && added < fewest) {
                fewest = added;
                p->rows[k] = row;
            }
        }
        p->is_odd ^= __builtin_parityll(taken >> p->rows[k]);
        taken |= UINT64_C(1) << p->rows[k];
        p->columns[k] = pattern(m, p->rows[k]);
        reached |= p->columns[k];
    }
    for (size_t k = m->size; k-- > 0; later |= p->columns[k])
        p->finished[k] = taken & ~later;
}

/* Sets of columns, in increasing order. */
typedef struct {
    size_t count;
    uint64_t at[];
} sets;

static sets *new_sets(qe_job *job, size_t room)
{
    return qe_new(job, sizeof(sets) + room * sizeof(uint64_t), NULL);
}

static int by_value(const void *values, uint32_t a, uint32_t b)
{
    return QE_COMPARE(((const uint64_t *)values)[a], ((const uint64_t *)values)[b]);
}

/* The columns of the minors of the plan's first k + 1 rows, given those of the first k. */
static sets *next_sets(qe_job *job, const plan *p, size_t k, const sets *previous)
{
    sets *all = new_sets(job, previous->count * (size_t)__builtin_popcountll(p->columns[k]));
    for (size_t i = 0; i < previous->count; i++)
        for (uint64_t rest = p->columns[k] & ~previous->at[i]; rest != 0; rest &= rest - 1) {
            uint64_t set = previous->at[i] | (rest & (0 - rest));
            if ((p->finished[k] & ~set) == 0)
                all->at[all->count++] = set;
        }
    const uint32_t *order = qe_sorted_indices(job, all->count, by_value, all->at);
    sets *distinct = new_sets(job, all->count);
    for (size_t i = 0; i < all->count; i++)
        if (i == 0 || all->at[order[i]] != all->at[order[i - 1]])
            distinct->at[distinct->count++] = all->at[order[i]];
    return distinct;
}

static sets *empty_set(qe_job *job)
{
    sets *only = new_sets(job, 1);
    only->count = 1;
    return only;
}

size_t qe_count_minors(qe_job *job, const qe_square *m, size_t enough)
{
    plan p = {0};
    make_plan(&p, m);
    qe_scope scope = qe_scope_open(job);
    const sets *level = empty_set(job);
    size_t most = 1;
    for (size_t k = 0; k < m->size && most < enough; k++) {
        level = qe_scope_keep(job, scope, next_sets(job, &p, k, level));
        most = FLINT_MAX(most, level->count);
    }
    qe_scope_close(job, scope);
    return most;
}

typedef struct {
    const qe_square *m;
    size_t k, row;
    const sets *previous, *current;
    const qe_mpolys *minors; /* of the previous sets */
} expansion;

static const qe_mpoly *previous_minor(const expansion *e, uint64_t set)
{
    size_t low = 0, high = e->previous->count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (e->previous->at[middle] <= set)
            low = middle;
        else
            high = middle;
    }
    return e->previous->at[low] == set ? e->minors->items[low] : NULL;
}

static const void *some_minors(qe_job *job, const void *argument, size_t index)
{
    const expansion *e = argument;
    qe_mpolys *minors = qe_mpolys_new(job);
    size_t first = index * MINORS_IN_A_PART;
    for (size_t i = first; i < FLINT_MIN(first + MINORS_IN_A_PART, e->current->count); i++) {
        qe_mpoly *minor = qe_mpoly_draft(job, e->m->field, e->m->vars);
        int sign = e->k % 2 == 0 ? 1 : -1;
        for (uint64_t rest = e->current->at[i]; rest != 0; rest &= rest - 1, sign = -sign) {
            const qe_mpoly *smaller = previous_minor(e, e->current->at[i] ^ (rest & (0 - rest)));
            if (smaller != NULL)
                qe_draft_add_product(job, minor, sign,
                                     qe_square_at(e->m, e->row, (size_t)__builtin_ctzll(rest)),
                                     smaller->numerator);
        }
        qe_mpolys_push(job, minors, minor);
    }
    return minors;
}

const qe_mpoly *qe_expand_minors(qe_job *job, const qe_square *m)
{
    if (m->size > MOST_ROWS)
        qe_fail(job, QE_ERROR_LIMIT, "expansion by minors takes at most %d rows", MOST_ROWS);
    plan p = {0};
    make_plan(&p, m);
    qe_scope scope = qe_scope_open(job);
    expansion e = {.m = m, .current = empty_set(job)};
    e.minors = qe_mpolys_of(job, qe_square_constant(job, m, p.is_odd ? -1 : 1));
    for (e.k = 0; e.k < m->size; e.k++) {
        e.row = p.rows[e.k];
        e.previous = e.current;
        e.current = next_sets(job, &p, e.k, e.previous);
        qe_mpolys *minors = qe_mpolys_new(job);
        size_t parts = (e.current->count + MINORS_IN_A_PART - 1) / MINORS_IN_A_PART;
        const qe_mpolys_list *found = qe_run_parts(job, parts, some_minors, &e, NULL);
        QE_EACH (const qe_mpolys, part, found)
            qe_mpolys_append(job, minors, part);
        e.minors = minors;
        qe_scope_keep(job, scope, qe_objects_pair(job, e.current, minors));
    }
    return e.minors->length > 0 ? e.minors->items[0] : qe_square_constant(job, m, 0);
}
