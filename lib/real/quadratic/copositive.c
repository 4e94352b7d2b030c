/* A quadric on a polyhedron is a form on a cone, and so a form in the weights of the cone's
 * generators. If it is negative anywhere, take a point with the fewest generators. Their principal
 * submatrix has a negative determinant, and its adjugate has no negative entry: Cottle, Habetler
 * and Lemke, "On classes of copositive matrices". A zero with the fewest generators spans the
 * kernel of their submatrix, so it is a column of the adjugate. */
#include "formula/rewrite.h"
#include "linear/coordinates.h"
#include "linear/polyhedra/cone.h"
#include "poly/terms.h"
#include "real/model.h"
#include "real/quadratic/quadratic.h"

enum { MOST_SUBSETS = 600, APEX_ALLOWANCE = 20000000 };

/* The domain is a closed cone less one face, which may be the apex, or less nothing. */
typedef struct {
    qe_vectors *generators; /* the lines, and then the rays */
    size_t lines, dimension;
    bool
        *is_inside; /* for each ray, whether it is outside that face; NULL if no face is left out */
    bool lacks_lines, lacks_more; /* the face has the lines; further faces are left out */
    const qe_pmatrix *form;       /* in the generators' weights */
} cone;

/* ---- The domain ---- */

static bool is_form(qe_job *job, const qe_mpoly *p, const qe_vars *unknowns)
{
    const qe_terms *terms = qe_mpoly_terms(job, p, qe_ordering_graded(job, unknowns));
    return qe_exponent_sum(qe_term_exponents(terms, 0), unknowns->length) ==
           qe_exponent_sum(qe_term_exponents(terms, terms->coefficients->length - 1),
                           unknowns->length);
}

static bool are_forms(qe_job *job, const qe_nodes *nodes, const qe_vars *unknowns)
{
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, qe_node_connective(job, QE_KIND_AND, nodes)))
        if (!is_form(job, p, unknowns))
            return false;
    return true;
}

/* If all else is homogeneous, an atom h rel c with a form h only sets a scale, and this is what it
 * asks of a direction. Otherwise it is the atom itself. */
static const qe_node *without_scale(qe_job *job, const qe_node *atom, const qe_vars *unknowns)
{
    if (atom->kind != QE_KIND_ATOM || atom->relation == QE_RELATION_NE)
        return atom;
    const qe_mpoly *constant = qe_mpolys_last(
        qe_mpoly_terms(job, atom->poly, qe_ordering_graded(job, unknowns))->coefficients);
    const qe_mpoly *h = qe_mpoly_sub(job, atom->poly, constant);
    if (qe_mpoly_length(h) == qe_mpoly_length(atom->poly) - 1 && is_form(job, h, unknowns)) {
        qe_signs near_apex = qe_only(qe_mpoly_leading_sign(constant));
        return (qe_atom_signs(atom) & near_apex) != 0
                   ? qe_node_truth(job, true)
                   : qe_signed_literal(job, h, qe_mirrored(near_apex));
    }
    return atom;
}

static const qe_nodes *as_cone(qe_job *job, const qe_nodes *domain, const qe_vars *unknowns)
{
    for (size_t i = 0; i < domain->length; i++) {
        const qe_nodes *others = qe_nodes_without(job, domain, i);
        if (!are_forms(job, qe_nodes_of(job, domain->items[i]), unknowns) &&
            are_forms(job, others, unknowns)) {
            const qe_node *atom = without_scale(job, domain->items[i], unknowns);
            return qe_node_is_true(atom) ? others : qe_nodes_with(job, others, atom);
        }
    }
    return domain;
}

/* Whether, on a cone, a formula fails at the apex and nowhere else. */
static bool removes_apex(qe_job *job, const qe_node *node, const qe_nodes *facets,
                         const qe_vars *unknowns)
{
    const qe_node *apex =
        qe_literals(job, QE_KIND_AND, qe_mpolys_of_vars(job, job->field, unknowns), QE_RELATION_EQ);
    const qe_node *differ =
        qe_or(job, qe_and(job, node, apex), qe_not(job, qe_or(job, node, apex)));
    return qe_is_soon_refuted(
        job, qe_junction(job, QE_KIND_AND, qe_nodes_with(job, facets, differ)), APEX_ALLOWANCE);
}

/* The inward normal of a linear inequality. Its constant comes last, if there is room. */
static const qe_integers *normal_of(qe_job *job, const qe_node *atom, const qe_vars *unknowns,
                                    size_t dimension)
{
    const qe_pmatrix *m = qe_quadric_matrix(job, atom->poly, unknowns);
    qe_integers *normal = qe_integers_new(job, dimension);
    for (size_t i = 0; i < dimension; i++) {
        const qe_mpoly *entry = qe_pmatrix_at(m, unknowns->length, i);
        fmpz_mpoly_get_fmpz(&normal->at[i], entry->numerator, entry->ring);
        fmpz_divexact_si(&normal->at[i], &normal->at[i],
                         (i < unknowns->length ? 1L : 2L) *
                             ((qe_atom_signs(atom) & QE_NEGATIVE) != 0 ? -1 : 1));
    }
    return normal;
}

