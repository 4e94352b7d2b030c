#include "api/handles.h"

qe_matrix *qe_matrix_handle(qe_job *job, const qe_pmatrix *value)
{
    qe_matrix *matrix = qe_handle_new(job, sizeof *matrix, value, NULL);
    matrix->value = value;
    return matrix;
}

qe_status qe_matrix_new(qe_matrix **matrix, qe_context *context, size_t rows, size_t columns,
                        const qe_poly *const *entries)
{
    QE_BEGIN_FOR(matrix, job, context);
    qe_pmatrix *value = qe_pmatrix_new(job, job->field, rows, columns);
    QE_ASSIGN(value->entries, qe_checked_polys(job, entries, rows * columns));
    *matrix = qe_matrix_handle(job, value);
    return qe_job_end(job);
}

void qe_matrix_free(qe_matrix *matrix)
{
    qe_handle_free(matrix);
}

size_t qe_matrix_row_count(const qe_matrix *matrix)
{
    return matrix != NULL ? matrix->value->rows : 0;
}

size_t qe_matrix_column_count(const qe_matrix *matrix)
{
    return matrix != NULL ? matrix->value->columns : 0;
}

qe_status qe_matrix_entry(qe_poly **entry, const qe_matrix *matrix, size_t row, size_t column)
{
    QE_BEGIN_FOR(entry, job, QE_CONTEXT_OF(matrix));
    qe_check_index(job, row, matrix->value->rows);
    qe_check_index(job, column, matrix->value->columns);
    *entry = qe_poly_handle(job, qe_pmatrix_at(matrix->value, row, column), NULL);
    return qe_job_end(job);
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

typedef struct {
    const qe_pmatrix *matrix;
    const qe_var *var; /* NULL for the determinant itself */
    qe_algorithm algorithm;
} request;

static const void *expand(qe_job *job, const void *argument)
{
    const request *r = argument;
    return r->var != NULL ? qe_charpoly(job, r->matrix, r->var, r->algorithm)
                          : qe_determinant(job, r->matrix, r->algorithm);
}

qe_status qe_matrix_determinant(qe_poly **determinant, const qe_matrix *matrix,
                                qe_algorithm algorithm)
{
    QE_BEGIN_FOR(determinant, job, QE_CONTEXT_OF(matrix));
    begin_determinant(job, matrix->value, algorithm);
    request r = {matrix->value, NULL, algorithm};
    *determinant = qe_poly_handle(job, qe_until_lucky(job, expand, &r), NULL);
    return qe_job_end(job);
}

qe_status qe_matrix_charpoly(qe_poly **charpoly, const qe_matrix *matrix, const char *name,
                             qe_algorithm algorithm)
{
    QE_BEGIN_FOR(charpoly, job, QE_CONTEXT_OF(matrix));
    begin_determinant(job, matrix->value, algorithm);
    request r = {matrix->value, qe_checked_var(job, name), algorithm};
    qe_check_unused(job, qe_vars_of(job, r.var), matrix->value->entries);
    *charpoly = qe_poly_handle(job, qe_until_lucky(job, expand, &r), NULL);
    return qe_job_end(job);
}
