/* The rational functions that are constant on each absolute component of a hypersurface. */
#pragma once

#include "poly/mpoly.h"

/* Whether the characteristic is 0, or is high enough for the next function. */
bool qe_can_find_constants(const qe_mpoly *f);

/* For an irreducible f with the variable t: a basis of the polynomials g, of a lower degree than f,
 * for which g / (df/dt) is such a function. There are as many as there are components. */
const qe_mpolys *qe_locally_constant_numerators(qe_job *job, const qe_mpoly *f, const qe_var *t);
