/* Dense interpolation on a grid, by Newton's divided differences along each axis in turn.
 *
 * The grid has the point number (i, j, ...) just if the result may have the monomial x^i * y^j ...
 * Such a set is closed under lowering a coordinate, and that is all that divided differences need.
 * So there are no more points than unknown coefficients, and no choice can be unlucky. */
#include "base/sort.h"
#include "modular/images.h"
#include "runtime/schedule.h"

enum { MOST_MONOMIALS = 1 << 24, WORK_OF_A_PART = 500000 };

/* The coordinates count up from here. Any number would do, but at small ones coefficients often
 * vanish, and a black box may be slower there. */
static const ulong FIRST_NODE = 1234567891;

static ulong node(ulong index, nmod_t mod)
{
    return FIRST_NODE + index < mod.n ? FIRST_NODE + index : (FIRST_NODE + index) % mod.n;
}

qe_exponent_rows *qe_exponent_rows_new(qe_job *job, size_t count, size_t width)
{
    qe_exponent_rows *rows = QE_RECORD(job, qe_exponent_rows, 1);
    *rows = (qe_exponent_rows){qe_retain(QE_NEW_ARRAY(job, ulong, count * width)), count, width};
    return rows;
}

/* Counts up like an odometer, with the first exponent fastest. False after the last monomial. */
static bool next_monomial(ulong *exponents, ulong *total, const qe_degree_bounds *b, size_t vars)
{
    for (size_t v = 0; v < vars; exponents[v++] = 0) {
        if (exponents[v] < b->degrees[v] && *total + b->weights[v] <= b->total) {
            exponents[v]++;
            *total += b->weights[v];
            return true;
        }
        *total -= exponents[v] * b->weights[v];
    }
    return false;
}

const qe_exponent_rows *qe_all_monomials(qe_job *job, const qe_black_box *box)
{
    size_t vars = box->inputs.vars->length, count = 1;
    ulong *exponents = qe_exponents_new(job, box->inputs.field, box->inputs.vars), total = 0;
    for (; next_monomial(exponents, &total, &box->bounds, vars); qe_spend(job, 10 * vars))
        if (++count > MOST_MONOMIALS)
            qe_fail(job, QE_ERROR_LIMIT, "dense interpolation would need more than 2^24 points");
    qe_exponent_rows *all = qe_exponent_rows_new(job, count, vars + 1);
    for (size_t i = 1; next_monomial(exponents, &total, &box->bounds, vars); i++)
        _nmod_vec_set(all->exponents + i * all->width, exponents, (slong)vars);
    return all;
}

struct qe_grid {
    const qe_black_box *box;
    const qe_exponent_rows *points;  /* those of a line along axis 0 are consecutive */
    const uint32_t **along;          /* for each axis, the points line by line */
    size_t *part_starts, part_count; /* the first point of each part, and then the end */

    /* On a line each input is a polynomial in the first variable. */
    size_t *offsets;  /* of each input's coefficients among them all, and then the end */
    ulong *exponents; /* of all the inputs' terms in turn */
    size_t term_count;
};

static ulong coordinate(const qe_grid *grid, size_t point, size_t axis)
{
    return grid->points->exponents[point * grid->points->width + axis];
}

/* The number of points on the line that starts at that place in grid->along[axis]. */
static size_t line_length(const qe_grid *grid, size_t axis, size_t start)
{
    size_t end = start + 1;
    while (end < grid->points->count && coordinate(grid, grid->along[axis][end], axis) > 0)
        end++;
    return end - start;
}

typedef struct {
    const qe_grid *grid;
    size_t axis;
} direction;

/* The sort is stable, so the points of one line stay in order. */
static int by_line(const void *context, uint32_t a, uint32_t b)
{
    const direction *d = context;
    for (size_t v = d->grid->points->width; v-- > 0;)
        if (v != d->axis && coordinate(d->grid, a, v) != coordinate(d->grid, b, v))
            return QE_COMPARE(coordinate(d->grid, a, v), coordinate(d->grid, b, v));
    return 0;
}

