/* The calls that take or give GMP's, MPFR's and FLINT's types. */
#include <string.h>

#include "api/handles.h"
#include "poly/convert.h"

static const qe_mpoly *fraction(qe_job *job, const fmpz_t numerator, const fmpz_t denominator)
{
    return qe_checked_quotient(job, qe_mpoly_integer(job, job->field, numerator),
                               qe_mpoly_integer(job, job->field, denominator));
}

qe_status qe_element_from_mpz(qe_element **element, qe_context *context, mpz_srcptr value)
{
    QE_BEGIN_FOR(element, context);
    qe_check_pointer(job, value);
    fmpz *integer = qe_integer_new(job);
    fmpz_set_mpz(integer, value);
    QE_RETURN(element, qe_element_handle(job, qe_mpoly_integer(job, job->field, integer)));
}

qe_status qe_element_from_mpq(qe_element **element, qe_context *context, mpq_srcptr value)
{
    QE_BEGIN_FOR(element, context);
    qe_check_pointer(job, value);
    const fmpz *parts = qe_parts_of_mpq(job, value);
    QE_RETURN(element, qe_element_handle(job, fraction(job, parts, parts + 1)));
}

qe_status qe_element_to_mpz(mpz_ptr value, const qe_element *element)
{
    QE_BEGIN(element);
    qe_check_pointer(job, value);
    fmpz_get_mpz(value, qe_checked_integer(job, element->value));
    return qe_job_end(job);
}

qe_status qe_element_to_mpq(mpq_ptr value, const qe_element *element)
{
    QE_BEGIN(element);
    qe_check_pointer(job, value);
    fmpz_get_mpz(mpq_numref(value), qe_checked_numerator(job, element->value));
    fmpz_get_mpz(mpq_denref(value), element->value->denominator);
    return qe_job_end(job);
}

static void check_real(qe_job *job, mpfr_srcptr value)
{
    qe_check_pointer(job, value);
    if (qe_field_is_modular(job->field))
        qe_refuse(job, "the elements of %s are not real numbers", job->field->name->chars);
}

qe_status qe_element_from_mpfr(qe_element **element, qe_context *context, mpfr_srcptr value)
{
    QE_BEGIN_FOR(element, context);
    check_real(job, value);
    if (!mpfr_number_p(value))
        qe_refuse(job, "the number is not finite");
    const fmpz *parts = qe_parts_of_mpfr(job, value);
    QE_RETURN(element, qe_element_handle(job, fraction(job, parts, parts + 1)));
}

qe_status qe_element_to_mpfr(mpfr_ptr value, const qe_element *element, mpfr_rnd_t rounding)
{
    QE_BEGIN(element);
    check_real(job, value);
    qe_checked_numerator(job, element->value);
    qe_round_value(job, value, NULL, NULL, element->value, rounding);
    return qe_job_end(job);
}

/* The variables of a caller's ring, among which generators may stand. */
static const qe_vars *ring_vars(qe_job *job, const char *const *names, const mpoly_ctx_struct *ring)
{
    size_t count = (size_t)ring->nvars;
    qe_check_array(job, names, count);
    qe_vars *vars = qe_vars_new(job);
    for (size_t i = 0; i < count; i++) {
        qe_check_pointer(job, names[i]);
        const qe_var *var = qe_var_named(job, names[i], strlen(names[i]));
        qe_vars_push(job, vars,
                     qe_field_is_generator(job->field, var) ? var : qe_checked_var(job, names[i]));
    }
    if (qe_vars_set(job, vars)->length < count)
        qe_refuse(job, "a variable is named twice");
    return vars;
}

static const ulong *checked_exponents(qe_job *job, const qe_mpoly *p, const char *const *names,
                                      const mpoly_ctx_struct *ring)
{
    const qe_vars *vars = ring_vars(job, names, ring);
    if (p->divisor != NULL)
        qe_refuse(job, "a coefficient has a generator in its denominator");
    const qe_var *missing = NULL;
    const ulong *table = qe_exponent_table(job, p, vars, &missing);
    if (missing != NULL)
        qe_refuse(job, "'%s' is not among the names", missing->name);
    return table;
}

