/* The solutions in one unknown over a closed field are finitely many points, or all but finitely
 * many. They are found by greatest common divisors, as if the other variables were numbers. When it
 * matters whether a coefficient is zero and either can be, the run goes on with one reply and is
 * repeated later with the other: Della Dora, Dicrescenzo and Duval's dynamic evaluation. */
#include "driver/questions/questions.h"
#include "formula/rewrite.h"
#include "poly/univariate.h"
#include "real/cases.h"

typedef struct {
    const qe_var *x;
    const qe_node *known; /* about the other variables */
    qe_nodes *waiting;    /* the same for the runs that are still to come */
} run;

static bool holds(qe_job *job, run *r, const qe_node *node)
{
    const qe_node *if_so = qe_and(job, r->known, node),
                  *otherwise = qe_and(job, r->known, qe_not(job, node));
    if (qe_node_equal(job, if_so, r->known) || qe_node_equal(job, otherwise, r->known))
        return qe_node_equal(job, if_so, r->known);
    if (qe_is_plainly_empty(job, if_so))
        return false;
    if (qe_is_plainly_empty(job, otherwise))
        return true;
    qe_nodes_push(job, r->waiting, if_so);
    r->known = otherwise;
    return false;
}

static bool is_zero(qe_job *job, run *r, const qe_mpoly *p)
{
    return holds(job, r, qe_factored_literal(job, p, QE_RELATION_EQ));
}

/* ---- Polynomials in the unknown. Each has a leading coefficient that is not zero. ---- */

static bool has_x(const run *r, const qe_mpoly *p)
{
    return qe_vars_contain(p->vars, r->x);
}

static const qe_mpoly *truncated(qe_job *job, run *r, const qe_mpoly *p)
{
    while (!qe_mpoly_is_zero(p) && is_zero(job, r, qe_mpoly_leading(job, p, r->x)))
        p = qe_mpoly_reductum(job, p, r->x);
    return p;
}

/* A polynomial with the same roots, and no factor that lacks the unknown. */
static const qe_mpoly *cleaned(qe_job *job, const run *r, const qe_mpoly *p)
{
    qe_mpolys *kept = qe_mpolys_new(job);
    if (has_x(r, p))
        QE_EACH (const qe_mpoly, factor, qe_mpoly_factors(job, p))
            if (has_x(r, factor))
                qe_mpolys_push(job, kept, factor);
    return qe_mpoly_product(job, job->field, kept);
}

/* For an `f` with the unknown, and any `g`. */
static const qe_mpoly *gcd(qe_job *job, run *r, const qe_mpoly *f, const qe_mpoly *g)
{
    g = truncated(job, r, qe_pseudo_remainder(job, g, f, r->x));
    if (!has_x(r, g))
        return qe_mpoly_is_zero(g) ? f : g;
    const qe_mpolys *subresultants = qe_subresultants(job, f, g, r->x);
    for (size_t j = 0; j < subresultants->length; j++)
        if (!is_zero(job, r, qe_mpoly_coefficient(job, subresultants->items[j], r->x, j)))
            return subresultants->items[j];
    return g;
}

/* `f` without the roots of `common`, which divides it. */
static const qe_mpoly *without(qe_job *job, run *r, const qe_mpoly *f, const qe_mpoly *common)
{
    while (has_x(r, f) && has_x(r, common)) {
        f = cleaned(job, r, qe_pseudo_divide(job, f, common, r->x).quotient);
        common = has_x(r, f) ? gcd(job, r, f, common) : common;
    }
    return f;
}

/* f / gcd(f, f') has each root once, but in characteristic p it lacks those whose multiplicity p
 * divides. A polynomial with only such roots is one in x^p. */
static uint64_t distinct_roots(qe_job *job, run *r, const qe_mpoly *f)
{
    if (!has_x(r, f))
        return 0;
    qe_descend(job);
    const qe_mpoly *common = gcd(job, r, f, qe_mpoly_derivative(job, f, r->x, 1));
    uint64_t count = qe_mpoly_degree_in(f, r->x) - qe_mpoly_degree_in(common, r->x);
    if (!qe_field_is_modular(job->field) || !has_x(r, common))
        return count;
    if (count > 0) {
        const qe_mpoly *simple = qe_pseudo_divide(job, f, common, r->x).quotient;
        return count + distinct_roots(job, r, without(job, r, common, gcd(job, r, common, simple)));
    }
    qe_mpolys *coefficients = qe_mpolys_new(job);
    for (uint64_t i = 0; i <= qe_mpoly_degree_in(f, r->x);
         i += fmpz_get_ui(job->field->characteristic))
        qe_mpolys_push(job, coefficients, qe_mpoly_coefficient(job, f, r->x, i));
    return distinct_roots(job, r, qe_mpoly_from_dense(job, job->field, coefficients, r->x));
}

