/* The main loop of F4: select the pairs of least degree, build their matrix by symbolic
 * preprocessing, reduce it, and add the new rows to the basis. */
#include "groebner/f4/f4.h"

#include "base/sort.h"
#include "groebner/f4/pairs.h"
#include "modular/primes.h"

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

/* Replaces the columns in some supports by monomials of the run's table. */
static void to_monomials(qe_job *job, qe_monomials *table, const qe_f4_matrix *matrix,
                         const qe_support_list *supports)
{
    uint32_t *entered = QE_NEW_ARRAY(job, uint32_t, matrix->column_count); /* 1 + an index */
    QE_EACH (qe_support, support, supports)
        for (uint32_t *at = support->at; at < support->at + support->length; at++) {
            if (entered[*at] == 0) {
                uint32_t monomial = matrix->column_monomials[*at];
                entered[*at] = 1 + qe_monomial_from_words(job, table,
                                                          qe_monomial(matrix->monomials, monomial));
            }
            *at = entered[*at] - 1;
        }
}

/* Builds one matrix, reduces it modulo every prime of the run, and records it in the trace. */
static qe_sparse build_and_reduce(qe_job *job, const qe_f4_input *in, const qe_leads *leads,
                                  qe_goal goal, const qe_multiple *multiples, size_t count)
{
    const qe_f4_matrix *matrix = NULL;
    while ((matrix = qe_f4_matrix_new(job, goal, multiples, count, in->sources.supports, leads)) ==
           NULL)
        qe_monomials_widen(job, in->table);
    qe_usage usage = {0};
    if (in->trace != NULL)
        usage = (qe_usage){QE_NEW_ARRAY(job, bool, matrix->reducers.count),
                           QE_NEW_ARRAY(job, bool, matrix->targets.count)};
    qe_sparse results = qe_reduce(job, matrix, in->sources.coefficients, in->domain, usage);
    for (size_t i = 0; i < in->checks->length; i++) {
        const fmpz prime = qe_random_prime(job, i + 1);
        qe_scope scope = qe_scope_open(job);
        qe_sparse found = qe_reduce_again(job, matrix, in->checks->items[i], &prime, usage.targets);
        qe_coeff_arrays_append(job, in->checks->items[i], qe_aligned(job, results.supports, found));
        qe_scope_close(job, scope);
    }
    if (in->trace != NULL)
        qe_trace_record(job, in->trace, matrix, usage, results.supports);
    to_monomials(job, in->table, matrix, results.supports);
    return results;
}

typedef struct {
    const qe_f4_input *in;
    const qe_multiple *multiples;
} multiple_order;

/* The least lead first. Of rows with equal leads the shortest is first, and becomes the pivot. */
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

