/* Conversions from and to bytes, lists of terms, and the types of GMP, MPFR and FLINT. */
#include "poly/convert.h"

#include "poly/terms.h"
#include "poly/tower/tower.h"

enum { LARGEST_BINARY_EXPONENT = 1 << 26 };

const fmpz *qe_integer_from_bytes(qe_job *job, bool is_negative, const uint8_t *bytes,
                                  size_t length)
{
    ulong *words = QE_NEW_ARRAY(job, ulong, length / 8 + 1);
    for (size_t i = 0; i < length; i++)
        words[i / 8] |= (ulong)bytes[i] << i % 8 * 8;
    fmpz *value = qe_integer_new(job);
    fmpz_set_ui_array(value, words, (slong)(length / 8 + 1));
    if (is_negative)
        fmpz_neg(value, value);
    return value;
}

qe_text *qe_integer_to_bytes(qe_job *job, const fmpz_t integer)
{
    size_t count = (fmpz_bits(integer) + 7) / 8;
    fmpz *absolute = qe_integer_new(job);
    ulong *words = QE_NEW_ARRAY(job, ulong, count / 8 + 1);
    qe_text *bytes = qe_text_new(job);
    QE_RESERVE(job, bytes->chars, count + 1);
    fmpz_abs(absolute, integer);
    fmpz_get_ui_array(words, (slong)(count / 8 + 1), absolute);
    for (size_t i = 0; i < count; i++)
        bytes->chars[bytes->length++] = (char)(words[i / 8] >> i % 8 * 8);
    bytes->chars[count] = '\0';
    return bytes;
}

const fmpz *qe_parts_of_mpq(qe_job *job, mpq_srcptr value)
{
    fmpz *parts = qe_integers_new(job, 2)->at;
    fmpz_set_mpz(parts, mpq_numref(value));
    fmpz_set_mpz(parts + 1, mpq_denref(value));
    return parts;
}

const fmpz *qe_parts_of_mpfr(qe_job *job, mpfr_srcptr value)
{
    QE_ASSERT(mpfr_number_p(value));
    if (!mpfr_zero_p(value) && labs(mpfr_get_exp(value)) > LARGEST_BINARY_EXPONENT)
        qe_fail(job, QE_ERROR_LIMIT, "a number would have more than 2^26 bits");
    fmpz *parts = qe_integers_new(job, 2)->at; /* first, since a failure would leak `exact` */
    mpq_t exact;
    mpq_init(exact);
    mpfr_get_q(exact, value);
    fmpz_set_mpz(parts, mpq_numref(exact));
    fmpz_set_mpz(parts + 1, mpq_denref(exact));
    mpq_clear(exact);
    return parts;
}

const qe_mpoly *qe_whole_denominator(qe_job *job, const qe_mpoly *p)
{
    const qe_mpoly *integer = qe_mpoly_integer(job, p->field, p->denominator);
    if (p->divisor == NULL)
        return integer;
    return qe_mpoly_mul(job, integer, qe_mpoly_raised(job, p->field, p->divisor));
}

const qe_mpoly *qe_mpoly_of_terms(qe_job *job, const qe_field *field, const qe_vars *vars,
                                  const qe_mpolys *coefficients, const uint64_t *exponents)
{
    qe_mpolys *terms = qe_mpolys_new(job);
    ulong *powers = qe_exponents_new(job, field, vars);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_mpoly, coefficient, coefficients) {
        for (size_t i = 0; i < vars->length; i++)
            powers[i] = *exponents++;
        const qe_mpoly *monomial = qe_mpoly_monomial(job, field, vars, powers);
        qe_mpolys_push(job, terms, qe_mpoly_mul(job, coefficient, monomial));
        qe_scope_close(job, scope);
    }
    return qe_mpoly_sum(job, field, terms);
}

const qe_mpoly *qe_mpoly_at(qe_job *job, const qe_mpoly *p, const qe_vars *vars,
                            const qe_mpolys *values)
{
    for (size_t i = 0; i < vars->length; i++)
        p = qe_mpoly_substitute(job, p, vars->items[i], values->items[i]);
    return p;
}

