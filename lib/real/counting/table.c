/* A few minors have few enough sign vectors to list. Most of those cannot occur, and a formula that
 * is fitted to the rest is often shorter than one that follows the chains. This is the idea of
 * Iwane, Higuchi and Anai, "An effective implementation of a special quantifier elimination for a
 * sign definite condition by logical formula simplification". */
#include "real/counting/chain.h"
#include "real/synthesis/synthesis.h"

enum { MOST_POLYNOMIALS = 7, TRIALS = 60, ALLOWANCE = 10000000 };

typedef struct {
    const qe_chain *chains;
    size_t count;
    qe_mpolys *polys; /* the distinct minors that are not constant, normalised */
    size_t **places;  /* among those, of each minor of each chain */
    int signs[MOST_POLYNOMIALS];
} table;

typedef struct {
    bool can_occur;
    slong signature;
    size_t rank;
} reading;

/* By the rules of chain.c, from the last minor down. */
static reading read_chain(const table *t, size_t index)
{
    const qe_chain *c = &t->chains[index];
    reading r = {true, 0, 0};
    int above = 0;
    bool is_forced = false; /* the minor before was a zero, so this one cannot be opposite */
    for (size_t i = c->minors->length; i-- > 0;) {
        size_t place = t->places[index][i];
        int sign = qe_mpoly_leading_sign(c->minors->items[i]) *
                   (place == QE_NOT_FOUND ? 1 : t->signs[place]);
        r.can_occur &= (c->signs[i] & qe_only(sign)) != 0;
        r.rank = above == 0 ? i : r.rank;
        if (is_forced)
            r.can_occur &= sign == above || (sign == 0 && c->kind == QE_CHAIN_HANKEL);
        else
            r.signature += (slong)sign * above;
        above = is_forced ? above : sign != 0 ? sign : -above;
        is_forced = !is_forced && sign == 0 && above != 0;
    }
    return r;
}

/* The first chain counts the roots at which any weight is not zero, so it bounds the others. */
static void add_example(qe_job *job, const table *t, slong gap, qe_example_list *examples)
{
    reading all = read_chain(t, 0);
    slong total = 0;
    for (size_t i = 0; i < t->count; i++) {
        qe_spend(job, 10 * t->chains[i].minors->length);
        reading r = read_chain(t, i);
        if (!r.can_occur || FLINT_ABS(r.signature) > all.signature || r.rank > all.rank)
            return;
        total += r.signature;
    }
    if (total != 0 && total < gap)
        return;
    qe_example *example = qe_example_new(job, t->polys->length, total > 0);
    for (size_t i = 0; i < t->polys->length; i++)
        example->signs[i] = (uint8_t)qe_only(t->signs[i]);
    qe_example_list_push(job, examples, example);
}

static size_t place_of(qe_job *job, qe_mpolys *polys, const qe_mpoly *p)
{
    if (qe_mpoly_is_constant(p))
        return QE_NOT_FOUND;
    p = qe_mpoly_normalised(job, p);
    qe_mpolys_add_new(job, polys, p);
    size_t place = 0;
    while (!qe_mpoly_equal(polys->items[place], p))
        place++;
    return place;
}

const qe_node *qe_fitted_to_chains(qe_job *job, const qe_chain *chains, size_t count, slong gap)
{
    table t = {chains, count, qe_mpolys_new(job), QE_NEW_ARRAY(job, size_t *, count), {0}};
    for (size_t i = 0; i < count; i++) {
        t.places[i] = QE_NEW_ARRAY(job, size_t, chains[i].minors->length);
        for (size_t k = 0; k < chains[i].minors->length; k++)
            t.places[i][k] = place_of(job, t.polys, chains[i].minors->items[k]);
        if (t.polys->length > MOST_POLYNOMIALS)
            return NULL;
    }
    qe_example_list *examples = qe_example_list_new(job);
    for (ulong code = 0; code < n_pow(3, t.polys->length); code++) {
        for (ulong i = 0, rest = code; i < t.polys->length; i++, rest /= 3)
            t.signs[i] = (int)(rest % 3) - 1;
        add_example(job, &t, gap, examples);
    }
    return qe_synthesise(job, t.polys, examples, TRIALS, ALLOWANCE);
}
