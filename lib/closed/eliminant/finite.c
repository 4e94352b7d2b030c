/* The image of a finite projection.
 *
 * Without inequations it is the support of the module. For a square presentation that is where the
 * determinant vanishes, which is Fitting's ideal. Berthomieu, Neiger and Safey El Din use the same
 * matrix to change the order of a basis.
 *
 * With an inequation g != 0, a point is missing just if g is nilpotent in its fibre. In a free
 * module every power of g then has trace zero there, and a few such traces leave only a small
 * locus. */
#include "base/random.h"
#include "closed/eliminant/module.h"
#include "closed/eliminant/project.h"
#include "ideal/ideal.h"

enum {
    MOST_GENERATORS = 1024, /* a larger matrix takes too long at each point */
    FEW_PARAMETERS = 3,     /* each needs one more trace, of a higher degree */
    HIGHEST_POWER = 2,      /* of g, that is tested for being free of the unknowns */
    LEVELS = 101            /* the values that a parameter may get in a sample fibre */
};

static const qe_generic_image *support(qe_job *job, qe_module *m)
{
    if (!qe_find_generators(job, m, MOST_GENERATORS))
        return NULL;
    if (qe_has_free_generator(m))
        return qe_exact_image(job, qe_node_truth(job, true));
    const qe_pmatrix *relations = qe_square_presentation(job, m);
    if (relations == NULL)
        return NULL;
    return qe_exact_image(
        job, qe_literal(job, qe_graded_determinant(job, relations, &m->grading), QE_RELATION_EQ));
}

/* Removes the components that lie in the zeros of an inequation, which makes the module smaller. It
 * looks for those in one fibre, and to miss one costs only time. */
static void saturate(qe_job *job, qe_module *m, const qe_vars *parameters, const qe_mpolys *nonzero)
{
    qe_mpolys *levels = qe_mpolys_new(job);
    QE_EACH (const qe_var, var, parameters)
        qe_mpolys_push(job, levels,
                       qe_stretched(job,
                                    qe_var_minus(job, var,
                                                 qe_mpoly_int(job, m->basis->field,
                                                              (slong)(qe_random(job) % LEVELS))),
                                    &m->grading));
    QE_EACH (const qe_mpoly, g, nonzero)
        if (!qe_basis_is_unit(qe_basis_extended(job, qe_basis_untraced(job, m->basis),
                                                qe_mpolys_with(job, levels, g))))
            m->basis = qe_saturation(job, m->basis, g);
}

/* A low power of the product of `nonzero` that is, on the solutions, a polynomial in the parameters
 * alone; or NULL. */
static const qe_mpoly *power_in_parameters(qe_job *job, const qe_module *m,
                                           const qe_vars *parameters, const qe_mpolys *nonzero)
{
    const qe_mpoly *power = qe_mpoly_int(job, m->basis->field, 1);
    qe_scope scope = qe_scope_open(job);
    for (int exponent = 1; exponent <= HIGHEST_POWER; exponent++) {
        QE_EACH (const qe_mpoly, g, nonzero)
            power = qe_scope_keep(
                job, scope,
                qe_basis_remainder(job, m->basis, qe_mpoly_mul(job, power, g), SIZE_MAX));
        if (qe_vars_include(parameters, power->vars))
            return qe_unstretched(job, power, &m->grading);
    }
    return NULL;
}

static const qe_generic_image *by_traces(qe_job *job, qe_module *m, const qe_vars *parameters,
                                         const qe_mpoly *g)
{
    const qe_field *field = g->field;
    if (field->base != NULL || parameters->length > FEW_PARAMETERS ||
        !qe_find_generators(job, m, MOST_GENERATORS))
        return NULL;
    const qe_pmatrix *matrix = qe_multiplication_matrix(job, m, g);
    qe_mpolys *traces = qe_mpolys_new(job);
    for (size_t power = 1; power <= parameters->length + 1; power++) {
        m->grading.total = power * g->degree;
        qe_mpolys_push(job, traces, qe_graded_trace(job, matrix, power, &m->grading));
        if (qe_basis_is_unit(qe_basis_new(job, field, qe_ordering_graded(job, parameters), traces)))
            return qe_exact_image(job, qe_node_truth(job, true));
    }
    return qe_generic_image_new(job, qe_node_truth(job, true), qe_mpolys_list_of(job, traces));
}

static const qe_generic_image *
with_inequations(qe_job *job, qe_module *m, const qe_vars *parameters, const qe_mpolys *inequations)
{
    qe_mpolys *nonzero = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, g, inequations)
        qe_mpolys_push(job, nonzero, qe_stretched(job, g, &m->grading));
    saturate(job, m, parameters, nonzero);
    if (qe_basis_is_unit(m->basis))
        return qe_exact_image(job, qe_node_truth(job, false));
    if (!qe_is_free(m))
        return NULL;
    const qe_mpoly *power = power_in_parameters(job, m, parameters, nonzero);
    if (power != NULL)
        return qe_exact_image(job, qe_literal(job, power, QE_RELATION_NE));
    return by_traces(job, m, parameters, qe_mpoly_product(job, m->basis->field, nonzero));
}

const qe_generic_image *qe_project_finite(qe_job *job, const qe_system *system)
{
    const qe_mpolys *equations = system->equations;
    if (!qe_excludes_infinity(job, qe_monic_equations(job, equations, system->bound),
                              system->bound))
        return NULL;
    bool is_square = equations->length == system->bound->length;
    if (is_square && system->inequations->length == 0) /* by Bezout's theorem */
        return qe_exact_image(job, qe_node_truth(job, true));
    if (!is_square && system->inequations->length > 0)
        return NULL;
    const qe_vars *parameters = qe_vars_outside(
        job, qe_mpolys_vars(job, qe_mpolys_join(job, equations, system->inequations)),
        qe_vars_set(job, system->bound));
    qe_module m = qe_module_new(job, equations, system->bound, parameters);
    return is_square ? with_inequations(job, &m, parameters, system->inequations)
                     : support(job, &m);
}
