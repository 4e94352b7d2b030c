/* Polynomials with infix operators. */
#include "poly/tower/tower.h"
#include "syntax/output/notation.h"

/* Writes a product, factor by factor. */
typedef struct {
    const qe_page *page;
    bool is_empty;
} product;

static void next_factor(qe_job *job, product *term)
{
    if (!term->is_empty)
        qe_text_add(job, term->page->out, term->page->notation->times);
    term->is_empty = false;
}

static void write_power(qe_job *job, product *term, const qe_var *var, ulong exponent)
{
    if (exponent == 0)
        return;
    next_factor(job, term);
    qe_text_add(job, term->page->out, qe_spelling(job, term->page, var));
    if (exponent > 1) {
        qe_text_add(job, term->page->out, term->page->notation->power.between);
        qe_text_add_count(job, term->page->out, exponent);
        qe_text_add(job, term->page->out, term->page->notation->power.close);
    }
}

static void end_product(qe_job *job, const product *term)
{
    if (term->is_empty)
        qe_text_add(job, term->page->out, "1");
}

/* Starts a term of a sum with its sign and its number. Residues lie between -p/2 and p/2. */
static product begin_term(qe_job *job, const qe_page *page, bool is_first, const fmpz_t numerator,
                          const qe_mpoly *of)
{
    fmpz *top = qe_integers_new(job, 2)->at, *bottom = top + 1;
    fmpz_set(top, numerator);
    fmpz_set(bottom, of->denominator);
    if (qe_field_is_modular(of->field))
        fmpz_smod(top, top, of->field->characteristic);
    else if (!fmpz_is_one(bottom))
        _fmpq_canonicalise(top, bottom);
    if (fmpz_sgn(top) < 0)
        qe_text_add(job, page->out, is_first ? "-" : " - ");
    else if (!is_first)
        qe_text_add(job, page->out, " + ");
    fmpz_abs(top, top);
    product term = {page, fmpz_is_one(top) && fmpz_is_one(bottom)};
    const qe_frame *fraction = &page->notation->fraction;
    qe_text_add(job, page->out, fmpz_is_one(bottom) ? "" : fraction->open);
    if (!term.is_empty)
        qe_text_add_integer(job, page->out, top);
    if (!fmpz_is_one(bottom)) {
        qe_text_add(job, page->out, fraction->between);
        qe_text_add_integer(job, page->out, bottom);
        qe_text_add(job, page->out, fraction->close);
    }
    return term;
}

/* Starts a term with one term of a constant. */
static product begin_constant(qe_job *job, const qe_page *page, bool is_first,
                              const qe_mpoly *constant, size_t index)
{
    const fmpz_mpoly_struct *terms = constant->numerator;
    const qe_vars *generators = constant->field->generators;
    product term = begin_term(job, page, is_first, terms->coeffs + index, constant);
    for (size_t i = 0; i < generators->length; i++)
        write_power(job, &term, generators->items[i],
                    fmpz_mpoly_get_term_var_exp_ui(terms, (slong)index, (slong)i, constant->ring));
    return term;
}

static void write_numerator(qe_job *job, const qe_page *page, bool is_first,
                            const qe_mpoly *constant)
{
    for (size_t i = 0; i < qe_mpoly_length(constant); i++) {
        product term = begin_constant(job, page, is_first && i == 0, constant, i);
        end_product(job, &term);
    }
}

static void write_bracketed(qe_job *job, const qe_page *page, const qe_mpoly *constant)
{
    qe_text_add(job, page->out, "(");
    write_numerator(job, page, true, constant);
    qe_text_add(job, page->out, ")");
}

/* Starts a term with a whole constant. */
static product begin_coefficient(qe_job *job, const qe_page *page, bool is_first,
                                 const qe_mpoly *constant)
{
    product term = {page, false};
    if (qe_mpoly_length(constant) == 1) {
        term = begin_constant(job, page, is_first, constant, 0);
    } else {
        qe_text_add(job, page->out, is_first ? "" : " + ");
        write_bracketed(job, page, constant);
    }
    if (constant->divisor == NULL)
        return term;
    end_product(job, &term);
    qe_text_add(job, page->out, "/");
    const qe_mpoly *divisor = qe_mpoly_raised(job, constant->field, constant->divisor);
    if (qe_mpoly_length(divisor) == 1 && constant->divisor->vars->length == 1)
        write_numerator(job, page, true, divisor);
    else
        write_bracketed(job, page, divisor);
    return (product){page, false};
}

static void write_term(qe_job *job, const qe_page *page, const qe_terms *poly, size_t index)
{
    const qe_mpoly *coefficient = poly->coefficients->items[index];
    const qe_vars *vars = poly->order->vars;
    const ulong *exponents = qe_term_exponents(poly, index);
    if (coefficient->divisor == NULL && _nmod_vec_is_zero(exponents, (slong)vars->length)) {
        write_numerator(job, page, index == 0, coefficient); /* which needs no brackets */
        return;
    }
    product term = begin_coefficient(job, page, index == 0, coefficient);
    for (size_t i = 0; i < vars->length; i++)
        write_power(job, &term, vars->items[i], exponents[i]);
}

void qe_write_infix(qe_job *job, const qe_page *page, const qe_terms *poly)
{
    if (poly->coefficients->length == 0)
        qe_text_add(job, page->out, "0");
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0; i < poly->coefficients->length; i++) {
        write_term(job, page, poly, i);
        qe_scope_close(job, scope);
    }
}

void qe_write_stored_infix(qe_job *job, const qe_page *page, const qe_mpoly *p)
{
    QE_ASSERT(p->field->base == NULL && !qe_mpoly_is_zero(p));
    ulong *exponents = qe_exponents_new(job, p->field, p->vars);
    qe_scope scope = qe_scope_open(job);
    for (slong i = 0; i < p->numerator->length; i++, qe_scope_close(job, scope)) {
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, i, p->ring);
        product term = begin_term(job, page, i == 0, p->numerator->coeffs + i, p);
        for (size_t j = 0; j < p->vars->length; j++)
            write_power(job, &term, p->vars->items[j], exponents[j]);
        end_product(job, &term);
    }
}
