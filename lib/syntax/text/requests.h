/* Texts that say what to do with their formula. */
#pragma once

#include "syntax/read.h"

/* ---- Mathematica, SymPy and Redlog (requests.c) ---- */

/* The name of the field that a request implies, or NULL. */
const char *qe_field_of_request(qe_lexer lexer);

/* Reads a request, or returns false if none comes next. */
bool qe_parse_request(qe_lexer *lexer, qe_question_text *request);

/* ---- QEPCAD's input files (qepcad.c) ---- */

/* The text with all but its formula blanked out, so that places stay the same. NULL if the text is
 * not such a file. */
const char *qe_qepcad_formula(qe_job *job, const char *text);

/* Reads that formula, with its quantifiers. */
const qe_node *qe_parse_qepcad(qe_lexer *lexer);
