/* Let the fibres lie in a compact set, and let y be on the boundary of the projection.
 *
 * If y is in the projection, take a point above it, and the polynomials that vanish there. Their
 * gradients in the unknowns are dependent, or else the point could follow y in every direction.
 *
 * If it is not, let phi be the product of the strict inequalities. Near y, take the point of each
 * fibre where phi is greatest. Those points are critical for phi, and their limit has phi = 0. This
 * is the perturbation of Hong and Safey El Din, "Variant quantifier elimination". */
#include "formula/rewrite.h"
#include "ideal/ideal.h"
#include "matrix/matrix.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "real/cases.h"
#include "real/counting/signature.h"
#include "real/discriminant/discriminant.h"
#include "real/model.h"
#include "real/projection.h"

enum { BOUNDEDNESS_ALLOWANCE = 100000000 };

/* ---- Compact fibres ---- */

static const qe_node *closure_of(qe_job *job, const qe_node *atom, const void *unused)
{
    (void)unused;
    return qe_signed_literal(job, atom->poly, qe_atom_signs(atom) | QE_ZERO);
}

/* `p` with a power of `scale` in each term, so that it is homogeneous in that and the unknowns. */
static const qe_mpoly *homogenised(qe_job *job, const qe_mpoly *p, const qe_vars *unknowns,
                                   const qe_mpoly *scale)
{
    const qe_terms *terms = qe_mpoly_terms(job, p, qe_ordering_graded(job, unknowns));
    uint64_t degree = qe_exponent_sum(terms->exponents, unknowns->length);
    qe_mpolys *monomials = qe_mpolys_new(job);
    for (size_t t = 0; t < terms->coefficients->length; t++) {
        const ulong *exponents = qe_term_exponents(terms, t);
        qe_mpolys_push(
            job, monomials,
            qe_mpoly_mul(
                job, qe_mpoly_monomial(job, job->field, unknowns, exponents),
                qe_mpoly_pow(job, scale, degree - qe_exponent_sum(exponents, unknowns->length))));
    }
    return qe_mpoly_dot(job, job->field, monomials, terms->coefficients);
}

/* Points that escape to infinity do so in a direction where the top forms satisfy the atoms. */
static bool is_bounded(qe_job *job, const qe_nodes *atoms, const qe_vars *unknowns)
{
    qe_nodes *at_infinity =
        qe_nodes_of(job, qe_literals(job, QE_KIND_OR, qe_mpolys_of_vars(job, job->field, unknowns),
                                     QE_RELATION_NE));
    QE_EACH (const qe_node, atom, atoms) {
        const qe_mpoly *top =
            homogenised(job, atom->poly, unknowns, qe_mpoly_int(job, job->field, 0));
        if (qe_vars_include(qe_vars_set(job, unknowns), top->vars))
            qe_nodes_push(job, at_infinity,
                          qe_signed_literal(job, top, qe_atom_signs(atom) | QE_ZERO));
    }
    const qe_mpolys *equations = qe_atom_polys(job, at_infinity, QE_RELATION_EQ);
    if (equations->length >= unknowns->length &&
        qe_most_independent_variables(
            job, qe_basis_new(job, job->field, qe_ordering_graded(job, unknowns), equations))
                ->length == 0)
        return true; /* there is not even a complex direction */
    return qe_is_soon_refuted(job, qe_junction(job, QE_KIND_AND, at_infinity),
                              BOUNDEDNESS_ALLOWANCE);
}

/* The same set in homogeneous coordinates: on a simplex if the signs of the unknowns are known, and
 * otherwise on a sphere. */
