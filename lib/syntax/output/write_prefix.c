/* Polynomials as SMT-LIB terms, which have no powers and no negative numerals. */
#include "poly/tower/tower.h"
#include "syntax/output/notation.h"

static void write_rational(qe_job *job, qe_text *out, const qe_mpoly *constant)
{
    fmpz *top = qe_integer_new(job);
    fmpz_mpoly_get_fmpz(top, constant->numerator, constant->ring);
    if (qe_field_is_modular(constant->field))
        fmpz_smod(top, top, constant->field->characteristic);
    bool is_negative = fmpz_sgn(top) < 0, is_fraction = !fmpz_is_one(constant->denominator);
    fmpz_abs(top, top);
    QE_WRITE(job, out, is_negative ? "(- " : "", is_fraction ? "(/ " : "");
    qe_text_add_integer(job, out, top);
    if (is_fraction) {
        qe_text_add(job, out, " ");
        qe_text_add_integer(job, out, constant->denominator);
    }
    QE_WRITE(job, out, is_fraction ? ")" : "", is_negative ? ")" : "");
}

/* A constant with generators is written as a polynomial in them, or as a quotient of two. */
static void write_constant(qe_job *job, const qe_page *page, const qe_mpoly *constant)
{
    if (constant->field->base == NULL) {
        write_rational(job, page->out, constant);
        return;
    }
    const qe_mpoly *flat = qe_mpoly_flat(job, constant);
    qe_text_add(job, page->out, constant->divisor != NULL ? "(/ " : "");
    qe_write_prefix(job, page, qe_plain_terms(job, flat));
    if (constant->divisor != NULL) {
        qe_text_add(job, page->out, " ");
        qe_write_prefix(job, page, qe_plain_terms(job, constant->divisor));
        qe_text_add(job, page->out, ")");
    }
}

static void write_term(qe_job *job, const qe_page *page, const qe_terms *poly, size_t index)
{
    const qe_vars *vars = poly->order->vars;
    const ulong *exponents = qe_term_exponents(poly, index);
    uint64_t degree = qe_exponent_sum(exponents, vars->length);
    bool has_number = degree == 0 || !qe_mpoly_is_one(poly->coefficients->items[index]);
    bool is_product = degree + has_number > 1;
    qe_text_add(job, page->out, is_product ? "(*" : "");
    if (has_number) {
        qe_text_add(job, page->out, is_product ? " " : "");
        write_constant(job, page, poly->coefficients->items[index]);
    }
    for (size_t i = 0; i < vars->length; i++)
        for (ulong power = 0; power < exponents[i]; power++) {
            QE_WRITE(job, page->out, is_product ? " " : "", qe_spelling(job, page, vars->items[i]));
        }
    qe_text_add(job, page->out, is_product ? ")" : "");
}

void qe_write_prefix(qe_job *job, const qe_page *page, const qe_terms *poly)
{
    size_t count = poly->coefficients->length;
    qe_text_add(job, page->out, count == 0 ? "0" : count > 1 ? "(+ " : "");
    for (size_t i = 0, scope = qe_scope_open(job); i < count; i++, qe_scope_close(job, scope)) {
        qe_text_add(job, page->out, i > 0 ? " " : "");
        write_term(job, page, poly, i);
    }
    qe_text_add(job, page->out, count > 1 ? ")" : "");
}

void qe_write_prefix_expression(qe_job *job, const qe_page *page, const qe_expr *e)
{
    if (e->kind == QE_EXPRESSION_POLY) {
        qe_write_prefix(job, page, qe_plain_terms(job, e->poly));
        return;
    }
    qe_text_add(job, page->out,
                e->kind == QE_EXPRESSION_SUM        ? "(+"
                : e->kind == QE_EXPRESSION_QUOTIENT ? "(/"
                                                    : "(*");
    for (uint64_t i = 0; i < (e->kind == QE_EXPRESSION_POWER ? e->number : 1); i++)
        QE_EACH (const qe_expr, operand, e->operands) {
            qe_text_add(job, page->out, " ");
            qe_write_prefix_expression(job, page, operand);
        }
    qe_text_add(job, page->out, ")");
}
