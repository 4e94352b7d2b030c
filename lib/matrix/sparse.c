/* Gaussian elimination, one row at a time. The row is spread over sums that are reduced only when
 * they are needed, and each finished row keeps only its non-zero entries. A set of bits says which
 * columns a row touches, so that no time goes to the others. */
#include "matrix/sparse.h"

#include <stdbool.h>

typedef struct {
    ulong low, middle, high;
} sum;

typedef struct {
    ulong column, value;
} entry;

/* A finished row, less its pivot, which is its first entry. */
typedef struct {
    ulong row, inverse; /* of the pivot, negated; 0 if the column has none yet */
    const entry *first, *end;
} pivot;

typedef struct {
    nmod_t mod;
    size_t words;  /* of a set of columns */
    sum *sums;     /* the row in hand; all zero between rows */
    pivot *pivots; /* for each column */
    ulong *sets;   /* the columns of each row */
    entry *unused; /* room for more entries */
    uint64_t products;
} elimination;

size_t qe_pattern_room(const qe_pattern *pattern)
{
    return (8 + pattern->size / FLINT_BITS + 2 * pattern->size) * pattern->size;
}

static elimination start(size_t size, ulong *workspace, nmod_t mod)
{
    size_t words = size / FLINT_BITS + 1;
    _nmod_vec_zero(workspace, (slong)((7 + words) * size));
    return (elimination){mod,
                         words,
                         (sum *)workspace,
                         (pivot *)(workspace + 3 * size),
                         workspace + 7 * size,
                         (entry *)(workspace + (7 + words) * size),
                         1};
}

static inline void add_column(ulong *set, size_t column)
{
    set[column / FLINT_BITS] |= UWORD(1) << column % FLINT_BITS;
}

/* The residue of a sum, which is left zero. */
static inline ulong take(sum *s, nmod_t mod)
{
    ulong value = s->low, middle = s->middle;
    if (s->high != 0 || middle >= mod.n)
        NMOD2_RED2(middle, s->high, middle, mod);
    NMOD_RED2(value, middle, value, mod);
    *s = (sum){0, 0, 0};
    return value;
}

/* Cancels an entry of the row in hand, whose columns are `set`. */
static inline void subtract(elimination *e, ulong *set, const pivot *p, ulong value)
{
    ulong factor = nmod_mul(value, p->inverse, e->mod), high = 0, low = 0;
    sum *sums = e->sums;
    for (const entry *next = p->first, *end = p->end; next < end; next++) {
        sum *s = sums + next->column;
        umul_ppmm(high, low, factor, next->value);
        add_sssaaaaaa(s->high, s->middle, s->low, s->high, s->middle, s->low, 0, high, low);
    }
    for (size_t w = 0; w < e->words; w++)
        set[w] |= e->sets[p->row * e->words + w];
    e->products += (uint64_t)(p->end - p->first);
}

/* Reduces the row in hand from left to right, and stores what is left. Returns the first entry. */
static const entry *reduce(elimination *e, ulong *set)
{
    const entry *first = e->unused;
    for (size_t w = 0; w < e->words; w++)
        while (set[w] != 0) {
            size_t column = w * FLINT_BITS + (size_t)__builtin_ctzl(set[w]);
            set[w] &= set[w] - 1;
            ulong value = take(e->sums + column, e->mod);
            if (value != 0 && e->pivots[column].inverse != 0)
                subtract(e, set, e->pivots + column, value);
            else if (value != 0)
                *e->unused++ = (entry){column, value};
        }
    for (const entry *next = first + 1; next < e->unused; next++)
        add_column(set, next->column);
    return first;
}

/* Whether the permutation from the columns to their pivots' rows is odd. It sorts them to tell. */
static bool is_odd(pivot *pivots, size_t first, size_t end)
{
    bool odd = false;
    for (size_t column = first; column < end; column++)
        for (ulong row = 0; (row = pivots[column].row) != column; odd = !odd) {
            pivots[column].row = pivots[row].row;
            pivots[row].row = row;
        }
    return odd;
}

uint64_t qe_pattern_quotient(ulong *quotient, const qe_pattern *pattern, const ulong *values,
                             ulong *workspace, nmod_t mod)
{
    elimination e = start(pattern->size, workspace, mod);
    ulong previous = 0, inverse = 0;
    *quotient = 1;
    for (size_t row = 0; row < pattern->size; row++) {
        ulong *set = e.sets + row * e.words;
        for (size_t i = pattern->starts[row]; i < pattern->starts[row + 1]; i++) {
            e.sums[pattern->columns[i]].low = values[pattern->sources[i]];
            add_column(set, pattern->columns[i]);
        }
        const entry *lead = reduce(&e, set);
        if (row < pattern->minor && (lead == e.unused || lead->column >= pattern->minor))
            return 0;
        if (row >= pattern->minor)
            *quotient = lead < e.unused ? nmod_mul(*quotient, lead->value, mod) : 0;
        if (*quotient == 0)
            return e.products;
        if (lead->value != previous) /* shifted copies of one row often have the same pivot */
            inverse = nmod_neg(n_invmod(previous = lead->value, mod.n), mod);
        e.pivots[lead->column] = (pivot){row, inverse, lead + 1, e.unused};
    }
    if (is_odd(e.pivots, pattern->minor, pattern->size))
        *quotient = nmod_neg(*quotient, mod);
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
