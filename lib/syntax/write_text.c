#include "syntax/write.h"

#include <string.h>

#include "algebraic/real.h"
#include "formula/signs.h"
#include "poly/tower.h"

const qe_terms *qe_plain_terms(qe_job *job, const qe_mpoly *p)
{
    return qe_mpoly_terms(job, p, qe_ordering_graded(job, p->vars));
}

/* Writes a product, factor by factor. */
typedef struct {
    qe_text *out;
    bool is_empty;
} product;

static void next_factor(qe_job *job, product *term)
{
    if (!term->is_empty)
        qe_text_add(job, term->out, "*");
    term->is_empty = false;
}

static void write_power(qe_job *job, product *term, const qe_var *var, ulong exponent)
{
    if (exponent == 0)
        return;
    next_factor(job, term);
    qe_text_add(job, term->out, var->name);
    if (exponent > 1) {
        qe_text_add(job, term->out, "^");
        qe_text_add_count(job, term->out, exponent);
    }
}

static void end_product(qe_job *job, const product *term)
{
    if (term->is_empty)
        qe_text_add(job, term->out, "1");
}

/* Starts a term of a sum with its sign and its number. Residues lie between -p/2 and p/2. */
static product begin_term(qe_job *job, qe_text *out, bool is_first, const fmpz_t numerator,
                          const fmpz_t denominator)
{
    fmpz *top = qe_integers_new(job, 2)->at, *bottom = top + 1;
    fmpz_set(top, numerator);
    fmpz_set(bottom, denominator);
    if (qe_field_is_modular(job->field))
        fmpz_smod(top, top, job->field->characteristic);
    else if (job->field->base != NULL)
        _fmpq_canonicalise(top, bottom);
    if (fmpz_sgn(top) < 0)
        qe_text_add(job, out, is_first ? "-" : " - ");
    else if (!is_first)
        qe_text_add(job, out, " + ");
    fmpz_abs(top, top);
    product term = {out, fmpz_is_one(top) && fmpz_is_one(bottom)};
    if (!term.is_empty)
        qe_text_add_integer(job, out, top);
    if (!fmpz_is_one(bottom)) {
        qe_text_add(job, out, "/");
        qe_text_add_integer(job, out, bottom);
    }
    return term;
}

/* Starts a term with one term of a constant. */
static product begin_constant(qe_job *job, qe_text *out, bool is_first, const qe_mpoly *constant,
                              size_t index)
{
    const fmpz_mpoly_struct *terms = constant->numerator;
    const qe_list *generators = job->field->generators;
    product term = begin_term(job, out, is_first, terms->coeffs + index, constant->denominator);
    for (size_t i = 0; i < generators->length; i++)
        write_power(job, &term, generators->items[i],
                    fmpz_mpoly_get_term_var_exp_ui(terms, (slong)index, (slong)i, constant->ring));
    return term;
}

static void write_numerator(qe_job *job, qe_text *out, bool is_first, const qe_mpoly *constant)
{
    for (size_t i = 0; i < qe_mpoly_length(constant); i++) {
        product term = begin_constant(job, out, is_first && i == 0, constant, i);
        end_product(job, &term);
    }
}

static void write_bracketed(qe_job *job, qe_text *out, const qe_mpoly *constant)
{
    qe_text_add(job, out, "(");
    write_numerator(job, out, true, constant);
    qe_text_add(job, out, ")");
}

/* Starts a term with a whole constant. */
static product begin_coefficient(qe_job *job, qe_text *out, bool is_first, const qe_mpoly *constant)
{
    product term = {out, false};
    if (qe_mpoly_length(constant) == 1) {
        term = begin_constant(job, out, is_first, constant, 0);
    } else {
        qe_text_add(job, out, is_first ? "" : " + ");
        write_bracketed(job, out, constant);
    }
    if (constant->divisor == NULL)
        return term;
    end_product(job, &term);
    qe_text_add(job, out, "/");
    const qe_mpoly *divisor = qe_mpoly_raised(job, constant->divisor);
    if (qe_mpoly_length(divisor) == 1 && constant->divisor->vars->length == 1)
        write_numerator(job, out, true, divisor);
    else
        write_bracketed(job, out, divisor);
    return (product){out, false};
}

static void write_constant_terms(qe_job *job, qe_text *out, bool is_first, const qe_mpoly *constant)
{
    if (constant->divisor != NULL)
        begin_coefficient(job, out, is_first, constant);
    else
        write_numerator(job, out, is_first, constant);
}

static void write_element(qe_job *job, qe_text *out, const qe_mpoly *constant)
{
    if (qe_mpoly_is_zero(constant))
        qe_text_add(job, out, "0");
    write_constant_terms(job, out, true, constant);
}

static void write_term(qe_job *job, qe_text *out, const qe_terms *poly, size_t index)
{
    const qe_mpoly *coefficient = poly->coefficients->items[index];
    const qe_list *vars = poly->order->vars;
    const ulong *exponents = qe_term_exponents(poly, index);
    if (_nmod_vec_is_zero(exponents, (slong)vars->length)) {
        write_constant_terms(job, out, index == 0, coefficient);
        return;
    }
    product term = begin_coefficient(job, out, index == 0, coefficient);
    for (size_t i = 0; i < vars->length; i++)
        write_power(job, &term, vars->items[i], exponents[i]);
}

static void write_poly(qe_job *job, qe_text *out, const qe_terms *poly)
{
    if (poly->coefficients->length == 0)
        qe_text_add(job, out, "0");
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0; i < poly->coefficients->length; i++) {
        write_term(job, out, poly, i);
        qe_scope_close(job, scope);
    }
}

