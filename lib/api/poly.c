#include "api/handles.h"
#include "syntax/read.h"

typedef const qe_mpoly *operation(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);

qe_status qe_poly_constant(qe_poly **poly, const qe_element *value)
{
    QE_BEGIN_FOR(poly, job, QE_CONTEXT_OF(value));
    *poly = qe_poly_handle(job, value->value, NULL);
    return qe_job_end(job);
}

qe_status qe_poly_variable(qe_poly **poly, qe_context *context, const char *name)
{
    QE_BEGIN_FOR(poly, job, context);
    *poly = qe_poly_handle(job, qe_mpoly_var(job, job->field, qe_checked_var(job, name)), NULL);
    return qe_job_end(job);
}

qe_status qe_poly_from_terms(qe_poly **poly, qe_context *context, const char *const *names,
                             size_t name_count, const qe_element *const *coefficients,
                             const uint64_t *exponents, size_t term_count)
{
    QE_BEGIN_FOR(poly, job, context);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    qe_check_array(job, coefficients, term_count);
    qe_check_array(job, exponents, FLINT_MIN(term_count, name_count));
    qe_mpolys *terms = qe_mpolys_new(job);
    ulong *powers = qe_exponents_new(job, job->field, vars);
    for (size_t term = 0, scope = qe_scope_open(job); term < term_count; term++) {
        qe_check_handle(job, coefficients[term]);
        for (size_t i = 0; i < name_count; i++)
            powers[i] = exponents[term * name_count + i];
        const qe_mpoly *monomial = qe_mpoly_monomial(job, job->field, vars, powers);
        qe_mpolys_push(job, terms, qe_mpoly_mul(job, coefficients[term]->value, monomial));
        qe_scope_close(job, scope);
    }
    *poly = qe_poly_handle(job, qe_mpoly_sum(job, job->field, terms), NULL);
    return qe_job_end(job);
}

qe_status qe_poly_parse(qe_poly **poly, qe_context *context, const char *text)
{
    QE_BEGIN_FOR(poly, job, context);
    qe_check_pointer(job, text);
    *poly = qe_poly_handle(job, qe_read_poly(job, text), NULL);
    return qe_job_end(job);
}

qe_status qe_poly_print(char **text, const qe_poly *poly, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, job, QE_CONTEXT_OF(poly));
    qe_page page = qe_checked_page(job, syntax, poly->value->vars, QE_PROVED);
    page.writer->poly(job, &page, poly->terms);
    *text = qe_exported_page(&page);
    return qe_job_end(job);
}

void qe_poly_free(qe_poly *poly)
{
    qe_handle_free(poly);
}

static qe_poly *combine(qe_job *job, operation *apply, const qe_poly *a, const qe_poly *b)
{
    qe_check_handle(job, b);
    return qe_poly_handle(job, apply(job, a->value, b->value), NULL);
}

qe_status qe_poly_add(qe_poly **result, const qe_poly *a, const qe_poly *b)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(a));
    *result = combine(job, qe_mpoly_add, a, b);
    return qe_job_end(job);
}

qe_status qe_poly_sub(qe_poly **result, const qe_poly *a, const qe_poly *b)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(a));
    *result = combine(job, qe_mpoly_sub, a, b);
    return qe_job_end(job);
}

qe_status qe_poly_mul(qe_poly **result, const qe_poly *a, const qe_poly *b)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(a));
    *result = combine(job, qe_mpoly_mul, a, b);
    return qe_job_end(job);
}

qe_status qe_poly_neg(qe_poly **result, const qe_poly *a)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(a));
    *result = qe_poly_handle(job, qe_mpoly_neg(job, a->value), NULL);
    return qe_job_end(job);
}

qe_status qe_poly_pow(qe_poly **result, const qe_poly *a, uint64_t exponent)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(a));
    *result = qe_poly_handle(job, qe_mpoly_pow(job, a->value, exponent), NULL);
    return qe_job_end(job);
}

qe_status qe_poly_substitute(qe_poly **result, const qe_poly *poly, const char *name,
                             const qe_poly *value)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(poly));
    qe_check_handle(job, value);
    const qe_var *var = qe_checked_var(job, name);
    *result = qe_poly_handle(job, qe_mpoly_substitute(job, poly->value, var, value->value), NULL);
    return qe_job_end(job);
}

qe_status qe_poly_evaluate(qe_element **value, const qe_poly *poly, const char *const *names,
                           const qe_element *const *values, size_t count)
{
    QE_BEGIN_FOR(value, job, QE_CONTEXT_OF(poly));
    qe_point point = qe_checked_point(job, names, values, count, poly->value->vars);
    const qe_mpoly *rest = poly->value;
    for (size_t i = 0; i < count; i++)
        rest = qe_mpoly_substitute(job, rest, point.vars->items[i], point.values->items[i]);
    *value = qe_element_handle(job, rest);
    return qe_job_end(job);
}

int qe_poly_equal(const qe_poly *a, const qe_poly *b)
{
    return a != NULL && QE_CONTEXT_OF(a) == QE_CONTEXT_OF(b) && qe_mpoly_equal(a->value, b->value);
}

size_t qe_poly_variable_count(const qe_poly *poly)
{
    return poly != NULL ? poly->value->vars->length : 0;
}

const char *qe_poly_variable_name(const qe_poly *poly, size_t index)
{
    return poly != NULL ? qe_name_at(poly->value->vars, index) : NULL;
}

size_t qe_poly_term_count(const qe_poly *poly)
{
    return poly != NULL ? poly->terms->coefficients->length : 0;
}

qe_status qe_poly_term_coefficient(qe_element **coefficient, const qe_poly *poly, size_t term)
{
    QE_BEGIN_FOR(coefficient, job, QE_CONTEXT_OF(poly));
    qe_check_index(job, term, qe_poly_term_count(poly));
    *coefficient = qe_element_handle(job, poly->terms->coefficients->items[term]);
    return qe_job_end(job);
}

uint64_t qe_poly_term_exponent(const qe_poly *poly, size_t term, size_t variable)
{
    if (term >= qe_poly_term_count(poly) || variable >= qe_poly_variable_count(poly))
        return 0;
    const qe_var *var = poly->value->vars->items[variable];
    return qe_term_exponents(poly->terms, term)[qe_ordering_position(poly->terms->order, var)];
}
