/* Whole texts: names of fields, problem files and polynomials. */
#include "syntax/read.h"

#include <string.h>

/* `field` is no keyword. It opens a field line only before a name, where no formula can have it. */
static const qe_text *parse_field_line(qe_lexer *lexer)
{
    qe_lexer ahead = *lexer;
    qe_token first = qe_lexer_take(&ahead);
    if (!qe_token_is(&first, "field") || ahead.token.kind != QE_TOKEN_NAME)
        return NULL;
    *lexer = ahead;
    return qe_parse_field(lexer)->name;
}

const qe_text *qe_read_field_line(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    return parse_field_line(&lexer);
}

const qe_field *qe_read_field(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    const qe_field *field = qe_parse_field(&lexer);
    qe_lexer_finish(&lexer, "nothing after the field");
    return field;
}

const qe_node *qe_read_problem(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    qe_token first = lexer.token;
    const qe_text *field = parse_field_line(&lexer);
    if (field != NULL && strcmp(field->chars, job->field->name->chars) != 0)
        qe_fail(qe_at(&lexer, &first), QE_ERROR_SYNTAX,
                "the problem's field is %.100s, but %.100s was asked for", field->chars,
                job->field->name->chars);
    if (lexer.token.kind == QE_TOKEN_END)
        qe_lexer_unexpected(&lexer, "a formula");
    const qe_node *formula = qe_parse_formula(&lexer);
    qe_lexer_finish(&lexer, "an operator or the end of the formula");
    return formula;
}

const qe_mpoly *qe_read_poly(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    const qe_mpoly *poly = qe_parse_poly(&lexer);
    qe_lexer_finish(&lexer, "an operator or the end of the polynomial");
    return poly;
}
