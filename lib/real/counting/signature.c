/* A chain is read from its last minor, which is the largest and so should be printed least often.
 * Sign sequences that cannot occur are left to whichever branch makes the formula shortest. */
#include "real/counting/signature.h"

/* The formula grows exponentially with the chain, and is of no use beyond this many terms. */
enum { MOST_TERMS = 4000000, MOST_QUERIES = 64 };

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

static const qe_node *within_limit(qe_job *job, const qe_node *node)
{
    if (node->size > MOST_TERMS)
        qe_fail(job, QE_ERROR_LIMIT, "a formula that counts roots would have over %d terms",
                MOST_TERMS);
    return node;
}

/* ---- One chain. A NULL formula stands for a case that cannot occur. ---- */

typedef struct {
    const qe_mpolys *minors;
    qe_chain_kind kind;
    qe_signs *signs;          /* that each minor can have */
    const qe_node **literals; /* for each minor and set of signs, once it is made */
    bool is_count;            /* so that the signature is not negative */
} chain;

typedef struct {
    const chain *chain;
    slong least;           /* the signature that is asked for */
    const qe_node **known; /* by position, sign and sum */
    bool *is_known;
} question;

static const qe_node *has_sign(qe_job *job, const chain *c, size_t i, qe_signs signs)
{
    const qe_node **slot = &c->literals[(QE_ANY_SIGN + 1) * i + signs];
    if (*slot == NULL)
        *slot = qe_signed_literal(job, c->minors->items[i], signs);
    return *slot;
}

/* The formula that is the first, second or third as minor i is negative, zero or positive. */
static const qe_node *by_sign(qe_job *job, const chain *c, size_t i, const qe_node *const *branches)
{
    qe_signs spare = 0, done = 0;
    for (size_t s = 0; s < 3; s++)
        spare |= branches[s] == NULL || qe_node_is_true(branches[s]) ? 1U << s : 0;
    qe_nodes *cases = qe_nodes_new(job);
    for (size_t s = 0; s < 3; s++) {
        if (branches[s] == NULL || (done >> s & 1) != 0)
            continue;
        qe_signs same = 0;
        for (size_t t = s; t < 3; t++)
            same |=
                branches[t] != NULL && qe_node_equal(job, branches[s], branches[t]) ? 1U << t : 0;
        done |= same;
        qe_nodes_push(job, cases, qe_and(job, has_sign(job, c, i, same | spare), branches[s]));
    }
    return done == 0 ? NULL : within_limit(job, qe_junction(job, QE_KIND_OR, cases));
}

static const qe_node *from_below(qe_job *job, const question *q, size_t count, int above,
                                 slong total);

/* A zero between two other minors has neighbours of opposite signs, so it adds nothing. By
 * Frobenius's rule, a longer run of zeros in a Hankel chain can be skipped in the same pairs. */
static const qe_node *past_zero(qe_job *job, const question *q, size_t i, int above, slong total)
{
    if (q->chain->kind == QE_CHAIN_DESCARTES)
        return from_below(job, q, i, -above, total - 1);
    if ((q->chain->signs[i - 1] & (QE_ZERO | qe_only(-above))) == 0)
        return NULL;
    return from_below(job, q, i - 1, -above, total);
}

/* The condition on the first `count` minors. The later ones have added up to `total`, and the next
 * has the sign `above`, which is 0 if they all vanish. */
static const qe_node *from_below(qe_job *job, const question *q, size_t count, int above,
                                 slong total)
{
    const chain *c = q->chain;
    if (count == 0)
        return c->is_count && total < 0 ? NULL : qe_node_truth(job, total >= q->least);
    qe_descend(job);
    size_t length = c->minors->length, i = count - 1;
    size_t slot = (3 * i + (size_t)(above + 1)) * 2 * length + (size_t)(total + (slong)length);
    if (!q->is_known[slot]) {
        const qe_node *branches[3] = {NULL, NULL, NULL};
        for (int sign = -1; sign <= 1; sign += 2)
            if ((c->signs[i] & qe_only(sign)) != 0)
                branches[sign + 1] = from_below(job, q, i, sign, total + (slong)sign * above);
        if ((c->signs[i] & QE_ZERO) != 0)
            branches[1] =
                above == 0 ? from_below(job, q, i, 0, 0) : past_zero(job, q, i, above, total);
        q->known[slot] = by_sign(job, c, i, branches);
        q->is_known[slot] = true;
    }
    return q->known[slot];
}

