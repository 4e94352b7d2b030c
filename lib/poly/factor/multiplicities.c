/* Factors over QQ, by the parity of their multiplicities. */
#include "poly/remembered.h"

static bool has_odd_multiplicity(qe_job *job, const qe_mpoly *p, const qe_mpoly *factor)
{
    const fmpz_mpoly_struct *by = qe_mpoly_widened(job, factor, p->vars);
    fmpz_mpoly_struct *rest = qe_mpoly_draft(job, p->field, p->vars)->numerator;
    bool is_odd = false;
    for (fmpz_mpoly_set(rest, p->numerator, p->ring);
         fmpz_mpoly_divides(rest, rest, by, p->ring);) {
        qe_spend(job, 10 * (uint64_t)(rest->length * by->length));
        is_odd = !is_odd;
    }
    return is_odd;
}

static const qe_factors *by_parity(qe_job *job, const qe_mpoly *p, const qe_mpolys *factors)
{
    qe_factors *f = QE_RECORD(job, qe_factors, 3);
    f->all = qe_retain(factors);
    f->odd = qe_retain(qe_mpolys_new(job));
    f->even = qe_retain(qe_mpolys_new(job));
    uint64_t degree = 0;
    QE_EACH (const qe_mpoly, factor, factors)
        degree += factor->degree;
    QE_EACH (const qe_mpoly, factor, factors) {
        bool is_odd = degree == p->degree || has_odd_multiplicity(job, p, factor);
        qe_mpolys_push(job, is_odd ? f->odd : f->even, factor);
    }
    return f;
}

static const void *in_full(qe_job *job, const qe_mpoly *p, const qe_mpoly *none, const qe_var *var)
{
    (void)none, (void)var;
    return by_parity(job, p,
                     qe_mpoly_is_large(p) ? qe_mpoly_irreducible_factors(job, p)
                                          : qe_mpoly_factors(job, p));
}

const qe_factors *qe_real_factors(qe_job *job, const qe_mpoly *p, bool at_any_cost)
{
    if (!at_any_cost && qe_mpoly_is_large(p))
        return by_parity(job, p, qe_mpolys_of(job, qe_mpoly_normalised(job, p)));
    return qe_remembered(job, in_full, p, NULL, NULL);
}
