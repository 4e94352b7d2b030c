/* One unknown and any number of parameters: Gonzalez-Vega, "A combinatorial algorithm solving some
 * quantifier elimination problems".
 *
 * An equation has finitely many roots, and those that meet the other conditions can be counted.
 * Inequalities alone hold on intervals. Each of those reaches minus infinity, or begins at a root
 * of a weak inequality, or begins just past a root of a strict one. */
#include "algebraic/real.h"
#include "base/sort.h"
#include "formula/rewrite.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "real/cases.h"
#include "real/counting/counting.h"
#include "real/counting/signature.h"
#include "real/infinitesimal.h"
#include "real/projection.h"

/* The unknown, and atoms that hold in the present case. */
typedef struct {
    const qe_var *x;
    const qe_nodes *assumed;
} line;

static const qe_node *solvable(qe_job *job, line l, const qe_node *node);
static const qe_node *at_some_root(qe_job *job, line l, const qe_mpoly *f, qe_conditions c);

static bool has_x(line l, const qe_node *node)
{
    return qe_vars_contain(node->free, l.x);
}

static bool has_constant_slope(qe_job *job, line l, const qe_node *atom)
{
    return qe_mpoly_degree_in(atom->poly, l.x) == 1 &&
           qe_mpoly_is_constant(qe_mpoly_leading(job, atom->poly, l.x));
}

/* ---- Cases by the first of some polynomials that is not zero ---- */

typedef struct {
    line line;        /* on which all so far vanish */
    qe_mpolys *zeros; /* those */
    qe_nodes *cases;
    bool is_complete; /* they cannot all vanish */
} ladder;

static ladder ladder_new(qe_job *job, line l)
{
    return (ladder){l, qe_mpolys_new(job), qe_nodes_new(job), false};
}

/* Adds the case in which `lead` is the first that is not zero, and the roots are those of `f`. */
static void add_rung(qe_job *job, ladder *d, const qe_mpoly *lead, const qe_mpoly *f,
                     qe_conditions c)
{
    qe_facts facts = qe_facts_of(job, d->line.assumed);
    qe_signs signs = qe_signs_under(job, &facts, qe_with_known_values(job, &facts, lead));
    if (d->is_complete || signs == QE_ZERO)
        return;
    const qe_node *nonzero = qe_signed_literal(job, lead, QE_NONZERO);
    line l = {d->line.x, qe_nodes_with(job, d->line.assumed, nonzero)};
    if (qe_vars_contain(f->vars, l.x))
        qe_nodes_push(job, d->cases,
                      qe_and(job, qe_conjunction(job, d->zeros, qe_mpolys_of(job, lead)),
                             at_some_root(job, l, f, c)));
    qe_mpolys_push(job, d->zeros, lead);
    d->line.assumed = qe_nodes_with(job, d->line.assumed, qe_not(job, nonzero));
    d->is_complete = (signs & QE_ZERO) == 0 || qe_never_vanish_together(job, d->zeros);
}

/* The cases so far, or else all their leads vanish and `last` holds. */
static const qe_node *top_of(qe_job *job, const ladder *d, const qe_node *last)
{
    return qe_or(job, qe_junction(job, QE_KIND_OR, d->cases),
                 qe_and(job, qe_literals(job, QE_KIND_AND, d->zeros, QE_RELATION_EQ), last));
}

/* The cases for each degree that `f` may have. What is left is where it vanishes identically. */
static ladder by_degree(qe_job *job, line l, const qe_mpoly *f, qe_conditions c)
{
    ladder d = ladder_new(job, l);
    for (; !qe_mpoly_is_zero(f) && !d.is_complete; f = qe_mpoly_reductum(job, f, l.x))
        add_rung(job, &d, qe_mpoly_leading(job, f, l.x), f, c);
    return d;
}

/* ---- The roots of one polynomial, whose leading coefficient is not zero ---- */

/* The common roots with `g` are those of the first subresultant whose lead is not zero. */
static const qe_node *at_common_root(qe_job *job, line l, const qe_mpoly *f, const qe_mpoly *g,
                                     qe_conditions c)
{
    const qe_mpolys *divisors = qe_mpolys_with(job, qe_subresultants(job, f, g, l.x), g);
    ladder d = ladder_new(job, l);
    for (size_t j = 0; j < divisors->length; j++)
        add_rung(job, &d, qe_mpoly_coefficient(job, divisors->items[j], l.x, j), divisors->items[j],
                 c);
    return top_of(job, &d,
                  d.is_complete ? qe_node_truth(job, false) : at_some_root(job, d.line, f, c));
}

