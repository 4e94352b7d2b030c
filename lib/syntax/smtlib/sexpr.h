/* SMT-LIB's S-expressions. A command is one flat array in preorder, so deep nesting needs no stack.
 * If `e` is a list then e + 1 is its first item, and e + 2 its second if the first is an atom. */
#pragma once

#include "base/map.h"
#include "field/var.h"
#include "syntax/decode.h"

typedef enum {
    QE_SEXPR_LIST,
    QE_SEXPR_SYMBOL,
    QE_SEXPR_NUMBER,
    QE_SEXPR_KEYWORD,
    QE_SEXPR_STRING
} qe_sexpr_kind;

typedef struct {
    qe_sexpr_kind kind;
    const char *start; /* as written */
    size_t length, line, column;
    size_t count;         /* of the items of a list */
    size_t size;          /* of the part of the array that it spans, itself included */
    const qe_var *symbol; /* without its bars; the same object for the same name */
} qe_sexpr;

typedef struct {
    qe_sexpr *at; /* the latest command */
    qe_map *symbols;
    const qe_text *text; /* which the S-expressions point into */
    qe_cursor rest;
} qe_script;

/* A script without text. */
qe_script *qe_script_new(qe_job *job);

/* Goes on with another text, which starts at that line and column. */
void qe_script_continue(qe_script *script, const qe_text *text, size_t line, size_t column);

/* Reads the next command and no further, or gives NULL at the end. The command is an object: retain
 * it, and the script's text, to use it after the next is read. */
const qe_sexpr *qe_read_command(qe_job *job, qe_script *script);

static inline const qe_sexpr *qe_sexpr_next(const qe_sexpr *e)
{
    return e + e->size;
}

/* An item of a list, which must have it. */
const qe_sexpr *qe_sexpr_item(qe_job *job, const qe_sexpr *list, size_t index);

bool qe_sexpr_is(const qe_sexpr *e, const char *symbol_or_keyword);

/* The same for a reserved word or a keyword. Between bars these are ordinary symbols. */
bool qe_sexpr_is_word(const qe_sexpr *e, const char *word);

/* Whether it is digits alone. */
bool qe_sexpr_is_numeral(const qe_sexpr *e);

/* Fails unless the expression is of that kind, and returns it. */
const qe_sexpr *qe_sexpr_expect(qe_job *job, const qe_sexpr *e, qe_sexpr_kind kind);

/* Fails unless a list has from `least` to `most` items after its first. */
void qe_sexpr_expect_arguments(qe_job *job, const qe_sexpr *list, size_t least, size_t most);
