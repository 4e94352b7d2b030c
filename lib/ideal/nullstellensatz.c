/* By the Nullstellensatz, some product of powers of the inequations lies in the ideal of the
 * equations. A plain basis finds exponents that cannot be lowered. Only then are cofactors sought.
 */
#include "ideal/nullstellensatz.h"

#include "groebner/basis.h"
#include "groebner/cofactors.h"
#include "ideal/ideal.h"
#include "runtime/steps.h"

typedef struct {
    const qe_basis *ideal;
    const qe_mpolys *factors;
    uint64_t *exponents;
} product;

/* The remainder of `p` times a power of g, or zero as soon as one on the way is. *exponent is
 * lowered to the power that was reached. */
static const qe_mpoly *times_power(qe_job *job, const qe_basis *ideal, const qe_mpoly *p,
                                   const qe_mpoly *g, uint64_t *exponent)
{
    qe_scope scope = qe_scope_open(job);
    uint64_t reached = 0;
    for (; reached < *exponent && !qe_mpoly_is_zero(p); reached++)
        p = qe_scope_keep(job, scope,
                          qe_basis_remainder(job, ideal, qe_mpoly_mul(job, p, g), SIZE_MAX));
    *exponent = reached;
    return p;
}

/* Whether the product is in the ideal. If so, the exponent of the factor `last` is made the least
 * that serves. */
static bool is_member(qe_job *job, const product *p, size_t last)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *rest = qe_mpoly_int(job, p->ideal->field, 1);
    for (size_t step = 1; step <= p->factors->length; step++) {
        size_t i = (last + step) % p->factors->length;
        rest = times_power(job, p->ideal, rest, p->factors->items[i], p->exponents + i);
    }
    bool is_zero = qe_mpoly_is_zero(rest);
    qe_scope_close(job, scope);
    return is_zero;
}

/* The product must vanish on the ideal's variety. Later factors are lowered first. */
static void find_exponents(qe_job *job, const product *p)
{
    size_t count = p->factors->length;
    for (uint64_t exponent = 1;; exponent += 1 + exponent / 4) {
        for (size_t i = 0; i < count; i++)
            p->exponents[i] = exponent;
        if (is_member(job, p, count - 1))
            break;
    }
    for (size_t i = count - 1; i-- > 0;)
        if (p->exponents[i] > 0)
            is_member(job, p, i);
}

static qe_mpolys *not_zero(qe_job *job, const qe_mpolys *polys)
{
    qe_mpolys *rest = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        if (!qe_mpoly_is_zero(p))
            qe_mpolys_add_new(job, rest, p);
    return rest;
}

/* Sets the left side. False if no product of powers is in the ideal. */
static bool find_powers(qe_job *job, qe_identity *identity, const qe_basis *ideal,
                        const qe_mpolys *inequations)
{
    if (qe_basis_is_unit(ideal))
        return true;
    if (qe_has_point(job, ideal, inequations))
        return false;
    product p = {ideal, qe_mpolys_sorted(job, inequations, qe_mpoly_compare),
                 QE_NEW_ARRAY(job, uint64_t, inequations->length)};
    find_exponents(job, &p);
    for (size_t i = 0; i < inequations->length; i++)
        qe_identity_add_power(job, identity, p.factors->items[i], p.exponents[i]);
    return true;
}

static const qe_identity *find(qe_job *job, const qe_field *field, const qe_mpolys *equations,
                               const qe_mpolys *inequations)
{
    const qe_vars *vars = qe_mpolys_vars(job, qe_mpolys_join(job, equations, inequations));
    qe_identity *identity = qe_identity_new(job);
    if (!find_powers(job, identity,
                     qe_basis_new(job, field, qe_ordering_graded(job, vars), equations),
                     inequations))
        return NULL;
    const qe_mpolys *cofactors =
        qe_cofactors(job, qe_identity_left(job, field, identity), equations, vars);
    if (cofactors == NULL)
        return NULL;
    for (size_t i = 0; i < equations->length; i++)
        qe_identity_add_product(job, identity, cofactors->items[i], equations->items[i]);
    return qe_identity_holds(job, field, identity) ? identity : NULL;
}

const qe_identity *qe_refutation(qe_job *job, const qe_field *field, const qe_mpolys *equations,
                                 const qe_mpolys *inequations)
{
    QE_EACH (const qe_mpoly, g, inequations)
        if (qe_mpoly_is_zero(g)) {
            qe_identity *plain = qe_identity_new(job);
            qe_identity_add_power(job, plain, g, 1);
            return plain;
        }
    qe_step outer = qe_begin_step(job, "identity");
    qe_scope scope = qe_scope_open(job);
    const qe_identity *identity =
        find(job, field, not_zero(job, equations), not_zero(job, inequations));
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, identity);
}
