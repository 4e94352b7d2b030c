#include "api/handles.h"
#include "closed/grigoriev/rank.h"
#include "closed/ierardi/isolated.h"
#include "poly/terms.h"
#include "poly/univariate.h"

static void check_homogeneous(qe_job *job, const qe_mpolys *polys, const qe_vars *vars)
{
    for (size_t i = 0; i < polys->length; i++)
        if (!qe_is_form(job, polys->items[i], vars))
            qe_refuse(job, "polynomial %zu is not homogeneous in the variables named", i);
}

static void check_no_parameters(qe_job *job, const qe_mpolys *polys, const qe_vars *vars)
{
    const qe_vars *strangers =
        qe_vars_outside(job, qe_mpolys_vars(job, polys), qe_vars_set(job, vars));
    if (strangers->length > 0)
        qe_refuse(job, "'%s' is not among the names", qe_name_at(strangers, 0));
}

static qe_forms checked_forms(qe_job *job, const qe_poly *const *polys, size_t count,
                              const char *const *names, size_t name_count)
{
    const qe_mpolys *values = qe_checked_polys(job, polys, count);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    qe_begin_work(job, "resultant", values);
    if (count == name_count + 1)
        return qe_forms_of(job, vars, values);
    if (count != name_count || count == 0)
        qe_refuse(job, "%zu variables need as many forms or one more polynomial, not %zu",
                  name_count, count);
    check_homogeneous(job, values, vars);
    return qe_dehomogenised(job, vars, values);
}

static void check_degrees(qe_job *job, const qe_forms *forms, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (forms->degrees[i] == 0)
            qe_refuse(job, "polynomial %zu has none of the variables named", i);
}

qe_status qe_macaulay_matrix(qe_matrix **matrix, size_t *minor_size, qe_context *context,
                             const qe_poly *const *polys, size_t count, const char *const *names,
                             size_t name_count)
{
    if (minor_size != NULL)
        *minor_size = 0;
    QE_BEGIN_FOR(matrix, job, context);
    qe_forms forms = checked_forms(job, polys, count, names, name_count);
    check_degrees(job, &forms, count);
    qe_shape shape = qe_macaulay_shape(job, &forms);
    *matrix = qe_matrix_handle(job, qe_macaulay_rows(job, &shape, &forms, 0, shape.size));
    if (minor_size != NULL)
        *minor_size = shape.extraneous;
    return qe_job_end(job);
}

static const void *plain(qe_job *job, const void *forms)
{
    return qe_forms_resultant(job, forms);
}

qe_status qe_resultant(qe_poly **resultant, qe_context *context, const qe_poly *const *polys,
                       size_t count, const char *const *names, size_t name_count)
{
    QE_BEGIN_FOR(resultant, job, context);
    qe_forms forms = checked_forms(job, polys, count, names, name_count);
    *resultant = qe_poly_handle(job, qe_until_lucky(job, plain, &forms), NULL);
    return qe_job_end(job);
}

typedef struct {
    const void *input;
    const qe_var *var;
} request;

static const void *perturbed(qe_job *job, const void *argument)
{
    const request *r = argument;
    return r->var != NULL ? qe_perturbed_forms_resultant(job, r->input, r->var)
                          : qe_limit_resultant(job, r->input);
}

qe_status qe_perturbed_resultant(qe_poly **resultant, qe_context *context,
                                 const qe_poly *const *polys, size_t count,
                                 const char *const *names, size_t name_count, const char *t)
{
    QE_BEGIN_FOR(resultant, job, context);
    qe_forms forms = checked_forms(job, polys, count, names, name_count);
    check_degrees(job, &forms, count - 1);
    const qe_var *var = t != NULL ? qe_checked_var(job, t) : NULL;
    if (var != NULL)
        qe_check_unused(
            job, qe_vars_of(job, var),
            qe_mpolys_join(job, forms.polys, qe_mpolys_of_vars(job, job->field, forms.vars)));
    *resultant = qe_poly_handle(job, qe_until_lucky(job, perturbed, &(request){&forms, var}), NULL);
    return qe_job_end(job);
}

static const void *overdetermined(qe_job *job, const void *argument)
{
    const qe_forms *forms = argument;
    const qe_mpolys *polys = qe_mpolys_slice(job, forms->polys, 0, forms->polys->length - 1);
    return qe_lazard_resultant(job, forms->vars, polys, forms->degrees,
                               qe_mpolys_last(forms->polys));
}

