/* Exact quotients and greatest common divisors over a prime field, by FLINT. */
#include "poly/univariate.h"
#include "poly/views.h"

/* The terms of a dividend times those of a divisor, in one call that cannot be interrupted. */
static const double MOST_PAIRS_OF_TERMS = 0x1p24;

typedef int integer_operation(fmpz_mpoly_t, const fmpz_mpoly_t, const fmpz_mpoly_t,
                              const fmpz_mpoly_ctx_t);
typedef int modular_operation(fmpz_mod_mpoly_t, const fmpz_mod_mpoly_t, const fmpz_mod_mpoly_t,
                              const fmpz_mod_mpoly_ctx_t);

static bool operate(qe_mpoly *draft, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b,
                    integer_operation *over_integers, modular_operation *modulo_p)
{
    if (!qe_field_is_modular(draft->field))
        return over_integers(draft->numerator, a, b, draft->ring);
    fmpz_mod_mpoly_ctx_t ring;
    fmpz_mod_mpoly_t result;
    fmpz_mod_mpoly_ctx_init(ring, draft->ring->minfo->nvars, ORD_DEGREVLEX,
                            draft->field->characteristic);
    fmpz_mod_mpoly_init(result, ring);
    fmpz_mod_mpoly_struct first = qe_modular_view(a), second = qe_modular_view(b);
    bool succeeded = modulo_p(result, &first, &second, ring);
    fmpz_mpoly_struct view = qe_integer_view(result);
    fmpz_mpoly_set(draft->numerator, &view, draft->ring);
    fmpz_mod_mpoly_clear(result, ring);
    fmpz_mod_mpoly_ctx_clear(ring);
    return succeeded;
}

qe_mpoly *qe_draft_quotient(qe_job *job, const qe_field *field, const qe_vars *vars,
                            const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b)
{
    qe_mpoly *quotient = qe_mpoly_draft(job, field, vars);
    qe_spend(job, 200 + 30 * (uint64_t)a->length);
    if (!operate(quotient, a, b, fmpz_mpoly_divides, fmpz_mod_mpoly_divides))
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: a division was not exact");
    qe_spend(job, 5 * qe_mpoly_length(quotient) * (uint64_t)b->length);
    return quotient;
}

/* The quotient's coefficients in one variable are quotients with a variable fewer. */
static const qe_mpoly *long_division(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    qe_descend(job);
    const qe_var *var = b->vars->items[0];
    qe_mpolys *rest = qe_mpoly_dense(job, a, var);
    const qe_mpolys *divisor = qe_mpoly_dense(job, b, var);
    size_t degree = divisor->length - 1;
    qe_scope scope = qe_scope_open(job);
    for (size_t k = rest->length; k-- > degree; qe_scope_close(job, scope)) {
        QE_ASSIGN(rest->items[k], qe_mpoly_quotient(job, rest->items[k], qe_mpolys_last(divisor)));
        for (size_t i = 1; i <= degree && k - i >= degree; i++) /* the remainder is known to be 0 */
            QE_ASSIGN(rest->items[k - i],
                      qe_mpoly_sub(job, rest->items[k - i],
                                   qe_mpoly_mul(job, rest->items[k], divisor->items[degree - i])));
    }
    return qe_mpoly_from_dense(job, a->field, qe_mpolys_slice(job, rest, degree, rest->length),
                               var);
}

const qe_mpoly *qe_mpoly_quotient(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    QE_ASSERT(a->field == b->field && a->field->base == NULL && !qe_mpoly_is_zero(b));
    if (qe_mpoly_is_one(b))
        return qe_hold(job, a);
    qe_scope scope = qe_scope_open(job);
    if (b->vars->length > 1 &&
        (double)qe_mpoly_length(a) * (double)qe_mpoly_length(b) > MOST_PAIRS_OF_TERMS)
        return qe_scope_keep(job, scope, long_division(job, a, b));
    /* By Gauss's lemma a primitive divisor leaves an integer quotient. */
    const qe_mpoly *primitive = qe_field_is_modular(a->field) ? b : qe_mpoly_normalised(job, b);
    const qe_vars *vars = qe_vars_union(job, a->vars, b->vars);
    qe_mpoly *quotient = qe_draft_quotient(job, a->field, vars, qe_mpoly_widened(job, a, vars),
                                           qe_mpoly_widened(job, primitive, vars));
    fmpz_mpoly_scalar_mul_fmpz(quotient->numerator, quotient->numerator, b->denominator,
                               quotient->ring);
    fmpz_divexact(quotient->denominator, b->numerator->coeffs, primitive->numerator->coeffs);
    fmpz_mul(quotient->denominator, quotient->denominator, a->denominator);
    return qe_scope_keep(job, scope, qe_mpoly_finish(job, quotient));
}

bool qe_mpoly_divides(qe_job *job, const qe_mpoly *divisor, const qe_mpoly *p)
{
    QE_ASSERT(p->field == divisor->field && p->field->base == NULL && !qe_mpoly_is_zero(divisor));
    if (qe_mpoly_is_zero(p) || !qe_vars_include(p->vars, divisor->vars))
        return qe_mpoly_is_zero(p);
    qe_scope scope = qe_scope_open(job);
    qe_spend(job, 200 + qe_mpoly_length(p) * (30 + 5 * qe_mpoly_length(divisor)));
    bool divides = operate(qe_mpoly_draft(job, p->field, p->vars), p->numerator,
                           qe_mpoly_widened(job, qe_mpoly_normalised(job, divisor), p->vars),
                           fmpz_mpoly_divides, fmpz_mod_mpoly_divides);
    qe_scope_close(job, scope);
    return divides;
}

const qe_mpoly *qe_mpoly_gcd(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    QE_ASSERT(a->field == b->field && a->field->base == NULL);
    if (qe_mpoly_is_zero(a) || qe_mpoly_is_zero(b))
        return qe_mpoly_normalised(job, qe_mpoly_is_zero(a) ? b : a);
    if (!qe_vars_meet(a->vars, b->vars))
        return qe_mpoly_int(job, a->field, 1);
    qe_scope scope = qe_scope_open(job);
    qe_mpoly *gcd = qe_mpoly_draft(job, a->field, qe_vars_union(job, a->vars, b->vars));
    qe_spend(job, 3000 + 40 * (qe_mpoly_length(a) + qe_mpoly_length(b)) *
                             FLINT_MIN(a->degree, b->degree));
    if (!operate(gcd, qe_mpoly_widened(job, a, gcd->vars), qe_mpoly_widened(job, b, gcd->vars),
                 fmpz_mpoly_gcd, fmpz_mod_mpoly_gcd))
        qe_fail(job, QE_ERROR_LIMIT, "a greatest common divisor is too large to compute");
    return qe_scope_keep(job, scope, qe_mpoly_normalised(job, qe_mpoly_finish(job, gcd)));
}

const qe_mpoly *qe_mpolys_gcd(qe_job *job, const qe_field *field, const qe_mpolys *polys)
{
    const qe_mpoly *gcd = qe_mpoly_int(job, field, 0);
    QE_EACH (const qe_mpoly, p, polys)
        gcd = qe_mpoly_gcd(job, gcd, p);
    return gcd;
}
