/* The lexer of the core syntax, which also takes Unicode's, Redlog's and Mathematica's symbols. */
#include "syntax/text/lexer.h"

#include <string.h>

#include "syntax/read.h"

enum { LONGEST_QUOTE = 40 };

typedef struct {
    const char *text;
    qe_token_kind kind;
} spelling;

static const spelling KEYWORDS[] = {
    {"true", QE_TOKEN_TRUE},     {"false", QE_TOKEN_FALSE},  {"exists", QE_TOKEN_EXISTS},
    {"forall", QE_TOKEN_FORALL}, {"or", QE_TOKEN_OR},        {"and", QE_TOKEN_AND},
    {"not", QE_TOKEN_NOT},       {"impl", QE_TOKEN_IMPLIES}, {"equiv", QE_TOKEN_IFF},
    {NULL, QE_TOKEN_NAME},
};

/* The first match is taken, so each symbol comes before its own prefixes. */
// clang-format off
static const spelling SYMBOLS[] = {
    {"**", QE_TOKEN_POWER}, {"*", QE_TOKEN_TIMES}, {"^", QE_TOKEN_POWER}, {"+", QE_TOKEN_PLUS},
    {"->", QE_TOKEN_IMPLIES}, {"-", QE_TOKEN_MINUS}, {"(", QE_TOKEN_OPEN}, {")", QE_TOKEN_CLOSE},
    {"/\\", QE_TOKEN_AND}, {"\\/", QE_TOKEN_OR}, {"~", QE_TOKEN_NOT},
    {"/=", QE_TOKEN_NE}, {"/", QE_TOKEN_DIVIDE}, {",", QE_TOKEN_COMMA}, {":", QE_TOKEN_COLON},
    {"=\u0338", QE_TOKEN_NE},
    {"==>", QE_TOKEN_IMPLIES}, {"=>", QE_TOKEN_IMPLIES}, {"==", QE_TOKEN_EQ}, {"=", QE_TOKEN_EQ},
    {"!=", QE_TOKEN_NE}, {"!", QE_TOKEN_NOT}, {"&&", QE_TOKEN_AND}, {"||", QE_TOKEN_OR},
    {"&", QE_TOKEN_AND}, {"|", QE_TOKEN_BAR},
    {"<->", QE_TOKEN_IFF}, {"<==>", QE_TOKEN_IFF}, {"<=>", QE_TOKEN_IFF}, {"<>", QE_TOKEN_NE},
    {"<=", QE_TOKEN_LE}, {">=", QE_TOKEN_GE}, {"<", QE_TOKEN_LT}, {">", QE_TOKEN_GT},
    {"[", QE_TOKEN_OPEN_BRACKET}, {"]", QE_TOKEN_CLOSE_BRACKET}, {"{", QE_TOKEN_OPEN_BRACE},
    {"}", QE_TOKEN_CLOSE_BRACE}, {".", QE_TOKEN_COLON}, {";", QE_TOKEN_STOP}, {"$", QE_TOKEN_STOP},
    {"∃", QE_TOKEN_EXISTS}, {"∀", QE_TOKEN_FORALL}, {"∧", QE_TOKEN_AND}, {"∨", QE_TOKEN_OR},
    {"¬", QE_TOKEN_NOT}, {"→", QE_TOKEN_IMPLIES}, {"⇒", QE_TOKEN_IMPLIES}, {"⟹", QE_TOKEN_IMPLIES},
    {"↔", QE_TOKEN_IFF}, {"⇔", QE_TOKEN_IFF}, {"⟺", QE_TOKEN_IFF}, {"≠", QE_TOKEN_NE},
    {"≤", QE_TOKEN_LE}, {"⩽", QE_TOKEN_LE}, {"≥", QE_TOKEN_GE},
    {"⩾", QE_TOKEN_GE}, {"−", QE_TOKEN_MINUS}, {"–", QE_TOKEN_MINUS}, {"·", QE_TOKEN_TIMES},
    {"⋅", QE_TOKEN_TIMES}, {"×", QE_TOKEN_TIMES}, {"∗", QE_TOKEN_TIMES}, {"÷", QE_TOKEN_DIVIDE},
    {NULL, QE_TOKEN_END},
};
// clang-format on

