/* Hash tables of packed monomials. F4 refers to a monomial by its index in a table.
 *
 * A monomial is a few words, cut into fields of equal width. Each block of the order has a field
 * for its degree, and then its exponents from the last variable to the first. The top bit of each
 * field, the guard, is kept clear. So multiplying is adding words, and testing divisibility or
 * order takes one subtraction or comparison for each word. */
#pragma once

#include "poly/order.h"

#define QE_NONE UINT32_MAX

typedef struct {
    const qe_ordering *order;
    size_t var_count, words;
    unsigned bits;       /* of a field */
    uint64_t guards;     /* the top bit of every field */
    uint64_t *exponents; /* for each word, ones in the fields that hold exponents */
    uint32_t *places;    /* of each variable's field, and then of each block's, as a bit offset */
} qe_layout;

typedef struct {
    const qe_layout *layout;
    uint64_t *packed;
    uint32_t *slots;      /* the hash index: 1 + a monomial's index, or 0 */
    const ulong *weights; /* for degrees, not for the order; NULL if all are 1 */
    uint32_t count;
    unsigned slot_bits;
    bool overflowed; /* a product did not fit: the table is of no further use */
} qe_monomials;

/* The indices of the monomials of a polynomial, greatest first. */
typedef struct {
    uint32_t length;
    uint32_t at[];
} qe_support;

QE_DEFINE_LIST(qe_support_list, qe_support);

qe_support *qe_support_new(qe_job *job, size_t length);

/* Empty tables. */
qe_monomials *qe_monomials_new(qe_job *job, const qe_ordering *order);
qe_monomials *qe_monomials_with_layout(qe_job *job, const qe_layout *layout);

/* A copy with the same indices, in an order that may have more variables. */
qe_monomials *qe_monomials_copy(qe_job *job, const qe_monomials *table, const qe_ordering *order);

/* A table with only the monomials of some supports, which are renumbered in place. */
qe_monomials *qe_monomials_used(qe_job *job, const qe_monomials *table,
                                const qe_support_list *supports);

/* Doubles the width of the fields. Indices stay the same. */
void qe_monomials_widen(qe_job *job, qe_monomials *table);

/* The index of a monomial, which is added if it is new. The first widens the table if need be. */
uint32_t qe_monomial_from_exponents(qe_job *job, qe_monomials *table, const ulong *exponents);
uint32_t qe_monomial_from_words(qe_job *job, qe_monomials *table, const uint64_t *words);

/* A multiplier times each monomial of a support in `from`, as monomials of `to`. */
typedef struct {
    qe_monomials *to;
    const qe_monomials *from;
    const qe_support *support;
    uint64_t *multiplier; /* followed by room for one more monomial */
} qe_product;

/* Gives their indices, and adds those that are new. */
void qe_product_enter(qe_job *job, uint32_t *indices, const qe_product *product);

/* The same in two steps. The first changes no table, so several threads may run it at once; it
 * gives QE_NONE for a new monomial. The second adds those. */
void qe_product_find(qe_job *job, uint32_t *indices, const qe_product *product);
void qe_product_complete(qe_job *job, uint32_t *indices, const qe_product *product);

static inline const uint64_t *qe_monomial(const qe_monomials *table, uint32_t index)
{
    return table->packed + index * table->layout->words;
}

void qe_monomial_exponents(ulong *exponents, const qe_monomials *table, uint32_t index);

/* With the table's weights, which weights.c chooses. */
uint64_t qe_monomial_degree(const qe_monomials *table, uint32_t index);

/* The indices of all of a table's monomials, the greatest first (columns.c). */
const uint32_t *qe_monomials_descending(qe_job *job, const qe_monomials *table);

/* Weights that make polynomials more nearly homogeneous without raising their degrees: y - f(x)
 * gives y the degree of f. A last 1 is for a homogenising variable. NULL if all are 1. */
const ulong *qe_balancing_weights(qe_job *job, const qe_monomials *table,
                                  const qe_support_list *supports);

/* Positive if a is the greater. */
static inline int qe_monomial_compare(const qe_layout *layout, const uint64_t *a, const uint64_t *b)
{
    for (size_t w = 0; w < layout->words; w++)
        if (a[w] != b[w])
            return (a[w] ^ layout->exponents[w]) > (b[w] ^ layout->exponents[w]) ? 1 : -1;
    return 0;
}

/* A field of a that exceeds b's borrows from its guard bit. */
static inline bool qe_monomial_divides(const qe_layout *layout, const uint64_t *a,
                                       const uint64_t *b)
{
    uint64_t borrows = 0;
    for (size_t w = 0; w < layout->words; w++)
        borrows |= b[w] - a[w];
    return (borrows & layout->guards) == 0;
}

/* Word w of the least common multiple, with zeros for its degrees. */
static inline uint64_t qe_lcm_word(const qe_layout *layout, const uint64_t *a, const uint64_t *b,
                                   size_t w)
{
    uint64_t a_wins = ((a[w] | layout->guards) - b[w]) & layout->guards;
    a_wins -= a_wins >> (layout->bits - 1);
    return ((a[w] & a_wins) | (b[w] & ~a_wins)) & layout->exponents[w];
}
