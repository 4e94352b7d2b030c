/* Conversions to and from GMP's, MPFR's and FLINT's types. */
#include <string.h>

#include "algebraic/approximate.h"
#include "api/handles.h"

enum { LARGEST_BINARY_EXPONENT = 1 << 26 };

static const qe_mpoly *fraction(qe_job *job, const fmpz_t numerator, const fmpz_t denominator)
{
    return qe_checked_quotient(job, qe_mpoly_integer(job, job->field, numerator),
                               qe_mpoly_integer(job, job->field, denominator));
}

qe_status qe_element_from_mpz(qe_element **element, qe_context *context, mpz_srcptr value)
{
    QE_BEGIN_FOR(element, job, context);
    qe_check_pointer(job, value);
    fmpz *integer = qe_integer_new(job);
    fmpz_set_mpz(integer, value);
    *element = qe_element_handle(job, qe_mpoly_integer(job, job->field, integer));
    return qe_job_end(job);
}

qe_status qe_element_from_mpq(qe_element **element, qe_context *context, mpq_srcptr value)
{
    QE_BEGIN_FOR(element, job, context);
    qe_check_pointer(job, value);
    fmpz *parts = qe_integers_new(job, 2)->at;
    fmpz_set_mpz(parts, mpq_numref(value));
    fmpz_set_mpz(parts + 1, mpq_denref(value));
    *element = qe_element_handle(job, fraction(job, parts, parts + 1));
    return qe_job_end(job);
}

qe_status qe_element_to_mpz(mpz_ptr value, const qe_element *element)
{
    QE_BEGIN(job, QE_CONTEXT_OF(element));
    qe_check_pointer(job, value);
    fmpz_get_mpz(value, qe_checked_integer(job, element->value));
    return qe_job_end(job);
}

qe_status qe_element_to_mpq(mpq_ptr value, const qe_element *element)
{
    QE_BEGIN(job, QE_CONTEXT_OF(element));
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
    QE_BEGIN_FOR(element, job, context);
    check_real(job, value);
    if (!mpfr_number_p(value))
        qe_refuse(job, "the number is not finite");
    if (!mpfr_zero_p(value) && labs(mpfr_get_exp(value)) > LARGEST_BINARY_EXPONENT)
        qe_fail(job, QE_ERROR_LIMIT, "a number would have more than 2^26 bits");
    fmpz *parts = qe_integers_new(job, 2)->at;
    mpq_t exact;
    mpq_init(exact);
    mpfr_get_q(exact, value);
    fmpz_set_mpz(parts, mpq_numref(exact));
    fmpz_set_mpz(parts + 1, mpq_denref(exact));
    mpq_clear(exact);
    *element = qe_element_handle(job, fraction(job, parts, parts + 1));
    return qe_job_end(job);
}

