/* Matrices of polynomials, and their determinants. */
#include "api/handles.h"
#include "driver/resultants.h"
#include "driver/work.h"

qe_status qe_matrix_new(qe_matrix **matrix, qe_context *context, size_t rows, size_t columns,
                        const qe_poly *const *entries)
{
    QE_BEGIN_FOR(matrix, context);
    qe_pmatrix *value = qe_pmatrix_new(job, job->field, rows, columns);
    QE_ASSIGN(value->entries, qe_checked_polys(job, entries, rows * columns));
    QE_RETURN(matrix, QE_HANDLE(job, qe_matrix, 1, value));
}

QE_DEFINE_FREE(qe_matrix_free, qe_matrix);
QE_DEFINE_COUNT(qe_matrix_row_count, qe_matrix, value->rows);
QE_DEFINE_COUNT(qe_matrix_column_count, qe_matrix, value->columns);

qe_status qe_matrix_entry(qe_poly **entry, const qe_matrix *matrix, size_t row, size_t column)
{
    QE_BEGIN_FOR(entry, matrix);
    qe_checked_index(job, row, matrix->value->rows);
    qe_checked_index(job, column, matrix->value->columns);
    QE_RETURN(entry, qe_poly_handle(job, qe_pmatrix_at(matrix->value, row, column)));
}

static void begin_determinant(qe_job *job, const qe_pmatrix *m, qe_algorithm algorithm)
{
    if (m->rows != m->columns)
        qe_refuse(job, "the matrix has %zu rows and %zu columns, and must be square", m->rows,
                  m->columns);
    if ((unsigned)algorithm > QE_ALGORITHM_MINORS)
        qe_refuse(job, "%d is not an algorithm", (int)algorithm);
    qe_begin_work(job, "determinant", m->entries);
}

qe_status qe_matrix_determinant(qe_poly **determinant, const qe_matrix *matrix,
                                qe_algorithm algorithm)
{
    QE_BEGIN_FOR(determinant, matrix);
    begin_determinant(job, matrix->value, algorithm);
    QE_RETURN(determinant,
              qe_poly_handle(job, qe_run_determinant(job, matrix->value, NULL, algorithm)));
}

qe_status qe_matrix_charpoly(qe_poly **charpoly, const qe_matrix *matrix, const char *name,
                             qe_algorithm algorithm)
{
    QE_BEGIN_FOR(charpoly, matrix);
    begin_determinant(job, matrix->value, algorithm);
    const qe_var *var = qe_checked_var(job, name);
    qe_check_unused(job, qe_vars_of(job, var), matrix->value->entries, qe_vars_new(job));
    QE_RETURN(charpoly,
              qe_poly_handle(job, qe_run_determinant(job, matrix->value, var, algorithm)));
}
