/* The signs that a quadratic form takes, from the minors of its matrix. */
#include "poly/univariate.h"
#include "real/quadratic/quadratic.h"

static const qe_mpoly *at_origin(qe_job *job, const qe_mpoly *p, const qe_vars *unknowns)
{
    QE_EACH (const qe_var, var, unknowns)
        if (qe_vars_contain(p->vars, var))
            p = qe_mpoly_coefficient(job, p, var, 0);
    return p;
}

const qe_pmatrix *qe_quadric_matrix(qe_job *job, const qe_mpoly *q, const qe_vars *unknowns)
{
    size_t n = unknowns->length;
    qe_pmatrix *m = qe_pmatrix_new(job, job->field, n + 1, n + 1);
    for (size_t i = 0, scope = qe_scope_open(job); i < n; i++, qe_scope_close(job, scope)) {
        const qe_mpoly *slope = qe_mpoly_derivative(job, q, unknowns->items[i], 1);
        for (size_t j = 0; j < n; j++)
            qe_pmatrix_set(m, i, j, qe_mpoly_derivative(job, slope, unknowns->items[j], 1));
        qe_pmatrix_set(m, i, n, at_origin(job, slope, unknowns));
        qe_pmatrix_set(m, n, i, qe_pmatrix_at(m, i, n));
    }
    const qe_mpoly *constant = at_origin(job, q, unknowns);
    qe_pmatrix_set(m, n, n, qe_mpoly_add(job, constant, constant));
    return m;
}

/* The eigenvalues are real, so none is negative just if no symmetric function of them is. */
const qe_node *qe_is_semidefinite(qe_job *job, const qe_pmatrix *m)
{
    return qe_literals(job, QE_KIND_AND, qe_sums_of_minors(job, m), QE_RELATION_GE);
}

/* The rows up to `last` that a path of non-zero entries among them joins to it, in any order. */
static size_t block_of(const qe_pmatrix *m, size_t last, size_t *rows)
{
    size_t count = 1;
    for (size_t i = 0; i <= last; i++)
        rows[i] = last - i;
    for (size_t i = 0; i < count; i++)
        for (size_t j = count; j <= last; j++)
            if (!qe_mpoly_is_zero(qe_pmatrix_at(m, rows[i], rows[j]))) {
                size_t joined = rows[j];
                rows[j] = rows[count];
                rows[count++] = joined;
            }
    return count;
}

/* Sylvester's criterion. Only the new row's diagonal block matters to each leading minor, and a
 * factor that is already known to be positive does not. */
const qe_node *qe_is_definite(qe_job *job, const qe_pmatrix *m)
{
    qe_mpolys *positive = qe_mpolys_new(job);
    size_t *rows = QE_NEW_ARRAY(job, size_t, m->rows + 1);
    for (size_t last = 0; last < m->rows; last++) {
        size_t size = block_of(m, last, rows);
        const qe_mpoly *minor =
            qe_determinant(job, qe_submatrix(job, m, rows, rows, size), QE_ALGORITHM_AUTO);
        if (qe_mpoly_is_zero(minor))
            return qe_node_truth(job, false);
        QE_EACH (const qe_mpoly, earlier, positive)
            while (!qe_mpoly_is_constant(earlier) && qe_mpoly_divides(job, earlier, minor))
                minor = qe_mpoly_quotient(job, minor, earlier);
        qe_mpolys_push(job, positive, minor);
    }
    return qe_literals(job, QE_KIND_AND, positive, QE_RELATION_GT);
}

/* A quadric that is never negative has a positive minimum just if its matrix has a greater rank
 * than its Hessian. The rank of a semidefinite matrix is the last k whose sum is positive. */
static const qe_node *has_greater_rank(qe_job *job, const qe_mpolys *sums,
                                       const qe_mpolys *of_hessian)
{
    qe_nodes *cases = qe_nodes_new(job);
    for (size_t k = 1; k < of_hessian->length; k++)
        qe_nodes_push(job, cases,
                      qe_and(job, qe_literal(job, of_hessian->items[k], QE_RELATION_EQ),
                             qe_literal(job, sums->items[k], QE_RELATION_GT)));
    return qe_junction(job, QE_KIND_OR, cases);
}

const qe_node *qe_dips_somewhere(qe_job *job, const qe_pmatrix *m, bool is_weak)
{
    const qe_mpolys *of_hessian = qe_sums_of_minors(job, qe_pmatrix_block(job, m, 0, m->rows - 1));
    const qe_node *convex = qe_literals(job, QE_KIND_AND, of_hessian, QE_RELATION_GE),
                  *singular = qe_literal(job, qe_mpolys_last(of_hessian), QE_RELATION_EQ);
    if (qe_node_is_false(convex))
        return qe_node_truth(job, true);
    if (!is_weak && !qe_node_is_false(singular))
        return qe_not(job, qe_is_semidefinite(job, m));

    /* With a definite Hessian, the minimum has the sign of the determinant. */
    const qe_node *above = qe_literal(job, qe_determinant(job, m, QE_ALGORITHM_AUTO),
                                      is_weak ? QE_RELATION_GT : QE_RELATION_GE);
    if (!qe_node_is_false(singular)) {
        const qe_mpolys *sums = qe_sums_of_minors(job, m);
        singular = qe_and(job, singular, qe_literals(job, QE_KIND_AND, sums, QE_RELATION_GE));
        above = qe_or(job, above, qe_and(job, singular, has_greater_rank(job, sums, of_hessian)));
    }
    return qe_not(job, qe_and(job, convex, above));
}
