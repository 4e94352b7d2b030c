/* Ierardi's Theorem 3.4, and witnesses, for systems without parameters. */
#pragma once

#include "poly/point.h"

bool qe_ierardi_solvable(qe_job *job, const qe_system *system);

/* The dimension of the set of solutions: -1 if there are none. */
slong qe_ierardi_dimension(qe_job *job, const qe_system *system);

/* A solution of a system that has one (witness.c). */
const qe_algebraic *qe_ierardi_witness(qe_job *job, const qe_system *system);
