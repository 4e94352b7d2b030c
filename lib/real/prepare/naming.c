/* A block sees its parameters only through the coefficients of its polynomials. Those span a vector
 * space, modulo the constants, and each member of a basis of that space gets a name. */
#include "formula/rewrite.h"
#include "poly/span.h"
#include "real/counting/signature.h"
#include "real/prepare/prepare.h"

/* Each vector of the span is a value less its name, so reducing a polynomial puts the names in. */
typedef struct {
    qe_span span;
    const qe_ordering *unknowns;
} dictionary;

static const qe_mpoly *translated(qe_job *job, const dictionary *d, const qe_mpoly *p)
{
    const qe_terms *terms = qe_mpoly_terms(job, p, d->unknowns);
    qe_mpolys *monomials = qe_mpolys_new(job), *coefficients = qe_mpolys_new(job);
    for (size_t t = 0; t < terms->coefficients->length; t++) {
        qe_mpolys_push(
            job, monomials,
            qe_mpoly_monomial(job, job->field, d->unknowns->vars, qe_term_exponents(terms, t)));
        qe_mpolys_push(job, coefficients,
                       qe_span_reduce(job, &d->span, terms->coefficients->items[t]));
    }
    return qe_mpoly_dot(job, job->field, monomials, coefficients);
}

static const qe_node *translate_atom(qe_job *job, const qe_node *atom, const void *d)
{
    return qe_literal(job, translated(job, d, atom->poly), atom->relation);
}

/* The simplest coefficients come first, so that they are the ones to be named. */
static const qe_mpolys *all_coefficients(qe_job *job, const qe_node *node, const qe_vars *unknowns)
{
    qe_mpolys *all = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        qe_mpolys_append(job, all, qe_mpoly_coefficients(job, p, unknowns));
    return qe_mpolys_sorted(job, all, qe_mpoly_compare);
}

/* The assumptions that can be put in terms of the names, and the signs that they give the names. */
static qe_nodes *knowledge(qe_job *job, const qe_block *b, const dictionary *d, const qe_naming *n)
{
    qe_nodes *known = qe_nodes_new(job);
    QE_EACH (const qe_node, atom, b->assumed) {
        const qe_node *named = translate_atom(job, atom, d);
        if (qe_vars_include(qe_vars_set(job, n->names), named->free))
            qe_nodes_push(job, known, named);
    }
    qe_facts facts = qe_facts_of(job, b->assumed);
    for (size_t i = 0; i < n->names->length; i++)
        qe_nodes_push(job, known,
                      qe_signed_literal(job, qe_mpoly_var(job, job->field, n->names->items[i]),
                                        qe_signs_under(job, &facts, n->values->items[i])));
    return known;
}

const qe_naming *qe_name_coefficients(qe_job *job, const qe_block *b)
{
    const qe_ordering *unknowns = qe_ordering_graded(job, b->bound);
    const qe_vars *parameters = qe_vars_outside(job, b->node->free, unknowns->set);
    dictionary d = {qe_span_new(job, parameters), unknowns};
    qe_vars *names = qe_vars_new(job);
    qe_mpolys *values = qe_mpolys_new(job);
    uint64_t degree = 0;
    QE_EACH (const qe_mpoly, c, all_coefficients(job, b->node, unknowns->set)) {
        if (!qe_vars_meet(qe_span_reduce(job, &d.span, c)->vars, parameters))
            continue;
        if (names->length == parameters->length)
            return NULL;
        qe_vars_push(job, names, qe_var_fresh(job));
        qe_mpolys_push(job, values, qe_mpoly_normalised(job, c));
        qe_span_add(job, &d.span,
                    qe_mpoly_sub(job, qe_mpolys_last(values),
                                 qe_mpoly_var(job, job->field, qe_vars_last(names))));
        degree = FLINT_MAX(degree, c->degree);
    }
    if (names->length == parameters->length && degree <= 1)
        return NULL;
    qe_naming *n = QE_RECORD(job, qe_naming, 3);
    n->names = qe_retain(names);
    n->values = qe_retain(values);
    const qe_node *named = qe_rewrite(job, b->node, NULL, translate_atom, &d);
    n->node = qe_retain(
        qe_junction(job, QE_KIND_AND, qe_nodes_with(job, knowledge(job, b, &d, n), named)));
    return n;
}

static const qe_node *unname_atom(qe_job *job, const qe_node *atom, const void *naming)
{
    const qe_naming *n = naming;
    const qe_mpoly *p = atom->poly;
    for (size_t i = 0; i < n->names->length; i++)
        p = qe_mpoly_substitute(job, p, n->names->items[i], n->values->items[i]);
    return qe_literal(job, p, atom->relation);
}

const qe_node *qe_unnamed(qe_job *job, const qe_naming *naming, const qe_node *node)
{
    return qe_rewrite(job, node, NULL, unname_atom, naming);
}
