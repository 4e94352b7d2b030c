/* A quadric q is positive on the ellipsoid e <= 0 just if q + t*e is positive everywhere for some
 * t >= 0. That is Yakubovich's S-lemma, and on the surface e = 0 it holds with t of either sign.
 *
 * Let P(t) be the determinant of the matrix of q + t*e, and D(t) that of its Hessian, whose roots
 * are real. Past the last of them the minimum of q + t*e is P/D, up to a factor. So the question is
 * whether P is positive anywhere past that root. The roots of D separate all but two of those of P.
 * If P is positive there then those two are real as well, and Descartes' rule finds them. */
#include "formula/rewrite.h"
#include "poly/univariate.h"
#include "real/counting/counting.h"
#include "real/infinitesimal.h"
#include "real/quadratic/quadratic.h"

typedef struct {
    const qe_var *t;
    const qe_pmatrix *hessian; /* of q + t*e */
    const qe_mpoly *p, *d;     /* without their common factor */
    bool is_surface;
} pencil;

static pencil pencil_of(qe_job *job, const qe_vars *unknowns, const qe_mpoly *e, const qe_mpoly *q)
{
    pencil f = {.t = qe_var_fresh(job)};
    const qe_mpoly *member =
        qe_mpoly_add(job, q, qe_mpoly_mul(job, qe_mpoly_var(job, job->field, f.t), e));
    const qe_pmatrix *m = qe_quadric_matrix(job, member, unknowns);
    f.hessian = qe_pmatrix_block(job, m, 0, unknowns->length);
    const qe_mpoly *p = qe_determinant(job, m, QE_ALGORITHM_AUTO),
                   *d = qe_determinant(job, f.hessian, QE_ALGORITHM_AUTO),
                   *common = qe_mpoly_gcd(job, p, d);
    common = qe_mpoly_mul(job, common, qe_mpoly_leading(job, common, f.t));
    f.p = qe_mpoly_quotient(job, p, common);
    f.d = qe_mpoly_quotient(job, d, common);
    return f;
}

/* A polynomial's Taylor coefficients at t. */
static qe_mpolys *derivatives(qe_job *job, const qe_mpoly *p, const qe_var *t)
{
    qe_mpolys *all = qe_mpolys_new(job);
    while (all->length <= qe_mpoly_degree_in(p, t))
        qe_mpolys_push(job, all, qe_mpoly_derivative(job, p, t, all->length));
    return all;
}

static const qe_pmatrix *hessian_at(qe_job *job, const pencil *f, const qe_mpoly *value)
{
    return qe_pmatrix_of(job, job->field, f->hessian->rows, f->hessian->rows,
                         qe_mpolys_substitute(job, f->hessian->entries, f->t, value));
}

/* Says that t is the least allowed value at which the Hessian is semidefinite. */
static const qe_node *is_start(qe_job *job, const pencil *f)
{
    const qe_mpoly *t = qe_mpoly_var(job, job->field, f->t),
                   *d = qe_determinant(job, f->hessian, QE_ALGORITHM_AUTO);
    const qe_node *last_root =
        qe_and(job, qe_literal(job, d, QE_RELATION_EQ),
               qe_literals(job, QE_KIND_AND, derivatives(job, d, f->t), QE_RELATION_GE));
    if (f->is_surface)
        return last_root;
    const qe_node *convex = qe_is_semidefinite(job, hessian_at(job, f, qe_mpoly_sub(job, t, t)));
    return qe_or(job, qe_and(job, convex, qe_literal(job, t, QE_RELATION_EQ)),
                 qe_and(job, qe_not(job, convex), last_root));
}

/* With at most one pair of complex roots, the last of the subresultants that is not zero tells
 * whether there is one. If D has no parameter, that is the discriminant. */
static const qe_node *is_real_rooted(qe_job *job, const pencil *f, const qe_mpoly *p)
{
    if (qe_mpoly_degree_in(p, f->t) < 2)
        return qe_node_truth(job, true);
    if (f->d->vars->length > 1)
        return qe_literals(job, QE_KIND_AND,
                           qe_habicht_chain(job, p, qe_mpoly_int(job, job->field, 1), f->t),
                           QE_RELATION_GE);
    const qe_pmatrix *bezout = qe_bezout_matrix(job, p, qe_mpoly_derivative(job, p, f->t, 1), f->t,
                                                qe_mpoly_degree_in(p, f->t));
    const qe_mpoly *discriminant = qe_determinant(job, bezout, QE_ALGORITHM_AUTO),
                   *lead = qe_mpoly_leading(job, p, f->t);
    return qe_literal(job, qe_mpoly_quotient(job, discriminant, qe_mpoly_mul(job, lead, lead)),
                      QE_RELATION_GT);
}

/* For a linear P with a constant slope, as when the quadrics have one centre. The best t is the
 * start, so the root of P must lie past it, or at it if q may vanish. */
