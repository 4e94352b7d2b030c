/* The formula of Ierardi's Figure 1, for a square system that needs no perturbation. */
#pragma once

#include "closed/ierardi/section.h"

/* Where the square system has finitely many projective solutions, this holds just if one of them is
 * affine and satisfies the rest of the system. Elsewhere it is false. It `is_affine` if it never
 * has a solution at infinity. */
const qe_node *qe_figure_one(qe_job *job, const qe_squared *system, bool is_affine);
