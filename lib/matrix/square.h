/* The algorithms for a determinant. For speed they work directly on FLINT polynomials over the
 * prime field, all in the same variables, and return unfinished drafts (see poly/mpoly.h). */
#pragma once

#include "modular/black_box.h"

enum { QE_MOST_EXPANDED_ROWS = 64 }; /* so that a set of columns is one word */

typedef struct {
    const qe_field *field;
    size_t size; /* at least 1 */
    const qe_vars *vars;
    const fmpz_mpoly_ctx_struct *ring;
    const fmpz_mpoly_struct **entries; /* row by row */
} qe_square;

static inline const fmpz_mpoly_struct *qe_square_at(const qe_square *m, size_t row, size_t column)
{
    return m->entries[row * m->size + column];
}

/* A draft that is a small integer. */
qe_mpoly *qe_square_constant(qe_job *job, const qe_square *m, slong value);

/* The coefficients of the characteristic polynomial, from the leading 1 down (berkowitz.c). */
const qe_mpolys *qe_berkowitz(qe_job *job, const qe_square *m);

const qe_mpoly *qe_bareiss(qe_job *job, const qe_square *m);

/* Expansion by minors, for at most 64 rows. The second function predicts its cost: the most minors
 * that it would hold at once. It stops counting at `enough` (minors.c). */
const qe_mpoly *qe_expand_minors(qe_job *job, const qe_square *m);
size_t qe_count_minors(qe_job *job, const qe_square *m, size_t enough);

/* ---- For evaluation and interpolation (interpolation.c) ---- */

/* With no `grading`, the determinant's degrees are bounded by those of the entries. */
qe_black_box qe_determinant_box(qe_job *job, const qe_square *m, const qe_grading *grading);
qe_black_box qe_trace_box(qe_job *job, const qe_square *m, size_t power, const qe_grading *grading);

/* The number of monomials that the degrees of the entries allow in the determinant. */
double qe_count_possible_terms(qe_job *job, const qe_square *m);