qe_status qe_u_resultant(qe_poly **resultant, qe_context *context, const qe_poly *const *polys,
                         size_t count, const char *const *names, size_t name_count,
                         const char *const *u_names)
{
    QE_BEGIN_FOR(resultant, job, context);
    const qe_mpolys *values = qe_checked_polys(job, polys, count);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    const qe_vars *u = qe_checked_vars(job, u_names, name_count + 1);
    const qe_mpolys *x = qe_mpolys_of_vars(job, job->field, vars);
    qe_check_unused(job, u, qe_mpolys_join(job, values, x));
    qe_begin_work(job, "resultant", values);
    if (count != name_count)
        check_no_parameters(job, values, vars);
    const qe_mpoly *form =
        qe_mpoly_dot(job, job->field, qe_mpolys_of_vars(job, job->field, u),
                     qe_mpolys_join(job, qe_mpolys_of(job, qe_mpoly_int(job, job->field, 1)), x));
    qe_forms forms = qe_forms_of(job, vars, qe_mpolys_with(job, values, form));
    forms.degrees[count] = 1;
    const qe_mpoly *value =
        qe_until_lucky(job, count == name_count ? plain : overdetermined, &forms);
    *resultant = qe_poly_handle(job, value, NULL);
    return qe_job_end(job);
}

static const void *find_roots(qe_job *job, const void *argument)
{
    const qe_ideal_input *forms = argument;
    qe_count_list *multiplicities = qe_count_list_new(job);
    const qe_algebraic_list *roots =
        qe_projective_roots_of(job, job->field, forms->order->vars, forms->polys, multiplicities);
    if (roots == NULL)
        qe_refuse(job, "the forms have infinitely many common zeros");
    return qe_objects_pair(job, roots, multiplicities);
}

qe_status qe_projective_roots(qe_points **roots, qe_context *context, const qe_poly *const *forms,
                              size_t count, const char *const *names, size_t name_count)
{
    QE_BEGIN_FOR(roots, job, context);
    const qe_mpolys *values = qe_checked_polys(job, forms, count);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    qe_check_index(job, 0, name_count);
    check_homogeneous(job, values, vars);
    check_no_parameters(job, values, vars);
    const qe_objects *both =
        qe_compute_on(job, find_roots, (qe_ideal_input){qe_ordering_graded(job, vars), values});
    *roots = qe_points_handle(job, vars, both->items[0], both->items[1],
                              qe_certainty_after(job, QE_PROVED));
    return qe_job_end(job);
}

static const void *chain(qe_job *job, const void *argument)
{
    const request *r = argument;
    const qe_mpolys *both = r->input;
    return qe_subresultants(job, both->items[0], both->items[1], r->var);
}

qe_status qe_poly_subresultants(qe_poly_list **subresultants, const qe_poly *a, const qe_poly *b,
                                const char *name)
{
    QE_BEGIN_FOR(subresultants, job, QE_CONTEXT_OF(a));
    qe_check_handle(job, b);
    const qe_var *var = qe_checked_var(job, name);
    if (!qe_vars_contain(a->value->vars, var) || !qe_vars_contain(b->value->vars, var))
        qe_refuse(job, "both polynomials must have the variable '%s'", name);
    const qe_mpolys *both = qe_mpolys_pair(job, a->value, b->value);
    qe_begin_work(job, "subresultants", both);
    const qe_ordering *order = qe_ordering_completed(
        job, qe_ordering_graded(job, qe_vars_of(job, var)), qe_mpolys_vars(job, both));
    *subresultants = qe_poly_list_handle(job, qe_until_lucky(job, chain, &(request){both, var}),
                                         order, QE_PROVED);
    return qe_job_end(job);
}

static const void *test_limits(qe_job *job, const void *system)
{
    return qe_node_truth(job, qe_test_exactly(job, system, qe_vars_new(job)).is_solved);
}

qe_status qe_limit_solves(int *truth, qe_context *context, const qe_poly *const *square,
                          const char *const *names, size_t name_count, const qe_poly *const *others,
                          size_t other_count)
{
    QE_BEGIN_FOR(truth, job, context);
    qe_squared system = {
        qe_checked_vars(job, names, name_count), qe_checked_polys(job, square, name_count),
        qe_checked_polys(job, others, other_count), qe_mpoly_int(job, job->field, 1)};
    const qe_mpolys *all = qe_mpolys_join(job, system.square, system.rest);
    check_no_parameters(job, all, system.unknowns);
    qe_forms forms = qe_forms_of(job, system.unknowns, system.square);
    check_degrees(job, &forms, name_count);
    qe_begin_work(job, "resultant", all);
    *truth = ((const qe_node *)qe_until_lucky(job, test_limits, &system))->kind == QE_KIND_TRUE;
    return qe_job_end(job);
}
