/* An input file of QEPCAD has a description in square brackets, the variables in round ones, the
 * number of free ones, and a prenex formula that ends in a full stop. The commands after that can
 * only steer its work or allow a weaker answer, so they are skipped. */
#include <string.h>

#include "syntax/text/requests.h"

#define BLANKS " \t\r\n"

/* The place after a part in those brackets and the blanks behind it; or NULL. */
static const char *after_part(const char *text, char opening, char closing)
{
    const char *end = text != NULL && *text == opening ? strchr(text, closing) : NULL;
    return end != NULL ? end + 1 + strspn(end + 1, BLANKS) : NULL;
}

static const char *end_of_formula(const char *text)
{
    while (*text != '\0' && !(*text == '.' && (text[1] < '0' || text[1] > '9')))
        text++;
    return text;
}

const char *qe_qepcad_formula(qe_job *job, const char *text)
{
    const char *count = after_part(after_part(text + strspn(text, BLANKS), '[', ']'), '(', ')');
    size_t digits = count != NULL ? strspn(count, "0123456789") : 0;
    if (digits == 0)
        return NULL;
    qe_text *copy = qe_text_new(job);
    for (const char *c = text; c < count + digits; c++)
        if ((*c & 0xc0) != 0x80) /* one blank for each character */
            qe_text_add_span(job, copy, *c == '\r' || *c == '\n' ? c : " ", 1);
    qe_text_add_span(job, copy, count + digits,
                     (size_t)(end_of_formula(count + digits) - count) - digits);
    return copy->chars;
}

const qe_node *qe_parse_qepcad(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_descend(job);
    if (!qe_lexer_accept(lexer, QE_TOKEN_OPEN))
        return qe_parse_formula(lexer, QE_IN_CALL);
    if (!qe_is_among_tokens(&lexer->token, " E A "))
        qe_lexer_unexpected(lexer, "the quantifier E or A");
    qe_kind kind = *qe_lexer_take(lexer).start == 'E' ? QE_KIND_EXISTS : QE_KIND_FORALL;
    qe_token name = qe_lexer_expect(lexer, QE_TOKEN_NAME, "the name of a variable");
    qe_lexer_expect(lexer, QE_TOKEN_CLOSE, "')'");
    const qe_vars *bound = qe_vars_of(job, qe_var_named(job, name.start, name.length));
    return qe_node_quantifier(job, kind, bound, qe_parse_qepcad(lexer));
}
