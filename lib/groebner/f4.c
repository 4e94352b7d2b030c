#include "groebner/f4.h"

#include "base/sort.h"
#include "groebner/pairs.h"
#include "groebner/trace.h"

static const qe_support *support_of(const qe_f4_input *in, size_t source)
{
    return in->sources.supports->items[source];
}

static qe_lead lead_of(const qe_f4_input *in, size_t source)
{
    return (qe_lead){(uint32_t)source, support_of(in, source)->at[0]};
}

static qe_leads *first_leads(qe_job *job, const qe_f4_input *in, size_t count)
{
    qe_leads *leads = qe_leads_new(job, in->table);
    for (size_t source = 0; source < count; source++)
        qe_leads_add(job, leads, lead_of(in, source));
    return leads;
}

/* Replaces supports of columns by supports in the run's table. */
static qe_list *to_monomials(qe_job *job, qe_monomials *table, const qe_f4_matrix *matrix,
                             const qe_list *supports)
{
    qe_list *converted = qe_list_new(job);
    uint32_t *entered = QE_NEW_ARRAY(job, uint32_t, matrix->column_count); /* 1 + an index */
    QE_EACH (const qe_support, columns, supports) {
        qe_support *support = qe_support_new(job, columns->length);
        for (uint32_t i = 0; i < columns->length; i++) {
            uint32_t column = columns->at[i];
            if (entered[column] == 0)
                entered[column] =
                    1 + qe_monomial_from_words(
                            job, table,
                            qe_monomial(matrix->monomials, matrix->column_monomials[column]));
            support->at[i] = entered[column] - 1;
        }
        qe_list_push(job, converted, support);
    }
    return converted;
}

/* Builds one matrix and reduces it. */
static qe_sparse step(qe_job *job, const qe_f4_input *in, const qe_leads *leads, qe_goal goal,
                      const qe_multiple *multiples, size_t count)
{
    const qe_f4_matrix *matrix = NULL;
    while ((matrix = qe_f4_matrix_new(job, goal, multiples, count, in->sources.supports, leads)) ==
           NULL)
        qe_monomials_widen(job, in->table);
    const qe_list *coefficients = in->sources.coefficients;
    qe_sparse results =
        in->trace != NULL
            ? qe_trace_record(job, in->trace, matrix, coefficients, in->characteristic)
            : qe_reduce(job, matrix, coefficients, in->characteristic, NULL);
    results.supports = to_monomials(job, in->table, matrix, results.supports);
    return results;
}

typedef struct {
    const qe_f4_input *in;
    const qe_multiple *multiples;
} multiple_order;

/* The least lead first; and of equal leads the shortest row, which becomes the reducer. */
static int compare_multiples(const void *context, uint32_t a, uint32_t b)
{
    const multiple_order *order = context;
    const qe_monomials *table = order->in->table;
    qe_multiple u = order->multiples[a], v = order->multiples[b];
    if (u.lead != v.lead)
        return qe_monomial_compare(table->layout, qe_monomial(table, u.lead),
                                   qe_monomial(table, v.lead));
    int by_length = QE_COMPARE(support_of(order->in, u.source)->length,
                               support_of(order->in, v.source)->length);
    return by_length != 0 ? by_length : QE_COMPARE(u.source, v.source);
}

/* The same step on multiples in any order and with repeats. */
static qe_sparse sorted_step(qe_job *job, const qe_f4_input *in, const qe_leads *leads,
                             qe_goal goal, const qe_multiple *multiples, size_t count)
{
    multiple_order order = {in, multiples};
    const uint32_t *sorted = qe_sorted_indices(job, count, compare_multiples, &order);
    qe_multiple *distinct = QE_NEW_ARRAY(job, qe_multiple, count);
    size_t distinct_count = 0;
    for (size_t i = 0; i < count; i++)
        if (i == 0 || compare_multiples(&order, sorted[i - 1], sorted[i]) != 0)
            distinct[distinct_count++] = multiples[sorted[i]];
    return step(job, in, leads, goal, distinct, distinct_count);
}

