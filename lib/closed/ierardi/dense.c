/* Linear algebra for the numerical trials, on FLINT's fq_default_mat. */
#include "closed/ierardi/dense.h"

#include "poly/tower/extension.h"

static void destroy_field(void *object)
{
    qe_dense_field *field = object;
    fq_default_poly_clear(field->poly, field->flint);
    fq_default_clear(field->x, field->flint);
    fq_default_clear(field->y, field->flint);
    fq_default_ctx_clear(field->flint);
}

static void init_extension(fq_default_ctx_t flint, const qe_mpoly *modulus, const fmpz_t p)
{
    fmpz_mod_ctx_t residues;
    fmpz_poly_t integers;
    fmpz_mod_poly_t reduced;
    fmpz_mod_ctx_init(residues, p);
    fmpz_poly_init(integers);
    fmpz_mod_poly_init(reduced, residues);
    fmpz_mpoly_get_fmpz_poly(integers, modulus->numerator, 0, modulus->ring);
    fmpz_mod_poly_set_fmpz_poly(reduced, integers, residues);
    /* FLINT's first choice for a small field needs a primitive modulus. */
    fq_default_ctx_init_modulus_type(flint, reduced, residues, "w",
                                     fmpz_abs_fits_ui(p) ? FQ_DEFAULT_FQ_NMOD : FQ_DEFAULT_FQ);
    fmpz_mod_poly_clear(reduced, residues);
    fmpz_poly_clear(integers);
    fmpz_mod_ctx_clear(residues);
}

qe_dense_field *qe_dense_field_new(qe_job *job, const qe_field *ground)
{
    const fmpz *p = ground->characteristic;
    size_t degree = qe_field_degree(ground);
    qe_dense_field *field = QE_NEW(job, qe_dense_field, destroy_field);
    field->ground = ground;
    if (degree > 1)
        init_extension(field->flint, ground->moduli->items[0], p);
    else
        fq_default_ctx_init(field->flint, p, 1, "w");
    fq_default_init(field->x, field->flint);
    fq_default_init(field->y, field->flint);
    fq_default_poly_init(field->poly, field->flint);
    field->product_work = degree == 1 && fmpz_abs_fits_ui(p) ? 1 : 30 * degree;
    return field;
}

static void destroy(void *object)
{
    qe_dense *m = object;
    fq_default_mat_clear(m->at, m->field->flint);
    qe_release(m->field);
}

qe_dense *qe_dense_new(qe_job *job, qe_dense_field *field, slong rows, slong columns)
{
    size_t entries = (size_t)(rows * columns), bytes = entries * (field->product_work > 1 ? 80 : 8);
    qe_require_room(job, (double)bytes);
    qe_spend(job, 10 * entries);
    qe_dense *m = QE_NEW(job, qe_dense, destroy);
    *m = (qe_dense){.field = qe_retain(field), .rows = rows, .columns = columns};
    fq_default_mat_init(m->at, rows, columns, field->flint);
    qe_charge(job, m, bytes);
    return m;
}

static void get(fq_default_t to, const qe_dense *m, slong row, slong column)
{
    fq_default_mat_entry(to, m->at, row, column, m->field->flint);
}

static void set(qe_dense *m, slong row, slong column, const fq_default_t value)
{
    fq_default_mat_entry_set(m->at, row, column, value, m->field->flint);
}

static void set_constant(qe_dense *m, slong row, slong column, const qe_mpoly *constant)
{
    qe_dense_field *field = m->field;
    if (fmpz_mpoly_is_fmpz(constant->numerator, constant->ring)) {
        fq_default_set_fmpz(field->x, constant->numerator->coeffs, field->flint);
    } else {
        fmpz_poly_t integers;
        fmpz_poly_init(integers);
        fmpz_mpoly_get_fmpz_poly(integers, constant->numerator, 0, constant->ring);
        fq_default_set_fmpz_poly(field->x, integers, field->flint);
        fmpz_poly_clear(integers);
    }
    set(m, row, column, field->x);
}

qe_dense *qe_dense_one(qe_job *job, qe_dense_field *field)
{
    qe_dense *element = qe_dense_new(job, field, 1, 1);
    fq_default_mat_one(element->at, field->flint);
    return element;
}

qe_dense *qe_dense_from(qe_job *job, qe_dense_field *field, const qe_pmatrix *constants)
{
    qe_dense *m = qe_dense_new(job, field, (slong)constants->rows, (slong)constants->columns);
    for (slong i = 0; i < m->rows * m->columns; i++)
        if (!qe_mpoly_is_zero(constants->entries->items[i]))
            set_constant(m, i / m->columns, i % m->columns, constants->entries->items[i]);
    return m;
}

qe_dense *qe_dense_random(qe_job *job, qe_dense_field *field)
{
    return qe_dense_from(
        job, field,
        qe_pmatrix_of(job, field->ground, 1, 1,
                      qe_mpolys_of(job, qe_random_element(job, field->ground, 0))));
}

