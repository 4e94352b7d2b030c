/* Brings a matrix to the form that the algorithms take, and chooses among them. */
#include "matrix/matrix.h"
#include "matrix/square.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"

/* The cut-offs of choose(), from `bench/algebra.py determinants`: see docs/performance.md. */
enum {
    SMALL_SIZE = 4,               /* up to this, expansion by minors has the least overhead */
    LEAST_INTERPOLATED_SIZE = 7,  /* below this, choosing primes and points costs too much */
    FEW_VARIABLES = 3,            /* in so few variables a determinant is nearly dense, */
    FEW_TERMS = 2000,             /* and with so few possible terms it may as well be */
    MOST_DENSE_TERMS = 1000000,   /* interpolation needs a point for each term */
    MINORS_IN_FEW_VARIABLES = 10, /* for each row: beyond this Bareiss is faster, */
    MINORS_IN_MANY = 3000,        /* but its exact divisions are slow in many variables */
};

qe_mpoly *qe_square_constant(qe_job *job, const qe_square *m, slong value)
{
    qe_mpoly *constant = qe_mpoly_draft(job, m->field, m->vars);
    fmpz_mpoly_set_si(constant->numerator, value, m->ring);
    qe_mpoly_reduce_coefficients(constant);
    return constant;
}

/* The matrix of the entries, which are over the prime field, times their common denominator. That
 * is stored in `scale`. */
static qe_square cleared(qe_job *job, const qe_mpolys *entries, size_t size, fmpz_t scale)
{
    qe_numerators all = qe_numerators_of(job, entries, scale);
    return (qe_square){all.field, size, all.vars, all.ring, all.at};
}

/* Undoes cleared(): the draft divided by scale^power, and negated if asked. */
static const qe_mpoly *restored(qe_job *job, const qe_mpoly *draft, const fmpz_t scale,
                                size_t power, bool negate)
{
    qe_mpoly *result = qe_mpoly_draft(job, draft->field, draft->vars);
    fmpz_mpoly_scalar_mul_si(result->numerator, draft->numerator, negate ? -1 : 1, draft->ring);
    fmpz_pow_ui(result->denominator, scale, power);
    return qe_mpoly_finish(job, result);
}

static qe_algorithm choose(qe_job *job, const qe_square *m)
{
    if (m->size <= SMALL_SIZE)
        return QE_ALGORITHM_MINORS;
    double terms = qe_count_possible_terms(job, m);
    bool has_few = m->vars->length <= FEW_VARIABLES, is_dense = has_few || terms < FEW_TERMS;
    if (is_dense && m->size >= LEAST_INTERPOLATED_SIZE && terms < MOST_DENSE_TERMS)
        return QE_ALGORITHM_INTERPOLATION;
    size_t affordable = m->size * (has_few ? MINORS_IN_FEW_VARIABLES : MINORS_IN_MANY);
    if (m->size <= QE_MOST_EXPANDED_ROWS && qe_count_minors(job, m, affordable) < affordable)
        return QE_ALGORITHM_MINORS;
    return QE_ALGORITHM_BAREISS;
}

static const qe_mpoly *flat_determinant(qe_job *job, const qe_mpolys *entries, size_t size,
                                        qe_algorithm algorithm)
{
    fmpz *scale = qe_integer_new(job);
    qe_square m = cleared(job, entries, size, scale);
    switch (algorithm == QE_ALGORITHM_AUTO ? choose(job, &m) : algorithm) {
    case QE_ALGORITHM_BERKOWITZ:
        return restored(job, qe_berkowitz(job, &m)->items[size], scale, size, size % 2 == 1);
    case QE_ALGORITHM_INTERPOLATION: {
        qe_black_box box = qe_determinant_box(job, &m, NULL);
        return restored(job, qe_interpolate(job, &box), scale, size, false);
    }
    case QE_ALGORITHM_MINORS:
        return restored(job, qe_expand_minors(job, &m), scale, size, false);
    default:
        return restored(job, qe_bareiss(job, &m), scale, size, false);
    }
}

const qe_mpoly *qe_determinant(qe_job *job, const qe_pmatrix *m, qe_algorithm algorithm)
{
    QE_ASSERT(m->rows == m->columns);
    if (m->rows == 0)
        return qe_mpoly_int(job, m->field, 1);
    qe_step outer = qe_begin_step(job, "determinant");
    qe_scope scope = qe_scope_open(job);
    qe_lowered lowered = qe_lower(job, m->field, m->entries);
    const qe_mpoly *flat = flat_determinant(job, lowered.flat, m->rows, algorithm);
    const qe_mpoly *result =
        qe_scope_keep(job, scope, qe_raise(job, &lowered, qe_mpolys_of(job, flat))->items[0]);
    qe_end_step(job, outer);
    return result;
}

static const qe_mpoly *normalised_result(qe_job *job, const qe_black_box *box)
{
    return qe_mpoly_normalised(job, qe_mpoly_finish(job, qe_interpolate_up_to_unit(job, box)));
}

const qe_mpoly *qe_graded_determinant(qe_job *job, const qe_pmatrix *m, const qe_grading *grading)
{
    if (m->field->base == NULL && m->rows > SMALL_SIZE) {
        qe_square square = cleared(job, m->entries, m->rows, qe_integer_new(job));
        qe_black_box box = qe_determinant_box(job, &square, grading);
        if (qe_count_monomials(&box.bounds, square.vars->length) < MOST_DENSE_TERMS)
            return normalised_result(job, &box);
    }
    return qe_mpoly_normalised(job, qe_determinant(job, m, QE_ALGORITHM_AUTO));
}

const qe_mpoly *qe_graded_trace(qe_job *job, const qe_pmatrix *m, size_t power,
                                const qe_grading *grading)
{
    QE_ASSERT(m->field->base == NULL && m->rows > 0 && power > 0);
    qe_square square = cleared(job, m->entries, m->rows, qe_integer_new(job));
    qe_black_box box = qe_trace_box(job, &square, power, grading);
    return normalised_result(job, &box);
}

static const qe_mpoly *berkowitz_charpoly(qe_job *job, const qe_pmatrix *m, const qe_var *var)
{
    qe_lowered lowered = qe_lower(job, m->field, m->entries);
    fmpz *scale = qe_integer_new(job);
    qe_square square = cleared(job, lowered.flat, m->rows, scale);
    const qe_mpolys *descending = qe_berkowitz(job, &square);
    qe_mpolys *coefficients = qe_mpolys_new(job);
    for (size_t i = descending->length; i-- > 0;)
        qe_mpolys_push(job, coefficients, restored(job, descending->items[i], scale, i, false));
    return qe_mpoly_from_dense(job, m->field, qe_raise(job, &lowered, coefficients), var);
}

const qe_mpoly *qe_charpoly(qe_job *job, const qe_pmatrix *m, const qe_var *var,
                            qe_algorithm algorithm)
{
    if (algorithm == QE_ALGORITHM_BERKOWITZ && m->rows > 0)
        return berkowitz_charpoly(job, m, var);
    qe_mpolys *entries = qe_mpolys_new(job);
    for (size_t i = 0; i < m->entries->length; i++) {
        const qe_mpoly *entry = m->entries->items[i];
        if (i % (m->rows + 1) == 0)
            entry = qe_mpoly_sub(job, entry, qe_mpoly_var(job, m->field, var));
        qe_mpolys_push(job, entries, qe_mpoly_is_zero(entry) ? entry : qe_mpoly_neg(job, entry));
    }
    return qe_determinant(job, qe_pmatrix_of(job, m->field, m->rows, m->rows, entries), algorithm);
}
