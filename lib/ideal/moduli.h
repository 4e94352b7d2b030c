/* The proof that a tower of extensions is a field. */
#pragma once

#include "poly/mpoly.h"

/* A proper factor of a polynomial in one variable, or NULL if it has none.
 * Either answer is proved. This must run under qe_until_lucky(). */
const qe_mpoly *qe_proper_factor(qe_job *job, const qe_mpoly *p);
