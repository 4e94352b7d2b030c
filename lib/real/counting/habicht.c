/* Sturm-Habicht coefficients: Gonzalez-Vega, Lombardi, Recio and Roy, "Sturm-Habicht sequence".
 * They are the leading minors of a Bezout matrix. Unlike a Sturm sequence they stay valid at every
 * value of the parameters, and in many parameters a determinant is far quicker than a division. */
#include "poly/univariate.h"
#include "real/counting/counting.h"
#include "real/projection.h"

const qe_mpoly *qe_without_squares(qe_job *job, const qe_mpoly *p, const qe_mpolys *factors)
{
    QE_EACH (const qe_mpoly, factor, factors) {
        const qe_mpoly *square = qe_mpoly_mul(job, factor, factor);
        while (!qe_mpoly_is_zero(p) && qe_mpoly_divides(job, square, p))
            p = qe_mpoly_quotient(job, p, square);
    }
    return p;
}

const qe_pmatrix *qe_bezout_matrix(qe_job *job, const qe_mpoly *f, const qe_mpoly *g,
                                   const qe_var *var, size_t degree)
{
    qe_pmatrix *m = qe_pmatrix_new(job, job->field, degree, degree);
    qe_mpolys *of_f = qe_mpolys_new(job), *of_g = qe_mpolys_new(job);
    for (size_t i = degree + 1; i-- > 0;) {
        qe_mpolys_push(job, of_f, qe_mpoly_coefficient(job, f, var, i));
        qe_mpolys_push(job, of_g, qe_mpoly_coefficient(job, g, var, i));
    }
    for (size_t i = 0, scope = qe_scope_open(job); i < degree; i++, qe_scope_close(job, scope))
        for (size_t j = i; j < degree; j++) {
            const qe_mpoly *entry =
                qe_mpoly_sub(job, qe_mpoly_mul(job, of_f->items[i], of_g->items[j + 1]),
                             qe_mpoly_mul(job, of_g->items[i], of_f->items[j + 1]));
            if (i > 0 && j + 1 < degree)
                entry = qe_mpoly_add(job, entry, qe_pmatrix_at(m, i - 1, j + 1));
            qe_pmatrix_set(m, i, j, entry);
            qe_pmatrix_set(m, j, i, entry);
        }
    return m;
}

const qe_mpolys *qe_habicht_chain(qe_job *job, const qe_mpoly *f, const qe_mpoly *w,
                                  const qe_var *var)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpolys *factors = qe_irreducibles(job, qe_mpoly_leading(job, f, var));
    const qe_mpoly *r =
        qe_signed_remainder(job, qe_mpoly_mul(job, qe_mpoly_derivative(job, f, var, 1), w), f, var);
    const qe_pmatrix *m = qe_bezout_matrix(job, f, qe_without_squares(job, r, factors), var,
                                           qe_mpoly_degree_in(f, var));
    qe_mpolys *chain = qe_mpolys_new(job);
    for (size_t k = 0; k <= m->rows; k++) {
        const qe_mpoly *minor =
            qe_determinant(job, qe_pmatrix_block(job, m, 0, k), QE_ALGORITHM_AUTO);
        qe_mpolys_push(job, chain, qe_without_squares(job, minor, factors));
    }
    return qe_scope_keep(job, scope, chain);
}
