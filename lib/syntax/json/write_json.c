/* Writes the library's JSON documents, whose format is described in docs/json.md. No name, number
 * or field has a character that would need an escape. */
#include "formula/signs.h"
#include "syntax/meaning.h"
#include "syntax/write.h"

static void write_string(qe_job *job, qe_text *out, const char *before, const char *string)
{
    QE_WRITE(job, out, before, "\"", string, "\"");
}

/* Starts a document, and returns the text to go on with. */
static qe_text *begin(qe_job *job, const qe_page *page)
{
    const qe_field *field = job->field;
    qe_text *out = page->out;
    write_string(job, out, "{\"format\":\"quelim\",\"version\":1,\"field\":", field->name->chars);
    for (size_t i = field->moduli->length; i-- > 0;) {
        write_string(job, out, i + 1 == field->moduli->length ? ",\"moduli\":{" : ",",
                     field->generators->items[i]->name);
        QE_WRITE(job, out, ":\"", qe_modulus_string(job, i), i == 0 ? "\"}" : "\"");
    }
    return out;
}

/* The same for a document that states its certainty. */
static qe_text *begin_result(qe_job *job, const qe_page *page)
{
    return QE_WRITE(job, begin(job, page), ",\"certainty\":\"",
                    page->certainty == QE_PROVED ? "proved" : "probable", "\"");
}

static void write_names(qe_job *job, qe_text *out, const qe_vars *vars)
{
    qe_text_add(job, out, ",\"variables\":[");
    for (size_t i = 0; i < vars->length; i++)
        write_string(job, out, i > 0 ? "," : "", vars->items[i]->name);
    qe_text_add(job, out, "]");
}

static void write_constant(qe_job *job, qe_text *out, const char *before, const qe_mpoly *constant)
{
    QE_WRITE(job, out, before, "\"");
    qe_text_add_poly(job, out, constant);
    qe_text_add(job, out, "\"");
}

static void write_powers(qe_job *job, qe_text *out, const qe_vars *vars, const ulong *exponents)
{
    const char *separator = "";
    qe_text_add(job, out, ",\"powers\":{");
    for (size_t i = 0; i < vars->length; i++) {
        if (exponents[i] == 0)
            continue;
        write_string(job, out, separator, vars->items[i]->name);
        qe_text_add(job, out, ":");
        qe_text_add_count(job, out, exponents[i]);
        separator = ",";
    }
    qe_text_add(job, out, "}");
}

static void write_terms(qe_job *job, qe_text *out, const char *before, const qe_terms *poly)
{
    QE_WRITE(job, out, before, "[");
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0; i < poly->coefficients->length; i++) {
        write_constant(job, out, i > 0 ? ",{\"coefficient\":" : "{\"coefficient\":",
                       poly->coefficients->items[i]);
        write_powers(job, out, poly->order->vars, qe_term_exponents(poly, i));
        qe_text_add(job, out, "}");
        qe_scope_close(job, scope);
    }
    qe_text_add(job, out, "]");
}

static void write_node(qe_job *job, qe_text *out, const qe_node *node)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    write_string(job, out, "{\"kind\":", qe_kind_name(node->kind));
    if (node->kind == QE_KIND_ATOM) {
        write_string(job, out, ",\"relation\":", qe_relation_symbol(node->relation));
        write_terms(job, out, ",\"poly\":", qe_plain_terms(job, node->poly));
    }
    if (qe_node_is_quantifier(node))
        write_names(job, out, node->bound);
    for (size_t i = 0; i < node->operands->length; i++) {
        qe_text_add(job, out, i > 0 ? "," : ",\"operands\":[");
        write_node(job, out, node->operands->items[i]);
    }
    qe_text_add(job, out, node->operands->length > 0 ? "]}" : "}");
    qe_scope_close(job, scope);
}

static void write_element(qe_job *job, const qe_page *page, const qe_mpoly *constant)
{
    qe_text *out = begin(job, page);
    write_constant(job, out, ",\"element\":", constant);
    qe_text_add(job, out, "}");
}

static void write_poly(qe_job *job, const qe_page *page, const qe_terms *poly)
{
    qe_text *out = begin(job, page);
    write_terms(job, out, ",\"poly\":", poly);
    qe_text_add(job, out, "}");
}

static void write_polys(qe_job *job, const qe_page *page, const qe_mpolys *polys,
                        const qe_ordering *order)
{
    qe_text *out = begin_result(job, page);
    qe_text_add(job, out, ",\"polys\":[");
    for (size_t i = 0; i < polys->length; i++) {
        qe_scope scope = qe_scope_open(job);
        write_terms(job, out, i > 0 ? "," : "", qe_mpoly_terms(job, polys->items[i], order));
        qe_scope_close(job, scope);
    }
    qe_text_add(job, out, "]}");
}

static void write_formula(qe_job *job, const qe_page *page, const qe_node *node)
{
    qe_text *out = begin_result(job, page);
    write_names(job, out, node->free);
    qe_text_add(job, out, ",\"formula\":");
    write_node(job, out, node);
    qe_text_add(job, out, "}");
}

