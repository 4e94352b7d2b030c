/* The case distinctions of Ierardi's Figure 1, pruned by factoring and without Groebner bases. */
#include "closed/ierardi/strata.h"

#include "poly/terms.h"

/* Whether a product must vanish, because it has all the factors of a polynomial that does. */
static bool follows(qe_job *job, const qe_mpolys *factors, const qe_mpolys *zero)
{
    QE_EACH (const qe_mpoly, known, zero)
        if (qe_mpolys_include(factors, qe_mpoly_factors(job, known)))
            return true;
    return false;
}

/* Substitutes the linear equations among `zero` into `p`. */
static const qe_mpoly *restricted(qe_job *job, const qe_mpoly *p, const qe_mpolys *zero)
{
    QE_EACH (const qe_mpoly, known, zero)
        if (known->degree == 1) {
            const qe_var *var = known->vars->items[0];
            const qe_mpoly *x = qe_mpoly_var(job, p->field, var);
            p = qe_mpoly_substitute(job, p, var, qe_mpoly_sub(job, x, qe_mpoly_monic(job, known)));
        }
    return p;
}

const qe_mpolys *qe_open_coefficients(qe_job *job, const qe_stratum *stratum, const qe_mpoly *p)
{
    qe_mpolys *open = qe_mpolys_new(job), *zero = qe_mpolys_copy(job, stratum->zero);
    const qe_mpolys *coefficients =
        qe_mpoly_coefficients(job, restricted(job, p, zero), stratum->auxiliary);
    QE_EACH (const qe_mpoly, given, qe_mpolys_sorted(job, coefficients, qe_mpoly_compare)) {
        const qe_mpoly *coefficient = restricted(job, given, open);
        if (qe_mpoly_is_zero(coefficient))
            continue;
        if (qe_mpoly_is_constant(coefficient))
            return qe_mpolys_of(job, coefficient);
        const qe_mpolys *factors = qe_mpoly_factors(job, coefficient);
        if (!follows(job, factors, zero)) {
            qe_mpolys_push(job, open,
                           qe_mpoly_normalised(job, qe_mpoly_product(job, p->field, factors)));
            qe_mpolys_push(job, zero, qe_mpolys_last(open));
        }
    }
    return open;
}

static const qe_node *cases_from(qe_job *job, const qe_stratum *stratum,
                                 const qe_mpoly *const *polys, qe_case *answer, const void *data)
{
    qe_descend(job);
    if (*polys == NULL)
        return qe_node_truth(job, false);
    const qe_mpolys *open = qe_open_coefficients(job, stratum, *polys);
    if (open->length == 0)
        return cases_from(job, stratum, polys + 1, answer, data);
    const qe_node *is_first = qe_literals(job, QE_KIND_OR, open, QE_RELATION_NE);
    const qe_node *here = qe_and(job, is_first, answer(job, stratum, *polys, data));
    if (is_first->kind == QE_KIND_TRUE)
        return here;
    qe_stratum next = {stratum->auxiliary, qe_mpolys_join(job, stratum->zero, open)};
    return qe_or(
        job, here,
        qe_and(job, qe_not(job, is_first), cases_from(job, &next, polys + 1, answer, data)));
}

const qe_node *qe_by_lowest_coefficient(qe_job *job, const qe_stratum *stratum, const qe_mpoly *p,
                                        const qe_var *var, qe_case *answer, const void *data)
{
    const qe_mpolys *descending = qe_mpoly_terms_in(job, p, var)->coefficients;
    qe_mpolys *ascending = qe_mpolys_new(job);
    for (size_t i = descending->length; i-- > 0;)
        qe_mpolys_push(job, ascending, descending->items[i]);
    return cases_from(job, stratum, ascending->items, answer, data);
}
