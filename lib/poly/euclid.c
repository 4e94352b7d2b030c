/* Polynomials in one variable over the ground field: remainders, gcds and inverses. */
#include "poly/terms.h"
#include "poly/univariate.h"

static qe_division divide(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    if (!qe_mpoly_is_constant(b))
        return qe_pseudo_divide(job, a, b, b->vars->items[0]);
    return (qe_division){NULL, qe_mpoly_mul(job, a, qe_mpoly_inverse(job, b)),
                         qe_mpoly_int(job, a->field, 0)};
}

/* Over QQ, FLINT's dense arithmetic is far quicker than one coefficient at a time. */
static bool is_rational_pair(const qe_mpoly *a, const qe_mpoly *modulus)
{
    return a->field->base == NULL && !qe_field_is_modular(a->field) && modulus->vars->length == 1 &&
           qe_vars_include(modulus->vars, a->vars) && a->degree < QE_LONGEST_DENSE;
}

static void destroy_dense(void *dense)
{
    fmpz_poly_clear(dense);
}

fmpz_poly_struct *qe_dense_numerator(qe_job *job, const qe_mpoly *p)
{
    if (p->degree > QE_LONGEST_DENSE)
        qe_fail(job, QE_ERROR_LIMIT, "this method cannot take a degree of more than 2^24");
    fmpz_poly_struct *dense = QE_NEW(job, fmpz_poly_struct, destroy_dense);
    fmpz_poly_init(dense);
    fmpz_mpoly_get_fmpz_poly(dense, p->numerator, 0, p->ring);
    return dense;
}

static void to_dense(fmpq_poly_t dense, const qe_mpoly *p)
{
    fmpz_poly_t numerator;
    fmpz_poly_init(numerator);
    fmpz_mpoly_get_fmpz_poly(numerator, p->numerator, 0, p->ring);
    fmpq_poly_set_fmpz_poly(dense, numerator);
    fmpq_poly_scalar_div_fmpz(dense, dense, p->denominator);
    fmpz_poly_clear(numerator);
}

/* Over QQ: `a` modulo `modulus`, or if it `inverts`, the inverse of that, or zero if it has none.
 */
static const qe_mpoly *rational_residue(qe_job *job, const qe_mpoly *a, const qe_mpoly *modulus,
                                        bool inverts)
{
    uint64_t words = 1 + (uint64_t)(labs(fmpz_mpoly_max_bits(a->numerator)) +
                                    labs(fmpz_mpoly_max_bits(modulus->numerator))) /
                             64;
    qe_spend(job, 20 * words * (a->degree + 1) * modulus->degree * (inverts ? modulus->degree : 1));
    qe_mpoly *result = qe_mpoly_draft(job, a->field, modulus->vars);
    fmpq_poly_t value, by, gcd, other, inverse;
    fmpq_poly_init(inverse);
    fmpq_poly_init(value);
    fmpq_poly_init(by);
    fmpq_poly_init(gcd);
    fmpq_poly_init(other);
    to_dense(value, a);
    to_dense(by, modulus);
    fmpq_poly_rem(value, value, by);
    if (inverts) {
        fmpq_poly_xgcd(gcd, other, inverse, by, value);
        fmpq_poly_swap(value, inverse);
    }
    if (!inverts || fmpq_poly_is_one(gcd)) {
        fmpz_mpoly_set_fmpz_poly(
            result->numerator,
            &(fmpz_poly_struct){.coeffs = value->coeffs, .length = value->length}, 0, result->ring);
        fmpz_set(result->denominator, value->den);
    }
    fmpq_poly_clear(inverse);
    fmpq_poly_clear(other);
    fmpq_poly_clear(gcd);
    fmpq_poly_clear(by);
    fmpq_poly_clear(value);
    return qe_mpoly_finish(job, result);
}

const qe_mpoly *qe_remainder(qe_job *job, const qe_mpoly *a, const qe_mpoly *modulus)
{
    if (a->degree >= modulus->degree && is_rational_pair(a, modulus))
        return rational_residue(job, a, modulus, false);
    qe_scope scope = qe_scope_open(job);
    return qe_scope_keep(job, scope, divide(job, a, modulus).remainder);
}

