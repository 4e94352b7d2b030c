/* Computes the parts of Lazard's projection, and caches the resultants. */
#include "real/projection.h"

#include "poly/remembered.h"
#include "poly/strides.h"
#include "poly/terms.h"
#include "poly/univariate.h"

const qe_mpolys *qe_irreducibles(qe_job *job, const qe_mpoly *p)
{
    if (qe_mpoly_is_constant(p))
        return qe_mpolys_new(job);
    return qe_real_factors(job, qe_mpoly_normalised(job, p), true)->all;
}

/* The factors of a polynomial in which powers are to be put back for the variables. */
static const qe_mpolys *inflated_factors(qe_job *job, const qe_mpoly *p, qe_strides strides)
{
    qe_mpolys *factors = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, p))
        qe_mpolys_append(job, factors, qe_irreducibles(job, qe_inflated(job, factor, strides)));
    return factors;
}

/* The discriminant of q(x^k) is a product of powers of the discriminant of q, and of its first and
 * last coefficients. */
static const void *lead_and_discriminant(qe_job *job, const qe_mpoly *p, const qe_mpoly *none,
                                         const qe_var *var)
{
    (void)none;
    qe_mpolys *factors = qe_mpolys_copy(job, qe_irreducibles(job, qe_mpoly_leading(job, p, var)));
    if (qe_mpoly_degree_in(p, var) == 1)
        return factors;
    qe_strides strides = qe_strides_of(job, qe_mpolys_of(job, p));
    const qe_mpoly *q = qe_deflated(job, p, strides);
    if (qe_mpoly_degree_in(q, var) < qe_mpoly_degree_in(p, var))
        qe_mpolys_append(job, factors, qe_trailing_factors(job, p, var));
    if (qe_mpoly_degree_in(q, var) == 1)
        return factors;
    const qe_mpoly *resultant =
        qe_mpoly_resultant(job, q, qe_mpoly_derivative(job, q, var, 1), var);
    const qe_mpoly *discriminant = qe_mpoly_quotient(job, resultant, qe_mpoly_leading(job, q, var));
    return qe_mpolys_join(job, factors, inflated_factors(job, discriminant, strides));
}

const qe_mpolys *qe_lead_and_discriminant(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    if (p->vars->length == 1)
        return qe_mpolys_new(job);
    return qe_remembered(job, lead_and_discriminant, p, NULL, var);
}

const qe_mpolys *qe_trailing_factors(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    return qe_irreducibles(job, qe_mpolys_last(qe_mpoly_terms_in(job, p, var)->coefficients));
}

/* The resultant of f(x^k) and g(x^k) is a power of that of f and g. */
static const void *resultant(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, const qe_var *var)
{
    if (qe_mpoly_degree_in(a, var) == 1 || qe_mpoly_degree_in(b, var) == 1)
        return qe_irreducibles(job, qe_mpoly_resultant(job, a, b, var));
    qe_strides strides = qe_strides_of(job, qe_mpolys_pair(job, a, b));
    return inflated_factors(
        job,
        qe_mpoly_resultant(job, qe_deflated(job, a, strides), qe_deflated(job, b, strides), var),
        strides);
}

const qe_mpolys *qe_resultant_factors(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                      const qe_var *var)
{
    QE_ASSERT(qe_vars_contain(a->vars, var) && qe_vars_contain(b->vars, var));
    if ((a->vars->length == 1 && b->vars->length == 1) || qe_mpoly_equal(a, b))
        return qe_mpolys_new(job);
    return a->hash < b->hash ? qe_remembered(job, resultant, a, b, var)
                             : qe_remembered(job, resultant, b, a, var);
}

bool qe_is_never_nullified(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    QE_EACH (const qe_mpoly, coefficient, qe_mpoly_terms_in(job, p, var)->coefficients)
        if (qe_mpoly_is_constant(coefficient))
            return true;
    return false;
}
