/* Numerals, decimals and scientific notation, all exact. */
#include <stdlib.h>
#include <string.h>

#include "base/stack.h"
#include "syntax/read.h"

static size_t digit_count(const char *text)
{
    return strspn(text, "0123456789");
}

size_t qe_number_length(const char *text)
{
    size_t length = digit_count(text);
    if (text[length] == '.' && length + digit_count(text + length + 1) > 0)
        length += 1 + digit_count(text + length + 1);
    if (length == 0 || (text[length] != 'e' && text[length] != 'E'))
        return length;
    size_t start = length + 1 + (text[length + 1] == '-' || text[length + 1] == '+');
    return digit_count(text + start) > 0 ? start + digit_count(text + start) : length;
}

typedef struct {
    const qe_field *field;
    const char *text;
    size_t length;
} numeral;

static const void *read_numeral(qe_job *job, const void *argument)
{
    const numeral *n = argument;
    return qe_number_value(job, n->field, n->text, n->length);
}

const qe_mpoly *qe_number_value(qe_job *job, const qe_field *field, const char *text, size_t length)
{
    qe_text *digits = qe_text_new(job);
    size_t whole = digit_count(text), end = whole;
    qe_text_add_span(job, digits, text, whole);
    if (whole < length && text[whole] == '.') {
        end += 1 + digit_count(text + whole + 1);
        qe_text_add_span(job, digits, text + whole + 1, end - whole - 1);
    }
    long written = end < length ? strtol(text + end + 1, NULL, 10) : 0;
    if (written > QE_MAX_DIGITS || written < -QE_MAX_DIGITS || digits->length > QE_MAX_DIGITS)
        qe_fail(job, QE_ERROR_LIMIT, "a number has more than %d digits", QE_MAX_DIGITS);
    long exponent = written - (long)(digits->length - whole);
    if (qe_needs_large_stack(job, 4 * (digits->length + (size_t)labs(exponent))))
        return qe_on_large_stack(job, read_numeral, &(numeral){field, text, length});
    qe_spend(job, 20 * (digits->length + (uint64_t)labs(exponent)));
    fmpz *top = qe_integers_new(job, 2)->at, *bottom = top + 1;
    fmpz_set_str(top, digits->chars, 10);
    fmpz_set_ui(bottom, 10);
    fmpz_pow_ui(bottom, bottom, (ulong)labs(exponent));
    if (exponent >= 0) {
        fmpz_mul(top, top, bottom);
        return qe_mpoly_integer(job, field, top);
    }
    _fmpq_canonicalise(top, bottom);
    const qe_mpoly *divisor = qe_mpoly_integer(job, field, bottom);
    if (qe_mpoly_is_zero(divisor))
        qe_fail(job, QE_ERROR_SYNTAX, "this decimal's denominator is zero in %s",
                field->name->chars);
    return qe_mpoly_mul(job, qe_mpoly_integer(job, field, top), qe_mpoly_inverse(job, divisor));
}

const fmpz *qe_accept_integer(qe_lexer *lexer)
{
    qe_token token = lexer->token;
    if (digit_count(token.start) != token.length || !qe_lexer_accept(lexer, QE_TOKEN_NUMBER))
        return NULL;
    fmpz *number = qe_integer_new(lexer->job);
    fmpz_set_str(number, qe_substring(lexer->job, token.start, token.length), 10);
    return number;
}
