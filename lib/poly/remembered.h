/* Costly functions of polynomials, whose values the job remembers. */
#pragma once

#include "poly/mpoly.h"

/* Returns an object, never NULL. */
typedef const void *qe_pure_function(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                     const qe_var *var);

/* `b` and `var` may be NULL. */
const void *qe_remembered(qe_job *job, qe_pure_function *function, const qe_mpoly *a,
                          const qe_mpoly *b, const qe_var *var);

/* Adds a value that is known in some other way. */
void qe_remember(qe_job *job, qe_pure_function *function, const qe_mpoly *a, const qe_mpoly *b,
                 const qe_var *var, const void *value);

const qe_mpolys *qe_remembered_subresultants(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                             const qe_var *var);
