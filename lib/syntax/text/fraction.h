/* The rational functions that a text may hold. Nothing is cancelled: x/x is undefined at 0. */
#pragma once

#include "formula/node.h"

typedef struct {
    const qe_mpoly *top, *bottom; /* `bottom` is NULL for a polynomial */
    const qe_mpolys *divisors;    /* all that must not vanish, or NULL if there are none */
} qe_fraction;

/* Closes a scope, but keeps the fraction alive. */
void qe_fraction_keep(qe_job *job, qe_scope scope, qe_fraction f);

qe_fraction qe_fraction_negated(qe_job *job, qe_fraction f);
qe_fraction qe_fraction_sum(qe_job *job, qe_fraction a, qe_fraction b);
qe_fraction qe_fraction_product(qe_job *job, qe_fraction a, qe_fraction b);
qe_fraction qe_fraction_power(qe_job *job, qe_fraction f, uint64_t exponent);

/* The inverse of zero is a syntax error. */
qe_fraction qe_fraction_inverse(qe_job *job, qe_fraction f);

/* The formula for `f relation 0`, which is false wherever a divisor vanishes. */
const qe_node *qe_fraction_atom(qe_job *job, qe_fraction f, qe_relation relation);
