/* Ring operations. FLINT can neither be interrupted nor survive a failed allocation, so a result's
 * size is bounded before it is computed, and a long product is cut into short ones. */
#include <math.h>

#include "base/stack.h"
#include "poly/mpoly.h"
#include "poly/terms.h"
#include "poly/tower/tower.h"

static const double LARGEST_POLY_BYTES = 0x1p32, LARGEST_COEFFICIENT_BITS = 0x1p26;
static const double LONGEST_FLINT_CALL = 0x1p25; /* in units of work */

/* In more than a few variables FLINT multiplies with a heap, which is several times slower. */
enum { FEW_VARIABLES = 3, SPARSE_COST = 4 };

/* An operation that has to move to a larger stack: see base/stack.h. */
typedef struct {
    const qe_mpoly *(*binary)(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);
    const qe_mpoly *(*unary)(qe_job *job, const qe_mpoly *a);
    const qe_mpoly *a, *b;
} operation;

static const void *operate(qe_job *job, const void *argument)
{
    const operation *o = argument;
    return o->binary != NULL ? o->binary(job, o->a, o->b) : o->unary(job, o->a);
}

double qe_monomial_count(double degree, size_t variables)
{
    double count = 1;
    for (size_t i = 1; i <= variables && count < LARGEST_POLY_BYTES; i++)
        count *= (degree + (double)i) / (double)i;
    return count;
}

/* The degree with generators counted too. */
static double full_degree(const qe_mpoly *p)
{
    return (double)FLINT_MAX(0, fmpz_mpoly_total_degree_si(p->numerator, p->ring));
}

static const qe_mpoly *product_of_divisors(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    if (a->divisor == NULL || b->divisor == NULL)
        return a->divisor != NULL ? a->divisor : b->divisor;
    return qe_mpoly_mul(job, a->divisor, b->divisor);
}

/* The numerator of `p` times the divisor of `other`, with a slot for each of `vars`. */
static const fmpz_mpoly_struct *cross_multiplied(qe_job *job, const qe_mpoly *p,
                                                 const qe_mpoly *other, const qe_vars *vars)
{
    if (other->divisor == NULL)
        return qe_mpoly_widened(job, p, vars);
    qe_mpoly *product = qe_mpoly_draft(job, p->field, vars);
    qe_draft_add_product(
        job, product, 1, qe_mpoly_widened(job, p, vars),
        qe_mpoly_widened(job, qe_mpoly_raised(job, p->field, other->divisor), vars));
    return product->numerator;
}

static void require_size(qe_job *job, double terms, double bits, size_t variables)
{
    double bytes = terms * (16 + (double)variables + bits / 8);
    if (bits > LARGEST_COEFFICIENT_BITS)
        qe_fail(job, QE_ERROR_LIMIT, "a number would have more than 2^26 bits");
    if (bytes > LARGEST_POLY_BYTES)
        qe_fail(job, QE_ERROR_LIMIT, "a polynomial could take more than 4 GiB when expanded");
    qe_require_room(job, bytes);
}

const qe_mpoly *qe_mpoly_neg(qe_job *job, const qe_mpoly *a)
{
    qe_mpoly *result = qe_mpoly_draft_under(job, a->vars, a);
    fmpz_mpoly_neg(result->numerator, a->numerator, a->ring);
    return qe_mpoly_finish(job, result);
}

/* Adds the terms of `p` to an unsorted draft whose denominator is a multiple of its own. */
static void push_terms(qe_job *job, qe_mpoly *draft, const qe_mpoly *p)
{
    QE_ASSERT(p->field == draft->field);
    qe_scope scope = qe_scope_open(job);
    const fmpz_mpoly_struct *terms = qe_mpoly_widened(job, p, draft->vars);
    fmpz *scale = qe_integers_new(job, 2)->at, *coefficient = scale + 1;
    ulong *exponents = qe_exponents_new(job, draft->field, draft->vars);
    fmpz_divexact(scale, draft->denominator, p->denominator);
    for (slong i = 0; i < terms->length; i++) {
        fmpz_mul(coefficient, terms->coeffs + i, scale);
        fmpz_mpoly_get_term_exp_ui(exponents, terms, i, draft->ring);
        qe_mpoly_push(job, draft, coefficient, exponents);
    }
    qe_scope_close(job, scope);
}

static const void *sum_task(qe_job *job, const void *polys)
{
    const qe_mpolys *summands = polys;
    return qe_mpoly_sum(job, summands->items[0]->field, summands);
}

