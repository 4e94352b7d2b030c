/* Computes the parts of Lazard's projection, and caches the resultants. */
#include "real/projection.h"

#include "poly/remembered.h"
#include "poly/terms.h"
#include "poly/univariate.h"

const qe_mpolys *qe_irreducibles(qe_job *job, const qe_mpoly *p)
{
    if (qe_mpoly_is_constant(p))
        return qe_mpolys_new(job);
    return qe_real_factors(job, qe_mpoly_normalised(job, p), true)->all;
}

static const void *lead_and_discriminant(qe_job *job, const qe_mpoly *p, const qe_mpoly *none,
                                         const qe_var *var)
{
    (void)none;
    const qe_mpoly *lead = qe_mpoly_leading(job, p, var);
    const qe_mpoly *resultant =
        qe_mpoly_resultant(job, p, qe_mpoly_derivative(job, p, var, 1), var);
    return qe_mpolys_join(job, qe_irreducibles(job, lead),
                          qe_irreducibles(job, qe_mpoly_quotient(job, resultant, lead)));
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

static const void *resultant(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, const qe_var *var)
{
    return qe_irreducibles(job, qe_mpoly_resultant(job, a, b, var));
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
