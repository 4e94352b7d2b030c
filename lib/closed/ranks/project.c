/* A*x + b = 0 has a solution just if b is in the span of A's columns. An affine form is then zero
 * on all the solutions just if it is in the span of the equations. Both are conditions on minors.
 */
#include "closed/ranks/project.h"

#include "matrix/matrix.h"
#include "poly/terms.h"
#include "poly/univariate.h"

/* The answer has an atom for each minor, so with more the other methods give a shorter one. */
enum { MOST_MINORS = 4000 };

bool qe_suits_ranks(qe_job *job, const qe_system *system)
{
    QE_EACH (const qe_mpoly, p, qe_mpolys_join(job, system->equations, system->inequations))
        if (qe_mpoly_degree_among(job, p, system->bound) > 1)
            return false;
    /* A matrix with m rows and n columns has as many minors as there are monomials of degree at
     * most m in n variables. */
    double rows = (double)(system->equations->length + (system->inequations->length > 0));
    return qe_monomial_count(rows, system->bound->length + 1) *
               (double)FLINT_MAX(1, system->inequations->length) <=
           MOST_MINORS;
}

/* The coefficient of each unknown, and then the constant term. */
static const qe_mpolys *coefficients_of(qe_job *job, const qe_mpoly *p, const qe_vars *unknowns)
{
    qe_mpolys *row = qe_mpolys_new(job);
    QE_EACH (const qe_var, var, unknowns) {
        qe_mpolys_push(job, row, qe_mpoly_coefficient(job, p, var, 1));
        p = qe_mpoly_coefficient(job, p, var, 0);
    }
    qe_mpolys_push(job, row, p);
    return row;
}

static qe_mpolys *column_of(qe_job *job, const qe_mpolys_list *rows, size_t index)
{
    qe_mpolys *column = qe_mpolys_new(job);
    QE_EACH (const qe_mpolys, row, rows)
        qe_mpolys_push(job, column, row->items[index]);
    return column;
}

/* For every size: if the rank of `vectors` is below it, so is their rank with `extra`. */
static const qe_node *is_in_span(qe_job *job, const qe_mpolys *extra, const qe_mpolys_list *vectors)
{
    qe_nodes *conditions = qe_nodes_new(job);
    for (size_t size = 1; size <= FLINT_MIN(vectors->length + 1, extra->length); size++) {
        qe_mpolys *own = qe_mpolys_new(job);
        for (size_t first = 0; first < vectors->length; first++)
            qe_mpolys_append(
                job, own,
                qe_minors_through(job, vectors->items[first],
                                  qe_mpolys_list_slice(job, vectors, first + 1, vectors->length),
                                  size));
        const qe_node *has_rank = qe_literals(job, QE_KIND_OR, own, QE_RELATION_NE);
        if (!qe_node_is_true(has_rank))
            qe_nodes_push(
                job, conditions,
                qe_or(job, has_rank,
                      qe_literals(job, QE_KIND_AND, qe_minors_through(job, extra, vectors, size),
                                  QE_RELATION_EQ)));
    }
    return qe_junction(job, QE_KIND_AND, conditions);
}

/* The solutions are an affine space, which is not a finite union of smaller ones. So each
 * inequation can be treated alone. */
const qe_node *qe_project_by_ranks(qe_job *job, const qe_system *system)
{
    size_t unknowns = system->bound->length;
    qe_mpolys_list *rows = qe_mpolys_list_new(job), *columns = qe_mpolys_list_new(job);
    QE_EACH (const qe_mpoly, f, system->equations)
        qe_mpolys_list_push(job, rows, coefficients_of(job, f, system->bound));
    for (size_t i = 0; i < unknowns; i++)
        qe_mpolys_list_push(job, columns, column_of(job, rows, i));
    qe_nodes *conditions =
        qe_nodes_of(job, is_in_span(job, column_of(job, rows, unknowns), columns));
    QE_EACH (const qe_mpoly, g, system->inequations)
        qe_nodes_push(job, conditions,
                      qe_not(job, is_in_span(job, coefficients_of(job, g, system->bound), rows)));
    return qe_junction(job, QE_KIND_AND, conditions);
}
