/* Splits conjunctions into cases. */
#include "real/cases.h"

#include "poly/terms.h"

const qe_mpoly *qe_equation_of(qe_job *job, const qe_node *node)
{
    const qe_nodes *options = qe_node_parts(job, node, QE_KIND_OR);
    const qe_mpolys *factors = qe_atom_polys(job, options, QE_RELATION_EQ);
    return factors->length == options->length ? qe_mpoly_product(job, job->field, factors) : NULL;
}

size_t qe_simplest_equation(const qe_nodes *parts, const qe_var *var)
{
    size_t best = QE_NOT_FOUND;
    uint64_t least = UINT64_MAX;
    for (size_t i = 0; i < parts->length; i++)
        if (qe_node_is_atom(parts->items[i], QE_RELATION_EQ) &&
            qe_mpoly_degree_in(parts->items[i]->poly, var) < least) {
            best = i;
            least = qe_mpoly_degree_in(parts->items[i]->poly, var);
        }
    return best;
}

const qe_node *qe_is_not_null(qe_job *job, const qe_mpoly *p, const qe_vars *unknowns)
{
    return qe_literals(job, QE_KIND_OR, qe_mpoly_coefficients(job, p, qe_vars_set(job, unknowns)),
                       QE_RELATION_NE);
}

size_t qe_shortest_disjunction(const qe_nodes *parts)
{
    size_t best = QE_NOT_FOUND, fewest = SIZE_MAX;
    for (size_t i = 0; i < parts->length; i++)
        if (parts->items[i]->kind == QE_KIND_OR && parts->items[i]->operands->length < fewest) {
            best = i;
            fewest = parts->items[i]->operands->length;
        }
    return best;
}

const qe_node *qe_open_a_disjunction(qe_job *job, const qe_nodes *parts)
{
    size_t best = qe_shortest_disjunction(parts);
    if (best == QE_NOT_FOUND)
        return NULL;
    const qe_node *others = qe_junction(job, QE_KIND_AND, qe_nodes_without(job, parts, best));
    qe_nodes *cases = qe_nodes_new(job);
    QE_EACH (const qe_node, option, parts->items[best]->operands)
        qe_nodes_push(job, cases, qe_and(job, option, others));
    return qe_junction(job, QE_KIND_OR, cases);
}

/* Either some weak inequality is an equation, or all hold strictly. Then they hold on an open set,
 * from which an inequation removes everything or almost nothing. */
const qe_node *qe_without_thin_inequations(qe_job *job, const qe_vars *unknowns,
                                           const qe_nodes *parts)
{
    QE_EACH (const qe_node, part, parts)
        if (part->kind != QE_KIND_ATOM || part->relation == QE_RELATION_EQ)
            return NULL;
    if (qe_atom_polys(job, parts, QE_RELATION_NE)->length == 0)
        return NULL;
    qe_nodes *cases = qe_nodes_new(job), *inside = qe_nodes_new(job);
    for (size_t i = 0; i < parts->length; i++) {
        const qe_node *atom = parts->items[i];
        qe_nodes_push(job, inside,
                      atom->relation == QE_RELATION_NE
                          ? qe_is_not_null(job, atom->poly, unknowns)
                          : qe_signed_literal(job, atom->poly, qe_atom_signs(atom) & QE_NONZERO));
        if (qe_is_weak(atom))
            qe_nodes_push(job, cases,
                          qe_and(job, qe_literal(job, atom->poly, QE_RELATION_EQ),
                                 qe_junction(job, QE_KIND_AND, qe_nodes_without(job, parts, i))));
    }
    return qe_junction(job, QE_KIND_OR,
                       qe_nodes_with(job, cases, qe_junction(job, QE_KIND_AND, inside)));
}

const qe_node *qe_answer_or_cases(qe_job *job, const qe_block *b, const qe_node *answer,
                                  const char *method, const char *what)
{
    if (answer == NULL)
        answer = qe_open_a_disjunction(job, qe_node_parts(job, b->node, QE_KIND_AND));
    if (answer == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED, "the method %s takes only %s; use auto or cad", method,
                what);
    return answer;
}
