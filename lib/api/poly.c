/* Building polynomials and taking them apart. */
#include "api/handles.h"
#include "poly/convert.h"
#include "syntax/read.h"

qe_status qe_poly_constant(qe_poly **poly, const qe_element *value)
{
    QE_CALL(poly, value, qe_poly_handle(job, value->value));
}

qe_status qe_poly_variable(qe_poly **poly, qe_context *context, const char *name)
{
    QE_CALL(poly, context,
            qe_poly_handle(job, qe_mpoly_var(job, job->field, qe_checked_var(job, name))));
}

qe_status qe_poly_from_terms(qe_poly **poly, qe_context *context, const char *const *names,
                             size_t name_count, const qe_element *const *coefficients,
                             const uint64_t *exponents, size_t term_count)
{
    QE_BEGIN_FOR(poly, context);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    qe_check_array(job, coefficients, term_count);
    qe_check_array(job, exponents, FLINT_MIN(term_count, name_count));
    const qe_mpolys *values = qe_checked_elements(job, coefficients, term_count);
    QE_RETURN(poly,
              qe_poly_handle(job, qe_mpoly_of_terms(job, job->field, vars, values, exponents)));
}

qe_status qe_poly_parse(qe_poly **poly, qe_context *context, const char *text)
{
    QE_BEGIN_FOR(poly, context);
    qe_check_pointer(job, text);
    QE_RETURN(poly, qe_poly_handle(job, qe_read_poly(job, text)));
}

qe_status qe_poly_print(char **text, const qe_poly *poly, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, poly);
    qe_page page = qe_checked_page(job, syntax, poly->value->vars, QE_PROVED);
    page.writer->poly(job, &page, poly->terms);
    QE_RETURN(text, qe_export(page.out));
}

QE_DEFINE_FREE(qe_poly_free, qe_poly);
QE_DEFINE_COUNT(qe_poly_variable_count, qe_poly, value->vars->length);
QE_DEFINE_COUNT(qe_poly_term_count, qe_poly, terms->coefficients->length);
QE_DEFINE_NAME(qe_poly_variable_name, qe_poly, value->vars);

QE_DEFINE_OPERATION(qe_poly_add, qe_poly, qe_mpoly_add);
QE_DEFINE_OPERATION(qe_poly_sub, qe_poly, qe_mpoly_sub);
QE_DEFINE_OPERATION(qe_poly_mul, qe_poly, qe_mpoly_mul);

qe_status qe_poly_neg(qe_poly **result, const qe_poly *a)
{
    QE_CALL(result, a, qe_poly_handle(job, qe_mpoly_neg(job, a->value)));
}

qe_status qe_poly_pow(qe_poly **result, const qe_poly *a, uint64_t exponent)
{
    QE_CALL(result, a, qe_poly_handle(job, qe_mpoly_pow(job, a->value, exponent)));
}

qe_status qe_poly_substitute(qe_poly **result, const qe_poly *poly, const char *name,
                             const qe_poly *value)
{
    QE_BEGIN_FOR(result, poly);
    qe_check_handle(job, value);
    const qe_var *var = qe_checked_var(job, name);
    QE_RETURN(result,
              qe_poly_handle(job, qe_mpoly_substitute(job, poly->value, var, value->value)));
}

qe_status qe_poly_evaluate(qe_element **value, const qe_poly *poly, const char *const *names,
                           const qe_element *const *values, size_t count)
{
    QE_BEGIN_FOR(value, poly);
    qe_point point = qe_checked_point(job, names, values, count, poly->value->vars);
    QE_RETURN(value,
              qe_element_handle(job, qe_mpoly_at(job, poly->value, point.vars, point.values)));
}

int qe_poly_equal(const qe_poly *a, const qe_poly *b)
{
    return a != NULL && qe_context_of(a) == qe_context_of(b) && qe_mpoly_equal(a->value, b->value);
}

qe_status qe_poly_term_coefficient(qe_element **coefficient, const qe_poly *poly, size_t term)
{
    QE_CALL(coefficient, poly,
            qe_element_handle(job, QE_ITEM(job, poly->terms->coefficients, term)));
}

uint64_t qe_poly_term_exponent(const qe_poly *poly, size_t term, size_t variable)
{
    if (term >= qe_poly_term_count(poly) || variable >= qe_poly_variable_count(poly))
        return 0;
    const qe_var *var = poly->value->vars->items[variable];
    return qe_term_exponents(poly->terms, term)[qe_ordering_position(poly->terms->order, var)];
}
