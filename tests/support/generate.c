#include "support/generate.h"

#include "base/random.h"
#include "formula/signs.h"

size_t below(qe_job *job, size_t bound)
{
    return bound > 0 ? qe_random(job) % bound : 0;
}

#define PICK(job, list) ((list)->items[below(job, (list)->length)])

const qe_mpoly *random_constant(qe_job *job)
{
    const qe_mpoly *constant = qe_mpoly_int(job, job->field, (slong)below(job, 5) - 2);
    if (job->field->base == NULL ||
        below(job, qe_field_has_transcendentals(job->field) ? 6 : 2) != 0)
        return constant;
    const qe_mpoly *w = qe_mpoly_var(job, job->field, PICK(job, job->field->generators));
    return qe_mpoly_add(job, constant, qe_mpoly_pow(job, w, 1 + below(job, 2)));
}

const qe_mpoly *random_poly(qe_job *job, const qe_vars *vars, size_t terms, size_t degree)
{
    qe_mpolys *summands = qe_mpolys_new(job);
    while (summands->length < terms) {
        const qe_mpoly *term = random_constant(job);
        if (qe_mpoly_is_zero(term))
            term = qe_mpoly_int(job, job->field, 1);
        for (size_t left = below(job, degree + 1); vars->length > 0 && left > 0; left--)
            term = qe_mpoly_mul(job, term, qe_mpoly_var(job, job->field, PICK(job, vars)));
        qe_mpolys_push(job, summands, term);
    }
    return qe_mpoly_sum(job, job->field, summands);
}

qe_mpolys *tricky_polys(qe_job *job, const qe_vars *unknowns, const qe_vars *parameters,
                        size_t count)
{
    const qe_vars *all = qe_vars_join(job, unknowns, parameters);
    qe_mpolys *leads = qe_mpolys_new(job), *factors = qe_mpolys_new(job),
              *result = qe_mpolys_new(job);
    for (int i = 0; i < 3; i++) {
        qe_mpolys_push(job, leads, random_poly(job, parameters, 2, 1));
        qe_mpolys_push(job, factors, random_poly(job, all, 3, 1));
    }
    while (result->length < count) {
        const qe_mpoly *p = qe_mpoly_var(job, job->field, PICK(job, unknowns));
        if (below(job, 2) == 0)
            p = qe_mpoly_mul(job, p, qe_mpoly_var(job, job->field, PICK(job, unknowns)));
        p = qe_mpoly_mul(job, p, PICK(job, leads));
        p = qe_mpoly_add(job, p, below(job, 2) ? PICK(job, factors) : random_poly(job, all, 2, 2));
        if (below(job, 4) == 0)
            p = qe_mpoly_mul(job, below(job, 2) ? p : PICK(job, factors), PICK(job, factors));
        qe_mpolys_push(job, result, p);
    }
    return result;
}

static const qe_node *random_atom(qe_job *job, const qe_mpoly *p)
{
    if (job->field->is_real)
        return qe_node_atom(job, p, (qe_relation)(below(job, 7) % 6));
    return qe_node_atom(job, p, below(job, 4) == 0 ? QE_RELATION_NE : QE_RELATION_EQ);
}

const qe_node *random_conjunction(qe_job *job, const qe_mpolys *polys)
{
    qe_nodes *atoms = qe_nodes_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_nodes_push(job, atoms, random_atom(job, p));
    return qe_node_connective(job, QE_KIND_AND, atoms);
}

static const qe_node *random_tree(qe_job *job, const qe_mpoly *const *polys, size_t count,
                                  const qe_vars *bound)
{
    static const qe_kind KINDS[] = {QE_KIND_AND, QE_KIND_AND,     QE_KIND_AND,
                                    QE_KIND_OR,  QE_KIND_IMPLIES, QE_KIND_IFF};
    const qe_node *node = NULL;
    if (count == 1) {
        node = random_atom(job, polys[0]);
    } else {
        size_t split = 1 + below(job, count - 1);
        const qe_node *left = random_tree(job, polys, split, bound);
        const qe_node *right = random_tree(job, polys + split, count - split, bound);
        node = qe_node_connective(job, KINDS[below(job, 6)], qe_nodes_pair(job, left, right));
    }
    if (bound != NULL && below(job, 3) == 0) {
        qe_kind kind = below(job, 3) == 0 ? QE_KIND_FORALL : QE_KIND_EXISTS;
        node = qe_node_quantifier(job, kind, qe_vars_of(job, PICK(job, bound)), node);
    }
    return below(job, 8) == 0 ? qe_node_connective(job, QE_KIND_NOT, qe_nodes_of(job, node)) : node;
}

const qe_node *random_formula(qe_job *job, const qe_mpolys *polys, const qe_vars *bound)
{
    return random_tree(job, polys->items, polys->length, bound);
}

qe_mpolys *random_point(qe_job *job, const qe_vars *vars)
{
    qe_mpolys *values = qe_mpolys_new(job);
    while (values->length < vars->length)
        qe_mpolys_push(job, values, random_constant(job));
    return values;
}

const qe_mpoly *poly_at(qe_job *job, const qe_mpoly *p, const qe_vars *vars,
                        const qe_mpolys *values)
{
    for (size_t i = 0; i < vars->length; i++)
        p = qe_mpoly_substitute(job, p, vars->items[i], values->items[i]);
    return p;
}

bool holds(qe_job *job, const qe_node *node, const qe_vars *vars, const qe_mpolys *values)
{
    if (node->kind == QE_KIND_ATOM) {
        int sign = qe_mpoly_leading_sign(poly_at(job, node->poly, vars, values));
        const bool truths[] = {
            [QE_RELATION_EQ] = sign == 0,
            [QE_RELATION_NE] = sign != 0,
            [QE_RELATION_LT] = sign<0, [QE_RELATION_LE] = sign <= 0, [QE_RELATION_GT] = sign> 0,
            [QE_RELATION_GE] = sign >= 0,
        };
        return truths[node->relation];
    }
    size_t true_count = 0;
    bool last = false;
    QE_EACH (const qe_node, operand, node->operands) {
        last = holds(job, operand, vars, values);
        true_count += last;
    }
    switch (node->kind) {
    case QE_KIND_NOT:
        return !last;
    case QE_KIND_IMPLIES:
        return last || true_count == 0;
    case QE_KIND_IFF:
        return true_count != 1;
    case QE_KIND_OR:
    case QE_KIND_FALSE:
        return true_count > 0;
    default:
        return true_count == node->operands->length;
    }
}

const qe_mpoly *random_family(qe_job *job, const qe_vars *unknowns, size_t degree,
                              const qe_vars *parameters, size_t rarity)
{
    const qe_mpoly *sum = qe_mpoly_int(job, job->field, (slong)below(job, 5) - 2);
    if (parameters->length > 0 && below(job, rarity) == 0)
        sum = qe_mpoly_add(
            job, sum,
            qe_mpoly_var(job, job->field, parameters->items[below(job, parameters->length)]));
    for (size_t i = 0; degree > 0 && i < unknowns->length; i++) {
        const qe_mpoly *factor = random_family(job, qe_vars_slice(job, unknowns, 0, i + 1),
                                               degree - 1, parameters, rarity);
        sum = qe_mpoly_add(
            job, sum, qe_mpoly_mul(job, factor, qe_mpoly_var(job, job->field, unknowns->items[i])));
    }
    return sum;
}

const qe_node *random_real_atom(qe_job *job, const qe_mpoly *p)
{
    return qe_signed_literal(job, p, 1 + (qe_signs)below(job, QE_ANY_SIGN - 1));
}
