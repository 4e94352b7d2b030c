/* How one system spells formulas. */
#pragma once

#include "syntax/write.h"

/* What is written before, between and after the parts of a construct. */
typedef struct {
    const char *open, *between, *close;
} qe_frame;

typedef struct qe_notation {
    const char *name;
    qe_frame kinds[QE_KIND_FORALL + 1];     /* `open` is NULL for one that the system lacks */
    qe_frame relations[QE_RELATION_GE + 1]; /* around the polynomial */
    qe_frame equation;                      /* around two sides */
    qe_frame bound;                         /* around a quantifier's variables */
    const char *times;                      /* NULL for prefix polynomials */
    qe_frame power, fraction, comment;
    qe_frame quotient; /* of expressions; `open` is NULL for an infix slash */

    /* NULL if the system has none. In these @ stands for a term, $ for a variable, # for a number.
     */
    const char *square_root, *radical, *root;
    bool has_distinct_roots; /* it numbers them without multiplicities */
    bool counts_from_zero;
    bool has_chains; /* such as 0 < x < 1 */
    bool truncates_quotients;

    bool needs_brackets; /* around a compound operand of an infix connective */
    bool folds_case;     /* the system takes x and X for one name */

    /* Adds a name as the system must have it, or returns false if the name must change. */
    bool (*spell)(qe_job *job, qe_text *out, const char *name);
} qe_notation;

/* NULL for JSON, and for a value that is not a qe_syntax (notations.c). */
const qe_notation *qe_notation_of(qe_syntax syntax);

/* The `spell` function of each system (spelling.c, latex.c). */
bool qe_spell_smtlib(qe_job *job, qe_text *out, const char *name);
bool qe_spell_latex(qe_job *job, qe_text *out, const char *name);
bool qe_spell_mathematica(qe_job *job, qe_text *out, const char *name);
bool qe_spell_redlog(qe_job *job, qe_text *out, const char *name);
bool qe_spell_singular(qe_job *job, qe_text *out, const char *name);
bool qe_spell_sympy(qe_job *job, qe_text *out, const char *name);

/* Adds the ASCII letters and digits that best stand for a name. */
void qe_add_plain_name(qe_job *job, qe_text *out, const char *name);

/* Adds an SMT-LIB symbol, between bars if need be. */
void qe_add_symbol(qe_job *job, qe_text *out, const char *name);

const char *qe_spelling(qe_job *job, const qe_page *page, const qe_var *var);

void qe_write_point(qe_job *job, const qe_page *page, const qe_located *point, size_t digits);
void qe_write_identity(qe_job *job, const qe_page *page, const qe_identity *identity);

void qe_write_case(qe_job *job, const qe_page *page, const qe_case *c, size_t digits);
void qe_write_expression(qe_job *job, const qe_page *page, const qe_expr *e);

/* Whether a notation has an infix term for an expression, and that term (write_expression.c). */
bool qe_can_write(qe_job *job, const qe_notation *notation, const qe_expr *e);
const char *qe_expr_text(qe_job *job, const qe_page *page, const qe_expr *e);

/* An expression without radicals and roots (write_prefix.c). */
void qe_write_prefix_expression(qe_job *job, const qe_page *page, const qe_expr *e);

/* Polynomials (write_infix.c, write_prefix.c). */
void qe_write_infix(qe_job *job, const qe_page *page, const qe_terms *poly);
void qe_write_prefix(qe_job *job, const qe_page *page, const qe_terms *poly);

/* A fast path for a non-zero polynomial over a prime field, in the order of qe_plain_terms(). */
void qe_write_stored_infix(qe_job *job, const qe_page *page, const qe_mpoly *p);
