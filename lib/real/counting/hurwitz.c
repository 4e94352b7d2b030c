/* Complex roots in a half-plane or a disc, as in every question of stability.
 *
 * Two equations u = v = 0 in the plane describe the roots of one complex polynomial if, in some
 * linear coordinates, they satisfy the Cauchy-Riemann equations. A Moebius map takes the region
 * outside the inequality to the upper half-plane. All the roots of A + iB lie there just if the
 * Cauchy index of B/A is extreme, that is if their Bezout matrix is definite: Hermite's theorem.
 * For a real polynomial its minors are Hurwitz's determinants. */
#include "poly/span.h"
#include "poly/univariate.h"
#include "real/cases.h"
#include "real/counting/counting.h"
#include "real/counting/signature.h"
#include "real/infinitesimal.h"
#include "real/quadratic/quadratic.h"

/* ---- Complex numbers, whose parts are polynomials ---- */

typedef struct {
    const qe_mpoly *re, *im;
} number;

static const qe_mpoly *integer(qe_job *job, slong value)
{
    return qe_mpoly_int(job, job->field, value);
}

static const qe_mpoly *over(qe_job *job, const qe_mpoly *p, const qe_mpoly *constant)
{
    return qe_mpoly_mul(job, p, qe_mpoly_inverse(job, constant));
}

/* a*d - b*c */
static const qe_mpoly *cross(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, const qe_mpoly *c,
                             const qe_mpoly *d)
{
    return qe_mpoly_sub(job, qe_mpoly_mul(job, a, d), qe_mpoly_mul(job, b, c));
}

static number plus(qe_job *job, number a, number b)
{
    return (number){qe_mpoly_add(job, a.re, b.re), qe_mpoly_add(job, a.im, b.im)};
}

static number times(qe_job *job, number a, number b)
{
    return (number){cross(job, a.re, a.im, b.im, b.re),
                    cross(job, a.re, qe_mpoly_neg(job, a.im), b.re, b.im)};
}

/* The square root of a positive constant, or NULL if it is not rational. */
static const qe_mpoly *square_root(qe_job *job, const qe_mpoly *c)
{
    fmpq *root = qe_rationals_new(job, 1)->at;
    if (!fmpz_is_square(c->numerator->coeffs) || !fmpz_is_square(c->denominator))
        return NULL;
    fmpz_sqrt(fmpq_numref(root), c->numerator->coeffs);
    fmpz_sqrt(fmpq_denref(root), c->denominator);
    return qe_mpoly_rational(job, job->field, root);
}

static bool is_positive_constant(const qe_mpoly *p)
{
    return qe_mpoly_is_constant(p) && qe_mpoly_leading_sign(p) > 0;
}

/* ---- Recognising the block ---- */

/* "f has a root x + iy where g has one of these signs", which include the positive one. */
typedef struct {
    const qe_var *x, *y;
    number f;
    const qe_mpoly *g;
    qe_signs signs;
} problem;

/* Sets f, and returns the third conjunct; or NULL. */
static const qe_node *take_apart(qe_job *job, const qe_block *b, problem *p)
{
    if (b->bound->length != 2 || b->node->kind != QE_KIND_AND || b->node->operands->length != 3)
        return NULL;
    *p = (problem){.x = b->bound->items[0], .y = b->bound->items[1]};
    const qe_node *region = NULL;
    QE_EACH (const qe_node, part, b->node->operands) {
        const qe_mpoly *equation = qe_equation_of(job, part);
        if (equation != NULL)
            *(p->f.re == NULL ? &p->f.re : &p->f.im) = equation;
        else
            region = part;
    }
    return p->f.im != NULL ? region : NULL;
}

/* Finds the constant matrix J, by rows, that takes the gradient of u to that of v. */
static bool find_rotation(qe_job *job, const problem *p, const qe_mpoly **j)
{
    const qe_var *axes[] = {p->x, p->y}, *marks[] = {qe_var_fresh(job), qe_var_fresh(job)};
    const qe_vars *all = qe_vars_union(job, p->f.re->vars, p->f.im->vars);
    qe_span span = qe_span_new(job, all);
    for (size_t i = 0; i < 2; i++) {
        const qe_mpoly *marked = qe_mpoly_sub(job, qe_mpoly_derivative(job, p->f.re, axes[i], 1),
                                              qe_mpoly_var(job, job->field, marks[i]));
        marked = qe_span_reduce(job, &span, marked);
        if (!qe_vars_meet(marked->vars, all))
            return false;
        qe_span_add(job, &span, marked);
    }
    for (size_t i = 0; i < 2; i++) {
        const qe_mpoly *row =
            qe_span_reduce(job, &span, qe_mpoly_derivative(job, p->f.im, axes[i], 1));
        j[2 * i] = qe_mpoly_coefficient(job, row, marks[0], 1);
        j[2 * i + 1] = qe_mpoly_coefficient(job, row, marks[1], 1);
        const qe_mpoly *rest = qe_mpoly_coefficient(job, row, marks[0], 0);
        if (!qe_mpoly_is_zero(qe_mpoly_coefficient(job, rest, marks[1], 0)))
            return false;
    }
    return true;
}

