/* Sample points, and their exact and numerical values. */
#include "driver/points.h"
#include "api/handles.h"
#include "driver/driver.h"
#include "driver/logic.h"
#include "driver/questions/questions.h"

struct qe_points {
    qe_handle handle;
    const qe_vars *vars;
    const qe_located_list *points;
    const qe_count_list *multiplicities;
    qe_certainty certainty;
};

qe_points *qe_points_handle(qe_job *job, const qe_vars *vars, const qe_algebraic_list *points,
                            const qe_count_list *multiplicities, qe_certainty certainty)
{
    const qe_located_list *located = qe_locate_points(job, points);
    return QE_HANDLE(job, qe_points, 3, vars, located, multiplicities, certainty);
}

static qe_points *found_points(qe_job *job, const qe_opened *set, const qe_algebraic_list *found,
                               bool is_witness, qe_certainty input)
{
    /* A witness has been checked by substitution, so it is right even if it was found by chance. */
    bool is_checked = is_witness && found->length > 0 && !set->body->has_quantifier &&
                      job->session->unproved_prime == NULL;
    return qe_points_handle(job, set->vars, found, NULL,
                            is_checked ? input : qe_certainty_after(job, input));
}

qe_status qe_sample(qe_points **points, const qe_formula *formula)
{
    QE_BEGIN_FOR(points, formula);
    qe_opened set = qe_open_exists(job, formula->node);
    QE_RETURN(points, found_points(job, &set, qe_sample_set(job, &set), !job->field->is_real,
                                   formula->certainty));
}

qe_status qe_model(qe_points **point, const qe_formula *formula)
{
    QE_BEGIN_FOR(point, formula);
    qe_opened set = qe_set_of_examples(job, formula->node);
    QE_RETURN(point, found_points(job, &set, qe_model_of_set(job, &set), true, formula->certainty));
}

uint64_t qe_points_multiplicity(const qe_points *points, size_t point)
{
    if (point >= qe_points_count(points))
        return 0;
    return points->multiplicities != NULL ? *points->multiplicities->items[point] : 1;
}

QE_DEFINE_FREE(qe_points_free, qe_points);
QE_DEFINE_COUNT(qe_points_count, qe_points, points->length);
QE_DEFINE_COUNT(qe_points_variable_count, qe_points, vars->length);
QE_DEFINE_NAME(qe_points_variable_name, qe_points, vars);
QE_DEFINE_CERTAINTY(qe_points_certainty, qe_points);

qe_status qe_points_modulus(qe_poly **modulus, const qe_points *points, size_t point)
{
    QE_CALL(modulus, points,
            qe_poly_handle(job, QE_ITEM(job, points->points, point)->exact->modulus));
}

qe_status qe_points_coordinate(qe_poly **coordinate, const qe_points *points, size_t point,
                               size_t variable)
{
    QE_BEGIN_FOR(coordinate, points);
    const qe_mpolys *values = QE_ITEM(job, points->points, point)->exact->values;
    QE_RETURN(coordinate, qe_poly_handle(job, QE_ITEM(job, values, variable)));
}

static const qe_located *checked_complex_point(qe_job *job, const qe_points *points, size_t index)
{
    const qe_located *point = QE_ITEM(job, points->points, index);
    if (!qe_has_complex_values(job->field))
        qe_refuse(job, "a point over %s has no numerical value", job->field->name->chars);
    return point;
}

qe_status qe_points_approximate(char **real, char **imaginary, const qe_points *points,
                                size_t point, size_t variable, size_t digits)
{
    QE_REQUIRE(imaginary);
    *imaginary = NULL;
    QE_BEGIN_FOR(real, points);
    qe_check_digits(job, digits);
    const qe_located *located = checked_complex_point(job, points, point);
    qe_decimals decimals =
        qe_approximate(job, located, QE_ITEM(job, located->exact->values, variable), digits);
    qe_text *x = QE_TEXT(job, decimals.real->chars), *y = QE_TEXT(job, decimals.imaginary->chars);
    *imaginary = qe_export(y);
    QE_RETURN(real, qe_export(x));
}

