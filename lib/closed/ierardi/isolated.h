/* Ierardi's Theorem 2.7: does a limit of the perturbed square system solve the other equations F_j?
 *
 * The limits are solutions of the square system, and include all its isolated ones. Let
 *
 *     L = a * x0 * g + sum b^i * x_i^d + sum c^j * F_j
 *
 * be the last form, where g is the product of the inequations; the paper has g = 1. Then R0*, the
 * lowest coefficient in t of the resultant, is the product of the values of L at the limits. Such a
 * value's lowest coefficient in b vanishes at a = 0 just if the limit is affine, g is not zero
 * there, and every F_j is. */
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

/* The square system with L, in new variables a, b and c. */
typedef struct {
    qe_forms forms;
    const qe_var *a, *b;
    const qe_vars *auxiliary; /* the set of a, b and c */
} qe_test;

qe_test qe_test_of(qe_job *job, const qe_squared *system);

typedef struct {
    bool is_solved;
    bool is_finite; /* the square system has finitely many projective solutions, all tested */
} qe_verdict;

/* The test for a system with no parameters, but perhaps indeterminates. */
qe_verdict qe_test_exactly(qe_job *job, const qe_squared *system);

/* The same at random a, b and c, in a large finite field with one generator at most (numeric.c). */
qe_verdict qe_test_numerically(qe_job *job, const qe_squared *system);
