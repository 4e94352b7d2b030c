/* Projection by computing the eliminant alone, as a determinant or a resultant that is
 * interpolated. It serves systems with at most one more equation than unknowns, where few or no
 * solutions escape to infinity. */
#pragma once

#include "closed/generic_image.h"

/* A quick test, which every system that the method can answer passes. */
bool qe_may_have_eliminant(qe_job *job, const qe_system *system);

/* NULL if the method does not apply after all. */
const qe_generic_image *qe_project_by_eliminant(qe_job *job, const qe_system *system);

/* ---- Its cases ---- */

/* For a system with no solution at infinity, and otherwise NULL (finite.c). */
const qe_generic_image *qe_project_finite(qe_job *job, const qe_system *system);

/* For one more equation than unknowns, if their resultant is not too large (resultant.c). It
 * ignores the inequations. NULL if there seem to be solutions at infinity for all parameters. */
bool qe_suits_resultant(qe_job *job, const qe_system *system);
const qe_generic_image *qe_project_by_resultant(qe_job *job, const qe_system *system);
