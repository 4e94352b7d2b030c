/* Counts the roots that meet some conditions, as a sum of Tarski queries. */
#include "real/counting/signature.h"

#include "real/counting/chain.h"

enum { MOST_QUERIES = 64 };

const qe_mpoly *qe_positive_side(qe_job *job, const qe_node *atom)
{
    return (qe_atom_signs(atom) & QE_POSITIVE) != 0 ? atom->poly : qe_mpoly_neg(job, atom->poly);
}

qe_signs qe_signs_under(qe_job *job, const qe_facts *facts, const qe_mpoly *p)
{
    int sign = qe_mpoly_leading_sign(p);
    if (qe_mpoly_is_constant(p))
        return qe_only(sign);
    qe_signs signs = qe_possible_signs(job, facts, qe_mpoly_normalised(job, p));
    return sign < 0 ? qe_mirrored(signs) : signs;
}

/* One chain, or two sums. */
typedef struct sum {
    const qe_chain *chain;
    const struct sum *first, *rest;
    slong reach;           /* a bound on its absolute value */
    const qe_node **known; /* for each value from -reach, that it is at least that */
} sum;

static const sum *sum_of(qe_job *job, const qe_chain *chains, size_t count)
{
    sum *s = QE_NEW(job, sum, NULL);
    if (count == 1) {
        s->chain = chains;
        s->reach = (slong)chains->minors->length - 1;
    } else {
        s->first = sum_of(job, chains, count / 2);
        s->rest = sum_of(job, chains + count / 2, count - count / 2);
        s->reach = s->first->reach + s->rest->reach;
    }
    s->known = QE_NEW_ARRAY(job, const qe_node *, 2 * (size_t)s->reach + 1);
    return s;
}

static const qe_node *at_least(qe_job *job, const sum *s, slong least);

/* A formula that holds if the sum is at least `least + gap - 1`, and fails if it is below `least`.
 * It guesses the first summand, to within the gap. */
static const qe_node *about_at_least(qe_job *job, const sum *s, slong least, slong gap)
{
    if (s->first == NULL)
        return qe_signature_at_least(job, s->chain, least);
    qe_nodes *cases = qe_nodes_new(job);
    for (slong guess = s->first->reach; guess + gap > -s->first->reach; guess -= gap) {
        const qe_node *first = at_least(job, s->first, guess);
        if (qe_node_is_false(first))
            continue;
        const qe_node *rest = at_least(job, s->rest, least - guess);
        if (qe_node_is_true(rest) && cases->length > 0)
            qe_nodes_pop(cases); /* this case includes the one before */
        qe_nodes_push(job, cases, qe_and(job, first, rest));
        if (qe_node_is_true(first) || qe_node_is_false(rest))
            break;
    }
    return qe_within_limit(job, qe_junction(job, QE_KIND_OR, cases));
}

static const qe_node *at_least(qe_job *job, const sum *s, slong least)
{
    if (FLINT_ABS(least) > s->reach)
        return qe_node_truth(job, least < 0);
    const qe_node **known = &s->known[least + s->reach];
    if (*known == NULL)
        *known = about_at_least(job, s, least, 1);
    return *known;
}

typedef enum { IS_PRESENT, IS_LOOSE, IS_COUNTED } role;

/* Polynomials whose signs add up to 0 where the atom fails, and elsewhere to a positive number. If
 * the roots are counted that is always the same, and else it is at least `*unit`. */
static const qe_mpolys *indicator(qe_job *job, const qe_node *atom, role r, slong *unit)
{
    const qe_mpoly *g = qe_positive_side(job, atom), *one = qe_mpoly_int(job, job->field, 1);
    qe_signs signs = qe_atom_signs(atom);
    bool is_weak = (signs & QE_ZERO) != 0 && signs != QE_ZERO;
    *unit = signs == qe_mirrored(signs) || (is_weak && r == IS_PRESENT) ? 1 : 2;
    if (r == IS_LOOSE || (is_weak && r == IS_PRESENT))
        return qe_mpolys_pair(job, one, g);
    const qe_mpoly *square = qe_mpoly_mul(job, g, g);
    const qe_mpolys *is_zero = qe_mpolys_pair(job, one, qe_mpoly_neg(job, square));
    return is_weak               ? qe_mpolys_join(job, is_zero, qe_mpolys_pair(job, one, g))
           : signs == QE_NONZERO ? qe_mpolys_of(job, square)
           : signs == QE_ZERO    ? is_zero
                                 : qe_mpolys_pair(job, square, g);
}

/* This is Ben-Or, Kozen and Reif's sign determination, for the one sign condition that is wanted:
 * the product of the indicators is summed over the roots. */
typedef struct {
    qe_chain *chains;
    size_t count;
    slong unit; /* the least that one root adds to the sum */
} queries;

static queries queries_for(qe_job *job, const qe_root_counter *counter, qe_conditions conditions,
                           role of_exact)
{
    const qe_nodes *atoms = qe_nodes_join(job, conditions.exact, conditions.loose);
    const qe_mpolys *weights = qe_mpolys_of(job, qe_mpoly_int(job, job->field, 1));
    slong unit = 1;
    for (size_t i = 0; i < atoms->length; i++) {
        slong own = 1;
        qe_mpolys *products = qe_mpolys_new(job);
        QE_EACH (const qe_mpoly, factor,
                 indicator(job, atoms->items[i], i < conditions.exact->length ? of_exact : IS_LOOSE,
                           &own))
            QE_EACH (const qe_mpoly, w, weights)
                qe_mpolys_push(job, products, qe_mpoly_mul(job, w, factor));
        weights = products;
        unit *= own;
        if (weights->length > MOST_QUERIES)
            qe_fail(job, QE_ERROR_LIMIT, "counting roots would take over %d Tarski queries",
                    MOST_QUERIES);
    }
    queries q = {QE_NEW_ARRAY(job, qe_chain, weights->length), weights->length, unit};
    for (size_t i = 0; i < q.count; i++) /* the first weight is a square */
        q.chains[i] = qe_chain_new(job, counter, weights->items[i], i == 0);
    return q;
}

const qe_node *qe_some_root_meets(qe_job *job, const qe_root_counter *counter,
                                  qe_conditions conditions)
{
    if (counter->is_odd && conditions.exact->length + conditions.loose->length == 0)
        return qe_node_truth(job, true);
    qe_scope scope = qe_scope_open(job);
    queries q = queries_for(job, counter, conditions, IS_PRESENT);
    const qe_node *answer = about_at_least(job, sum_of(job, q.chains, q.count), 1, q.unit),
                  *fitted = answer->operands->length > 0
                                ? qe_fitted_to_chains(job, q.chains, q.count, q.unit)
                                : NULL;
    return qe_scope_keep(job, scope,
                         fitted != NULL && fitted->size < answer->size ? fitted : answer);
}

qe_nodes *qe_root_thresholds(qe_job *job, const qe_root_counter *counter, const qe_nodes *atoms)
{
    qe_scope scope = qe_scope_open(job);
    queries q = queries_for(job, counter, (qe_conditions){atoms, qe_nodes_new(job)}, IS_COUNTED);
    const sum *total = sum_of(job, q.chains, q.count);
    qe_nodes *thresholds = qe_nodes_new(job);
    for (slong fewer = 0; fewer + 1 < (slong)q.chains->minors->length; fewer++)
        qe_nodes_push(job, thresholds, about_at_least(job, total, q.unit * fewer + 1, q.unit));
    if (counter->is_odd && atoms->length == 0)
        QE_ASSIGN(thresholds->items[0], qe_node_truth(job, true));
    return qe_scope_keep(job, scope, thresholds);
}
