/* Builds expressions in their shortest plain form. They nest only a few levels deep. */
#include "formula/expression.h"

#include "base/numbers.h"
#include "poly/univariate.h"

/* Longer integers are written as products of powers, if small primes make that shorter. */
enum { LONG_INTEGER_BITS = 100, TRIAL_PRIMES = 1000 };

static const qe_expr *made(qe_job *job, qe_expression_kind kind, const qe_mpoly *poly,
                           const qe_var *var, const qe_exprs *operands, uint64_t number)
{
    operands = operands != NULL ? operands : qe_exprs_new(job);
    qe_expr *e = QE_RECORD(job, qe_expr, 3);
    *e = (qe_expr){qe_retain(poly), qe_retain(var), qe_retain(operands), kind, number};
    return e;
}

static const qe_expr *joined(qe_job *job, qe_expression_kind kind, const qe_exprs *operands)
{
    return operands->length == 1 ? operands->items[0] : made(job, kind, NULL, NULL, operands, 0);
}

const qe_expr *qe_expr_collected(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    return made(job, QE_EXPRESSION_POLY, p, var, NULL, 0);
}

const qe_expr *qe_expr_poly(qe_job *job, const qe_mpoly *p)
{
    return qe_expr_collected(job, p, NULL);
}

const qe_expr *qe_expr_radical(qe_job *job, const qe_expr *radicand, uint64_t index)
{
    return index == 1
               ? radicand
               : made(job, QE_EXPRESSION_RADICAL, NULL, NULL, qe_exprs_of(job, radicand), index);
}

const qe_expr *qe_expr_root(qe_job *job, const qe_mpoly *p, const qe_var *var, uint64_t number)
{
    return made(job, QE_EXPRESSION_ROOT, p, var, NULL, number);
}

const qe_expr *qe_expr_plus(qe_job *job, const qe_mpoly *p, const qe_expr *e)
{
    return qe_mpoly_is_zero(p)
               ? e
               : joined(job, QE_EXPRESSION_SUM, qe_exprs_pair(job, qe_expr_poly(job, p), e));
}

const qe_expr *qe_expr_times(qe_job *job, const qe_mpoly *c, const qe_expr *e)
{
    return qe_mpoly_is_one(c)
               ? e
               : joined(job, QE_EXPRESSION_PRODUCT, qe_exprs_pair(job, qe_expr_poly(job, c), e));
}

/* ---- Factors ---- */

static bool is_rational(const qe_field *field)
{
    return field->base == NULL && !qe_field_is_modular(field);
}

static const qe_expr *power(qe_job *job, const qe_mpoly *base, uint64_t exponent)
{
    const qe_expr *e = qe_expr_poly(job, base);
    return exponent == 1
               ? e
               : made(job, QE_EXPRESSION_POWER, NULL, NULL, qe_exprs_of(job, e), exponent);
}

/* Moves on to the next prime, divides `n` by it as often as it can, and returns how often. */
static uint64_t remove_prime(qe_job *job, fmpz_t n, fmpz_t prime)
{
    qe_spend(job, 100 + 10 * fmpz_size(n));
    fmpz_set_ui(prime, n_nextprime(fmpz_get_ui(prime), 1));
    return (uint64_t)fmpz_remove(n, n, prime);
}

static const qe_expr *integer_factored(qe_job *job, const qe_mpoly *p)
{
    fmpz *rest = qe_integer_new(job), *prime = qe_integer_new(job);
    fmpz_set(rest, p->numerator->coeffs);
    qe_exprs *powers = qe_exprs_new(job);
    for (size_t i = 0; i < TRIAL_PRIMES; i++) {
        uint64_t exponent = remove_prime(job, rest, prime);
        if (exponent > 0)
            qe_exprs_push(job, powers,
                          power(job, qe_mpoly_integer(job, p->field, prime), exponent));
    }
    if (fmpz_bits(rest) + 30 * powers->length >= fmpz_bits(p->numerator->coeffs))
        return qe_expr_poly(job, p);
    if (!fmpz_is_one(rest))
        qe_exprs_insert(job, powers, 0, qe_expr_poly(job, qe_mpoly_integer(job, p->field, rest)));
    return joined(job, QE_EXPRESSION_PRODUCT, powers);
}

