#include "api/handles.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"
#include "syntax/read.h"

typedef const qe_mpoly *operation(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);

qe_status qe_element_from_int(qe_element **element, qe_context *context, int64_t value)
{
    QE_BEGIN_FOR(element, job, context);
    *element = qe_element_handle(job, qe_mpoly_int(job, job->field, value));
    return qe_job_end(job);
}

qe_status qe_element_from_bytes(qe_element **element, qe_context *context, int negative,
                                const uint8_t *magnitude, size_t length)
{
    QE_BEGIN_FOR(element, job, context);
    qe_check_array(job, magnitude, length);
    ulong *words = QE_NEW_ARRAY(job, ulong, length / 8 + 1);
    for (size_t i = 0; i < length; i++)
        words[i / 8] |= (ulong)magnitude[i] << i % 8 * 8;
    fmpz *value = qe_integer_new(job);
    fmpz_set_ui_array(value, words, (slong)(length / 8 + 1));
    if (negative)
        fmpz_neg(value, value);
    *element = qe_element_handle(job, qe_mpoly_integer(job, job->field, value));
    return qe_job_end(job);
}

qe_status qe_element_generator(qe_element **element, qe_context *context, size_t index)
{
    QE_BEGIN_FOR(element, job, context);
    qe_check_index(job, index, job->field->generators->length);
    *element =
        qe_element_handle(job, qe_mpoly_var(job, job->field, job->field->generators->items[index]));
    return qe_job_end(job);
}

qe_status qe_element_parse(qe_element **element, qe_context *context, const char *text)
{
    QE_BEGIN_FOR(element, job, context);
    qe_check_pointer(job, text);
    const qe_mpoly *value = qe_read_poly(job, text);
    if (!qe_mpoly_is_constant(value))
        qe_fail(job, QE_ERROR_SYNTAX, "expected a constant, found the variable '%s'",
                qe_name_at(value->vars, 0));
    *element = qe_element_handle(job, value);
    return qe_job_end(job);
}

qe_status qe_element_print(char **text, const qe_element *element, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, job, QE_CONTEXT_OF(element));
    qe_page page = qe_checked_page(job, syntax, element->value->vars, QE_PROVED);
    page.writer->element(job, &page, element->value);
    *text = qe_exported_page(&page);
    return qe_job_end(job);
}

void qe_element_free(qe_element *element)
{
    qe_handle_free(element);
}

static qe_element *combine(qe_job *job, operation *apply, const qe_element *a, const qe_element *b)
{
    qe_check_handle(job, b);
    return qe_element_handle(job, apply(job, a->value, b->value));
}

qe_status qe_element_add(qe_element **result, const qe_element *a, const qe_element *b)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(a));
    *result = combine(job, qe_mpoly_add, a, b);
    return qe_job_end(job);
}

qe_status qe_element_sub(qe_element **result, const qe_element *a, const qe_element *b)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(a));
    *result = combine(job, qe_mpoly_sub, a, b);
    return qe_job_end(job);
}

qe_status qe_element_mul(qe_element **result, const qe_element *a, const qe_element *b)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(a));
    *result = combine(job, qe_mpoly_mul, a, b);
    return qe_job_end(job);
}

qe_status qe_element_div(qe_element **result, const qe_element *a, const qe_element *b)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(a));
    *result = combine(job, qe_checked_quotient, a, b);
    return qe_job_end(job);
}

int qe_element_is_zero(const qe_element *element)
{
    return element != NULL && qe_mpoly_is_zero(element->value);
}

int qe_element_equal(const qe_element *a, const qe_element *b)
{
    return a != NULL && QE_CONTEXT_OF(a) == QE_CONTEXT_OF(b) && qe_mpoly_equal(a->value, b->value);
}

size_t qe_element_degree(const qe_element *element, size_t generator)
{
    if (generator >= qe_context_generator_count(QE_CONTEXT_OF(element)))
        return 0;
    const qe_mpoly *value = element->value;
    return (size_t)FLINT_MAX(0,
                             fmpz_mpoly_degree_si(value->numerator, (slong)generator, value->ring));
}

qe_status qe_element_coordinate(qe_element **coordinate, const qe_element *element,
                                size_t generator, size_t power)
{
    QE_BEGIN_FOR(coordinate, job, QE_CONTEXT_OF(element));
    qe_check_index(job, generator, job->field->generators->length);
    const qe_mpoly *value = element->value;
    const qe_var *var = job->field->generators->items[generator];
    if (value->divisor != NULL && qe_vars_contain(value->divisor->vars, var))
        qe_refuse(job, "'%s' is in the denominator; take the numerator first", var->name);
    *coordinate = qe_element_handle(job, qe_mpoly_coefficient(job, value, var, power));
    return qe_job_end(job);
}

static const qe_mpoly *whole_denominator(qe_job *job, const qe_mpoly *value)
{
    const qe_mpoly *integer = qe_mpoly_integer(job, job->field, value->denominator);
    return value->divisor
               ? qe_mpoly_mul(job, integer, qe_mpoly_raised(job, job->field, value->divisor))
               : integer;
}

qe_status qe_element_numerator(qe_element **numerator, const qe_element *element)
{
    QE_BEGIN_FOR(numerator, job, QE_CONTEXT_OF(element));
    const qe_mpoly *denominator = whole_denominator(job, element->value);
    *numerator = qe_element_handle(job, qe_mpoly_mul(job, element->value, denominator));
    return qe_job_end(job);
}

qe_status qe_element_denominator(qe_element **denominator, const qe_element *element)
{
    QE_BEGIN_FOR(denominator, job, QE_CONTEXT_OF(element));
    *denominator = qe_element_handle(job, whole_denominator(job, element->value));
    return qe_job_end(job);
}

qe_status qe_element_to_int(int64_t *value, const qe_element *element)
{
    QE_BEGIN_FOR(value, job, QE_CONTEXT_OF(element));
    const fmpz *integer = qe_checked_integer(job, element->value);
    if (!fmpz_fits_si(integer))
        qe_refuse(job, "the integer does not fit in 64 bits; use qe_element_to_bytes()");
    *value = fmpz_get_si(integer);
    return qe_job_end(job);
}

qe_status qe_element_to_bytes(int *negative, uint8_t **magnitude, size_t *length,
                              const qe_element *element)
{
    if (negative == NULL || length == NULL)
        return qe_null_argument(__func__);
    *negative = 0;
    *length = 0;
    QE_BEGIN_FOR(magnitude, job, QE_CONTEXT_OF(element));
    const fmpz *integer = qe_checked_integer(job, element->value);
    size_t count = (fmpz_bits(integer) + 7) / 8;
    fmpz *absolute = qe_integer_new(job);
    ulong *words = QE_NEW_ARRAY(job, ulong, count / 8 + 1);
    uint8_t *bytes = QE_NEW_ARRAY(job, uint8_t, count);
    fmpz_abs(absolute, integer);
    fmpz_get_ui_array(words, (slong)(count / 8 + 1), absolute);
    for (size_t i = 0; i < count; i++)
        bytes[i] = (uint8_t)(words[i / 8] >> i % 8 * 8);
    *magnitude = qe_exported(job, bytes, count);
    *negative = fmpz_sgn(integer) < 0;
    *length = count;
    return qe_job_end(job);
}
