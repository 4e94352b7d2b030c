#include "base/random.h"

#include <math.h>

#include "base/memory.h"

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
    if (job->prime_seed == 0)
        job->prime_seed = qe_random(job) | 1;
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

void qe_forget_primes(qe_job *job)
{
    job->prime_seed = job->prime_count = 0;
    QE_ASSIGN(job->notes, NULL);
}

size_t qe_agreeing_primes(const qe_job *job)
{
    double unlucky = fmin(0.5, (double)(HIDDEN_FACTORS + job->suspect_primes) / DRAWABLE_PRIMES);
    return (size_t)ceil(log(job->session->error_bound) / log(unlucky));
}
