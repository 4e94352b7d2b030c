/* Finds the components of a closure by descending through prime ideals. */
#include "ideal/closure.h"

#include "ideal/generic_truth.h"
#include "ideal/primes.h"

/* The same zeros without repeated factors, which a basis would mix with the other equations. */
static const qe_mpolys *squarefree(qe_job *job, const qe_mpolys *polys)
{
    qe_mpolys *parts = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_push(job, parts, qe_mpoly_product(job, p->field, qe_mpoly_factors(job, p)));
    return parts;
}

/* Adds the components of the closure of the formula's set within V(prime). On an irreducible
 * variety a formula either holds densely, or only where one of its polynomials vanishes. */
static void add_closure(qe_job *job, qe_basis_list *found, const qe_basis *prime,
                        const qe_node *node)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    node = qe_restrict_to(job, prime, node);
    const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
    const qe_mpolys *equations = qe_atom_polys(job, parts, QE_RELATION_EQ);
    if (equations->length > 0) {
        const qe_basis *smaller = qe_basis_extended(job, prime, squarefree(job, equations));
        if (!qe_contains_one_of(job, smaller, found))
            QE_EACH (const qe_basis, component, qe_minimal_primes(job, smaller))
                if (!qe_contains_one_of(job, component, found))
                    add_closure(job, found, component, qe_without_equations(job, parts));
    } else if (qe_generic_implicant(job, node) != NULL) {
        qe_basis_list_push(job, found, prime);
    } else {
        size_t index = qe_violated_part(job, parts);
        const qe_nodes *rest = qe_nodes_without(job, parts, index);
        QE_EACH (const qe_node, option, parts->items[index]->operands)
            add_closure(job, found, prime,
                        qe_junction(job, QE_KIND_AND, qe_nodes_with(job, rest, option)));
    }
    qe_scope_close(job, scope);
}

static const qe_basis_list *closure_within(qe_job *job, const qe_basis_list *primes,
                                           const qe_node *node)
{
    qe_basis_list *found = qe_basis_list_new(job);
    QE_EACH (const qe_basis, prime, primes)
        add_closure(job, found, prime, node);
    return qe_minimal_ideals(job, found);
}

const qe_basis_list *qe_closure_primes(qe_job *job, const qe_field *field, const qe_ordering *order,
                                       const qe_node *node)
{
    return closure_within(
        job, qe_basis_list_of(job, qe_basis_new(job, field, order, qe_mpolys_new(job))), node);
}

const qe_node *qe_basis_equations(qe_job *job, const qe_basis *basis)
{
    return qe_literals(job, QE_KIND_AND, qe_basis_members(job, basis), QE_RELATION_EQ);
}

/* The set of `node`, given the primes of its closure. */
static const qe_node *chain(qe_job *job, const qe_field *field, const qe_ordering *order,
                            const qe_basis_list *primes, const qe_node *node)
{
    qe_descend(job);
    if (primes->length == 0)
        return qe_node_truth(job, false);
    const qe_node *outside = qe_not(job, node);
    const qe_node *missed = chain(job, field, order, closure_within(job, primes, outside), outside);
    return qe_and(job, qe_basis_equations(job, qe_intersection(job, field, order, primes)),
                  qe_not(job, missed));
}

const qe_node *qe_canonical_form(qe_job *job, const qe_field *field, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    const qe_ordering *order = qe_ordering_graded(job, node->free);
    return qe_scope_keep(
        job, scope, chain(job, field, order, qe_closure_primes(job, field, order, node), node));
}
