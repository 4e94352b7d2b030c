/* Sample points. */
#include "algebraic/approximate.h"
#include "algebraic/primitive.h"
#include "api/handles.h"
#include "base/stack.h"
#include "driver/driver.h"

struct qe_points {
    qe_handle handle;
    const qe_vars *vars;
    const qe_located_list *points; /* of qe_located */
    const qe_count_list *multiplicities;
    qe_certainty certainty;
};

/* Gives the root a name that no variable has. */
static const qe_algebraic *with_named_root(qe_job *job, const qe_algebraic *point)
{
    const qe_var *root = point->modulus->vars->items[0];
    const qe_mpoly *named = qe_mpoly_var(
        job, job->field,
        qe_var_unused(job, "t", qe_vars_join(job, point->vars, job->field->generators)));
    const qe_algebraic *renamed =
        qe_algebraic_new(job, point->vars, qe_mpolys_substitute(job, point->values, root, named),
                         qe_mpoly_substitute(job, point->modulus, root, named));
    return point->root != NULL ? qe_algebraic_at(job, renamed, point->root) : renamed;
}

static const void *locate_each(qe_job *job, const void *points)
{
    qe_located_list *located = qe_located_list_new(job);
    QE_EACH (const qe_algebraic, point, (const qe_algebraic_list *)points)
        qe_located_list_push(job, located, qe_locate(job, with_named_root(job, point)));
    return located;
}

qe_points *qe_points_handle(qe_job *job, const qe_vars *vars, const qe_algebraic_list *points,
                            const qe_count_list *multiplicities, qe_certainty certainty)
{
    const qe_located_list *located = qe_on_large_stack(job, locate_each, points);
    qe_points *handle =
        qe_handle_new(job, sizeof *handle, qe_objects_pair(job, vars, located), multiplicities);
    *handle = (qe_points){handle->handle, vars, located, multiplicities, certainty};
    return handle;
}

static qe_points *found_points(qe_job *job, const qe_opened *set, const qe_algebraic_list *found,
                               bool is_witness, qe_certainty input)
{
    /* A witness has been checked by substitution, however it was found. */
    bool is_checked = is_witness && found->length > 0 && !set->body->has_quantifier &&
                      job->session->unproved_prime == NULL;
    return qe_points_handle(job, set->vars, found, NULL,
                            is_checked ? input : qe_certainty_after(job, input));
}

qe_status qe_sample(qe_points **points, const qe_formula *formula)
{
    QE_BEGIN_FOR(points, job, QE_CONTEXT_OF(formula));
    qe_opened set = qe_open_exists(job, formula->node);
    *points =
        found_points(job, &set, qe_sample_set(job, &set), !job->field->is_real, formula->certainty);
    return qe_job_end(job);
}

static const qe_node *negated(qe_job *job, const qe_node *node)
{
    qe_descend(job);
    if (node->kind != QE_KIND_FORALL)
        return qe_node_connective(job, QE_KIND_NOT, qe_nodes_of(job, node));
    return qe_node_quantifier(job, QE_KIND_EXISTS, node->bound, negated(job, qe_node_body(node)));
}

qe_status qe_model(qe_points **point, const qe_formula *formula)
{
    QE_BEGIN_FOR(point, job, QE_CONTEXT_OF(formula));
    const qe_node *node = formula->node;
    qe_opened set = qe_open_exists(job, node->kind == QE_KIND_FORALL ? negated(job, node) : node);
    *point = found_points(job, &set, qe_model_of_set(job, &set), true, formula->certainty);
    return qe_job_end(job);
}

