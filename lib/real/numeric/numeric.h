/* A search for a model in floating point. It only proposes: exact arithmetic completes each point
 * and checks it. */
#pragma once

#include "algebraic/real.h"
#include "base/bag.h"
#include "formula/normal.h"

/* A model of a normal, quantifier-free formula, or NULL if none was found (rounding.c). */
const qe_real_list *qe_model_by_descent(qe_job *job, const qe_node *node);

/* ---- The descent (descent.c) ---- */

/* An entry of a Jacobian matrix. Those at one place add up. */
typedef struct {
    double value;
    uint32_t row, column;
} qe_slope;

typedef struct {
    size_t rows;
    QE_BAG(qe_slope) entries;
} qe_jacobian;

typedef struct qe_descent qe_descent;

qe_descent *qe_descent_new(qe_job *job, const qe_node *node);

/* Moves a point, which has a number for each free variable, until the formula holds there up to
 * rounding. Inequalities are to hold with a margin; weak ones only if `is_roomy`. It returns the
 * Jacobian of the atoms that hold with no room to spare, or NULL if it gets stuck. */
const qe_jacobian *qe_descend_to_model(qe_job *job, qe_descent *d, double *point, double margin,
                                       bool is_roomy);
