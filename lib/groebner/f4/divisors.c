/* Finds reducers for symbolic preprocessing. For each variable and exponent e, a bit set holds the
 * leads with a higher power than e. A lead divides a monomial if it is in none of the sets that the
 * monomial's exponents select. */
#include "groebner/f4/divisors.h"

enum {
    FEWEST_LEADS = 128,              /* fewer are scanned as quickly, with their masks */
    SEARCHES_FOR_EACH_VARIABLE = 16, /* building the index reads every exponent of every lead */
    BLOCK = 4,                       /* words of a set that are tested together */
};

struct qe_divisors {
    size_t width;    /* of a set, in words: a multiple of BLOCK */
    ulong *highest;  /* each variable's highest exponent, whose set is empty and is not stored */
    uint64_t **sets; /* for each variable, its sets for the exponents 0, 1, ... */
};

/* Returns how many sets there are. */
static size_t find_highest(ulong *highest, const ulong *exponents, size_t leads, size_t vars)
{
    size_t sets = 0;
    for (size_t var = 0; var < vars; var++) {
        for (size_t i = 0; i < leads; i++)
            highest[var] = FLINT_MAX(highest[var], exponents[i * vars + var]);
        sets += highest[var];
    }
    return sets;
}

static void fill_sets(const qe_divisors *d, size_t var, const ulong *exponents, size_t leads,
                      size_t vars)
{
    uint64_t *sets = d->sets[var];
    for (size_t i = 0; i < leads; i++)
        if (exponents[i * vars + var] > 0)
            sets[(exponents[i * vars + var] - 1) * d->width + i / 64] |= UINT64_C(1) << i % 64;
    for (size_t word = d->highest[var] * d->width; word-- > d->width;)
        sets[word - d->width] |= sets[word];
}

const qe_divisors *qe_divisors_for(qe_job *job, const qe_leads *leads, size_t searches)
{
    size_t vars = leads->table->layout->var_count, count = leads->count;
    if (count < FEWEST_LEADS || searches < SEARCHES_FOR_EACH_VARIABLE * vars)
        return NULL;
    qe_spend(job, 4 * count * vars);
    ulong *exponents = QE_NEW_ARRAY(job, ulong, count * vars);
    for (size_t i = 0; i < count; i++)
        qe_monomial_exponents(exponents + i * vars, leads->table, leads->at[i].monomial);
    qe_divisors *d = QE_NEW(job, qe_divisors, NULL);
    *d = (qe_divisors){(count / 64 / BLOCK + 1) * BLOCK, QE_NEW_ARRAY(job, ulong, vars),
                       QE_NEW_ARRAY(job, uint64_t *, vars)};
    size_t sets = find_highest(d->highest, exponents, count, vars);
    if (sets > searches)
        return NULL;
    uint64_t *next = QE_NEW_ARRAY(job, uint64_t, sets * d->width);
    for (size_t var = 0; var < vars; next += d->highest[var++] * d->width) {
        d->sets[var] = next;
        fill_sets(d, var, exponents, count, vars);
    }
    return d;
}

/* The first number that is in none of the sets. */
static size_t first_outside(const uint64_t *const *sets, size_t count)
{
    for (size_t first = 0;; first += BLOCK) {
        uint64_t inside[BLOCK] = {0};
        for (size_t i = 0; i < count; i++)
            for (size_t w = 0; w < BLOCK; w++)
                inside[w] |= sets[i][first + w];
        for (size_t w = 0; w < BLOCK; w++)
            if (inside[w] != UINT64_MAX)
                return 64 * (first + w) + (size_t)__builtin_ctzll(~inside[w]);
    }
}

/* The place of the first divisor, or the number of leads. */
static size_t look_up(const qe_divisors *d, const ulong *exponents, size_t vars,
                      const uint64_t **sets)
{
    size_t count = 0;
    for (size_t var = 0; var < vars; var++) {
        sets[count] = d->sets[var] + FLINT_MIN(exponents[var], d->highest[var]) * d->width;
        count += exponents[var] < d->highest[var];
    }
    return first_outside(sets, count);
}

uint64_t qe_search_work(const qe_leads *leads, const qe_divisors *index)
{
    return 15 + (index != NULL ? leads->table->layout->var_count * (2 + index->width / 8)
                               : leads->count / 4);
}

void qe_find_divisors(qe_job *job, uint32_t *sources, const qe_leads *leads,
                      const qe_divisors *index, const qe_monomials *table, size_t first,
                      size_t count)
{
    qe_spend(job, count * qe_search_work(leads, index));
    if (index == NULL) {
        for (size_t i = 0; i < count; i++) {
            const qe_lead *divisor = qe_leads_find_divisor(leads, table, (uint32_t)(first + i));
            sources[i] = divisor != NULL ? divisor->source : QE_NONE;
        }
        return;
    }
    size_t vars = table->layout->var_count;
    ulong *exponents = QE_NEW_ARRAY(job, ulong, vars);
    const uint64_t **sets = QE_NEW_ARRAY(job, const uint64_t *, vars);
    for (size_t i = 0; i < count; i++) {
        qe_monomial_exponents(exponents, table, (uint32_t)(first + i));
        size_t place = look_up(index, exponents, vars, sets);
        sources[i] = place < leads->count ? leads->at[place].source : QE_NONE;
    }
}