/* The atoms modulo `f`. Those that no longer have the unknown are moved to `settled`. */
static qe_nodes *reduced(qe_job *job, line l, const qe_mpoly *f, const qe_nodes *atoms,
                         qe_nodes *settled)
{
    qe_nodes *open = qe_nodes_new(job);
    QE_EACH (const qe_node, atom, atoms) {
        const qe_node *rest =
            qe_literal(job, qe_signed_remainder(job, atom->poly, f, l.x), atom->relation);
        qe_nodes_push(job, has_x(l, rest) ? open : settled, rest);
    }
    return open;
}

/* Bounds a < x and x < b become a <= b and (x - a)(b - x) > 0, which halves the Tarski queries. */
static const qe_nodes *with_bounds_joined(qe_job *job, line l, const qe_nodes *atoms,
                                          qe_nodes *settled)
{
    const qe_node *sides[2] = {NULL, NULL};
    const qe_mpoly *distances[2];
    qe_nodes *others = qe_nodes_new(job);
    QE_EACH (const qe_node, atom, atoms) {
        const qe_mpoly *g = qe_positive_side(job, atom), *slope = qe_mpoly_leading(job, g, l.x);
        int sign = qe_mpoly_leading_sign(slope), side = sign > 0;
        if (atom->relation == QE_RELATION_NE || !has_constant_slope(job, l, atom) || sides[side]) {
            qe_nodes_push(job, others, atom);
            continue;
        }
        sides[side] = atom;
        distances[side] =
            qe_mpoly_mul(job, g, qe_mpoly_inverse(job, side ? slope : qe_mpoly_neg(job, slope)));
    }
    if (!sides[0] || !sides[1] || ((qe_atom_signs(sides[0]) ^ qe_atom_signs(sides[1])) & QE_ZERO))
        return atoms;
    qe_nodes_push(job, settled,
                  qe_literal(job, qe_mpoly_add(job, distances[0], distances[1]), QE_RELATION_GE));
    return qe_nodes_with(job, others,
                         qe_signed_literal(job, qe_mpoly_mul(job, distances[0], distances[1]),
                                           QE_POSITIVE | (qe_atom_signs(sides[0]) & QE_ZERO)));
}

typedef struct {
    const qe_mpoly *f;
    const qe_var *x;
} equation;

static const qe_mpolys *chain_of(qe_job *job, const qe_mpoly *w, const void *data)
{
    const equation *e = data;
    return qe_habicht_chain(job, e->f, w, e->x);
}

static const qe_node *at_some_root(qe_job *job, line l, const qe_mpoly *f, qe_conditions c)
{
    qe_descend(job);
    qe_nodes *settled = qe_nodes_new(job);
    c = (qe_conditions){reduced(job, l, f, c.exact, settled), reduced(job, l, f, c.loose, settled)};
    if (qe_node_is_false(qe_junction(job, QE_KIND_AND, settled)))
        return qe_node_truth(job, false);
    l.assumed = qe_nodes_join(job, l.assumed, settled);
    size_t i = qe_simplest_equation(c.exact, l.x);
    const qe_node *answer = NULL;
    if (i != QE_NOT_FOUND) {
        answer = at_common_root(job, l, f, c.exact->items[i]->poly,
                                (qe_conditions){qe_nodes_without(job, c.exact, i), c.loose});
    } else {
        qe_root_counter counter = {QE_CHAIN_HANKEL, chain_of, &(equation){f, l.x}, l.assumed,
                                   qe_mpoly_degree_in(f, l.x) % 2 == 1};
        answer = qe_some_root_meets(job, &counter,
                                    (qe_conditions){with_bounds_joined(job, l, c.exact, settled),
                                                    with_bounds_joined(job, l, c.loose, settled)});
    }
    return qe_junction(job, QE_KIND_AND, qe_nodes_with(job, settled, answer));
}

/* ---- Inequalities alone ---- */

/* With x = -1/e for an infinitesimal e, times a power of e that clears the denominators. */
static const qe_node *near_minus_infinity(qe_job *job, const qe_node *atom, const void *x)
{
    const qe_mpolys *dense = qe_mpoly_dense(job, atom->poly, x);
    qe_mpolys *reversed = qe_mpolys_new(job);
    for (size_t i = dense->length; i-- > 0;)
        qe_mpolys_push(job, reversed,
                       i % 2 == 1 ? qe_mpoly_neg(job, dense->items[i]) : dense->items[i]);
    return qe_literal(job, qe_mpoly_from_dense(job, job->field, reversed, x), atom->relation);
}

