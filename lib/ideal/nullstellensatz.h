/* The identity that shows a system to have no solution. */
#pragma once

#include "poly/identity.h"

/* For equations and inequations, of which any may be constant. It has been expanded, and so is
 * proved. NULL if there is a solution, or if a prime has misled the search. */
const qe_identity *qe_refutation(qe_job *job, const qe_field *field, const qe_mpolys *equations,
                                 const qe_mpolys *inequations);
