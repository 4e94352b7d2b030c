/* Writes a case of solutions as a formula, and a count or an optimum as "VALUE if CONDITION". */
#include <string.h>

#include "formula/signs.h"
#include "syntax/meaning.h"
#include "syntax/output/notation.h"

static bool is_irrational_number(qe_job *job, const qe_expr *e)
{
    return (qe_expr_has(e, QE_EXPRESSION_RADICAL) || qe_expr_has(e, QE_EXPRESSION_ROOT)) &&
           qe_expr_vars(job, e)->length == 0;
}

/* The formula alone, without the remark on renamed variables. */
static const char *formula_text(qe_job *job, const qe_page *page, const qe_node *node)
{
    qe_page own = *page;
    own.out = qe_text_new(job);
    own.remark = NULL;
    own.writer->formula(job, &own, node);
    return own.out->chars;
}

/* With `digits`, an irrational number is written as a decimal. */
static const char *side_text(qe_job *job, const qe_page *page, const qe_expr *e, size_t digits)
{
    return digits > 0 && is_irrational_number(job, e) ? qe_expr_decimal(job, e, digits)->chars
                                                      : qe_expr_text(job, page, e);
}

/* An infix relation is spelt as its frame has it before the 0. */
static const char *comparison_text(qe_job *job, const qe_page *page, const char *left,
                                   qe_relation relation, const char *right)
{
    const qe_frame *frame = &page->notation->relations[relation];
    const char *zero = strchr(frame->close, '0');
    return QE_TEXT(job, frame->open, left,
                   qe_substring(job, frame->close, (size_t)(zero - frame->close)), right, zero + 1)
        ->chars;
}

/* Whether restriction i and the next are the two ends of one interval. */
static bool is_interval(const qe_restrictions *all, size_t i)
{
    return i + 1 < all->length && all->items[i]->relation >= QE_RELATION_GT &&
           qe_var_equal(all->items[i]->unknown, all->items[i + 1]->unknown);
}

/* One restriction, or a chain of two. */
static const char *restriction_text(qe_job *job, const qe_page *page, const qe_restrictions *all,
                                    size_t i, bool is_chain, size_t digits)
{
    const qe_restriction *r = all->items[i], *last = all->items[i + is_chain];
    const char *text = qe_expr_text(job, page, r->left);
    if (digits > 0 && r->relation == QE_RELATION_EQ)
        return QE_TEXT(job, text, " ~ ", side_text(job, page, r->right, digits))->chars;
    if (is_chain)
        text =
            comparison_text(job, page, side_text(job, page, r->right, digits),
                            r->relation == QE_RELATION_GT ? QE_RELATION_LT : QE_RELATION_LE, text);
    return comparison_text(job, page, text, last->relation,
                           side_text(job, page, last->right, digits));
}

static void add_item(qe_job *job, qe_text *list, const char *between, const char *item)
{
    QE_WRITE(job, list, list->length > 0 ? between : "", item);
}

static bool can_write_all(qe_job *job, const qe_page *page, const qe_restrictions *restrictions)
{
    QE_EACH (const qe_restriction, r, restrictions)
        if (!qe_can_write(job, page->notation, r->left) ||
            !qe_can_write(job, page->notation, r->right))
            return false;
    return true;
}

static void write_solutions(qe_job *job, const qe_page *page, const qe_case *c)
{
    const qe_notation *n = page->notation;
    const qe_frame *both = &n->kinds[QE_KIND_AND];
    qe_text *parts = qe_text_new(job);
    size_t count = 0;
    if (!qe_node_is_true(c->condition)) {
        bool has_brackets = n->needs_brackets && c->condition->kind == QE_KIND_OR;
        QE_WRITE(job, parts, has_brackets ? "(" : "", formula_text(job, page, c->condition),
                 has_brackets ? ")" : "");
        count++;
    }
    for (size_t i = 0; i < c->restrictions->length; i++, count++) {
        bool is_chain = n->has_chains && is_interval(c->restrictions, i);
        add_item(job, parts, both->between,
                 restriction_text(job, page, c->restrictions, i, is_chain, 0));
        i += is_chain;
    }
    QE_WRITE(job, page->out, count > 1 ? both->open : "", parts->chars,
             count > 1 ? both->close : "");
}

