/* Substituting powers for variables, and the way back. */
#pragma once

#include "poly/mpoly.h"
#include "poly/order.h"

/* A positive number for each of order->vars. */
typedef struct {
    const qe_ordering *order;
    const ulong *strides;
} qe_strides;

/* For each variable of some polynomials, the greatest common divisor of its exponents. */
qe_strides qe_strides_of(qe_job *job, const qe_mpolys *polys);

/* `p` with each exponent multiplied by its variable's stride, and divided by it. The order must
 * have all its variables, and each division must be exact. */
const qe_mpoly *qe_inflated(qe_job *job, const qe_mpoly *p, qe_strides strides);
const qe_mpoly *qe_deflated(qe_job *job, const qe_mpoly *p, qe_strides strides);
