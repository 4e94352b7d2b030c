#include "groebner/leads.h"

static void destroy(void *object)
{
    qe_leads *leads = object;
    qe_release(leads->at);
    qe_release(leads->masks);
}

qe_leads *qe_leads_new(qe_job *job, const qe_monomials *table)
{
    qe_leads *leads = QE_NEW(job, qe_leads, destroy);
    leads->table = table;
    return leads;
}

void qe_leads_add(qe_job *job, qe_leads *leads, qe_lead lead)
{
    QE_RESERVE(job, leads->at, leads->count + 1);
    QE_RESERVE(job, leads->masks, leads->count + 1);
    leads->at[leads->count] = lead;
    leads->masks[leads->count++] = qe_monomial_mask(leads->table, lead.monomial);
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
    uint64_t missing = ~qe_monomial_mask(table, monomial);
    for (size_t i = 0; i < leads->count; i++)
        if ((leads->masks[i] & missing) == 0 &&
            qe_monomial_divides(table->layout, qe_monomial(leads->table, leads->at[i].monomial),
                                qe_monomial(table, monomial)))
            return &leads->at[i];
    return NULL;
}
