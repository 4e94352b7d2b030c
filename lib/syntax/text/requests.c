/* Whole requests in the words of Mathematica, SymPy and Redlog. */
#include "syntax/text/requests.h"

#include "syntax/text/calls.h"

typedef struct {
    const char *name;
    char bracket;
    qe_request_kind kind;
} verb;

static const verb VERBS[] = {
    {"Reduce", '[', QE_REQUEST_SOLVE},        {"Solve", '[', QE_REQUEST_SOLVE},
    {"Eliminate", '[', QE_REQUEST_ELIMINATE}, {"FindInstance", '[', QE_REQUEST_MODEL},
    {"Minimize", '[', QE_REQUEST_MINIMIZE},   {"Maximize", '[', QE_REQUEST_MAXIMIZE},
    {"solve", '(', QE_REQUEST_SOLVE},         {"nonlinsolve", '(', QE_REQUEST_SOLVE}};

/* Only a name that touches its bracket, which as a product would be refused. */
static const verb *verb_at(const qe_lexer *lexer)
{
    for (size_t i = 0; i < sizeof VERBS / sizeof VERBS[0]; i++)
        if (qe_token_is(&lexer->token, VERBS[i].name) &&
            (VERBS[i].bracket == '[' ? qe_lexer_peek(lexer) == '['
                                     : lexer->token.start[lexer->token.length] == '('))
            return &VERBS[i];
    return NULL;
}

/* ---- Redlog ---- */

/* Whether a word of Redlog's comes next, and is not a variable that an operator follows. */
static bool is_statement(const qe_lexer *lexer, const char *word)
{
    qe_lexer ahead = *lexer;
    if (!qe_token_is_like(&lexer->token, word))
        return false;
    qe_lexer_take(&ahead);
    qe_token_kind next = ahead.token.kind;
    return next == QE_TOKEN_NAME || next == QE_TOKEN_OPEN || next == QE_TOKEN_NOT;
}

/* Skips the statements before rlqe, and returns the field that they choose. NULL if there is no
 * rlqe, and the lexer is then unchanged. */
static const char *skip_to_rlqe(qe_lexer *lexer)
{
    qe_lexer ahead = *lexer;
    const char *field = "RR";
    while (is_statement(&ahead, "load_package") || is_statement(&ahead, "rlset")) {
        bool is_choice = qe_token_is_like(&ahead.token, "rlset");
        qe_lexer_take(&ahead);
        qe_lexer_accept(&ahead, QE_TOKEN_OPEN);
        qe_token name = ahead.token;
        if (qe_token_is_like(&name, "complex") || qe_token_is_like(&name, "acfsf") ||
            qe_token_is_like(&name, "c"))
            field = "QQ";
        else if (is_choice && !qe_token_is_like(&name, "reals") &&
                 !qe_token_is_like(&name, "ofsf") && !qe_token_is_like(&name, "r"))
            qe_lexer_unexpected(&ahead, "reals or complex");
        qe_lexer_take(&ahead);
        qe_lexer_accept(&ahead, QE_TOKEN_CLOSE);
        qe_lexer_expect(&ahead, QE_TOKEN_STOP, "';'");
    }
    if (!is_statement(&ahead, "rlqe"))
        return NULL;
    qe_lexer_take(&ahead);
    *lexer = ahead;
    return field;
}

/* ---- The field ---- */

static bool implies_reals(const qe_lexer *lexer)
{
    const qe_token *token = &lexer->token;
    return (token->kind >= QE_TOKEN_LT && token->kind <= QE_TOKEN_GE) ||
           qe_token_is(token, "Reals");
}

const char *qe_field_of_request(qe_lexer lexer)
{
    const char *field = skip_to_rlqe(&lexer);
    const verb *v = field == NULL ? verb_at(&lexer) : NULL;
    bool is_resolve = qe_token_is_like(&lexer.token, "Resolve");
    if (field != NULL || (v == NULL && !is_resolve))
        return field;
    if (v != NULL && (v->kind == QE_REQUEST_MINIMIZE || v->kind == QE_REQUEST_MAXIMIZE))
        return "RR";
    for (; lexer.token.kind != QE_TOKEN_END; qe_lexer_take(&lexer))
        if (implies_reals(&lexer) && (v != NULL || lexer.token.kind == QE_TOKEN_NAME))
            return "RR";
    return NULL;
}

/* ---- Calls ---- */