static const qe_nodes *compactified(qe_job *job, const qe_nodes *atoms, const qe_vars *unknowns,
                                    const qe_var *scale)
{
    const qe_mpoly *s = qe_mpoly_var(job, job->field, scale);
    qe_facts facts = qe_facts_of(job, atoms);
    qe_mpolys *sizes = qe_mpolys_of(job, s);
    qe_nodes *result = qe_nodes_of(job, qe_literal(job, s, QE_RELATION_GT));
    bool has_signs = true;
    QE_EACH (const qe_mpoly, x, qe_mpolys_of_vars(job, job->field, unknowns)) {
        qe_signs signs = qe_signs_under(job, &facts, x) & QE_NONZERO;
        qe_mpolys_push(job, sizes, signs == QE_NEGATIVE ? qe_mpoly_neg(job, x) : x);
        has_signs &= signs != QE_NONZERO;
    }
    const qe_mpoly *norm = has_signs ? qe_mpoly_sum(job, job->field, sizes)
                                     : qe_mpoly_dot(job, job->field, sizes, sizes);
    qe_nodes_push(
        job, result,
        qe_literal(job, qe_mpoly_sub(job, norm, qe_mpoly_int(job, job->field, 1)), QE_RELATION_EQ));
    QE_EACH (const qe_node, atom, atoms)
        qe_nodes_push(job, result,
                      qe_literal(job, homogenised(job, atom->poly, unknowns, s), atom->relation));
    return result;
}

/* ---- Strata ---- */

typedef struct {
    const qe_vars *unknowns;
    const qe_ordering *order;
    qe_mpolys *weak, *strict;
    qe_basis_list *loci;
} strata;

static qe_mpolys_list *jacobian(qe_job *job, const strata *s, const qe_mpolys *polys)
{
    qe_mpolys_list *rows = qe_mpolys_list_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_list_push(job, rows, qe_gradient(job, p, s->unknowns));
    return rows;
}

/* The points of a stratum where the gradients of `polys` are dependent, and their limits. */
static const qe_basis *where_dependent(qe_job *job, const strata *s, const qe_basis *stratum,
                                       const qe_mpolys *polys)
{
    const qe_mpolys_list *rows = jacobian(job, s, polys);
    const qe_basis *locus = qe_basis_extended(
        job, stratum,
        qe_minors_through(job, rows->items[0], qe_mpolys_list_without(job, rows, 0), rows->length));
    QE_EACH (const qe_mpoly, g, s->strict)
        locus = qe_basis_is_unit(locus) ? locus : qe_saturation(job, locus, g);
    return locus;
}

static void add_locus(qe_job *job, const strata *s, const qe_basis *locus)
{
    if (!qe_basis_is_unit(locus))
        qe_basis_list_push(job, s->loci, locus);
}

/* Visits the stratum where `active` vanish, and those where weak inequalities from `next` on do. */
static void visit(qe_job *job, const strata *s, const qe_mpolys *active, size_t next)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    const qe_basis *stratum = qe_basis_new(job, job->field, s->order, active);
    if (qe_basis_is_unit(stratum))
        return;
    if (active->length > 0)
        add_locus(job, s, where_dependent(job, s, stratum, active));
    if (active->length > s->unknowns->length)
        return; /* that locus was the whole stratum, and includes the smaller ones */
    if (s->strict->length > 0) {
        const qe_mpoly *phi = qe_mpoly_product(job, job->field, s->strict);
        const qe_basis *extremes =
            where_dependent(job, s, stratum, qe_mpolys_with(job, active, phi));
        QE_EACH (const qe_mpoly, g, s->strict)
            add_locus(job, s, qe_basis_extended(job, extremes, qe_mpolys_of(job, g)));
    }
    for (size_t i = next; i < s->weak->length; i++)
        visit(job, s, qe_mpolys_with(job, active, s->weak->items[i]), i + 1);
    qe_scope_close(job, scope);
}