const qe_mpoly *qe_import_fmpz_mpoly(qe_job *job, const qe_field *field,
                                     const fmpz_mpoly_struct *value, const qe_vars *vars,
                                     const mpoly_ctx_struct *ring)
{
    ulong *exponents = qe_exponents_new(job, field, vars);
    qe_mpolys *terms = qe_mpolys_new(job);
    qe_scope scope = qe_scope_open(job);
    for (slong i = 0; i < value->length; i++) {
        if (!mpoly_term_exp_fits_ui(value->exps, value->bits, i, ring))
            qe_fail(job, QE_ERROR_LIMIT, "a polynomial's degree is more than 2^30");
        mpoly_get_monomial_ui(exponents, value->exps + i * mpoly_words_per_exp(value->bits, ring),
                              value->bits, ring);
        qe_mpolys_push(job, terms,
                       qe_mpoly_mul(job, qe_mpoly_integer(job, field, value->coeffs + i),
                                    qe_mpoly_monomial(job, field, vars, exponents)));
        qe_scope_close(job, scope);
    }
    return qe_mpoly_sum(job, field, terms);
}

/* All of FLINT's polynomials pack their exponents alike, so only the coefficients need a copy. */
const qe_mpoly *qe_import_nmod_mpoly(qe_job *job, const qe_field *field,
                                     const nmod_mpoly_struct *value, const qe_vars *vars,
                                     const mpoly_ctx_struct *ring)
{
    fmpz_mpoly_struct view = {.exps = value->exps, .length = value->length, .bits = value->bits};
    view.coeffs = qe_integers_new(job, (size_t)value->length)->at;
    for (slong i = 0; i < value->length; i++)
        fmpz_set_ui(view.coeffs + i, value->coeffs[i]);
    return qe_import_fmpz_mpoly(job, field, &view, vars, ring);
}

const ulong *qe_exponent_table(qe_job *job, const qe_mpoly *p, const qe_vars *vars,
                               const qe_var **missing)
{
    QE_ASSERT(p->divisor == NULL);
    const qe_ordering *columns = qe_ordering_graded(job, vars);
    ulong *table = qe_new_array(job, qe_mpoly_length(p), vars->length * sizeof(ulong));
    ulong *own = qe_exponents_new(job, p->field, p->vars);
    const qe_vars *slots = qe_vars_join(job, p->vars, p->field->generators);
    for (size_t term = 0; term < qe_mpoly_length(p); term++) {
        qe_spend(job, 20 * vars->length);
        fmpz_mpoly_get_term_exp_ui(own, p->numerator, (slong)term, p->ring);
        for (size_t i = 0; i < slots->length; i++) {
            if (own[i] == 0)
                continue;
            size_t column = qe_ordering_position(columns, slots->items[i]);
            if (column == QE_NOT_FOUND) {
                *missing = slots->items[i];
                return NULL;
            }
            table[term * vars->length + column] = own[i];
        }
    }
    return table;
}

void qe_export_fmpz_mpoly(fmpz_mpoly_t value, const qe_mpoly *p, const ulong *table,
                          const fmpz_mpoly_ctx_t ring)
{
    fmpz_mpoly_zero(value, ring);
    for (slong i = 0; i < p->numerator->length; i++, table += ring->minfo->nvars)
        fmpz_mpoly_push_term_fmpz_ui(value, p->numerator->coeffs + i, table, ring);
    fmpz_mpoly_sort_terms(value, ring);
}

void qe_export_nmod_mpoly(nmod_mpoly_t value, const qe_mpoly *p, const ulong *table,
                          const nmod_mpoly_ctx_t ring)
{
    nmod_mpoly_zero(value, ring);
    for (slong i = 0; i < p->numerator->length; i++, table += ring->minfo->nvars)
        nmod_mpoly_push_term_ui_ui(value, fmpz_get_ui(p->numerator->coeffs + i), table, ring);
    nmod_mpoly_sort_terms(value, ring);
}
