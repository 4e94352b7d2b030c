/* Refuses roots and absolute values, and shows how a new variable can say the same. The variable is
 * bound around the one comparison, so the hint stays right under 'not' and 'forall'. */
#include <string.h>

#include "syntax/text/doubts.h"

enum { LONGEST_ARGUMENT = 60, MOST_HINT_BITS = 30 };

/* A name that neither the text nor the field uses. */
static const char *new_name(const qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_vars *taken = qe_vars_copy(job, lexer->field->generators);
    for (qe_lexer all = qe_lexer_start(job, lexer->text); all.token.kind != QE_TOKEN_END;) {
        qe_token token = qe_lexer_take(&all);
        if (token.kind == QE_TOKEN_NAME && *token.start == 'r')
            qe_vars_push(job, taken, qe_var_named(job, token.start, token.length));
    }
    return qe_var_unused(job, "r", taken)->name;
}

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
    const char *r = new_name(lexer);
    char power[32] = "", sign[48] = "";
    if (p != 1)
        (void)snprintf(power, sizeof power, "^%ld", (long)p);
    if (lexer->field->is_real && q % 2 == 0)
        (void)snprintf(sign, sizeof sign, " and %s >= 0", r);
    QE_SYNTAX_ERROR(
        lexer->job, place,
        "%s; write '(%s%s)' in its place, and put '(exists %s: %s^%ld = %s%s and ...)' around "
        "its comparison%s",
        cause, r, power, r, r, (long)q, radicand, sign,
        lexer->field->is_real ? "" : ", which then holds if it does for any of the roots");
}

void qe_refuse_sqrt(const qe_lexer *lexer, const qe_token *name, const char *start, const char *end)
{
    refuse_root(lexer, name, "there are no functions such as sqrt", quoted(lexer->job, start, end),
                1, 2);
}

void qe_refuse_abs(const qe_lexer *lexer, const qe_token *name, const char *start, const char *end)
{
    qe_job *job = lexer->job;
    if (!lexer->is_in_formula || !lexer->field->is_real)
        QE_SYNTAX_ERROR(lexer->job, name, "there are no functions such as abs");
    const qe_text *square = QE_TEXT(job, "(", quoted(job, start, end), ")^2");
    refuse_root(lexer, name, "there are no functions such as abs", square->chars, 1, 2);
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
