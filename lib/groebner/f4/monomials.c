/* Packing, hashing and multiplying monomials. */
#include "groebner/f4/monomials.h"

#include <string.h>

#include "base/random.h"

enum { NARROWEST_FIELD = 8, WIDEST_FIELD = 32, FIRST_SLOT_BITS = 6, MOST_SLOT_BITS = 31 };

qe_support *qe_support_new(qe_job *job, size_t length)
{
    qe_support *support = qe_new(job, sizeof *support + length * sizeof(uint32_t), NULL);
    support->length = (uint32_t)length;
    return support;
}

static uint64_t field_mask(const qe_layout *layout)
{
    return (UINT64_C(1) << layout->bits) - 1;
}

static uint64_t field_at(const qe_layout *layout, const uint64_t *words, size_t field)
{
    uint32_t place = layout->places[field];
    return words[place / 64] >> place % 64 & field_mask(layout);
}

static void add_to_field(const qe_layout *layout, uint64_t *words, size_t field, uint64_t value)
{
    words[layout->places[field] / 64] |= value << layout->places[field] % 64;
}

static const qe_layout *new_layout(qe_job *job, const qe_ordering *order, unsigned bits)
{
    size_t var_count = order->vars->length, fields = var_count + order->block_count;
    size_t words = FLINT_MAX(1, (fields * bits + 63) / 64);
    qe_layout *layout = qe_record_new(
        job, sizeof *layout + words * sizeof(uint64_t) + fields * sizeof(uint32_t), 1);
    *layout = (qe_layout){qe_retain(order), var_count, words, bits, 0, NULL, NULL};
    layout->exponents = (uint64_t *)(layout + 1);
    layout->places = (uint32_t *)(layout->exponents + words);
    layout->guards = UINT64_MAX / field_mask(layout) << (bits - 1);

    uint32_t offset = 0, from_top = 64 - bits; /* a word is filled from its top */
    for (size_t block = 0, start = 0; block < order->block_count; block++) {
        layout->places[var_count + block] = offset ^ from_top;
        offset += bits;
        for (size_t var = order->block_ends[block]; var-- > start; offset += bits) {
            layout->places[var] = offset ^ from_top;
            add_to_field(layout, layout->exponents, var, field_mask(layout));
        }
        start = order->block_ends[block];
    }
    return layout;
}

/* False if a degree does not fit its field. */
static bool pack(const qe_layout *layout, uint64_t *words, const ulong *exponents)
{
    memset(words, 0, layout->words * sizeof *words);
    for (size_t block = 0, var = 0; block < layout->order->block_count; block++) {
        uint64_t degree = 0;
        for (; var < layout->order->block_ends[block]; var++) {
            degree += exponents[var];
            add_to_field(layout, words, var, exponents[var]);
        }
        if (degree > field_mask(layout) / 2)
            return false;
        add_to_field(layout, words, layout->var_count + block, degree);
    }
    return true;
}

qe_monomials *qe_monomials_with_layout(qe_job *job, const qe_layout *layout)
{
    qe_monomials *table = QE_RECORD(job, qe_monomials, 4);
    table->layout = qe_retain(layout);
    return table;
}

qe_monomials *qe_monomials_new(qe_job *job, const qe_ordering *order)
{
    return qe_monomials_with_layout(job, new_layout(job, order, NARROWEST_FIELD));
}

static inline size_t first_slot(const uint64_t *monomial, size_t words, unsigned slot_bits)
{
    uint64_t hash = 0;
    for (size_t w = 0; w < words; w++)
        hash = (hash + (monomial[w] ^ monomial[w] >> 29)) * QE_GOLDEN_RATIO;
    return hash >> (64 - slot_bits);
}

static void rehash(qe_job *job, qe_monomials *table, unsigned slot_bits)
{
    if (slot_bits > MOST_SLOT_BITS)
        qe_fail(job, QE_ERROR_LIMIT, "a Groebner basis needs more than 2^29 monomials");
    qe_spend(job, 8 * (uint64_t)table->count);
    qe_scope scope = qe_scope_open(job);
    size_t slot_count = (size_t)1 << slot_bits;
    QE_ASSIGN(table->slots, QE_NEW_ARRAY(job, uint32_t, slot_count));
    qe_scope_close(job, scope);
    table->slot_bits = slot_bits;
    for (uint32_t i = 0; i < table->count; i++) {
        size_t slot = first_slot(qe_monomial(table, i), table->layout->words, slot_bits);
        while (table->slots[slot] != 0)
            slot = (slot + 1) & (slot_count - 1);
        table->slots[slot] = i + 1;
    }
}

