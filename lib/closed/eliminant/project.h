/* Projection by computing the eliminant alone, as a determinant or a resultant that is
 * interpolated. It serves systems with at most one more equation than unknowns, where few or no
 * solutions escape to infinity. */
#pragma once

#include "formula/normal.h"
#include "poly/point.h"

/* The whole image satisfies `closure`, and so does no other point, except perhaps where all of
 * `locus` vanish. That is NULL if there is no such place. */
typedef struct {
    const qe_node *closure;
    const qe_mpolys *locus;
} qe_generic_image;

/* A quick test, which every system that the method can answer passes. */
bool qe_may_have_eliminant(qe_job *job, const qe_system *system);

/* NULL if the method does not apply after all. */
const qe_generic_image *qe_project_by_eliminant(qe_job *job, const qe_system *system);

/* ---- Its cases ---- */

const qe_generic_image *qe_generic_image_new(qe_job *job, const qe_node *closure,
                                             const qe_mpolys *locus);

/* For a system with no solution at infinity, and otherwise NULL (finite.c). */
const qe_generic_image *qe_project_finite(qe_job *job, const qe_system *system);
