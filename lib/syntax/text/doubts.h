/* Text that the grammar could read, but perhaps not as its writer means. Each qe_refuse_ function
 * fails with the cause if it finds such text. */
#pragma once

#include "syntax/read.h"

/* ---- Ambiguous notation (doubts.c) ---- */

/* Both look at the token that was just taken. */
void qe_refuse_unclear_name(const qe_lexer *lexer);
void qe_refuse_unclear_number(qe_lexer *lexer);

/* Looks at what follows an operand. */
void qe_refuse_unclear_sequel(const qe_lexer *lexer);

/* Looks at the start of an operand. */
void qe_refuse_unclear_start(const qe_lexer *lexer);

/* Whether a quantifier or the field has made a name a variable, whatever it looks like. */
bool qe_is_declared(const qe_lexer *lexer, const qe_token *name);

/* Whether a token would multiply the operand before it, on the same line and with no `*`. */
bool qe_is_factor_beside(const qe_token *token);

/* ---- Calls (functions.c) ---- */

/* Whether the name that comes next is called, and is neither a factor nor an indexed variable. */
bool qe_is_call_next(const qe_lexer *lexer);

/* Whether the brackets that come next hold a comma of their own. */
bool qe_has_comma(qe_lexer ahead);

/* Refuses a call of a function. Its name was just taken. */
void qe_refuse_call(const qe_lexer *lexer, const qe_token *name);

/* ---- Roots (roots.c). These always fail. The argument or the base is from `start` to `end`. */

_Noreturn void qe_refuse_sqrt(const qe_lexer *lexer, const qe_token *name, const char *start,
                              const char *end);

/* The exponent is NULL if it is not a polynomial. */
_Noreturn void qe_refuse_exponent(const qe_lexer *lexer, const qe_token *place, const char *start,
                                  const char *end, const qe_mpoly *exponent);
