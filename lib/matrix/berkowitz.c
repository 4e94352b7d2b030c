/* Berkowitz, "On computing the determinant in small parallel time using a small number of
 * processors". It never divides.
 *
 * Border the leading block A of r rows by a row R, a column C and a corner a. That multiplies the
 * vector of the characteristic polynomial by the Toeplitz matrix of 1, -a, -RC, -RAC,
 * -RA^2C, ... */
#include "matrix/square.h"
#include "runtime/schedule.h"

/* Sign times the product of the first entries of a row with a vector. */
static qe_mpoly *row_times(qe_job *job, const qe_square *m, size_t row, const qe_mpolys *vector,
                           int sign)
{
    qe_mpoly *sum = qe_mpoly_draft(job, m->field, m->vars);
    for (size_t i = 0; i < vector->length; i++)
        qe_draft_add_product(job, sum, sign, qe_square_at(m, row, i), vector->items[i]->numerator);
    return sum;
}

static qe_mpoly *entry_times(qe_job *job, const qe_square *m, size_t row, size_t column, int sign)
{
    qe_mpoly *copy = qe_mpoly_draft(job, m->field, m->vars);
    qe_draft_add_product(job, copy, sign, qe_square_at(m, row, column),
                         qe_square_constant(job, m, 1)->numerator);
    return copy;
}

/* The Toeplitz sequences are independent. The longest is part 0, so that it starts first. */
static const void *toeplitz_sequence(qe_job *job, const void *argument, size_t index)
{
    const qe_square *m = argument;
    size_t r = m->size - 1 - index;
    qe_mpolys *sequence =
        qe_mpolys_pair(job, qe_square_constant(job, m, 1), entry_times(job, m, r, r, -1));
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *vector = qe_mpolys_new(job);
    for (size_t row = 0; row < r; row++)
        qe_mpolys_push(job, vector, entry_times(job, m, row, r, 1));
    for (size_t power = 0; power < r; power++) {
        qe_mpolys_push(job, sequence, row_times(job, m, r, vector, -1));
        qe_mpolys *next = qe_mpolys_new(job);
        for (size_t row = 0; power + 1 < r && row < r; row++)
            qe_mpolys_push(job, next, row_times(job, m, row, vector, 1));
        vector = qe_scope_keep(job, scope, next);
    }
    return sequence;
}

typedef struct {
    const qe_square *m;
    const qe_mpolys *sequence, *previous;
} convolution;

static const void *coefficient(qe_job *job, const void *argument, size_t index)
{
    const convolution *c = argument;
    qe_mpoly *sum = qe_mpoly_draft(job, c->m->field, c->m->vars);
    for (size_t i = 0; i <= index && i < c->previous->length; i++)
        qe_draft_add_product(job, sum, 1, c->previous->items[i]->numerator,
                             c->sequence->items[index - i]->numerator);
    return sum;
}

const qe_mpolys *qe_berkowitz(qe_job *job, const qe_square *m)
{
    const qe_mpolys_list *sequences = qe_run_parts(job, m->size, toeplitz_sequence, m, NULL);
    const qe_mpolys *coefficients = qe_mpolys_list_last(sequences);
    for (size_t r = 1, scope = qe_scope_open(job); r < m->size; r++) {
        convolution c = {m, sequences->items[m->size - 1 - r], coefficients};
        coefficients = qe_scope_keep(job, scope, qe_run_parts(job, r + 2, coefficient, &c, NULL));
    }
    return coefficients;
}
