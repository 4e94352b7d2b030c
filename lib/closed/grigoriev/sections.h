/* The loops of Grigor'ev's projection around its main step. */
#pragma once

#include "closed/ierardi/section.h"

/* A condition on the parameters that implies a solution, and that holds wherever some solution is
 * isolated in the square system. It sets *is_finite if that always has finitely many solutions. */
typedef const qe_node *qe_isolated_condition(qe_job *job, const qe_squared *system,
                                             const qe_vars *indeterminates, bool *is_finite);

/* The disjunction of that condition over all choices and numbers of cuts. */
const qe_node *qe_project_by_sections(qe_job *job, const qe_system *system,
                                      qe_isolated_condition *condition);