qe_status qe_points_to_mpfr(mpfr_ptr real, mpfr_ptr imaginary, const qe_points *points,
                            size_t point, size_t variable, mpfr_rnd_t rounding)
{
    QE_BEGIN(points);
    qe_check_pointer(job, real);
    const qe_located *located = checked_complex_point(job, points, point);
    qe_round_value(job, real, imaginary, located, QE_ITEM(job, located->exact->values, variable),
                   rounding);
    return qe_job_end(job);
}

static const qe_algebraic *checked_real_point(qe_job *job, const qe_points *points, size_t index)
{
    qe_check_handle(job, points);
    const qe_algebraic *point = QE_ITEM(job, points->points, index)->exact;
    if (point->root == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED, "%s: this needs a real point, found under RR",
                job->function);
    return point;
}

/* The first handle is issued only once the second exists, so that a failure leaks neither. */
static qe_status export_bounds(qe_job *job, qe_element **low, qe_element **high,
                               qe_rational_bounds bounds)
{
    qe_element *first = QE_DRAFT(job, qe_element, 1, bounds.low);
    *high = qe_element_handle(job, bounds.high);
    *low = qe_handle_issue(first);
    return qe_job_end(job);
}

qe_status qe_points_root_interval(qe_element **low, qe_element **high, const qe_points *points,
                                  size_t point)
{
    QE_SET(high, NULL);
    QE_BEGIN_FOR(low, points);
    qe_check_pointer(job, high);
    checked_real_point(job, points, point);
    return export_bounds(job, low, high, QE_ITEM(job, points->points, point)->interval);
}

qe_status qe_points_bounds(qe_element **low, qe_element **high, const qe_points *points,
                           size_t point, size_t variable, size_t bits)
{
    QE_SET(high, NULL);
    QE_BEGIN_FOR(low, points);
    qe_check_pointer(job, high);
    qe_check_digits(job, bits / 4 + 1);
    const qe_algebraic *real = checked_real_point(job, points, point);
    const qe_mpoly *value = QE_ITEM(job, real->values, variable);
    return export_bounds(job, low, high, qe_bounds_within(job, real, value, (slong)bits));
}

qe_status qe_points_sign(int *sign, const qe_points *points, size_t point, const qe_poly *poly)
{
    QE_BEGIN_FOR(sign, poly);
    const qe_algebraic *real = checked_real_point(job, points, point);
    const qe_vars *missing = qe_vars_outside(job, poly->value->vars, qe_vars_set(job, real->vars));
    if (missing->length > 0)
        qe_refuse(job, "the point has no coordinate '%s'", qe_name_at(missing, 0));
    QE_RETURN(sign, qe_exact_sign(job, real, poly->value));
}

qe_status qe_points_compare(int *sign, const qe_points *a, size_t a_point, size_t a_variable,
                            const qe_points *b, size_t b_point, size_t b_variable)
{
    QE_BEGIN_FOR(sign, a);
    const qe_algebraic *first = checked_real_point(job, a, a_point);
    const qe_mpoly *x = QE_ITEM(job, first->values, a_variable);
    const qe_algebraic *second = checked_real_point(job, b, b_point);
    QE_RETURN(sign,
              qe_exact_compare(job, first, x, second, QE_ITEM(job, second->values, b_variable)));
}

qe_status qe_points_cases(qe_cases **cases, const qe_points *points)
{
    QE_BEGIN_FOR(cases, points);
    qe_algebraic_list *exact = qe_algebraic_list_new(job);
    while (exact->length < points->points->length)
        qe_algebraic_list_push(job, exact, checked_real_point(job, points, exact->length));
    QE_RETURN(cases, qe_cases_handle(job, qe_points_as_cases(job, exact), points->vars,
                                     points->certainty));
}

qe_status qe_points_print(char **text, const qe_points *points, qe_syntax syntax, size_t digits)
{
    QE_BEGIN_FOR(text, points);
    qe_check_digits(job, digits);
    qe_vars *vars = qe_vars_copy(job, points->vars);
    QE_EACH (const qe_located, point, points->points)
        qe_vars_append(job, vars, point->exact->modulus->vars);
    qe_page page = qe_checked_page(job, syntax, vars, points->certainty);
    QE_EACH (const qe_located, point, points->points) {
        page.writer->point(job, &page, point, digits);
        qe_text_add(job, page.out, "\n");
    }
    QE_RETURN(text, qe_export(page.out));
}