static void tabulate_inputs(qe_job *job, qe_grid *grid)
{
    const qe_numerators *inputs = &grid->box->inputs;
    size_t width = grid->points->width;
    grid->offsets = QE_NEW_ARRAY(job, size_t, inputs->count + 1);
    for (size_t i = 0; i < inputs->count; i++) {
        slong degree = fmpz_mpoly_degree_si(inputs->at[i], 0, inputs->ring);
        grid->offsets[i + 1] = grid->offsets[i] + (size_t)FLINT_MAX(degree, 0) + 1;
        grid->term_count += (size_t)inputs->at[i]->length;
    }
    ulong *next = grid->exponents = QE_NEW_ARRAY(job, ulong, grid->term_count * width);
    for (size_t i = 0; i < inputs->count; i++)
        for (slong term = 0; term < inputs->at[i]->length; term++, next += width) {
            qe_spend(job, 10 * width);
            fmpz_mpoly_get_term_exp_ui(next, inputs->at[i], term, inputs->ring);
        }
}

const qe_grid *qe_grid_new(qe_job *job, const qe_black_box *box, const qe_exponent_rows *all)
{
    qe_grid *grid = QE_NEW(job, qe_grid, NULL);
    grid->box = box;
    grid->points = all;
    grid->along = QE_NEW_ARRAY(job, const uint32_t *, all->width);
    for (size_t axis = 0; axis < FLINT_MAX(1, box->inputs.vars->length); axis++)
        grid->along[axis] = qe_sorted_indices(job, all->count, by_line, &(direction){grid, axis});
    grid->part_starts = QE_NEW_ARRAY(job, size_t, all->count + 1);
    for (size_t point = 0; point < all->count;) {
        point += line_length(grid, 0, point);
        size_t taken = point - grid->part_starts[grid->part_count];
        if (point == all->count || taken * box->work >= WORK_OF_A_PART)
            grid->part_starts[++grid->part_count] = point;
    }
    tabulate_inputs(job, grid);
    return grid;
}

/* ---- Evaluation ---- */

typedef struct {
    const qe_grid *grid;
    nmod_t mod;
    const ulong *residues; /* the coefficients of all the inputs' terms */
    ulong *values;         /* at each point; each part writes its own */
} evaluation;

/* Sets `table` to the inputs as polynomials on the line through a point. */
static void restrict_to_line(qe_job *job, const evaluation *e, size_t point, ulong *table)
{
    const qe_grid *grid = e->grid;
    const qe_numerators *inputs = &grid->box->inputs;
    qe_spend(job, 12 * grid->term_count * inputs->vars->length);
    _nmod_vec_zero(table, (slong)grid->offsets[inputs->count]);
    for (size_t i = 0, next = 0; i < inputs->count; i++)
        for (slong term = 0; term < inputs->at[i]->length; term++, next++) {
            const ulong *exponents = grid->exponents + next * grid->points->width;
            ulong value = e->residues[next], *sum = table + grid->offsets[i] + exponents[0];
            for (size_t v = 1; v < inputs->vars->length; v++)
                if (exponents[v] > 0)
                    value = nmod_mul(
                        value,
                        nmod_pow_ui(node(coordinate(grid, point, v), e->mod), exponents[v], e->mod),
                        e->mod);
            *sum = nmod_add(*sum, value, e->mod);
        }
}

/* Turns a polynomial's coefficients into its forward differences at the first node. With those,
 * each next value takes only additions. It divides by x minus each node in turn, and scales
 * remainder k by k!. */
static void to_differences(ulong *c, size_t length, nmod_t mod)
{
    ulong factorial = 1;
    for (size_t k = 0; k < length; k++) {
        for (size_t i = length - 1; i-- > k;)
            c[i] = nmod_add(c[i], nmod_mul(c[i + 1], node(k, mod), mod), mod);
        if (k > 1)
            c[k] = nmod_mul(c[k], factorial = nmod_mul(factorial, k < mod.n ? k : 0, mod), mod);
    }
}

static void evaluate_line(qe_job *job, const evaluation *e, size_t start, size_t length,
                          ulong *table, ulong *values)
{
    const qe_black_box *box = e->grid->box;
    const size_t *offsets = e->grid->offsets;
    size_t count = box->inputs.count;
    restrict_to_line(job, e, start, table);
    for (size_t i = 0; i < count; i++) {
        size_t terms = offsets[i + 1] - offsets[i];
        qe_spend(job, 2 * terms * terms);
        to_differences(table + offsets[i], terms, e->mod);
    }
    for (size_t point = start; point < start + length; point++) {
        qe_spend(job, box->work + count + offsets[count]);
        for (size_t i = 0; i < count; i++) {
            values[i] = table[offsets[i]];
            for (size_t j = offsets[i]; j + 1 < offsets[i + 1]; j++)
                table[j] = nmod_add(table[j], table[j + 1], e->mod);
        }
        e->values[point] = box->apply(box, values, e->mod);
    }
}

