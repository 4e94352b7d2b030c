/* Hashing, and the job's seeded random numbers. */
#pragma once

#include "base/job.h"

#define QE_GOLDEN_RATIO UINT64_C(0x9e3779b97f4a7c15)

/* Folds a value into a hash, with the mixing constants of Steele, Lea and Flood's SplitMix. */
static inline uint64_t qe_mix(uint64_t hash, uint64_t value)
{
    uint64_t x = hash * QE_GOLDEN_RATIO + value + 1;
    x = (x ^ (x >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    x = (x ^ (x >> 27)) * UINT64_C(0x94d049bb133111eb);
    return x ^ (x >> 31);
}

static inline uint64_t qe_random(qe_job *job)
{
    return qe_mix(job->random_state++, 0);
}

/* Makes later choices depend on the input, so that no fixed choice is bad for a whole family of
 * problems. The hash is not cryptographic: someone who knows the seed can search for an input that
 * suits its own choices. */
static inline void qe_random_absorb(qe_job *job, uint64_t input_hash)
{
    job->random_state = qe_mix(job->random_state, input_hash);
}