/* A root on a weak linear bound is found when that bound has its turn, so here it may be missed. */
static const qe_node *begins_at_root(qe_job *job, line l, const qe_node *atom,
                                     const qe_nodes *others)
{
    qe_nodes *exact = qe_nodes_new(job), *loose = qe_nodes_new(job);
    QE_EACH (const qe_node, other, others)
        qe_nodes_push(job, qe_is_weak(other) && has_constant_slope(job, l, other) ? loose : exact,
                      other);
    return qe_junction(job, QE_KIND_OR,
                       by_degree(job, l, atom->poly, (qe_conditions){exact, loose}).cases);
}

/* Where f is infinitesimal, no other polynomial vanishes unless it does so identically. */
static const qe_node *begins_past_root(qe_job *job, line l, const qe_node *atom,
                                       const qe_nodes *others)
{
    const qe_var *epsilon = qe_var_fresh(job);
    qe_nodes *exact = qe_nodes_new(job), *loose = qe_nodes_new(job), *parts = qe_nodes_new(job);
    QE_EACH (const qe_node, other, others) {
        bool is_loose = !qe_is_weak(other) || qe_is_never_nullified(job, other->poly, l.x);
        qe_nodes_push(job, is_loose ? loose : exact, other);
        if (is_loose)
            qe_nodes_push(job, parts, qe_is_not_null(job, other->poly, qe_vars_of(job, l.x)));
    }
    const qe_mpoly *f =
        qe_mpoly_sub(job, qe_positive_side(job, atom), qe_mpoly_var(job, job->field, epsilon));
    const qe_node *found =
        qe_junction(job, QE_KIND_OR, by_degree(job, l, f, (qe_conditions){exact, loose}).cases);
    return qe_junction(job, QE_KIND_AND,
                       qe_nodes_with(job, parts, qe_for_small(job, found, epsilon)));
}

static const qe_node *on_some_interval(qe_job *job, line l, const qe_nodes *atoms)
{
    const qe_node *far =
        qe_rewrite(job, qe_junction(job, QE_KIND_AND, atoms), l.x, near_minus_infinity, l.x);
    const qe_node *answer = qe_for_small(job, far, l.x);
    atoms = qe_nodes_sorted(job, atoms, qe_node_compare);
    for (size_t i = 0; i < atoms->length && !qe_node_is_true(answer); i++) {
        /* A case matters only where those before it fail. */
        line rest = {l.x, qe_nodes_join(job, l.assumed,
                                        qe_node_parts(job, qe_not(job, answer), QE_KIND_AND))};
        answer = qe_or(job, answer,
                       (qe_is_weak(atoms->items[i]) ? begins_at_root : begins_past_root)(
                           job, rest, atoms->items[i], qe_nodes_without(job, atoms, i)));
    }
    return answer;
}

/* ---- An equation without parameters ---- */

/* One real root of f: the only one at which the atom `isolating` holds. */
typedef struct {
    line line;
    const qe_mpoly *f;
    const qe_node *isolating;
    qe_real *value;
} constant_root;

/* At a single root each atom can be decided alone, which takes far fewer Tarski queries. */
static const qe_node *at_constant_root(qe_job *job, const qe_node *atom, const void *data)
{
    const constant_root *r = data;
    if (atom->free->length == 1)
        return qe_node_truth(
            job, (qe_atom_signs(atom) &
                  qe_only(qe_sign_at(job, atom->poly, qe_real_list_of(job, r->value)))) != 0);
    if (!qe_is_weak(atom))
        return qe_not(job, at_constant_root(job, qe_not(job, atom), data));
    if (atom->relation == QE_RELATION_EQ)
        return qe_and(job,
                      at_constant_root(job, qe_node_atom(job, atom->poly, QE_RELATION_GE), data),
                      at_constant_root(job, qe_node_atom(job, atom->poly, QE_RELATION_LE), data));
    return at_some_root(
        job, r->line, r->f,
        (qe_conditions){qe_nodes_of(job, atom), qe_nodes_slice(job, qe_nodes_of(job, r->isolating),
                                                               0, !qe_node_is_true(r->isolating))});
}

static int fewer_variables(const void *a, const void *b)
{
    return QE_COMPARE(((const qe_node *)a)->free->length, ((const qe_node *)b)->free->length);
}

