/* The image of a black box modulo one prime, by dense or by sparse interpolation. */
#pragma once

#include "modular/black_box.h"

/* Monomials, as rows of exponents with a slot for each of the box's. */
typedef struct {
    ulong *exponents;
    size_t count, width;
} qe_exponent_rows;

qe_exponent_rows *qe_exponent_rows_new(qe_job *job, size_t count, size_t width);

/* ---- On a grid (dense.c) ---- */

/* All the monomials that the box's bounds allow. */
const qe_exponent_rows *qe_all_monomials(qe_job *job, const qe_black_box *box);

/* A grid with a point for each of those monomials. */
typedef struct qe_grid qe_grid;
const qe_grid *qe_grid_new(qe_job *job, const qe_black_box *box, const qe_exponent_rows *all);

/* The coefficient of each monomial, modulo a prime that exceeds every exponent. */
const ulong *qe_grid_coefficients(qe_job *job, const qe_grid *grid, ulong prime);

/* ---- Along a geometric sequence of points (sparse.c) ---- */

/* The coefficients modulo a large prime of a result with those monomials, or NULL if the random
 * point was unlucky or the result has others. */
const ulong *qe_probe_coefficients(qe_job *job, const qe_black_box *box,
                                   const qe_exponent_rows *monomials, ulong prime);

/* Probably the result's monomials. NULL if the random choices were plainly unlucky. */
const qe_exponent_rows *qe_probe_monomials(qe_job *job, const qe_black_box *box);
