/* Builds identities, and checks them. */
#include "poly/identity.h"

qe_identity *qe_identity_new(qe_job *job)
{
    qe_identity *identity = QE_RECORD(job, qe_identity, 4);
    identity->inequations = qe_retain(qe_mpolys_new(job));
    identity->exponents = qe_retain(qe_count_list_new(job));
    identity->equations = qe_retain(qe_mpolys_new(job));
    identity->cofactors = qe_retain(qe_mpolys_new(job));
    return identity;
}

void qe_identity_add_power(qe_job *job, qe_identity *identity, const qe_mpoly *inequation,
                           uint64_t exponent)
{
    if (exponent == 0)
        return;
    uint64_t *count = QE_NEW(job, uint64_t, NULL);
    *count = exponent;
    qe_mpolys_push(job, identity->inequations, inequation);
    qe_count_list_push(job, identity->exponents, count);
}

void qe_identity_add_product(qe_job *job, qe_identity *identity, const qe_mpoly *cofactor,
                             const qe_mpoly *equation)
{
    if (qe_mpoly_is_zero(cofactor))
        return;
    qe_mpolys_push(job, identity->cofactors, cofactor);
    qe_mpolys_push(job, identity->equations, equation);
}

const qe_mpoly *qe_identity_left(qe_job *job, const qe_field *field, const qe_identity *identity)
{
    qe_mpolys *powers = qe_mpolys_new(job);
    for (size_t i = 0; i < identity->inequations->length; i++)
        qe_mpolys_push(
            job, powers,
            qe_mpoly_pow(job, identity->inequations->items[i], *identity->exponents->items[i]));
    return qe_mpoly_product(job, field, powers);
}

bool qe_identity_holds(qe_job *job, const qe_field *field, const qe_identity *identity)
{
    return qe_mpoly_equal(qe_identity_left(job, field, identity),
                          qe_mpoly_dot(job, field, identity->cofactors, identity->equations));
}

const qe_vars *qe_identities_vars(qe_job *job, const qe_identity_list *identities)
{
    qe_mpolys *all = qe_mpolys_new(job);
    QE_EACH (const qe_identity, identity, identities) {
        qe_mpolys_append(job, all, identity->inequations);
        qe_mpolys_append(job, all, identity->equations);
        qe_mpolys_append(job, all, identity->cofactors);
    }
    return qe_mpolys_vars(job, all);
}
