/* The rational functions that a text may hold. Nothing is cancelled: x/x is undefined at 0. */
#pragma once

#include "formula/node.h"

typedef struct {
    const qe_mpoly *top, *bottom; /* `bottom` is NULL for a polynomial */
    const qe_mpolys *divisors;    /* all that must not vanish, or NULL if there are none */
} qe_fraction;

/* Closes a scope but for the fraction. */
void qe_fraction_keep(qe_job *job, qe_scope scope, qe_fraction f);

qe_fraction qe_fraction_negated(qe_job *job, qe_fraction f);
qe_fraction qe_fraction_sum(qe_job *job, qe_fraction a, qe_fraction b);
qe_fraction qe_fraction_product(qe_job *job, qe_fraction a, qe_fraction b);
qe_fraction qe_fraction_power(qe_job *job, qe_fraction f, uint64_t exponent);

/* Zero is QE_ERROR_SYNTAX. */
qe_fraction qe_fraction_inverse(qe_job *job, qe_fraction f);

/* It holds only where the fraction is defined. */
const qe_node *qe_fraction_atom(qe_job *job, qe_fraction f, qe_relation relation);
