/* Refuses notation from papers and from other systems that the grammar would silently misread as
 * a product, a sum or a comment. */
#include "syntax/text/doubts.h"

#include <string.h>

#define DIGITS "0123456789"

static const char OPERATOR_WORDS[] =
    " because but choose div divides else for geq given hence if iff implies in leq let mod modulo"
    " nand neq nor over plus minus provided quo rem repl since such then therefore times unless"
    " when whenever where while with xnor xor ";

bool qe_is_declared(const qe_lexer *lexer, const qe_token *name)
{
    const qe_var *var = qe_var_named(lexer->job, name->start, name->length);
    for (const qe_binder *binder = lexer->binder; binder != NULL; binder = binder->outer) {
        qe_spend(lexer->job, 10 * binder->vars->length);
        QE_EACH (const qe_var, bound, binder->vars)
            if (qe_var_equal(bound, var))
                return true;
    }
    return qe_field_is_generator(lexer->field, var);
}

bool qe_is_factor_beside(const qe_token *token)
{
    return !token->is_on_new_line &&
           (token->kind == QE_TOKEN_NAME || token->kind == QE_TOKEN_NUMBER ||
            token->kind == QE_TOKEN_OPEN);
}

/* In "x = 0 xor y = 0" the word must not be read as a factor. */
static void refuse_operator_word(const qe_lexer *lexer, const qe_token *word)
{
    if (word->kind != QE_TOKEN_NAME || word->length == 1)
        return;
    const char *text = qe_substring(lexer->job, word->start, word->length);
    const char *folded = qe_text_folded(lexer->job, text)->chars;
    if (!qe_is_among(folded, OPERATOR_WORDS) || qe_is_declared(lexer, word))
        return;
    const char *sign = strcmp(folded, "implies") == 0 ? "; for an implication write '->'"
                       : strcmp(folded, "iff") == 0   ? "; for an equivalence write '<->'"
                                                      : "";
    QE_SYNTAX_ERROR(lexer->job, word,
                    "'%s' is not an operator of this language, and as a variable it needs a '*' to "
                    "multiply%s",
                    text, sign);
}

/* Whether a small letter follows a subscript, as in x₁x₂. */
static bool looks_like_product(const qe_token *name)
{
    bool is_after_subscript = false;
    for (size_t at = 0, length = 0; at < name->length; at += length) {
        uint32_t c = qe_code_point(name->start + at, &length);
        if (is_after_subscript &&
            ((c >= 'a' && c <= 'z') || (c >= 0x3b1 && c <= 0x3c9) || c >= 0x1d400))
            return true;
        is_after_subscript = qe_is_subscript(c);
    }
    return false;
}

void qe_refuse_unclear_name(const qe_lexer *lexer)
{
    const qe_token *name = &lexer->previous;
    if (qe_is_factor_beside(&lexer->token) && lexer->token.is_after_blank)
        refuse_operator_word(lexer, name);
    qe_refuse_call(lexer, name);
    if (looks_like_product(name) && !qe_is_declared(lexer, name))
        QE_SYNTAX_ERROR(
            lexer->job, name,
            "it is unclear whether this is one name; put '*' between the factors of a product, "
            "or write one name with plain digits");
}

/* Bit 0 is set if the text has the variable e, and bit 1 if it has E. */
static int exponent_letters(qe_lexer *lexer)
{
    if (lexer->exponent_letters >= 0)
        return lexer->exponent_letters;
    int letters = 0;
    for (qe_lexer all = qe_lexer_start(lexer->job, lexer->text); all.token.kind != QE_TOKEN_END;
         qe_lexer_take(&all))
        letters |= qe_token_is(&all.token, "e") | qe_token_is(&all.token, "E") << 1;
    return lexer->exponent_letters = letters;
}

/* In "e^2+2e+1" and "2e+3f" the e may be a variable. In 1e-3 or 2e+03 it plainly marks a power of
 * ten, since nobody writes the factor 1 or a leading zero. */
void qe_refuse_unclear_number(qe_lexer *lexer)
{
    qe_token number = lexer->previous;
    size_t whole = strspn(number.start, DIGITS);
    const char *e = number.start + whole;
    if (whole == number.length || *e == '.' || (e[1] != '+' && e[1] != '-') || e[2] == '0' ||
        (whole == 1 && *number.start == '1'))
        return;
    if ((e[1] == '+' && qe_word_length(number.start + number.length) > 0) ||
        (exponent_letters(lexer) & (*e == 'e' ? 1 : 2)) != 0)
        QE_SYNTAX_ERROR(
            lexer->job, &number,
            "it is unclear whether this '%c' is a variable; put '*' before it if so, and '.0' "
            "before it if it marks a power of ten",
            *e);
}

static const char *after_spaces(const char *text)
{
    return text + strspn(text, " \t");
}

