/* Algebraic points as a caller sees them. These compute with large numbers, so they move to a large
 * stack if the caller's is small. */
#pragma once

#include "algebraic/approximate.h"

/* Each point with a printable name for its root, and with that root singled out. */
const qe_located_list *qe_locate_points(qe_job *job, const qe_algebraic_list *points);

/* The sign of a polynomial in the variables of a real point. */
int qe_exact_sign(qe_job *job, const qe_algebraic *point, const qe_mpoly *p);

/* The sign of x - y, where x is a polynomial in the root of the real point a, and y in that of b.
 */
int qe_exact_compare(qe_job *job, const qe_algebraic *a, const qe_mpoly *x, const qe_algebraic *b,
                     const qe_mpoly *y);
