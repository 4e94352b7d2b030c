/* Roots modulo a prime, within the limits. */
#pragma once

#include "base/flint.h"
#include "base/job.h"

/* Sets `roots` to those of a product of distinct linear factors, in any order. The prime must be
 * large, and no root zero. For any other polynomial it returns false, or gives some root twice.
 * The caller counts the work. */
bool qe_distinct_roots(qe_job *job, ulong *roots, const nmod_poly_t f);