/* One name, or a list of them in any brackets. */
static void parse_unknowns(qe_lexer *lexer, qe_vars *unknowns)
{
    qe_token bracket = lexer->token;
    bool is_list = qe_bracket_step(bracket.kind) > 0;
    if (is_list)
        qe_lexer_take(lexer);
    do {
        qe_token name = qe_lexer_expect(lexer, QE_TOKEN_NAME, "the name of an unknown");
        qe_vars_push(lexer->job, unknowns, qe_var_named(lexer->job, name.start, name.length));
    } while (is_list && qe_lexer_accept(lexer, QE_TOKEN_COMMA) &&
             qe_bracket_step(lexer->token.kind) >= 0);
    if (is_list)
        qe_expect_partner(lexer, &bracket);
}

/* SymPy's dict=True and set=True only change the form of its result. */
static bool skip_keyword(qe_lexer *lexer)
{
    if (qe_lexer_peek(lexer) != '=')
        return false;
    if (!qe_token_is(&lexer->token, "dict") && !qe_token_is(&lexer->token, "set"))
        qe_lexer_unexpected(lexer, "an unknown, dict=True or set=True");
    qe_lexer_take(lexer);
    qe_lexer_take(lexer);
    if (!qe_lexer_accept(lexer, QE_TOKEN_FALSE))
        qe_lexer_expect(lexer, QE_TOKEN_TRUE, "True or False");
    return true;
}

static bool is_domain(const qe_token *token)
{
    return qe_is_among_tokens(token,
                              " Reals Complexes Integers Rationals Algebraics Primes Booleans ");
}

/* What follows the formula: the unknowns, and perhaps a domain. */
static const qe_vars *parse_other_arguments(qe_lexer *lexer, const verb *v)
{
    qe_vars *unknowns = qe_vars_new(lexer->job);
    while (qe_lexer_accept(lexer, QE_TOKEN_COMMA))
        if (v->bracket == '[' && is_domain(&lexer->token))
            qe_parse_domain(lexer);
        else if (v->bracket == '[' && unknowns->length > 0)
            qe_lexer_unexpected(lexer, "Reals or Complexes");
        else if (v->bracket == '[' || !skip_keyword(lexer))
            parse_unknowns(lexer, unknowns);
    return unknowns;
}

/* Reads "objective" or "{objective, constraints}". */
static const qe_node *parse_optimisation(qe_lexer *lexer, qe_question_text *request)
{
    qe_job *job = lexer->job;
    bool is_list = qe_lexer_accept(lexer, QE_TOKEN_OPEN_BRACE);
    request->objective = qe_parse_objective(lexer);
    qe_nodes *constraints = qe_nodes_new(job);
    while (is_list && qe_lexer_accept(lexer, QE_TOKEN_COMMA))
        qe_nodes_push(job, constraints, qe_parse_formula(lexer, QE_IN_CALL));
    if (is_list)
        qe_lexer_expect(lexer, QE_TOKEN_CLOSE_BRACE, "an operator, ',' or '}'");
    return qe_node_connective(job, QE_KIND_AND, constraints);
}

static void parse_verb(qe_lexer *lexer, const verb *v, qe_question_text *request)
{
    qe_lexer_take(lexer);
    qe_token bracket = qe_lexer_take(lexer);
    qe_lines inside;
    qe_open_lines(lexer, &inside, QE_IN_CALL);
    request->kind = v->kind;
    if (v->kind == QE_REQUEST_MINIMIZE || v->kind == QE_REQUEST_MAXIMIZE)
        request->formula = parse_optimisation(lexer, request);
    else
        request->formula =
            v->bracket == '(' ? qe_parse_equations(lexer) : qe_parse_formula(lexer, QE_IN_CALL);
    request->unknowns = parse_other_arguments(lexer, v);
    qe_close_lines(lexer);
    qe_expect_partner(lexer, &bracket);
    if (v->kind == QE_REQUEST_ELIMINATE || v->kind == QE_REQUEST_MODEL) {
        request->formula = qe_node_quantifier(lexer->job, QE_KIND_EXISTS, request->unknowns,
                                              qe_with_helpers_hidden(lexer, request->formula));
        request->unknowns = qe_vars_new(lexer->job);
    }
}

bool qe_parse_request(qe_lexer *lexer, qe_question_text *request)
{
    const char *field = skip_to_rlqe(lexer);
    const verb *v = field == NULL ? verb_at(lexer) : NULL;
    if (field != NULL) {
        qe_check_field_name(lexer->job, QE_TEXT(lexer->job, field));
        request->kind = QE_REQUEST_ELIMINATE;
        request->formula = qe_parse_formula(lexer, QE_IN_CALL);
    } else if (v != NULL) {
        parse_verb(lexer, v, request);
    }
    return field != NULL || v != NULL;
}
