/* Non-linear formulas in the linear solver, where each product is a coordinate of its own. True
 * facts about the products tie them to their factors. */
#pragma once

#include "linear/solver.h"

/* Asserts that the squares among the solver's coordinates are not negative. */
void qe_linear_bound_squares(qe_job *job, qe_linear_solver *s);

/* Decides a formula if linear reasoning suffices. With QE_HOLDS, the solver has a true model. All
 * the variables must have coordinates. */
qe_truth qe_solve_with_products(qe_job *job, qe_linear_solver *s);
