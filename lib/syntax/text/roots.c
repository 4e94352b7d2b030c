/* Refuses roots over a closed field, and shows how a new variable can say the same. The variable is
 * bound around the one comparison, so the hint stays right under 'not' and 'forall'. */
#include <string.h>

#include "syntax/text/calls.h"
#include "syntax/text/doubts.h"

enum { LONGEST_ARGUMENT = 60, MOST_HINT_BITS = 30 };

/* A piece of the text, or a description of it if it would not fit in a message. */
static const char *quoted(qe_job *job, const char *start, const char *end)
{
    size_t length = (size_t)(end - start);
    if (length > LONGEST_ARGUMENT || strcspn(start, "\r\n#%") < length)
        return "<its argument>";
    return qe_substring(job, start, length);
}

/* The text has the q-th root of `radicand`, raised to the power p. */
static _Noreturn void refuse_root(const qe_lexer *lexer, const qe_token *place, const char *cause,
                                  const char *radicand, slong p, slong q)
{
    if (!lexer->is_in_formula)
        QE_SYNTAX_ERROR(lexer->job, place, "%s", cause);
    const char *r = qe_next_name(lexer->job, qe_namer_of(lexer))->name;
    char power[32] = "";
    if (p != 1)
        (void)snprintf(power, sizeof power, "^%ld", (long)p);
    QE_SYNTAX_ERROR(
        lexer->job, place,
        "%s; write '(%s%s)' in its place, and put '(exists %s: %s^%ld = %s and ...)' around "
        "its comparison, which then holds if it does for any of the roots",
        cause, r, power, r, r, (long)q, radicand);
}

void qe_refuse_sqrt(const qe_lexer *lexer, const qe_token *name, const char *start, const char *end)
{
    refuse_root(lexer, name, "there are no functions such as sqrt except under RR",
                quoted(lexer->job, start, end), 1, 2);
}

void qe_refuse_exponent(const qe_lexer *lexer, const qe_token *place, const char *start,
                        const char *end, const qe_mpoly *exponent)
{
    if (exponent == NULL || !qe_mpoly_is_constant(exponent) ||
        fmpz_bits(exponent->numerator->coeffs) > MOST_HINT_BITS ||
        fmpz_bits(exponent->denominator) > MOST_HINT_BITS)
        QE_SYNTAX_ERROR(lexer->job, place, "an exponent must be an integer");
    refuse_root(lexer, place, "an exponent must be an integer, and this power is a root",
                quoted(lexer->job, start, end), fmpz_get_si(exponent->numerator->coeffs),
                fmpz_get_si(exponent->denominator));
}