static void check_flint(qe_job *job, const void *value, const void *ring)
{
    qe_check_pointer(job, value);
    qe_check_pointer(job, ring);
}

qe_status qe_poly_from_fmpz_mpoly(qe_poly **poly, qe_context *context, const fmpz_mpoly_t value,
                                  const char *const *names, const fmpz_mpoly_ctx_t ring)
{
    QE_BEGIN_FOR(poly, context);
    check_flint(job, value, ring);
    const qe_vars *vars = ring_vars(job, names, ring->minfo);
    QE_RETURN(poly,
              qe_poly_handle(job, qe_import_fmpz_mpoly(job, job->field, value, vars, ring->minfo)));
}

qe_status qe_poly_to_fmpz_mpoly(fmpz_mpoly_t value, const qe_poly *poly, const char *const *names,
                                const fmpz_mpoly_ctx_t ring)
{
    QE_BEGIN(poly);
    check_flint(job, value, ring);
    if (!fmpz_is_one(poly->value->denominator))
        qe_refuse(job, "a coefficient is not an integer");
    const ulong *table = checked_exponents(job, poly->value, names, ring->minfo);
    qe_export_fmpz_mpoly(value, poly->value, table, ring);
    return qe_job_end(job);
}

qe_status qe_poly_from_fmpq_mpoly(qe_poly **poly, qe_context *context, const fmpq_mpoly_t value,
                                  const char *const *names, const fmpq_mpoly_ctx_t ring)
{
    QE_BEGIN_FOR(poly, context);
    check_flint(job, value, ring);
    const qe_mpoly *content = fraction(job, &value->content->num, &value->content->den);
    const qe_vars *vars = ring_vars(job, names, ring->zctx->minfo);
    const qe_mpoly *part =
        qe_import_fmpz_mpoly(job, job->field, value->zpoly, vars, ring->zctx->minfo);
    QE_RETURN(poly, qe_poly_handle(job, qe_mpoly_mul(job, content, part)));
}

qe_status qe_poly_to_fmpq_mpoly(fmpq_mpoly_t value, const qe_poly *poly, const char *const *names,
                                const fmpq_mpoly_ctx_t ring)
{
    QE_BEGIN(poly);
    check_flint(job, value, ring);
    const ulong *table = checked_exponents(job, poly->value, names, ring->zctx->minfo);
    qe_export_fmpz_mpoly(value->zpoly, poly->value, table, ring->zctx);
    fmpz_one(&value->content->num);
    fmpz_set(&value->content->den, poly->value->denominator);
    fmpq_mpoly_reduce(value, ring);
    return qe_job_end(job);
}

static void check_modulus(qe_job *job, const void *value, const nmod_mpoly_ctx_struct *ring)
{
    check_flint(job, value, ring);
    if (!fmpz_equal_ui(job->field->characteristic, ring->mod.n))
        qe_refuse(job, "the ring's modulus is not the characteristic of %s",
                  job->field->name->chars);
}

qe_status qe_poly_from_nmod_mpoly(qe_poly **poly, qe_context *context, const nmod_mpoly_t value,
                                  const char *const *names, const nmod_mpoly_ctx_t ring)
{
    QE_BEGIN_FOR(poly, context);
    check_modulus(job, value, ring);
    const qe_vars *vars = ring_vars(job, names, ring->minfo);
    QE_RETURN(poly,
              qe_poly_handle(job, qe_import_nmod_mpoly(job, job->field, value, vars, ring->minfo)));
}

qe_status qe_poly_to_nmod_mpoly(nmod_mpoly_t value, const qe_poly *poly, const char *const *names,
                                const nmod_mpoly_ctx_t ring)
{
    QE_BEGIN(poly);
    check_modulus(job, value, ring);
    const ulong *table = checked_exponents(job, poly->value, names, ring->minfo);
    qe_export_nmod_mpoly(value, poly->value, table, ring);
    return qe_job_end(job);
}