const qe_mpoly *qe_signed_remainder(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                    const qe_var *var)
{
    uint64_t high = qe_mpoly_degree_in(a, var), low = qe_mpoly_degree_in(b, var);
    if (qe_mpoly_is_zero(a) || high < low)
        return qe_hold(job, a);
    if (is_rational_pair(a, b))
        return rational_residue(job, a, b, false);
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *lead = qe_mpoly_leading(job, b, var);
    const qe_mpoly *remainder = qe_pseudo_remainder(job, a, b, var);
    if ((high - low) % 2 == 0 && !qe_mpoly_is_constant(lead))
        remainder = qe_mpoly_mul(job, remainder, lead);
    return qe_scope_keep(job, scope, remainder);
}

const qe_mpoly *qe_univariate_gcd(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    if (a->field->base == NULL)
        return qe_mpoly_gcd(job, a, b);
    while (!qe_mpoly_is_zero(b)) {
        const qe_mpoly *remainder = qe_mpoly_normalised(job, qe_remainder(job, a, b));
        a = b;
        b = remainder;
    }
    return qe_mpoly_normalised(job, a);
}

const qe_mpoly *qe_coprime_part(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    while (!qe_mpoly_is_constant(b = qe_univariate_gcd(job, a, b)))
        a = divide(job, a, b).quotient;
    return a;
}

/* The extended Euclidean algorithm. Each remainder is kept monic, and equals its cofactor times `a`
 * modulo the modulus. */
const qe_mpoly *qe_inverse_modulo(qe_job *job, const qe_mpoly *a, const qe_mpoly *modulus)
{
    if (is_rational_pair(a, modulus)) {
        const qe_mpoly *inverse = rational_residue(job, a, modulus, true);
        return qe_mpoly_is_zero(inverse) ? NULL : inverse;
    }
    qe_scope scope = qe_scope_open(job);
    const qe_var *var = modulus->vars->items[0];
    const qe_mpoly *older = modulus, *older_cofactor = qe_mpoly_int(job, a->field, 0);
    const qe_mpoly *newer = qe_remainder(job, a, modulus),
                   *cofactor = qe_mpoly_int(job, a->field, 1);
    while (!qe_mpoly_is_zero(newer)) {
        const qe_mpoly *unit = qe_mpoly_inverse(job, qe_mpoly_leading(job, newer, var));
        newer = qe_mpoly_mul(job, newer, unit);
        cofactor = qe_mpoly_mul(job, cofactor, unit);
        if (qe_mpoly_is_constant(newer))
            return qe_scope_keep(job, scope, cofactor);
        qe_division division = divide(job, older, newer);
        const qe_mpoly *next =
            qe_mpoly_sub(job, older_cofactor, qe_mpoly_mul(job, division.quotient, cofactor));
        older = newer;
        older_cofactor = cofactor;
        newer = division.remainder;
        cofactor = next;
    }
    return qe_scope_keep(job, scope, NULL);
}

/* Horner's rule in each variable in turn, so that every product is of two residues. */
static const qe_mpoly *evaluate_from(qe_job *job, const qe_mpoly *p, const qe_var *const *var,
                                     const qe_mpoly *const *value, const qe_mpoly *modulus)
{
    qe_descend(job);
    for (; *var != NULL && !qe_vars_contain(p->vars, *var); var++)
        value++;
    if (*var == NULL)
        return qe_remainder(job, p, modulus);
    qe_scope scope = qe_scope_open(job);
    const qe_terms *terms = qe_mpoly_terms_in(job, p, *var);
    const qe_mpoly *sum = qe_mpoly_int(job, p->field, 0);
    for (size_t i = 0, count = terms->coefficients->length; i < count; i++) {
        sum = qe_mpoly_add(
            job, sum,
            evaluate_from(job, terms->coefficients->items[i], var + 1, value + 1, modulus));
        ulong gap = terms->exponents[i] - (i + 1 < count ? terms->exponents[i + 1] : 0);
        for (const qe_mpoly *power = *value; gap > 0; gap /= 2) {
            sum = gap % 2 == 1 ? qe_remainder(job, qe_mpoly_mul(job, sum, power), modulus) : sum;
            power = gap > 1 ? qe_remainder(job, qe_mpoly_mul(job, power, power), modulus) : power;
        }
    }
    return qe_scope_keep(job, scope, sum);
}

const qe_mpoly *qe_evaluate_modulo(qe_job *job, const qe_mpoly *p, const qe_vars *vars,
                                   const qe_mpolys *values, const qe_mpoly *modulus)
{
    QE_ASSERT(vars->length == values->length);
    return evaluate_from(job, p, vars->items, values->items, modulus);
}
