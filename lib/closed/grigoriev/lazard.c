/* The u-resultant of Lazard, "Resolution des systemes d'equations algebriques", as Grigor'ev's
 * Theorem 2 states it. In degree D, the multiples of the polynomials are the "numerical" columns of
 * a matrix, and those of the linear form are its "formal" columns. The u-resultant R is a maximal
 * minor with as many numerical columns as possible. */
#include "base/sort.h"
#include "closed/grigoriev/rank.h"
#include "poly/span.h"
#include "resultant/macaulay.h"

/* D = 1 + sum (d_i - 1), over the n + 1 highest degrees. */
uint64_t qe_lazard_degree(qe_job *job, const uint64_t *degrees, size_t count, size_t n)
{
    const uint32_t *order = qe_descending_indices(job, count, degrees);
    uint64_t degree = 1;
    for (size_t i = 0; i < FLINT_MIN(count, n + 1); i++)
        degree += FLINT_MAX(1, degrees[order[i]]) - 1;
    return degree;
}

static qe_mpolys *multiples(qe_job *job, const qe_vars *vars, const qe_mpoly *p, uint64_t degree)
{
    size_t n = vars->length, count = 0;
    const ulong *monomials = qe_monomials_up_to(job, degree, n, &count);
    qe_mpolys *all = qe_mpolys_new(job);
    for (size_t i = 0; i < count; i++)
        qe_mpolys_push(
            job, all,
            qe_mpoly_mul(job, p, qe_mpoly_monomial(job, p->field, vars, monomials + i * n)));
    return all;
}

/* The formal part modulo the numerical: a row for each monomial that is no lead there. */
static const qe_pmatrix *reduced_formal_part(qe_job *job, const qe_span *numerical,
                                             const qe_mpolys *formal, size_t size)
{
    size_t n = numerical->order->vars->length, rows = 0;
    size_t *row_of = QE_NEW_ARRAY(job, size_t, size);
    QE_EACH (const ulong, lead, numerical->leads)
        row_of[qe_monomial_rank(lead, n)] = QE_NOT_FOUND;
    for (size_t rank = 0; rank < size; rank++)
        row_of[rank] = row_of[rank] == QE_NOT_FOUND ? QE_NOT_FOUND : rows++;
    qe_pmatrix *m = qe_pmatrix_new(job, formal->items[0]->field, rows, formal->length);
    for (size_t column = 0; column < formal->length; column++) {
        const qe_terms *terms = qe_mpoly_terms(
            job, qe_span_reduce(job, numerical, formal->items[column]), numerical->order);
        for (size_t i = 0; i < terms->coefficients->length; i++)
            qe_pmatrix_set(m, row_of[qe_monomial_rank(qe_term_exponents(terms, i), n)], column,
                           terms->coefficients->items[i]);
    }
    return m;
}

const qe_mpoly *qe_lazard_resultant(qe_job *job, const qe_vars *vars, const qe_mpolys *polys,
                                    const uint64_t *degrees, const qe_mpoly *form)
{
    QE_ASSERT(polys->length >= vars->length);
    uint64_t degree = qe_lazard_degree(job, degrees, polys->length, vars->length);
    size_t size = 0;
    qe_monomials_up_to(job, degree, vars->length, &size);
    qe_span numerical = qe_span_new(job, vars);
    for (size_t i = 0; i < polys->length; i++)
        QE_EACH (const qe_mpoly, multiple,
                 multiples(job, vars, polys->items[i], degree - degrees[i]))
            qe_span_add(job, &numerical, multiple);
    const qe_pmatrix *formal =
        reduced_formal_part(job, &numerical, multiples(job, vars, form, degree - 1), size);
    const qe_rank_case *generic = qe_rank_cases_of(job, formal, 1)->items[0];
    return generic->rank < formal->rows ? qe_mpoly_int(job, form->field, 0)
                                        : qe_mpoly_normalised(job, generic->minor);
}
