/* Ierardi's Theorem 2.7: is one of the limits of the perturbed square system a solution of the
 * rest?
 *
 * The limits are solutions of the square system, and include all its isolated ones. With
 *
 *     L = a * x0 * g + sum b^i * x_i^d + sum c^j * F_j
 *
 * for the last form, R0* is the product of the values of L at the limits. A value's lowest
 * coefficient in b vanishes at a = 0 just if the limit is affine, g is not zero there, and all F_j
 * are. The paper has g = 1. */
#pragma once

#include "closed/ierardi/section.h"
#include "resultant/macaulay.h"

/* The three summands of L, for any values of b and c, and without the factor a. */
typedef struct {
    const qe_mpoly *marker, *powers, *rest;
    uint64_t degree;
} qe_test_form;

qe_test_form qe_test_form_of(qe_job *job, const qe_squared *system, const qe_mpoly *b,
                             const qe_mpoly *c);

/* The square system, with `last` as a form of that degree. */
qe_forms qe_forms_with(qe_job *job, const qe_squared *system, const qe_mpoly *last,
                       uint64_t degree);

/* R(t, a, b, c), with polynomials in any parameters for coefficients. */
typedef struct {
    const qe_mpoly *resultant;
    const qe_var *t, *a, *b, *c;
} qe_test_resultant;

/* It is cut to its value at t = 0 if that has a coefficient that can never vanish. */
qe_test_resultant qe_test_resultant_of(qe_job *job, const qe_squared *system,
                                       const qe_vars *indeterminates);

typedef struct {
    bool is_solved;
    bool is_finite; /* so is the square system, even at infinity: all its solutions were tested */
} qe_verdict;

/* The test for a system with no parameters, but perhaps indeterminates. */
qe_verdict qe_test_exactly(qe_job *job, const qe_squared *system, const qe_vars *indeterminates);

/* The same over a large finite field with at most one generator, at random a, b and
 * c (numeric.c). */
qe_verdict qe_test_numerically(qe_job *job, const qe_squared *system);