/* A comment is for people, so it is in the core syntax whatever the page's. */
static void note_decimals(qe_job *job, qe_text *notes, const qe_restrictions *all, size_t digits)
{
    qe_page plain = qe_text_page(notes);
    for (size_t i = 0; i < all->length; i++) {
        bool is_chain = is_interval(all, i);
        if (is_irrational_number(job, all->items[i]->right) ||
            is_irrational_number(job, all->items[i + is_chain]->right))
            add_item(job, notes, ", ", restriction_text(job, &plain, all, i, is_chain, digits));
        i += is_chain;
    }
}

static void note_optimum(qe_job *job, qe_text *notes, const qe_case *c, size_t digits)
{
    qe_page plain = qe_text_page(notes);
    if (is_irrational_number(job, c->value))
        QE_WRITE(job, notes, "~ ", qe_expr_decimal(job, c->value, digits)->chars);
    add_item(job, notes, ", ",
             c->kind == QE_CASE_NOT_ATTAINED ? "not attained"
             : c->restrictions->length > 0   ? "at "
                                             : "attained");
    for (size_t i = 0; i < c->restrictions->length; i++) {
        const qe_expr *value = c->restrictions->items[i]->right;
        QE_WRITE(job, notes, i > 0 ? ", " : "",
                 restriction_text(job, &plain, c->restrictions, i, false, 0));
        if (is_irrational_number(job, value))
            QE_WRITE(job, notes, " ~ ", qe_expr_decimal(job, value, digits)->chars);
    }
}

void qe_write_expression(qe_job *job, const qe_page *page, const qe_expr *e)
{
    if (qe_can_write(job, page->notation, e))
        qe_text_add(job, page->out, qe_expr_text(job, page, e));
    else if (page->notation->times != NULL || qe_expr_has(e, QE_EXPRESSION_RADICAL) ||
             qe_expr_has(e, QE_EXPRESSION_ROOT))
        qe_fail(job, QE_ERROR_UNSUPPORTED, "%s has no term for this value; use text, json or latex",
                page->notation->name);
    else
        qe_write_prefix_expression(job, page, e);
}

static void write_outcome(qe_job *job, const qe_page *page, const qe_case *c)
{
    if (c->value != NULL)
        qe_write_expression(job, page, c->value);
    else if (c->kind == QE_CASE_FINITE)
        qe_text_add_count(job, page->out, c->count);
    else
        qe_text_add(job, page->out, qe_case_kind_name(c->kind));
    if (!qe_node_is_true(c->condition))
        QE_WRITE(job, page->out, page->notation->quotient.open != NULL ? " \\text{ if } " : " if ",
                 formula_text(job, page, c->condition));
}

const char *qe_case_kind_name(qe_case_kind kind)
{
    static const char *const NAMES[] = {"solutions",    "finite",    "infinite",  "attained",
                                        "not attained", "unbounded", "infeasible"};
    return NAMES[kind];
}

/* Solutions that a system has no terms for are written as the formula that defines them. */
void qe_write_case(qe_job *job, const qe_page *page, const qe_case *c, size_t digits)
{
    qe_text *notes = qe_text_new(job);
    const char *remark = page->remark != NULL ? page->remark->chars : "";
    if (c->kind != QE_CASE_SOLUTIONS) {
        write_outcome(job, page, c);
    } else if (c->restrictions->length > 0 && can_write_all(job, page, c->restrictions)) {
        write_solutions(job, page, c);
    } else {
        const qe_node *node = qe_case_formula(job, c);
        qe_page whole = qe_page_new(
            job, page->syntax,
            qe_vars_join(job, page->vars, qe_all_variables(job, qe_nodes_of(job, node))),
            page->certainty);
        qe_text_add(job, page->out, formula_text(job, &whole, node));
    }
    if (c->value != NULL)
        note_optimum(job, notes, c, digits);
    else
        note_decimals(job, notes, c->restrictions, digits);
    const qe_frame *comment = &page->notation->comment;
    QE_WRITE(job, page->out, notes->length > 0 ? comment->open : "", notes->chars,
             notes->length > 0 ? comment->close : "", remark);
}
