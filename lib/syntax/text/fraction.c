/* Arithmetic on fractions that remembers every divisor. */
#include "syntax/text/fraction.h"

void qe_fraction_keep(qe_job *job, qe_scope scope, qe_fraction f)
{
    if (f.divisors == NULL) {
        qe_scope_keep(job, scope, f.top);
        return;
    }
    qe_objects *parts = qe_objects_pair(job, f.top, f.divisors);
    qe_objects_push(job, parts, f.bottom);
    qe_objects_push(job, parts, f.definitions);
    qe_scope_keep(job, scope, parts);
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

/* A quotient with the conditions of two fractions. A definition is in both if they share a term. */
static qe_fraction made_from(qe_job *job, const qe_mpoly *top, const qe_mpoly *bottom,
                             qe_fraction a, qe_fraction b)
{
    qe_fraction f = {top, bottom, both(job, a.divisors, b.divisors), a.definitions};
    for (size_t i = 0; b.definitions != NULL && i < b.definitions->length; i++) {
        size_t k = 0, count = a.definitions != NULL ? a.definitions->length : 0;
        qe_spend(job, 3 * count);
        while (k < count && a.definitions->items[k] != b.definitions->items[i])
            k++;
        if (k == count)
            f.definitions =
                qe_nodes_with(job, f.definitions != NULL ? f.definitions : qe_nodes_new(job),
                              b.definitions->items[i]);
    }
    return f;
}

qe_fraction qe_fraction_negated(qe_job *job, qe_fraction f)
{
    f.top = qe_mpoly_neg(job, f.top);
    return f;
}

qe_fraction qe_fraction_sum(qe_job *job, qe_fraction a, qe_fraction b)
{
    if (qe_mpoly_equal(a.bottom, b.bottom))
        return made_from(job, qe_mpoly_add(job, a.top, b.top), a.bottom, a, b);
    return made_from(job,
                     qe_mpoly_add(job, times(job, a.top, b.bottom), times(job, b.top, a.bottom)),
                     times(job, a.bottom, b.bottom), a, b);
}

qe_fraction qe_fraction_product(qe_job *job, qe_fraction a, qe_fraction b)
{
    return made_from(job, qe_mpoly_mul(job, a.top, b.top), times(job, a.bottom, b.bottom), a, b);
}

qe_fraction qe_fraction_power(qe_job *job, qe_fraction f, uint64_t exponent)
{
    f.top = qe_mpoly_pow(job, f.top, exponent);
    f.bottom = f.bottom != NULL ? qe_mpoly_pow(job, f.bottom, exponent) : NULL;
    return f;
}

qe_fraction qe_fraction_defined(qe_job *job, const qe_var *var, const qe_node *definition,
                                qe_fraction argument)
{
    qe_fraction own = {.divisors = qe_mpolys_new(job),
                       .definitions =
                           qe_nodes_of(job, qe_node_quantifier(job, QE_KIND_EXISTS,
                                                               qe_vars_of(job, var), definition))};
    return made_from(job, qe_mpoly_var(job, job->field, var), NULL, argument, own);
}

qe_fraction qe_fraction_inverse(qe_job *job, qe_fraction f)
{
    if (qe_mpoly_is_zero(f.top))
        qe_fail(job, QE_ERROR_SYNTAX, "division by a number that is zero in %s",
                f.top->field->name->chars);
    if (qe_mpoly_is_constant(f.top))
        return (qe_fraction){times(job, qe_mpoly_inverse(job, f.top), f.bottom), NULL, f.divisors,
                             f.definitions};
    return (qe_fraction){f.bottom != NULL ? f.bottom : qe_mpoly_int(job, f.top->field, 1), f.top,
                         both(job, f.divisors, qe_mpolys_of(job, f.top)), f.definitions};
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
    qe_vars *bound = qe_vars_new(job);
    for (size_t i = 0; f.definitions != NULL && i < f.definitions->length; i++) {
        qe_vars_append(job, bound, f.definitions->items[i]->bound);
        qe_nodes_insert(job, parts, i, qe_node_body(f.definitions->items[i]));
    }
    return qe_node_quantifier(job, QE_KIND_EXISTS, bound,
                              qe_node_connective(job, QE_KIND_AND, parts));
}

const qe_node *qe_fraction_compared(qe_job *job, qe_fraction a, qe_relation relation, qe_fraction b)
{
    qe_fraction difference = qe_fraction_sum(job, a, qe_fraction_negated(job, b));
    return qe_fraction_atom(job, (qe_fraction){.top = difference.top, .bottom = difference.bottom},
                            relation);
}
