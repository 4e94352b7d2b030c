/* The resultant of two polynomials in one variable. */
#pragma once

#include "poly/mpoly.h"

/* It is normalised. Both polynomials must have the variable. */
const qe_mpoly *qe_sylvester_resultant(qe_job *job, const qe_mpoly *f, const qe_mpoly *g,
                                       const qe_var *x);
