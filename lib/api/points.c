/* Sample points. */
#include "api/handles.h"
#include "driver/driver.h"
#include "poly/approximate.h"

struct qe_points {
    qe_handle handle;
    const qe_list *vars;
    const qe_list *points; /* of qe_located */
    const qe_list *multiplicities;
    qe_certainty certainty;
};

/* Gives the root a name that no variable has. */
static const qe_algebraic *with_named_root(qe_job *job, const qe_algebraic *point)
{
    const qe_var *root = point->modulus->vars->items[0];
    const qe_mpoly *named = qe_mpoly_var(
        job, qe_var_unused(job, "t", qe_list_join(job, point->vars, job->field->generators)));
    return qe_algebraic_new(job, point->vars, qe_mpolys_substitute(job, point->values, root, named),
                            qe_mpoly_substitute(job, point->modulus, root, named));
}

qe_points *qe_points_handle(qe_job *job, const qe_list *vars, const qe_list *points,
                            const qe_list *multiplicities, qe_certainty certainty)
{
    qe_list *located = qe_list_new(job);
    QE_EACH (const qe_algebraic, point, points)
        qe_list_push(job, located, qe_locate(job, with_named_root(job, point)));
    qe_points *handle =
        qe_handle_new(job, sizeof *handle, qe_list_pair(job, vars, located), multiplicities);
    *handle = (qe_points){handle->handle, vars, located, multiplicities, certainty};
    return handle;
}

qe_status qe_sample(qe_points **points, const qe_formula *formula)
{
    QE_BEGIN_FOR(points, job, QE_CONTEXT_OF(formula));
    qe_opened set = qe_open_exists(job, formula->node);
    const qe_list *found = qe_sample_set(job, &set);
    /* A witness has been checked by substitution, however it was found. */
    bool is_checked = found->length > 0 && !set.body->has_quantifier;
    *points = qe_points_handle(job, set.vars, found, NULL,
                               is_checked ? formula->certainty
                                          : qe_certainty_after(job, formula->certainty));
    return qe_job_end(job);
}

uint64_t qe_points_multiplicity(const qe_points *points, size_t point)
{
    if (point >= qe_points_count(points))
        return 0;
    return points->multiplicities != NULL ? *(const uint64_t *)points->multiplicities->items[point]
                                          : 1;
}

void qe_points_free(qe_points *points)
{
    qe_handle_free(points);
}

size_t qe_points_count(const qe_points *points)
{
    return points != NULL ? points->points->length : 0;
}

qe_certainty qe_points_certainty(const qe_points *points)
{
    return points != NULL ? points->certainty : QE_PROBABLE;
}

size_t qe_points_variable_count(const qe_points *points)
{
    return points != NULL ? points->vars->length : 0;
}

const char *qe_points_variable_name(const qe_points *points, size_t index)
{
    return points != NULL ? qe_name_at(points->vars, index) : NULL;
}

static const qe_located *checked_point(qe_job *job, const qe_points *points, size_t index)
{
    qe_check_index(job, index, points->points->length);
    return points->points->items[index];
}

static const qe_mpoly *checked_coordinate(qe_job *job, const qe_located *point, size_t variable)
{
    qe_check_index(job, variable, point->exact->values->length);
    return point->exact->values->items[variable];
}

qe_status qe_points_modulus(qe_poly **modulus, const qe_points *points, size_t point)
{
    QE_BEGIN_FOR(modulus, job, QE_CONTEXT_OF(points));
    *modulus = qe_poly_handle(job, checked_point(job, points, point)->exact->modulus, NULL);
    return qe_job_end(job);
}

qe_status qe_points_coordinate(qe_poly **coordinate, const qe_points *points, size_t point,
                               size_t variable)
{
    QE_BEGIN_FOR(coordinate, job, QE_CONTEXT_OF(points));
    *coordinate = qe_poly_handle(
        job, checked_coordinate(job, checked_point(job, points, point), variable), NULL);
    return qe_job_end(job);
}

static const qe_located *checked_complex_point(qe_job *job, const qe_points *points, size_t index)
{
    const qe_located *point = checked_point(job, points, index);
    if (!qe_has_complex_values(job->field))
        qe_refuse(job, "a point over %s has no numerical value", job->field->name->chars);
    return point;
}

qe_status qe_points_approximate(char **real, char **imaginary, const qe_points *points,
                                size_t point, size_t variable, size_t digits)
{
    if (imaginary == NULL)
        return qe_null_argument(__func__);
    *imaginary = NULL;
    QE_BEGIN_FOR(real, job, QE_CONTEXT_OF(points));
    qe_check_digits(job, digits);
    const qe_located *located = checked_complex_point(job, points, point);
    qe_decimals decimals =
        qe_approximate(job, located, checked_coordinate(job, located, variable), digits);
    qe_export_both(job, real, decimals.real, imaginary, decimals.imaginary);
    return qe_job_end(job);
}

qe_status qe_points_to_mpfr(mpfr_ptr real, mpfr_ptr imaginary, const qe_points *points,
                            size_t point, size_t variable, mpfr_rnd_t rounding)
{
    QE_BEGIN(job, QE_CONTEXT_OF(points));
    qe_check_pointer(job, real);
    const qe_located *located = checked_complex_point(job, points, point);
    qe_round_value(job, real, imaginary, located, checked_coordinate(job, located, variable),
                   rounding);
    return qe_job_end(job);
}

qe_status qe_points_print(char **text, const qe_points *points, qe_syntax syntax, size_t digits)
{
    QE_BEGIN_FOR(text, job, QE_CONTEXT_OF(points));
    const qe_writer *writer = qe_checked_writer(job, syntax);
    qe_check_digits(job, digits);
    qe_text *out = qe_text_new(job);
    QE_EACH (const qe_located, point, points->points) {
        writer->point(job, out, point, digits, points->certainty);
        qe_text_add(job, out, "\n");
    }
    *text = qe_exported_text(job, out);
    return qe_job_end(job);
}