qe_dense *qe_dense_part(qe_job *job, const qe_dense *m, slong row, slong column, slong rows,
                        slong columns)
{
    QE_ASSERT(row + rows <= m->rows && column + columns <= m->columns);
    qe_dense *part = qe_dense_new(job, m->field, rows, columns);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < columns; j++) {
            get(m->field->x, m, row + i, column + j);
            set(part, i, j, m->field->x);
        }
    return part;
}

void qe_dense_paste(qe_dense *to, slong row, slong column, const qe_dense *from)
{
    for (slong i = 0; i < from->rows; i++)
        for (slong j = 0; j < from->columns; j++) {
            get(to->field->x, from, i, j);
            set(to, row + i, column + j, to->field->x);
        }
}

void qe_dense_add_to_diagonal(qe_dense *m, const qe_dense *element)
{
    qe_dense_field *field = m->field;
    get(field->y, element, 0, 0);
    for (slong i = 0; i < m->rows; i++) {
        get(field->x, m, i, i);
        fq_default_add(field->x, field->x, field->y, field->flint);
        set(m, i, i, field->x);
    }
}

/* Multiplies by the field's scratch y. */
static void scale(qe_dense *m)
{
    qe_dense_field *field = m->field;
    for (slong i = 0; i < m->rows * m->columns; i++) {
        get(field->x, m, i / m->columns, i % m->columns);
        fq_default_mul(field->x, field->x, field->y, field->flint);
        set(m, i / m->columns, i % m->columns, field->x);
    }
}

void qe_dense_scale(qe_dense *m, const qe_dense *element)
{
    get(m->field->y, element, 0, 0);
    scale(m);
}

qe_dense *qe_dense_add(qe_job *job, const qe_dense *a, const qe_dense *b)
{
    qe_dense *sum = qe_dense_new(job, a->field, a->rows, a->columns);
    fq_default_mat_add(sum->at, a->at, b->at, a->field->flint);
    return sum;
}

static void spend_on_product(qe_job *job, const qe_dense *m, slong columns)
{
    qe_spend(job, (uint64_t)(m->rows * m->columns * columns) * m->field->product_work / 2);
}

qe_dense *qe_dense_solve(qe_job *job, qe_dense *m, qe_dense *determinant)
{
    QE_ASSERT(m->rows <= m->columns);
    qe_dense_field *field = m->field;
    slong n = m->rows, *permutation = QE_NEW_ARRAY(job, slong, (size_t)n);
    qe_dense *solution = qe_dense_new(job, field, n, m->columns - n);
    if (n == 0)
        return solution;
    spend_on_product(job, m, n);
    if (fq_default_mat_lu(permutation, m->at, 0, field->flint) < n)
        return NULL;
    for (slong i = 0; i < n; i++) {
        get(field->y, m, i, i);
        if (fq_default_is_zero(field->y, field->flint))
            return NULL;
        if (i == 0 && _perm_parity(permutation, n) != 0)
            fq_default_neg(field->y, field->y, field->flint);
        scale(determinant);
    }
    if (solution->columns > 0) {
        const qe_dense *upper = qe_dense_part(job, m, 0, 0, n, n),
                       *right = qe_dense_part(job, m, 0, n, n, solution->columns);
        fq_default_mat_solve_triu(solution->at, upper->at, right->at, 0, field->flint);
    }
    return solution;
}

qe_dense *qe_dense_complement(qe_job *job, const qe_dense *rows, const qe_dense *solved)
{
    qe_dense *complement = qe_dense_part(job, rows, 0, solved->rows, rows->rows, solved->columns);
    const qe_dense *left = qe_dense_part(job, rows, 0, 0, rows->rows, solved->rows);
    spend_on_product(job, left, solved->columns);
    if (solved->rows > 0)
        fq_default_mat_submul(complement->at, complement->at, left->at, solved->at,
                              rows->field->flint);
    return complement;
}

/* det(C + z*S) = det(S) * det(z + S^-1 * C). */
qe_dense *qe_dense_pencil(qe_job *job, const qe_dense *constant, const qe_dense *slope)
{
    qe_dense_field *field = slope->field;
    slong n = slope->rows;
    qe_dense *both = qe_dense_new(job, field, n, 2 * n), *determinant = qe_dense_one(job, field);
    qe_dense_paste(both, 0, 0, slope);
    qe_dense_paste(both, 0, n, constant);
    qe_dense *quotient = qe_dense_solve(job, both, determinant);
    if (quotient == NULL)
        return NULL;
    qe_dense *coefficients = qe_dense_new(job, field, 1, n + 1);
    spend_on_product(job, quotient, 4 * n);
    fq_default_mat_neg(quotient->at, quotient->at, field->flint);
    fq_default_mat_charpoly(field->poly, quotient->at, field->flint);
    for (slong i = 0; i <= n; i++) {
        fq_default_poly_get_coeff(field->x, field->poly, i, field->flint);
        set(coefficients, 0, i, field->x);
    }
    qe_dense_scale(coefficients, determinant);
    return coefficients;
}

slong qe_dense_first_nonzero(const qe_dense *m, slong row, slong first, slong end)
{
    for (; first < end; first++) {
        get(m->field->x, m, row, first);
        if (!fq_default_is_zero(m->field->x, m->field->flint))
            break;
    }
    return first;
}
