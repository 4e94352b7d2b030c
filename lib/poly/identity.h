/* The identities of the Nullstellensatz. */
#pragma once

#include "poly/mpoly.h"

/* The product of the inequations to their exponents is the sum of the equations times their
 * cofactors. So those equations and inequations have no common solution. */
typedef struct {
    qe_mpolys *inequations;
    qe_count_list *exponents; /* none is zero */
    qe_mpolys *equations;
    qe_mpolys *cofactors; /* none is zero */
} qe_identity;

QE_DEFINE_LIST(qe_identity_list, const qe_identity);

/* One with empty lists. */
qe_identity *qe_identity_new(qe_job *job);
void qe_identity_add_power(qe_job *job, qe_identity *identity, const qe_mpoly *inequation,
                           uint64_t exponent);
void qe_identity_add_product(qe_job *job, qe_identity *identity, const qe_mpoly *cofactor,
                             const qe_mpoly *equation);

/* The left side, expanded; and whether the right side expands to that. */
const qe_mpoly *qe_identity_left(qe_job *job, const qe_field *field, const qe_identity *identity);
bool qe_identity_holds(qe_job *job, const qe_field *field, const qe_identity *identity);

/* The set of the variables in some identities. */
const qe_vars *qe_identities_vars(qe_job *job, const qe_identity_list *identities);
