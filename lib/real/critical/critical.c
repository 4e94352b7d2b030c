/* Samples a formula's set, stratum by stratum. A stratum is a prime variety on which some of the
 * polynomials vanish, less the zeros of those others that occur in strict atoms. Each component of
 * the set has a point where the most polynomials vanish, and contains a whole component of a
 * stratum through that point. So it is enough to sample every component of every stratum. */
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
} sampler;

static bool is_new(qe_job *job, qe_map *seen, const qe_node *key)
{
    return qe_map_add(job, seen, key, key->hash);
}

static qe_signs sign_at_point(qe_job *job, const qe_mpoly *p, const void *point)
{
    return qe_only(qe_algebraic_sign(job, point, p));
}

static bool is_done(const sampler *s)
{
    return !s->wants_all && s->points->length > 0;
}

static void add_points(qe_job *job, const sampler *s, const qe_basis *maximal)
{
    const qe_algebraic *exact = qe_point_of(job, maximal);
    const qe_var *var = exact->modulus->vars->items[0];
    QE_EACH (qe_real, root, qe_line_at(job, exact->modulus, var, qe_real_list_new(job))->roots) {
        const qe_algebraic *point = qe_algebraic_at(job, exact, root);
        if (!is_done(s) && qe_truth_under(job, s->node, sign_at_point, point) == QE_HOLDS)
            qe_algebraic_list_push(job, s->points, point);
    }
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

static bool may_hold(qe_job *job, const sampler *s, const qe_mpolys *outside, qe_signs their_signs)
{
    return !is_done(s) && qe_truth_under(job, s->node, sign_on_stratum,
                                         &(stratum){outside, their_signs}) != QE_FAILS;
}

static void visit(qe_job *job, const sampler *s, const qe_basis *prime)
{
    qe_descend(job);
    if (is_done(s) || !is_new(job, s->seen, qe_basis_equations(job, prime)))
        return;
    qe_scope scope = qe_scope_open(job);
    const qe_mpolys *outside = qe_basis_outside(job, prime, s->polys);
    if (may_hold(job, s, outside, QE_NONZERO))
        QE_EACH (const qe_basis, maximal,
                 qe_critical_primes(job, prime, qe_basis_outside(job, prime, s->strict)))
            if (!is_done(s) &&
                (maximal == prime || is_new(job, s->seen, qe_basis_equations(job, maximal))))
                add_points(job, s, maximal);
    for (size_t i = 0; i < outside->length; i++) {
        const qe_mpolys *cut = qe_mpolys_of(job, outside->items[i]);
        if (may_hold(job, s, qe_mpolys_without(job, outside, i), QE_ANY_SIGN))
            QE_EACH (const qe_basis, smaller,
                     qe_minimal_primes(job, qe_basis_extended(job, prime, cut)))
                visit(job, s, smaller);
    }
    qe_scope_close(job, scope);
}

static const qe_algebraic_list *sample_strata(qe_job *job, const qe_vars *vars, sampler s)
{
    qe_step outer = qe_begin_step(job, "sampling strata");
    s.seen = qe_map_new(job, qe_node_equal);
    s.points = qe_algebraic_list_new(job);
    const qe_mpolys *equations =
        qe_atom_polys(job, qe_node_parts(job, s.node, QE_KIND_AND), QE_RELATION_EQ);
    QE_EACH (const qe_basis, prime,
             qe_minimal_primes(
                 job, qe_basis_new(job, job->field, qe_ordering_graded(job, vars), equations)))
        visit(job, &s, prime);
    qe_end_step(job, outer);
    return s.points;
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
    QE_ASSERT(!node->has_quantifier);
    node = qe_split_products(job, node);
    sampler s = {node, qe_node_polys(job, node), qe_mpolys_new(job), wants_all, NULL, NULL};
    qe_rewrite(job, node, NULL, note_if_strict, s.strict);
    return sample_strata(job, vars, s);
}

/* The paper's section 4: the non-empty sign cells of polynomials, each as a list of atoms. */
static const qe_nodes_list *sign_cells(qe_job *job, const qe_mpolys *polys)
{
    sampler s = {qe_node_truth(job, true), polys, qe_mpolys_copy(job, polys), true, NULL, NULL};
    qe_nodes_list *cells = qe_nodes_list_new(job);
    qe_map *seen = qe_map_new(job, qe_node_equal);
    QE_EACH (const qe_algebraic, point, sample_strata(job, qe_mpolys_vars(job, polys), s)) {
        qe_nodes *atoms = qe_nodes_new(job);
        QE_EACH (const qe_mpoly, p, polys)
            qe_nodes_push(job, atoms, qe_signed_literal(job, p, sign_at_point(job, p, point)));
        if (is_new(job, seen, qe_node_connective(job, QE_KIND_AND, atoms)))
            qe_nodes_list_push(job, cells, atoms);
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
    .satisfiable = has_point, .model = find_one_point, .cells = sign_cells};