static const qe_node *at_constant_roots(qe_job *job, line l, const qe_mpoly *f,
                                        const qe_nodes *others)
{
    const qe_real_list *roots = qe_line_at(job, f, l.x, qe_real_list_new(job))->roots;
    qe_nodes *cases = qe_nodes_new(job);
    for (size_t i = 0; i < roots->length; i++) {
        const qe_mpoly *inside = qe_mpoly_int(job, job->field, 1);
        for (size_t gap = FLINT_MAX(i, 1); gap <= i + 1 && gap < roots->length; gap++) {
            const qe_mpoly *side =
                qe_mpoly_sub(job, qe_mpoly_var(job, job->field, l.x),
                             qe_mpoly_rational(job, job->field,
                                               qe_place_sample(job, l.x, roots, 2 * gap)->value));
            inside = qe_mpoly_mul(job, inside, gap == i ? side : qe_mpoly_neg(job, side));
        }
        constant_root r = {l, f, qe_literal(job, inside, QE_RELATION_GE), roots->items[i]};
        const qe_node *found = qe_node_truth(job, true);
        QE_EACH (const qe_node, part, qe_nodes_sorted(job, others, fewer_variables))
            if (!qe_node_is_false(found))
                found = qe_and(job, found, qe_rewrite(job, part, l.x, at_constant_root, &r));
        qe_nodes_push(job, cases, found);
    }
    return qe_junction(job, QE_KIND_OR, cases);
}

/* ---- Any formula ---- */

static const qe_node *solvable_conjunction(qe_job *job, line l, const qe_nodes *parts)
{
    for (size_t i = 0; i < parts->length && parts->length > 2; i++)
        if (qe_node_is_atom(parts->items[i], QE_RELATION_EQ) && parts->items[i]->free->length == 1)
            return at_constant_roots(job, l, parts->items[i]->poly,
                                     qe_nodes_without(job, parts, i));
    const qe_node *cases = qe_open_a_disjunction(job, parts);
    if (cases == NULL)
        cases = qe_without_thin_inequations(job, qe_vars_of(job, l.x), parts);
    if (cases != NULL)
        return solvable(job, l, cases);
    size_t i = qe_simplest_equation(parts, l.x);
    if (i == QE_NOT_FOUND)
        return on_some_interval(job, l, parts);
    const qe_nodes *others = qe_nodes_without(job, parts, i);
    ladder d = by_degree(job, l, parts->items[i]->poly, (qe_conditions){others, qe_nodes_new(job)});
    return top_of(job, &d,
                  d.is_complete ? qe_node_truth(job, false)
                                : solvable(job, d.line, qe_junction(job, QE_KIND_AND, others)));
}

static const qe_node *solvable(qe_job *job, line l, const qe_node *node)
{
    if (!has_x(l, node))
        return node;
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    qe_nodes *answers = qe_nodes_new(job), *parts = qe_nodes_new(job);
    if (node->kind == QE_KIND_OR) {
        QE_EACH (const qe_node, option, node->operands)
            qe_nodes_push(job, answers, solvable(job, l, option));
        return qe_scope_keep(job, scope, qe_junction(job, QE_KIND_OR, answers));
    }
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        qe_nodes_push(job, has_x(l, part) ? parts : answers, part);
    l.assumed = qe_nodes_join(job, l.assumed, answers);
    qe_nodes_push(job, answers, solvable_conjunction(job, l, parts));
    return qe_scope_keep(job, scope, qe_junction(job, QE_KIND_AND, answers));
}

static const qe_var *of_least_degree(qe_job *job, const qe_block *b)
{
    const qe_var *best = NULL;
    uint64_t least = UINT64_MAX;
    const qe_mpolys *polys = qe_node_polys(job, b->node);
    QE_EACH (const qe_var, var, b->bound) {
        uint64_t sum = 0;
        QE_EACH (const qe_mpoly, p, polys)
            sum += qe_mpoly_degree_in(p, var);
        best = sum <= least ? var : best;
        least = FLINT_MIN(least, sum);
    }
    return best;
}

const qe_node *qe_project_by_sturm(qe_job *job, const qe_block *b)
{
    return solvable(job, (line){of_least_degree(job, b), b->assumed}, b->node);
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    const qe_node *answer = qe_project_by_hurwitz(job, b);
    return answer != NULL ? answer : qe_project_by_sturm(job, b);
}

const qe_real_method qe_sturm_method = {.project = project};
