/* Writers. JSON has its own (write_json.c), and the other syntaxes share one (write.c). */
#pragma once

#include "algebraic/approximate.h"
#include "base/map.h"
#include "formula/answer.h"
#include "poly/identity.h"
#include "poly/terms.h"
#include "syntax/strings.h"

/* A page is an output text, with the syntax and the spellings of variables to use in it. Its parts
 * belong to the scope that it was made in. */
typedef struct qe_page {
    qe_text *out;
    const struct qe_writer *writer;
    const struct qe_notation *notation;
    qe_map *spellings;       /* qe_text by variable, or NULL to write names as they are */
    qe_text *remark;         /* a comment that lists the renamed variables, or NULL */
    const qe_vars *booleans; /* variables v that stand for v > 0, or NULL */
    qe_certainty certainty;
    qe_syntax syntax;
    const qe_vars *vars; /* that it was made for, or NULL */
} qe_page;

/* Each function adds a whole document. The order of a polynomial's terms must cover all its
 * variables. */
typedef struct qe_writer {
    void (*element)(qe_job *job, const qe_page *page, const qe_mpoly *constant);
    void (*poly)(qe_job *job, const qe_page *page, const qe_terms *poly);
    void (*polys)(qe_job *job, const qe_page *page, const qe_mpolys *polys,
                  const qe_ordering *order);
    void (*formula)(qe_job *job, const qe_page *page, const qe_node *node);
    void (*point)(qe_job *job, const qe_page *page, const qe_located *point, size_t digits);
    void (*identity)(qe_job *job, const qe_page *page, const qe_identity *identity);
    void (*expression)(qe_job *job, const qe_page *page, const qe_expr *e);
    void (*one_case)(qe_job *job, const qe_page *page, const qe_case *c, size_t digits);
} qe_writer;

extern const qe_writer qe_notation_writer, qe_json_writer;

/* ---- Pages (page.c) ---- */

/* NULL for a value that is not a qe_syntax. */
const char *qe_syntax_name(qe_syntax syntax);

/* An empty page for values that have no variables but `vars`, bound or free. */
qe_page qe_page_new(qe_job *job, qe_syntax syntax, const qe_vars *vars, qe_certainty certainty);

/* A page that adds to `out` in the core syntax. */
qe_page qe_text_page(qe_text *out);

/* All the variables of some formulas, bound or free. */
const qe_vars *qe_all_variables(qe_job *job, const qe_nodes *nodes);

/* The terms of a polynomial in its own variables and their graded order. */
const qe_terms *qe_plain_terms(qe_job *job, const qe_mpoly *p);

/* In the core syntax: a polynomial, and the modulus of one of the field's algebraic generators. */
void qe_text_add_poly(qe_job *job, qe_text *out, const qe_mpoly *p);
const char *qe_poly_string(qe_job *job, const qe_mpoly *p);
const char *qe_modulus_string(qe_job *job, size_t index);

/* "not attained" for QE_CASE_NOT_ATTAINED, and so on. */
const char *qe_case_kind_name(qe_case_kind kind);

/* The atom for `var relation value`. */
const qe_node *qe_var_compared(qe_job *job, const qe_var *var, qe_relation relation,
                               const qe_mpoly *value);
