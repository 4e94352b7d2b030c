/* SMT-LIB's terms as formulas and polynomials over RR. A Boolean variable b is the atom b > 0. A
 * real `ite` or a quotient is a new variable, with a formula that defines it. */
#ifndef QE_SYNTAX_SMTLIB_TERMS_H
#define QE_SYNTAX_SMTLIB_TERMS_H

#include "formula/normal.h"
#include "poly/point.h"
#include "syntax/smtlib/sexpr.h"

/* Exactly one of the two is set. */
typedef struct {
    const qe_node *formula;
    const qe_mpoly *poly;
} qe_term;

/* What a symbol stands for. */
typedef struct qe_binding {
    const qe_var *symbol;
    qe_term value;
    const qe_sexpr *definition; /* instead: a `define-fun` with parameters */
    bool is_declared, is_local;
    size_t index;
    struct qe_binding *hidden; /* of the same symbol */
} qe_binding;

/* The variables of one quantifier, or of none, and the definitions that need them. */
typedef struct qe_level {
    qe_list *vars, *definitions;
    const struct qe_level *outer;
} qe_level;

/* Its parts belong to the scope that it was made in. */
typedef struct {
    qe_list *bindings;
    qe_map *cells;        /* by symbol, a pointer to its latest binding */
    size_t first_visible; /* of the local bindings */
    qe_level global;
    const qe_level *level;

    /* n / 0 may be any function of n. For each n that is free of bound variables this has a pair:
     * n and the variable for that value. For all others `any_quotient` stands in. */
    qe_list *by_zero;
    const qe_var *any_quotient;

    const qe_algebraic *model; /* if set, `ite` and division are evaluated there */
} qe_reader;

/* ---- Symbols (symbols.c) ---- */

void qe_reader_start(qe_job *job, qe_reader *r);
qe_binding *qe_bind(qe_job *job, qe_reader *r, const qe_sexpr *symbol, qe_term value,
                    bool is_local);

/* Undoes all but the first `count` bindings. */
void qe_unbind(qe_job *job, const qe_reader *r, size_t count);
const qe_binding *qe_lookup(qe_job *job, const qe_reader *r, const qe_var *symbol);

/* Whether a sort is Bool, or else Real. Any other is refused. */
bool qe_is_bool_sort(qe_job *job, const qe_sexpr *sort);
qe_term qe_variable_term(qe_job *job, const qe_var *var, bool is_bool);

/* ---- Terms (terms.c) ---- */

qe_term qe_read_term(qe_job *job, qe_reader *r, const qe_sexpr *e);

/* These refuse the other sort. */
const qe_node *qe_term_formula(qe_job *job, qe_term term, const qe_sexpr *e);
const qe_mpoly *qe_term_poly(qe_job *job, qe_term term, const qe_sexpr *e);
qe_term qe_term_of_sort(qe_job *job, qe_term term, const qe_sexpr *e, const qe_sexpr *sort);

/* ---- The theory's functions (theory.c) ---- */

/* Applies the function at the head of `e` to its arguments' values. */
qe_term qe_apply(qe_job *job, qe_reader *r, const qe_sexpr *e, const qe_term *arguments);
bool qe_is_theory_symbol(const qe_var *symbol);

/* For a formula without quantifiers, at the reader's model. */
bool qe_holds_in_model(qe_job *job, const qe_reader *r, const qe_node *node);
const qe_mpoly *qe_value_in_model(qe_job *job, const qe_reader *r, const qe_mpoly *p);

#endif
