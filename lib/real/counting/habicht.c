/* Sturm-Habicht coefficients: Gonzalez-Vega, Lombardi, Recio and Roy, "Sturm-Habicht sequence".
 * They are principal subresultant coefficients with other signs, and unlike a Sturm sequence they
 * stay valid at every value of the parameters. */
#include "poly/univariate.h"
#include "real/counting/counting.h"
#include "real/projection.h"

const qe_mpoly *qe_without_squares(qe_job *job, const qe_mpoly *p, const qe_mpolys *factors)
{
    QE_EACH (const qe_mpoly, factor, factors) {
        const qe_mpoly *square = qe_mpoly_mul(job, factor, factor);
        while (!qe_mpoly_is_zero(p) && qe_mpoly_divides(job, square, p))
            p = qe_mpoly_quotient(job, p, square);
    }
    return p;
}

const qe_mpolys *qe_habicht_chain(qe_job *job, const qe_mpoly *f, const qe_mpoly *w,
                                  const qe_var *var)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *r =
        qe_signed_remainder(job, qe_mpoly_mul(job, qe_mpoly_derivative(job, f, var, 1), w), f, var);
    qe_mpolys *chain = qe_mpolys_of(job, qe_mpoly_int(job, job->field, 1));
    if (qe_mpoly_is_zero(r))
        return qe_scope_keep(job, scope, chain);
    size_t p = qe_mpoly_degree_in(f, var), q = qe_mpoly_degree_in(r, var);
    const qe_mpoly *lead = qe_mpoly_leading(job, f, var);
    const qe_mpolys *factors = qe_irreducibles(job, lead),
                    *subresultants = q > 0 ? qe_subresultants(job, f, r, var) : NULL;
    while (chain->length < p - q)
        qe_mpolys_push(job, chain, qe_mpoly_int(job, job->field, 0));
    for (size_t k = p - q; k <= p; k++) {
        const qe_mpoly *minor =
            k == p - q ? qe_mpoly_pow(job, qe_mpoly_leading(job, r, var), 2 - k % 2)
                       : qe_mpoly_coefficient(job, subresultants->items[p - k], var, p - k);
        minor = (p - q) % 2 == 1 ? qe_mpoly_mul(job, minor, lead) : minor;
        minor = k % 4 >= 2 ? qe_mpoly_neg(job, minor) : minor;
        qe_mpolys_push(job, chain, qe_without_squares(job, minor, factors));
    }
    return qe_scope_keep(job, scope, chain);
}