/* Leaves room for `more` monomials, with the hash index at most a quarter full. */
static void make_room(qe_job *job, qe_monomials *table, size_t more)
{
    size_t count = table->count + more;
    QE_RESERVE(job, table->packed, count * table->layout->words);
    if (table->slots == NULL || 4 * count > (size_t)1 << table->slot_bits)
        rehash(job, table, (unsigned)FLINT_MAX(FIRST_SLOT_BITS, FLINT_BIT_COUNT(4 * count)));
}

/* The place past the last monomial, where the next is made. */
static inline uint64_t *next_monomial(const qe_monomials *table, size_t words)
{
    return table->packed + table->count * words;
}

/* The slot that has a monomial, or the empty one where it belongs. */
static inline __attribute__((always_inline)) uint32_t *
slot_of(const qe_monomials *table, const uint64_t *monomial, size_t words)
{
    size_t last_slot = ((size_t)1 << table->slot_bits) - 1;
    size_t slot = first_slot(monomial, words, table->slot_bits);
    for (; table->slots[slot] != 0; slot = (slot + 1) & last_slot) {
        const uint64_t *candidate = table->packed + (table->slots[slot] - 1) * words;
        uint64_t difference = 0;
        for (size_t w = 0; w < words; w++)
            difference |= candidate[w] ^ monomial[w];
        if (difference == 0)
            break;
    }
    return table->slots + slot;
}

/* The index of a monomial, which is added if it is new. There must be room. */
static inline __attribute__((always_inline)) uint32_t
find_or_add(qe_monomials *table, const uint64_t *monomial, size_t words)
{
    uint32_t *slot = slot_of(table, monomial, words);
    if (*slot != 0)
        return *slot - 1;
    for (size_t w = 0; w < words; w++) {
        next_monomial(table, words)[w] = monomial[w];
        table->overflowed |= (monomial[w] & table->layout->guards) != 0;
    }
    *slot = ++table->count;
    return table->count - 1;
}

uint32_t qe_monomial_from_words(qe_job *job, qe_monomials *table, const uint64_t *words)
{
    make_room(job, table, 1);
    return find_or_add(table, words, table->layout->words);
}

uint32_t qe_monomial_from_exponents(qe_job *job, qe_monomials *table, const ulong *exponents)
{
    qe_spend(job, 20 + 3 * table->layout->var_count);
    for (;; qe_monomials_widen(job, table)) {
        make_room(job, table, 1);
        uint64_t *monomial = next_monomial(table, table->layout->words);
        if (pack(table->layout, monomial, exponents))
            return find_or_add(table, monomial, table->layout->words);
    }
}

enum { WORDS_IN_REGISTERS = 4 };

/* `adding` is p->to if new products are to be added, and NULL if they are only looked up. */
static inline __attribute__((always_inline)) void
multiply(uint32_t *restrict indices, const qe_product *p, qe_monomials *adding, size_t words)
{
    uint64_t short_product[WORDS_IN_REGISTERS];
    uint64_t *product = words <= WORDS_IN_REGISTERS ? short_product : p->multiplier + words;
    const uint64_t *restrict multiplier = p->multiplier, *restrict factors = p->from->packed;
    const qe_support *support = p->support;
    const qe_monomials fixed = *p->to;
    for (uint32_t i = 0; i < support->length; i++) {
        for (size_t w = 0; w < words; w++)
            product[w] = multiplier[w] + factors[support->at[i] * words + w];
        indices[i] = adding != NULL ? find_or_add(adding, product, words)
                                    : *slot_of(&fixed, product, words) - 1;
    }
}

/* This is the hottest loop outside linear algebra, so the compiler unrolls the common widths. */
static inline __attribute__((always_inline)) void
multiply_by_width(qe_job *job, uint32_t *indices, const qe_product *p, qe_monomials *adding)
{
    size_t words = p->from->layout->words;
    qe_spend(job, 20 + (3 + words) * p->support->length * qe_memory_slowdown(p->to->count));
    if (words == 1)
        multiply(indices, p, adding, 1);
    else if (words == 2)
        multiply(indices, p, adding, 2);
    else if (words == 3)
        multiply(indices, p, adding, 3);
    else
        multiply(indices, p, adding, words);
}

void qe_product_enter(qe_job *job, uint32_t *indices, const qe_product *p)
{
    QE_ASSERT(p->to->layout->bits == p->from->layout->bits);
    make_room(job, p->to, p->support->length);
    multiply_by_width(job, indices, p, p->to);
}