/* Leaves out the face on which a strict inequality fails. False if it fails everywhere. */
static bool leave_out(qe_job *job, cone *c, const qe_integers *normal)
{
    bool *inside = QE_NEW_ARRAY(job, bool, c->generators->length + 1);
    bool is_any = false, gains = false, loses = false;
    fmpz *product = qe_integer_new(job);
    for (size_t i = c->lines; i < c->generators->length; i++) {
        _fmpz_vec_dot(product, normal->at, c->generators->items[i]->at, (slong)c->dimension);
        inside[i] = fmpz_sgn(product) > 0;
        is_any |= inside[i];
        gains |= c->is_inside != NULL && inside[i] && !c->is_inside[i];
        loses |= c->is_inside == NULL || (!inside[i] && c->is_inside[i]);
    }
    c->is_inside = loses ? inside : c->is_inside;
    c->lacks_more |= gains && loses;
    c->lacks_lines = true;
    return is_any;
}

/* The cone of some linear inequalities. False if they have no solution. */
static bool find_generators(qe_job *job, cone *c, const qe_nodes *facets, const qe_vars *unknowns)
{
    qe_vectors *normals = qe_vectors_new(job), *strict = qe_vectors_new(job);
    if (c->dimension > unknowns->length) {
        qe_integers *scale = qe_integers_new(job, c->dimension);
        fmpz_one(&scale->at[unknowns->length]);
        qe_vectors_push(job, normals, scale);
        qe_vectors_push(job, strict, scale);
    }
    QE_EACH (const qe_node, facet, facets) {
        qe_vectors_push(job, normals, normal_of(job, facet, unknowns, c->dimension));
        if ((qe_atom_signs(facet) & QE_ZERO) == 0)
            qe_vectors_push(job, strict, qe_vectors_last(normals));
    }
    c->generators = qe_dual_cone(job, normals, c->dimension, &c->lines);
    QE_EACH (const qe_integers, normal, strict)
        if (!leave_out(job, c, normal))
            return false;
    return true;
}

/* ---- The form on the generators ---- */

static qe_mpolys *as_polys(qe_job *job, const qe_integers *vector)
{
    qe_mpolys *entries = qe_mpolys_new(job);
    for (size_t i = 0; i < vector->length; i++)
        qe_mpolys_push(job, entries, qe_mpoly_integer(job, job->field, &vector->at[i]));
    return entries;
}

static const qe_pmatrix *on_generators(qe_job *job, const qe_pmatrix *m, const qe_vectors *vectors)
{
    qe_pmatrix *form = qe_pmatrix_new(job, job->field, vectors->length, vectors->length);
    for (size_t i = 0, scope = qe_scope_open(job); i < form->rows;
         i++, qe_scope_close(job, scope)) {
        qe_mpolys *image = qe_mpolys_new(job);
        const qe_mpolys *v = as_polys(job, vectors->items[i]);
        for (size_t row = 0; row < v->length; row++)
            qe_mpolys_push(job, image,
                           qe_mpoly_dot(job, job->field, v,
                                        qe_mpolys_slice(job, m->entries, row * m->columns,
                                                        (row + 1) * m->columns)));
        for (size_t j = 0; j < form->rows; j++)
            qe_pmatrix_set(form, i, j,
                           qe_mpoly_dot(job, job->field, as_polys(job, vectors->items[j]), image));
    }
    return form;
}

/* Some generators, in increasing order, so that the lines come first. */
typedef struct {
    size_t *members, size, lines;
    const qe_pmatrix *form;
    const qe_mpoly *determinant;
} subset;

static void restrict_form(qe_job *job, const cone *c, subset *s)
{
    s->form = qe_submatrix(job, c->form, s->members, s->members, s->size);
    s->determinant = qe_determinant(job, s->form, QE_ALGORITHM_AUTO);
    for (s->lines = 0; s->lines < s->size && s->members[s->lines] < c->lines;)
        s->lines++;
}

/* Says that in one column of the adjugate, the entries for the rays are in a relation to zero. */
static const qe_node *column_is(qe_job *job, const subset *s, size_t column, qe_relation relation)
{
    qe_mpolys *entries = qe_mpolys_new(job);
    for (size_t row = s->lines; row < s->size; row++)
        qe_mpolys_push(job, entries, qe_cofactor(job, s->form, row, column));
    return qe_literals(job, QE_KIND_AND, entries, relation);
}

