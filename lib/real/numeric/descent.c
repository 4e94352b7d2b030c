/* Levenberg and Marquardt's method on the sum of the squares of the atoms' errors. Of a
 * disjunction, only the operand with the least error counts. */
#include <math.h>
#include <string.h>

#include "base/map.h"
#include "formula/signs.h"
#include "real/numeric/numeric.h"

enum {
    MOST_GRADIENT_STEPS = 25, /* toward the solution of one linear system */
    PATIENCE = 12,            /* steps in which the error must fall by a fifth */
};

static const double NEGLIGIBLE_ERROR = 1e-22, TIGHT = 1e-8;

typedef struct {
    uint32_t variable;
    uint64_t exponent;
} power;

typedef struct {
    double coefficient;
    size_t length;
    power powers[];
} term;

QE_DEFINE_LIST(term_list, const term);

/* A formula in floating point. An atom has terms, and a junction has operands. */
typedef struct goal {
    term_list *terms;
    union goal_list *operands;
    qe_signs signs;
    bool is_or;
} goal;

QE_DEFINE_LIST(goal_list, const goal);

/* An atom that counts at the present point. */
typedef struct {
    const goal *atom;
    double value, error;
} residual;

struct qe_descent {
    const goal *top;
    size_t dimension;
    double margin;
    bool is_roomy;
    QE_BAG(residual) residuals;
    qe_jacobian jacobian;
};

/* ---- From formulas to goals ---- */

/* The terms, scaled so that the largest coefficient of a variable is about 1. */
static term_list *terms_of(qe_job *job, const qe_mpoly *p, const qe_vars *vars)
{
    term_list *terms = term_list_new(job);
    ulong *exponents = qe_exponents_new(job, p->field, p->vars);
    slong bits =
        FLINT_ABS(_fmpz_vec_max_bits(p->numerator->coeffs, FLINT_MAX(1, p->numerator->length - 1)));
    for (slong i = 0; i < p->numerator->length; i++) {
        qe_spend(job, 100 + 20 * p->vars->length);
        term *t =
            qe_new(job, sizeof *t + FLINT_MIN(p->degree, p->vars->length) * sizeof(power), NULL);
        slong size = 0;
        t->coefficient = fmpz_get_d_2exp(&size, p->numerator->coeffs + i);
        t->coefficient = ldexp(t->coefficient, (int)FLINT_MAX(-200, FLINT_MIN(200, size - bits)));
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, i, p->ring);
        for (size_t j = 0; j < p->vars->length; j++)
            if (exponents[j] > 0)
                t->powers[t->length++] =
                    (power){(uint32_t)qe_vars_find(vars, p->vars->items[j]), exponents[j]};
        term_list_push(job, terms, t);
    }
    return terms;
}

static const goal *goal_of(qe_job *job, qe_map *known, const qe_node *node, const qe_vars *vars)
{
    qe_descend(job);
    goal *g = qe_map_get(job, known, node, node->hash);
    if (g != NULL)
        return g;
    g = QE_RECORD(job, goal, 2);
    g->is_or = node->kind == QE_KIND_OR || node->kind == QE_KIND_FALSE;
    g->operands = qe_retain(goal_list_new(job));
    QE_EACH (const qe_node, operand, node->operands)
        goal_list_push(job, g->operands, goal_of(job, known, operand, vars));
    if (node->kind == QE_KIND_ATOM) {
        g->terms = qe_retain(terms_of(job, node->poly, vars));
        g->signs = qe_atom_signs(node);
    }
    qe_map_put(job, known, node, node->hash, g);
    return g;
}

static void destroy(void *object)
{
    qe_descent *d = object;
    qe_release_all((void *[]){(void *)d->top, d->residuals.items, d->jacobian.entries.items}, 3);
}

qe_descent *qe_descent_new(qe_job *job, const qe_node *node)
{
    qe_descent *d = QE_NEW(job, qe_descent, destroy);
    qe_scope scope = qe_scope_open(job);
    d->top = qe_retain(goal_of(job, qe_map_new(job, qe_node_equal), node, node->free));
    d->dimension = node->free->length;
    qe_scope_close(job, scope);
    return d;
}

/* ---- Errors and their derivatives ---- */

static double raised(double x, uint64_t exponent)
{
    double result = exponent % 2 == 1 ? x : 1;
    for (exponent /= 2; exponent > 0; exponent /= 2) {
        x *= x;
        result *= exponent % 2 == 1 ? x : 1;
    }
    return result;
}

/* A term's value, or its derivative by the variable of one of its powers. */
static double term_at(const term *t, const double *point, size_t derived)
{
    double value = t->coefficient;
    for (size_t i = 0; i < t->length; i++) {
        const power *p = &t->powers[i];
        value *= raised(point[p->variable], p->exponent - (i == derived));
        value *= i == derived ? (double)p->exponent : 1;
    }
    return value;
}

/* How far a value is from the nearest that the signs allow. */
static double error_of(const qe_descent *d, qe_signs signs, double value)
{
    if (signs == QE_ZERO)
        return value;
    double margin = d->is_roomy || !(signs & QE_ZERO) ? d->margin : 0;
    bool is_up = signs == QE_NONZERO ? value >= 0 : (signs & QE_POSITIVE) != 0;
    double error = is_up ? value - margin : value + margin;
    return (is_up ? error >= 0 : error <= 0) ? 0 : error;
}

