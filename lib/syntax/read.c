/* Whole texts: names of fields, problem files and polynomials. */
#include "syntax/read.h"

#include <string.h>

#include "syntax/json/json.h"
#include "syntax/text/calls.h"
#include "syntax/text/requests.h"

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

const qe_text *qe_read_field_line(qe_job *job, const char *text)
{
    text = qe_decoded_string(job, text);
    if (qe_looks_like_json(text))
        return qe_json_field(job, qe_parse_json(job, text));
    if (qe_qepcad_formula(job, text) != NULL)
        return qe_field_reals(job)->name;
    qe_lexer lexer = qe_lexer_start(job, text);
    const qe_text *name = parse_field_line(&lexer);
    const char *implied = name == NULL ? qe_field_of_request(lexer) : NULL;
    return implied != NULL ? QE_TEXT(job, implied) : name;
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

static qe_lexer formula_lexer(qe_job *job, const char *text)
{
    qe_lexer lexer = qe_lexer_start(job, text);
    lexer.namer = QE_RECORD(job, qe_namer, 1); /* it gets its set when it is first needed */
    return lexer;
}

const qe_node *qe_with_helpers_hidden(qe_lexer *lexer, const qe_node *node)
{
    qe_job *job = lexer->job;
    const qe_vars *written = lexer->namer->taken;
    if (written == NULL || node->kind != QE_KIND_EXISTS)
        return node;
    qe_descend(job);
    const qe_var *first = node->bound->items[0];
    if (*first->name == 'r' && !qe_vars_contain(written, first))
        return qe_node_connective(job, QE_KIND_AND,
                                  qe_nodes_pair(job, qe_node_truth(job, true), node));
    return qe_node_quantifier(job, node->kind, node->bound,
                              qe_with_helpers_hidden(lexer, qe_node_body(node)));
}

const qe_goal *qe_parse_objective(qe_lexer *lexer)
{
    qe_job *job = lexer->job;
    qe_fraction term = qe_parse_term(lexer);
    qe_goal *goal = QE_RECORD(job, qe_goal, 2);
    goal->value = qe_retain(qe_next_name(job, qe_namer_of(lexer)));
    qe_fraction value = {.top = qe_mpoly_neg(job, qe_mpoly_var(job, job->field, goal->value))};
    goal->definition =
        qe_retain(qe_fraction_atom(job, qe_fraction_sum(job, term, value), QE_RELATION_EQ));
    return goal;
}

const qe_goal *qe_read_objective(qe_job *job, const char *text)
{
    qe_lexer lexer = formula_lexer(job, qe_decoded_string(job, text));
    lexer.is_in_formula = true;
    const qe_goal *goal = qe_parse_objective(&lexer);
    qe_lexer_finish(&lexer, "an operator or the end of the objective");
    return goal;
}

qe_question_text qe_read_request(qe_job *job, const char *text)
{
    qe_question_text request = {.kind = QE_REQUEST_NONE, .unknowns = qe_vars_new(job)};
    text = qe_decoded_string(job, text);
    const char *qepcad = qe_qepcad_formula(job, text);
    if (qepcad == NULL && qe_looks_like_json(text)) {
        request.formula = qe_json_formula(job, qe_parse_json(job, text));
        return request;
    }
    qe_lexer lexer = formula_lexer(job, qepcad != NULL ? qepcad : text);
    qe_token first = lexer.token;
    const qe_text *field = qepcad != NULL ? qe_field_reals(job)->name : parse_field_line(&lexer);
    if (field != NULL)
        qe_check_field_name(QE_AT(job, &first), field);
    if (lexer.token.kind == QE_TOKEN_END)
        qe_lexer_unexpected(&lexer, "a formula");
    lexer.is_in_formula = true;
    if (qepcad != NULL)
        request = (qe_question_text){QE_REQUEST_ELIMINATE, qe_parse_qepcad(&lexer),
                                     request.unknowns, NULL};
    else if (!qe_parse_request(&lexer, &request))
        request.formula = qe_parse_formula(&lexer, QE_IN_LIST);
    qe_lexer_accept(&lexer, QE_TOKEN_STOP);
    qe_lexer_finish(&lexer, "an operator or the end of the formula");
    request.formula = qe_with_helpers_hidden(&lexer, request.formula);
    return request;
}

const qe_node *qe_read_problem(qe_job *job, const char *text)
{
    return qe_read_request(job, text).formula;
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