void qe_product_find(qe_job *job, uint32_t *indices, const qe_product *p)
{
    multiply_by_width(job, indices, p, NULL);
}

void qe_product_complete(qe_job *job, uint32_t *indices, const qe_product *p)
{
    size_t words = p->from->layout->words;
    uint64_t *product = p->multiplier + words;
    qe_spend(job, 10 + p->support->length / 2);
    make_room(job, p->to, p->support->length);
    for (uint32_t i = 0; i < p->support->length; i++) {
        if (indices[i] != QE_NONE)
            continue;
        for (size_t w = 0; w < words; w++)
            product[w] = p->multiplier[w] + qe_monomial(p->from, p->support->at[i])[w];
        indices[i] = find_or_add(p->to, product, words);
    }
}

static qe_monomials *repacked(qe_job *job, const qe_monomials *table, const qe_layout *layout)
{
    qe_monomials *copy = qe_monomials_with_layout(job, layout);
    const qe_vars *vars = table->layout->order->vars;
    size_t *positions = QE_NEW_ARRAY(job, size_t, vars->length);
    for (size_t var = 0; var < vars->length; var++)
        positions[var] = qe_ordering_position(layout->order, vars->items[var]);
    ulong *exponents = QE_NEW_ARRAY(job, ulong, layout->var_count);
    make_room(job, copy, table->count);
    for (uint32_t i = 0; i < table->count; i++) {
        for (size_t var = 0; var < vars->length; var++)
            exponents[positions[var]] = field_at(table->layout, qe_monomial(table, i), var);
        qe_monomial_from_exponents(job, copy, exponents);
    }
    return copy;
}

qe_monomials *qe_monomials_copy(qe_job *job, const qe_monomials *table, const qe_ordering *order)
{
    if (order != table->layout->order)
        return repacked(job, table, new_layout(job, order, table->layout->bits));
    qe_monomials *copy = qe_monomials_with_layout(job, table->layout);
    size_t words = table->count * table->layout->words;
    QE_RESERVE(job, copy->packed, words);
    if (words > 0)
        memcpy(copy->packed, table->packed, words * sizeof(uint64_t));
    copy->count = table->count;
    copy->weights = qe_retain(table->weights);
    return copy;
}

qe_monomials *qe_monomials_used(qe_job *job, const qe_monomials *table,
                                const qe_support_list *supports)
{
    qe_monomials *used = qe_monomials_with_layout(job, table->layout);
    used->weights = qe_retain(table->weights);
    uint32_t *places = QE_NEW_ARRAY(job, uint32_t, table->count); /* 1 + an index */
    QE_EACH (qe_support, support, supports) {
        qe_spend(job, support->length);
        for (uint32_t *at = support->at; at < support->at + support->length; at++) {
            if (places[*at] == 0)
                places[*at] = ++used->count;
            *at = places[*at] - 1;
        }
    }
    size_t words = table->layout->words;
    QE_RESERVE(job, used->packed, used->count * words);
    for (uint32_t i = 0; i < table->count; i++)
        for (size_t w = 0; places[i] != 0 && w < words; w++)
            used->packed[(places[i] - 1) * words + w] = qe_monomial(table, i)[w];
    return used;
}

void qe_monomials_widen(qe_job *job, qe_monomials *table)
{
    const qe_layout *layout = table->layout;
    if (layout->bits == WIDEST_FIELD)
        qe_fail(job, QE_ERROR_LIMIT, "a Groebner basis needs a degree of 2^31 or more");
    qe_scope scope = qe_scope_open(job);
    qe_monomials *wide = repacked(job, table, new_layout(job, layout->order, 2 * layout->bits));
    wide->weights = qe_retain(table->weights);
    qe_monomials narrow = *table;
    *table = *wide;
    *wide = narrow;
    qe_scope_close(job, scope);
}

void qe_monomial_exponents(ulong *exponents, const qe_monomials *table, uint32_t index)
{
    const uint64_t *monomial = qe_monomial(table, index);
    for (size_t var = 0; var < table->layout->var_count; var++)
        exponents[var] = field_at(table->layout, monomial, var);
}

uint64_t qe_monomial_degree(const qe_monomials *table, uint32_t index)
{
    const qe_layout *layout = table->layout;
    const uint64_t *monomial = qe_monomial(table, index);
    uint64_t degree = 0;
    if (table->weights != NULL)
        for (size_t var = 0; var < layout->var_count; var++)
            degree += table->weights[var] * field_at(layout, monomial, var);
    else
        for (size_t block = 0; block < layout->order->block_count; block++)
            degree += field_at(layout, monomial, layout->var_count + block);
    return degree;
}
