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

/* ---- Whole texts (read.c) ---- */

/* A formula, after a `field` line if there is one, which must name the job's field. */
const qe_node *qe_read_problem(qe_job *job, const char *text);
const qe_mpoly *qe_read_poly(qe_job *job, const char *text);
const qe_field *qe_read_field(qe_job *job, const char *text);

/* The standard name of the field in a problem's `field` line, or NULL if it has none. */
const qe_text *qe_read_field_line(qe_job *job, const char *text);

/* ---- Parts of a text (parser.c), each as long as it can be ---- */

const qe_node *qe_parse_formula(qe_lexer *lexer);
const qe_mpoly *qe_parse_poly(qe_lexer *lexer);

/* It does not check that a modulus is irreducible (field_name.c). */
const qe_field *qe_parse_field(qe_lexer *lexer);

/* An integer such as 2^255 - 19, whatever the job's field. */
const fmpz *qe_parse_integer(qe_lexer *lexer);

/* The value of a token of digits. */
const fmpz *qe_token_number(qe_job *job, const qe_token *token);

#endif
