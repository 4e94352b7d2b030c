/* Expressions with infix operators. Each operand is written first, and gets brackets if it binds
 * less tightly than its place needs. */
#include <string.h>

#include "poly/terms.h"
#include "syntax/output/notation.h"

typedef enum { SUM, PRODUCT, POWER, ATOM } binding;

typedef struct {
    const char *text;
    binding level;
} written;

static written write_expr(qe_job *job, const qe_page *page, const qe_expr *e);

static written write_plain(qe_job *job, const qe_page *page, const qe_mpoly *p)
{
    qe_page own = *page;
    own.out = qe_text_new(job);
    qe_write_infix(job, &own, qe_plain_terms(job, p));
    bool is_name = p->degree == 1 && fmpz_is_one(p->numerator->coeffs) && p->field->base == NULL,
         is_natural = p->degree == 0 && *own.out->chars != '-' && p->field->base == NULL,
         is_power =
             p->vars->length == 1 && fmpz_is_one(p->numerator->coeffs) && p->field->base == NULL;
    binding level = qe_mpoly_length(p) > 1         ? SUM
                    : !fmpz_is_one(p->denominator) ? PRODUCT
                    : is_name || is_natural        ? ATOM
                    : is_power                     ? POWER
                                                   : PRODUCT;
    return (written){own.out->chars, level};
}

static const char *at_least(qe_job *job, written w, binding level)
{
    return w.level >= level ? w.text : QE_TEXT(job, "(", w.text, ")")->chars;
}

static void add_summand(qe_job *job, qe_text *sum, const char *text)
{
    bool is_negative = sum->length > 0 && *text == '-';
    QE_WRITE(job, sum, sum->length == 0 ? "" : is_negative ? " - " : " + ", text + is_negative);
}

/* A factor -1 is written as a sign. Where factors just stand side by side, a number needs a dot. */
static written write_product(qe_job *job, const qe_page *page, const qe_exprs *factors)
{
    const char *times = page->notation->times;
    qe_text *out = qe_text_new(job);
    bool is_first = true;
    QE_EACH (const qe_expr, factor, factors) {
        written w = write_expr(job, page, factor);
        bool is_sign = out->length == 0 && strcmp(w.text, "-1") == 0,
             needs_dot = *times == ' ' && *w.text >= '0' && *w.text <= '9';
        QE_WRITE(job, out,
                 is_first    ? ""
                 : needs_dot ? " \\cdot "
                             : times,
                 is_sign ? "-"
                         : at_least(job, w, out->length > 0 && *w.text == '-' ? ATOM : PRODUCT));
        is_first = is_sign;
    }
    return (written){out->chars, PRODUCT};
}

/* In Python a slash between two integers would give a float, so those are framed as a fraction. */
static written write_quotient(qe_job *job, const qe_page *page, const qe_expr *e)
{
    written top = write_expr(job, page, e->operands->items[0]),
            bottom = write_expr(job, page, e->operands->items[1]);
    bool is_number = qe_expr_vars(job, e)->length == 0 && !qe_expr_has(e, QE_EXPRESSION_RADICAL) &&
                     !qe_expr_has(e, QE_EXPRESSION_ROOT);
    const qe_frame *frame = is_number ? &page->notation->fraction : &page->notation->quotient;
    if (frame->open != NULL && *frame->open != '\0')
        return (written){
            QE_TEXT(job, frame->open, top.text, frame->between, bottom.text, frame->close)->chars,
            POWER};
    return (written){
        QE_TEXT(job, at_least(job, top, PRODUCT), "/", at_least(job, bottom, POWER))->chars,
        PRODUCT};
}

static written write_collected(qe_job *job, const qe_page *page, const qe_expr *e)
{
    const qe_terms *terms = qe_mpoly_terms_in(job, e->poly, e->var);
    qe_text *sum = qe_text_new(job);
    for (size_t i = 0; i < terms->coefficients->length; i++) {
        const qe_mpoly *c = terms->coefficients->items[i],
                       *power = qe_mpoly_monomial(job, c->field, terms->order->vars,
                                                  terms->exponents + i);
        const qe_exprs *factors =
            qe_exprs_pair(job, qe_expr_factored(job, c), qe_expr_poly(job, power));
        add_summand(job, sum,
                    qe_mpoly_is_one(power) || qe_mpoly_is_one(c)
                        ? write_expr(job, page, factors->items[qe_mpoly_is_one(c)]).text
                        : write_product(job, page, factors).text);
    }
    return (written){sum->chars, SUM};
}

static const char *count_text(qe_job *job, uint64_t count)
{
    qe_text *text = qe_text_new(job);
    qe_text_add_count(job, text, count);
    return text->chars;
}

/* Fills a pattern, in which @ stands for a term, $ for a variable, and # for a number. */
static written filled(qe_job *job, const char *pattern, const char *term, const char *var,
                      uint64_t number)
{
    qe_text *out = qe_text_new(job);
    for (const char *c = pattern; *c != '\0'; c++)
        if (*c == '@' || *c == '$' || *c == '#')
            qe_text_add(job, out, *c == '@' ? term : *c == '$' ? var : count_text(job, number));
        else
            qe_text_add_span(job, out, c, 1);
    return (written){out->chars, *pattern == '@' ? POWER : ATOM};
}

static written write_expr(qe_job *job, const qe_page *page, const qe_expr *e)
{
    const qe_notation *n = page->notation;
    const qe_expr *const *operands = e->operands->items;
    qe_text *out = qe_text_new(job);
    switch (e->kind) {
    case QE_EXPRESSION_POLY:
        return e->var != NULL ? write_collected(job, page, e) : write_plain(job, page, e->poly);
    case QE_EXPRESSION_SUM:
        QE_EACH (const qe_expr, operand, e->operands)
            add_summand(job, out, write_expr(job, page, operand).text);
        return (written){out->chars, SUM};
    case QE_EXPRESSION_PRODUCT:
        return write_product(job, page, e->operands);
    case QE_EXPRESSION_QUOTIENT:
        return write_quotient(job, page, e);
    case QE_EXPRESSION_POWER:
        return (written){QE_WRITE(job, out, at_least(job, write_expr(job, page, operands[0]), ATOM),
                                  n->power.between, count_text(job, e->number), n->power.close)
                             ->chars,
                         POWER};
    case QE_EXPRESSION_RADICAL: {
        const char *pattern = e->number == 2 ? n->square_root : n->radical;
        return filled(
            job, pattern,
            at_least(job, write_expr(job, page, operands[0]), *pattern == '@' ? ATOM : SUM), "",
            e->number);
    }
    default:
        return filled(job, n->root, write_collected(job, page, e).text,
                      qe_spelling(job, page, e->var), e->number - n->counts_from_zero);
    }
}

const char *qe_expr_text(qe_job *job, const qe_page *page, const qe_expr *e)
{
    return write_expr(job, page, e).text;
}

bool qe_can_write(qe_job *job, const qe_notation *n, const qe_expr *e)
{
    if (n->times == NULL || (e->kind == QE_EXPRESSION_RADICAL && n->radical == NULL))
        return false;
    if (e->kind == QE_EXPRESSION_ROOT)
        return n->root != NULL && (n->has_distinct_roots || qe_expr_vars(job, e)->length == 0);
    /* Singular's quotient of polynomials drops the remainder. */
    if (e->kind == QE_EXPRESSION_QUOTIENT && n->truncates_quotients)
        return false;
    bool can = true;
    QE_EACH (const qe_expr, operand, e->operands)
        can = can && qe_can_write(job, n, operand);
    return can;
}
