/* Collins, "The calculation of multivariate polynomial resultants": with few other variables, the
 * resultant is interpolated from those of polynomials modulo primes. */
#include "resultant/sylvester.h"

#include <math.h>

#include "modular/black_box.h"
#include "poly/univariate.h"

enum {
    MOST_DENSE_TERMS = 1000000, /* with more possible, the resultant is sparse or far too large */
    FEW_VARIABLES = 3,          /* in more, the points must be found by sparse interpolation, */
    LOW_DEGREE = 5,             /* and then a chain of so few subresultants is quicker */
};

/* The determinant of Sylvester's matrix for degrees m and n, whose leading coefficients may be
 * zero. Such a zero leaves one entry in the first column, and the rest is the matrix of a lower
 * degree. */
static ulong resultant_of(const qe_black_box *box, ulong *values, nmod_t mod)
{
    size_t m = box->sizes[0], n = box->sizes[1];
    const ulong *f = values, *g = values + m + 1;
    ulong factor = 1;
    for (; m > 0 && f[m] == 0; m--)
        factor = nmod_mul(factor, n % 2 == 1 ? nmod_neg(g[n], mod) : g[n], mod);
    for (; factor != 0 && n > 0 && g[n] == 0; n--)
        factor = nmod_mul(factor, f[m], mod);
    if (factor == 0 || m == 0 || n == 0)
        return nmod_mul(factor, nmod_pow_ui(m == 0 ? f[0] : g[0], m + n, mod), mod);
    ulong resultant = m >= n ? _nmod_poly_resultant(f, (slong)m + 1, g, (slong)n + 1, mod)
                             : _nmod_poly_resultant(g, (slong)n + 1, f, (slong)m + 1, mod);
    return nmod_mul(m < n && m * n % 2 == 1 ? nmod_neg(factor, mod) : factor, resultant, mod);
}

/* The matrix has n rows of the coefficients of f, and m rows of those of g. */
static const ulong *degree_bounds(qe_job *job, const qe_mpolys *const dense[2], const qe_vars *vars)
{
    ulong *bounds = QE_NEW_ARRAY(job, ulong, vars->length + 1);
    for (size_t v = 0; v <= vars->length; v++)
        for (size_t side = 0; side < 2; side++) {
            ulong highest = 0;
            qe_spend(job, 20 * dense[side]->length);
            QE_EACH (const qe_mpoly, c, dense[side])
                highest = FLINT_MAX(
                    highest, v < vars->length ? qe_mpoly_degree_in(c, vars->items[v]) : c->degree);
            bounds[v] += highest * (dense[1 - side]->length - 1);
        }
    return bounds;
}

/* Hadamard's bound on the row of `count` inputs from `first` on. */
static double row_bits(qe_job *job, const qe_numerators *inputs, size_t first, size_t count)
{
    double bits = 0;
    for (size_t i = first; i < first + count; i++)
        bits = fmax(bits, qe_norm_bits(job, inputs, i));
    return bits + log2((double)count) / 2;
}

static qe_black_box resultant_box(qe_job *job, const qe_mpoly *f, const qe_mpoly *g,
                                  const qe_var *x)
{
    const qe_mpolys *const dense[2] = {qe_mpoly_dense(job, f, x), qe_mpoly_dense(job, g, x)};
    size_t m = dense[0]->length - 1, n = dense[1]->length - 1;
    qe_numerators inputs =
        qe_numerators_of(job, qe_mpolys_join(job, dense[0], dense[1]), qe_integer_new(job));
    return (qe_black_box){
        .inputs = inputs,
        .apply = resultant_of,
        .sizes = {m, n},
        .work = 3 * m * n + 200 * FLINT_MIN(m, n),
        .bounds = qe_plain_bounds(job, inputs.vars, degree_bounds(job, dense, inputs.vars)),
        .bits = (double)n * row_bits(job, &inputs, 0, m + 1) +
                (double)m * row_bits(job, &inputs, m + 1, n + 1),
    };
}

const qe_mpoly *qe_sylvester_resultant(qe_job *job, const qe_mpoly *f, const qe_mpoly *g,
                                       const qe_var *x)
{
    QE_ASSERT(qe_vars_contain(f->vars, x) && qe_vars_contain(g->vars, x));
    if (f->field->base == NULL) {
        qe_black_box box = resultant_box(job, f, g, x);
        if ((box.inputs.vars->length <= FEW_VARIABLES ||
             FLINT_MIN(box.sizes[0], box.sizes[1]) > LOW_DEGREE) &&
            qe_count_monomials(&box.bounds, box.inputs.vars->length) < MOST_DENSE_TERMS)
            return qe_mpoly_normalised(job, qe_mpoly_finish(job, qe_interpolate(job, &box)));
    }
    return qe_mpoly_normalised(job, qe_mpoly_resultant(job, f, g, x));
}
