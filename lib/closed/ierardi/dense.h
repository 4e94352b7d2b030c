/* FLINT's dense matrices over any finite field, as objects. */
#pragma once

#include "matrix/matrix.h"

typedef struct {
    const qe_field *ground; /* which must outlive this */
    fq_default_ctx_t flint;
    fq_default_t x, y; /* scratch */
    fq_default_poly_t poly;
    uint64_t product_work;
} qe_dense_field;

typedef struct {
    qe_dense_field *field;
    fq_default_mat_t at;
    slong rows, columns;
} qe_dense;

/* For a finite field with at most one generator. */
qe_dense_field *qe_dense_field_new(qe_job *job, const qe_field *ground);

qe_dense *qe_dense_new(qe_job *job, qe_dense_field *field, slong rows, slong columns);

/* A matrix of constants. A 1 by 1 matrix serves as an element. */
qe_dense *qe_dense_from(qe_job *job, qe_dense_field *field, const qe_pmatrix *constants);
qe_dense *qe_dense_one(qe_job *job, qe_dense_field *field);
qe_dense *qe_dense_random(qe_job *job, qe_dense_field *field);

/* A copy of that many rows and columns, from a corner on. */
qe_dense *qe_dense_part(qe_job *job, const qe_dense *m, slong row, slong column, slong rows,
                        slong columns);

void qe_dense_add_to_diagonal(qe_dense *m, const qe_dense *element);
void qe_dense_scale(qe_dense *m, const qe_dense *element);
qe_dense *qe_dense_add(qe_job *job, const qe_dense *a, const qe_dense *b);

/* For m = (A | B) with A square: A^-1 * B, or NULL if A is singular. It multiplies the element
 * `determinant` by that of A, and spoils m. */
qe_dense *qe_dense_solve(qe_job *job, qe_dense *m, qe_dense *determinant);

/* For rows = (C | D) and solved = A^-1 * B: the Schur complement D - C * A^-1 * B. */
qe_dense *qe_dense_complement(qe_job *job, const qe_dense *rows, const qe_dense *solved);

/* The coefficients of det(constant + z * slope), as a row; NULL if `slope` is singular. */
qe_dense *qe_dense_pencil(qe_job *job, const qe_dense *constant, const qe_dense *slope);

/* Copies a matrix into another, from a corner on. */
void qe_dense_paste(qe_dense *to, slong row, slong column, const qe_dense *from);

/* The first column, from `first` to before `end`, where a row is not zero; or `end`. */
slong qe_dense_first_nonzero(const qe_dense *m, slong row, slong first, slong end);
