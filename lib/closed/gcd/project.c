/* GCD-QE: section 3 of "On QE Algorithms over Algebraically Closed Field". It eliminates one
 * unknown, and leaves the others to the driver.
 *
 * Take the member of the basis with the least positive degree d in the unknown. Where its leading
 * coefficient is not zero, it is the greatest common divisor of the equations. It then has a root
 * with g != 0 unless it divides g^d. */
#include "closed/method.h"
#include "ideal/closure.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "runtime/schedule.h"

typedef struct {
    const qe_var *unknown;
    const qe_ordering *others;
    const qe_mpolys *inequations; /* that have the unknown */
    const qe_mpolys *nonzero;     /* that do not */
} problem;

/* The remainder of g by the gcd, up to factors that are not zero on this segment. */
static const qe_mpoly *reduced(qe_job *job, const problem *p, const qe_basis *basis,
                               const qe_mpoly *gcd, const qe_mpoly *g)
{
    return qe_basis_remainder(job, basis, qe_pseudo_remainder(job, g, gcd, p->unknown), SIZE_MAX);
}

static const qe_node *does_not_vanish(qe_job *job, const problem *p, const qe_mpoly *g)
{
    return qe_literals(job, QE_KIND_OR, qe_mpoly_coefficients(job, g, qe_vars_of(job, p->unknown)),
                       QE_RELATION_NE);
}

/* The condition that some root of the gcd satisfies the inequations. `gcd` is NULL if no equation
 * is left, a case that the paper omits. Then, and for a linear gcd, each can be tested alone. */
static const qe_node *has_good_root(qe_job *job, const problem *p, const qe_basis *basis,
                                    const qe_mpoly *gcd)
{
    uint64_t degree = gcd != NULL ? qe_mpoly_degree_in(gcd, p->unknown) : 0;
    qe_nodes *conditions = qe_nodes_new(job);
    const qe_mpoly *product = qe_mpoly_int(job, basis->field, 1);
    QE_EACH (const qe_mpoly, g, p->inequations)
        if (degree <= 1)
            qe_nodes_push(
                job, conditions,
                does_not_vanish(job, p, gcd != NULL ? reduced(job, p, basis, gcd, g) : g));
        else
            product = reduced(job, p, basis, gcd, qe_mpoly_mul(job, product, g));
    const qe_mpoly *power = product;
    for (uint64_t exponent = 1; exponent < degree && !qe_mpoly_is_constant(product); exponent++)
        power = reduced(job, p, basis, gcd, qe_mpoly_mul(job, power, product));
    return qe_junction(job, QE_KIND_AND,
                       qe_nodes_with(job, conditions, does_not_vanish(job, p, power)));
}

static const qe_node *solve(qe_job *job, const problem *p, const qe_basis *basis);

typedef struct {
    const problem *problem;
    const qe_basis *basis;
    const qe_mpolys *factors; /* of the gcd's leading coefficient */
} degeneracy;

static const void *solve_on_factor(qe_job *job, const void *argument, size_t index)
{
    const degeneracy *d = argument;
    const qe_basis *basis = qe_is_forked(job, argument) ? qe_basis_copy(job, d->basis) : d->basis;
    return solve(job, d->problem,
                 qe_basis_extended(job, basis, qe_mpolys_of(job, d->factors->items[index])));
}

static const qe_node *solve(qe_job *job, const problem *p, const qe_basis *basis)
{
    qe_descend(job);
    qe_count(job, QE_COUNT_CASES);
    const qe_basis *conditions = qe_basis_eliminated(job, basis, p->others);
    if (!qe_has_point(job, conditions, p->nonzero))
        return qe_node_truth(job, false);
    const qe_node *here = qe_basis_equations(job, conditions);
    if (conditions->length == basis->length)
        return qe_and(job, here, has_good_root(job, p, basis, NULL));
    const qe_mpoly *gcd = qe_basis_member(job, basis, conditions->length),
                   *lead = qe_mpoly_leading(job, gcd, p->unknown);
    here = qe_and(job, here, qe_factored_literal(job, lead, QE_RELATION_NE));
    qe_nodes *answers = qe_nodes_of(job, qe_and(job, here, has_good_root(job, p, basis, gcd)));
    degeneracy d = {p, basis, qe_mpoly_factors(job, lead)};
    qe_parts cases = qe_parts_of(job, d.factors->length, solve_on_factor, &d, NULL);
    QE_EACH_RESULT (job, qe_node, answer, &cases)
        qe_nodes_push(job, answers, answer);
    return qe_junction(job, QE_KIND_OR, answers);
}

/* The unknown of the least degree in the equations; of several, the last written. */
static const qe_var *choose_unknown(const qe_system *system)
{
    const qe_var *best = NULL;
    uint64_t least = UINT64_MAX;
    QE_EACH (const qe_var, var, system->bound) {
        uint64_t degrees = 0;
        QE_EACH (const qe_mpoly, f, system->equations)
            degrees += qe_mpoly_degree_in(f, var);
        best = degrees <= least ? var : best;
        least = FLINT_MIN(least, degrees);
    }
    return best;
}

static const qe_node *project(qe_job *job, const qe_system *system)
{
    const qe_var *unknown = choose_unknown(system);
    qe_mpolys *inequations = qe_mpolys_new(job),
              *nonzero = qe_mpolys_copy(job, system->assumed_nonzero);
    QE_EACH (const qe_mpoly, g, system->inequations)
        qe_mpolys_push(job, qe_vars_contain(g->vars, unknown) ? inequations : nonzero, g);
    const qe_mpolys *equations = qe_mpolys_join(job, system->equations, system->assumed_zero);
    const qe_vars *first = qe_vars_of(job, unknown);
    const qe_vars *vars = qe_mpolys_vars(
        job, qe_mpolys_join(job, equations, qe_mpolys_join(job, inequations, nonzero)));
    problem p = {unknown, qe_ordering_graded(job, qe_vars_outside(job, vars, first)), inequations,
                 nonzero};
    return qe_and(
        job, qe_literals(job, QE_KIND_AND, nonzero, QE_RELATION_NE),
        solve(job, &p, qe_block_basis(job, system->field, equations, first, NULL, p.others->vars)));
}

const qe_closed_method qe_gcd_method = {
    .project = project, .dimension = qe_system_dimension, .witness = qe_system_witness};
