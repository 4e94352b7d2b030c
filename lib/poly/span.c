/* Gaussian elimination on polynomials, one vector at a time. */
#include "poly/span.h"

qe_span qe_span_new(qe_job *job, const qe_vars *vars)
{
    return (qe_span){qe_ordering_graded(job, vars), qe_mpolys_new(job), qe_words_list_new(job)};
}

static const qe_mpoly *coefficient_of(qe_job *job, const qe_mpoly *p, const qe_vars *vars,
                                      const ulong *monomial)
{
    slong *slots = QE_NEW_ARRAY(job, slong, vars->length), count = 0;
    ulong *exponents = qe_exponents_new(job, p->field, vars);
    qe_mpoly *coefficient = qe_mpoly_draft_under(job, p->vars, p);
    bool can_occur = true;
    for (size_t i = 0; i < vars->length; i++) {
        size_t slot = qe_vars_find(p->vars, vars->items[i]);
        can_occur &= slot != QE_NOT_FOUND || monomial[i] == 0;
        slots[count] = (slong)slot;
        exponents[count] = monomial[i];
        count += slot != QE_NOT_FOUND;
    }
    qe_spend(job, 3 * qe_mpoly_length(p));
    if (can_occur)
        fmpz_mpoly_get_coeff_vars_ui(coefficient->numerator, p->numerator, slots, exponents, count,
                                     p->ring);
    return qe_mpoly_finish(job, coefficient);
}

const qe_mpoly *qe_span_reduce(qe_job *job, const qe_span *span, const qe_mpoly *p)
{
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0; i < span->vectors->length && !qe_mpoly_is_zero(p); i++) {
        const qe_mpoly *coefficient =
            coefficient_of(job, p, span->order->vars, span->leads->items[i]);
        if (!qe_mpoly_is_zero(coefficient))
            p = qe_mpoly_sub(job, p, qe_mpoly_mul(job, coefficient, span->vectors->items[i]));
        p = qe_scope_keep(job, scope, p);
    }
    return p;
}

bool qe_span_add(qe_job *job, qe_span *span, const qe_mpoly *p)
{
    qe_scope scope = qe_scope_open(job);
    p = qe_span_reduce(job, span, p);
    bool grows = !qe_mpoly_is_zero(p);
    if (grows) {
        const qe_terms *terms = qe_mpoly_terms(job, p, span->order);
        qe_mpolys_push(job, span->vectors,
                       qe_mpoly_mul(job, p, qe_mpoly_inverse(job, terms->coefficients->items[0])));
        qe_words_list_push(job, span->leads, terms->exponents);
    }
    qe_scope_close(job, scope);
    return grows;
}
