/* Grigor'ev, "The complexity of the decision problem for the first order theory of algebraically
 * closed fields", section 2.
 *
 * The u-resultant of the square system (3), perturbed by Y, describes its limit points as Y goes to
 * 0. The parameters are split into cases by the lowest power of Y in it, and by that coefficient's
 * degree in U0. In each case the affine limits are finite over the parameters. So those that solve
 * the whole system have a closed image, which an elimination ideal gives.
 *
 * For an inequation g the paper adds an unknown z with z*g = 1, which multiplies the number of
 * limits. Here z enters only the u-form U0*x0*g + P, where P = sum u^i * x_i^d. That form is a
 * multiple of U0 + z*P. */
#include "closed/grigoriev/sections.h"
#include "closed/ierardi/isolated.h"
#include "closed/ierardi/strata.h"
#include "closed/method.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/terms.h"

typedef struct {
    const qe_var *u0, *u;
    const qe_vars *unknowns;
    const qe_mpolys *equations; /* with z */
    const qe_mpoly *root;       /* -z*P */
    const qe_vars *indeterminates;
    const qe_mpoly *limit; /* the lowest coefficient in Y, once that is chosen */
} setting;

/* Substituting U0 = -z*P and taking the coefficients in u gives the paper's equations E_J. They
 * vanish on the affine limits, and on finitely many other points. The resultant's factor for the
 * limits at infinity is not zero here, so it need not be divided out. */
static const qe_node *closure_of_image(qe_job *job, const qe_stratum *stratum, const qe_mpoly *top,
                                       const void *data)
{
    const setting *s = data;
    const qe_mpolys *given = qe_mpolys_join(job, s->equations, stratum->zero);
    const qe_vars *generic = qe_vars_set(job, s->indeterminates);
    const qe_vars *vars = qe_mpolys_vars(job, qe_mpolys_pair(job, s->limit, s->root));
    vars = qe_vars_union(job, vars, qe_mpolys_vars(job, given));
    const qe_vars *taken = qe_vars_set(job, qe_vars_with(job, s->unknowns, s->u0));
    const qe_basis *system = qe_basis_new(job, top->field, qe_ordering_graded(job, vars), given);

    const qe_mpoly *at_limit = qe_mpoly_substitute(job, s->limit, s->u0, s->root);
    qe_mpolys *polys = qe_basis_members(job, system);
    QE_EACH (const qe_mpoly, e, qe_mpoly_terms_in(job, at_limit, s->u)->coefficients)
        qe_mpolys_push(job, polys, qe_basis_remainder(job, system, e, SIZE_MAX));
    const qe_basis *basis = qe_block_basis(job, top->field, polys, s->unknowns, NULL,
                                           qe_vars_outside(job, vars, taken));
    qe_mpolys *conditions = qe_mpolys_new(job);
    for (size_t i = 0; i < qe_basis_count_without(basis, s->unknowns->length); i++)
        qe_mpolys_append(job, conditions,
                         qe_mpoly_coefficients(job, qe_basis_member(job, basis, i), generic));
    return qe_literals(job, QE_KIND_AND, conditions, QE_RELATION_EQ);
}

static const qe_node *by_degree_in_u0(qe_job *job, const qe_stratum *stratum, const qe_mpoly *limit,
                                      const void *data)
{
    setting s = *(const setting *)data;
    s.limit = limit;
    return qe_by_first_nonzero(job, stratum, qe_mpoly_terms_in(job, limit, s.u0)->coefficients,
                               closure_of_image, &s);
}

/* Lemma 1 of the paper. System (3) is square and monic in Y, so the same pivots serve Gauss's
 * algorithm at every value of the parameters, and the minor that they give is Macaulay's. */
static const qe_node *isolated_condition(qe_job *job, const qe_squared *system,
                                         const qe_vars *indeterminates, bool *is_finite)
{
    const qe_field *field = system->nonzero->field;
    const qe_var *y = qe_var_fresh(job);
    setting s = {.u0 = qe_var_fresh(job), .u = qe_var_fresh(job), .indeterminates = indeterminates};
    qe_squared square = {system->unknowns, system->square, qe_mpolys_new(job), system->nonzero};
    qe_test_form form = qe_test_form_of(job, &square, qe_mpoly_var(job, field, s.u), NULL);
    qe_vars *z = qe_vars_new(job);
    s.equations =
        qe_mpolys_join(job, qe_inverse_equations(job, qe_mpolys_of(job, system->nonzero), z),
                       qe_mpolys_join(job, system->square, system->rest));
    s.unknowns = qe_vars_join(job, z, system->unknowns);
    s.root =
        qe_mpoly_neg(job, qe_mpoly_mul(job, qe_mpoly_var(job, field, z->items[0]), form.powers));

    const qe_mpoly *last = qe_mpoly_add(
        job, qe_mpoly_mul(job, qe_mpoly_var(job, field, s.u0), form.marker), form.powers);
    qe_forms forms = qe_forms_with(job, system, last, form.degree);
    qe_stratum whole = {
        qe_vars_set(job, qe_vars_join(job, indeterminates, qe_vars_pair(job, s.u0, s.u))),
        qe_mpolys_new(job)};
    const qe_mpoly *resultant = qe_needed_perturbation(job, &forms, y, whole.auxiliary);
    *is_finite = !qe_vars_contain(resultant->vars, y);
    return qe_by_lowest_coefficient(job, &whole, resultant, y, by_degree_in_u0, &s);
}

static const qe_node *project(qe_job *job, const qe_system *system)
{
    return qe_project_by_sections(job, system, isolated_condition);
}

const qe_closed_method qe_grigoriev_method = {.project = project,
                                              .splits_into_cells = true,
                                              .dimension = qe_system_dimension,
                                              .witness = qe_system_witness};
