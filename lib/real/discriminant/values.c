/* The real values of the parameter on a critical locus, at points that the block can reach. */
#include "algebraic/primitive.h"
#include "formula/signs.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/univariate.h"
#include "real/discriminant/discriminant.h"
#include "real/projection.h"

static qe_real_list *real_roots(qe_job *job, const qe_mpoly *irreducible)
{
    qe_real_list *roots =
        qe_line_at(job, irreducible, irreducible->vars->items[0], qe_real_list_new(job))->roots;
    QE_EACH (qe_real, root, roots)
        qe_real_minimise(job, root);
    return roots;
}

static qe_signs sign_at_point(qe_job *job, const qe_mpoly *p, const void *point)
{
    return qe_only(qe_algebraic_sign(job, point, p));
}

/* Which of some increasing values the parameter has at a point. */
static qe_real *value_at(qe_job *job, const qe_algebraic *point, const qe_real_list *values)
{
    const qe_var *var = values->items[0]->var;
    size_t i = 0;
    for (; i + 1 < values->length; i++) {
        const qe_real *next = qe_place_sample(job, var, values, 2 * i + 2);
        if (qe_algebraic_sign(
                job, point,
                qe_var_minus(job, var, qe_mpoly_rational(job, job->field, next->value))) < 0)
            break;
    }
    return values->items[i];
}

/* Through a primitive element, for points that the parameter does not tell apart. */
static qe_real_list *by_points(qe_job *job, const qe_basis *maximal, const qe_real_list *values,
                               const qe_node *closure)
{
    const qe_algebraic *exact = qe_point_of(job, maximal);
    qe_real_list *kept = qe_real_list_new(job);
    QE_EACH (qe_real, root, real_roots(job, exact->modulus)) {
        const qe_algebraic *point = qe_algebraic_at(job, exact, root);
        if (qe_truth_under(job, closure, sign_at_point, point) == QE_HOLDS)
            qe_real_list_push(job, kept, value_at(job, point, values));
    }
    return kept;
}

/* A polynomial in the parameter that equals p times the derivative of the eliminant. That factor
 * keeps its coefficients as small as the eliminant's: Rouillier's univariate representation. */
static const qe_mpoly *numerator_of(qe_job *job, const qe_basis *shape, const qe_mpoly *p,
                                    const qe_mpoly *derivative)
{
    const qe_var *mark = qe_var_fresh(job);
    const qe_vars *vars = shape->order->vars;
    qe_vars_list *blocks = qe_vars_list_pair(job, qe_vars_of(job, mark),
                                             qe_vars_slice(job, vars, 0, vars->length - 1));
    qe_vars_list_push(job, blocks, qe_vars_of(job, qe_vars_last(vars)));
    const qe_basis *graph = qe_basis_extended_in(
        job, shape, qe_ordering_new(job, blocks),
        qe_mpolys_of(job, qe_var_minus(job, mark, qe_mpoly_mul(job, p, derivative))));
    const qe_mpoly *member = qe_basis_member(job, graph, graph->length - 1);
    return qe_mpoly_mul(job, qe_mpoly_coefficient(job, member, mark, 0),
                        qe_mpoly_neg(job, qe_mpoly_leading(job, member, mark)));
}

/* The parameter is a primitive element, so each of its real values belongs to one real point. */
static qe_real_list *by_eliminant(qe_job *job, const qe_basis *shape, qe_real_list *values,
                                  const qe_node *closure)
{
    const qe_mpoly *eliminant = qe_basis_member(job, shape, 0),
                   *derivative = qe_mpoly_derivative(job, eliminant, eliminant->vars->items[0], 1);
    QE_EACH (const qe_node, atom, qe_node_parts(job, closure, QE_KIND_AND)) {
        if (values->length == 0 || qe_basis_contains_all(job, shape, qe_mpolys_of(job, atom->poly)))
            continue;
        const qe_mpoly *sign =
            qe_mpoly_mul(job, numerator_of(job, shape, atom->poly, derivative), derivative);
        qe_real_list *kept = qe_real_list_new(job);
        QE_EACH (qe_real, value, values)
            if ((qe_atom_signs(atom) &
                 qe_only(qe_sign_at(job, sign, qe_real_list_of(job, value)))) != 0)
                qe_real_list_push(job, kept, value);
        values = kept;
    }
    return values;
}

/* The basis with the parameter, which is the first variable, in a last block of its own. */
static const qe_basis *eliminating(qe_job *job, const qe_basis *locus)
{
    const qe_vars *vars = locus->order->vars;
    return qe_block_basis(job, job->field, qe_basis_members(job, locus),
                          qe_vars_without(job, vars, 0), NULL, qe_vars_of(job, vars->items[0]));
}

const qe_real_list *qe_critical_values(qe_job *job, const qe_basis *locus, const qe_node *closure)
{
    qe_real_list *values = qe_real_list_new(job);
    size_t unknowns = locus->order->vars->length - 1;
    if (qe_most_independent_variables(job, locus)->length > 0) {
        const qe_basis *basis = eliminating(job, locus);
        if (qe_basis_count_without(basis, unknowns) == 0)
            return NULL;
        QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, qe_basis_member(job, basis, 0)))
            qe_real_list_append(job, values, real_roots(job, factor));
        return values;
    }
    QE_EACH (const qe_basis, maximal, qe_minimal_primes(job, locus)) {
        const qe_basis *basis = eliminating(job, maximal);
        qe_real_list *roots = real_roots(job, qe_basis_member(job, basis, 0));
        if (roots->length > 0)
            qe_real_list_append(job, values,
                                qe_basis_lead(basis, 0)[unknowns] == qe_variety_degree(job, maximal)
                                    ? by_eliminant(job, basis, roots, closure)
                                    : by_points(job, maximal, roots, closure));
    }
    return values;
}
