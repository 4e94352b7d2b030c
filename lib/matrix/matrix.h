/* Matrices of polynomials, and their determinants. */
#pragma once

#include "modular/black_box.h"

typedef struct {
    const qe_field *field;
    qe_mpolys *entries; /* row by row */
    size_t rows, columns;
} qe_pmatrix;

/* Fails unless a matrix of that size fits the memory limit. */
void qe_require_matrix(qe_job *job, double rows, double columns);

/* A matrix with these entries, which it shares with the caller, and a matrix of zeros. */
qe_pmatrix *qe_pmatrix_of(qe_job *job, const qe_field *field, size_t rows, size_t columns,
                          qe_mpolys *entries);
qe_pmatrix *qe_pmatrix_new(qe_job *job, const qe_field *field, size_t rows, size_t columns);

static inline const qe_mpoly *qe_pmatrix_at(const qe_pmatrix *m, size_t row, size_t column)
{
    return m->entries->items[row * m->columns + column];
}

static inline void qe_pmatrix_set(qe_pmatrix *m, size_t row, size_t column, const qe_mpoly *entry)
{
    QE_ASSIGN(m->entries->items[row * m->columns + column], entry);
}

/* The rows and columns from `first` to before `end`. */
qe_pmatrix *qe_pmatrix_block(qe_job *job, const qe_pmatrix *m, size_t first, size_t end);

void qe_pmatrix_swap_rows(qe_pmatrix *m, size_t a, size_t b);

/* ---- Minors (submatrices.c) ---- */

/* The subsets of one size of the numbers below `total`, as increasing arrays. The second is false
 * after the last. */
size_t *qe_first_subset(qe_job *job, size_t size);
bool qe_next_subset(size_t *members, size_t size, size_t total);

qe_pmatrix *qe_submatrix(qe_job *job, const qe_pmatrix *m, const size_t *rows,
                         const size_t *columns, size_t size);

/* Those minors of a size that use the first row, of a matrix given by its rows. */
qe_mpolys *qe_minors_through(qe_job *job, const qe_mpolys *first, const qe_mpolys_list *others,
                             size_t size);

/* For a square matrix. The second gives the sum of the principal minors of each size from 0, which
 * are the elementary symmetric functions of the eigenvalues. */
const qe_mpoly *qe_cofactor(qe_job *job, const qe_pmatrix *m, size_t row, size_t column);
const qe_mpolys *qe_sums_of_minors(qe_job *job, const qe_pmatrix *m);

/* ---- For square matrices (determinant.c) ---- */

const qe_mpoly *qe_determinant(qe_job *job, const qe_pmatrix *m, qe_algorithm algorithm);

/* The determinant, and over a prime field the trace of a power, for a caller that knows a bound on
 * their weighted degree. The bound must follow from the degrees of the entries. Both are
 * normalised. */
const qe_mpoly *qe_graded_determinant(qe_job *job, const qe_pmatrix *m, const qe_grading *grading);
const qe_mpoly *qe_graded_trace(qe_job *job, const qe_pmatrix *m, size_t power,
                                const qe_grading *grading);

/* det(var * I - m), where `var` is in no entry. */
const qe_mpoly *qe_charpoly(qe_job *job, const qe_pmatrix *m, const qe_var *var,
                            qe_algorithm algorithm);

/* Over a prime field: det(m) / divisor, which must be a polynomial, through the Schur complement of
 * the first `leading` rows and columns. It pays when those are sparse and simple (schur.c). */
const qe_mpoly *qe_schur_determinant(qe_job *job, const qe_pmatrix *m, size_t leading,
                                     const qe_mpoly *divisor);
