/* Elements of the ground field, which are held as constant polynomials. */
#include "api/handles.h"
#include "poly/convert.h"
#include "poly/univariate.h"
#include "syntax/read.h"

qe_status qe_element_from_int(qe_element **element, qe_context *context, int64_t value)
{
    QE_CALL(element, context, qe_element_handle(job, qe_mpoly_int(job, job->field, value)));
}

qe_status qe_element_from_bytes(qe_element **element, qe_context *context, int negative,
                                const uint8_t *magnitude, size_t length)
{
    QE_BEGIN_FOR(element, context);
    qe_check_array(job, magnitude, length);
    const fmpz *value = qe_integer_from_bytes(job, negative != 0, magnitude, length);
    QE_RETURN(element, qe_element_handle(job, qe_mpoly_integer(job, job->field, value)));
}

qe_status qe_element_generator(qe_element **element, qe_context *context, size_t index)
{
    QE_BEGIN_FOR(element, context);
    const qe_var *generator = QE_ITEM(job, job->field->generators, index);
    QE_RETURN(element, qe_element_handle(job, qe_mpoly_var(job, job->field, generator)));
}

qe_status qe_element_parse(qe_element **element, qe_context *context, const char *text)
{
    QE_BEGIN_FOR(element, context);
    qe_check_pointer(job, text);
    const qe_mpoly *value = qe_read_poly(job, text);
    if (!qe_mpoly_is_constant(value))
        qe_fail(job, QE_ERROR_SYNTAX, "expected a constant, found the variable '%s'",
                qe_name_at(value->vars, 0));
    QE_RETURN(element, qe_element_handle(job, value));
}

qe_status qe_element_print(char **text, const qe_element *element, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, element);
    qe_page page = qe_checked_page(job, syntax, element->value->vars, QE_PROVED);
    page.writer->element(job, &page, element->value);
    QE_RETURN(text, qe_export(page.out));
}

QE_DEFINE_FREE(qe_element_free, qe_element);

QE_DEFINE_OPERATION(qe_element_add, qe_element, qe_mpoly_add);
QE_DEFINE_OPERATION(qe_element_sub, qe_element, qe_mpoly_sub);
QE_DEFINE_OPERATION(qe_element_mul, qe_element, qe_mpoly_mul);
QE_DEFINE_OPERATION(qe_element_div, qe_element, qe_checked_quotient);

int qe_element_is_zero(const qe_element *element)
{
    return element != NULL && qe_mpoly_is_zero(element->value);
}

int qe_element_equal(const qe_element *a, const qe_element *b)
{
    return a != NULL && qe_context_of(a) == qe_context_of(b) && qe_mpoly_equal(a->value, b->value);
}

size_t qe_element_degree(const qe_element *element, size_t generator)
{
    if (generator >= qe_context_generator_count(qe_context_of(element)))
        return 0;
    const qe_mpoly *value = element->value;
    return (size_t)FLINT_MAX(0,
                             fmpz_mpoly_degree_si(value->numerator, (slong)generator, value->ring));
}

qe_status qe_element_coordinate(qe_element **coordinate, const qe_element *element,
                                size_t generator, size_t power)
{
    QE_BEGIN_FOR(coordinate, element);
    const qe_mpoly *value = element->value;
    const qe_var *var = QE_ITEM(job, job->field->generators, generator);
    if (value->divisor != NULL && qe_vars_contain(value->divisor->vars, var))
        qe_refuse(job, "'%s' is in the denominator; take the numerator first", var->name);
    QE_RETURN(coordinate, qe_element_handle(job, qe_mpoly_coefficient(job, value, var, power)));
}

qe_status qe_element_numerator(qe_element **numerator, const qe_element *element)
{
    QE_BEGIN_FOR(numerator, element);
    const qe_mpoly *denominator = qe_whole_denominator(job, element->value);
    QE_RETURN(numerator, qe_element_handle(job, qe_mpoly_mul(job, element->value, denominator)));
}

qe_status qe_element_denominator(qe_element **denominator, const qe_element *element)
{
    QE_CALL(denominator, element,
            qe_element_handle(job, qe_whole_denominator(job, element->value)));
}

qe_status qe_element_to_int(int64_t *value, const qe_element *element)
{
    QE_BEGIN_FOR(value, element);
    const fmpz *integer = qe_checked_integer(job, element->value);
    if (!fmpz_fits_si(integer))
        qe_refuse(job, "the integer does not fit in 64 bits; use qe_element_to_bytes()");
    QE_RETURN(value, fmpz_get_si(integer));
}

qe_status qe_element_to_bytes(int *negative, uint8_t **magnitude, size_t *length,
                              const qe_element *element)
{
    if (negative == NULL || length == NULL)
        return qe_null_argument(__func__);
    *negative = 0;
    *length = 0;
    QE_BEGIN_FOR(magnitude, element);
    const fmpz *integer = qe_checked_integer(job, element->value);
    qe_text *bytes = qe_integer_to_bytes(job, integer);
    *negative = fmpz_sgn(integer) < 0;
    *length = bytes->length;
    QE_RETURN(magnitude, (uint8_t *)qe_export(bytes));
}