/* A bound on the bits of the numerators over a common denominator. */
static size_t common_bits(const qe_mpolys *polys)
{
    size_t denominators = 0, largest = 0;
    QE_EACH (const qe_mpoly, p, polys) {
        denominators += fmpz_bits(p->denominator) - 1;
        largest = FLINT_MAX(largest, p->bits);
    }
    return denominators + largest;
}

const qe_mpoly *qe_mpoly_sum(qe_job *job, const qe_field *field, const qe_mpolys *polys)
{
    if (polys->length == 1)
        return qe_hold(job, polys->items[0]);
    if (qe_needs_large_stack(job, common_bits(polys)))
        return qe_on_large_stack(job, sum_task, polys);
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0, half = polys->length / 2; i < polys->length; i++)
        if (polys->items[i]->divisor != NULL)
            return qe_scope_keep(
                job, scope,
                qe_mpoly_add(
                    job, qe_mpoly_sum(job, field, qe_mpolys_slice(job, polys, 0, half)),
                    qe_mpoly_sum(job, field, qe_mpolys_slice(job, polys, half, polys->length))));
    qe_mpoly *sum = qe_mpoly_draft(job, field, qe_mpolys_vars(job, polys));
    double terms = 0;
    QE_EACH (const qe_mpoly, p, polys) {
        qe_spend(job, 20 * (size_t)fmpz_size(sum->denominator));
        fmpz_lcm(sum->denominator, sum->denominator, p->denominator);
        terms += (double)qe_mpoly_length(p);
    }
    require_size(job, terms, (double)fmpz_bits(sum->denominator), sum->vars->length);
    QE_EACH (const qe_mpoly, p, polys)
        push_terms(job, sum, p);
    qe_mpoly_sort(job, sum);
    return qe_scope_keep(job, scope, qe_mpoly_finish(job, sum));
}

static const qe_mpoly *add_multiple(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, slong sign)
{
    QE_ASSERT(a->field == b->field);
    if (qe_needs_large_stack(job, a->bits + b->bits))
        return qe_on_large_stack(job, operate,
                                 &(operation){sign > 0 ? qe_mpoly_add : qe_mpoly_sub, NULL, a, b});
    qe_scope scope = qe_scope_open(job);
    qe_mpoly *sum = qe_mpoly_draft(job, a->field, qe_vars_union(job, a->vars, b->vars));
    fmpz *b_scale = qe_integer_new(job);
    fmpz_mul_si(b_scale, a->denominator, sign);
    fmpz_mpoly_scalar_fmma(sum->numerator, cross_multiplied(job, a, b, sum->vars), b->denominator,
                           cross_multiplied(job, b, a, sum->vars), b_scale, sum->ring);
    sum->divisor = qe_retain(product_of_divisors(job, a, b));
    fmpz_mul(sum->denominator, a->denominator, b->denominator);
    return qe_scope_keep(job, scope, qe_mpoly_finish(job, sum));
}

const qe_mpoly *qe_mpoly_add(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    return add_multiple(job, a, b, 1);
}

const qe_mpoly *qe_mpoly_sub(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    return add_multiple(job, a, b, -1);
}

/* Sets the draft's numerator to a * b, where a pair of terms costs `pair_work`. */
static void multiply(qe_job *job, qe_mpoly *draft, const fmpz_mpoly_struct *a,
                     const fmpz_mpoly_struct *b, double pair_work)
{
    double work = (double)a->length * (double)b->length * pair_work;
    double longest = LONGEST_FLINT_CALL / (draft->vars->length > FEW_VARIABLES ? SPARSE_COST : 1);
    if (a->length < b->length) {
        multiply(job, draft, b, a, pair_work);
    } else if (work <= longest || a->length == 1) {
        qe_spend(job, (uint64_t)work);
        fmpz_mpoly_mul(draft->numerator, a, b, draft->ring);
    } else {
        qe_scope scope = qe_scope_open(job);
        fmpz_mpoly_struct high = *a, low = *a; /* views of the two halves of a */
        high.length = a->length / 2;
        low.length -= high.length;
        low.coeffs += high.length;
        low.exps += high.length * mpoly_words_per_exp(a->bits, draft->ring->minfo);
        qe_mpoly *rest = qe_mpoly_draft(job, draft->field, draft->vars);
        multiply(job, draft, &high, b, pair_work);
        multiply(job, rest, &low, b, pair_work);
        qe_spend(job, 10 * (qe_mpoly_length(draft) + qe_mpoly_length(rest)));
        fmpz_mpoly_add(draft->numerator, draft->numerator, rest->numerator, draft->ring);
        qe_scope_close(job, scope);
    }
}