bool qe_token_is(const qe_token *token, const char *text)
{
    return strncmp(token->start, text, token->length) == 0 && text[token->length] == '\0';
}

bool qe_token_is_like(const qe_token *token, const char *text)
{
    size_t i = 0;
    while (i < token->length && text[i] != '\0' && (token->start[i] | 32) == (text[i] | 32))
        i++;
    return i == token->length && text[i] == '\0';
}

bool qe_is_among_tokens(const qe_token *token, const char *words)
{
    for (const char *space = words; space[1] != '\0'; space = strchr(space + 1, ' '))
        if (strncmp(space + 1, token->start, token->length) == 0 && space[token->length + 1] == ' ')
            return true;
    return false;
}

static void read_word(qe_token *token)
{
    token->length = qe_word_length(token->start);
    const spelling *keyword = KEYWORDS;
    while (keyword->text != NULL && !qe_token_is_like(token, keyword->text))
        keyword++;
    token->kind = keyword->kind;
    size_t index = qe_index_length(token->start + token->length);
    if (index > 0 && token->kind == QE_TOKEN_NAME && !qe_token_is_function(token) &&
        !qe_token_is(token, "GF"))
        token->length += index;
}

bool qe_is_name(const char *text)
{
    qe_token token = {.start = text};
    read_word(&token);
    return qe_word_length(text) > 0 && token.kind == QE_TOKEN_NAME && text[token.length] == '\0';
}

/* Negative if the text does not begin with one. */
static int superscript_digit(const char *text, size_t *length)
{
    static const uint32_t DIGITS[] = {0x2070, 0xb9,   0xb2,   0xb3,   0x2074,
                                      0x2075, 0x2076, 0x2077, 0x2078, 0x2079};
    uint32_t code = qe_code_point(text, length);
    int digit = code < 0x80 ? -1 : 9;
    while (digit >= 0 && DIGITS[digit] != code)
        digit--;
    return digit;
}

uint64_t qe_superscript_value(const qe_token *token)
{
    uint64_t value = 0;
    for (size_t at = 0, length = 0; at < token->length; at += length) {
        uint64_t digit = (uint64_t)superscript_digit(token->start + at, &length);
        value = value > UINT32_MAX ? UINT64_MAX : 10 * value + digit;
    }
    return value;
}

static void read_symbol(const qe_lexer *lexer, qe_token *token)
{
    size_t length = 0;
    for (token->kind = QE_TOKEN_SUPERSCRIPT;
         superscript_digit(token->start + token->length, &length) >= 0;)
        token->length += length;
    for (const spelling *symbol = SYMBOLS; token->length == 0 && symbol->text != NULL; symbol++)
        if (*token->start == *symbol->text &&
            strncmp(token->start, symbol->text, strlen(symbol->text)) == 0) {
            token->length = strlen(symbol->text);
            token->kind = symbol->kind;
        }
    uint32_t code = qe_code_point(token->start, &length);
    if (token->length == 0 && code > ' ' && code < 0x7f)
        QE_SYNTAX_ERROR(lexer->job, token, "unexpected character '%c'", (char)code);
    if (token->length == 0)
        QE_SYNTAX_ERROR(lexer->job, token, "unexpected character U+%04X", (unsigned)code);
}

/* The length of the white space or comment that starts a text. A comment runs from # or % to the
 * end of the line, or from (* to *). */
static size_t skipped_length(const char *text)
{
    if (*text == '#' || *text == '%')
        return strcspn(text, "\r\n");
    const char *end = text[0] == '(' && text[1] == '*' ? strstr(text + 2, "*)") : NULL;
    return end != NULL ? (size_t)(end + 2 - text) : qe_blank_length(text);
}

