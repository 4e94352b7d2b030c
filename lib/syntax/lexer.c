#include "syntax/lexer.h"

#include <string.h>

enum { LONGEST_QUOTE = 40 };

typedef struct {
    const char *text;
    qe_token_kind kind;
} spelling;

static const spelling KEYWORDS[] = {
    {"true", QE_TOKEN_TRUE},     {"false", QE_TOKEN_FALSE}, {"exists", QE_TOKEN_EXISTS},
    {"forall", QE_TOKEN_FORALL}, {"or", QE_TOKEN_OR},       {"and", QE_TOKEN_AND},
    {"not", QE_TOKEN_NOT},       {NULL, QE_TOKEN_NAME},
};

/* A symbol stands before any that it begins with. */
static const spelling SYMBOLS[] = {
    {"*", QE_TOKEN_TIMES},         {"^", QE_TOKEN_POWER},       {"+", QE_TOKEN_PLUS},
    {"->", QE_TOKEN_IMPLIES},      {"-", QE_TOKEN_MINUS},       {"/", QE_TOKEN_DIVIDE},
    {"(", QE_TOKEN_OPEN},          {")", QE_TOKEN_CLOSE},       {"=", QE_TOKEN_EQ},
    {"!=", QE_TOKEN_NE},           {",", QE_TOKEN_COMMA},       {":", QE_TOKEN_COLON},
    {"<->", QE_TOKEN_IFF},         {"<=", QE_TOKEN_INEQUALITY}, {">=", QE_TOKEN_INEQUALITY},
    {"<", QE_TOKEN_INEQUALITY},    {">", QE_TOKEN_INEQUALITY},  {"[", QE_TOKEN_OPEN_BRACKET},
    {"]", QE_TOKEN_CLOSE_BRACKET}, {NULL, QE_TOKEN_END},
};

/* These ignore the locale, which belongs to the host. */
static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool qe_token_is(const qe_token *token, const char *text)
{
    return strncmp(token->start, text, token->length) == 0 && text[token->length] == '\0';
}

static void read_word(qe_token *token)
{
    const char *text = token->start;
    while (is_letter(text[token->length]) || is_digit(text[token->length]) ||
           text[token->length] == '_')
        token->length++;
    const spelling *keyword = KEYWORDS;
    while (keyword->text != NULL && !qe_token_is(token, keyword->text))
        keyword++;
    token->kind = keyword->kind;
}

bool qe_is_name(const char *text)
{
    qe_token token = {.start = text};
    read_word(&token);
    return is_letter(text[0]) && token.kind == QE_TOKEN_NAME && text[token.length] == '\0';
}

static void read_symbol(const qe_lexer *lexer, qe_token *token)
{
    for (const spelling *symbol = SYMBOLS; symbol->text != NULL; symbol++) {
        token->length = strlen(symbol->text);
        token->kind = symbol->kind;
        if (strncmp(token->start, symbol->text, token->length) == 0)
            return;
    }
    unsigned char c = (unsigned char)*token->start;
    if (c == '.')
        qe_fail(qe_at(lexer, token), QE_ERROR_SYNTAX,
                "unexpected '.'; write a decimal as a fraction, such as 1/4");
    if (c > ' ' && c < 0x7f)
        qe_fail(qe_at(lexer, token), QE_ERROR_SYNTAX, "unexpected character '%c'", c);
    qe_fail(qe_at(lexer, token), QE_ERROR_SYNTAX,
            "unexpected byte 0x%02X; outside comments, only ASCII text is read", c);
}

static void skip_blanks(qe_token *token)
{
    for (bool in_comment = false; *token->start != '\0'; token->start++) {
        char c = *token->start;
        if (c == '\n' || (c == '\r' && token->start[1] != '\n')) {
            token->line++;
            token->column = 0;
            in_comment = false;
        } else if (c == '#') {
            in_comment = true;
        } else if (!in_comment && strchr(" \t\r\f\v", c) == NULL) {
            return;
        }
        token->column++;
    }
}

static void read_token(qe_lexer *lexer)
{
    qe_token *token = &lexer->token;
    token->start += token->length;
    token->column += token->length;
    token->length = 0;
    qe_token previous_end = *token;
    skip_blanks(token);
    if (*token->start == '\0') { /* what is missing is missing after the last token */
        token->kind = QE_TOKEN_END;
        token->line = previous_end.line;
        token->column = previous_end.column;
    } else if (is_letter(*token->start)) {
        read_word(token);
    } else if (is_digit(*token->start)) {
        token->kind = QE_TOKEN_NUMBER;
        while (is_digit(token->start[token->length]))
            token->length++;
    } else {
        read_symbol(lexer, token);
    }
    qe_spend(lexer->job, 30 + token->length);
}

qe_lexer qe_lexer_start(qe_job *job, const char *text)
{
    qe_lexer lexer = {.job = job, .token = {.start = text, .line = 1, .column = 1}};
    read_token(&lexer);
    return lexer;
}

qe_job *qe_at(const qe_lexer *lexer, const qe_token *token)
{
    lexer->job->error.line = token->line;
    lexer->job->error.column = token->column;
    return lexer->job;
}

qe_token qe_lexer_take(qe_lexer *lexer)
{
    qe_token token = lexer->token;
    qe_at(lexer, &token);
    read_token(lexer);
    return token;
}

bool qe_lexer_accept(qe_lexer *lexer, qe_token_kind kind)
{
    if (lexer->token.kind != kind)
        return false;
    qe_lexer_take(lexer);
    return true;
}

void qe_lexer_unexpected(const qe_lexer *lexer, const char *wanted)
{
    const qe_token *token = &lexer->token;
    qe_job *job = qe_at(lexer, token);
    if (token->kind == QE_TOKEN_END)
        qe_fail(job, QE_ERROR_SYNTAX, "expected %s, found the end of the input", wanted);
    qe_fail(job, QE_ERROR_SYNTAX, "expected %s, found '%.*s'", wanted,
            (int)FLINT_MIN(token->length, LONGEST_QUOTE), token->start);
}

qe_token qe_lexer_expect(qe_lexer *lexer, qe_token_kind kind, const char *wanted)
{
    if (lexer->token.kind != kind)
        qe_lexer_unexpected(lexer, wanted);
    return qe_lexer_take(lexer);
}

void qe_lexer_finish(qe_lexer *lexer, const char *wanted)
{
    qe_lexer_expect(lexer, QE_TOKEN_END, wanted);
    qe_at(lexer, &(qe_token){0});
}