static void write_point(qe_job *job, const qe_page *page, const qe_located *point, size_t digits)
{
    qe_text *out = begin_result(job, page);
    const qe_algebraic *exact = point->exact;
    write_names(job, out, exact->vars);
    write_string(job, out, ",\"point\":{\"root\":", exact->modulus->vars->items[0]->name);
    write_terms(job, out, ",\"modulus\":", qe_plain_terms(job, exact->modulus));
    if (exact->root != NULL) {
        write_constant(job, out, ",\"interval\":[", point->interval.low);
        write_constant(job, out, ",", point->interval.high);
        qe_text_add(job, out, "]");
    }
    qe_text_add(job, out, ",\"coordinates\":[");
    for (size_t i = 0; i < exact->values->length; i++) {
        write_terms(job, out, i > 0 ? ",{\"poly\":" : "{\"poly\":",
                    qe_plain_terms(job, exact->values->items[i]));
        if (qe_has_complex_values(job->field)) {
            qe_decimals value = qe_approximate(job, point, exact->values->items[i], digits);
            write_string(job, out, ",\"real\":", value.real->chars);
            write_string(job, out, ",\"imaginary\":", value.imaginary->chars);
        }
        qe_text_add(job, out, "}");
    }
    qe_text_add(job, out, "]}}");
}

static void write_identity(qe_job *job, const qe_page *page, const qe_identity *identity)
{
    qe_text *out = QE_WRITE(job, begin_result(job, page), ",\"identity\":{\"inequations\":[");
    for (size_t i = 0; i < identity->inequations->length; i++) {
        write_terms(job, out, i > 0 ? ",{\"poly\":" : "{\"poly\":",
                    qe_plain_terms(job, identity->inequations->items[i]));
        qe_text_add(job, out, ",\"exponent\":");
        qe_text_add_count(job, out, *identity->exponents->items[i]);
        qe_text_add(job, out, "}");
    }
    qe_text_add(job, out, "],\"equations\":[");
    for (size_t i = 0; i < identity->equations->length; i++) {
        write_terms(job, out, i > 0 ? ",{\"poly\":" : "{\"poly\":",
                    qe_plain_terms(job, identity->equations->items[i]));
        write_terms(job, out, ",\"cofactor\":", qe_plain_terms(job, identity->cofactors->items[i]));
        qe_text_add(job, out, "}");
    }
    qe_text_add(job, out, "]}}");
}

/* With `digits`, a real number gets its decimal form too. */
static void write_expr(qe_job *job, qe_text *out, const char *before, const qe_expr *e,
                       size_t digits)
{
    static const char *const KINDS[] = {"poly",  "sum",     "product", "quotient",
                                        "power", "radical", "root"};
    write_string(job, QE_WRITE(job, out, before), "{\"kind\":", KINDS[e->kind]);
    if (e->poly != NULL)
        write_terms(job, out, ",\"poly\":", qe_plain_terms(job, e->poly));
    if (e->var != NULL)
        write_string(job, out, ",\"variable\":", e->var->name);
    if (e->kind >= QE_EXPRESSION_POWER)
        qe_text_add_count(job, QE_WRITE(job, out, ",\"number\":"), e->number);
    if (digits > 0 && job->field->is_real && qe_expr_vars(job, e)->length == 0)
        write_string(job, out, ",\"real\":", qe_expr_decimal(job, e, digits)->chars);
    for (size_t i = 0; i < e->operands->length; i++)
        write_expr(job, out, i > 0 ? "," : ",\"operands\":[", e->operands->items[i], 0);
    qe_text_add(job, out, e->operands->length > 0 ? "]}" : "}");
}

static void write_expression(qe_job *job, const qe_page *page, const qe_expr *e)
{
    qe_text *out = begin(job, page);
    write_expr(job, out, ",\"expression\":", e, 0);
    qe_text_add(job, out, "}");
}

/* A formula's document with one more key, so that any reader of formulas can open it. */
static void write_case(qe_job *job, const qe_page *page, const qe_case *c, size_t digits)
{
    const qe_node *node = c->kind == QE_CASE_SOLUTIONS ? qe_case_formula(job, c) : c->condition;
    qe_text *out = begin_result(job, page);
    write_names(job, out, node->free);
    write_node(job, QE_WRITE(job, out, ",\"formula\":"), node);
    write_string(job, out, ",\"case\":{\"kind\":", qe_case_kind_name(c->kind));
    write_node(job, QE_WRITE(job, out, ",\"condition\":"), c->condition);
    if (c->kind == QE_CASE_FINITE)
        qe_text_add_count(job, QE_WRITE(job, out, ",\"count\":"), c->count);
    if (c->value != NULL)
        write_expr(job, out, ",\"value\":", c->value, digits);
    qe_text_add(job, out, ",\"comparisons\":[");
    for (size_t i = 0; i < c->restrictions->length; i++) {
        const qe_restriction *r = c->restrictions->items[i];
        write_string(job, out, i > 0 ? ",{\"unknown\":" : "{\"unknown\":", r->unknown->name);
        write_expr(job, out, ",\"left\":", r->left, 0);
        write_string(job, out, ",\"relation\":", qe_relation_symbol(r->relation));
        write_expr(job, out, ",\"right\":", r->right, digits);
        qe_text_add(job, out, "}");
    }
    qe_text_add(job, out, "]}}");
}

const qe_writer qe_json_writer = {write_element, write_poly,     write_polys,      write_formula,
                                  write_point,   write_identity, write_expression, write_case};