uint64_t qe_points_multiplicity(const qe_points *points, size_t point)
{
    if (point >= qe_points_count(points))
        return 0;
    return points->multiplicities != NULL ? *points->multiplicities->items[point] : 1;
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

static const qe_algebraic *checked_real_point(qe_job *job, const qe_points *points, size_t index)
{
    qe_check_handle(job, points);
    const qe_algebraic *point = checked_point(job, points, index)->exact;
    if (point->root == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED, "%s: this needs a real point, found under RR",
                job->function);
    return point;
}

static qe_status export_bounds(qe_job *job, qe_element **low, qe_element **high,
                               qe_rational_bounds bounds)
{
    qe_element *first = qe_handle_draft(job, sizeof *first, bounds.low, NULL);
    *high = qe_element_handle(job, bounds.high);
    first->value = bounds.low;
    *low = qe_handle_issue(first);
    return qe_job_end(job);
}

qe_status qe_points_root_interval(qe_element **low, qe_element **high, const qe_points *points,
                                  size_t point)
{
    if (high != NULL)
        *high = NULL;
    QE_BEGIN_FOR(low, job, QE_CONTEXT_OF(points));
    qe_check_pointer(job, high);
    checked_real_point(job, points, point);
    return export_bounds(job, low, high, checked_point(job, points, point)->interval);
}

qe_status qe_points_bounds(qe_element **low, qe_element **high, const qe_points *points,
                           size_t point, size_t variable, size_t bits)
{
    if (high != NULL)
        *high = NULL;
    QE_BEGIN_FOR(low, job, QE_CONTEXT_OF(points));
    qe_check_pointer(job, high);
    qe_check_digits(job, bits / 4 + 1);
    const qe_algebraic *real = checked_real_point(job, points, point);
    const qe_mpoly *value = checked_coordinate(job, checked_point(job, points, point), variable);
    return export_bounds(job, low, high, qe_bounds_within(job, real, value, (slong)bits));
}

typedef struct {
    const qe_algebraic *point;
    const qe_mpoly *poly;
} evaluation;

static const void *find_sign(qe_job *job, const void *argument)
{
    const evaluation *e = argument;
    return qe_mpoly_int(job, job->field, qe_algebraic_sign(job, e->point, e->poly));
}

qe_status qe_points_sign(int *sign, const qe_points *points, size_t point, const qe_poly *poly)
{
    QE_BEGIN_FOR(sign, job, QE_CONTEXT_OF(poly));
    const qe_algebraic *real = checked_real_point(job, points, point);
    const qe_vars *missing = qe_vars_outside(job, poly->value->vars, qe_vars_set(job, real->vars));
    if (missing->length > 0)
        qe_refuse(job, "the point has no coordinate '%s'", qe_name_at(missing, 0));
    *sign =
        qe_mpoly_leading_sign(qe_on_large_stack(job, find_sign, &(evaluation){real, poly->value}));
    return qe_job_end(job);
}

static evaluation checked_number(qe_job *job, const qe_points *points, size_t point,
                                 size_t variable)
{
    const qe_algebraic *real = checked_real_point(job, points, point);
    return (evaluation){real, checked_coordinate(job, checked_point(job, points, point), variable)};
}

static const void *compare_two(qe_job *job, const void *argument)
{
    const evaluation *e = argument;
    const qe_var *var = qe_var_fresh(job);
    qe_real *first = qe_algebraic_value(job, e[0].point, e[0].poly, var);
    return qe_mpoly_int(
        job, job->field,
        qe_real_compare(job, first, qe_algebraic_value(job, e[1].point, e[1].poly, var)));
}

qe_status qe_points_compare(int *sign, const qe_points *a, size_t a_point, size_t a_variable,
                            const qe_points *b, size_t b_point, size_t b_variable)
{
    QE_BEGIN_FOR(sign, job, QE_CONTEXT_OF(a));
    evaluation both[] = {checked_number(job, a, a_point, a_variable),
                         checked_number(job, b, b_point, b_variable)};
    *sign = qe_mpoly_leading_sign(qe_on_large_stack(job, compare_two, both));
    return qe_job_end(job);
}

qe_status qe_points_print(char **text, const qe_points *points, qe_syntax syntax, size_t digits)
{
    QE_BEGIN_FOR(text, job, QE_CONTEXT_OF(points));
    qe_check_digits(job, digits);
    qe_vars *vars = qe_vars_copy(job, points->vars);
    QE_EACH (const qe_located, point, points->points)
        qe_vars_append(job, vars, point->exact->modulus->vars);
    qe_page page = qe_checked_page(job, syntax, vars, points->certainty);
    QE_EACH (const qe_located, point, points->points) {
        page.writer->point(job, &page, point, digits);
        qe_text_add(job, page.out, "\n");
    }
    *text = qe_exported_page(&page);
    return qe_job_end(job);
}