/* ---- Formulas ---- */

/* The rule gets an atom that holds, and settles the others with its polynomial. */
static const qe_node *settled_by(qe_job *job, const qe_node *atom, const void *data)
{
    const qe_node *fact = data;
    return qe_mpoly_equal(atom->poly, fact->poly)
               ? qe_node_truth(job, atom->relation == fact->relation)
               : atom;
}

static const qe_node *given(qe_job *job, const qe_node *node, const qe_mpoly *p, bool vanishes)
{
    return qe_rewrite(job, node, NULL, settled_by,
                      qe_node_atom(job, p, vanishes ? QE_RELATION_EQ : QE_RELATION_NE));
}

static const qe_mpoly *first_poly(const run *r, const qe_node *node)
{
    for (size_t i = 0; node->kind != QE_KIND_ATOM;)
        if (qe_vars_contain(node->operands->items[i++]->free, r->x)) {
            node = node->operands->items[i - 1];
            i = 0;
        }
    return node->poly;
}

/* Polynomials with no common root, each with a condition on the other variables. */
typedef struct {
    qe_mpolys *polys;
    qe_nodes *conditions;
} points;

typedef struct {
    const qe_mpoly *f;
    const qe_var *x;
} modulus;

static const qe_node *reduced(qe_job *job, const qe_node *atom, const void *data)
{
    const modulus *m = data;
    return qe_literal(job, qe_pseudo_remainder(job, atom->poly, m->f, m->x), atom->relation);
}

/* Adds the roots of `f` at which the formula holds. */
static void add_points(qe_job *job, run *r, const qe_mpoly *f, const qe_node *node,
                       const points *found)
{
    qe_descend(job);
    if (qe_mpoly_degree_in(f, r->x) == 1)
        node = qe_rewrite(job, node, r->x, reduced, &(modulus){f, r->x});
    if (!has_x(r, f) || qe_node_is_false(node))
        return;
    if (!qe_vars_contain(node->free, r->x)) {
        qe_mpolys_push(job, found->polys, cleaned(job, r, f));
        qe_nodes_push(job, found->conditions, node);
        return;
    }
    const qe_mpoly *g = first_poly(r, node), *common = gcd(job, r, f, g);
    const qe_node *if_not = given(job, node, g, false);
    add_points(job, r, common, given(job, node, g, true), found);
    if (!qe_node_is_false(if_not))
        add_points(job, r, without(job, r, f, common), if_not, found);
}

static points points_among(qe_job *job, run *r, const qe_mpolys *polys, const qe_node *node)
{
    points found = {qe_mpolys_new(job), qe_nodes_new(job)};
    QE_EACH (const qe_mpoly, p, qe_mpolys_sorted(job, polys, qe_mpoly_compare)) {
        const qe_node *at_root = given(job, node, p, true);
        if (!has_x(r, p) || qe_node_is_false(at_root))
            continue;
        /* For a linear polynomial, a condition on its slope saves a run. */
        bool is_linear = qe_mpoly_degree_in(p, r->x) == 1;
        const qe_mpoly *f = is_linear ? p : truncated(job, r, p);
        const qe_node *has_roots =
            is_linear ? qe_factored_literal(job, qe_mpoly_leading(job, p, r->x), QE_RELATION_NE)
                      : qe_node_truth(job, has_x(r, f));
        add_points(job, r, f, qe_and(job, has_roots, at_root), &found);
        node = qe_and(job, node,
                      qe_or(job, qe_not(job, has_roots), qe_literal(job, p, QE_RELATION_NE)));
    }
    return found;
}

static const qe_node *note_equation(qe_job *job, const qe_node *atom, const void *polys)
{
    if (atom->relation == QE_RELATION_EQ)
        qe_mpolys_add_new(job, (qe_mpolys *)polys, atom->poly);
    return atom;
}