void qe_write_modulus(qe_job *job, qe_text *out, size_t index)
{
    const qe_field *field = job->field;
    for (size_t i = 0; i <= index; i++)
        job->field = job->field->base;
    const qe_mpoly *modulus = qe_mpoly_raised(job, field->moduli->items[index]);
    write_poly(job, out, qe_plain_terms(job, modulus));
    job->field = field;
}

static void write_polys(qe_job *job, qe_text *out, const qe_list *polys, const qe_ordering *order,
                        qe_certainty certainty)
{
    (void)certainty;
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_mpoly, p, polys) {
        write_poly(job, out, qe_mpoly_terms(job, p, order));
        qe_text_add(job, out, "\n");
        qe_scope_close(job, scope);
    }
}

static void write_node(qe_job *job, qe_text *out, const qe_node *node);

/* Every compound operand gets parentheses, so that no reader needs the precedences. */
static void write_operand(qe_job *job, qe_text *out, const qe_node *node)
{
    bool is_compound = node->operands->length > 0 && node->kind != QE_KIND_NOT;
    qe_text_add(job, out, is_compound ? "(" : "");
    write_node(job, out, node);
    qe_text_add(job, out, is_compound ? ")" : "");
}

static void write_node(qe_job *job, qe_text *out, const qe_node *node)
{
    static const char *const WORDS[] = {
        [QE_KIND_FALSE] = "false", [QE_KIND_TRUE] = "true",      [QE_KIND_NOT] = "not ",
        [QE_KIND_AND] = " and ",   [QE_KIND_OR] = " or ",        [QE_KIND_IMPLIES] = " -> ",
        [QE_KIND_IFF] = " <-> ",   [QE_KIND_EXISTS] = "exists ", [QE_KIND_FORALL] = "forall ",
    };
    qe_descend(job);
    if (node->kind == QE_KIND_ATOM) {
        qe_scope scope = qe_scope_open(job);
        write_poly(job, out, qe_plain_terms(job, node->poly));
        qe_text_add(job, out, " ");
        qe_text_add(job, out, qe_relation_symbol(node->relation));
        qe_text_add(job, out, " 0");
        qe_scope_close(job, scope);
    } else if (qe_node_is_quantifier(node)) {
        for (size_t i = 0; i < node->bound->length; i++) {
            qe_text_add(job, out, i == 0 ? WORDS[node->kind] : ", ");
            qe_text_add(job, out, ((const qe_var *)node->bound->items[i])->name);
        }
        qe_text_add(job, out, ": ");
        write_node(job, out, qe_node_body(node));
    } else {
        qe_text_add(job, out, node->operands->length < 2 ? WORDS[node->kind] : "");
        for (size_t i = 0; i < node->operands->length; i++) {
            qe_text_add(job, out, i > 0 ? WORDS[node->kind] : "");
            write_operand(job, out, node->operands->items[i]);
        }
    }
}

static void write_formula(qe_job *job, qe_text *out, const qe_node *node, qe_certainty certainty)
{
    (void)certainty;
    write_node(job, out, node);
}

static void write_decimals(qe_job *job, qe_text *out, qe_decimals value)
{
    const char *imaginary = value.imaginary->chars;
    bool is_real = strcmp(imaginary, "0") == 0, is_negative = *imaginary == '-';
    if (is_real || strcmp(value.real->chars, "0") != 0) {
        qe_text_add(job, out, value.real->chars);
        qe_text_add(job, out, is_real ? "" : is_negative ? " - " : " + ");
        imaginary += is_negative;
    }
    qe_text_add(job, out, is_real ? "" : imaginary);
    qe_text_add(job, out, is_real ? "" : "i");
}

/* A formula that defines the point and its conjugates, and then a comment with its value. */
static void write_point(qe_job *job, qe_text *out, const qe_located *point, size_t digits,
                        qe_certainty certainty)
{
    (void)certainty;
    const qe_algebraic *exact = point->exact;
    bool is_rational = exact->modulus->degree == 1;
    if (!is_rational)
        write_node(job, out,
                   qe_node_quantifier(job, QE_KIND_EXISTS, exact->modulus->vars,
                                      qe_node_atom(job, exact->modulus, QE_RELATION_EQ)));
    else if (exact->vars->length == 0)
        qe_text_add(job, out, "true");
    for (int side = 0; side < 2 && !is_rational && exact->root != NULL; side++) {
        qe_text_add(job, out, " and ");
        qe_text_add(job, out, exact->root->var->name);
        qe_text_add(job, out, side == 0 ? " > " : " < ");
        write_element(job, out, side == 0 ? point->interval.low : point->interval.high);
    }
    for (size_t i = 0; i < exact->vars->length; i++) {
        qe_text_add(job, out, i > 0 || !is_rational ? " and " : "");
        qe_text_add(job, out, ((const qe_var *)exact->vars->items[i])->name);
        qe_text_add(job, out, " = ");
        write_poly(job, out, qe_plain_terms(job, exact->values->items[i]));
    }
    for (size_t i = 0; qe_has_complex_values(job->field) && i < exact->vars->length; i++) {
        qe_text_add(job, out, i > 0 ? ", " : "  # ");
        qe_text_add(job, out, ((const qe_var *)exact->vars->items[i])->name);
        qe_text_add(job, out, " ~ ");
        write_decimals(job, out, qe_approximate(job, point, exact->values->items[i], digits));
    }
}

const qe_writer qe_text_writer = {"text",      write_element, write_poly,
                                  write_polys, write_formula, write_point};