/* Whether the text could go on with a formula, or end its line. */
static bool resumes_formula(const char *text)
{
    qe_token word = {.start = after_spaces(text)};
    word.length = qe_word_length(word.start);
    return strchr("\r\n+-*/);&|", *word.start) != NULL || qe_token_is_like(&word, "and") ||
           qe_token_is_like(&word, "or");
}

/* In "x = 50%" and "y = x % 2" the writer does not mean to start a comment. */
static void refuse_percent(const qe_lexer *lexer)
{
    const qe_token *before = &lexer->previous;
    const char *end = before->start + before->length, *sign = after_spaces(end);
    if (*sign != '%' || qe_token_is(before, "0"))
        return;
    const char *rest = after_spaces(sign + 1);
    size_t operand = qe_word_length(rest) == 1 ? 1 : strspn(rest, DIGITS);
    bool is_percentage = sign == end && before->kind == QE_TOKEN_NUMBER &&
                         (resumes_formula(rest) || strncmp(rest, "of ", 3) == 0);
    if (!is_percentage && (operand == 0 || !resumes_formula(rest + operand)))
        return;
    qe_cursor place = {before->start, before->line, before->column};
    qe_cursor_skip(&place, (size_t)(sign - before->start));
    QE_SYNTAX_ERROR(
        lexer->job, &place,
        "it is unclear whether this '%%' starts a comment; if so write '#', for there are no "
        "remainders or percentages");
}

/* The length of an equation's number, such as (2) or (3.1), or else 0. */
static size_t label_length(const qe_token *token)
{
    size_t digits = token->kind == QE_TOKEN_OPEN ? strspn(token->start + 1, DIGITS ".") : 0;
    return digits > 0 && token->start[digits + 1] == ')' ? digits + 2 : 0;
}

static _Noreturn void refuse_label(const qe_lexer *lexer)
{
    QE_SYNTAX_ERROR(
        lexer->job, &lexer->token,
        "it is unclear whether this numbers an equation; remove it if so, and join it with '*' "
        "if it is a factor");
}

static bool has_double_sign(const qe_token *token)
{
    return strchr("+-", token->start[0]) != NULL && token->length == 1 &&
           (token->start[1] == '-' || (token->start[1] == '+' && token->start[0] == '-'));
}

static _Noreturn void refuse_double_sign(const qe_lexer *lexer)
{
    QE_SYNTAX_ERROR(
        lexer->job, &lexer->token,
        "it is unclear what '%.2s' means; %s, and put a space between two signs that both apply",
        lexer->token.start,
        *lexer->token.start == lexer->token.start[1]
            ? "start a comment with '#'"
            : "write out 'plus or minus' as in (x = 1 or x = -1)");
}

void qe_refuse_unclear_sequel(const qe_lexer *lexer)
{
    const qe_token *next = &lexer->token;
    refuse_percent(lexer);
    if (next->is_on_new_line)
        return;
    if (next->kind == QE_TOKEN_NOT && *next->start == '!')
        QE_SYNTAX_ERROR(
            lexer->job, next,
            "there are no factorials, and the sign '!=' for 'not equal' has no space in it");
    size_t label = label_length(next);
    if (!next->is_after_blank) {
        const qe_token *last = &lexer->previous;
        if (label > 0 && last->kind == QE_TOKEN_NUMBER && memchr(last->start, '.', last->length))
            QE_SYNTAX_ERROR(
                lexer->job, next,
                "it is unclear whether these digits repeat; if so write a fraction, and if "
                "they are a factor put '*' before the bracket");
        return;
    }
    refuse_operator_word(lexer, next);
    if (label > 0 && lexer->is_in_formula && lexer->side.start != NULL &&
        strchr("\r\n#%;", *after_spaces(next->start + label)) != NULL)
        refuse_label(lexer);
    if (next->kind != QE_TOKEN_END && has_double_sign(next) && qe_blank_length(next->start + 2) > 0)
        refuse_double_sign(lexer);
}

void qe_refuse_unclear_start(const qe_lexer *lexer)
{
    const qe_token *first = &lexer->token;
    bool is_after_sign =
        lexer->previous.kind == QE_TOKEN_PLUS || lexer->previous.kind == QE_TOKEN_MINUS;
    if (first->kind == QE_TOKEN_PLUS && has_double_sign(first) && !is_after_sign)
        refuse_double_sign(lexer);
    if (lexer->lines == NULL || first->start != lexer->lines->start ||
        (!first->is_on_new_line && lexer->previous.length > 0))
        return;
    /* Mathematica prints 2.0*x as "2. x", so that is a label only on a later line. */
    bool is_item = first->kind == QE_TOKEN_NUMBER && first->start[first->length - 1] == '.' &&
                   lexer->lines->count > 0;
    size_t label = is_item ? first->length : label_length(first);
    const char *rest = after_spaces(first->start + label);
    if (label > 0 && rest > first->start + label && strchr("*/^=<>!", *rest) == NULL &&
        !(strchr("+-", *rest) != NULL && rest[*rest != '\0'] == ' '))
        refuse_label(lexer);
}