qe_status qe_element_to_mpfr(mpfr_ptr value, const qe_element *element, mpfr_rnd_t rounding)
{
    QE_BEGIN(job, QE_CONTEXT_OF(element));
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

/* FLINT's polynomials all keep their exponents alike, so a view of any can be read as one over the
 * integers. */
static const qe_mpoly *imported(qe_job *job, const fmpz_mpoly_struct *view,
                                const char *const *names, const mpoly_ctx_struct *ring)
{
    const qe_vars *vars = ring_vars(job, names, ring);
    ulong *exponents = qe_exponents_new(job, job->field, vars);
    qe_mpolys *terms = qe_mpolys_new(job);
    qe_scope scope = qe_scope_open(job);
    for (slong i = 0; i < view->length; i++) {
        if (!mpoly_term_exp_fits_ui(view->exps, view->bits, i, ring))
            qe_fail(job, QE_ERROR_LIMIT, "a polynomial's degree is more than 2^30");
        mpoly_get_monomial_ui(exponents, view->exps + i * mpoly_words_per_exp(view->bits, ring),
                              view->bits, ring);
        qe_mpolys_push(job, terms,
                       qe_mpoly_mul(job, qe_mpoly_integer(job, job->field, view->coeffs + i),
                                    qe_mpoly_monomial(job, job->field, vars, exponents)));
        qe_scope_close(job, scope);
    }
    return qe_mpoly_sum(job, job->field, terms);
}

/* The exponents of all the terms in a caller's ring. Nothing can fail once they are known. */
static const ulong *exported_exponents(qe_job *job, const qe_mpoly *p, const char *const *names,
                                       const mpoly_ctx_struct *ring)
{
    const qe_ordering *order = qe_ordering_graded(job, ring_vars(job, names, ring));
    size_t width = (size_t)ring->nvars;
    ulong *table = qe_new_array(job, qe_mpoly_length(p), width * sizeof(ulong));
    ulong *own = qe_exponents_new(job, job->field, p->vars);
    const qe_vars *vars = qe_vars_join(job, p->vars, job->field->generators);
    if (p->divisor != NULL)
        qe_refuse(job, "a coefficient has a generator in its denominator");
    for (size_t term = 0; term < qe_mpoly_length(p); term++) {
        qe_spend(job, 20 * width);
        fmpz_mpoly_get_term_exp_ui(own, p->numerator, (slong)term, p->ring);
        for (size_t i = 0; i < vars->length; i++) {
            if (own[i] == 0)
                continue;
            const qe_var *var = vars->items[i];
            size_t position = qe_ordering_position(order, var);
            if (position == QE_NOT_FOUND)
                qe_refuse(job, "'%s' is not among the names", var->name);
            table[term * width + position] = own[i];
        }
    }
    return table;
}

static void export_numerator(qe_job *job, fmpz_mpoly_t value, const qe_mpoly *p,
                             const char *const *names, const fmpz_mpoly_ctx_t ring)
{
    const ulong *exponents = exported_exponents(job, p, names, ring->minfo);
    fmpz_mpoly_zero(value, ring);
    for (slong i = 0; i < p->numerator->length; i++)
        fmpz_mpoly_push_term_fmpz_ui(value, p->numerator->coeffs + i,
                                     exponents + i * ring->minfo->nvars, ring);
    fmpz_mpoly_sort_terms(value, ring);
}

static void check_flint(qe_job *job, const void *value, const void *ring)
{
    qe_check_pointer(job, value);
    qe_check_pointer(job, ring);
}

qe_status qe_poly_from_fmpz_mpoly(qe_poly **poly, qe_context *context, const fmpz_mpoly_t value,
                                  const char *const *names, const fmpz_mpoly_ctx_t ring)
{
    QE_BEGIN_FOR(poly, job, context);
    check_flint(job, value, ring);
    *poly = qe_poly_handle(job, imported(job, value, names, ring->minfo), NULL);
    return qe_job_end(job);
}

qe_status qe_poly_to_fmpz_mpoly(fmpz_mpoly_t value, const qe_poly *poly, const char *const *names,
                                const fmpz_mpoly_ctx_t ring)
{
    QE_BEGIN(job, QE_CONTEXT_OF(poly));
    check_flint(job, value, ring);
    if (!fmpz_is_one(poly->value->denominator))
        qe_refuse(job, "a coefficient is not an integer");
    export_numerator(job, value, poly->value, names, ring);
    return qe_job_end(job);
}

qe_status qe_poly_from_fmpq_mpoly(qe_poly **poly, qe_context *context, const fmpq_mpoly_t value,
                                  const char *const *names, const fmpq_mpoly_ctx_t ring)
{
    QE_BEGIN_FOR(poly, job, context);
    check_flint(job, value, ring);
    const qe_mpoly *content = fraction(job, &value->content->num, &value->content->den);
    const qe_mpoly *part = imported(job, value->zpoly, names, ring->zctx->minfo);
    *poly = qe_poly_handle(job, qe_mpoly_mul(job, content, part), NULL);
    return qe_job_end(job);
}

qe_status qe_poly_to_fmpq_mpoly(fmpq_mpoly_t value, const qe_poly *poly, const char *const *names,
                                const fmpq_mpoly_ctx_t ring)
{
    QE_BEGIN(job, QE_CONTEXT_OF(poly));
    check_flint(job, value, ring);
    export_numerator(job, value->zpoly, poly->value, names, ring->zctx);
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
    QE_BEGIN_FOR(poly, job, context);
    check_modulus(job, value, ring);
    fmpz_mpoly_struct view = {.exps = value->exps, .length = value->length, .bits = value->bits};
    view.coeffs = qe_integers_new(job, (size_t)value->length)->at;
    for (slong i = 0; i < value->length; i++)
        fmpz_set_ui(view.coeffs + i, value->coeffs[i]);
    *poly = qe_poly_handle(job, imported(job, &view, names, ring->minfo), NULL);
    return qe_job_end(job);
}

qe_status qe_poly_to_nmod_mpoly(nmod_mpoly_t value, const qe_poly *poly, const char *const *names,
                                const nmod_mpoly_ctx_t ring)
{
    QE_BEGIN(job, QE_CONTEXT_OF(poly));
    check_modulus(job, value, ring);
    const fmpz_mpoly_struct *terms = poly->value->numerator;
    const ulong *exponents = exported_exponents(job, poly->value, names, ring->minfo);
    nmod_mpoly_zero(value, ring);
    for (slong i = 0; i < terms->length; i++)
        nmod_mpoly_push_term_ui_ui(value, fmpz_get_ui(terms->coeffs + i),
                                   exponents + i * ring->minfo->nvars, ring);
    nmod_mpoly_sort_terms(value, ring);
    return qe_job_end(job);
}
