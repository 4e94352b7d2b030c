/* Ducos, "Optimizations of the subresultant algorithm": the chain with Lazard's shortcut. */
#include "poly/tower.h"
#include "poly/univariate.h"

/* The remainder of lc(b)^(deg a - deg b + 1) * a, even where lc(b) is a constant. */
static const qe_mpoly *pseudo_remainder(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                        const qe_var *var)
{
    const qe_mpoly *lead = qe_mpoly_leading(job, b, var);
    const qe_mpoly *remainder = qe_pseudo_divide(job, a, b, var).remainder;
    if (!qe_mpoly_is_constant(lead))
        return remainder;
    uint64_t steps = qe_mpoly_degree_in(a, var) - qe_mpoly_degree_in(b, var) + 1;
    return qe_mpoly_mul(job, remainder, qe_mpoly_pow(job, lead, steps));
}

/* The regular subresultant at the foot of a gap: b * (lc(b) / s)^gap, in exact steps. */
static const qe_mpoly *foot_of_gap(qe_job *job, const qe_mpoly *b, const qe_mpoly *s, uint64_t gap,
                                   const qe_var *var)
{
    if (gap == 0)
        return b;
    const qe_mpoly *lead = qe_mpoly_leading(job, b, var), *factor = lead;
    for (uint64_t i = 1; i < gap; i++)
        factor = qe_mpoly_quotient(job, qe_mpoly_mul(job, factor, lead), s);
    return qe_mpoly_quotient(job, qe_mpoly_mul(job, factor, b), s);
}

/* Over a prime field, for deg p >= deg q > 0. */
static qe_list *chain(qe_job *job, const qe_mpoly *p, const qe_mpoly *q, const qe_var *var)
{
    uint64_t d = qe_mpoly_degree_in(q, var);
    qe_list *found = qe_list_filled(job, d, qe_mpoly_int(job, 0));
    const qe_mpoly *s =
        qe_mpoly_pow(job, qe_mpoly_leading(job, q, var), qe_mpoly_degree_in(p, var) - d);
    const qe_mpoly *a = q, *b = pseudo_remainder(job, p, qe_mpoly_neg(job, q), var);
    while (!qe_mpoly_is_zero(b)) {
        uint64_t e = qe_mpoly_degree_in(b, var);
        const qe_mpoly *c = foot_of_gap(job, b, s, d - 1 - e, var);
        QE_ASSIGN(found->items[d - 1], b);
        QE_ASSIGN(found->items[e], c);
        if (e == 0)
            break;
        const qe_mpoly *by =
            qe_mpoly_mul(job, qe_mpoly_pow(job, s, d - e), qe_mpoly_leading(job, a, var));
        b = qe_mpoly_quotient(job, pseudo_remainder(job, a, qe_mpoly_neg(job, b), var), by);
        a = c;
        s = qe_mpoly_leading(job, c, var);
        d = e;
    }
    return found;
}

const qe_list *qe_subresultants(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                const qe_var *var)
{
    qe_scope scope = qe_scope_open(job);
    uint64_t m = qe_mpoly_degree_in(a, var), n = qe_mpoly_degree_in(b, var);
    qe_lowered flat = qe_lower(job, qe_list_pair(job, a, b));
    qe_list *found = chain(job, flat.flat->items[m < n], flat.flat->items[m >= n], var);
    for (size_t j = 0; m < n && j < found->length; j++)
        if ((m - j) * (n - j) % 2 == 1)
            QE_ASSIGN(found->items[j], qe_mpoly_neg(job, found->items[j]));
    return qe_scope_keep(job, scope, qe_raise(job, &flat, found));
}

const qe_mpoly *qe_mpoly_resultant(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                   const qe_var *var)
{
    uint64_t m = qe_mpoly_degree_in(a, var), n = qe_mpoly_degree_in(b, var);
    if (qe_mpoly_is_zero(a) || qe_mpoly_is_zero(b))
        return qe_mpoly_int(job, 0);
    if (m == 0 || n == 0)
        return qe_mpoly_pow(job, m == 0 ? a : b, m + n);
    qe_scope scope = qe_scope_open(job);
    return qe_scope_keep(job, scope, qe_subresultants(job, a, b, var)->items[0]);
}
