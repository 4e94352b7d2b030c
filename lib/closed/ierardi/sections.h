/* The outer loops that Ierardi's and Grigor'ev's projections share: over generic choices, and over
 * the dimension that the solutions may have. */
#pragma once

#include "closed/ierardi/section.h"
#include "formula/normal.h"

/* A condition on the parameters that implies a solution of a square system and its rest, and that
 * holds where one is isolated in the square system. It sets *is_finite if that is always finite. */
typedef const qe_node *qe_isolated_condition(qe_job *job, const qe_squared *system,
                                             const qe_vars *indeterminates, bool *is_finite);

const qe_node *qe_project_by_sections(qe_job *job, const qe_system *system,
                                      qe_isolated_condition *condition);
