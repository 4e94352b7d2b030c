/* Each monomial is reduced once. Traces are linear, so they follow from those of the basis. */
#include "real/counting/quotient.h"

#include "poly/univariate.h"
#include "real/projection.h"

/* The minors of a larger matrix are out of reach. */
enum { MOST_SOLUTIONS = 40 };

/* a + b - c, where b and c may be NULL. */
static ulong *combined(qe_job *job, const qe_quotient *ring, const ulong *a, const ulong *b,
                       const ulong *c)
{
    ulong *result = qe_exponents_new(job, job->field, ring->order->vars);
    for (size_t i = 0; i < ring->order->vars->length; i++)
        result[i] = a[i] + (b != NULL ? b[i] : 0) - (c != NULL ? c[i] : 0);
    return result;
}

static const qe_terms *rule_for(const qe_quotient *ring, const ulong *monomial)
{
    for (size_t i = 0; i < ring->rules->length; i++) {
        const qe_terms *rule = ring->rules->items[i];
        if (qe_exponents_divide(rule->exponents, monomial, ring->order->vars->length))
            return rule;
    }
    return NULL;
}

static const qe_mpoly *inverse_of(qe_job *job, qe_quotient *ring, const qe_mpoly *lead)
{
    QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, lead))
        qe_mpolys_add_new(job, ring->denominators, factor);
    const qe_mpoly *inverse = qe_mpoly_int(job, job->field, 1);
    for (size_t i = 0; i < ring->denominators->length; i++) {
        if (i == ring->inverses->length)
            qe_vars_push(job, ring->inverses, qe_var_fresh(job));
        while (qe_mpoly_divides(job, ring->denominators->items[i], lead)) {
            lead = qe_mpoly_quotient(job, lead, ring->denominators->items[i]);
            inverse =
                qe_mpoly_mul(job, inverse, qe_mpoly_var(job, job->field, ring->inverses->items[i]));
        }
    }
    return qe_mpoly_mul(job, inverse, qe_mpoly_inverse(job, lead));
}

/* Each monomial is reached once, by raising its variables in order. */
static void find_monomials(qe_job *job, const qe_quotient *ring)
{
    size_t count = ring->order->vars->length;
    qe_words_list_push(job, ring->monomials, qe_exponents_new(job, job->field, ring->order->vars));
    for (size_t i = 0; i < ring->monomials->length; i++) {
        if (i == MOST_SOLUTIONS)
            qe_fail(job, QE_ERROR_LIMIT, "Hermite's form is limited to %d complex solutions",
                    MOST_SOLUTIONS);
        for (size_t k = count; k-- > 0;) {
            ulong *next = combined(job, ring, ring->monomials->items[i], NULL, NULL);
            next[k]++;
            if (rule_for(ring, next) == NULL)
                qe_words_list_push(job, ring->monomials, next);
            if (next[k] > 1)
                break;
        }
    }
}

static const qe_mpolys *coordinates_of(qe_job *job, const qe_quotient *ring, const ulong *monomial)
{
    qe_descend(job);
    const qe_mpoly *key = qe_mpoly_monomial(job, job->field, ring->order->vars, monomial);
    qe_mpolys *sum = qe_map_get(job, ring->coordinates, key, key->hash);
    if (sum != NULL)
        return sum;
    qe_scope scope = qe_scope_open(job);
    const qe_terms *rule = rule_for(ring, monomial);
    sum = qe_mpolys_new(job);
    QE_EACH (const ulong, standard, ring->monomials)
        qe_mpolys_push(job, sum,
                       qe_mpoly_int(job, job->field,
                                    qe_ordering_compare(ring->order, standard, monomial) == 0));
    for (size_t t = 1; rule != NULL && t < rule->coefficients->length; t++) {
        const qe_mpolys *part = coordinates_of(
            job, ring, combined(job, ring, monomial, qe_term_exponents(rule, t), rule->exponents));
        for (size_t i = 0; i < sum->length; i++)
            QE_ASSIGN(sum->items[i], qe_mpoly_sub(job, sum->items[i],
                                                  qe_mpoly_mul(job, rule->coefficients->items[t],
                                                               part->items[i])));
    }
    qe_map_put(job, ring->coordinates, key, key->hash, sum);
    return qe_scope_keep(job, scope, sum);
}

