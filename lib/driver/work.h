/* The common start of the long computations that take polynomials, and not a formula. */
#pragma once

#include "modular/primes.h"

/* Names the stage for progress reports, and makes the random choices depend on the input. It also
 * polls, so that a cancellation that is already waiting stops even a short computation. */
static inline void qe_begin_work(qe_job *job, const char *stage, const qe_mpolys *polys)
{
    job->step.name = stage;
    qe_seed_by(job, job->field, polys);
    qe_poll(job);
}
