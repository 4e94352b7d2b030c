/* Terms as a person would write them: with quotients, radicals and factors left as they are. */
#pragma once

#include "poly/mpoly.h"

/* A record. qe_expression_kind in quelim.h says which members each kind has. */
typedef struct qe_expr {
    const qe_mpoly *poly;
    const qe_var *var; /* of a root; or in which a polynomial is collected, or NULL */
    const union qe_exprs *operands;
    qe_expression_kind kind;
    uint64_t number; /* an exponent, the index of a radical, or the number of a root */
} qe_expr;

QE_DEFINE_LIST(qe_exprs, const qe_expr);

/* A polynomial as it is, and collected in a variable. */
const qe_expr *qe_expr_poly(qe_job *job, const qe_mpoly *p);
const qe_expr *qe_expr_collected(qe_job *job, const qe_mpoly *p, const qe_var *var);

/* The polynomial in factors, if that is shorter. */
const qe_expr *qe_expr_factored(qe_job *job, const qe_mpoly *p);

/* p + e, and c * e for a constant c. They leave out a summand 0 and a factor 1. */
const qe_expr *qe_expr_plus(qe_job *job, const qe_mpoly *p, const qe_expr *e);
const qe_expr *qe_expr_times(qe_job *job, const qe_mpoly *c, const qe_expr *e);

const qe_expr *qe_expr_mean(qe_job *job, const qe_expr *a, const qe_expr *b, const qe_field *field);
const qe_expr *qe_expr_radical(qe_job *job, const qe_expr *radicand, uint64_t index);
const qe_expr *qe_expr_root(qe_job *job, const qe_mpoly *p, const qe_var *var, uint64_t number);

/* The root of a polynomial of degree 1 in `var`. */
const qe_expr *qe_linear_root(qe_job *job, const qe_mpoly *p, const qe_var *var);

/* Over RR: the root of one of degree 2 at which its derivative has that sign. */
const qe_expr *qe_quadratic_root(qe_job *job, const qe_mpoly *p, const qe_var *var, int slope);

bool qe_expr_equal(const qe_expr *a, const qe_expr *b);

/* The set of the free variables. */
const qe_vars *qe_expr_vars(qe_job *job, const qe_expr *e);

/* Adds the variables of the polynomials of its roots. */
void qe_add_root_variables(qe_job *job, qe_vars *vars, const qe_expr *e);

/* Whether some part of it is of that kind. */
bool qe_expr_has(const qe_expr *e, qe_expression_kind kind);
