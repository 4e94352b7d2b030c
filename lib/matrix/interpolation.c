/* The determinant, and the trace of a power, as black boxes. */
#include <math.h>

#include "matrix/square.h"

/* Bounds on the degree of the determinant in each variable, and then on its total degree. Each is
 * the sum of the rows' greatest degrees, or of the columns' if that is less. */
static const ulong *degree_bounds(qe_job *job, const qe_square *m)
{
    size_t vars = m->vars->length, width = vars + 1;
    ulong *greatest = QE_NEW_ARRAY(job, ulong, 2 * m->size * width),
          *bounds = qe_exponents_new(job, m->field, m->vars);
    slong *degrees = QE_NEW_ARRAY(job, slong, width);
    for (size_t i = 0; i < m->size * m->size; i++) {
        qe_spend(job, 10 * width);
        fmpz_mpoly_degrees_si(degrees, m->entries[i], m->ring);
        degrees[vars] = fmpz_mpoly_total_degree_si(m->entries[i], m->ring);
        ulong *row = greatest + i / m->size * width,
              *column = greatest + (m->size + i % m->size) * width;
        for (size_t v = 0; v < width && degrees[vars] > 0; v++) {
            row[v] = FLINT_MAX(row[v], (ulong)degrees[v]);
            column[v] = FLINT_MAX(column[v], (ulong)degrees[v]);
        }
    }
    for (size_t v = 0; v < width; v++) {
        ulong sums[2] = {0, 0};
        for (size_t line = 0; line < 2 * m->size; line++)
            sums[line / m->size] += greatest[line * width + v];
        bounds[v] = FLINT_MIN(sums[0], sums[1]);
    }
    return bounds;
}

double qe_count_possible_terms(qe_job *job, const qe_square *m)
{
    qe_degree_bounds bounds = qe_plain_bounds(job, m->vars, degree_bounds(job, m));
    return qe_count_monomials(&bounds, m->vars->length);
}

/* A bound on the bits of the determinant's coefficients. Hadamard's bound holds for them if each
 * entry is replaced by the sum of the absolute values of its coefficients. */
static double coefficient_bits(qe_job *job, const qe_square *m)
{
    fmpz *norm = qe_integers_new(job, 3)->at, *height = norm + 1, *squares = norm + 2;
    double bits = 0;
    for (size_t row = 0; row < m->size; row++) {
        fmpz_zero(squares);
        for (size_t column = 0; column < m->size; column++) {
            fmpz_mpoly_heights(height, norm, qe_square_at(m, row, column), m->ring);
            fmpz_addmul(squares, norm, norm);
        }
        bits += (double)fmpz_bits(squares) / 2;
    }
    return bits;
}

static void init_matrix(nmod_mat_t matrix, size_t size, const ulong *values, nmod_t mod)
{
    nmod_mat_init(matrix, (slong)size, (slong)size, mod.n);
    for (size_t row = 0; row < size; row++)
        _nmod_vec_set(&nmod_mat_entry(matrix, row, 0), values + row * size, (slong)size);
}

static ulong determinant_of(const qe_black_box *box, ulong *values, nmod_t mod)
{
    nmod_mat_t matrix;
    init_matrix(matrix, box->sizes[0], values, mod);
    ulong determinant = _nmod_mat_det(matrix);
    nmod_mat_clear(matrix);
    return determinant;
}

static qe_numerators entries_of(const qe_square *m)
{
    return (qe_numerators){m->field, m->vars, m->ring, m->size * m->size, m->entries};
}

qe_black_box qe_determinant_box(qe_job *job, const qe_square *m, const qe_grading *grading)
{
    return (qe_black_box){
        .inputs = entries_of(m),
        .apply = determinant_of,
        .sizes = {m->size},
        .work = m->size * (200 + m->size * (10 + m->size / 3)),
        .bounds = grading != NULL ? qe_graded_bounds(job, m->vars, grading)
                                  : qe_plain_bounds(job, m->vars, degree_bounds(job, m)),
        .bits = coefficient_bits(job, m),
    };
}

static ulong trace_of_power(const qe_black_box *box, ulong *values, nmod_t mod)
{
    nmod_mat_t matrix;
    init_matrix(matrix, box->sizes[0], values, mod);
    nmod_mat_pow(matrix, matrix, box->sizes[1]);
    ulong trace = nmod_mat_trace(matrix);
    nmod_mat_clear(matrix);
    return trace;
}

qe_black_box qe_trace_box(qe_job *job, const qe_square *m, size_t power, const qe_grading *grading)
{
    qe_numerators entries = entries_of(m);
    double bits = 0;
    for (size_t i = 0; i < entries.count; i++)
        bits = fmax(bits, qe_norm_bits(job, &entries, i));
    return (qe_black_box){
        .inputs = entries,
        .apply = trace_of_power,
        .sizes = {m->size, power},
        .work = entries.count * (10 + (power - 1) * m->size),
        .bounds = qe_graded_bounds(job, m->vars, grading),
        .bits = (double)power * (bits + log2((double)m->size)), /* it sums size^power products */
    };
}
