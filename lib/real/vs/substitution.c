/* The sign of a polynomial at a test point, as conditions on the other variables. */
#include "formula/rewrite.h"
#include "poly/univariate.h"
#include "real/vs/vs.h"

typedef struct {
    const qe_var *var;
    const qe_test_point *point;
} substitution;

const qe_mpoly *qe_quadratic_discriminant(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    const qe_mpoly *const *c = qe_mpoly_dense(job, p, var)->items;
    return qe_mpoly_sub(
        job, qe_mpoly_mul(job, c[1], c[1]),
        qe_mpoly_mul(job, qe_mpoly_int(job, job->field, 4), qe_mpoly_mul(job, c[2], c[0])));
}

/* At a root of a*x^2 + b*x + c, 2*a * (u*x + v) is T + U*sqrt(D), where T = 2*a*v - b*u and U is u
 * times the slope. And T^2 - U^2 * D is 4*a times the resultant. */
typedef struct {
    const qe_mpoly *a, *scale; /* the sign that is wanted is that of the sum times `scale` */
    const qe_mpoly *t, *u, *resultant;
} surd;

static const qe_node *surd_sign(qe_job *job, const surd *s, qe_signs signs)
{
    if ((signs & QE_ZERO) == 0)
        return qe_not(job, surd_sign(job, s, QE_ANY_SIGN ^ signs));
    const qe_signs up = QE_POSITIVE | QE_ZERO, down = QE_NEGATIVE | QE_ZERO;
    if (signs == QE_ZERO)
        return qe_and(job, qe_literal(job, s->resultant, QE_RELATION_EQ),
                      qe_mpoly_is_constant(s->t) || qe_mpoly_is_constant(s->u)
                          ? qe_signed_literal(job, qe_mpoly_mul(job, s->t, s->u), down)
                          : qe_sign_of_product(job, qe_mpolys_pair(job, s->t, s->u), down));
    return qe_or(job,
                 qe_and(job, qe_product_literal(job, s->scale, s->t, signs),
                        qe_product_literal(job, s->a, s->resultant, up)),
                 qe_and(job, qe_product_literal(job, s->scale, s->u, signs),
                        qe_product_literal(job, s->a, s->resultant, down)));
}

/* Products with the leading coefficient are never multiplied out, only to be factored again. */
static const qe_node *at_root(qe_job *job, const substitution *s, const qe_mpoly *p, qe_signs signs)
{
    const qe_mpoly *f = s->point->poly, *one = qe_mpoly_int(job, job->field, 1);
    const qe_mpoly *const *c = qe_mpoly_dense(job, f, s->var)->items;
    uint64_t degree = qe_mpoly_degree_in(f, s->var), own = qe_mpoly_degree_in(p, s->var);
    bool is_scaled = own >= degree && (own - degree) % 2 == 0 && !qe_mpoly_is_constant(c[degree]);
    const qe_mpoly *rest =
        is_scaled ? qe_pseudo_remainder(job, p, f, s->var) : qe_signed_remainder(job, p, f, s->var);
    if (!qe_vars_contain(rest->vars, s->var))
        return qe_product_literal(job, is_scaled ? c[degree] : one, rest, signs);
    const qe_mpoly *u = qe_mpoly_coefficient(job, rest, s->var, 1),
                   *v = qe_mpoly_coefficient(job, rest, s->var, 0);
    const qe_mpoly *av = qe_mpoly_mul(job, c[2], v),
                   *cross = qe_mpoly_sub(job, av, qe_mpoly_mul(job, c[1], u));
    surd value = {c[2], is_scaled ? one : c[2], qe_mpoly_add(job, av, cross),
                  s->point->slope < 0 ? qe_mpoly_neg(job, u) : u,
                  qe_mpoly_add(job, qe_mpoly_mul(job, cross, v),
                               qe_mpoly_mul(job, c[0], qe_mpoly_mul(job, u, u)))};
    return surd_sign(job, &value, signs);
}

/* Beside a root the sign is that of the first derivative that does not vanish there. At infinity it
 * comes from the highest coefficient that does not vanish. `signs` is positive or negative. */
static const qe_node *in_the_limit(qe_job *job, const substitution *s, const qe_mpoly *p,
                                   qe_signs signs)
{
    QE_ASSERT(signs == QE_POSITIVE || signs == QE_NEGATIVE);
    qe_descend(job);
    if (!qe_vars_contain(p->vars, s->var))
        return qe_signed_literal(job, p, signs);
    qe_signs turned = s->point->offset < 0 ? qe_mirrored(signs) : signs;
    if (s->point->poly == NULL) {
        const qe_mpoly *lead = qe_mpoly_leading(job, p, s->var);
        qe_signs own = qe_mpoly_degree_in(p, s->var) % 2 == 1 ? turned : signs;
        const qe_node *later = qe_literal(job, lead, QE_RELATION_EQ);
        if (later->kind != QE_KIND_FALSE)
            later =
                qe_and(job, later, in_the_limit(job, s, qe_mpoly_reductum(job, p, s->var), signs));
        return qe_or(job, qe_signed_literal(job, lead, own), later);
    }
    const qe_node *later = in_the_limit(job, s, qe_mpoly_derivative(job, p, s->var, 1), turned);
    if (qe_node_is_constant(later))
        return at_root(job, s, p, signs | (later->kind == QE_KIND_TRUE ? QE_ZERO : 0));
    return qe_or(job, at_root(job, s, p, signs), qe_and(job, at_root(job, s, p, QE_ZERO), later));
}

static const qe_node *substitute(qe_job *job, const qe_node *atom, const void *data)
{
    const substitution *s = data;
    qe_signs signs = qe_atom_signs(atom);
    if (s->point->offset == 0)
        return at_root(job, s, atom->poly, signs);
    if (signs == qe_mirrored(signs))
        return qe_literals(job, signs == QE_ZERO ? QE_KIND_AND : QE_KIND_OR,
                           qe_mpoly_dense(job, atom->poly, s->var), atom->relation);
    if (signs & QE_ZERO)
        return qe_not(job, in_the_limit(job, s, atom->poly, QE_ANY_SIGN ^ signs));
    return in_the_limit(job, s, atom->poly, signs);
}

const qe_node *qe_at_test_point(qe_job *job, const qe_node *node, const qe_var *var,
                                const qe_test_point *point)
{
    return qe_rewrite(job, node, var, substitute, &(substitution){var, point});
}