/* Only the zeros of the strict atoms matter here, and not their signs. */
static void find_loci(qe_job *job, const qe_nodes *atoms, const qe_vars *unknowns,
                      qe_critical_loci *found)
{
    strata s = {unknowns, qe_ordering_graded(job, qe_vars_join(job, found->parameters, unknowns)),
                qe_mpolys_new(job), qe_mpolys_new(job), found->loci};
    QE_EACH (const qe_node, atom, atoms)
        if (!qe_is_weak(atom))
            QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, atom->poly))
                qe_mpolys_add_new(job, s.strict, factor);
        else if (atom->relation != QE_RELATION_EQ)
            qe_mpolys_push(job, s.weak, atom->poly);
    s.strict = qe_mpolys_sorted(job, s.strict, qe_mpoly_compare);
    visit(job, &s, qe_atom_polys(job, atoms, QE_RELATION_EQ), 0);
    found->is_closed = s.strict->length == 0;
    found->closure = qe_rewrite(job, qe_junction(job, QE_KIND_AND, atoms), NULL, closure_of, NULL);
}

bool qe_find_critical_loci(qe_job *job, const qe_block *b, const qe_vars *parameters,
                           qe_critical_loci *found)
{
    const qe_nodes *atoms = qe_node_parts(job, b->node, QE_KIND_AND);
    if (qe_shortest_disjunction(atoms) != QE_NOT_FOUND)
        return false;
    const qe_vars *unknowns = b->bound;
    *found = (qe_critical_loci){parameters, qe_basis_list_new(job), .is_open = true};
    qe_nodes *fixed = qe_nodes_new(job);
    QE_EACH (const qe_node, atom, atoms)
        if (!qe_vars_meet(atom->free, found->parameters))
            qe_nodes_push(job, fixed, atom);
        else if (qe_is_weak(atom))
            found->is_open = false;
    qe_step outer = qe_begin_step(job, "critical loci");
    found->has_bounded_unknowns = is_bounded(job, fixed, unknowns);
    found->has_bounded_fibres = found->has_bounded_unknowns || is_bounded(job, atoms, unknowns);
    if (!found->has_bounded_fibres) {
        const qe_var *scale = qe_var_fresh(job);
        atoms = compactified(job, atoms, unknowns, scale);
        unknowns = qe_vars_with(job, unknowns, scale);
    }
    find_loci(job, atoms, unknowns, found);
    qe_end_step(job, outer);
    return true;
}

/* ---- Regular blocks ---- */

static bool is_smooth(qe_job *job, const strata *s, const qe_mpolys *active, size_t next)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    const qe_basis *stratum = qe_basis_new(job, job->field, s->order, active);
    bool is_empty = qe_basis_is_unit(stratum),
         holds = is_empty || active->length == 0 ||
                 qe_basis_is_unit(where_dependent(job, s, stratum, active));
    for (size_t i = next; holds && !is_empty && i < s->weak->length; i++)
        holds = is_smooth(job, s, qe_mpolys_with(job, active, s->weak->items[i]), i + 1);
    qe_scope_close(job, scope);
    return holds;
}

bool qe_is_manifold_with_corners(qe_job *job, const qe_block *b)
{
    const qe_nodes *atoms = qe_node_parts(job, b->node, QE_KIND_AND);
    strata s = {b->node->free, qe_ordering_graded(job, b->node->free), qe_mpolys_new(job),
                qe_mpolys_new(job), NULL};
    QE_EACH (const qe_node, atom, atoms)
        if (atom->kind != QE_KIND_ATOM || !qe_is_weak(atom))
            return false;
        else if (atom->relation != QE_RELATION_EQ)
            qe_mpolys_push(job, s.weak, atom->poly);
    const qe_mpolys *equations = qe_atom_polys(job, atoms, QE_RELATION_EQ);
    if (equations->length > b->bound->length || !is_smooth(job, &s, equations, 0))
        return false;
    if (equations->length == 0)
        return true;
    s.unknowns = b->bound;
    const qe_basis *critical =
        where_dependent(job, &s, qe_basis_new(job, job->field, s.order, equations), equations);
    return qe_basis_is_unit(critical) ||
           qe_most_independent_variables(job, critical)->length + equations->length <
               b->node->free->length;
}
