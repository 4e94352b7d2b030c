/* The writer for every syntax but JSON. A qe_notation gives it the spelling of each construct. */
#include "formula/signs.h"
#include "poly/tower/tower.h"
#include "runtime/schedule.h"
#include "syntax/output/notation.h"

/* How many polynomials are written in parallel. Their texts are all held in memory at once. */
enum { LINES_AT_ONCE = 64 };

const qe_terms *qe_plain_terms(qe_job *job, const qe_mpoly *p)
{
    return qe_mpoly_terms(job, p, qe_ordering_graded(job, p->vars));
}

static void write_terms(qe_job *job, const qe_page *page, const qe_terms *poly)
{
    (page->notation->times != NULL ? qe_write_infix : qe_write_prefix)(job, page, poly);
}

/* Whether an order lists the terms of `p` as they are stored, so that they need no sorting. */
static bool is_stored_order(const qe_ordering *order, const qe_mpoly *p)
{
    bool is_same = order->block_count <= 1;
    for (size_t i = 1; is_same && i < p->vars->length; i++)
        is_same = qe_ordering_position(order, p->vars->items[i - 1]) <
                  qe_ordering_position(order, p->vars->items[i]);
    return is_same;
}

/* `order` is NULL for the plain one. */
static void write_in_order(qe_job *job, const qe_page *page, const qe_mpoly *p,
                           const qe_ordering *order)
{
    qe_scope scope = qe_scope_open(job);
    if (p->field->base == NULL && page->notation->times != NULL && !qe_mpoly_is_zero(p) &&
        (order == NULL || is_stored_order(order, p)))
        qe_write_stored_infix(job, page, p);
    else
        write_terms(job, page,
                    order != NULL ? qe_mpoly_terms(job, p, order) : qe_plain_terms(job, p));
    qe_scope_close(job, scope);
}

void qe_text_add_poly(qe_job *job, qe_text *out, const qe_mpoly *p)
{
    qe_page page = qe_text_page(out);
    write_in_order(job, &page, p, NULL);
}

const char *qe_poly_string(qe_job *job, const qe_mpoly *p)
{
    qe_text *text = qe_text_new(job);
    qe_text_add_poly(job, text, p);
    return text->chars;
}

const char *qe_modulus_string(qe_job *job, size_t index)
{
    QE_ASSERT(index < job->field->moduli->length);
    const qe_field *below = job->field->base;
    for (size_t i = 0; i < index; i++)
        below = below->base;
    return qe_poly_string(job, qe_mpoly_raised(job, below, job->field->moduli->items[index]));
}

static void add_remark(qe_job *job, const qe_page *page)
{
    if (page->remark != NULL)
        qe_text_add(job, page->out, page->remark->chars);
}

static void write_poly(qe_job *job, const qe_page *page, const qe_terms *poly)
{
    write_terms(job, page, poly);
    add_remark(job, page);
}

static void write_element(qe_job *job, const qe_page *page, const qe_mpoly *constant)
{
    write_poly(job, page, qe_plain_terms(job, constant));
}

typedef struct {
    const qe_page *page;
    const qe_mpoly *const *polys;
    const qe_ordering *order;
} lines;

static const void *write_line(qe_job *job, const void *argument, size_t index)
{
    const lines *l = argument;
    qe_page page = *l->page;
    page.out = qe_text_new(job);
    write_in_order(job, &page, l->polys[index], l->order);
    add_remark(job, &page);
    qe_text_add(job, page.out, "\n");
    return page.out;
}

/* A large basis takes as long to write as to find, so its members are written in parallel. */
static void write_polys(qe_job *job, const qe_page *page, const qe_mpolys *polys,
                        const qe_ordering *order)
{
    qe_scope scope = qe_scope_open(job);
    for (size_t first = 0; first < polys->length;
         first += LINES_AT_ONCE, qe_scope_close(job, scope)) {
        size_t count = FLINT_MIN(LINES_AT_ONCE, polys->length - first);
        const qe_text_list *written =
            qe_run_parts(job, count, write_line, &(lines){page, polys->items + first, order}, NULL);
        QE_EACH (const qe_text, line, written)
            qe_text_add_span(job, page->out, line->chars, line->length);
    }
}

/* A Boolean variable b stands for b > 0. An atom in it is b, `not b` or a constant, according to
 * whether it holds at 1 and at -1. */
static void write_boolean(qe_job *job, const qe_page *page, const qe_node *atom)
{
    const qe_frame *kinds = page->notation->kinds;
    qe_signs signs = qe_atom_signs(atom) & QE_NONZERO;
    QE_WRITE(job, page->out, signs == QE_NEGATIVE ? kinds[QE_KIND_NOT].open : "",
             signs == qe_mirrored(signs) ? kinds[signs != 0].open
                                         : qe_spelling(job, page, atom->free->items[0]),
             signs == QE_NEGATIVE ? kinds[QE_KIND_NOT].close : "");
}

static void write_atom(qe_job *job, const qe_page *page, const qe_node *atom)
{
    if (page->booleans != NULL && qe_vars_meet(atom->free, page->booleans)) {
        write_boolean(job, page, atom);
        return;
    }
    qe_text_add(job, page->out, page->notation->relations[atom->relation].open);
    write_in_order(job, page, atom->poly, NULL);
    qe_text_add(job, page->out, page->notation->relations[atom->relation].close);
}

static void write_bound(qe_job *job, const qe_page *page, const qe_vars *vars)
{
    const qe_frame *frame = &page->notation->bound;
    for (size_t i = 0; i < vars->length; i++) {
        qe_text_add(job, page->out, i == 0 ? frame->open : frame->between);
        qe_text_add(job, page->out, qe_spelling(job, page, vars->items[i]));
    }
    qe_text_add(job, page->out, frame->close);
}

/* An infix connective puts parentheses around each compound operand but a negation, so that no
 * reader needs to know the precedences. */
static bool needs_brackets(const qe_notation *notation, const qe_node *node, const qe_node *operand)
{
    return notation->needs_brackets && operand->operands->length > 0 &&
           operand->kind != QE_KIND_NOT && !qe_node_is_quantifier(node) &&
           *notation->kinds[node->kind].close == '\0';
}

static void write_node(qe_job *job, const qe_page *page, const qe_node *node)
{
    qe_descend(job);
    const qe_frame *frame = &page->notation->kinds[node->kind];
    if (frame->open == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED, "%s has no quantifiers; eliminate them first",
                page->notation->name);
    qe_text_add(job, page->out, frame->open);
    if (node->kind == QE_KIND_ATOM)
        write_atom(job, page, node);
    if (qe_node_is_quantifier(node))
        write_bound(job, page, node->bound);
    for (size_t i = 0; i < node->operands->length; i++) {
        bool has_brackets = needs_brackets(page->notation, node, node->operands->items[i]);
        qe_text_add(job, page->out, i > 0 || qe_node_is_quantifier(node) ? frame->between : "");
        qe_text_add(job, page->out, has_brackets ? "(" : "");
        write_node(job, page, node->operands->items[i]);
        qe_text_add(job, page->out, has_brackets ? ")" : "");
    }
    qe_text_add(job, page->out, frame->close);
}

static void write_formula(qe_job *job, const qe_page *page, const qe_node *node)
{
    write_node(job, page, node);
    add_remark(job, page);
}

static void write_expression(qe_job *job, const qe_page *page, const qe_expr *e)
{
    qe_write_expression(job, page, e);
    add_remark(job, page);
}

const qe_writer qe_notation_writer = {write_element,    write_poly,     write_polys,
                                      write_formula,    qe_write_point, qe_write_identity,
                                      write_expression, qe_write_case};
