#include "buchberger.h"

/* The multiple of `p` whose leading term is the monomial `lead`, or NULL if there is none. */
static const qe_mpoly *raised_to(qe_job *job, const qe_ordering *order, const qe_mpoly *p,
                                 const ulong *lead)
{
    const qe_terms *terms = qe_mpoly_terms(job, p, order);
    ulong *quotient = qe_exponents_new(job, job->field, order->vars);
    for (size_t i = 0; i < order->vars->length; i++) {
        if (lead[i] < terms->exponents[i])
            return NULL;
        quotient[i] = lead[i] - terms->exponents[i];
    }
    const qe_mpoly *monic =
        qe_mpoly_mul(job, p, qe_mpoly_inverse(job, terms->coefficients->items[0]));
    return qe_mpoly_mul(job, monic, qe_mpoly_monomial(job, job->field, order->vars, quotient));
}

static const ulong *lead_of(qe_job *job, const qe_ordering *order, const qe_mpoly *p)
{
    return qe_mpoly_terms(job, p, order)->exponents;
}

/* Cancels the greatest term that a divisor can; NULL if there is none. */
static const qe_mpoly *divide_once(qe_job *job, const qe_ordering *order, const qe_mpoly *p,
                                   const qe_mpolys *divisors)
{
    const qe_terms *terms = qe_mpoly_terms(job, p, order);
    for (size_t i = 0; i < terms->coefficients->length; i++)
        QE_EACH (const qe_mpoly, divisor, divisors) {
            const qe_mpoly *multiple = raised_to(job, order, divisor, qe_term_exponents(terms, i));
            if (multiple != NULL)
                return qe_mpoly_sub(job, p,
                                    qe_mpoly_mul(job, multiple, terms->coefficients->items[i]));
        }
    return NULL;
}

const qe_mpoly *textbook_remainder(qe_job *job, const qe_ordering *order, const qe_mpoly *p,
                                   const qe_mpolys *divisors)
{
    qe_scope scope = qe_scope_open(job);
    for (const qe_mpoly *next = p; next != NULL; next = divide_once(job, order, p, divisors))
        p = qe_scope_keep(job, scope, next);
    return qe_scope_keep(job, scope, p);
}

static const qe_mpoly *s_polynomial(qe_job *job, const qe_ordering *order, const qe_mpoly *f,
                                    const qe_mpoly *g)
{
    const ulong *a = lead_of(job, order, f), *b = lead_of(job, order, g);
    ulong *lcm = qe_exponents_new(job, job->field, order->vars);
    for (size_t i = 0; i < order->vars->length; i++)
        lcm[i] = FLINT_MAX(a[i], b[i]);
    return qe_mpoly_sub(job, raised_to(job, order, f, lcm), raised_to(job, order, g, lcm));
}

static void add_remainder(qe_job *job, const qe_ordering *order, qe_mpolys *basis,
                          const qe_mpoly *p, const qe_mpolys *divisors)
{
    p = textbook_remainder(job, order, p, divisors);
    if (!qe_mpoly_is_zero(p))
        qe_mpolys_push(job, basis, raised_to(job, order, p, lead_of(job, order, p)));
}

const qe_mpolys *textbook_basis(qe_job *job, const qe_ordering *order, const qe_mpolys *polys)
{
    qe_mpolys *basis = qe_mpolys_new(job), *reduced = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        add_remainder(job, order, basis, p, basis);
    for (size_t i = 0; i < basis->length; i++)
        for (size_t j = 0; j < i; j++)
            add_remainder(job, order, basis,
                          s_polynomial(job, order, basis->items[i], basis->items[j]), basis);
    while (basis->length > 0) {
        const qe_mpoly *first = basis->items[0];
        basis = qe_mpolys_without(job, basis, 0);
        add_remainder(job, order, reduced, first, qe_mpolys_join(job, reduced, basis));
    }
    return reduced;
}
