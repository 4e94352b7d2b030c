/* The perturbation of Vorob'ev and Grigor'ev, section 2.
 *
 * However singular f = 0 is, the hypersurface f = e is smooth for every small e other than 0
 * (Sard). Where a function has a compact set of local maxima on f = 0, it has a local maximum
 * nearby on f = e or on f = -e, and those tend to a point of that set. */
#include "ideal/ideal.h"
#include "poly/univariate.h"
#include "real/critical/critical.h"

/* The critical points for all e together are where the direction is a multiple of the gradient of
 * f. Eliminating the multiplier gives their closure, whose points with f = 0 include the limits. */
const qe_basis *qe_critical_limits(qe_job *job, const qe_ordering *order, const qe_mpoly *f,
                                   const qe_mpolys *direction)
{
    const qe_var *multiplier = qe_var_fresh(job);
    qe_mpolys *equations = qe_mpolys_new(job);
    for (size_t i = 0; i < order->vars->length; i++) {
        const qe_mpoly *normal =
            qe_mpoly_mul(job, qe_mpoly_var(job, f->field, multiplier),
                         qe_mpoly_derivative(job, f, order->vars->items[i], 1));
        qe_mpolys_push(job, equations, qe_mpoly_sub(job, normal, direction->items[i]));
    }
    const qe_basis *critical =
        qe_elimination(job, f->field, equations, qe_vars_of(job, multiplier), order);
    return qe_basis_extended(job, critical, qe_mpolys_of(job, f));
}