const qe_expr *qe_expr_factored(qe_job *job, const qe_mpoly *p)
{
    if (!is_rational(p->field) || qe_mpoly_is_zero(p))
        return qe_expr_poly(job, p);
    if (qe_mpoly_is_constant(p) && fmpz_is_one(p->denominator) && p->bits > LONG_INTEGER_BITS)
        return integer_factored(job, p);
    qe_exprs *powers = qe_exprs_new(job);
    const qe_mpoly *monomial = p;
    size_t terms = 0;
    if (qe_mpoly_length(p) > 1)
        QE_EACH (const qe_mpoly, factor, qe_mpoly_factors(job, p)) {
            uint64_t exponent = 0;
            for (; qe_mpoly_length(factor) > 1 && qe_mpoly_divides(job, factor, monomial);
                 exponent++)
                monomial = qe_mpoly_quotient(job, monomial, factor);
            if (exponent > 0)
                qe_exprs_push(job, powers, power(job, factor, exponent));
            terms += exponent > 0 ? qe_mpoly_length(factor) : 0;
        }
    if (powers->length == 0 || terms + qe_mpoly_is_constant(monomial) > qe_mpoly_length(p))
        return qe_expr_poly(job, p);
    if (!qe_mpoly_is_one(monomial))
        qe_exprs_insert(job, powers, 0, qe_expr_poly(job, monomial));
    return joined(job, QE_EXPRESSION_PRODUCT, powers);
}

/* ---- Roots ---- */

static const qe_expr *over(qe_job *job, const qe_expr *top, const qe_mpoly *bottom)
{
    return qe_mpoly_is_one(bottom) ? top
                                   : joined(job, QE_EXPRESSION_QUOTIENT,
                                            qe_exprs_pair(job, top, qe_expr_factored(job, bottom)));
}

const qe_expr *qe_expr_mean(qe_job *job, const qe_expr *a, const qe_expr *b, const qe_field *field)
{
    return over(job, joined(job, QE_EXPRESSION_SUM, qe_exprs_pair(job, a, b)),
                qe_mpoly_int(job, field, 2));
}

const qe_expr *qe_linear_root(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    p = qe_primitive_in(job, p, var);
    const qe_mpoly *top = qe_mpoly_neg(job, qe_mpoly_reductum(job, p, var)),
                   *bottom = qe_mpoly_leading(job, p, var);
    bool is_small_number = qe_mpoly_is_constant(top) && p->bits <= LONG_INTEGER_BITS;
    if (qe_mpoly_is_constant(bottom) && (is_small_number || !is_rational(p->field)))
        return qe_expr_poly(job, qe_mpoly_mul(job, top, qe_mpoly_inverse(job, bottom)));
    if (is_rational(p->field) && qe_mpoly_leading_sign(bottom) < 0)
        return over(job, qe_expr_factored(job, qe_mpoly_neg(job, top)), qe_mpoly_neg(job, bottom));
    return over(job, qe_expr_factored(job, top), bottom);
}

/* An integer whose square divides `p`: the greatest, as far as small primes tell. */
static const qe_mpoly *square_part(qe_job *job, const qe_mpoly *p)
{
    fmpz *rest = qe_integers_new(job, 4)->at, *prime = rest + 1, *root = rest + 2,
         *factor = rest + 3;
    _fmpz_vec_content(rest, p->numerator->coeffs, p->numerator->length);
    fmpz_one(root);
    for (size_t i = 0; i < TRIAL_PRIMES && !fmpz_is_square(rest); i++) {
        uint64_t exponent = remove_prime(job, rest, prime);
        fmpz_pow_ui(factor, prime, exponent / 2);
        fmpz_mul(root, root, factor);
    }
    if (fmpz_is_square(rest)) {
        fmpz_sqrt(factor, rest);
        fmpz_mul(root, root, factor);
    }
    return qe_mpoly_integer(job, p->field, root);
}