static const qe_node *signature_at_least(qe_job *job, const chain *c, slong least)
{
    size_t slots = 6 * c->minors->length * c->minors->length;
    qe_spend(job, slots);
    question q = {c, least, QE_NEW_ARRAY(job, const qe_node *, slots),
                  QE_NEW_ARRAY(job, bool, slots)};
    const qe_node *answer = from_below(job, &q, c->minors->length, 0, 0);
    return answer != NULL ? answer : qe_node_truth(job, false);
}

static chain chain_new(qe_job *job, const qe_root_counter *counter, const qe_mpoly *w,
                       bool is_count)
{
    const qe_mpolys *minors = counter->chain_of(job, w, counter->data);
    chain c = {minors, counter->kind, QE_NEW_ARRAY(job, qe_signs, minors->length),
               QE_NEW_ARRAY(job, const qe_node *, (QE_ANY_SIGN + 1) * minors->length), is_count};
    qe_facts facts = qe_facts_of(job, counter->assumed);
    for (size_t i = 0; i < minors->length; i++)
        c.signs[i] = qe_signs_under(job, &facts, minors->items[i]);
    c.signs[0] &= QE_NONZERO;
    return c;
}

/* ---- Sums of signatures ---- */

/* One chain, or two sums. */
typedef struct sum {
    chain chain;
    const struct sum *first, *rest;
    slong reach;           /* a bound on its absolute value */
    const qe_node **known; /* for each value from -reach, that it is at least that */
} sum;

static const sum *sum_of(qe_job *job, const qe_root_counter *counter, const qe_mpolys *weights,
                         size_t from, size_t to)
{
    sum *s = QE_NEW(job, sum, NULL);
    if (to - from == 1) { /* the first weight is a square */
        s->chain = chain_new(job, counter, weights->items[from], from == 0);
        s->reach = (slong)s->chain.minors->length - 1;
    } else {
        s->first = sum_of(job, counter, weights, from, (from + to) / 2);
        s->rest = sum_of(job, counter, weights, (from + to) / 2, to);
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
        return signature_at_least(job, &s->chain, least);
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
    return within_limit(job, qe_junction(job, QE_KIND_OR, cases));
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

/* Polynomials whose signs add up to a positive number where the atom holds, and to 0 elsewhere. */
static const qe_mpolys *indicator(qe_job *job, const qe_node *atom, bool is_loose)
{
    const qe_mpoly *g = qe_positive_side(job, atom), *one = qe_mpoly_int(job, job->field, 1);
    qe_signs signs = qe_atom_signs(atom);
    if (is_loose || ((signs & QE_ZERO) != 0 && signs != QE_ZERO))
        return qe_mpolys_pair(job, one, g);
    const qe_mpoly *square = qe_mpoly_mul(job, g, g);
    return signs == QE_NONZERO ? qe_mpolys_of(job, square)
           : signs == QE_ZERO  ? qe_mpolys_pair(job, one, qe_mpoly_neg(job, square))
                               : qe_mpolys_pair(job, square, g);
}

/* This is Ben-Or, Kozen and Reif's sign determination, for the one sign condition that is wanted:
 * the product of the indicators is summed over the roots. */
const qe_node *qe_some_root_meets(qe_job *job, const qe_root_counter *counter,
                                  qe_conditions conditions)
{
    qe_scope scope = qe_scope_open(job);
    const qe_nodes *atoms = qe_nodes_join(job, conditions.exact, conditions.loose);
    const qe_mpolys *weights = qe_mpolys_of(job, qe_mpoly_int(job, job->field, 1));
    slong gap = 1; /* the least that one root adds to the sum */
    for (size_t i = 0; i < atoms->length; i++) {
        bool is_loose = i >= conditions.exact->length;
        qe_signs signs = qe_atom_signs(atoms->items[i]);
        gap *= is_loose || signs == QE_POSITIVE || signs == QE_NEGATIVE ? 2 : 1;
        qe_mpolys *products = qe_mpolys_new(job);
        QE_EACH (const qe_mpoly, factor, indicator(job, atoms->items[i], is_loose))
            QE_EACH (const qe_mpoly, w, weights)
                qe_mpolys_push(job, products, qe_mpoly_mul(job, w, factor));
        weights = products;
        if (weights->length > MOST_QUERIES)
            qe_fail(job, QE_ERROR_LIMIT, "counting roots would take over %d Tarski queries",
                    MOST_QUERIES);
    }
    return qe_scope_keep(
        job, scope, about_at_least(job, sum_of(job, counter, weights, 0, weights->length), 1, gap));
}
