/* Cuts text into tokens, and knows where each one stands. */
#pragma once

#include "syntax/decode.h"

typedef enum {
    QE_TOKEN_END,
    QE_TOKEN_NUMBER,
    QE_TOKEN_NAME,
    QE_TOKEN_TRUE,
    QE_TOKEN_FALSE,
    QE_TOKEN_EXISTS,
    QE_TOKEN_FORALL,
    QE_TOKEN_IFF,
    QE_TOKEN_IMPLIES,
    QE_TOKEN_OR,
    QE_TOKEN_AND,
    QE_TOKEN_NOT,
    QE_TOKEN_EQ, /* this and the next five are in the order of qe_relation */
    QE_TOKEN_NE,
    QE_TOKEN_LT,
    QE_TOKEN_LE,
    QE_TOKEN_GT,
    QE_TOKEN_GE,
    QE_TOKEN_PLUS,
    QE_TOKEN_MINUS,
    QE_TOKEN_TIMES,
    QE_TOKEN_DIVIDE,
    QE_TOKEN_POWER,
    QE_TOKEN_SUPERSCRIPT,
    QE_TOKEN_OPEN,
    QE_TOKEN_CLOSE,
    QE_TOKEN_OPEN_BRACKET,
    QE_TOKEN_CLOSE_BRACKET,
    QE_TOKEN_OPEN_BRACE,
    QE_TOKEN_CLOSE_BRACE,
    QE_TOKEN_STOP,
    QE_TOKEN_COMMA,
    QE_TOKEN_COLON,
    QE_TOKEN_BAR,
    QE_TOKEN_KINDS
} qe_token_kind;

typedef struct {
    qe_token_kind kind;
    const char *start;
    size_t length;
    size_t line, column;
    bool is_after_blank, is_on_new_line;
} qe_token;

/* The side of a comparison that follows a relation, while it is being read. */
typedef struct {
    const char *start; /* NULL if there is none */
    qe_token_kind relation;
    bool is_wrapped;    /* it has gone on with a sign at the start of a line */
    const char *judged; /* the last token that might have started another formula */
    bool is_over;       /* that token did start one */
    qe_cursor gap;      /* a factor that might start another comparison, or zeros */
} qe_side;

/* A copy of a lexer can look ahead. */
typedef struct {
    qe_job *job;
    const char *text;
    qe_token token;    /* the next one to be taken */
    qe_token previous; /* the last one taken */

    /* The rest is the parser's state. */
    const struct qe_field *field;   /* of the terms being read */
    size_t depth;                   /* of its recursion */
    const struct qe_binder *binder; /* the innermost, or NULL */
    struct qe_lines *lines;         /* the innermost, or NULL */
    struct qe_namer *namer; /* of the variables that stand for calls; NULL if there may be none */
    qe_side side;
    bool is_in_formula;   /* and not in an exponent, or in a polynomial that stands alone */
    int exponent_letters; /* which of e and E are variables, or -1 if that is not yet known */
} qe_lexer;

/* The text must be UTF-8. */
qe_lexer qe_lexer_start(qe_job *job, const char *text);

/* Returns the current token and moves on. Until qe_lexer_finish(), any failure names its place. */
qe_token qe_lexer_take(qe_lexer *lexer);

/* Takes the current token if it is of that kind. */
bool qe_lexer_accept(qe_lexer *lexer, qe_token_kind kind);

/* Takes the current token, or fails with "expected `wanted`, found ...". */
qe_token qe_lexer_expect(qe_lexer *lexer, qe_token_kind kind, const char *wanted);
_Noreturn void qe_lexer_unexpected(const qe_lexer *lexer, const char *wanted);

/* Takes one token, or all from an opening bracket to its partner. */
void qe_lexer_skip_group(qe_lexer *lexer);

/* 1 for an opening bracket of any shape, -1 for a closing one, and else 0. */
int qe_bracket_step(qe_token_kind kind);

/* Takes the bracket that closes one that was taken earlier. */
void qe_expect_partner(qe_lexer *lexer, const qe_token *opening);

/* How many bytes of a text a message should quote. It splits no character. */
int qe_quoted_length(const char *text, size_t length);

/* Fails unless the text is used up. */
void qe_lexer_finish(qe_lexer *lexer, const char *wanted);

/* The first byte after the current token and any blanks. */
char qe_lexer_peek(const qe_lexer *lexer);

/* The second ignores the case of letters. */
bool qe_token_is(const qe_token *token, const char *spelling);
bool qe_token_is_like(const qe_token *token, const char *spelling);

/* Whether a token is in a list of words, each of which has a space on both sides. */
bool qe_is_among_tokens(const qe_token *token, const char *words);

/* The value of superscript digits, or UINT64_MAX if that is large. */
uint64_t qe_superscript_value(const qe_token *token);

/* Whether UTF-8 text is one name, and not a keyword. */
bool qe_is_name(const char *text);

/* ---- Names (names.c) ---- */

size_t qe_word_length(const char *text);
size_t qe_index_length(const char *text);

/* Whether a character is a lowered digit or letter. */
bool qe_is_subscript(uint32_t c);

/* Whether the name is one of the few, such as sin, that can never take indices. */
bool qe_token_is_function(const qe_token *token);
