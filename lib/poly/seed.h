/* Tying a job's random choices to its input. */
#ifndef QE_POLY_SEED_H
#define QE_POLY_SEED_H

#include "poly/mpoly.h"

/* Makes the job draw new primes and points, which depend on these polynomials and on the field's
 * moduli. Large coefficients also raise the number of primes that must agree. */
void qe_seed_by(qe_job *job, const qe_mpolys *polys);

/* Makes the choices depend on an order of variables too. */
void qe_seed_by_order(qe_job *job, const qe_vars *vars);

#endif
