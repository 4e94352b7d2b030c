/* Weights of the variables, by which F4 judges degrees in a block order. */
#pragma once

#include "base/list.h"
#include "groebner/f4/monomials.h"

/* Weights that bring polynomials nearer to being homogeneous, and raise the degree of none: so
 * y - f(x) gives y the degree of f. There is one for each variable and then a 1, for a variable
 * that homogenises. NULL if all are 1. */
const ulong *qe_balancing_weights(qe_job *job, const qe_monomials *table,
                                  const qe_support_list *supports);