const qe_expr *qe_quadratic_root(qe_job *job, const qe_mpoly *p, const qe_var *var, int slope)
{
    slope *= qe_mpoly_leading_sign(p);
    p = qe_mpoly_normalised(job, p);
    const qe_mpoly *derivative = qe_mpoly_derivative(job, p, var, 1);
    const qe_mpoly *b = qe_mpoly_coefficient(job, p, var, 1),
                   *two_a = qe_mpoly_leading(job, derivative, var),
                   *two_c = qe_mpoly_mul(job, qe_mpoly_int(job, p->field, 2),
                                         qe_mpoly_coefficient(job, p, var, 0)),
                   *discriminant =
                       qe_mpoly_sub(job, qe_mpoly_mul(job, b, b), qe_mpoly_mul(job, two_a, two_c));
    if (slope == 0 || qe_mpoly_is_zero(discriminant))
        return qe_linear_root(job, derivative, var);
    const qe_mpoly *outside = square_part(job, discriminant);
    fmpz *common = qe_integer_new(job);
    _fmpz_vec_content(common, derivative->numerator->coeffs, derivative->numerator->length);
    fmpz_gcd(common, common, outside->numerator->coeffs);
    fmpz_mul_si(common, common, qe_mpoly_leading_sign(two_a));
    const qe_mpoly *scale = qe_mpoly_inverse(job, qe_mpoly_integer(job, p->field, common));
    const qe_expr *surd = qe_expr_radical(
        job,
        qe_expr_factored(job,
                         qe_mpoly_quotient(job, discriminant, qe_mpoly_mul(job, outside, outside))),
        2);
    surd = qe_expr_times(
        job, qe_mpoly_mul(job, slope < 0 ? qe_mpoly_neg(job, outside) : outside, scale), surd);
    return over(job, qe_expr_plus(job, qe_mpoly_mul(job, qe_mpoly_neg(job, b), scale), surd),
                qe_mpoly_mul(job, two_a, scale));
}

/* ---- Looking ---- */

bool qe_expr_equal(const qe_expr *a, const qe_expr *b)
{
    bool equal = a->kind == b->kind && a->number == b->number && qe_mpoly_equal(a->poly, b->poly) &&
                 a->operands->length == b->operands->length &&
                 (a->kind != QE_EXPRESSION_ROOT || qe_var_equal(a->var, b->var));
    for (size_t i = 0; equal && i < a->operands->length; i++)
        equal = qe_expr_equal(a->operands->items[i], b->operands->items[i]);
    return equal;
}

const qe_vars *qe_expr_vars(qe_job *job, const qe_expr *e)
{
    if (e->kind == QE_EXPRESSION_ROOT)
        return qe_vars_outside(job, e->poly->vars, qe_vars_of(job, e->var));
    const qe_vars *vars = e->poly != NULL ? e->poly->vars : qe_vars_new(job);
    QE_EACH (const qe_expr, operand, e->operands)
        vars = qe_vars_union(job, vars, qe_expr_vars(job, operand));
    return vars;
}

void qe_add_root_variables(qe_job *job, qe_vars *vars, const qe_expr *e)
{
    if (e->kind == QE_EXPRESSION_ROOT)
        qe_vars_push(job, vars, e->var);
    QE_EACH (const qe_expr, operand, e->operands)
        qe_add_root_variables(job, vars, operand);
}

bool qe_expr_has(const qe_expr *e, qe_expression_kind kind)
{
    bool found = e->kind == kind;
    QE_EACH (const qe_expr, operand, e->operands)
        found = found || qe_expr_has(operand, kind);
    return found;
}
