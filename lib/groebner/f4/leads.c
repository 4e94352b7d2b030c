/* The set of leading monomials, with divisor masks that rule out most divisions in one step. */
#include "groebner/f4/leads.h"

qe_leads *qe_leads_new(qe_job *job, const qe_monomials *table)
{
    qe_leads *leads = QE_RECORD(job, qe_leads, 2);
    leads->table = table;
    return leads;
}

/* If one monomial divides another, the bits of its mask are among the other's. Each exponent has a
 * few bits, which say whether it reaches 1, 2 and so on. */
static inline uint64_t mask_of(const qe_layout *layout, const uint64_t *monomial)
{
    uint64_t ones = layout->guards >> (layout->bits - 1), mask = 0;
    size_t levels = layout->words < layout->bits ? layout->bits / layout->words : 1;
    for (size_t w = 0, place = 0; w < layout->words; w++) {
        uint64_t excess = (monomial[w] & layout->exponents[w]) | layout->guards;
        for (size_t level = 0; level < levels; level++) {
            excess -= ones;
            mask |= (excess & layout->guards) >> (place++ & (layout->bits - 1));
        }
    }
    return mask;
}

/* Widening the table makes the masks stale. Searches ignore them until this has run. */
static void refresh_masks(qe_leads *leads)
{
    const qe_layout *layout = leads->table->layout;
    for (size_t i = 0; leads->mask_bits != layout->bits && i < leads->count; i++)
        leads->masks[i] = mask_of(layout, qe_monomial(leads->table, leads->at[i].monomial));
    leads->mask_bits = layout->bits;
}

void qe_leads_add(qe_job *job, qe_leads *leads, qe_lead lead)
{
    QE_RESERVE(job, leads->at, leads->count + 1);
    QE_RESERVE(job, leads->masks, leads->count + 1);
    refresh_masks(leads);
    leads->at[leads->count] = lead;
    leads->masks[leads->count++] =
        mask_of(leads->table->layout, qe_monomial(leads->table, lead.monomial));
}

void qe_leads_drop_multiples(qe_leads *leads, uint32_t monomial)
{
    const qe_monomials *table = leads->table;
    size_t kept = 0;
    for (size_t i = 0; i < leads->count; i++) {
        if (qe_monomial_divides(table->layout, qe_monomial(table, monomial),
                                qe_monomial(table, leads->at[i].monomial)))
            continue;
        leads->at[kept] = leads->at[i];
        leads->masks[kept++] = leads->masks[i];
    }
    leads->count = kept;
}

const qe_lead *qe_leads_find_divisor(const qe_leads *leads, const qe_monomials *table,
                                     uint32_t monomial)
{
    uint64_t missing = leads->mask_bits == table->layout->bits
                           ? ~mask_of(table->layout, qe_monomial(table, monomial))
                           : 0;
    for (size_t i = 0; i < leads->count; i++)
        if ((leads->masks[i] & missing) == 0 &&
            qe_monomial_divides(table->layout, qe_monomial(leads->table, leads->at[i].monomial),
                                qe_monomial(table, monomial)))
            return &leads->at[i];
    return NULL;
}
