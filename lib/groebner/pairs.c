#include "groebner/pairs.h"

static void destroy(void *object)
{
    qe_pairs *pairs = object;
    qe_release(pairs->at);
    qe_release(pairs->excess);
}

qe_pairs *qe_pairs_new(qe_job *job)
{
    return QE_NEW(job, qe_pairs, destroy);
}

void qe_pairs_push(qe_job *job, qe_pairs *pairs, qe_pair pair)
{
    QE_RESERVE(job, pairs->at, pairs->count + 1);
    pairs->at[pairs->count++] = pair;
}

void qe_pairs_set_degree(qe_job *job, qe_pairs *pairs, const qe_monomials *table, qe_lead lead,
                         uint64_t total_degree)
{
    uint64_t degree = qe_monomial_degree(table, lead.monomial);
    QE_RESERVE(job, pairs->excess, lead.source + 1);
    pairs->excess[lead.source] = total_degree > degree ? total_degree - degree : 0;
}

static bool has_lcm(const qe_monomials *table, qe_lead a, qe_lead b, const uint64_t *lcm)
{
    const qe_layout *layout = table->layout;
    const uint64_t *u = qe_monomial(table, a.monomial), *v = qe_monomial(table, b.monomial);
    for (size_t w = 0; w < layout->words; w++)
        if (qe_lcm_word(layout, u, v, w) != (lcm[w] & layout->exponents[w]))
            return false;
    return true;
}

/* The chain criterion: a pair follows from two smaller pairs with the newcomer. */
static void drop_chained_pairs(qe_pairs *pairs, const qe_monomials *table, qe_lead newcomer)
{
    const uint64_t *lead = qe_monomial(table, newcomer.monomial);
    size_t kept = 0;
    for (size_t i = 0; i < pairs->count; i++) {
        const qe_pair *pair = &pairs->at[i];
        const uint64_t *lcm = qe_monomial(table, pair->lcm);
        if (!qe_monomial_divides(table->layout, lead, lcm) || pair->second.source == QE_NONE ||
            has_lcm(table, pair->first, newcomer, lcm) ||
            has_lcm(table, pair->second, newcomer, lcm))
            pairs->at[kept++] = *pair;
    }
    pairs->count = kept;
}

/* A possible pair with the newcomer. */
typedef struct {
    qe_lead partner;
    const uint64_t *lcm;
    bool is_coprime; /* or shares its lcm with a coprime pair, and so reduces to zero */
} candidate;

static candidate make_candidate(uint64_t *lcm, const qe_monomials *table, qe_lead partner,
                                qe_lead newcomer)
{
    const qe_layout *layout = table->layout;
    const uint64_t *u = qe_monomial(table, partner.monomial);
    const uint64_t *v = qe_monomial(table, newcomer.monomial);
    candidate c = {partner, lcm, true};
    for (size_t w = 0; w < layout->words; w++) {
        lcm[w] = qe_lcm_word(layout, u, v, w);
        c.is_coprime &= lcm[w] == ((u[w] + v[w]) & layout->exponents[w]);
    }
    return c;
}

/* Keeps `minimal` a set in which no lcm divides another, and returns its new size. */
static size_t offer(const qe_layout *layout, candidate *minimal, size_t count, candidate next)
{
    for (size_t i = 0; i < count; i++)
        if (qe_monomial_divides(layout, minimal[i].lcm, next.lcm)) {
            if (next.is_coprime && qe_monomial_divides(layout, next.lcm, minimal[i].lcm))
                minimal[i].is_coprime = true;
            return count;
        }
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (!qe_monomial_divides(layout, next.lcm, minimal[i].lcm))
            minimal[kept++] = minimal[i];
    minimal[kept] = next;
    return kept + 1;
}

static void push_pair(qe_job *job, qe_pairs *pairs, qe_monomials *table, qe_lead a, qe_lead b,
                      ulong *scratch)
{
    size_t var_count = table->layout->var_count;
    ulong *lcm = scratch, *other = scratch + var_count;
    qe_monomial_exponents(lcm, table, a.monomial);
    qe_monomial_exponents(other, table, b.monomial);
    for (size_t var = 0; var < var_count; var++)
        lcm[var] = FLINT_MAX(lcm[var], other[var]);
    qe_pair pair = {a, b, qe_monomial_from_exponents(job, table, lcm), 0};
    pair.degree = qe_monomial_degree(table, pair.lcm) +
                  FLINT_MAX(pairs->excess[a.source], pairs->excess[b.source]);
    qe_pairs_push(job, pairs, pair);
}

void qe_pairs_update(qe_job *job, qe_pairs *pairs, qe_leads *leads, qe_monomials *table,
                     qe_lead newcomer)
{
    size_t words = table->layout->words;
    qe_spend(job, words * (3 * pairs->count + 15 * leads->count));
    drop_chained_pairs(pairs, table, newcomer);

    qe_scope scope = qe_scope_open(job);
    uint64_t *lcms = QE_NEW_ARRAY(job, uint64_t, words * leads->count);
    candidate *minimal = QE_NEW_ARRAY(job, candidate, leads->count);
    size_t count = 0;
    for (size_t i = 0; i < leads->count; i++)
        count = offer(table->layout, minimal, count,
                      make_candidate(lcms + i * words, table, leads->at[i], newcomer));
    ulong *scratch = QE_NEW_ARRAY(job, ulong, 2 * table->layout->var_count);
    for (size_t i = 0; i < count; i++)
        if (!minimal[i].is_coprime)
            push_pair(job, pairs, table, minimal[i].partner, newcomer, scratch);
    qe_scope_close(job, scope);

    qe_leads_drop_multiples(leads, newcomer.monomial);
    qe_leads_add(job, leads, newcomer);
}

qe_pairs *qe_pairs_take_lowest(qe_job *job, qe_pairs *pairs)
{
    qe_pairs *lowest = qe_pairs_new(job);
    uint64_t degree = UINT64_MAX;
    for (size_t i = 0; i < pairs->count; i++)
        degree = FLINT_MIN(degree, pairs->at[i].degree);
    size_t kept = 0;
    for (size_t i = 0; i < pairs->count; i++)
        if (pairs->at[i].degree == degree)
            qe_pairs_push(job, lowest, pairs->at[i]);
        else
            pairs->at[kept++] = pairs->at[i];
    qe_spend(job, 2 * pairs->count);
    pairs->count = kept;
    return lowest;
}