/* Changes v and y so that J is a quarter turn. Then f is a polynomial in x + iy, and setting y = 0
 * shows which. */
static bool make_holomorphic(qe_job *job, problem *p)
{
    const qe_mpoly *j[4];
    if (!find_rotation(job, p, j))
        return false;
    const qe_mpoly *mean = over(job, qe_mpoly_add(job, j[0], j[3]), integer(job, 2)),
                   *skew = qe_mpoly_sub(job, j[0], mean),
                   *determinant = cross(job, skew, j[1], j[2], qe_mpoly_neg(job, skew)),
                   *scale =
                       is_positive_constant(determinant) ? square_root(job, determinant) : NULL;
    if (scale == NULL)
        return false;
    const qe_mpoly *v = cross(job, p->f.im, mean, p->f.re, integer(job, 1)),
                   *old_y = over(job,
                                 cross(job, scale, skew, qe_mpoly_var(job, job->field, p->x),
                                       qe_mpoly_var(job, job->field, p->y)),
                                 j[2]);
    const qe_mpolys *moved = qe_mpolys_substitute(
        job, qe_mpolys_with(job, qe_mpolys_pair(job, p->f.re, over(job, v, scale)), p->g), p->y,
        old_y);
    p->f = (number){qe_mpoly_coefficient(job, moved->items[0], p->y, 0),
                    qe_mpoly_coefficient(job, moved->items[1], p->y, 0)};
    p->g = moved->items[2];
    return true;
}

/* ---- The region ---- */

/* z = above(t) / below(t) maps the upper half-plane onto the region where g < margin. The radius of
 * a disc is the unknown y if it is not rational, and `radius` then says so. */
typedef struct {
    const qe_var *t;
    number above, below;
    const qe_node *radius;
} moebius;

/* With g = b*x + c*y + d, the real part of (b - ic) z + d is g. */
static void map_half_plane(qe_job *job, moebius *m, const qe_pmatrix *g, const qe_mpoly *margin)
{
    const qe_mpoly *d = over(job, qe_pmatrix_at(g, 2, 2), integer(job, 2));
    m->above = (number){qe_mpoly_sub(job, margin, d), qe_mpoly_var(job, job->field, m->t)};
    m->below = (number){qe_pmatrix_at(g, 2, 0), qe_mpoly_neg(job, qe_pmatrix_at(g, 2, 1))};
}

/* z = centre + radius * (t - i) / (t + i) is inside the circle, and with -i for i is outside. */
static bool map_disc(qe_job *job, moebius *m, const qe_pmatrix *g, const qe_mpoly *margin,
                     const qe_var *spare)
{
    const qe_mpoly *k = qe_mpoly_neg(job, qe_pmatrix_at(g, 0, 0)),
                   *side = integer(job, -qe_mpoly_leading_sign(k)),
                   *t = qe_mpoly_var(job, job->field, m->t);
    number centre = {over(job, qe_pmatrix_at(g, 2, 0), k), over(job, qe_pmatrix_at(g, 2, 1), k)};
    const qe_mpoly *square =
        qe_mpoly_add(job, cross(job, centre.re, centre.im, qe_mpoly_neg(job, centre.im), centre.re),
                     over(job, qe_pmatrix_at(g, 2, 2), k));
    if (!is_positive_constant(square))
        return false;
    const qe_mpoly *radius = square_root(job, square);
    if (radius == NULL) {
        radius = qe_mpoly_var(job, job->field, spare);
        m->radius = qe_and(job, qe_literal(job, radius, QE_RELATION_GT),
                           qe_literal(job, qe_mpoly_sub(job, qe_mpoly_pow(job, radius, 2), square),
                                      QE_RELATION_EQ));
    }
    radius = qe_mpoly_add(job, radius, qe_mpoly_mul(job, side, margin));
    m->below = (number){t, side};
    m->above =
        plus(job, times(job, centre, m->below),
             times(job, (number){radius, integer(job, 0)}, (number){t, qe_mpoly_neg(job, side)}));
    return true;
}

static bool find_map(qe_job *job, const problem *p, const qe_mpoly *margin, moebius *m)
{
    const qe_vars *axes = qe_vars_pair(job, p->x, p->y);
    if (qe_mpoly_degree_among(job, p->g, axes) > 2)
        return false;
    const qe_pmatrix *g = qe_quadric_matrix(job, p->g, axes);
    const qe_mpoly *k = qe_pmatrix_at(g, 0, 0);
    if (!qe_mpoly_is_constant(k) || !qe_mpoly_equal(k, qe_pmatrix_at(g, 1, 1)) ||
        !qe_mpoly_is_zero(qe_pmatrix_at(g, 0, 1)))
        return false;
    if (!qe_mpoly_is_zero(k))
        return p->signs != QE_NONZERO && map_disc(job, m, g, margin, p->y);
    map_half_plane(job, m, g, margin);
    return qe_never_vanish_together(job, qe_mpolys_pair(job, m->below.re, m->below.im));
}

/* ---- The condition ---- */

