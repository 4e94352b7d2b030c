/* Questions about the solutions of a formula: which they are, how many, and which is best. */
#pragma once

#include "algebraic/real.h"
#include "formula/answer.h"
#include "formula/normal.h"
#include "poly/point.h"
#include "syntax/read.h"

typedef struct {
    const qe_node *formula, *assumed; /* any formulas */
    const qe_vars *unknowns;          /* in their order */
    const qe_goal *objective;         /* for an optimum */
    int direction;                    /* -1 for the least value, and 1 for the greatest */
} qe_query;

/* ---- Whole computations ---- */

const qe_case_list *qe_solve_query(qe_job *job, const qe_query *query);    /* solve.c */
const qe_case_list *qe_count_query(qe_job *job, const qe_query *query);    /* count.c */
const qe_case_list *qe_optimise_query(qe_job *job, const qe_query *query); /* optimise.c */

/* One case for each of some real points, with each coordinate in a closed form (numbers.c). */
const qe_case_list *qe_points_as_cases(qe_job *job, const qe_algebraic_list *points);

/* ---- Their parts. Formulas are normal and quantifier-free from here on. ---- */

/* A query's formula under its assumption, and what that assumption says about the parameters. */
typedef struct {
    const qe_node *node, *assumed;
} qe_posed;

qe_posed qe_pose(qe_job *job, const qe_query *query);

/* Disjoint cases of solutions, whose conditions are not yet simplified. Over a closed field their
 * counts are right only if they are wanted (solve.c). */
qe_case_list *qe_split_solutions(qe_job *job, const qe_node *node, const qe_vars *unknowns,
                                 bool wants_counts);

/* Whether a little work shows that a formula never holds (conditions.c). */
bool qe_is_plainly_empty(qe_job *job, const qe_node *node);

/* A short condition, which is `false` if it is plainly empty. */
const qe_node *qe_short_condition(qe_job *job, const qe_node *node, const qe_node *assumed);

/* The same cases with short conditions, and without those that are found to be empty. */
qe_case_list *qe_with_short_conditions(qe_job *job, const qe_case_list *cases,
                                       const qe_node *assumed);

const qe_case_list *qe_cases_in_order(qe_job *job, const qe_case_list *cases,
                                      const qe_vars *unknowns); /* order.c */

/* Says that some point of a graph has a value that is as good as the variable's, or better
 * (optimise.c). */
const qe_node *qe_ray_of_values(qe_job *job, const qe_node *graph, const qe_vars *unknowns,
                                const qe_var *value, int direction);

/* Says that a formula holds just above x, or just below it if `direction` is negative. */
const qe_node *qe_just_beside(qe_job *job, const qe_node *node, const qe_var *x, int direction);

/* ---- One unknown. The conditions of these cases are in all the other variables. ---- */

/* Over a closed field (closed_fibres.c). */
qe_case_list *qe_closed_fibres(qe_job *job, const qe_node *node, const qe_var *x,
                               bool wants_counts);

/* Over RR, where each case is a whole interval of solutions (real_fibres.c). */
qe_case_list *qe_real_fibres(qe_job *job, const qe_node *node, const qe_var *x);

/* The same if every end of an interval is a root of one of `polys`, which have degree at most 2 in
 * the unknown (ends.c); and for any degree (cells.c). */
void qe_add_fibres_by_ends(qe_job *job, qe_case_list *cases, const qe_node *node, const qe_var *x,
                           const qe_mpolys *polys);
void qe_add_fibres_by_cells(qe_job *job, qe_case_list *cases, const qe_node *node, const qe_var *x);

/* ---- Closed forms (numbers.c) ---- */

/* The k-th real root of `p` in the last variable of the point, where it is that coordinate. The
 * form holds wherever the signs of the coefficients and the number of roots stay the same. */
const qe_expr *qe_form_of_root(qe_job *job, const qe_mpoly *p, uint64_t k,
                               const qe_real_list *point);

/* The restrictions with a number for each bound that depends only on unknowns with fixed values. */
const qe_restrictions *qe_with_numbers(qe_job *job, const qe_restrictions *restrictions);

/* `unknown = value` for each coordinate of a real point. */
const qe_restrictions *qe_coordinates_as_numbers(qe_job *job, const qe_algebraic *point,
                                                 const qe_vars *unknowns);
