/* Whole texts: names of fields, problem files and polynomials. */
#include "syntax/read.h"

#include <string.h>

#include "syntax/json/json.h"

/* `field` is not a keyword, so a variable may have that name. It starts a field line only if a
 * name follows it, which no well-written formula would have. */
static const qe_text *parse_field_line(qe_lexer *lexer)
{
    qe_lexer ahead = *lexer;
    qe_token first = qe_lexer_take(&ahead);
    if (!qe_token_is_like(&first, "field") || ahead.token.kind != QE_TOKEN_NAME)
        return NULL;
    *lexer = ahead;
    const qe_text *name = qe_parse_field(lexer)->name;
    qe_lexer_accept(lexer, QE_TOKEN_STOP);
    return name;
}

/* The field that Resolve[F, Reals] names. */
static const qe_text *domain_of(qe_lexer *lexer)
{
    if (!qe_token_is_like(&lexer->token, "Resolve"))
        return NULL;
    while (lexer->token.kind != QE_TOKEN_END)
        if (qe_lexer_take(lexer).kind == QE_TOKEN_COMMA && qe_token_is(&lexer->token, "Reals"))
            return qe_field_reals(lexer->job)->name;
    return NULL;
}

const qe_text *qe_read_field_line(qe_job *job, const char *text)
{
    text = qe_decoded_string(job, text);
    if (qe_looks_like_json(text))
        return qe_json_field(job, qe_parse_json(job, text));
    qe_lexer lexer = qe_lexer_start(job, text);
    const qe_text *name = parse_field_line(&lexer);
    return name != NULL ? name : domain_of(&lexer);
}

const qe_field *qe_read_field(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, qe_decoded_string(job, text));
    const qe_field *field = qe_parse_field(&lexer);
    qe_lexer_finish(&lexer, "nothing after the field");
    return field;
}

void qe_check_field_name(qe_job *job, const qe_text *name)
{
    if (strcmp(name->chars, job->field->name->chars) != 0)
        qe_fail(job, QE_ERROR_SYNTAX, "the problem's field is %.100s, but %.100s was asked for",
                name->chars, job->field->name->chars);
}

const qe_node *qe_read_problem(qe_job *job, const char *text)
{
    text = qe_decoded_string(job, text);
    if (qe_looks_like_json(text))
        return qe_json_formula(job, qe_parse_json(job, text));
    qe_lexer lexer = qe_lexer_start(job, text);
    qe_token first = lexer.token;
    const qe_text *field = parse_field_line(&lexer);
    if (field != NULL)
        qe_check_field_name(QE_AT(job, &first), field);
    if (lexer.token.kind == QE_TOKEN_END)
        qe_lexer_unexpected(&lexer, "a formula");
    lexer.is_in_formula = true;
    const qe_node *formula = qe_parse_formula(&lexer, false);
    if (lexer.token.kind == QE_TOKEN_COMMA)
        QE_SYNTAX_ERROR(
            job, &lexer.token,
            "a comma neither joins formulas nor stands in a number; write formulas that must "
            "all hold one on each line, and numbers as 1.5 and 1000");
    qe_lexer_accept(&lexer, QE_TOKEN_STOP);
    qe_lexer_finish(&lexer, "an operator or the end of the formula");
    return formula;
}

const qe_mpoly *qe_read_plain_poly(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    const qe_mpoly *poly = qe_parse_poly(&lexer);
    qe_lexer_accept(&lexer, QE_TOKEN_STOP);
    qe_lexer_finish(&lexer, "an operator or the end of the polynomial");
    return poly;
}

const qe_mpoly *qe_read_poly(qe_job *job, const char *text)
{
    text = qe_decoded_string(job, text);
    return qe_looks_like_json(text) ? qe_json_poly(job, qe_parse_json(job, text))
                                    : qe_read_plain_poly(job, text);
}
