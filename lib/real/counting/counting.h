/* Elimination by counting real roots. The cost depends on the degrees in the unknowns, and hardly
 * on the number of parameters. */
#pragma once

#include "matrix/matrix.h"
#include "real/method.h"

/* Eliminates one unknown of a block, by the signs of Sturm-Habicht coefficients (sturm.c). */
const qe_node *qe_project_by_sturm(qe_job *job, const qe_block *block);

/* For a block that asks for a complex root in a half-plane or a disc, by the real and imaginary
 * parts of a polynomial. NULL for any other block. One unknown may be left (hurwitz.c). */
const qe_node *qe_project_by_hurwitz(qe_job *job, const qe_block *block);

/* For a conjunction of atoms with an equation, by Hermite's quadratic form. NULL for any other
 * block. Unknowns are left where the equations have infinitely many solutions (hermite.c). */
const qe_node *qe_project_by_hermite(qe_job *job, const qe_block *block);

/* For the same blocks: formulas that say that there is at least one solution, at least two, and so
 * on. They all fail on `elsewhere`, where the equations have infinitely many complex solutions. */
const qe_nodes *qe_count_by_hermite(qe_job *job, const qe_block *block, const qe_node **elsewhere);

/* ---- Bezout matrices (habicht.c) ---- */

/* The matrix of (f(s) g(t) - f(t) g(s)) / (s - t), from the highest powers down, for polynomials of
 * at most that degree. Its signature is the Cauchy index of g/f. */
const qe_pmatrix *qe_bezout_matrix(qe_job *job, const qe_mpoly *f, const qe_mpoly *g,
                                   const qe_var *var, size_t degree);

/* A Hankel chain whose signature is the sum of the signs of `w` at the real roots of `f`, wherever
 * the leading coefficient of `f` is not zero. */
const qe_mpolys *qe_habicht_chain(qe_job *job, const qe_mpoly *f, const qe_mpoly *w,
                                  const qe_var *var);

/* `p` without the even powers of some irreducible polynomials. */
const qe_mpoly *qe_without_squares(qe_job *job, const qe_mpoly *p, const qe_mpolys *factors);
