/* Resultants and subresultants, and the roots that they find. */
#include "api/handles.h"
#include "driver/ideals.h"
#include "driver/resultants.h"
#include "driver/work.h"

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
    QE_SET(minor_size, 0);
    QE_BEGIN_FOR(matrix, context);
    qe_forms forms = checked_forms(job, polys, count, names, name_count);
    check_degrees(job, &forms, count);
    qe_shape shape = qe_macaulay_shape(job, &forms);
    *matrix = QE_HANDLE(job, qe_matrix, 1, qe_macaulay_rows(job, &shape, &forms, 0, shape.size));
    QE_SET(minor_size, shape.extraneous);
    return qe_job_end(job);
}

qe_status qe_resultant(qe_poly **resultant, qe_context *context, const qe_poly *const *polys,
                       size_t count, const char *const *names, size_t name_count)
{
    QE_BEGIN_FOR(resultant, context);
    qe_forms forms = checked_forms(job, polys, count, names, name_count);
    QE_RETURN(resultant, qe_poly_handle(job, qe_run_resultant(job, &forms)));
}

qe_status qe_perturbed_resultant(qe_poly **resultant, qe_context *context,
                                 const qe_poly *const *polys, size_t count,
                                 const char *const *names, size_t name_count, const char *t)
{
    QE_BEGIN_FOR(resultant, context);
    qe_forms forms = checked_forms(job, polys, count, names, name_count);
    check_degrees(job, &forms, count - 1);
    const qe_var *var = t != NULL ? qe_checked_var(job, t) : NULL;
    if (var != NULL)
        qe_check_unused(job, qe_vars_of(job, var), forms.polys, forms.vars);
    QE_RETURN(resultant, qe_poly_handle(job, qe_run_perturbed_resultant(job, &forms, var)));
}

qe_status qe_u_resultant(qe_poly **resultant, qe_context *context, const qe_poly *const *polys,
                         size_t count, const char *const *names, size_t name_count,
                         const char *const *u_names)
{
    QE_BEGIN_FOR(resultant, context);
    const qe_mpolys *values = qe_checked_polys(job, polys, count);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    const qe_vars *u = qe_checked_vars(job, u_names, name_count + 1);
    qe_check_unused(job, u, values, vars);
    qe_begin_work(job, "resultant", values);
    if (count != name_count)
        check_no_parameters(job, values, vars);
    QE_RETURN(resultant, qe_poly_handle(job, qe_run_u_resultant(job, values, vars, u)));
}

qe_status qe_projective_roots(qe_points **roots, qe_context *context, const qe_poly *const *forms,
                              size_t count, const char *const *names, size_t name_count)
{
    QE_BEGIN_FOR(roots, context);
    const qe_mpolys *values = qe_checked_polys(job, forms, count);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    qe_checked_index(job, 0, name_count);
    check_homogeneous(job, values, vars);
    check_no_parameters(job, values, vars);
    const qe_projective_zeros *zeros = qe_projective_zeros_of(job, vars, values);
    if (zeros->points == NULL)
        qe_refuse(job, "the forms have infinitely many common zeros");
    QE_RETURN(roots, qe_points_handle(job, vars, zeros->points, zeros->multiplicities,
                                      qe_certainty_after(job, QE_PROVED)));
}

qe_status qe_poly_subresultants(qe_poly_list **subresultants, const qe_poly *a, const qe_poly *b,
                                const char *name)
{
    QE_BEGIN_FOR(subresultants, a);
    qe_check_handle(job, b);
    const qe_var *var = qe_checked_var(job, name);
    if (!qe_vars_contain(a->value->vars, var) || !qe_vars_contain(b->value->vars, var))
        qe_refuse(job, "both polynomials must have the variable '%s'", name);
    const qe_mpolys *both = qe_mpolys_pair(job, a->value, b->value);
    qe_begin_work(job, "subresultants", both);
    const qe_ordering *order = qe_ordering_completed(
        job, qe_ordering_graded(job, qe_vars_of(job, var)), qe_mpolys_vars(job, both));
    QE_RETURN(subresultants,
              qe_poly_list_handle(job, qe_run_subresultants(job, both, var), order, QE_PROVED));
}

qe_status qe_limit_solves(int *truth, qe_context *context, const qe_poly *const *square,
                          const char *const *names, size_t name_count, const qe_poly *const *others,
                          size_t other_count)
{
    QE_BEGIN_FOR(truth, context);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    const qe_mpolys *first = qe_checked_polys(job, square, name_count);
    const qe_mpolys *rest = qe_checked_polys(job, others, other_count);
    const qe_mpolys *all = qe_mpolys_join(job, first, rest);
    check_no_parameters(job, all, vars);
    qe_forms forms = qe_forms_of(job, vars, first);
    check_degrees(job, &forms, name_count);
    qe_begin_work(job, "resultant", all);
    QE_RETURN(truth, qe_run_limit_test(job, vars, first, rest));
}