static double atom_error(qe_job *job, qe_descent *d, const goal *g, const double *point)
{
    double value = 0;
    qe_spend(job, 15 + 6 * g->terms->length);
    QE_EACH (const term, t, g->terms)
        value += term_at(t, point, QE_NOT_FOUND);
    double error = error_of(d, g->signs, value);
    QE_BAG_ADD(job, d->residuals, (residual){g, value, error});
    return error * error;
}

/* The sum of the squared errors. It adds the residuals of the atoms that count. */
static double total_error(qe_job *job, qe_descent *d, const goal *g, const double *point)
{
    if (g->terms != NULL)
        return atom_error(job, d, g, point);
    qe_descend(job);
    size_t start = d->residuals.length;
    double total = g->is_or ? INFINITY : 0;
    QE_EACH (const goal, operand, g->operands) {
        size_t before = d->residuals.length;
        double own = total_error(job, d, operand, point);
        if (!g->is_or) {
            total += own;
        } else if (own < total) {
            total = own;
            for (size_t i = before; i < d->residuals.length; i++)
                d->residuals.items[start + i - before] = d->residuals.items[i];
            d->residuals.length -= before - start;
        } else {
            d->residuals.length = before;
        }
    }
    return total;
}

static double measure(qe_job *job, qe_descent *d, const double *point)
{
    d->residuals.length = 0;
    return total_error(job, d, d->top, point);
}

/* Keeps the residuals that err, or else those that are tight, and makes a row for each. */
static void differentiate(qe_job *job, qe_descent *d, const double *point, bool wants_tight)
{
    qe_jacobian *j = &d->jacobian;
    j->rows = j->entries.length = 0;
    for (size_t i = 0; i < d->residuals.length; i++) {
        residual r = d->residuals.items[i];
        if (wants_tight ? fabs(r.value) > TIGHT : r.error == 0 && r.atom->signs != QE_ZERO)
            continue;
        qe_spend(job, 15 * r.atom->terms->length);
        QE_EACH (const term, t, r.atom->terms)
            for (size_t k = 0; k < t->length; k++)
                QE_BAG_ADD(
                    job, j->entries,
                    (qe_slope){term_at(t, point, k), (uint32_t)j->rows, t->powers[k].variable});
        d->residuals.items[j->rows++] = r;
    }
}

/* ---- Steps ---- */

static double dot(const double *a, const double *b, size_t length)
{
    double sum = 0;
    for (size_t i = 0; i < length; i++)
        sum += a[i] * b[i];
    return sum;
}

/* Sets `out` to (J^T J + damping) times a vector. `inner` has room for the rows. */
static void apply_normal_matrix(const qe_descent *d, double damping, const double *vector,
                                double *inner, double *out)
{
    const qe_slope *first = d->jacobian.entries.items;
    size_t count = d->jacobian.entries.length;
    memset(inner, 0, d->jacobian.rows * sizeof *inner);
    for (size_t i = 0; i < count; i++)
        inner[first[i].row] += first[i].value * vector[first[i].column];
    for (size_t i = 0; i < d->dimension; i++)
        out[i] = damping * vector[i];
    for (size_t i = 0; i < count; i++)
        out[first[i].column] += first[i].value * inner[first[i].row];
}

/* Adds the damped Gauss-Newton step to a point. Conjugate gradients find it. */
static void add_step(qe_job *job, const qe_descent *d, double damping, double *point)
{
    size_t n = d->dimension;
    double *left = QE_NEW_ARRAY(job, double, 3 * n + d->jacobian.rows), *direction = left + n,
           *image = direction + n;
    for (size_t i = 0; i < d->jacobian.entries.length; i++) {
        qe_slope s = d->jacobian.entries.items[i];
        direction[s.column] = left[s.column] -= s.value * d->residuals.items[s.row].error;
    }
    double size = dot(left, left, n), enough = size * 1e-6;
    for (size_t step = 0; step < MOST_GRADIENT_STEPS && size > enough; step++) {
        qe_spend(job, 4 * d->jacobian.entries.length + 6 * n);
        apply_normal_matrix(d, damping, direction, image + n, image);
        double length = size / dot(direction, image, n), before = size;
        for (size_t i = 0; i < n; i++) {
            point[i] += length * direction[i];
            left[i] -= length * image[i];
        }
        size = dot(left, left, n);
        for (size_t i = 0; i < n; i++)
            direction[i] = left[i] + size / before * direction[i];
    }
}

const qe_jacobian *qe_descend_to_model(qe_job *job, qe_descent *d, double *point, double margin,
                                       bool is_roomy)
{
    d->margin = margin;
    d->is_roomy = is_roomy;
    double *trial = QE_NEW_ARRAY(job, double, d->dimension);
    double error = measure(job, d, point), to_beat = error, damping = 1;
    qe_scope scope = qe_scope_open(job);
    for (size_t step = 1; !(error < NEGLIGIBLE_ERROR); step++, qe_scope_close(job, scope)) {
        if (step % PATIENCE == 0 && !(error < 0.8 * to_beat))
            return NULL;
        to_beat = step % PATIENCE == 0 ? error : to_beat;
        differentiate(job, d, point, false);
        memcpy(trial, point, d->dimension * sizeof *point);
        add_step(job, d, damping, trial);
        bool is_better = measure(job, d, trial) < error;
        if (is_better)
            memcpy(point, trial, d->dimension * sizeof *point);
        damping *= is_better ? 1.0 / 3 : 4;
        error = measure(job, d, point);
    }
    differentiate(job, d, point, true);
    return &d->jacobian;
}
