/* A chain is read from its last minor, which is the largest and so should be printed least often.
 * Sign sequences that cannot occur are left to whichever branch makes the formula shortest. A NULL
 * formula stands for such a case. */
#include "real/counting/chain.h"

/* The formula grows exponentially with the chain, and is of no use beyond this many terms. */
enum { MOST_TERMS = 4000000 };

const qe_node *qe_within_limit(qe_job *job, const qe_node *node)
{
    if (node->size > MOST_TERMS)
        qe_fail(job, QE_ERROR_LIMIT, "a formula that counts roots would have over %d terms",
                MOST_TERMS);
    return node;
}

typedef struct {
    const qe_chain *chain;
    slong least;           /* the signature that is asked for */
    const qe_node **known; /* by position, sign and sum */
    bool *is_known;
} question;

static const qe_node *has_sign(qe_job *job, const qe_chain *c, size_t i, qe_signs signs)
{
    const qe_node **slot = &c->literals[(QE_ANY_SIGN + 1) * i + signs];
    if (*slot == NULL)
        *slot = qe_signed_literal(job, c->minors->items[i], signs);
    return *slot;
}

/* The formula that is the first, second or third as minor i is negative, zero or positive. */
static const qe_node *by_sign(qe_job *job, const qe_chain *c, size_t i,
                              const qe_node *const *branches)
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
    return done == 0 ? NULL : qe_within_limit(job, qe_junction(job, QE_KIND_OR, cases));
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
    const qe_chain *c = q->chain;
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

const qe_node *qe_signature_at_least(qe_job *job, const qe_chain *c, slong least)
{
    size_t slots = 6 * c->minors->length * c->minors->length;
    qe_spend(job, slots);
    question q = {c, least, QE_NEW_ARRAY(job, const qe_node *, slots),
                  QE_NEW_ARRAY(job, bool, slots)};
    const qe_node *answer = from_below(job, &q, c->minors->length, 0, 0);
    return answer != NULL ? answer : qe_node_truth(job, false);
}

/* `p` without the factors that are assumed to be positive or negative. */
static const qe_mpoly *without_known_factors(qe_job *job, const qe_mpoly *p,
                                             const qe_nodes *assumed)
{
    QE_EACH (const qe_node, atom, assumed)
        if (qe_node_is_atom(atom, QE_RELATION_GT) || qe_node_is_atom(atom, QE_RELATION_LT))
            while (!qe_mpoly_is_zero(p) && qe_mpoly_divides(job, atom->poly, p))
                p = qe_mpoly_quotient(job, p, qe_positive_side(job, atom));
    return p;
}

qe_chain qe_chain_new(qe_job *job, const qe_root_counter *counter, const qe_mpoly *w, bool is_count)
{
    qe_mpolys *minors = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, minor, counter->chain_of(job, w, counter->data))
        qe_mpolys_push(job, minors, without_known_factors(job, minor, counter->assumed));
    qe_chain c = {minors, counter->kind, QE_NEW_ARRAY(job, qe_signs, minors->length),
                  QE_NEW_ARRAY(job, const qe_node *, (QE_ANY_SIGN + 1) * minors->length), is_count};
    qe_facts facts = qe_facts_of(job, counter->assumed);
    for (size_t i = 0; i < minors->length; i++)
        c.signs[i] = qe_signs_under(job, &facts, minors->items[i]);
    c.signs[0] &= QE_NONZERO;
    return c;
}
