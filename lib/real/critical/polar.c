/* A point on every component of a variety, by critical points. A function is chosen that has an
 * extreme on each component. Its critical locus, with the singular points, is a smaller variety,
 * which is treated in the same way. So no random choice can make the result wrong. A hypersurface
 * with infinitely many singular points is perturbed instead, which gives finitely many points at
 * once. */
#include "base/random.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "matrix/matrix.h"
#include "poly/univariate.h"
#include "real/critical/critical.h"

/* A linear form has a critical locus of lower degree than a distance, so a few are tried first. */
enum { LINEAR_TRIALS = 3 };

typedef struct {
    const qe_basis *prime;
    const qe_vars *vars;
    const qe_mpolys *generators, *nonzero;
    size_t dimension, codimension;
} variety;

static size_t dimension_of(qe_job *job, const qe_basis *ideal)
{
    return qe_most_independent_variables(job, ideal)->length;
}

/* Drops the members that the earlier ones generate, since more generators mean many more minors. */
static const qe_mpolys *few_generators(qe_job *job, const qe_basis *prime)
{
    qe_mpolys *kept = qe_mpolys_new(job);
    const qe_basis *ideal = qe_basis_new(job, job->field, prime->order, kept);
    QE_EACH (const qe_mpoly, member, qe_basis_members(job, prime))
        if (!qe_basis_contains_all(job, ideal, qe_mpolys_of(job, member))) {
            qe_mpolys_push(job, kept, member);
            ideal = qe_basis_extended(job, ideal, qe_mpolys_of(job, member));
        }
    return kept;
}

/* Minors of the Jacobian of `polys` with `direction` as a further row. They vanish where the
 * direction is normal to the variety, and where the variety is singular. */
static qe_mpolys *jacobian_minors(qe_job *job, const variety *v, const qe_mpolys *polys,
                                  const qe_mpolys *direction)
{
    qe_mpolys_list *rows = qe_mpolys_list_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_list_push(job, rows, qe_gradient(job, p, v->vars));
    return qe_minors_through(job, direction, rows, v->codimension + 1);
}

/* Small integers, from a range that grows with the trial. */
static qe_mpolys *random_vector(qe_job *job, size_t length, size_t trial)
{
    qe_mpolys *vector = qe_mpolys_new(job);
    uint64_t range = 3 + 4 * trial * trial;
    while (vector->length < length)
        qe_mpolys_push(
            job, vector,
            qe_mpoly_int(job, job->field, (slong)(qe_random(job) % range) - (slong)range / 2));
    return vector;
}

static const qe_mpoly *top_form(qe_job *job, const qe_mpoly *p)
{
    qe_mpoly *top = qe_mpoly_draft(job, job->field, p->vars);
    ulong *exponents = qe_exponents_new(job, job->field, p->vars);
    for (slong term = 0; term < p->numerator->length; term++) {
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, term, p->ring);
        if (qe_exponent_sum(exponents, p->vars->length) == p->degree)
            qe_mpoly_push(job, top, p->numerator->coeffs + term, exponents);
    }
    return qe_mpoly_finish(job, top);
}

/* Whether the levels of a linear form cross the variety transversally at infinity. Then a component
 * on which the form has no critical point meets every level. */
static bool is_tame(qe_job *job, const variety *v, const qe_mpoly *form, const qe_mpolys *direction)
{
    qe_mpolys *tops = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, v->generators)
        qe_mpolys_push(job, tops, top_form(job, p));
    const qe_mpolys *polys = qe_mpolys_join(job, qe_mpolys_with(job, tops, form),
                                            jacobian_minors(job, v, tops, direction));
    return !qe_mpoly_is_zero(form) &&
           dimension_of(job, qe_basis_new(job, job->field, v->prime->order, polys)) == 0;
}

static bool is_smaller(qe_job *job, const variety *v, const qe_basis *locus)
{
    return qe_basis_is_unit(locus) || dimension_of(job, locus) < v->dimension;
}

