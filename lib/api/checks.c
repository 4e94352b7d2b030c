/* Checks of the caller's arguments. */
#include <string.h>

#include "api/handles.h"
#include "syntax/text/lexer.h"

enum { MOST_DIGITS = 10000000 };

void qe_refuse(qe_job *job, const char *format, ...)
{
    qe_error cause = {0};
    va_list arguments;
    va_start(arguments, format);
    qe_error_format(&cause, format, arguments);
    va_end(arguments);
    qe_fail(job, QE_ERROR_ARGUMENT, "%s: %s", job->function, cause.message);
}

void qe_check_array(qe_job *job, const void *array, size_t length)
{
    if (length > 0)
        qe_check_pointer(job, array);
}

size_t qe_checked_index(qe_job *job, size_t index, size_t length)
{
    if (index >= length)
        qe_refuse(job, "index %zu is out of range: there are %zu", index, length);
    return index;
}

const qe_var *qe_checked_var(qe_job *job, const char *name)
{
    qe_check_pointer(job, name);
    if (strcmp(qe_decoded_string(job, name), name) != 0 || !qe_is_name(name))
        qe_refuse(
            job,
            "'%.40s' is not a name: use a letter and then letters, digits or '_', and no keyword",
            name);
    const qe_var *var = qe_var_named(job, name, strlen(name));
    if (qe_field_is_generator(job->field, var))
        qe_refuse(job, "'%s' is a generator of the field, not a variable", name);
    return var;
}

const qe_vars *qe_checked_vars(qe_job *job, const char *const *names, size_t count)
{
    qe_check_array(job, names, count);
    qe_vars *vars = qe_vars_new(job);
    for (size_t i = 0; i < count; i++)
        qe_vars_push(job, vars, qe_checked_var(job, names[i]));
    const qe_vars *sorted = qe_vars_sorted(job, vars, qe_var_compare);
    for (size_t i = 1; i < count; i++)
        if (qe_var_equal(sorted->items[i - 1], sorted->items[i]))
            qe_refuse(job, "'%s' is named twice", qe_name_at(sorted, i));
    return vars;
}

qe_mpolys *qe_checked_polys(qe_job *job, const qe_poly *const *polys, size_t count)
{
    qe_check_array(job, polys, count);
    qe_mpolys *values = qe_mpolys_new(job);
    for (size_t i = 0; i < count; i++)
        qe_mpolys_push(job, values, QE_VALUE(job, polys[i]));
    return values;
}

const qe_mpolys *qe_checked_elements(qe_job *job, const qe_element *const *elements, size_t count)
{
    qe_check_array(job, elements, count);
    qe_mpolys *values = qe_mpolys_new(job);
    for (size_t i = 0; i < count; i++)
        qe_mpolys_push(job, values, QE_VALUE(job, elements[i]));
    return values;
}

void qe_check_unused(qe_job *job, const qe_vars *vars, const qe_mpolys *polys,
                     const qe_vars *others)
{
    const qe_vars *taken = qe_vars_set(job, qe_vars_join(job, qe_mpolys_vars(job, polys), others));
    const qe_vars *used = qe_vars_within(job, vars, taken);
    if (used->length > 0)
        qe_refuse(job, "'%s' must be a new name", qe_name_at(used, 0));
}

void qe_check_digits(qe_job *job, size_t digits)
{
    if (digits == 0 || digits > MOST_DIGITS)
        qe_refuse(job, "the number of digits must be from 1 to %d", MOST_DIGITS);
}

void qe_check_real(qe_job *job, bool must_be_real)
{
    if (job->field->is_real != must_be_real)
        qe_fail(job, QE_ERROR_UNSUPPORTED, "%s: this %s", job->function,
                must_be_real
                    ? "needs the field RR"
                    : "needs an algebraically closed field, such as that of QQ, and not RR");
}

const char *qe_name_at(const qe_vars *vars, size_t index)
{
    return vars != NULL && index < vars->length ? vars->items[index]->name : NULL;
}

qe_point qe_checked_point(qe_job *job, const char *const *names, const qe_element *const *values,
                          size_t count, const qe_vars *needed)
{
    const qe_vars *vars = qe_checked_vars(job, names, count);
    const qe_vars *missing = qe_vars_outside(job, needed, qe_vars_set(job, vars));
    if (missing->length > 0)
        qe_refuse(job, "the variable '%s' is free, and has no value", qe_name_at(missing, 0));
    return (qe_point){vars, qe_checked_elements(job, values, count)};
}

qe_page qe_checked_page(qe_job *job, qe_syntax syntax, const qe_vars *vars, qe_certainty certainty)
{
    if (qe_syntax_name(syntax) == NULL)
        qe_refuse(job, "%d is not a syntax", (int)syntax);
    return qe_page_new(job, syntax, vars, certainty);
}

qe_status qe_syntax_from_name(qe_syntax *syntax, const char *name)
{
    if (syntax == NULL || name == NULL)
        return qe_null_argument(__func__);
    *syntax = QE_SYNTAX_TEXT;
    for (int i = 0; qe_syntax_name((qe_syntax)i) != NULL; i++)
        if (strcmp(name, qe_syntax_name((qe_syntax)i)) == 0) {
            *syntax = (qe_syntax)i;
            return QE_OK;
        }
    return qe_report(QE_ERROR_ARGUMENT,
                     "there is no syntax '%.40s'; use text, json, smtlib, latex, mathematica, "
                     "redlog, singular or sympy",
                     name);
}

const fmpz *qe_checked_numerator(qe_job *job, const qe_mpoly *constant)
{
    if (constant->divisor != NULL || !fmpz_mpoly_is_fmpz(constant->numerator, constant->ring))
        qe_refuse(job, "the element is not in the prime field; take its coordinates");
    return qe_mpoly_is_zero(constant) ? qe_integer_new(job) : constant->numerator->coeffs;
}

const fmpz *qe_checked_integer(qe_job *job, const qe_mpoly *constant)
{
    if (!fmpz_is_one(constant->denominator))
        qe_refuse(job, "the element is not an integer; take its numerator and denominator");
    return qe_checked_numerator(job, constant);
}

const qe_mpoly *qe_checked_quotient(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    if (qe_mpoly_is_zero(b))
        qe_refuse(job, "division by a number that is zero in %s", job->field->name->chars);
    return qe_mpoly_mul(job, a, qe_mpoly_inverse(job, b));
}
