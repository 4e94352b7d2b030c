/* The values of a determinant along a geometric sequence of points, modulo a word prime.
 *
 * At the point base^k a polynomial is the sum of its coefficients times the k-th powers of its
 * monomials' values at `base`. So the sequence has a linear recurrence, which reveals the monomials
 * (Ben-Or and Tiwari), and once they are known a Vandermonde system gives the coefficients. */
#pragma once

#include "matrix/square.h"

/* Monomials, as rows of exponents with a slot for each of the matrix's. */
typedef struct {
    size_t count, width;
    ulong exponents[];
} qe_exponent_rows;

qe_exponent_rows *qe_exponent_rows_new(qe_job *job, size_t count, size_t width);

/* The coefficients modulo `prime` of a determinant with those monomials, or NULL if the random
 * point was unlucky or it has others. */
const ulong *qe_probe_coefficients(qe_job *job, const qe_square *m,
                                   const qe_exponent_rows *monomials, ulong prime);

/* Probably the determinant's monomials, given a bound on each exponent. NULL if the random choices
 * were plainly unlucky. */
const qe_exponent_rows *qe_probe_monomials(qe_job *job, const qe_square *m, const ulong *degrees);