/* A level set and the critical locus of a coordinate or a random linear form, or else NULL. */
static const qe_basis_list *by_linear_form(qe_job *job, const variety *v)
{
    const qe_mpolys *coordinates = qe_mpolys_of_vars(job, job->field, v->vars);
    const qe_var *free = qe_most_independent_variables(job, v->prime)->items[0];
    for (size_t trial = 0; trial < LINEAR_TRIALS; trial++) {
        const qe_mpolys *direction =
            trial == 0 ? qe_gradient(job, qe_mpoly_var(job, job->field, free), v->vars)
                       : random_vector(job, v->vars->length, trial);
        const qe_mpoly *form = qe_mpoly_dot(job, job->field, direction, coordinates);
        if (!is_tame(job, v, form, direction))
            continue;
        const qe_basis *locus =
            qe_basis_extended(job, v->prime, jacobian_minors(job, v, v->generators, direction));
        if (is_smaller(job, v, locus))
            return qe_basis_list_pair(
                job, qe_basis_extended(job, v->prime, qe_mpolys_of(job, form)), locus);
    }
    return NULL;
}

/* A multiple of the gradient of g^2 / q^(deg g + 1), where g is the product of the polynomials that
 * must not vanish and q is 1 plus the squared distance to a centre. That function tends to zero at
 * infinity and at the zeros of g, so it has a maximum on each component. */
static const qe_mpolys *distance_gradient(qe_job *job, const variety *v, const qe_mpolys *centre)
{
    const qe_mpoly *g = qe_mpoly_product(job, job->field, v->nonzero);
    qe_mpolys *offsets = qe_mpolys_new(job), *slopes = qe_mpolys_new(job);
    for (size_t i = 0; i < v->vars->length; i++)
        qe_mpolys_push(
            job, offsets,
            qe_mpoly_sub(job, qe_mpoly_var(job, job->field, v->vars->items[i]), centre->items[i]));
    const qe_mpoly *q = qe_mpoly_add(job, qe_mpoly_dot(job, job->field, offsets, offsets),
                                     qe_mpoly_int(job, job->field, 1));
    const qe_mpolys *weights = qe_mpolys_pair(
        job, q, qe_mpoly_mul(job, g, qe_mpoly_int(job, job->field, -1 - (slong)g->degree)));
    const qe_mpolys *of_g = qe_gradient(job, g, v->vars);
    for (size_t i = 0; i < v->vars->length; i++)
        qe_mpolys_push(job, slopes,
                       qe_mpoly_dot(job, job->field, weights,
                                    qe_mpolys_pair(job, of_g->items[i], offsets->items[i])));
    return slopes;
}

static const qe_basis *away_from_zeros(qe_job *job, const variety *v, const qe_basis *locus)
{
    QE_EACH (const qe_mpoly, g, v->nonzero)
        locus = qe_saturation(job, locus, g);
    return locus;
}

static const qe_basis_list *by_distance(qe_job *job, const variety *v)
{
    for (size_t trial = 0;; trial++) {
        const qe_mpolys *direction =
            distance_gradient(job, v, random_vector(job, v->vars->length, trial));
        const qe_basis *locus = away_from_zeros(
            job, v,
            qe_basis_extended(job, v->prime, jacobian_minors(job, v, v->generators, direction)));
        if (v->codimension == 1 && !qe_basis_is_unit(locus) && dimension_of(job, locus) > 0)
            locus = away_from_zeros(
                job, v,
                qe_critical_limits(job, v->prime->order, v->generators->items[0], direction));
        if (is_smaller(job, v, locus))
            return qe_basis_list_of(job, locus);
    }
}

const qe_basis_list *qe_critical_primes(qe_job *job, const qe_basis *prime,
                                        const qe_mpolys *nonzero)
{
    QE_ASSERT(!qe_basis_is_unit(prime));
    qe_descend(job);
    variety v = {prime, prime->order->vars, NULL, nonzero, dimension_of(job, prime), 0};
    if (v.dimension == 0)
        return qe_basis_list_of(job, prime);
    qe_scope scope = qe_scope_open(job);
    v.codimension = v.vars->length - v.dimension;
    v.generators = few_generators(job, prime);
    const qe_basis_list *loci = NULL;
    if (nonzero->length == 0 && v.generators->length == v.codimension)
        loci = by_linear_form(job, &v);
    qe_basis_list *found = qe_basis_list_new(job);
    loci = loci != NULL ? loci : by_distance(job, &v);
    QE_EACH (const qe_basis, locus, loci)
        QE_EACH (const qe_basis, smaller, qe_minimal_primes(job, locus))
            qe_basis_list_append(job, found, qe_critical_primes(job, smaller, nonzero));
    return qe_scope_keep(job, scope, found);
}