static number coefficient(qe_job *job, const problem *p, size_t power)
{
    return (number){qe_mpoly_coefficient(job, p->f.re, p->x, power),
                    qe_mpoly_coefficient(job, p->f.im, p->x, power)};
}

/* Says that all roots are real. Then f is a multiple of a real polynomial, whose Sturm-Habicht
 * coefficients are positive up to the number of its roots, and zero from there on. */
static const qe_node *has_real_roots(qe_job *job, number f, const qe_var *t, size_t degree)
{
    f = times(job, f,
              (number){qe_mpoly_coefficient(job, f.re, t, degree),
                       qe_mpoly_neg(job, qe_mpoly_coefficient(job, f.im, t, degree))});
    const qe_mpoly *lead = qe_mpoly_coefficient(job, f.re, t, degree);
    if (qe_mpoly_is_zero(lead))
        return qe_node_truth(job, false);
    const qe_mpolys *minors = qe_habicht_chain(job, f.re, integer(job, 1), t);
    qe_nodes *parts = qe_nodes_pair(job, qe_literal(job, lead, QE_RELATION_NE),
                                    qe_not(job, qe_is_not_null(job, f.im, qe_vars_of(job, t))));
    for (size_t k = 1; k <= degree; k++) {
        const qe_mpolys *pair = qe_mpolys_slice(job, minors, k, FLINT_MIN(k + 2, degree + 1));
        qe_nodes_push(job, parts,
                      qe_or(job, qe_literal(job, pair->items[0], QE_RELATION_GT),
                            qe_literals(job, QE_KIND_AND, pair, QE_RELATION_EQ)));
    }
    return qe_junction(job, QE_KIND_AND, parts);
}

/* Says that the terms of f up to that degree have all their roots in the map's region, or for an
 * inequation on its edge. */
static const qe_node *has_roots_inside(qe_job *job, const problem *p, const moebius *m,
                                       size_t degree)
{
    number sum = coefficient(job, p, degree), scale = m->below;
    if (degree == 0)
        return qe_literals(job, QE_KIND_OR, qe_mpolys_pair(job, sum.re, sum.im), QE_RELATION_NE);
    for (size_t i = degree; i-- > 0; scale = times(job, scale, m->below))
        sum = plus(job, times(job, sum, m->above), times(job, scale, coefficient(job, p, i)));
    if (p->signs == QE_NONZERO)
        return has_real_roots(job, sum, m->t, degree);
    return qe_is_definite(job, qe_bezout_matrix(job, sum.im, sum.re, m->t, degree));
}

/* A closed region has all the roots just if every slightly larger open one has. */
static const qe_node *has_root_where(qe_job *job, problem p, const qe_node *atom,
                                     const qe_nodes *assumed)
{
    p.g = qe_positive_side(job, atom);
    p.signs = QE_POSITIVE |
              (atom->relation == QE_RELATION_NE ? QE_NEGATIVE : qe_atom_signs(atom) & QE_ZERO);
    const qe_var *epsilon = qe_var_fresh(job);
    const qe_mpoly *margin =
        p.signs == QE_POSITIVE ? qe_mpoly_var(job, job->field, epsilon) : integer(job, 0);
    moebius m = {.t = qe_var_fresh(job), .radius = qe_node_truth(job, true)};
    if (!make_holomorphic(job, &p) || !find_map(job, &p, margin, &m))
        return NULL;
    qe_facts facts = qe_facts_of(job, assumed);
    qe_nodes *cases = qe_nodes_new(job);
    qe_mpolys *zeros = qe_mpolys_new(job);
    size_t degree = FLINT_MAX(qe_mpoly_degree_in(p.f.re, p.x), qe_mpoly_degree_in(p.f.im, p.x));
    for (qe_signs both = QE_ZERO; (both & QE_ZERO) != 0 && degree + 1 > 0; degree--) {
        qe_nodes_push(job, cases,
                      qe_and(job, qe_literals(job, QE_KIND_AND, zeros, QE_RELATION_EQ),
                             has_roots_inside(job, &p, &m, degree)));
        number lead = coefficient(job, &p, degree);
        qe_mpolys_append(job, zeros, qe_mpolys_pair(job, lead.re, lead.im));
        both = qe_signs_under(job, &facts, lead.re) & qe_signs_under(job, &facts, lead.im);
    }
    const qe_node *inside = qe_for_small(job, qe_junction(job, QE_KIND_OR, cases), epsilon);
    return qe_and(job, m.radius, qe_not(job, inside));
}

const qe_node *qe_project_by_hurwitz(qe_job *job, const qe_block *b)
{
    problem p;
    const qe_node *region = take_apart(job, b, &p);
    if (region == NULL)
        return NULL;
    qe_nodes *cases = qe_nodes_new(job);
    QE_EACH (const qe_node, atom, qe_node_parts(job, region, QE_KIND_OR)) {
        const qe_node *answer = atom->kind == QE_KIND_ATOM && atom->relation != QE_RELATION_EQ
                                    ? has_root_where(job, p, atom, b->assumed)
                                    : NULL;
        if (answer == NULL)
            return NULL;
        qe_nodes_push(job, cases, answer);
    }
    return qe_junction(job, QE_KIND_OR, cases);
}
