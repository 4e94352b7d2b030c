/* The deterministic decision of Ierardi's Theorem 3.4. */
#pragma once

#include "poly/point.h"

/* For a system without parameters, which has an equation and no constant one: the number of choices
 * times the cube of the rows of each one's matrix. It is infinite if the field cannot supply them.
 */
double qe_family_cost(qe_job *job, const qe_system *system);

/* Whether such a system has a solution. This draws nothing at random, and is proved. */
bool qe_solvable_by_family(qe_job *job, const qe_system *system);