void qe_draft_add_product(qe_job *job, qe_mpoly *draft, int sign, const fmpz_mpoly_struct *a,
                          const fmpz_mpoly_struct *b)
{
    if (a->length == 0 || b->length == 0)
        return;
    qe_scope scope = qe_scope_open(job);
    qe_mpoly *product = qe_mpoly_draft(job, draft->field, draft->vars);
    multiply(job, product, a, b, 4 + (double)(fmpz_bits(a->coeffs) + fmpz_bits(b->coeffs)) / 8);
    size_t length = qe_mpoly_length(draft);
    (sign > 0 ? fmpz_mpoly_add : fmpz_mpoly_sub)(draft->numerator, draft->numerator,
                                                 product->numerator, draft->ring);
    qe_spend(job, 100 + 5 * qe_mpoly_length(draft));
    if (qe_mpoly_length(draft) > length)
        qe_charge(job, draft, (qe_mpoly_length(draft) - length) * (16 + draft->vars->length));
    qe_mpoly_reduce_coefficients(draft);
    qe_scope_close(job, scope);
}

const qe_mpoly *qe_mpoly_mul(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    QE_ASSERT(a->field == b->field);
    /* FLINT may pack all the coefficients into one integer. */
    if (qe_needs_large_stack(job, (a->bits + b->bits) *
                                      FLINT_MIN(qe_mpoly_length(a), qe_mpoly_length(b))))
        return qe_on_large_stack(job, operate, &(operation){qe_mpoly_mul, NULL, a, b});
    qe_scope scope = qe_scope_open(job);
    const qe_vars *vars = qe_vars_union(job, a->vars, b->vars);
    double pairs = (double)qe_mpoly_length(a) * (double)qe_mpoly_length(b);
    double dense = qe_monomial_count(full_degree(a) + full_degree(b),
                                     vars->length + a->field->generators->length);
    double bits = (double)(a->bits + b->bits);
    require_size(job, fmin(pairs, dense), bits, vars->length);

    qe_mpoly *product = qe_mpoly_draft(job, a->field, vars);
    multiply(job, product, qe_mpoly_widened(job, a, vars), qe_mpoly_widened(job, b, vars),
             4 + bits / 8);
    fmpz_mul(product->denominator, a->denominator, b->denominator);
    product->divisor = qe_retain(product_of_divisors(job, a, b));
    return qe_scope_keep(job, scope, qe_mpoly_finish(job, product));
}

const qe_mpoly *qe_mpoly_product(qe_job *job, const qe_field *field, const qe_mpolys *polys)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *product = NULL;
    QE_EACH (const qe_mpoly, p, polys)
        product = qe_scope_keep(job, scope, product != NULL ? qe_mpoly_mul(job, product, p) : p);
    return product != NULL ? product : qe_mpoly_int(job, field, 1);
}

const qe_mpoly *qe_mpoly_dot(qe_job *job, const qe_field *field, const qe_mpolys *a,
                             const qe_mpolys *b)
{
    QE_ASSERT(a->length <= b->length);
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *products = qe_mpolys_new(job);
    for (size_t i = 0; i < a->length; i++)
        qe_mpolys_push(job, products, qe_mpoly_mul(job, a->items[i], b->items[i]));
    return qe_scope_keep(job, scope, qe_mpoly_sum(job, field, products));
}

/* Refuses at once a power that is too large, which would otherwise fail only after long work. In
 * characteristic p a power may be far sparser than this bound, so there only the products on the
 * way are checked. */
static void require_power_size(qe_job *job, const qe_mpoly *a, uint64_t exponent)
{
    double n = (double)exponent;
    double degree = qe_field_has_transcendentals(a->field) ? full_degree(a) : (double)a->degree;
    if (degree * n > QE_MAX_DEGREE)
        qe_fail(job, QE_ERROR_LIMIT, "a polynomial's degree is more than 2^30");
    if (qe_field_is_modular(a->field) || qe_mpoly_is_zero(a))
        return;
    double terms =
        fmin(qe_monomial_count(n, qe_mpoly_length(a) - 1),
             qe_monomial_count(n * degree, a->vars->length + a->field->generators->length -
                                               a->field->moduli->length));
    double bits = (double)a->bits - 1 + log2((double)qe_mpoly_length(a));
    require_size(job, terms, n * bits, a->vars->length);
}