/* The form is then negative at that column, or just beside it. */
static const qe_node *is_negative_within(qe_job *job, const subset *s)
{
    return qe_and(job, qe_literal(job, s->determinant, QE_RELATION_LT),
                  column_is(job, s, s->size - 1, QE_RELATION_GE));
}

static const qe_node *has_zero_within(qe_job *job, const cone *c, const subset *s)
{
    const qe_node *singular = qe_literal(job, s->determinant, QE_RELATION_LE);
    if (s->lines == s->size)
        return c->lacks_lines ? qe_node_truth(job, false) : singular;
    for (size_t i = s->size; i-- > s->lines;)
        if (c->is_inside == NULL || c->is_inside[s->members[i]])
            return qe_and(job, singular, column_is(job, s, i, QE_RELATION_GT));
    return qe_node_truth(job, false);
}

/* By Caratheodory's theorem a point needs no more generators than there are dimensions. */
static const qe_node *dips_on_cone(qe_job *job, const cone *c, bool is_weak)
{
    if (c->lines == c->generators->length)
        return qe_not(job, (is_weak ? qe_is_definite : qe_is_semidefinite)(job, c->form));
    qe_nodes *cases = qe_nodes_new(job);
    for (size_t size = 1; size <= FLINT_MIN(c->dimension, c->generators->length); size++) {
        subset s = {.members = qe_first_subset(job, size), .size = size};
        qe_scope scope = qe_scope_open(job);
        do {
            restrict_form(job, c, &s);
            qe_nodes_push(job, cases, is_negative_within(job, &s));
            if (is_weak)
                qe_nodes_push(job, cases, has_zero_within(job, c, &s));
            qe_scope_close(job, scope);
        } while (qe_next_subset(s.members, size, c->generators->length));
    }
    return qe_junction(job, QE_KIND_OR, cases);
}

static bool has_few_subsets(const cone *c)
{
    double count = 0, binomial = 1, total = (double)c->generators->length;
    for (size_t size = 1; size <= c->dimension && count <= MOST_SUBSETS; size++)
        count += binomial *= (total + 1 - (double)size) / (double)size;
    return count <= MOST_SUBSETS || c->lines == c->generators->length;
}

/* The domain is connected, or else is a line on which the form is even. So the form has a zero on
 * it if it takes both weak signs. */
static const qe_node *takes_sign(qe_job *job, cone *c, const qe_node *atom, const qe_vars *unknowns)
{
    qe_signs signs = qe_atom_signs(atom);
    qe_nodes *sides = qe_nodes_new(job);
    for (int side = -1; side <= 1; side += 2)
        if ((signs & qe_only(-side)) == 0) {
            const qe_mpoly *q = side < 0 ? atom->poly : qe_mpoly_neg(job, atom->poly);
            const qe_pmatrix *m = qe_quadric_matrix(job, q, unknowns);
            bool is_weak = (signs & QE_ZERO) != 0;
            c->form = c->generators != NULL ? on_generators(job, m, c->generators) : NULL;
            qe_nodes_push(job, sides,
                          c->form != NULL ? dips_on_cone(job, c, is_weak)
                                          : qe_dips_somewhere(job, m, is_weak));
        }
    return qe_junction(job, QE_KIND_AND, sides);
}

static bool is_facet(const qe_node *node)
{
    return qe_is_convex_atom(node) && node->relation != QE_RELATION_EQ && node->poly->degree == 1;
}

const qe_node *qe_project_on_polyhedron(qe_job *job, const qe_vars *unknowns, const qe_node *atom,
                                        const qe_nodes *domain)
{
    bool is_homogeneous =
        is_form(job, atom->poly, unknowns) && qe_mpoly_degree_among(job, atom->poly, unknowns) == 2;
    domain = is_homogeneous ? as_cone(job, domain, unknowns) : domain;
    is_homogeneous = is_homogeneous && are_forms(job, domain, unknowns);
    qe_nodes *facets = qe_nodes_new(job), *others = qe_nodes_new(job);
    QE_EACH (const qe_node, part, domain)
        qe_nodes_push(job, is_facet(part) ? facets : others, part);
    if (others->length > 0 &&
        !(is_homogeneous &&
          removes_apex(job, qe_junction(job, QE_KIND_AND, others), facets, unknowns)))
        return NULL;
    cone c = {.dimension = unknowns->length + !is_homogeneous};
    if (domain->length == 0 && !is_homogeneous)
        return takes_sign(job, &c, atom, unknowns);
    if (!find_generators(job, &c, facets, unknowns))
        return qe_node_truth(job, false);
    bool is_weak = (qe_atom_signs(atom) & QE_ZERO) != 0;
    if (is_weak && others->length == 0 && c.is_inside == NULL)
        return qe_node_truth(job, true); /* at the apex */
    return has_few_subsets(&c) && !(is_weak && c.lacks_more) ? takes_sign(job, &c, atom, unknowns)
                                                             : NULL;
}