/* The same for multiples in any order and with repeats. */
static qe_sparse reduce_multiples(qe_job *job, const qe_f4_input *in, const qe_leads *leads,
                                  qe_goal goal, const qe_multiple *multiples, size_t count)
{
    multiple_order order = {in, multiples};
    const uint32_t *sorted = qe_sorted_indices(job, count, compare_multiples, &order);
    qe_multiple *distinct = QE_NEW_ARRAY(job, qe_multiple, count);
    size_t distinct_count = 0;
    for (size_t i = 0; i < count; i++)
        if (i == 0 || compare_multiples(&order, sorted[i - 1], sorted[i]) != 0)
            distinct[distinct_count++] = multiples[sorted[i]];
    return build_and_reduce(job, in, leads, goal, distinct, distinct_count);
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
    return reduce_multiples(job, in, leads, QE_ECHELON, multiples, count);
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

/* For the first `count` sources. Their marker is the first variable, or else is 1. */
static qe_pairs *first_pairs(qe_job *job, const qe_f4_input *in, size_t count, bool is_marked)
{
    ulong *marker = QE_NEW_ARRAY(job, ulong, in->table->layout->var_count + 1);
    marker[0] = is_marked;
    qe_pairs *pairs = QE_RECORD(job, qe_pairs, 2);
    pairs->marker = qe_monomial_from_exponents(job, in->table, marker);
    for (size_t source = 0; source < count; source++) {
        qe_lead lead = lead_of(in, source);
        uint64_t degree = total_degree(in->table, support_of(in, source));
        if (source < in->known)
            qe_pairs_set_degree(job, pairs, in->table, lead, degree);
        else
            qe_pairs_push(job, pairs, (qe_pair){lead, {QE_NONE, QE_NONE}, lead.monomial, degree});
    }
    return pairs;
}

static bool has_marker(const qe_f4_input *in, const qe_pairs *pairs, size_t source)
{
    return qe_monomial_divides(in->table->layout, qe_monomial(in->table, pairs->marker),
                               qe_monomial(in->table, lead_of(in, source).monomial));
}

/* Returns the number of the first. */
static size_t add_sources(qe_job *job, const qe_f4_input *in, qe_sparse found)
{
    qe_support_list_append(job, in->sources.supports, found.supports);
    qe_coeff_arrays_append(job, in->sources.coefficients, found.coefficients);
    return in->sources.supports->length - found.supports->length;
}

/* The greatest lead goes in first, since a lesser one may divide it and must then remove it.
 * Dividing by the homogenising variable can upset that order, so a lead may already have a divisor.
 * Such a polynomial is queued to be reduced again. */
static void add_members(qe_job *job, const qe_f4_input *in, qe_leads *leads, qe_pairs *pairs,
                        qe_sparse found)
{
    size_t first = add_sources(job, in, found);
    for (size_t source = in->sources.supports->length; source-- > first;) {
        if (!has_marker(in, pairs, source))
            continue;
        qe_lead lead = lead_of(in, source);
        uint64_t degree = total_degree(in->table, support_of(in, source));
        qe_pairs_set_degree(job, pairs, in->table, lead, degree);
        if (qe_leads_find_divisor(leads, in->table, lead.monomial) != NULL)
            qe_pairs_push(job, pairs, (qe_pair){lead, {QE_NONE, QE_NONE}, lead.monomial, degree});
        else
            qe_pairs_update(job, pairs, leads, in->table, lead);
    }
}

static qe_sparse reduce_tails(qe_job *job, const qe_f4_input *in, const qe_leads *leads)
{
    qe_multiple *members = QE_NEW_ARRAY(job, qe_multiple, leads->count);
    for (size_t i = 0; i < leads->count; i++)
        members[i] = (qe_multiple){leads->at[i].source, leads->at[i].monomial, true};
    return reduce_multiples(job, in, leads, QE_TAILS, members, leads->count);
}

static uint64_t weighted_sum(const ulong *weights, const ulong *exponents, size_t count)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += (weights != NULL ? weights[i] : 1) * exponents[i];
    return sum;
}

/* Moves a support to the table `to`. If that has one more variable than `vars`, the polynomial is
 * homogenised with the least power of it, and else dehomogenised. The terms stay in order. */
static const qe_support *homogenised_in(qe_job *job, qe_monomials *to, const qe_monomials *from,
                                        const qe_support *support, size_t vars)
{
    ulong *exponents = QE_NEW_ARRAY(job, ulong, vars + 1);
    uint64_t degree = 0;
    for (uint32_t i = 0; i < support->length; i++) {
        qe_monomial_exponents(exponents, from, support->at[i]);
        degree = FLINT_MAX(degree, weighted_sum(to->weights, exponents, vars));
    }
    qe_support *result = qe_support_new(job, support->length);
    for (uint32_t i = 0; i < support->length; i++) {
        qe_monomial_exponents(exponents, from, support->at[i]);
        exponents[vars] = degree - weighted_sum(to->weights, exponents, vars);
        result->at[i] = qe_monomial_from_exponents(job, to, exponents);
    }
    return result;
}

static void homogenise_all(qe_job *job, qe_monomials *to, const qe_monomials *from,
                           qe_support_list *supports, size_t vars)
{
    for (size_t i = 0, scope = qe_scope_open(job); i < supports->length;
         i++, qe_scope_close(job, scope))
        QE_ASSIGN(supports->items[i], homogenised_in(job, to, from, supports->items[i], vars));
}