/* At all but finitely many points, a polynomial vanishes only if all its coefficients do. */
static const qe_node *generically(qe_job *job, const qe_node *atom, const void *x)
{
    const qe_node *nonzero = qe_is_not_null(job, atom->poly, qe_vars_of(job, x));
    return atom->relation == QE_RELATION_NE ? nonzero : qe_not(job, nonzero);
}

/* The factors of the equation of least degree that does not vanish identically, or NULL. */
static const qe_mpolys *best_equation(qe_job *job, run *r, const qe_node *node)
{
    qe_nodes *left = qe_nodes_new(job);
    qe_nodes *products = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        if (qe_equation_of(job, part) != NULL) {
            qe_nodes_push(job, left, part);
            qe_nodes_push(job, products,
                          qe_node_atom(job, qe_equation_of(job, part), QE_RELATION_EQ));
        }
    for (size_t i; (i = qe_simplest_equation(products, r->x)) != QE_NOT_FOUND;) {
        if (!qe_mpoly_is_zero(truncated(job, r, products->items[i]->poly)))
            return qe_node_polys(job, left->items[i]);
        left = qe_nodes_without(job, left, i);
        products = qe_nodes_without(job, products, i);
    }
    return NULL;
}

static const qe_restriction *restriction_of(qe_job *job, const qe_var *x, const qe_mpoly *p,
                                            qe_relation relation)
{
    return qe_mpoly_degree_in(p, x) == 1
               ? qe_bounded_by(job, x, relation, qe_linear_root(job, p, x), p)
               : qe_collected_in(job, x, relation, qe_mpoly_normalised(job, p));
}

/* The conditions are known only at the end of the run. */
static void add_cases_of_run(qe_job *job, run *r, const qe_node *node, bool wants_counts,
                             qe_case_list *cases)
{
    const qe_mpolys *equation = best_equation(job, r, node);
    bool is_generic =
        equation == NULL && holds(job, r, qe_rewrite(job, node, r->x, generically, r->x));
    /* A formula that fails at almost all points can hold only at roots of its equations. */
    qe_mpolys *equations = qe_mpolys_new(job);
    node = qe_rewrite(job, is_generic ? qe_not(job, node) : node, r->x, note_equation, equations);
    points found = points_among(job, r, equation != NULL ? equation : equations, node);
    uint64_t *counts = QE_NEW_ARRAY(job, uint64_t, found.polys->length + 1);
    qe_restrictions *all = qe_restrictions_new(job);
    for (size_t i = 0; i < found.polys->length; i++) {
        const qe_mpoly *p = found.polys->items[i];
        if (!is_generic || holds(job, r, found.conditions->items[i]))
            qe_restrictions_push(
                job, all,
                restriction_of(job, r->x, p, is_generic ? QE_RELATION_NE : QE_RELATION_EQ));
        counts[i] = wants_counts && !is_generic ? distinct_roots(job, r, p) : 1;
    }
    if (is_generic)
        qe_add_solutions(job, cases, r->known, all, QE_INFINITELY_MANY);
    for (size_t i = 0; !is_generic && i < all->length; i++)
        qe_add_solutions(job, cases, qe_and(job, r->known, found.conditions->items[i]),
                         qe_restrictions_slice(job, all, i, i + 1), counts[i]);
}

qe_case_list *qe_closed_fibres(qe_job *job, const qe_node *node, const qe_var *x, bool wants_counts)
{
    qe_nodes *facts = qe_nodes_new(job), *own = qe_nodes_new(job), *waiting = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, qe_factor_atoms(job, node), QE_KIND_AND))
        qe_nodes_push(job, qe_vars_contain(part->free, x) ? own : facts, part);
    if (!qe_is_plainly_empty(job, qe_junction(job, QE_KIND_AND, facts)))
        qe_nodes_push(job, waiting, qe_junction(job, QE_KIND_AND, facts));
    qe_case_list *cases = qe_case_list_new(job);
    for (size_t i = 0, scope = qe_scope_open(job); i < waiting->length;
         i++, qe_scope_close(job, scope))
        add_cases_of_run(job, &(run){x, waiting->items[i], waiting},
                         qe_junction(job, QE_KIND_AND, own), wants_counts, cases);
    return qe_with_short_conditions(job, cases, qe_node_truth(job, true));
}
