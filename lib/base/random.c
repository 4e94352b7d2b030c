#include "base/random.h"

#include "base/memory.h"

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
