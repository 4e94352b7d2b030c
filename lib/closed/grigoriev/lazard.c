/* The u-resultant of Lazard, "Resolution des systemes d'equations algebriques", as Grigor'ev's
 * Theorem 2 states it. In degree D, the multiples of the polynomials are the "numerical" columns of
 * a matrix, and those of the linear form are its "formal" columns. The u-resultant R is a maximal
 * minor with as many numerical columns as possible. */
#include "base/sort.h"
#include "closed/grigoriev/rank.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/span.h"
#include "poly/univariate.h"
#include "resultant/macaulay.h"

/* D = 1 + sum (d_i - 1), over the n + 1 highest degrees. */
static uint64_t critical_degree(qe_job *job, const uint64_t *degrees, size_t count, size_t n)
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
    uint64_t degree = critical_degree(job, degrees, polys->length, vars->length);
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

/* A point's multiplicity is that of its linear factor of R, in which u[chart] has coefficient 1. */
static uint64_t multiplicity(qe_job *job, const qe_mpoly *resultant, const qe_vars *u,
                             const qe_algebraic *point, size_t chart)
{
    const qe_var *var = u->items[chart];
    const qe_mpolys *symbols = qe_mpolys_of_vars(job, resultant->field, u);
    const qe_mpoly *root =
        qe_var_minus(job, var, qe_mpoly_dot(job, resultant->field, symbols, point->values));
    uint64_t order = 1;
    while (qe_mpoly_is_zero(qe_remainder(
        job, qe_mpoly_substitute(job, qe_mpoly_derivative(job, resultant, var, order), var, root),
        point->modulus)))
        order++;
    return order;
}

const qe_algebraic_list *qe_projective_roots_of(qe_job *job, const qe_field *field,
                                                const qe_vars *vars, const qe_mpolys *forms,
                                                qe_count_list *multiplicities)
{
    qe_vars *u = qe_vars_new(job);
    qe_algebraic_list *roots = qe_algebraic_list_new(job);
    qe_mpolys *equations = qe_mpolys_copy(job, forms);
    while (u->length < vars->length)
        qe_vars_push(job, u, qe_var_fresh(job));
    const qe_mpolys *x = qe_mpolys_of_vars(job, field, vars);
    qe_forms affine = qe_dehomogenised(
        job, vars,
        qe_mpolys_with(job, forms, qe_mpoly_dot(job, field, qe_mpolys_of_vars(job, field, u), x)));
    const qe_mpoly *resultant =
        qe_lazard_resultant(job, affine.vars, qe_mpolys_slice(job, affine.polys, 0, forms->length),
                            affine.degrees, qe_mpolys_last(affine.polys));
    if (qe_mpoly_is_zero(resultant))
        return NULL;
    for (size_t chart = 0; chart < vars->length; chart++) {
        const qe_mpolys *in_chart = qe_mpolys_with(
            job, equations, qe_mpoly_sub(job, x->items[chart], qe_mpoly_int(job, field, 1)));
        QE_EACH (const qe_basis, maximal,
                 qe_minimal_primes(
                     job, qe_basis_new(job, field, qe_ordering_graded(job, vars), in_chart))) {
            qe_algebraic_list_push(job, roots, qe_point_of(job, maximal));
            uint64_t *order = QE_NEW(job, uint64_t, NULL);
            *order = multiplicity(job, resultant, u, qe_algebraic_list_last(roots), chart);
            qe_count_list_push(job, multiplicities, order);
        }
        qe_mpolys_push(job, equations, x->items[chart]);
    }
    return roots;
}
