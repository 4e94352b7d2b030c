/* Macaulay's matrix, and the resultant of n + 1 forms in n + 1 variables.
 *
 * The forms are given at x0 = 1, with their degrees d_i. Form i is paired with variable i, and the
 * last form with x0. Each monomial m of degree D = 1 + sum (d_i - 1) has a column and a row. The
 * row is form i times m / x_i^d_i, for the first i where that division is exact. The resultant is
 * the determinant divided by the extraneous minor: that of the monomials with several such i. */
#pragma once

#include "matrix/matrix.h"
#include "matrix/sparse.h"

typedef struct {
    const qe_vars *vars;    /* n */
    const qe_mpolys *polys; /* n + 1 */
    uint64_t *degrees;      /* of each as a form: at least its degree in `vars` */
} qe_forms;

static inline const qe_field *qe_forms_field(const qe_forms *forms)
{
    return forms->polys->items[0]->field;
}

/* The forms whose degrees are those of the polynomials. */
qe_forms qe_forms_of(qe_job *job, const qe_vars *vars, const qe_mpolys *polys);

/* Whether a polynomial is homogeneous in `vars`. The second takes such polynomials to qe_forms,
 * with the last variable as x0. */
bool qe_is_form(qe_job *job, const qe_mpoly *p, const qe_vars *vars);
qe_forms qe_dehomogenised(qe_job *job, const qe_vars *vars, const qe_mpolys *polys);

/* The number of a monomial, counting by degree from the constant up (monomial_index.c). */
size_t qe_monomial_rank(const ulong *exponents, size_t n);

/* The monomials up to a degree, in that order. It fails if a matrix could not have so many. */
const ulong *qe_monomials_up_to(qe_job *job, uint64_t degree, size_t n, size_t *count);

/* The monomials of a matrix, for forms of positive degrees. */
typedef struct {
    size_t size;
    size_t extraneous; /* the minor is of this many first rows and columns */
    size_t leading;    /* the rows from here on are the last form's */
    ulong *monomials;  /* n exponents for each */
    size_t *forms;     /* of each row */
    size_t *positions; /* of each monomial, by its rank */
} qe_shape;

/* The number of rows, as an estimate that cannot overflow. */
double qe_macaulay_size(const qe_forms *forms);
qe_shape qe_macaulay_shape(qe_job *job, const qe_forms *forms);

/* The whole matrix. Its values are the coefficients of each form in turn, in the graded order. */
const qe_pattern *qe_macaulay_pattern(qe_job *job, const qe_forms *forms);

/* The rows from `first` to before `end`. */
qe_pmatrix *qe_macaulay_rows(qe_job *job, const qe_shape *shape, const qe_forms *forms,
                             size_t first, size_t end);

/* The resultant, for any degrees (resultant.c). */
const qe_mpoly *qe_forms_resultant(qe_job *job, const qe_forms *forms);

/* The resultant with t * x_i^d_i added to each form but the last: Canny's generalised
 * characteristic polynomial. Those degrees must be positive. */
const qe_mpoly *qe_perturbed_forms_resultant(qe_job *job, const qe_forms *forms, const qe_var *t);

/* Its lowest coefficient in t, which is Ierardi's R0*. */
const qe_mpoly *qe_limit_resultant(qe_job *job, const qe_forms *forms);

/* The resultant where Macaulay's minor does not vanish, and else NULL. */
const qe_mpoly *qe_macaulay_quotient(qe_job *job, const qe_forms *forms);

/* ---- For forms of positive degrees (interpolation.c) ---- */

/* An estimate of the most terms that the resultant can have. */
double qe_resultant_terms(qe_job *job, const qe_forms *forms);

/* Over a prime field: the normalised resultant, or NULL if the minor vanishes in each order of the
 * forms. */
const qe_mpoly *qe_interpolated_resultant(qe_job *job, const qe_forms *forms);
