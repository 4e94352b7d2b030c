/* Readers of the core syntax. */
#pragma once

#include "formula/node.h"
#include "syntax/definitions.h"
#include "syntax/text/fraction.h"
#include "syntax/text/lexer.h"

enum { QE_MAX_NESTING = 10000, QE_MAX_DIGITS = 1000000 };

/* Stops a function with large locals from being inlined into the parser's recursion, where deeply
 * nested text would pay for them at every level. */
#define QE_OWN_FRAME __attribute__((noinline))

/* ---- Numbers such as 12, 0.25 and 1e-3 (number.c) ---- */

/* 0 if the text does not begin with one. */
size_t qe_number_length(const char *text);
const qe_mpoly *qe_number_value(qe_job *job, const qe_field *field, const char *text,
                                size_t length);

/* Takes a token of digits alone and returns its value, or else returns NULL. */
const fmpz *qe_accept_integer(qe_lexer *lexer);

/* ---- Whole texts, in any encoding; problems and polynomials may be JSON (read.c) ---- */

/* A term to optimise: the formula holds just where the variable is its value. */
typedef struct {
    const qe_var *value;
    const qe_node *definition;
} qe_goal;

/* A formula, and what its text asks about it. Its parts belong to the scope that it was made in. */
typedef struct {
    qe_request_kind kind;
    const qe_node *formula;
    const qe_vars *unknowns;
    const qe_goal *objective; /* or NULL */
} qe_question_text;

qe_question_text qe_read_request(qe_job *job, const char *text);
const qe_goal *qe_read_objective(qe_job *job, const char *text);

/* A formula, after a `field` line if there is one, which must name the job's field. */
const qe_node *qe_read_problem(qe_job *job, const char *text);
const qe_mpoly *qe_read_poly(qe_job *job, const char *text);
const qe_mpoly *qe_read_plain_poly(qe_job *job, const char *text);
const qe_field *qe_read_field(qe_job *job, const char *text);

/* Fails unless a standard name is that of the job's field. */
void qe_check_field_name(qe_job *job, const qe_text *name);

/* The standard name of the field that a problem states, or NULL if it states none. */
const qe_text *qe_read_field_line(qe_job *job, const char *text);

/* ---- Parts of a text (parser.c). Each function reads as far as it can. ---- */

/* What surrounds some text, which says whether a comma in it joins formulas. */
typedef enum {
    QE_IN_BODY, /* a quantifier, with no bracket to end it */
    QE_IN_CALL, /* commas separate its arguments */
    QE_IN_LIST, /* the whole text, or brackets */
    QE_IN_BARS
} qe_enclosure;

/* Formulas on lines of their own, or with commas between them, are one conjunction. */
const qe_node *qe_parse_formula(qe_lexer *lexer, qe_enclosure enclosure);

/* One argument of a call, in which a bare polynomial is an equation, and so is each in a tuple. */
const qe_node *qe_parse_equations(qe_lexer *lexer);

/* One item of a bracketed list, which may be a bare polynomial. */
const qe_node *qe_parse_item(qe_lexer *lexer);

qe_fraction qe_parse_term(qe_lexer *lexer);
const qe_mpoly *qe_parse_poly(qe_lexer *lexer);

/* One formula that starts a line, after another formula. */
const qe_node *qe_parse_next_formula(qe_lexer *lexer);

/* It does not check that a modulus is irreducible (field_name.c). */
const qe_field *qe_parse_field(qe_lexer *lexer);

/* An integer such as 2^255 - 19, whatever the lexer's field. */
const fmpz *qe_parse_integer(qe_lexer *lexer);

/* The same for the two parts of a power. The exponent is 1 if none comes next. */
const fmpz *qe_parse_integer_base(qe_lexer *lexer);
const fmpz *qe_parse_integer_exponent(qe_lexer *lexer);

/* ---- For requests (read.c) ---- */

const qe_goal *qe_parse_objective(qe_lexer *lexer);

/* The same formula, in which no leading `exists` binds a variable that stands for a call. Commands
 * would take it for a coordinate. */
const qe_node *qe_with_helpers_hidden(qe_lexer *lexer, const qe_node *node);

/* ---- Quantifiers (binders.c) ---- */

/* A quantifier whose scope is being read. */
typedef struct qe_binder {
    const struct qe_binder *outer;
    const qe_vars *vars;
    const char *start;
    size_t line, column;
} qe_binder;

/* A quantifier, or a call such as Implies[F, G]. NULL if none comes next. */
const qe_node *qe_parse_binder(qe_lexer *lexer);

/* Takes Mathematica's Reals or Complexes, which must be the field. */
void qe_parse_domain(qe_lexer *lexer);

/* ---- Lists (lists.c) ---- */

/* The conjunction of a list in the brackets that come next. */
const qe_node *qe_parse_list(qe_lexer *lexer);

/* Takes a comma that joins two formulas, if one comes next. */
bool qe_accept_joining_comma(qe_lexer *lexer);

/* ---- Formulas one on each line (lines.c) ---- */

/* The formulas of the whole text, of one pair of brackets, or of a quantifier's body. */
typedef struct qe_lines {
    struct qe_lines *outer;
    qe_side outer_side;
    size_t line;       /* of the first formula */
    const char *start; /* of the one being read */
    size_t column;     /* of the same */
    size_t count;      /* of those before it */
    qe_enclosure enclosure;
    bool is_wrapped; /* a connective other than 'and' stands at a line break */
} qe_lines;

void qe_open_lines(qe_lexer *lexer, qe_lines *lines, qe_enclosure enclosure);
void qe_close_lines(qe_lexer *lexer);

/* Whether a bar would close an absolute value. */
static inline bool qe_is_in_bars(const qe_lexer *lexer)
{
    return lexer->lines != NULL && lexer->lines->enclosure == QE_IN_BARS;
}

/* Whether the next token starts a formula on a line of its own. An operand was just read, which was
 * a formula or else a polynomial. */
bool qe_is_at_next_formula(qe_lexer *lexer, bool is_after_formula);

/* Pasted text may have lost its line breaks, as in "x = 1 y = 2". The parser calls the first before
 * a factor without a `*`, and the second after the right side of a comparison. The second fails if
 * that side may really be the end of one comparison and the start of another. */
void qe_note_factor(qe_lexer *lexer);
void qe_end_side(qe_lexer *lexer);

/* Called just after a connective other than 'and' was taken. */
void qe_note_connective(qe_lexer *lexer);

/* The conjunction of a formula and those on the lines after it. */
const qe_node *qe_parse_more_lines(qe_lexer *lexer, const qe_node *first);
