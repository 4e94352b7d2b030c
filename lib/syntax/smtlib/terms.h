/* SMT-LIB's terms as formulas and polynomials over RR. A Boolean variable b is the atom b > 0. A
 * real `ite` or a quotient is a new variable, with a formula that defines it. */
#pragma once

#include "formula/normal.h"
#include "syntax/smtlib/sexpr.h"
#include "syntax/write.h"

/* Exactly one of the two is set. */
typedef struct {
    const qe_node *formula;
    const qe_mpoly *poly;
} qe_term;

/* What a symbol stands for. It owns only its value, its definition and that one's text. */
typedef struct qe_binding {
    qe_term value;
    const qe_sexpr *definition; /* instead of a value: a `define-fun` with parameters */
    const qe_text *source;
    const qe_var *symbol;
    size_t sort, arity;         /* instead of either: a sort, as sorts.c numbers them */
    bool is_declared, is_named; /* by a declaration, or by :named */
    size_t index;               /* in its stack */
    struct qe_binding **cell;   /* of its symbol */
    struct qe_binding *hidden;  /* the earlier binding of the same symbol, or NULL */
} qe_binding;

QE_DEFINE_LIST(qe_binding_list, qe_binding);

/* A stack of bindings, in which a later one hides an earlier one of the same symbol. */
typedef struct {
    qe_binding_list *bindings;
    qe_map *cells; /* by symbol, a pointer to its latest binding */
} qe_names;

/* The variables of one quantifier, or the global ones, with the definitions that depend on them. */
typedef struct qe_level {
    qe_vars *vars;
    qe_nodes *definitions;
    const struct qe_level *outer;
} qe_level;

/* The term that a defined variable stands for: (ite condition a b), or without one (/ a b). */
typedef struct {
    const qe_node *condition;
    const qe_mpoly *a, *b;
} qe_origin;

QE_DEFINE_LIST(qe_origin_list, const qe_origin);

/* A value of division by zero. A list of these is a table. */
typedef struct {
    const qe_mpoly *numerator, *value;
} qe_zero_entry;

QE_DEFINE_LIST(qe_zero_entry_list, const qe_zero_entry);

/* Division by zero as a table, and a polynomial in the numerator for all that the table lacks. */
typedef struct {
    const qe_zero_entry_list *table;
    const qe_mpolys *coefficients; /* the highest first, or NULL if only the table is known */
} qe_zero_function;

/* The state of reading a script. It points into itself, so it must not be copied. */
typedef struct {
    qe_names globals, locals, sorts;
    const qe_binding *function; /* whose body is being read for a call, or NULL */
    size_t first_visible;       /* of the local bindings */
    bool checks_only;           /* only sorts are checked, and values are placeholders */
    qe_level global;
    qe_origin_list *origins; /* of the global level's variables */
    const qe_level *level;

    /* n / 0 may be any function of n. That function is called f here. */
    qe_zero_entry_list *by_zero; /* the table of f at the numerators without bound variables */
    const qe_var *f;           /* marks the atoms that apply f to the others: see qe_zero_atom() */
    const qe_algebraic *model; /* if set, `ite` and division are evaluated there */
    const qe_zero_function *f_in_model;
} qe_reader;

/* ---- Symbols (symbols.c) ---- */

/* The reader's parts live as long as `owner` does. */
void qe_reader_start(qe_job *job, qe_reader *r, qe_objects *owner);

/* Leaves the term that a failure has interrupted. */
void qe_reader_recover(qe_reader *r);

qe_binding *qe_bind(qe_job *job, const qe_names *names, const qe_sexpr *symbol, qe_term value);

/* Binds a symbol for the rest of the script. It must have no meaning yet. */
qe_binding *qe_bind_global(qe_job *job, const qe_reader *r, const qe_sexpr *symbol, qe_term value);

/* Undoes all but the first `count` bindings. */
void qe_unbind(const qe_names *names, size_t count);

/* The latest binding of a symbol, and the one that a term sees. NULL if there is none. */
const qe_binding *qe_latest(qe_job *job, const qe_names *names, const qe_var *symbol);
const qe_binding *qe_lookup(qe_job *job, const qe_reader *r, const qe_var *symbol);

qe_term qe_variable_term(qe_job *job, const qe_var *var, bool is_bool);

/* The innermost open quantifier that binds one of a set of variables, or else the global level. */
const qe_level *qe_level_of(qe_job *job, const qe_reader *r, const qe_vars *vars);

/* ---- Sorts (sorts.c) ---- */

/* Whether a sort is Bool, or else Real. Any other is refused. */
bool qe_is_bool_sort(qe_job *job, const qe_reader *r, const qe_sexpr *sort);
void qe_define_sort(qe_job *job, const qe_reader *r, const qe_sexpr *command);

/* ---- Division by zero (by_zero.c) ---- */

/* The variable for n / 0 in a table. It is added if the table lacks n. */
const qe_mpoly *qe_zero_value(qe_job *job, qe_zero_entry_list *table, const qe_mpoly *n);

/* The atom for t = f(n), where t is a variable. It is stored as the equation t = f*n, so that
 * renaming and normal forms apply to it. It must be replaced before anything is solved. */
const qe_node *qe_zero_atom(qe_job *job, const qe_var *f, const qe_mpoly *t, const qe_mpoly *n);

/* The n and t in the polynomial of such an atom, which may have been scaled. */
qe_zero_entry qe_zero_atom_parts(qe_job *job, const qe_var *f, const qe_mpoly *p);

/* The function's value at n, if its table lacks n. */
const qe_mpoly *qe_zero_default(qe_job *job, const qe_zero_function *f, const qe_mpoly *n);
const qe_mpoly *qe_zero_value_in_model(qe_job *job, const qe_reader *r, const qe_mpoly *n);

/* ---- Terms (terms.c) ---- */

qe_term qe_read_term(qe_job *job, qe_reader *r, const qe_sexpr *e);

/* Checks the body of a `define-fun` with parameters, and binds its name. */
void qe_define_function(qe_job *job, qe_reader *r, const qe_sexpr *command, const qe_text *source);

/* These refuse the other sort. */
const qe_node *qe_term_formula(qe_job *job, qe_term term, const qe_sexpr *e);
const qe_mpoly *qe_term_poly(qe_job *job, qe_term term, const qe_sexpr *e);
qe_term qe_term_of_sort(qe_job *job, qe_term term, const qe_sexpr *e, bool is_bool);

/* ---- Writing (spell.c) ---- */

/* Makes a page spell each of the reader's own variables in `vars` as the term that it stands for.
 * False if that would need a quantifier. The page must already spell the declared symbols. */
bool qe_spell_as_terms(qe_job *job, const qe_reader *r, const qe_page *page, const qe_vars *vars);

/* ---- The theory's functions (theory.c) ---- */

/* Applies a function to the values of the arguments in `e`. */
qe_term qe_apply(qe_job *job, qe_reader *r, const qe_var *symbol, const qe_sexpr *e,
                 const qe_term *arguments);
bool qe_is_function(const qe_var *symbol);

/* Whether Core or Reals has the symbol. A script may give its own meaning to any other. */
bool qe_is_theory_symbol(const qe_var *symbol);

/* For a formula without quantifiers, at the reader's model. */
bool qe_holds_in_model(qe_job *job, const qe_reader *r, const qe_node *node);
const qe_mpoly *qe_value_in_model(qe_job *job, const qe_reader *r, const qe_mpoly *p);
