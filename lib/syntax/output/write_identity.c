/* An identity as one equation, with each polynomial in parentheses of its own. */
#include "syntax/output/notation.h"

static void write_factor(qe_job *job, const qe_page *page, const char *before, const qe_mpoly *p)
{
    qe_scope scope = qe_scope_open(job);
    bool is_infix = page->notation->times != NULL;
    QE_WRITE(job, page->out, before, is_infix ? "(" : "");
    (is_infix ? qe_write_infix : qe_write_prefix)(job, page, qe_plain_terms(job, p));
    qe_text_add(job, page->out, is_infix ? ")" : "");
    qe_scope_close(job, scope);
}

static void write_infix_sides(qe_job *job, const qe_page *page, const qe_identity *identity)
{
    const qe_notation *notation = page->notation;
    for (size_t i = 0; i < identity->inequations->length; i++) {
        write_factor(job, page, i > 0 ? notation->times : "", identity->inequations->items[i]);
        qe_text_add(job, page->out, notation->power.between);
        qe_text_add_count(job, page->out, *identity->exponents->items[i]);
        qe_text_add(job, page->out, notation->power.close);
    }
    QE_WRITE(job, page->out, identity->inequations->length == 0 ? "1" : "",
             notation->equation.between, identity->equations->length == 0 ? "0" : "");
    for (size_t i = 0; i < identity->equations->length; i++) {
        write_factor(job, page, i > 0 ? " + " : "", identity->cofactors->items[i]);
        write_factor(job, page, notation->times, identity->equations->items[i]);
    }
}

/* SMT-LIB has no powers, and its sums and products need two operands. */
static void write_prefix_sides(qe_job *job, const qe_page *page, const qe_identity *identity)
{
    bool has_powers = identity->inequations->length > 0;
    qe_text_add(job, page->out, has_powers ? "(* 1" : "1");
    for (size_t i = 0; i < identity->inequations->length; i++)
        for (uint64_t k = 0; k < *identity->exponents->items[i]; k++)
            write_factor(job, page, " ", identity->inequations->items[i]);
    bool has_products = identity->equations->length > 0;
    QE_WRITE(job, page->out, has_powers ? ") " : " ", has_products ? "(+ 0" : "0");
    for (size_t i = 0; i < identity->equations->length; i++) {
        write_factor(job, page, " (* ", identity->cofactors->items[i]);
        write_factor(job, page, " ", identity->equations->items[i]);
        qe_text_add(job, page->out, ")");
    }
    qe_text_add(job, page->out, has_products ? ")" : "");
}

void qe_write_identity(qe_job *job, const qe_page *page, const qe_identity *identity)
{
    qe_text_add(job, page->out, page->notation->equation.open);
    (page->notation->times != NULL ? write_infix_sides : write_prefix_sides)(job, page, identity);
    QE_WRITE(job, page->out, page->notation->equation.close,
             page->remark != NULL ? page->remark->chars : "");
}
