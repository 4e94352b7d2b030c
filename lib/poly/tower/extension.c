/* Embedding a finite field in a larger one, and drawing random elements of any field. */
#include "poly/tower/extension.h"

#include <math.h>

#include "base/random.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"

static size_t generator_degree(const qe_field *field, size_t index)
{
    return qe_mpoly_degree_in(field->moduli->items[index], field->generators->items[index]);
}

size_t qe_field_degree(const qe_field *field)
{
    size_t degree = 1;
    for (size_t i = 0; i < field->moduli->length; i++)
        degree *= generator_degree(field, i);
    return degree;
}

double qe_field_bits(const qe_field *field)
{
    return (double)qe_field_degree(field) * fmpz_dlog(field->characteristic) / log(2);
}

/* Over the large field: a flat polynomial with the images for the generators from `first` on. */
static const qe_mpoly *with_images(qe_job *job, const qe_extension *e, const qe_mpoly *flat,
                                   size_t first)
{
    const qe_mpoly *p = qe_mpoly_raised(job, e->large, flat);
    for (size_t i = first; i < e->images->length; i++)
        p = qe_mpoly_substitute(job, p, e->small->generators->items[i], e->images->items[i]);
    return p;
}

qe_extension qe_larger_field(qe_job *job, const qe_field *small, double bits)
{
    QE_ASSERT(qe_field_is_finite(small));
    size_t count = small->generators->length, factor = (size_t)ceil(bits / qe_field_bits(small));
    if (factor <= 1 && count <= 1)
        return (qe_extension){small, small, qe_mpolys_new(job)};
    const qe_field *large =
        qe_field_of_degree(job, qe_prime_subfield(small),
                           FLINT_MAX(2, factor) * qe_field_degree(small), qe_var_fresh(job));
    qe_extension e = {small, large, qe_mpolys_filled(job, count, qe_mpoly_int(job, large, 0))};
    for (size_t i = count; i-- > 0;) {
        const qe_mpoly *modulus = with_images(job, &e, small->moduli->items[i], i + 1);
        const qe_mpoly *linear = qe_mpoly_irreducible_factors(job, modulus)->items[0];
        QE_ASSIGN(
            e.images->items[i],
            qe_mpoly_neg(job, qe_mpoly_coefficient(job, linear, small->generators->items[i], 0)));
    }
    return e;
}

qe_mpolys *qe_embedded(qe_job *job, const qe_extension *extension, const qe_mpolys *polys)
{
    if (extension->large == extension->small)
        return qe_mpolys_copy(job, polys);
    qe_mpolys *embedded = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_push(job, embedded, with_images(job, extension, qe_mpoly_flat(job, p), 0));
    return embedded;
}

static const fmpz *random_integer(qe_job *job, size_t bits)
{
    fmpz *value = qe_integer_new(job);
    for (size_t taken = 0; taken < bits; taken += 32) {
        fmpz_mul_2exp(value, value, 32);
        fmpz_add_ui(value, value, qe_random(job) >> 32);
    }
    fmpz_fdiv_r_2exp(value, value, bits);
    fmpz_add_ui(value, value, 1);
    return value;
}

/* A small prime field has too few integers, so these are the coefficients of a polynomial in a
 * transcendental. */
static const qe_mpoly *random_function(qe_job *job, const qe_field *field, size_t bits)
{
    size_t digit_bits = fmpz_bits(field->characteristic) - 1;
    const qe_mpoly *t = qe_mpoly_var(job, field, qe_vars_last(field->generators));
    const qe_mpoly *sum = qe_mpoly_int(job, field, 0);
    for (size_t taken = 0; taken < bits; taken += digit_bits)
        sum = qe_mpoly_add(job, qe_mpoly_mul(job, sum, t),
                           qe_mpoly_integer(job, field, random_integer(job, digit_bits)));
    return sum;
}

const qe_mpoly *qe_random_element(qe_job *job, const qe_field *field, size_t bits)
{
    if (qe_field_is_modular(field) && !qe_field_is_finite(field) &&
        bits >= fmpz_bits(field->characteristic))
        return random_function(job, field, bits);
    if (!qe_field_is_finite(field))
        return qe_mpoly_integer(job, field, random_integer(job, bits));
    qe_mpoly *element = qe_mpoly_draft(job, field, qe_vars_new(job));
    ulong *exponents = qe_exponents_new(job, field, element->vars);
    for (size_t n = 0; n < qe_field_degree(field); n++) {
        for (size_t i = 0, digits = n; i < field->moduli->length;
             digits /= generator_degree(field, i++))
            exponents[i] = digits % generator_degree(field, i);
        qe_mpoly_push(job, element, random_integer(job, fmpz_bits(field->characteristic) + 32),
                      exponents);
    }
    qe_mpoly_sort(job, element);
    return qe_mpoly_finish(job, element);
}
