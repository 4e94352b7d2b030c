/* From images modulo primes to rational coefficients. */
#pragma once

#include "groebner/run.h"

/* The first `length` coefficients of a result of a modular run, times their common denominator.
 * Replays as many primes as that takes. */
const qe_integers *qe_lift(qe_job *job, const qe_run *run, size_t index, size_t length);