static const qe_node *misses_by_root(qe_job *job, const pencil *f, bool is_weak)
{
    const qe_mpoly *root =
        qe_mpoly_mul(job, qe_mpoly_coefficient(job, f->p, f->t, 0),
                     qe_mpoly_inverse(job, qe_mpoly_neg(job, qe_mpoly_leading(job, f->p, f->t))));
    const qe_node *convex =
        (is_weak ? qe_is_definite : qe_is_semidefinite)(job, hessian_at(job, f, root));
    return f->is_surface ? convex
                         : qe_and(job, convex,
                                  qe_literal(job, root, is_weak ? QE_RELATION_GT : QE_RELATION_GE));
}

/* Says that q is at most zero, or else negative, somewhere on an ellipsoid with an interior. The
 * start is `spare`, which is still to be eliminated. Moving q by an infinitesimal leaves P with no
 * double root past the start. */
static const qe_node *dips_by_signs(qe_job *job, const pencil *f, bool is_weak, const qe_var *spare)
{
    const qe_var *epsilon = qe_var_fresh(job);
    const qe_mpoly *p = (is_weak ? qe_mpoly_sub : qe_mpoly_add)(
        job, f->p, qe_mpoly_mul(job, qe_mpoly_var(job, job->field, epsilon), f->d));
    const qe_node *stays_down =
        qe_literals(job, QE_KIND_AND, derivatives(job, is_weak ? f->p : p, f->t), QE_RELATION_LE);
    stays_down = qe_substitute(job, qe_and(job, is_start(job, f), stays_down), f->t,
                               qe_mpoly_var(job, job->field, spare));
    return qe_for_small(job, qe_or(job, qe_not(job, is_real_rooted(job, f, p)), stays_down),
                        epsilon);
}

/* The domain is e rel 0, with `signs` for the relation. The answer may have `spare` in it. */
static const qe_node *dips_on(qe_job *job, pencil f, qe_signs signs, bool is_weak,
                              const qe_var *spare)
{
    f.is_surface = signs == QE_ZERO;
    uint64_t degree = qe_mpoly_degree_in(f.d, f.t);
    const qe_mpoly *depth = qe_mpoly_coefficient(job, f.p, f.t, degree + 1);
    const qe_node *solid = qe_literal(job, depth, QE_RELATION_LT);

    /* The ellipsoid may be a point, and the next coefficient then has the sign of q there. */
    const qe_node *at_point = qe_and(job, qe_signed_literal(job, depth, signs & QE_ZERO),
                                     qe_literal(job, qe_mpoly_coefficient(job, f.p, f.t, degree),
                                                is_weak ? QE_RELATION_LE : QE_RELATION_LT));
    if (qe_node_is_false(solid))
        return at_point;
    const qe_node *dips = degree == 0 && qe_node_is_true(solid)
                              ? qe_not(job, misses_by_root(job, &f, is_weak))
                              : dips_by_signs(job, &f, is_weak, spare);
    return qe_or(job, at_point, qe_and(job, solid, dips));
}

/* 1 or -1 if the Hessian is constant and definite, and otherwise 0. */
static int curvature(qe_job *job, const qe_mpoly *e, const qe_vars *unknowns)
{
    for (int sign = 1; sign >= -1; sign -= 2, e = qe_mpoly_neg(job, e)) {
        const qe_pmatrix *hessian =
            qe_pmatrix_block(job, qe_quadric_matrix(job, e, unknowns), 0, unknowns->length);
        if (qe_mpolys_vars(job, hessian->entries)->length > 0)
            return 0;
        if (qe_node_is_true(qe_is_definite(job, hessian)))
            return sign;
    }
    return 0;
}

const qe_node *qe_project_on_ellipsoid(qe_job *job, const qe_vars *unknowns, const qe_node *domain,
                                       const qe_node *atom)
{
    int sign = curvature(job, domain->poly, unknowns);
    qe_signs inside = sign < 0 ? qe_mirrored(qe_atom_signs(domain)) : qe_atom_signs(domain);
    qe_signs signs = qe_atom_signs(atom);
    bool is_weak = (signs & QE_ZERO) != 0;
    if (sign == 0 || (inside & QE_POSITIVE) != 0 || (inside == QE_NEGATIVE && is_weak) ||
        (signs == QE_ZERO && unknowns->length < 2))
        return NULL;
    const qe_mpoly *e = sign < 0 ? qe_mpoly_neg(job, domain->poly) : domain->poly;
    qe_nodes *sides = qe_nodes_new(job); /* the domain is connected, so both give a zero */
    for (int side = -1; side <= 1; side += 2)
        if ((signs & qe_only(-side)) == 0) {
            const qe_mpoly *q = side < 0 ? atom->poly : qe_mpoly_neg(job, atom->poly);
            qe_nodes_push(job, sides,
                          dips_on(job, pencil_of(job, unknowns, e, q), inside, is_weak,
                                  unknowns->items[sides->length]));
        }
    return qe_junction(job, QE_KIND_AND, sides);
}
