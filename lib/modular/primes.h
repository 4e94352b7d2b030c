/* The primes modulo which a job computes over QQ: random, but seeded by the job's input. */
#pragma once

#include "poly/mpoly.h"

enum { QE_PRIME_BITS = 30 }; /* each of them exceeds 2 to this power */

/* The job's sequence of distinct primes between 2^30 and 2^31. Its parts have the same one. */
uint32_t qe_random_prime(qe_job *job, size_t index);

/* How many of those must agree on a result for it to meet the session's error bound. */
size_t qe_agreeing_primes(const qe_job *job);

/* Makes the job draw new primes and points, which depend on these polynomials and on the field's
 * moduli. Large coefficients also raise the number of primes that must agree. */
void qe_seed_by(qe_job *job, const qe_field *field, const qe_mpolys *polys);

/* Makes the choices depend on an order of variables too. */
void qe_seed_by_order(qe_job *job, const qe_vars *vars);