qe_quotient qe_quotient_new(qe_job *job, const qe_ordering *order, const qe_mpolys *members)
{
    qe_quotient ring = {order,
                        qe_objects_new(job),
                        qe_mpolys_new(job),
                        qe_vars_new(job),
                        qe_words_list_new(job),
                        qe_map_new(job, qe_mpoly_key_equal),
                        qe_mpolys_new(job)};
    QE_EACH (const qe_mpoly, p, members) {
        const qe_mpoly *lead = qe_mpoly_terms(job, p, order)->coefficients->items[0];
        qe_objects_push(
            job, ring.rules,
            qe_mpoly_terms(job, qe_mpoly_mul(job, p, inverse_of(job, &ring, lead)), order));
    }
    find_monomials(job, &ring);
    QE_EACH (const ulong, monomial, ring.monomials) {
        qe_mpolys *diagonal = qe_mpolys_new(job);
        for (size_t i = 0; i < ring.monomials->length; i++) {
            const ulong *product = combined(job, &ring, monomial, ring.monomials->items[i], NULL);
            qe_mpolys_push(job, diagonal, coordinates_of(job, &ring, product)->items[i]);
        }
        qe_mpolys_push(job, ring.traces, qe_mpoly_sum(job, job->field, diagonal));
    }
    return ring;
}

/* The trace of a polynomial times a monomial. */
static const qe_mpoly *trace_of(qe_job *job, const qe_quotient *ring, const qe_terms *w,
                                const ulong *monomial)
{
    qe_mpolys *traces = qe_mpolys_new(job);
    for (size_t t = 0; t < w->coefficients->length; t++) {
        const ulong *product = combined(job, ring, monomial, qe_term_exponents(w, t), NULL);
        qe_mpolys_push(
            job, traces,
            qe_mpoly_dot(job, job->field, coordinates_of(job, ring, product), ring->traces));
    }
    return qe_mpoly_dot(job, job->field, traces, w->coefficients);
}

static bool divides_all(qe_job *job, const qe_mpoly *divisor, const qe_mpolys *polys)
{
    QE_EACH (const qe_mpoly, p, polys)
        if (!qe_mpoly_divides(job, divisor, p))
            return false;
    return true;
}

/* Multiplies by the least even power of `d` that removes its inverse from all the entries. */
static void clear_inverse(qe_job *job, qe_mpolys *entries, const qe_var *inverse, const qe_mpoly *d)
{
    uint64_t power = 0;
    QE_EACH (const qe_mpoly, entry, entries)
        power = FLINT_MAX(power, qe_mpoly_degree_in(entry, inverse));
    power += power % 2;
    for (size_t i = 0, scope = qe_scope_open(job); i < entries->length; i++) {
        const qe_mpoly *sum = qe_mpoly_int(job, job->field, 0);
        for (uint64_t k = 0; k <= power; k++)
            sum = qe_mpoly_add(job, qe_mpoly_mul(job, sum, d),
                               qe_mpoly_coefficient(job, entries->items[i], inverse, k));
        QE_ASSIGN(entries->items[i], sum);
        qe_scope_close(job, scope);
    }
    const qe_mpoly *square = qe_mpoly_mul(job, d, d);
    for (; power > 0 && divides_all(job, square, entries); power -= 2)
        for (size_t i = 0; i < entries->length; i++)
            QE_ASSIGN(entries->items[i], qe_mpoly_quotient(job, entries->items[i], square));
}

qe_pmatrix *qe_hermite_matrix(qe_job *job, const qe_quotient *ring, const qe_mpoly *w)
{
    size_t size = ring->monomials->length;
    const qe_terms *terms = qe_mpoly_terms(job, w, ring->order);
    qe_pmatrix *m = qe_pmatrix_new(job, job->field, size, size);
    for (size_t i = 0, scope = qe_scope_open(job); i < size; i++, qe_scope_close(job, scope))
        for (size_t j = 0; j <= i; j++) {
            const ulong *product =
                combined(job, ring, ring->monomials->items[i], ring->monomials->items[j], NULL);
            qe_pmatrix_set(m, i, j, trace_of(job, ring, terms, product));
            qe_pmatrix_set(m, j, i, qe_pmatrix_at(m, i, j));
        }
    for (size_t i = 0; i < ring->inverses->length; i++)
        clear_inverse(job, m->entries, ring->inverses->items[i], ring->denominators->items[i]);
    return m;
}
