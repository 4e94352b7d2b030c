/* Draws primes, and works out how many must agree before one of them is taken to be lucky. */
#include "modular/primes.h"

#include <math.h>

#include "base/random.h"

/* A prime is unlucky if it divides some integer that the exact computation finds to be non-zero.
 * Besides the factors of the input's coefficients, we allow for HIDDEN_FACTORS more among the
 * primes that can be drawn. A typical integer, of any size, has none. */
enum { DRAWABLE_PRIMES = 50000000, HIDDEN_FACTORS = 32 };

static bool is_drawn(const qe_job *job, uint32_t prime)
{
    for (size_t i = 0; i < job->prime_count; i++)
        if (job->primes[i] == prime)
            return true;
    return false;
}

uint32_t qe_random_prime(qe_job *job, size_t index)
{
    QE_RESERVE(job, job->primes, index + 1);
    for (uint64_t trial = 0; job->prime_count <= index;) {
        uint64_t bits = qe_mix(qe_mix(job->prime_seed, job->prime_count), trial++);
        uint32_t candidate = (uint32_t)(bits >> 34) | UINT32_C(1) << 30 | 1;
        if (n_is_prime(candidate) && !is_drawn(job, candidate)) {
            job->primes[job->prime_count++] = candidate;
            trial = 0;
        }
    }
    return job->primes[index];
}

size_t qe_agreeing_primes(const qe_job *job)
{
    double unlucky = fmin(0.5, (double)(HIDDEN_FACTORS + job->suspect_primes) / DRAWABLE_PRIMES);
    return (size_t)ceil(log(job->session->error_bound) / log(unlucky));
}

/* The most primes above 2^30 that can divide the coefficients. */
static uint64_t most_prime_factors(const qe_mpoly *p)
{
    uint64_t count = fmpz_bits(p->denominator) / QE_PRIME_BITS;
    for (slong term = 0; term < p->numerator->length; term++)
        count += fmpz_bits(p->numerator->coeffs + term) / QE_PRIME_BITS;
    return count;
}

void qe_seed_by(qe_job *job, const qe_field *field, const qe_mpolys *polys)
{
    uint64_t suspects = 0;
    QE_EACH (const qe_mpoly, p, qe_mpolys_join(job, polys, field->moduli)) {
        qe_spend(job, qe_mpoly_length(p));
        qe_random_absorb(job, p->hash);
        suspects += most_prime_factors(p);
    }
    qe_random_absorb(job, qe_integer_hash(0, field->characteristic));
    job->suspect_primes = FLINT_MAX(job->suspect_primes, suspects);
    qe_forget_primes(job);
}

void qe_seed_by_order(qe_job *job, const qe_vars *vars)
{
    QE_EACH (const qe_var, var, vars)
        qe_random_absorb(job, var->hash);
}
