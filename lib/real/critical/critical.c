/* A component of a formula's set has a point where the most polynomials vanish. It then contains a
 * whole component of some prime variety through that point, less the zeros of those polynomials
 * that occur in strict atoms. So it is enough to sample those strata. */
#include "real/critical/critical.h"

#include "algebraic/primitive.h"
#include "base/map.h"
#include "formula/rewrite.h"
#include "formula/signs.h"
#include "ideal/closure.h"
#include "ideal/primes.h"
#include "real/method.h"

typedef struct {
    const qe_node *node;
    const qe_mpolys *polys;
    qe_mpolys *strict;
    bool wants_all;
    qe_map *seen; /* the equations of the primes met so far */
    qe_algebraic_list *points;
} tour;

static bool is_new(qe_job *job, qe_map *seen, const qe_basis *prime)
{
    const qe_node *key = qe_basis_equations(job, prime);
    if (qe_map_get(job, seen, key, key->hash) != NULL)
        return false;
    qe_map_put(job, seen, key, key->hash, key);
    return true;
}

const qe_algebraic_list *qe_real_points_of(qe_job *job, const qe_basis *maximal)
{
    qe_scope scope = qe_scope_open(job);
    const qe_algebraic *exact = qe_point_of(job, maximal);
    qe_algebraic_list *points = qe_algebraic_list_new(job);
    QE_EACH (const qe_real, root,
             qe_line_at(job, exact->modulus, exact->modulus->vars->items[0], qe_real_list_new(job))
                 ->roots)
        qe_algebraic_list_push(job, points, qe_algebraic_at(job, exact, root));
    return qe_scope_keep(job, scope, points);
}

static qe_signs sign_at_point(qe_job *job, const qe_mpoly *p, const void *point)
{
    return qe_only(qe_algebraic_sign(job, point, p));
}

static bool is_done(const tour *t)
{
    return !t->wants_all && t->points->length > 0;
}

static void add_points(qe_job *job, const tour *t, const qe_basis *maximal)
{
    QE_EACH (const qe_algebraic, point, qe_real_points_of(job, maximal))
        if (!is_done(t) && qe_truth_under(job, t->node, sign_at_point, point) == QE_HOLDS)
            qe_algebraic_list_push(job, t->points, point);
}

typedef struct {
    const qe_mpolys *outside; /* the polynomials that do not vanish on it */
    qe_signs their_signs;
} stratum;

static qe_signs sign_on_stratum(qe_job *job, const qe_mpoly *p, const void *data)
{
    const stratum *s = data;
    qe_spend(job, 2 * s->outside->length);
    return qe_mpolys_contain(s->outside, p) ? s->their_signs : QE_ZERO;
}

static bool may_hold(qe_job *job, const tour *t, const qe_mpolys *outside, qe_signs their_signs)
{
    return !is_done(t) && qe_truth_under(job, t->node, sign_on_stratum,
                                         &(stratum){outside, their_signs}) != QE_FAILS;
}

static void visit(qe_job *job, const tour *t, const qe_basis *prime)
{
    qe_descend(job);
    if (is_done(t) || !is_new(job, t->seen, prime))
        return;
    qe_scope scope = qe_scope_open(job);
    const qe_mpolys *outside = qe_basis_outside(job, prime, t->polys);
    if (may_hold(job, t, outside, QE_NONZERO))
        QE_EACH (const qe_basis, maximal,
                 qe_critical_primes(job, prime, qe_basis_outside(job, prime, t->strict)))
            if (!is_done(t) && (maximal == prime || is_new(job, t->seen, maximal)))
                add_points(job, t, maximal);
    for (size_t i = 0; i < outside->length; i++) {
        const qe_mpolys *cut = qe_mpolys_of(job, outside->items[i]);
        if (may_hold(job, t, qe_mpolys_without(job, outside, i), QE_ANY_SIGN))
            QE_EACH (const qe_basis, smaller,
                     qe_minimal_primes(job, qe_basis_extended(job, prime, cut)))
                visit(job, t, smaller);
    }
    qe_scope_close(job, scope);
}

static const qe_algebraic_list *take_tour(qe_job *job, const qe_vars *vars, tour t)
{
    qe_step outer = qe_begin_step(job, "sampling strata");
    t.seen = qe_map_new(job, qe_node_equal);
    t.points = qe_algebraic_list_new(job);
    const qe_mpolys *equations =
        qe_atom_polys(job, qe_node_parts(job, t.node, QE_KIND_AND), QE_RELATION_EQ);
    QE_EACH (const qe_basis, prime,
             qe_minimal_primes(
                 job, qe_basis_new(job, job->field, qe_ordering_graded(job, vars), equations)))
        visit(job, &t, prime);
    qe_end_step(job, outer);
    return t.points;
}

static const qe_node *note_if_strict(qe_job *job, const qe_node *atom, const void *strict)
{
    if ((qe_atom_signs(atom) & QE_ZERO) == 0)
        qe_mpolys_add_new(job, (qe_mpolys *)strict, atom->poly);
    return atom;
}

const qe_algebraic_list *qe_critical_points(qe_job *job, const qe_vars *vars, const qe_node *node,
                                            bool wants_all)
{
    node = qe_split_products(job, node);
    tour t = {node, qe_node_polys(job, node), qe_mpolys_new(job), wants_all, NULL, NULL};
    qe_rewrite(job, node, NULL, note_if_strict, t.strict);
    return take_tour(job, vars, t);
}

const qe_nodes_list *qe_critical_cells(qe_job *job, const qe_mpolys *polys)
{
    tour t = {qe_node_truth(job, true), polys, qe_mpolys_copy(job, polys), true, NULL, NULL};
    qe_nodes_list *cells = qe_nodes_list_new(job);
    qe_map *seen = qe_map_new(job, qe_node_equal);
    QE_EACH (const qe_algebraic, point, take_tour(job, qe_mpolys_vars(job, polys), t)) {
        qe_nodes *atoms = qe_nodes_new(job);
        QE_EACH (const qe_mpoly, p, polys)
            qe_nodes_push(job, atoms, qe_signed_literal(job, p, sign_at_point(job, p, point)));
        const qe_node *cell = qe_node_connective(job, QE_KIND_AND, atoms);
        if (qe_map_get(job, seen, cell, cell->hash) == NULL)
            qe_nodes_list_push(job, cells, atoms);
        qe_map_put(job, seen, cell, cell->hash, cell);
    }
    return cells;
}

static const qe_algebraic_list *find_one_point(qe_job *job, const qe_vars *vars,
                                               const qe_node *node)
{
    return qe_critical_points(job, vars, node, false);
}

static bool has_point(qe_job *job, const qe_node *node)
{
    return find_one_point(job, node->free, node)->length > 0;
}

const qe_real_method qe_critical_method = {
    .satisfiable = has_point, .model = find_one_point, .cells = qe_critical_cells};