char qe_lexer_peek(const qe_lexer *lexer)
{
    const char *next = lexer->token.start + lexer->token.length;
    while (qe_blank_length(next) > 0)
        next += qe_blank_length(next);
    return *next;
}

static void read_token(qe_lexer *lexer)
{
    qe_token *token = &lexer->token;
    qe_cursor end = {token->start, token->line, token->column};
    qe_cursor_skip(&end, token->length);
    qe_cursor c = end;
    for (size_t length = 0; (length = skipped_length(c.at)) > 0;)
        qe_cursor_skip(&c, length);
    /* The end of the input is reported just after the last token, where something is missing. */
    const qe_cursor *place = *c.at != '\0' ? &c : &end;
    *token = (qe_token){QE_TOKEN_END,     c.at, 0, place->line, place->column, c.at > end.at,
                        c.line > end.line};
    if (qe_word_length(c.at) > 0)
        read_word(token);
    else if ((token->length = qe_number_length(c.at)) > 0)
        token->kind = QE_TOKEN_NUMBER;
    else if (*c.at != '\0')
        read_symbol(lexer, token);
    qe_spend(lexer->job, 30 + token->length + (size_t)(c.at - end.at));
}

qe_lexer qe_lexer_start(qe_job *job, const char *text)
{
    qe_lexer lexer = {.job = job,
                      .text = text,
                      .field = job->field,
                      .token = {.start = text, .line = 1, .column = 1},
                      .exponent_letters = -1};
    read_token(&lexer);
    return lexer;
}

qe_token qe_lexer_take(qe_lexer *lexer)
{
    lexer->previous = lexer->token;
    QE_AT(lexer->job, &lexer->previous);
    read_token(lexer);
    return lexer->previous;
}

int qe_bracket_step(qe_token_kind kind)
{
    if (kind == QE_TOKEN_OPEN || kind == QE_TOKEN_OPEN_BRACKET || kind == QE_TOKEN_OPEN_BRACE)
        return 1;
    return -(kind == QE_TOKEN_CLOSE || kind == QE_TOKEN_CLOSE_BRACKET ||
             kind == QE_TOKEN_CLOSE_BRACE);
}

void qe_lexer_skip_group(qe_lexer *lexer)
{
    int64_t depth = 0;
    do {
        depth += qe_bracket_step(qe_lexer_take(lexer).kind);
    } while (depth > 0 && lexer->token.kind != QE_TOKEN_END);
}

int qe_quoted_length(const char *text, size_t length)
{
    length = FLINT_MIN(length, LONGEST_QUOTE);
    while (length > 0 && (text[length] & 0xc0) == 0x80)
        length--;
    return (int)length;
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
    qe_job *job = QE_AT(lexer->job, token);
    if (token->kind == QE_TOKEN_END)
        qe_fail(job, QE_ERROR_SYNTAX, "expected %s, found the end of the input", wanted);
    qe_fail(job, QE_ERROR_SYNTAX, "expected %s, found '%.*s'", wanted,
            qe_quoted_length(token->start, token->length), token->start);
}

qe_token qe_lexer_expect(qe_lexer *lexer, qe_token_kind kind, const char *wanted)
{
    if (lexer->token.kind != kind)
        qe_lexer_unexpected(lexer, wanted);
    return qe_lexer_take(lexer);
}

void qe_expect_partner(qe_lexer *lexer, const qe_token *opening)
{
    qe_lexer_expect(lexer, opening->kind + 1,
                    opening->kind == QE_TOKEN_OPEN           ? "an operator or ')'"
                    : opening->kind == QE_TOKEN_OPEN_BRACKET ? "an operator or ']'"
                                                             : "an operator or '}'");
}

void qe_lexer_finish(qe_lexer *lexer, const char *wanted)
{
    qe_lexer_expect(lexer, QE_TOKEN_END, wanted);
    qe_job_at(lexer->job, 0, 0);
}
