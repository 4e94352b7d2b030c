/* The rational functions that a text may hold. Nothing is cancelled: x/x is undefined at 0. */
#pragma once

#include "formula/node.h"

typedef struct {
    const qe_mpoly *top, *bottom; /* `bottom` is NULL for a polynomial */
    const qe_mpolys *divisors;    /* all that must not vanish, or NULL for a plain polynomial */
    const qe_nodes
        *definitions; /* `exists r: ...` for each variable that stands for a call; or NULL */
} qe_fraction;

/* Closes a scope, but keeps the fraction alive. */
void qe_fraction_keep(qe_job *job, qe_scope scope, qe_fraction f);

qe_fraction qe_fraction_negated(qe_job *job, qe_fraction f);
qe_fraction qe_fraction_sum(qe_job *job, qe_fraction a, qe_fraction b);
qe_fraction qe_fraction_product(qe_job *job, qe_fraction a, qe_fraction b);
qe_fraction qe_fraction_power(qe_job *job, qe_fraction f, uint64_t exponent);

/* The inverse of zero is a syntax error. */
qe_fraction qe_fraction_inverse(qe_job *job, qe_fraction f);

/* A new variable with its definition, and with the conditions of the term that it is made from. */
qe_fraction qe_fraction_defined(qe_job *job, const qe_var *var, const qe_node *definition,
                                qe_fraction argument);

/* The formula for `f relation 0`, which is false wherever `f` is not defined. */
const qe_node *qe_fraction_atom(qe_job *job, qe_fraction f, qe_relation relation);

/* The atom for `a relation b`, without their conditions. */
const qe_node *qe_fraction_compared(qe_job *job, qe_fraction a, qe_relation relation,
                                    qe_fraction b);
