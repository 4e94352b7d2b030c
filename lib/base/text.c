/* Growable strings, and numbers in decimal. */
#include "base/text.h"

#include <string.h>

#include "base/stack.h"

qe_text *qe_text_new(qe_job *job)
{
    qe_text *text = QE_RECORD(job, qe_text, 1);
    qe_text_add(job, text, "");
    return text;
}

void qe_text_add_span(qe_job *job, qe_text *text, const char *chars, size_t length)
{
    qe_spend(job, 10 + length);
    QE_RESERVE(job, text->chars, text->length + length + 1);
    memcpy(text->chars + text->length, chars, length);
    text->length += length;
    text->chars[text->length] = '\0';
}

void qe_text_add(qe_job *job, qe_text *text, const char *string)
{
    qe_text_add_span(job, text, string, strlen(string));
}

static const void *in_decimal(qe_job *job, const void *integer)
{
    qe_text *text = qe_text_new(job);
    qe_text_add_integer(job, text, integer);
    return text;
}

void qe_text_add_integer(qe_job *job, qe_text *text, const fmpz_t integer)
{
    if (qe_needs_large_stack(job, fmpz_bits(integer))) {
        qe_text_add(job, text,
                    ((const qe_text *)qe_on_large_stack(job, in_decimal, integer))->chars);
        return;
    }
    if (fmpz_sgn(integer) >= 0 && fmpz_abs_fits_ui(integer)) {
        qe_text_add_count(job, text, fmpz_get_ui(integer));
        return;
    }
    size_t most_digits = fmpz_sizeinbase(integer, 10);
    qe_spend(job, 10 * most_digits);
    QE_RESERVE(job, text->chars, text->length + most_digits + 2);
    text->length += strlen(fmpz_get_str(text->chars + text->length, 10, integer));
}

void qe_text_add_count(qe_job *job, qe_text *text, uint64_t count)
{
    char digits[24], *end = digits + sizeof digits, *start = end;
    do {
        *--start = (char)('0' + count % 10);
    } while ((count /= 10) > 0);
    qe_text_add_span(job, text, start, (size_t)(end - start));
}

const qe_text *qe_text_folded(qe_job *job, const char *string)
{
    qe_text *text = qe_text_new(job);
    qe_text_add(job, text, string);
    for (char *c = text->chars; *c != '\0'; c++)
        *c = (char)(*c >= 'A' && *c <= 'Z' ? *c + 32 : *c);
    return text;
}