static qe_sparse reduce_pairs(qe_job *job, const qe_f4_input *in, const qe_leads *leads,
                              const qe_pairs *pairs)
{
    qe_multiple *multiples = QE_NEW_ARRAY(job, qe_multiple, 2 * pairs->count);
    size_t count = 0;
    for (size_t i = 0; i < pairs->count; i++) {
        const qe_pair *pair = &pairs->at[i];
        bool is_input = pair->second.source == QE_NONE;
        multiples[count++] = (qe_multiple){pair->first.source, pair->lcm, !is_input};
        if (!is_input)
            multiples[count++] = (qe_multiple){pair->second.source, pair->lcm, true};
    }
    return sorted_step(job, in, leads, QE_ECHELON, multiples, count);
}

static uint64_t total_degree(const qe_monomials *table, const qe_support *support)
{
    if (table->layout->order->block_count <= 1)
        return qe_monomial_degree(table, support->at[0]);
    uint64_t degree = 0;
    for (uint32_t i = 0; i < support->length; i++)
        degree = FLINT_MAX(degree, qe_monomial_degree(table, support->at[i]));
    return degree;
}

static qe_pairs *first_pairs(qe_job *job, const qe_f4_input *in)
{
    qe_pairs *pairs = qe_pairs_new(job);
    for (size_t source = 0; source < in->sources.supports->length; source++) {
        qe_lead lead = lead_of(in, source);
        uint64_t degree = total_degree(in->table, support_of(in, source));
        if (source < in->known)
            qe_pairs_set_degree(job, pairs, in->table, lead, degree);
        else
            qe_pairs_push(job, pairs, (qe_pair){lead, {QE_NONE, QE_NONE}, lead.monomial, degree});
    }
    return pairs;
}

/* The greatest goes in first, since a lesser lead may divide it. */
static void add_members(qe_job *job, const qe_f4_input *in, qe_leads *leads, qe_pairs *pairs,
                        qe_sparse found)
{
    size_t first = in->sources.supports->length;
    qe_list_append(job, in->sources.supports, found.supports);
    qe_list_append(job, in->sources.coefficients, found.coefficients);
    for (size_t source = in->sources.supports->length; source-- > first;) {
        qe_lead lead = lead_of(in, source);
        qe_pairs_set_degree(job, pairs, in->table, lead,
                            total_degree(in->table, support_of(in, source)));
        qe_pairs_update(job, pairs, leads, in->table, lead);
    }
}

static bool is_unit(const qe_leads *leads)
{
    return leads->count == 1 && qe_monomial_degree(leads->table, leads->at[0].monomial) == 0;
}

static qe_sparse reduce_tails(qe_job *job, const qe_f4_input *in, const qe_leads *leads)
{
    qe_multiple *members = QE_NEW_ARRAY(job, qe_multiple, leads->count);
    for (size_t i = 0; i < leads->count; i++)
        members[i] = (qe_multiple){leads->at[i].source, leads->at[i].monomial, true};
    return sorted_step(job, in, leads, QE_TAILS, members, leads->count);
}

qe_sparse qe_f4_basis(qe_job *job, const qe_f4_input *in)
{
    qe_count(job, QE_COUNT_BASES);
    qe_leads *leads = first_leads(job, in, in->known);
    qe_pairs *pairs = first_pairs(job, in);
    for (qe_scope scope = qe_scope_open(job); pairs->count > 0 && !is_unit(leads);) {
        const qe_pairs *lowest = qe_pairs_take_lowest(job, pairs);
        add_members(job, in, leads, pairs, reduce_pairs(job, in, leads, lowest));
        qe_scope_close(job, scope);
    }
    return reduce_tails(job, in, leads);
}

qe_sparse qe_f4_adopt(qe_job *job, const qe_f4_input *in)
{
    return reduce_tails(job, in, first_leads(job, in, in->sources.supports->length));
}

qe_sparse qe_f4_remainders(qe_job *job, const qe_f4_input *in)
{
    size_t count = in->sources.supports->length - in->known;
    qe_multiple *dividends = QE_NEW_ARRAY(job, qe_multiple, count);
    for (size_t i = 0; i < count; i++) {
        qe_lead lead = lead_of(in, in->known + i);
        dividends[i] = (qe_multiple){lead.source, lead.monomial, false};
    }
    return step(job, in, first_leads(job, in, in->known), QE_REMAINDERS, dividends, count);
}
