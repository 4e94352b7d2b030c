#include "poly/seed.h"

#include "base/random.h"

enum { PRIME_BITS = 30 };

/* The most primes above 2^30 that can divide the coefficients. */
static uint64_t most_prime_factors(const qe_mpoly *p)
{
    uint64_t count = fmpz_bits(p->denominator) / PRIME_BITS;
    for (slong term = 0; term < p->numerator->length; term++)
        count += fmpz_bits(p->numerator->coeffs + term) / PRIME_BITS;
    return count;
}

void qe_seed_by(qe_job *job, const qe_mpolys *polys)
{
    uint64_t suspects = 0;
    QE_EACH (const qe_mpoly, p, qe_mpolys_join(job, polys, job->field->moduli)) {
        qe_spend(job, qe_mpoly_length(p));
        qe_random_absorb(job, p->hash);
        suspects += most_prime_factors(p);
    }
    qe_random_absorb(job, qe_integer_hash(0, job->field->characteristic));
    job->suspect_primes = FLINT_MAX(job->suspect_primes, suspects);
    qe_forget_primes(job);
}

void qe_seed_by_order(qe_job *job, const qe_vars *vars)
{
    QE_EACH (const qe_var, var, vars)
        qe_random_absorb(job, var->hash);
}
