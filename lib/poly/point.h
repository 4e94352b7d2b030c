/* Points with algebraic coordinates, and systems that they may solve. */
#pragma once

#include "poly/tower/extension.h"

/* "There are values of `bound` where all `equations` vanish and none of `inequations` does." */
typedef struct {
    const qe_field *field;
    const qe_vars *bound; /* as written */
    const qe_mpolys *equations, *inequations;

    /* Polynomials in the other variables, the parameters; or NULL. An answer is needed only where
     * these are zero and non-zero, which a method may use or ignore. */
    const qe_mpolys *assumed_zero, *assumed_nonzero;
} qe_system;

/* All four lists of a system that has them, and its parameters as a set. */
qe_mpolys *qe_system_polys(qe_job *job, const qe_system *system);
const qe_vars *qe_system_parameters(qe_job *job, const qe_system *system);

/* Each of `vars` has a value that is a polynomial in one variable, at any root of `modulus`. */
typedef struct {
    const qe_vars *vars;
    const qe_mpolys *values;
    const qe_mpoly *modulus;
    struct qe_real *root; /* over RR, the one root that is meant */
} qe_algebraic;

QE_DEFINE_LIST(qe_algebraic_list, const qe_algebraic);

qe_algebraic *qe_algebraic_new(qe_job *job, const qe_vars *vars, const qe_mpolys *values,
                               const qe_mpoly *modulus);

/* The same point at just those roots of its modulus where, by substitution, it solves a system
 * without parameters. NULL if there are none. */
const qe_algebraic *qe_algebraic_solving(qe_job *job, const qe_algebraic *point,
                                         const qe_system *system);

/* A point over the large field, with an irreducible modulus, as a point over the small field
 * (tower/descent.c). */
const qe_algebraic *qe_algebraic_descended(qe_job *job, const qe_algebraic *point,
                                           const qe_extension *extension);
