/* Gebauer and Moeller's update of the critical pairs, by Buchberger's two criteria. */
#include "groebner/f4/pairs.h"

void qe_pairs_push(qe_job *job, qe_pairs *pairs, qe_pair pair)
{
    QE_RESERVE(job, pairs->at, pairs->count + 1);
    pairs->at[pairs->count++] = pair;
}

void qe_pairs_set_degree(qe_job *job, qe_pairs *pairs, const qe_monomials *table, qe_lead lead,
                         uint64_t total_degree)
{
    uint64_t degree = qe_monomial_degree(table, lead.monomial);
    QE_RESERVE(job, pairs->ecarts, lead.source + 1);
    pairs->ecarts[lead.source] = total_degree > degree ? total_degree - degree : 0;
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

/* The chain criterion: the pair follows from two smaller pairs with the new lead. */
static bool is_chained(const qe_monomials *table, const qe_pair *pair, qe_lead added)
{
    const uint64_t *lcm = qe_monomial(table, pair->lcm);
    return qe_monomial_divides(table->layout, qe_monomial(table, added.monomial), lcm) &&
           pair->second.source != QE_NONE && !has_lcm(table, pair->first, added, lcm) &&
           !has_lcm(table, pair->second, added, lcm);
}

/* A possible pair with the new lead. It keeps its lcm divided by that lead, since those quotients
 * divide one another just when the lcms do. */
typedef struct {
    qe_lead partner;
    const uint64_t *quotient;
    bool is_coprime;  /* or has the lcm of a coprime pair: either way it reduces to zero */
    bool is_variable; /* the quotient is a single variable */
} candidate;

static candidate make_candidate(uint64_t *quotient, const qe_monomials *table, qe_lead partner,
                                qe_lead added, const uint64_t *marker)
{
    const qe_layout *layout = table->layout;
    const uint64_t *u = qe_monomial(table, partner.monomial);
    const uint64_t *v = qe_monomial(table, added.monomial);
    uint64_t common = 0, excess = 0, ones = layout->guards >> (layout->bits - 1);
    size_t filled = 0;
    for (size_t w = 0; w < layout->words; w++) {
        uint64_t q = quotient[w] = qe_lcm_word(layout, u, v, w) - (v[w] & layout->exponents[w]);
        common |= q ^ ((u[w] - marker[w]) & layout->exponents[w]);
        excess |= q & ((q - 1) | ~ones);
        filled += q != 0;
    }
    return (candidate){partner, quotient, common == 0, filled == 1 && excess == 0};
}

/* Keeps `minimal` a set in which no lcm divides another, and returns its new size. */
static size_t offer(const qe_layout *layout, candidate *minimal, size_t count, candidate next)
{
    for (size_t i = 0; i < count; i++)
        if (qe_monomial_divides(layout, minimal[i].quotient, next.quotient)) {
            if (next.is_coprime && qe_monomial_divides(layout, next.quotient, minimal[i].quotient))
                minimal[i].is_coprime = true;
            return count;
        }
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (!qe_monomial_divides(layout, next.quotient, minimal[i].quotient))
            minimal[kept++] = minimal[i];
    minimal[kept] = next;
    return kept + 1;
}

static bool has_any(const uint64_t *monomial, const uint64_t *fields, size_t words)
{
    uint64_t found = 0;
    for (size_t w = 0; w < words; w++)
        found |= monomial[w] & fields[w];
    return found != 0;
}

/* Moves the minimal candidates to the front, and returns how many there are. Most quotients are
 * multiples of one that is a variable, which a mask shows at once. */
static size_t keep_minimal(qe_job *job, const qe_layout *layout, candidate *all, size_t count)
{
    uint64_t *variables = QE_NEW_ARRAY(job, uint64_t, layout->words);
    for (size_t i = 0; i < count; i++)
        for (size_t w = 0; all[i].is_variable && w < layout->words; w++)
            variables[w] |= (all[i].quotient[w] << (layout->bits - 1)) - all[i].quotient[w];
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (all[i].is_variable || !has_any(all[i].quotient, variables, layout->words))
            kept = offer(layout, all, kept, all[i]);
    return kept;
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
                  FLINT_MAX(pairs->ecarts[a.source], pairs->ecarts[b.source]);
    qe_pairs_push(job, pairs, pair);
}

void qe_pairs_update(qe_job *job, qe_pairs *pairs, qe_leads *leads, qe_monomials *table,
                     qe_lead added)
{
    size_t words = table->layout->words;
    qe_spend(job, words * (2 * pairs->count + 10 * leads->count));
    for (size_t i = pairs->count; i-- > 0;)
        if (is_chained(table, &pairs->at[i], added))
            pairs->at[i] = pairs->at[--pairs->count];

    qe_scope scope = qe_scope_open(job);
    uint64_t *quotients = qe_new_uncleared(job, words * leads->count * sizeof *quotients);
    candidate *minimal = qe_new_uncleared(job, leads->count * sizeof *minimal);
    for (size_t i = 0; i < leads->count; i++)
        minimal[i] = make_candidate(quotients + i * words, table, leads->at[i], added,
                                    qe_monomial(table, pairs->marker));
    size_t count = keep_minimal(job, table->layout, minimal, leads->count);
    ulong *scratch = QE_NEW_ARRAY(job, ulong, 2 * table->layout->var_count);
    for (size_t i = 0; i < count; i++)
        if (!minimal[i].is_coprime)
            push_pair(job, pairs, table, minimal[i].partner, added, scratch);
    qe_scope_close(job, scope);

    qe_leads_drop_multiples(leads, added.monomial);
    qe_leads_add(job, leads, added);
}

qe_pairs *qe_pairs_take_lowest(qe_job *job, qe_pairs *pairs)
{
    QE_ASSERT(pairs->count > 0);
    qe_pairs *lowest = QE_RECORD(job, qe_pairs, 2);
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
