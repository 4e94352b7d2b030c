/* Sorts the monomials of a matrix into columns. Packed monomials compare as numbers do, and only a
 * few bits of each field vary, so a radix sort on just those bits takes few passes. */

#include <string.h>

#include "base/sort.h"
#include "groebner/f4/monomials.h"

enum {
    FEWEST_FOR_RADIX = 48, /* a merge sort of fewer monomials costs less than the set-up */
    WIDEST_DIGIT = 11,     /* in bits, so that the counters stay in the processor's cache */
    MOST_PASSES = 16,      /* a merge sort rarely needs more passes than this */
};

typedef struct {
    const qe_monomials *table;
    uint32_t *order, *next_order, *starts;
    uint16_t *digits;
    unsigned filled; /* bits of each digit so far */
} sorting;

static int greater_first(const void *context, uint32_t a, uint32_t b)
{
    const qe_monomials *table = context;
    return qe_monomial_compare(table->layout, qe_monomial(table, b), qe_monomial(table, a));
}

/* For each word, the bits in which some monomials differ. Returns how many there are. */
static size_t find_varying(uint64_t *varying, const qe_monomials *table)
{
    size_t bits = 0;
    for (size_t w = 0; w < table->layout->words; w++) {
        for (uint32_t i = 1; i < table->count; i++)
            varying[w] |= qe_monomial(table, i)[w] ^ table->packed[w];
        bits += (size_t)__builtin_popcountll(varying[w]);
    }
    return bits;
}

/* Puts some adjacent bits of one word on top of each digit. */
static void add_bits(qe_job *job, sorting *s, size_t word, unsigned shift, unsigned width)
{
    size_t words = s->table->layout->words, count = s->table->count;
    const uint64_t *packed = s->table->packed + word, flip = ~s->table->layout->exponents[word];
    uint64_t mask = (UINT64_C(1) << width) - 1;
    for (size_t i = 0; i < count; i++)
        s->digits[i] |= (uint16_t)(((packed[i * words] ^ flip) >> shift & mask) << s->filled);
    s->filled += width;
    qe_spend(job, count);
}

/* A stable sort by the digits, which are then cleared. */
static void distribute(qe_job *job, sorting *s)
{
    size_t count = s->table->count, values = (size_t)1 << s->filled;
    uint32_t *starts = memset(s->starts, 0, (values + 1) * sizeof *starts), *from = s->order;
    for (size_t i = 0; i < count; i++)
        starts[s->digits[i] + 1]++;
    for (size_t digit = 1; digit < values; digit++)
        starts[digit] += starts[digit - 1];
    for (size_t i = 0; i < count; i++)
        s->next_order[starts[s->digits[from[i]]]++] = from[i];
    s->order = s->next_order;
    s->next_order = from;
    memset(s->digits, 0, count * sizeof *s->digits);
    s->filled = 0;
    qe_spend(job, 4 * count);
}

static void sort_by_word(qe_job *job, sorting *s, size_t word, uint64_t varying,
                         unsigned digit_bits)
{
    while (varying != 0) {
        unsigned shift = (unsigned)__builtin_ctzll(varying), width = 0;
        for (; s->filled + width < digit_bits && (varying >> shift >> width & 1) != 0; width++)
            varying &= varying - 1;
        add_bits(job, s, word, shift, width);
        if (s->filled == digit_bits)
            distribute(job, s);
    }
}

const uint32_t *qe_monomials_descending(qe_job *job, const qe_monomials *table)
{
    size_t count = table->count, words = table->layout->words;
    unsigned digit_bits = (unsigned)FLINT_MIN(FLINT_BIT_COUNT(count), WIDEST_DIGIT);
    uint64_t *varying = count >= FEWEST_FOR_RADIX ? QE_NEW_ARRAY(job, uint64_t, words) : NULL;
    if (varying == NULL || find_varying(varying, table) > MOST_PASSES * digit_bits)
        return qe_sorted_indices(job, count, greater_first, table);
    uint32_t *room =
        qe_new_uncleared(job, (2 * count + ((size_t)1 << digit_bits) + 1) * sizeof *room);
    sorting s = {table, room, room + count, room + 2 * count, QE_NEW_ARRAY(job, uint16_t, count),
                 0};
    for (uint32_t i = 0; i < count; i++)
        s.order[i] = i;
    for (size_t word = words; word-- > 0;)
        sort_by_word(job, &s, word, varying[word], digit_bits);
    distribute(job, &s);
    return s.order;
}
