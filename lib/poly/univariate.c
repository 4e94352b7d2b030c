/* Coefficients, derivatives and pseudo-division with respect to one variable. */
#include "poly/univariate.h"

#include "poly/terms.h"

qe_mpolys *qe_mpoly_dense(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    qe_mpolys *dense = qe_mpolys_new(job);
    qe_scope scope = qe_scope_open(job);
    const qe_terms *terms = qe_mpoly_terms_in(job, p, var);
    const qe_mpoly *zero = NULL;
    for (size_t i = terms->coefficients->length; i-- > 0;) {
        if (terms->exponents[i] > QE_LONGEST_DENSE)
            qe_fail(job, QE_ERROR_LIMIT, "this method cannot take a degree of more than 2^24");
        while (dense->length < terms->exponents[i]) {
            zero = zero != NULL ? zero : qe_mpoly_int(job, p->field, 0);
            qe_mpolys_push(job, dense, zero);
        }
        qe_mpolys_push(job, dense, terms->coefficients->items[i]);
    }
    qe_scope_close(job, scope);
    return dense;
}

static const qe_mpoly *shifted(qe_job *job, const qe_mpoly *p, const qe_var *var, uint64_t power)
{
    if (power == 0)
        return p;
    return qe_mpoly_mul(job, p,
                        qe_mpoly_monomial(job, p->field, qe_vars_of(job, var), &(ulong){power}));
}

const qe_mpoly *qe_mpoly_from_dense(qe_job *job, const qe_field *field,
                                    const qe_mpolys *coefficients, const qe_var *var)
{
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *terms = qe_mpolys_new(job);
    for (size_t i = 0; i < coefficients->length; i++)
        if (!qe_mpoly_is_zero(coefficients->items[i]))
            qe_mpolys_push(job, terms, shifted(job, coefficients->items[i], var, i));
    return qe_scope_keep(job, scope, qe_mpoly_sum(job, field, terms));
}

const qe_mpoly *qe_mpoly_coefficient(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                     uint64_t power)
{
    slong slot = (slong)qe_mpoly_slot(p, var);
    if (slot == (slong)QE_NOT_FOUND)
        return power == 0 ? qe_hold(job, p) : qe_mpoly_int(job, p->field, 0);
    qe_mpoly *coefficient = qe_mpoly_draft_under(job, p->vars, p);
    fmpz_mpoly_get_coeff_vars_ui(coefficient->numerator, p->numerator, &slot, &(ulong){power}, 1,
                                 p->ring);
    qe_spend(job, 3 * qe_mpoly_length(p));
    return qe_mpoly_finish(job, coefficient);
}

const qe_mpoly *qe_mpoly_leading(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    return qe_mpoly_coefficient(job, p, var, qe_mpoly_degree_in(p, var));
}

const qe_mpoly *qe_mpoly_reductum(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    return qe_mpoly_sub(
        job, p, shifted(job, qe_mpoly_leading(job, p, var), var, qe_mpoly_degree_in(p, var)));
}

const qe_mpoly *qe_mpoly_derivative(qe_job *job, const qe_mpoly *p, const qe_var *var, size_t order)
{
    size_t slot = qe_vars_find(p->vars, var);
    if (slot == QE_NOT_FOUND)
        return order == 0 ? qe_hold(job, p) : qe_mpoly_int(job, p->field, 0);
    qe_scope scope = qe_scope_open(job);
    qe_mpoly *result = qe_mpoly_draft_under(job, p->vars, p);
    ulong *exponents = qe_exponents_new(job, p->field, p->vars);
    fmpz *coefficient = qe_integer_new(job);
    for (slong term = 0; term < p->numerator->length; term++) {
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, term, p->ring);
        if (exponents[slot] < order)
            continue;
        fmpz_bin_uiui(coefficient, exponents[slot], order);
        fmpz_mul(coefficient, coefficient, p->numerator->coeffs + term);
        exponents[slot] -= order;
        qe_mpoly_push(job, result, coefficient, exponents);
    }
    return qe_scope_keep(job, scope, qe_mpoly_finish(job, result));
}