static const void *evaluate_part(qe_job *job, const void *argument, size_t index)
{
    const evaluation *e = argument;
    const qe_grid *grid = e->grid;
    ulong *table = QE_NEW_ARRAY(job, ulong, grid->offsets[grid->box->inputs.count]);
    ulong *values = qe_values_new(job, grid->box);
    for (size_t point = grid->part_starts[index], length = 0; point < grid->part_starts[index + 1];
         point += length) {
        length = line_length(grid, 0, point);
        evaluate_line(job, e, point, length, table, values);
    }
    return qe_objects_new(job);
}

/* ---- Interpolation ---- */

/* From values at the nodes a, b, c, ... to the coefficients of 1, x - a, (x - a)(x - b), ... */
static void to_newton(ulong *c, size_t length, const ulong *inverse_factorials, nmod_t mod)
{
    for (size_t k = 1; k < length; k++) {
        for (size_t i = length - 1; i >= k; i--)
            c[i] = nmod_sub(c[i], c[i - 1], mod);
    }
    for (size_t k = 2; k < length; k++)
        c[k] = nmod_mul(c[k], inverse_factorials[k], mod);
}

/* From those to the coefficients of 1, x, x^2, ... */
static void to_powers(ulong *c, size_t length, nmod_t mod)
{
    for (size_t k = length - 1; k-- > 0;)
        for (size_t i = k, root = node(k, mod); i + 1 < length; i++)
            c[i] = nmod_sub(c[i], nmod_mul(c[i + 1], root, mod), mod);
}

/* Applies to_newton() to every line along an axis, or to_powers() if there are no factorials. */
static void transform(qe_job *job, const evaluation *e, size_t axis,
                      const ulong *inverse_factorials)
{
    const uint32_t *points = e->grid->along[axis];
    ulong *line = QE_NEW_ARRAY(job, ulong, e->grid->box->bounds.degrees[axis] + 1);
    for (size_t start = 0, length = 0; start < e->grid->points->count; start += length) {
        length = line_length(e->grid, axis, start);
        qe_spend(job, length * (10 + length));
        for (size_t i = 0; i < length; i++)
            line[i] = e->values[points[start + i]];
        if (inverse_factorials != NULL)
            to_newton(line, length, inverse_factorials, e->mod);
        else
            to_powers(line, length, e->mod);
        for (size_t i = 0; i < length; i++)
            e->values[points[start + i]] = line[i];
    }
}

static const ulong *inverse_factorials_to(qe_job *job, ulong last, nmod_t mod)
{
    QE_ASSERT(last < mod.n);
    ulong *inverses = QE_NEW_ARRAY(job, ulong, last + 1);
    inverses[0] = 1;
    for (ulong k = 1; k <= last; k++, qe_spend(job, 100))
        inverses[k] = nmod_div(inverses[k - 1], k, mod);
    return inverses;
}

const ulong *qe_grid_coefficients(qe_job *job, const qe_grid *grid, ulong prime)
{
    const qe_numerators *inputs = &grid->box->inputs;
    evaluation e = {.grid = grid, .values = QE_NEW_ARRAY(job, ulong, grid->points->count)};
    nmod_init(&e.mod, prime);
    qe_scope scope = qe_scope_open(job);
    ulong *residues = QE_NEW_ARRAY(job, ulong, grid->term_count);
    e.residues = residues;
    for (size_t i = 0; i < inputs->count; i++)
        for (slong term = 0; term < inputs->at[i]->length; term++) {
            qe_spend(job, 20 + 2 * (uint64_t)fmpz_size(inputs->at[i]->coeffs + term));
            *residues++ = fmpz_fdiv_ui(inputs->at[i]->coeffs + term, prime);
        }
    qe_run_parts(job, grid->part_count, evaluate_part, &e, NULL);
    for (size_t axis = 0; axis < inputs->vars->length; axis++)
        transform(job, &e, axis,
                  inverse_factorials_to(job, grid->box->bounds.degrees[axis], e.mod));
    for (size_t axis = 0; axis < inputs->vars->length; axis++)
        transform(job, &e, axis, NULL);
    qe_scope_close(job, scope);
    return e.values;
}
