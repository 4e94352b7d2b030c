/* After Gao, "Factoring multivariate polynomials via partial differential equations". A function is
 * constant on the components just if its derivatives along the hypersurface vanish. For g / (df/dt)
 * that is a linear condition on g. In characteristic p the p-th powers pass too, but they have too
 * high a degree.
 */
#include "ideal/constants.h"

#include "groebner/basis.h"
#include "poly/span.h"
#include "poly/univariate.h"
#include "resultant/macaulay.h"

bool qe_can_find_constants(const qe_mpoly *f)
{
    const fmpz *p = f->field->characteristic;
    return fmpz_is_zero(p) || fmpz_cmp_ui(p, f->degree * f->degree) > 0;
}

/* The derivative of `p` along the tangent of the hypersurface that changes only t and u. */
static const qe_mpoly *along(qe_job *job, const qe_mpoly *p, const qe_mpoly *f, const qe_var *t,
                             const qe_var *u)
{
    return qe_mpoly_sub(
        job,
        qe_mpoly_mul(job, qe_mpoly_derivative(job, f, t, 1), qe_mpoly_derivative(job, p, u, 1)),
        qe_mpoly_mul(job, qe_mpoly_derivative(job, f, u, 1), qe_mpoly_derivative(job, p, t, 1)));
}

/* The numerators of all those derivatives of g / (df/dt), each times its own positive power of
 * `place`. */
static const qe_mpoly *derivatives(qe_job *job, const qe_mpoly *g, const qe_mpoly *f,
                                   const qe_var *t, const qe_var *place)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *slope = qe_mpoly_derivative(job, f, t, 1);
    qe_mpolys *all = qe_mpolys_of(job, qe_mpoly_int(job, f->field, 0));
    QE_EACH (const qe_var, u, qe_vars_outside(job, f->vars, qe_vars_of(job, t)))
        qe_mpolys_push(job, all,
                       qe_mpoly_sub(job, qe_mpoly_mul(job, slope, along(job, g, f, t, u)),
                                    qe_mpoly_mul(job, g, along(job, slope, f, t, u))));
    return qe_scope_keep(job, scope, qe_mpoly_from_dense(job, f->field, all, place));
}

/* Each monomial has a row: its derivatives, plus itself in the variables `copies`. */
static const qe_mpolys *rows_of(qe_job *job, const qe_mpoly *f, const qe_var *t,
                                const qe_var *place, const qe_vars *copies)
{
    size_t count = 0;
    const ulong *all = qe_monomials_up_to(job, f->degree - 1, copies->length, &count);
    qe_mpolys *rows = qe_mpolys_new(job);
    for (size_t i = 0; i < count; i++) {
        const ulong *exponents = all + i * copies->length;
        qe_mpolys_push(
            job, rows,
            qe_mpoly_add(
                job,
                derivatives(job, qe_mpoly_monomial(job, f->field, f->vars, exponents), f, t, place),
                qe_mpoly_monomial(job, f->field, copies, exponents)));
    }
    const qe_vars *vars = qe_vars_join(job, qe_vars_with(job, f->vars, place), copies);
    return qe_basis_remainders(
        job, qe_basis_new(job, f->field, qe_ordering_graded(job, vars), qe_mpolys_of(job, f)),
        rows);
}

/* A combination of the rows in which the derivatives cancel is a solution g, in the copies. */
const qe_mpolys *qe_locally_constant_numerators(qe_job *job, const qe_mpoly *f, const qe_var *t)
{
    const qe_var *place = qe_var_fresh(job);
    qe_vars *copies = qe_vars_new(job);
    while (copies->length < f->vars->length)
        qe_vars_push(job, copies, qe_var_fresh(job));
    qe_span span = qe_span_new(job, qe_vars_with(job, f->vars, place));
    qe_mpolys *solutions = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, row, rows_of(job, f, t, place, copies)) {
        const qe_mpoly *g = qe_span_reduce(job, &span, row);
        if (qe_vars_contain(g->vars, place)) {
            qe_span_add(job, &span, g);
            continue;
        }
        for (size_t i = 0; i < copies->length; i++)
            g = qe_mpoly_substitute(job, g, copies->items[i],
                                    qe_mpoly_var(job, f->field, f->vars->items[i]));
        qe_mpolys_push(job, solutions, qe_mpoly_normalised(job, g));
    }
    return solutions;
}
