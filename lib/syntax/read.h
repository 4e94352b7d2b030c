/* Readers of the core syntax. */
#ifndef QE_SYNTAX_READ_H
#define QE_SYNTAX_READ_H

#include "formula/node.h"
#include "syntax/lexer.h"

enum { QE_MAX_NESTING = 10000, QE_MAX_DIGITS = 1000000 };

/* ---- Numbers such as 12, 0.25 and 1e-3 (number.c) ---- */

/* 0 if the text does not begin with one. */
size_t qe_number_length(const char *text);
const qe_mpoly *qe_number_value(qe_job *job, const char *text, size_t length);

/* Takes a token of digits alone, and gives the value of one. */
bool qe_accept_integer(qe_lexer *lexer);
const fmpz *qe_token_number(qe_job *job, const qe_token *token);

/* ---- Whole texts, in any encoding; problems and polynomials may be JSON (read.c) ---- */

/* A formula, after a `field` line if there is one, which must name the job's field. */
const qe_node *qe_read_problem(qe_job *job, const char *text);
const qe_mpoly *qe_read_poly(qe_job *job, const char *text);
const qe_mpoly *qe_read_plain_poly(qe_job *job, const char *text);
const qe_field *qe_read_field(qe_job *job, const char *text);

/* Fails unless a standard name is that of the job's field. */
void qe_check_field_name(qe_job *job, const qe_text *name);

/* The standard name of the field that a problem states, or NULL if it states none. */
const qe_text *qe_read_field_line(qe_job *job, const char *text);

/* ---- Parts of a text (parser.c), each as long as it can be ---- */

const qe_node *qe_parse_formula(qe_lexer *lexer);
const qe_mpoly *qe_parse_poly(qe_lexer *lexer);

/* It does not check that a modulus is irreducible (field_name.c). */
const qe_field *qe_parse_field(qe_lexer *lexer);

/* An integer such as 2^255 - 19, whatever the job's field. */
const fmpz *qe_parse_integer(qe_lexer *lexer);

/* A quantifier, or a call such as Implies[F, G]. NULL if none comes next (binders.c). */
const qe_node *qe_parse_binder(qe_lexer *lexer);

#endif