/* Reduces pairs until none is left. If it `saturates`, the last variable is the homogenising one,
 * and its powers are divided out of each new member. */
static qe_leads *complete(qe_job *job, const qe_f4_input *in, bool saturates)
{
    qe_leads *leads = first_leads(job, in, in->known);
    qe_pairs *pairs = first_pairs(job, in, in->sources.supports->length, false);
    for (qe_scope scope = qe_scope_open(job); pairs->count > 0;) {
        if (leads->count == 1 && qe_monomial_degree(in->table, leads->at[0].monomial) == 0)
            break; /* the unit ideal */
        qe_sparse found = reduce_pairs(job, in, leads, qe_pairs_take_lowest(job, pairs));
        if (saturates)
            homogenise_all(job, in->table, in->table, found.supports,
                           in->table->layout->var_count - 1);
        add_members(job, in, leads, pairs, found);
        qe_scope_close(job, scope);
    }
    return leads;
}

/* In a block order a reducer's tail can have a far higher degree than its lead, which makes the
 * matrices grow without need. Homogenising prevents that: each matrix then has just one degree. */
static qe_leads *complete_homogeneously(qe_job *job, const qe_f4_input *in)
{
    size_t vars = in->table->layout->var_count;
    const qe_ordering *order =
        qe_ordering_completed(job, in->table->layout->order, qe_vars_of(job, qe_var_fresh(job)));
    qe_f4_input homogeneous = *in;
    homogeneous.table = qe_monomials_new(job, order);
    QE_ASSIGN(in->table->weights, NULL); /* an attempt that failed may have left its own */
    QE_ASSIGN(in->table->weights, qe_balancing_weights(job, in->table, in->sources.supports));
    homogeneous.table->weights = qe_retain(in->table->weights);
    homogenise_all(job, homogeneous.table, in->table, in->sources.supports, vars);
    const qe_leads *found = complete(job, &homogeneous, true);
    qe_leads *leads = qe_leads_new(job, in->table);
    for (size_t i = 0; i < found->count; i++) {
        qe_support **support = &in->sources.supports->items[found->at[i].source];
        QE_ASSIGN(*support, homogenised_in(job, in->table, homogeneous.table, *support, vars));
        qe_lead lead = lead_of(in, found->at[i].source);
        if (qe_leads_find_divisor(leads, in->table, lead.monomial) == NULL) {
            qe_leads_drop_multiples(leads, lead.monomial);
            qe_leads_add(job, leads, lead);
        }
    }
    return leads;
}

qe_sparse qe_f4_basis(qe_job *job, const qe_f4_input *in)
{
    QE_ASSERT(in->known <= in->sources.supports->length);
    QE_ASSERT(in->sources.supports->length == in->sources.coefficients->length);
    qe_count(job, QE_COUNT_BASES);
    bool is_fresh_elimination = in->table->layout->order->block_count > 1 && in->known == 0;
    return reduce_tails(
        job, in, is_fresh_elimination ? complete_homogeneously(job, in) : complete(job, in, false));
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
    return build_and_reduce(job, in, first_leads(job, in, in->known), QE_REMAINDERS, dividends,
                            count);
}

/* Each remainder is divided further in the next round, so no division is repeated. */
qe_sparse qe_f4_relation(qe_job *job, const qe_f4_input *in)
{
    qe_count(job, QE_COUNT_BASES);
    size_t dividend = in->sources.supports->length - 1;
    qe_leads *leads = first_leads(job, in, 0);
    qe_pairs *pairs = first_pairs(job, in, dividend, true);
    for (qe_scope scope = qe_scope_open(job); pairs->count > 0; qe_scope_close(job, scope)) {
        add_members(job, in, leads, pairs,
                    reduce_pairs(job, in, leads, qe_pairs_take_lowest(job, pairs)));
        qe_multiple row = {(uint32_t)dividend, lead_of(in, dividend).monomial, false};
        qe_sparse remainder = build_and_reduce(job, in, leads, QE_REMAINDERS, &row, 1);
        dividend = add_sources(job, in, remainder);
        if (!has_marker(in, pairs, dividend))
            return remainder;
    }
    return qe_sparse_new(job);
}