const qe_mpoly *qe_mpoly_pow(qe_job *job, const qe_mpoly *a, uint64_t exponent)
{
    if (exponent == 0)
        return qe_mpoly_int(job, a->field, 1);
    require_power_size(job, a, exponent);
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *power = a;
    for (int bit = (int)FLINT_BIT_COUNT(exponent) - 2; bit >= 0; bit--) {
        power = qe_mpoly_mul(job, power, power);
        if (exponent >> bit & 1)
            power = qe_mpoly_mul(job, power, a);
        power = qe_scope_keep(job, scope, power);
    }
    return qe_scope_keep(job, scope, power);
}

const qe_mpoly *qe_mpoly_inverse(qe_job *job, const qe_mpoly *constant)
{
    QE_ASSERT(qe_mpoly_is_constant(constant) && !qe_mpoly_is_zero(constant));
    if (qe_needs_large_stack(job, constant->bits * qe_mpoly_length(constant) +
                                      fmpz_bits(constant->field->characteristic)))
        return qe_on_large_stack(job, operate,
                                 &(operation){NULL, qe_mpoly_inverse, constant, NULL});
    if (constant->divisor != NULL || !fmpz_mpoly_is_fmpz(constant->numerator, constant->ring))
        return qe_tower_inverse(job, constant);
    qe_mpoly *inverse = qe_mpoly_draft(job, constant->field, constant->vars);
    fmpz_mpoly_set_fmpz(inverse->numerator, constant->denominator, inverse->ring);
    if (qe_field_is_modular(constant->field))
        fmpz_invmod(inverse->numerator->coeffs, constant->numerator->coeffs,
                    constant->field->characteristic);
    else
        fmpz_set(inverse->denominator, constant->numerator->coeffs);
    return qe_mpoly_finish(job, inverse);
}

static const qe_mpoly *primitive_part(qe_job *job, const qe_mpoly *p)
{
    if (qe_needs_large_stack(job, p->bits))
        return qe_on_large_stack(job, operate, &(operation){NULL, primitive_part, p, NULL});
    fmpz *content = qe_integer_new(job);
    _fmpz_vec_content(content, p->numerator->coeffs, p->numerator->length);
    if (p->field->base == NULL && fmpz_sgn(p->numerator->coeffs) < 0)
        fmpz_neg(content, content);
    if (fmpz_is_one(content) && fmpz_is_one(p->denominator) && p->divisor == NULL)
        return p;
    qe_mpoly *part = qe_mpoly_draft(job, p->field, p->vars);
    fmpz_mpoly_scalar_divexact_fmpz(part->numerator, p->numerator, content, p->ring);
    return qe_mpoly_finish(job, part);
}

const qe_mpoly *qe_mpoly_monic(qe_job *job, const qe_mpoly *p)
{
    QE_ASSERT(!qe_mpoly_is_zero(p));
    const qe_mpoly *lead = NULL;
    if (p->field->base != NULL) {
        lead = qe_mpoly_coefficients(job, p, p->vars)->items[0];
    } else if (!fmpz_equal(p->numerator->coeffs, p->denominator)) {
        qe_mpoly *draft = qe_mpoly_draft_under(job, qe_vars_new(job), p);
        fmpz_mpoly_set_fmpz(draft->numerator, p->numerator->coeffs, draft->ring);
        lead = qe_mpoly_finish(job, draft);
    }
    return lead == NULL || qe_mpoly_is_one(lead)
               ? p
               : qe_mpoly_mul(job, p, qe_mpoly_inverse(job, lead));
}

const qe_mpoly *qe_mpoly_normalised(qe_job *job, const qe_mpoly *p)
{
    if (qe_mpoly_is_zero(p))
        return qe_hold(job, p);
    qe_scope scope = qe_scope_open(job);
    if (qe_field_is_modular(p->field) || p->field->base != NULL)
        p = qe_mpoly_monic(job, p);
    if (!qe_field_is_modular(p->field))
        p = primitive_part(job, p);
    else if (p->divisor != NULL)
        p = qe_mpoly_mul(job, p, qe_mpoly_raised(job, p->field, p->divisor));
    return qe_scope_keep(job, scope, p);
}

const qe_mpoly *qe_mpoly_modulo(qe_job *job, const qe_mpoly *p, const qe_field *residues)
{
    const qe_mpoly *whole = qe_mpoly_normalised(job, p);
    qe_mpoly *image = qe_mpoly_draft(job, residues, whole->vars);
    fmpz_mpoly_set(image->numerator, whole->numerator, image->ring);
    return qe_mpoly_finish(job, image);
}
