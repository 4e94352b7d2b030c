/* Ierardi's Theorem 2.7, with random numbers for all its indeterminates but one.
 *
 * Write X, P and Q for the three summands of L, so that R0* is the product of a*X + b*P + Q over
 * the limits. On the line a = r*z, b = z, it vanishes at z = 0 once for each limit where Q does. On
 * the line a = r, b = z, it does so only where X vanishes too. So the two orders of vanishing
 * differ just if there is a solution. */
#include "closed/ierardi/dense.h"
#include "closed/ierardi/isolated.h"

enum { MOST_BAD_POINTS = 100 }; /* with more, the random form is at fault, and is drawn again */

typedef struct {
    qe_dense_field *field;
    qe_shape shape;
    const qe_dense *square;                 /* the leading rows */
    const qe_dense *marker, *powers, *rest; /* the last rows, for r*X, P and Q */
    slong limits;
} test;

static qe_dense *last_rows(qe_job *job, const test *t, const qe_squared *system,
                           const qe_mpoly *last, uint64_t degree)
{
    qe_forms forms = qe_forms_with(job, system, last, degree);
    const qe_shape *shape = &t->shape;
    return qe_dense_from(job, t->field,
                         qe_macaulay_rows(job, shape, &forms, shape->leading, shape->size));
}

/* R's coefficients on both lines, as one row, at a value of t. NULL if a matrix is singular. */
static qe_dense *resultants_at(qe_job *job, const test *t, const qe_dense *value)
{
    slong minor_size = (slong)t->shape.extraneous;
    qe_dense *leading = qe_dense_part(job, t->square, 0, 0, t->square->rows, t->square->columns);
    qe_dense_add_to_diagonal(leading, value);
    qe_dense *quotient = qe_dense_new(job, t->field, 1, 2), *minor = qe_dense_one(job, t->field),
             *determinant = qe_dense_one(job, t->field);
    if (qe_dense_solve(job, qe_dense_part(job, leading, 0, 0, minor_size, minor_size), minor) ==
        NULL)
        return NULL;
    const qe_dense *solved = qe_dense_solve(job, leading, determinant);
    if (solved == NULL)
        return NULL;
    const qe_dense *x = qe_dense_complement(job, t->marker, solved),
                   *p = qe_dense_complement(job, t->powers, solved);
    const qe_dense *q = qe_dense_complement(job, t->rest, solved);
    const qe_dense *first = qe_dense_pencil(job, q, qe_dense_add(job, p, x));
    const qe_dense *second = qe_dense_pencil(job, qe_dense_add(job, q, x), p);
    if (first == NULL || second == NULL)
        return NULL;
    qe_dense *both = qe_dense_new(job, t->field, 1, 2 * (t->limits + 1));
    qe_dense_paste(both, 0, 0, first);
    qe_dense_paste(both, 0, t->limits + 1, second);
    qe_dense_paste(quotient, 0, 0, minor);
    qe_dense_paste(quotient, 0, 1, determinant);
    qe_dense_scale(both, qe_dense_solve(job, quotient, minor));
    return both;
}

/* Interpolates a row of those coefficients for each power of t. NULL if the points were bad. */
static const qe_dense *expansion(qe_job *job, const test *t, slong degree)
{
    qe_dense *system = qe_dense_new(job, t->field, degree + 1, degree + 1 + 2 * (t->limits + 1));
    qe_scope scope = qe_scope_open(job);
    for (slong row = 0, bad = 0; row <= degree; qe_scope_close(job, scope)) {
        const qe_dense *point = qe_dense_random(job, t->field),
                       *values = resultants_at(job, t, point);
        if (values == NULL && ++bad > MOST_BAD_POINTS)
            return NULL;
        if (values == NULL)
            continue;
        qe_dense *power = qe_dense_one(job, t->field);
        for (slong column = 0; column <= degree; column++, qe_dense_scale(power, point))
            qe_dense_paste(system, row, column, power);
        qe_dense_paste(system, row++, degree + 1, values);
    }
    return qe_dense_solve(job, system, qe_dense_one(job, t->field));
}

static qe_verdict read_verdict(const test *t, const qe_dense *coefficients)
{
    slong width = t->limits + 1, row = 0;
    while (row + 1 < coefficients->rows &&
           qe_dense_first_nonzero(coefficients, row, 0, width) == width)
        row++;
    slong first = qe_dense_first_nonzero(coefficients, row, 0, width);
    slong second = qe_dense_first_nonzero(coefficients, row, width, 2 * width) - width;
    return (qe_verdict){first > second, row == 0};
}

static const qe_dense *try_random_form(qe_job *job, test *t, const qe_squared *system)
{
    const qe_field *field = system->nonzero->field;
    const qe_mpoly *b = qe_random_element(job, field, 0), *c = qe_random_element(job, field, 0);
    qe_test_form form = qe_test_form_of(job, system, b, c);
    qe_forms forms = qe_forms_with(job, system, form.marker, form.degree);
    t->shape = qe_macaulay_shape(job, &forms);
    t->limits = (slong)(t->shape.size - t->shape.leading);
    t->square =
        qe_dense_from(job, t->field, qe_macaulay_rows(job, &t->shape, &forms, 0, t->shape.leading));
    const qe_mpoly *marker = qe_mpoly_mul(job, qe_random_element(job, field, 0), form.marker);
    t->marker = last_rows(job, t, system, marker, form.degree);
    /* A multiple of x0^d keeps P from vanishing at the origin, where the limits start out. */
    const qe_mpoly *powers = qe_mpoly_add(job, form.powers, qe_random_element(job, field, 0));
    t->powers = last_rows(job, t, system, powers, form.degree);
    t->rest = last_rows(job, t, system, form.rest, form.degree);

    const qe_dense *at_zero = resultants_at(job, t, qe_dense_new(job, t->field, 1, 1));
    slong degree = 0;
    for (size_t i = 0; i < system->unknowns->length; i++)
        degree += t->limits / (slong)forms.degrees[i] * (slong)form.degree;
    return at_zero != NULL ? at_zero : expansion(job, t, degree);
}

qe_verdict qe_test_numerically(qe_job *job, const qe_squared *system)
{
    qe_scope scope = qe_scope_open(job);
    test t = {.field = qe_dense_field_new(job, system->nonzero->field)};
    const qe_dense *coefficients = NULL;
    while (coefficients == NULL)
        coefficients = try_random_form(job, &t, system);
    qe_verdict verdict = read_verdict(&t, coefficients);
    qe_scope_close(job, scope);
    return verdict;
}
