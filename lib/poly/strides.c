/* Scales the exponents of a polynomial. */
#include "poly/strides.h"

static size_t *positions_of(qe_job *job, const qe_mpoly *p, const qe_ordering *order)
{
    size_t *positions = QE_NEW_ARRAY(job, size_t, p->vars->length);
    for (size_t v = 0; v < p->vars->length; v++)
        positions[v] = qe_ordering_position(order, p->vars->items[v]);
    return positions;
}

static void take_gcds(qe_job *job, ulong *strides, const qe_mpoly *p, const qe_ordering *order)
{
    qe_scope scope = qe_scope_open(job);
    const size_t *positions = positions_of(job, p, order);
    ulong *exponents = qe_exponents_new(job, p->field, p->vars);
    for (slong term = 0; term < p->numerator->length; term++) {
        qe_spend(job, 10 * p->vars->length);
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, term, p->ring);
        for (size_t v = 0; v < p->vars->length; v++)
            if (strides[positions[v]] != 1)
                strides[positions[v]] = n_gcd(strides[positions[v]], exponents[v]);
    }
    qe_scope_close(job, scope);
}

qe_strides qe_strides_of(qe_job *job, const qe_mpolys *polys)
{
    const qe_ordering *order = qe_ordering_graded(job, qe_mpolys_vars(job, polys));
    ulong *strides = QE_NEW_ARRAY(job, ulong, order->vars->length);
    QE_EACH (const qe_mpoly, p, polys)
        take_gcds(job, strides, p, order);
    return (qe_strides){order, strides};
}

static const qe_mpoly *rescaled(qe_job *job, const qe_mpoly *p, qe_strides strides, bool divides)
{
    qe_scope scope = qe_scope_open(job);
    const size_t *positions = positions_of(job, p, strides.order);
    qe_mpoly *result = qe_mpoly_draft_under(job, p->vars, p);
    ulong *exponents = qe_exponents_new(job, p->field, p->vars);
    for (slong term = 0; term < p->numerator->length; term++) {
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, term, p->ring);
        for (size_t v = 0; v < p->vars->length; v++) {
            ulong stride = strides.strides[positions[v]];
            QE_ASSERT(!divides || exponents[v] % stride == 0);
            exponents[v] = divides ? exponents[v] / stride : exponents[v] * stride;
        }
        qe_mpoly_push(job, result, p->numerator->coeffs + term, exponents);
    }
    qe_mpoly_sort(job, result);
    return qe_scope_keep(job, scope, qe_mpoly_finish(job, result));
}

const qe_mpoly *qe_inflated(qe_job *job, const qe_mpoly *p, qe_strides strides)
{
    return rescaled(job, p, strides, false);
}

const qe_mpoly *qe_deflated(qe_job *job, const qe_mpoly *p, qe_strides strides)
{
    return rescaled(job, p, strides, true);
}
