/* Elimination of one unknown at a time, by division with remainder and by resultants, after
 * Seidenberg, "An elimination theory for differential algebra", and Wang, "An elimination method
 * for polynomial systems".
 *
 * Each step takes an unknown and an equation of the least degree in it, the pivot. It splits on
 * whether the pivot's leading coefficient is zero. No basis of the whole system is computed, so it
 * suits systems that are nearly triangular or linear. */
#pragma once

#include "formula/normal.h"
#include "poly/point.h"

typedef enum {
    QE_PIVOT_NONE,      /* no equation has the unknown */
    QE_PIVOT_ALONE,     /* only the pivot has it */
    QE_PIVOT_LINEAR,    /* the pivot has degree 1 */
    QE_PIVOT_PAIR,      /* one other equation has it, and no inequation */
    QE_PIVOT_AVOIDING,  /* inequations have it, and no other equation */
    QE_PIVOT_EUCLIDEAN, /* any other case: the step only lowers degrees, and the unknown remains */
} qe_pivot_kind;

typedef struct {
    const qe_var *unknown;
    qe_pivot_kind kind;
    qe_mpolys *equations, *inequations; /* those with the unknown; the pivot is the first */
    double cost;                        /* log2 of a guess at the number of terms after the step */
} qe_pivot;

/* The cheapest step for a system in which some unknown occurs (choose.c). It keeps to `focus`,
 * which may be NULL, for as long as that occurs, so that the degrees in one unknown go down. */
qe_pivot qe_choose_pivot(qe_job *job, const qe_system *system, const qe_var *focus);

/* ---- The step (step.c) ---- */

/* The conjuncts that lack the unknown. */
const qe_node *qe_untouched_part(qe_job *job, const qe_system *system, const qe_pivot *pivot);

/* The inequation that the step needs, or `true`. */
const qe_node *qe_pivot_condition(qe_job *job, const qe_pivot *pivot);

/* Where that holds, the conjuncts with the unknown have a solution in it just if this has. */
const qe_node *qe_regular_case(qe_job *job, const qe_pivot *pivot);

/* Those conjuncts where it fails, with its negation. */
const qe_node *qe_degenerate_case(qe_job *job, const qe_pivot *pivot);
