/* Gaussian elimination, one row at a time. The row is spread over sums that are reduced only when
 * they are needed, and each finished row keeps only its non-zero entries. */
#include "matrix/sparse.h"

typedef struct {
    ulong low, middle, high;
} sum;

typedef struct {
    ulong column, value;
} entry;

typedef struct {
    nmod_t mod;
    sum *sums;       /* the row in hand; all zero between rows */
    ulong *columns;  /* those of the pivots so far, and then the others */
    ulong *inverses; /* of the pivots, negated */
    ulong *starts;   /* of each finished row's entries, which leave out its pivot */
    entry *entries;
    uint64_t products;
} elimination;

size_t qe_pattern_room(const qe_pattern *pattern)
{
    return (pattern->size + 7) * pattern->size + 1;
}

static elimination start(size_t size, ulong *workspace, nmod_t mod)
{
    elimination e = {mod,
                     (sum *)workspace,
                     workspace + 3 * size,
                     workspace + 4 * size,
                     workspace + 5 * size,
                     (entry *)(workspace + 6 * size + 1),
                     1};
    _nmod_vec_zero(workspace, (slong)(3 * size));
    for (size_t i = 0; i < size; i++)
        e.columns[i] = i;
    e.starts[0] = 0;
    return e;
}

/* The residue of a sum, which is left zero. */
static inline ulong take(sum *s, nmod_t mod)
{
    ulong value = s->low, middle = s->middle;
    if ((value | middle | s->high) == 0)
        return 0;
    if (s->high != 0 || middle >= mod.n)
        NMOD2_RED2(middle, s->high, middle, mod);
    NMOD_RED2(value, middle, value, mod);
    *s = (sum){0, 0, 0};
    return value;
}

static void clear_pivot_columns(elimination *e, size_t row)
{
    for (size_t k = 0; k < row; k++) {
        ulong factor = take(e->sums + e->columns[k], e->mod), high = 0, low = 0;
        if (factor == 0)
            continue;
        factor = nmod_mul(factor, e->inverses[k], e->mod);
        const entry *end = e->entries + e->starts[k + 1];
        e->products += e->starts[k + 1] - e->starts[k];
        for (const entry *next = e->entries + e->starts[k]; next < end; next++) {
            sum *s = e->sums + next->column;
            umul_ppmm(high, low, factor, next->value);
            add_sssaaaaaa(s->high, s->middle, s->low, s->high, s->middle, s->low, 0, high, low);
        }
    }
}

/* Stores the row, and returns its pivot, which is the first non-zero entry. *place gets its place
 * in e->columns. */
static ulong finish_row(elimination *e, size_t row, size_t size, size_t *place)
{
    ulong pivot = 0, end = e->starts[row];
    for (size_t k = row; k < size; k++) {
        ulong value = take(e->sums + e->columns[k], e->mod);
        if (pivot == 0) {
            pivot = value;
            *place = k;
        } else if (value != 0) {
            e->entries[end++] = (entry){e->columns[k], value};
        }
    }
    e->starts[row + 1] = end;
    return pivot;
}

uint64_t qe_pattern_quotient(ulong *quotient, const qe_pattern *pattern, const ulong *values,
                             ulong *workspace, nmod_t mod)
{
    elimination e = start(pattern->size, workspace, mod);
    *quotient = 1;
    for (size_t row = 0, place = 0, previous = 0; row < pattern->size && *quotient != 0; row++) {
        for (size_t i = pattern->starts[row]; i < pattern->starts[row + 1]; i++)
            e.sums[pattern->columns[i]].low = values[pattern->sources[i]];
        clear_pivot_columns(&e, row);
        ulong pivot = finish_row(&e, row, pattern->size, &place), column = e.columns[place];
        if (row < pattern->minor && (pivot == 0 || place >= pattern->minor))
            return 0;
        if (row >= pattern->minor) /* the swaps within the minor change its sign too */
            *quotient = nmod_mul(*quotient, place == row ? pivot : nmod_neg(pivot, mod), mod);
        e.columns[place] = e.columns[row];
        e.columns[row] = column;
        if (pivot != 0) /* shifted copies of one row often have the same pivot */
            e.inverses[row] =
                pivot == previous ? e.inverses[row - 1] : nmod_neg(n_invmod(pivot, mod.n), mod);
        previous = pivot;
    }
    return e.products;
}

/* Sets `poly` to det(t + M) for the first `size` rows and columns M. */
static void shifted_determinant(nmod_poly_t poly, const qe_pattern *pattern, size_t size,
                                const ulong *values)
{
    nmod_mat_t matrix;
    nmod_mat_init(matrix, (slong)size, (slong)size, poly->mod.n);
    for (size_t row = 0; row < size; row++)
        for (size_t i = pattern->starts[row]; i < pattern->starts[row + 1]; i++)
            if (pattern->columns[i] < size)
                nmod_mat_entry(matrix, row, pattern->columns[i]) =
                    nmod_neg(values[pattern->sources[i]], poly->mod);
    nmod_mat_charpoly(poly, matrix);
    nmod_mat_clear(matrix);
}

ulong qe_pattern_limit(const qe_pattern *pattern, const ulong *values, nmod_t mod)
{
    nmod_poly_t whole, minor;
    nmod_poly_init(whole, mod.n);
    nmod_poly_init(minor, mod.n);
    shifted_determinant(whole, pattern, pattern->size, values);
    shifted_determinant(minor, pattern, pattern->minor, values);
    slong lowest = 0;
    while (nmod_poly_get_coeff_ui(minor, lowest) == 0)
        lowest++;
    ulong limit =
        nmod_div(nmod_poly_get_coeff_ui(whole, lowest), nmod_poly_get_coeff_ui(minor, lowest), mod);
    nmod_poly_clear(whole);
    nmod_poly_clear(minor);
    return limit;
}
