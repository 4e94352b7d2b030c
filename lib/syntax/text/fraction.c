/* Arithmetic on fractions that remembers every divisor. */
#include "syntax/text/fraction.h"

void qe_fraction_keep(qe_job *job, qe_scope scope, qe_fraction f)
{
    if (f.divisors == NULL)
        qe_scope_keep(job, scope, f.top);
    else
        qe_scope_keep(job, scope,
                      qe_objects_with(job, qe_objects_pair(job, f.top, f.divisors), f.bottom));
}

/* Either may be NULL, for 1. */
static const qe_mpoly *times(qe_job *job, const qe_mpoly *a, const qe_mpoly *b)
{
    return a == NULL ? b : b == NULL ? a : qe_mpoly_mul(job, a, b);
}

static const qe_mpolys *both(qe_job *job, const qe_mpolys *a, const qe_mpolys *b)
{
    if (a == NULL || b == NULL)
        return a != NULL ? a : b;
    qe_mpolys *all = qe_mpolys_copy(job, a);
    QE_EACH (const qe_mpoly, p, b)
        qe_mpolys_add_new(job, all, p);
    return all;
}

qe_fraction qe_fraction_negated(qe_job *job, qe_fraction f)
{
    return (qe_fraction){qe_mpoly_neg(job, f.top), f.bottom, f.divisors};
}

qe_fraction qe_fraction_sum(qe_job *job, qe_fraction a, qe_fraction b)
{
    const qe_mpolys *divisors = both(job, a.divisors, b.divisors);
    if (qe_mpoly_equal(a.bottom, b.bottom))
        return (qe_fraction){qe_mpoly_add(job, a.top, b.top), a.bottom, divisors};
    return (qe_fraction){
        qe_mpoly_add(job, times(job, a.top, b.bottom), times(job, b.top, a.bottom)),
        times(job, a.bottom, b.bottom), divisors};
}

qe_fraction qe_fraction_product(qe_job *job, qe_fraction a, qe_fraction b)
{
    return (qe_fraction){qe_mpoly_mul(job, a.top, b.top), times(job, a.bottom, b.bottom),
                         both(job, a.divisors, b.divisors)};
}

qe_fraction qe_fraction_power(qe_job *job, qe_fraction f, uint64_t exponent)
{
    return (qe_fraction){qe_mpoly_pow(job, f.top, exponent),
                         f.bottom != NULL ? qe_mpoly_pow(job, f.bottom, exponent) : NULL,
                         f.divisors};
}

qe_fraction qe_fraction_inverse(qe_job *job, qe_fraction f)
{
    if (qe_mpoly_is_zero(f.top))
        qe_fail(job, QE_ERROR_SYNTAX, "division by a number that is zero in %s",
                f.top->field->name->chars);
    if (qe_mpoly_is_constant(f.top))
        return (qe_fraction){times(job, qe_mpoly_inverse(job, f.top), f.bottom), NULL, f.divisors};
    return (qe_fraction){f.bottom != NULL ? f.bottom : qe_mpoly_int(job, f.top->field, 1), f.top,
                         both(job, f.divisors, qe_mpolys_of(job, f.top))};
}

/* Where it is defined, top/bottom has the sign of top*bottom. */
const qe_node *qe_fraction_atom(qe_job *job, qe_fraction f, qe_relation relation)
{
    const qe_node *atom = qe_node_atom(
        job, relation > QE_RELATION_NE ? times(job, f.top, f.bottom) : f.top, relation);
    if (f.divisors == NULL)
        return atom;
    qe_nodes *parts = qe_nodes_of(job, atom);
    QE_EACH (const qe_mpoly, divisor, f.divisors)
        qe_nodes_push(job, parts, qe_node_atom(job, divisor, QE_RELATION_NE));
    return qe_node_connective(job, QE_KIND_AND, parts);
}