static void scale_all(qe_job *job, qe_mpolys *list, const qe_mpoly *factor)
{
    for (size_t i = 0; i < list->length; i++)
        if (!qe_mpoly_is_zero(list->items[i]))
            QE_ASSIGN(list->items[i], qe_mpoly_mul(job, list->items[i], factor));
}

/* Pseudo-division in place. The low `places` end as the remainder. If it `keeps` the quotient, the
 * high places end as that, and otherwise they are removed. */
static void divide_dense(qe_job *job, qe_mpolys *places, const qe_mpolys *by, bool keeps)
{
    size_t degree = by->length - 1;
    const qe_mpoly *lead = by->items[degree];
    const qe_mpoly *inverse = qe_mpoly_is_constant(lead) ? qe_mpoly_inverse(job, lead) : NULL;
    for (size_t top = places->length, scope = qe_scope_open(job); top-- > degree;) {
        const qe_mpoly *factor = qe_hold(job, places->items[top]);
        if (!keeps)
            qe_mpolys_pop(places);
        if (inverse == NULL)
            scale_all(job, places, lead);
        else if (!qe_mpoly_is_one(inverse))
            factor = qe_mpoly_mul(job, factor, inverse);
        if (keeps)
            QE_ASSIGN(places->items[top], factor);
        for (size_t i = 0; i < degree && !qe_mpoly_is_zero(factor); i++) {
            const qe_mpoly **place = &places->items[top - degree + i];
            if (!qe_mpoly_is_zero(by->items[i]))
                QE_ASSIGN(*place,
                          qe_mpoly_sub(job, *place, qe_mpoly_mul(job, factor, by->items[i])));
        }
        qe_spend(job, 10);
        qe_scope_close(job, scope);
    }
}

qe_mpolys *qe_dense_remainder(qe_job *job, const qe_mpolys *a, const qe_mpolys *b)
{
    qe_mpolys *places = qe_mpolys_copy(job, a);
    divide_dense(job, places, b, false);
    return places;
}

const qe_mpoly *qe_pseudo_remainder(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                    const qe_var *var)
{
    if (qe_mpoly_is_zero(a) || qe_mpoly_degree_in(a, var) < qe_mpoly_degree_in(b, var))
        return a;
    const qe_mpolys *remainder =
        qe_dense_remainder(job, qe_mpoly_dense(job, a, var), qe_mpoly_dense(job, b, var));
    return qe_mpoly_from_dense(job, a->field, remainder, var);
}

qe_division qe_pseudo_divide(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, const qe_var *var)
{
    QE_ASSERT(!qe_mpoly_is_zero(b));
    size_t degree = qe_mpoly_degree_in(b, var);
    if (qe_mpoly_is_zero(a) || qe_mpoly_degree_in(a, var) < degree)
        return (qe_division){qe_mpoly_int(job, a->field, 1), qe_mpoly_int(job, a->field, 0), a};
    qe_mpolys *places = qe_mpoly_dense(job, a, var), *by = qe_mpoly_dense(job, b, var);
    const qe_mpoly *lead = by->items[degree];
    divide_dense(job, places, by, true);
    return (qe_division){
        qe_mpoly_pow(job, lead, qe_mpoly_is_constant(lead) ? 0 : places->length - degree),
        qe_mpoly_from_dense(job, a->field, qe_mpolys_slice(job, places, degree, places->length),
                            var),
        qe_mpoly_from_dense(job, a->field, qe_mpolys_slice(job, places, 0, degree), var)};
}

qe_mpolys *qe_gradient(qe_job *job, const qe_mpoly *p, const qe_vars *vars)
{
    qe_mpolys *derivatives = qe_mpolys_new(job);
    QE_EACH (const qe_var, var, vars)
        qe_mpolys_push(job, derivatives, qe_mpoly_derivative(job, p, var, 1));
    return derivatives;
}

const qe_mpoly *qe_primitive_in(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    if (p->field->base != NULL)
        return p;
    const qe_mpoly *content =
        qe_mpolys_gcd(job, p->field, qe_mpoly_terms_in(job, p, var)->coefficients);
    return qe_mpoly_normalised(job, qe_mpoly_quotient(job, p, content));
}
