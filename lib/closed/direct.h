/* Systems whose answer is a formula in their coefficients. With many parameters and few unknowns,
 * a resultant gives at once what a Groebner basis would reach only slowly. */
#pragma once

#include "formula/normal.h"
#include "poly/point.h"

/* For inequations alone, and for one equation alone, in a set of unknowns. */
const qe_node *qe_project_inequations(qe_job *job, const qe_mpolys *inequations,
                                      const qe_vars *bound);
const qe_node *qe_project_equation(qe_job *job, const qe_mpoly *f, const qe_vars *bound);

/* For no equation; for one equation alone; and for two alone in one unknown. Otherwise NULL. */
const qe_node *qe_project_directly(qe_job *job, const qe_system *system);

/* For conjuncts that are as many forms as unknowns, and any others that together mean that some
 * unknown is not zero. Otherwise NULL. */
const qe_node *qe_project_forms(qe_job *job, const qe_vars *bound, const qe_nodes *conjuncts);
