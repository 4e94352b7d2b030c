/* The parts of a step of virtual substitution. */
#pragma once

#include "real/vs/vs.h"

/* ---- Choosing (plan.c) ---- */

/* The test points of one variable: an elimination set. */
typedef struct {
    const qe_var *var;
    const qe_test_point_list *points;
    const qe_node *equation;   /* if the points are just the roots of this conjunct */
    const qe_node *degenerate; /* where all the coefficients of that equation vanish */
    uint64_t cost;             /* an estimate of how much the formula will grow */
} qe_plan;

QE_DEFINE_LIST(qe_plan_list, qe_plan);

/* The cheapest plan, or NULL if every degree is too high. If it `uses_extremes`, the local extremes
 * of one inequality may take the place of its roots. */
const qe_plan *qe_best_plan(qe_job *job, const qe_block *block, bool uses_extremes);

/* The plans by an equation for one variable, the cheapest first. */
const qe_plan_list *qe_plans_by_equations(qe_job *job, const qe_block *block, const qe_var *var);

qe_comparison qe_plan_compare;

/* Whether it is as cheap as an equation with one linear root, which bounds will hardly beat. */
bool qe_is_linear_plan(const qe_plan *plan);

/* ---- Acting (vs.c) ---- */

/* A shorter formula, or one with lower degrees, that needs no test points; or NULL. */
const qe_node *qe_eased(qe_job *job, const qe_block *block);

const qe_node *qe_follow_plan(qe_job *job, const qe_block *block, const qe_plan *plan);

/* ---- Splitting (cases.c) ---- */

/* Opens a disjunction that hides equations. If the block `is_stuck` without test points, it also
 * opens one whose options have at most a cubic inequality each. NULL if there is none. */
const qe_node *qe_opened_cases(qe_job *job, const qe_block *block, bool is_stuck);
