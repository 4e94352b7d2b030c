/* Formulas on lines of their own mean their conjunction, but one formula may also take several
 * lines. This file tells the two apart, and refuses a layout that could be either. */
#include <string.h>

#include "syntax/read.h"

static bool is_relation(qe_token_kind kind)
{
    return kind >= QE_TOKEN_EQ && kind <= QE_TOKEN_GE;
}

static bool is_sign(qe_token_kind kind)
{
    return kind == QE_TOKEN_PLUS || kind == QE_TOKEN_MINUS;
}

static bool can_start_formula(qe_token_kind kind)
{
    return (kind >= QE_TOKEN_NUMBER && kind <= QE_TOKEN_FORALL) || kind == QE_TOKEN_NOT ||
           qe_bracket_step(kind) > 0 || kind == QE_TOKEN_BAR || is_sign(kind);
}

static bool ends_operand(qe_token_kind kind)
{
    return kind == QE_TOKEN_NUMBER || kind == QE_TOKEN_NAME || kind == QE_TOKEN_SUPERSCRIPT ||
           kind == QE_TOKEN_CLOSE || kind == QE_TOKEN_BAR;
}

static bool is_arithmetic(qe_token_kind kind)
{
    return kind == QE_TOKEN_NUMBER || kind == QE_TOKEN_NAME ||
           (kind >= QE_TOKEN_PLUS && kind <= QE_TOKEN_OPEN) || kind == QE_TOKEN_BAR;
}

/* The token after the polynomial that comes next, or after its part on this line if the next line
 * could start a formula too. */
static qe_token token_after_terms(qe_lexer ahead)
{
    do {
        qe_lexer_skip_group(&ahead);
    } while (is_arithmetic(ahead.token.kind) &&
             !(ahead.token.is_on_new_line && can_start_formula(ahead.token.kind) &&
               ends_operand(ahead.previous.kind)));
    return ahead.token;
}

/* Whether two relations bound a range, as in 0 < x <= 1. */
static bool form_range(qe_token_kind a, qe_token_kind b)
{
    return a >= QE_TOKEN_LT && b >= QE_TOKEN_LT && (a >= QE_TOKEN_GT) == (b >= QE_TOKEN_GT);
}

typedef enum { CONTINUES, STARTS, UNCLEAR } verdict;

/* The line starts with a sign and leads to a relation, and the line above ends a comparison. So
 * there is either a chain or a second formula, and only the layout can tell which. */
static verdict judge_signed_line(const qe_lexer *lexer, const qe_token *relation)
{
    const qe_token *sign = &lexer->token;
    const qe_side *side = &lexer->side;
    qe_lexer ahead = *lexer;
    qe_lexer_take(&ahead);
    bool is_spaced = ahead.token.is_after_blank;
    bool is_indented = lexer->lines != NULL && sign->column > lexer->lines->column;
    bool is_range = form_range(side->relation, relation->kind);
    bool is_after_number =
        lexer->previous.kind == QE_TOKEN_NUMBER && lexer->previous.start == side->start;
    if (relation->is_on_new_line)
        return !is_after_number && (is_range || is_spaced) ? CONTINUES : UNCLEAR;
    if (is_range && !is_after_number)
        return is_spaced && (is_indented || sign->kind == QE_TOKEN_PLUS) ? CONTINUES : UNCLEAR;
    if (side->is_wrapped)
        return UNCLEAR;
    return !is_spaced || (is_after_number && !is_indented) ? STARTS : UNCLEAR;
}

static bool starts_formula(qe_lexer *lexer)
{
    if (!is_sign(lexer->token.kind))
        return true;
    qe_token end = token_after_terms(*lexer);
    verdict found = is_relation(end.kind) ? judge_signed_line(lexer, &end) : CONTINUES;
    if (found == UNCLEAR)
        QE_SYNTAX_ERROR(
            lexer->job, &lexer->token,
            "it is unclear whether this line starts a new formula; if so put that formula in "
            "parentheses, and if not move this sign to the end of the line above");
    lexer->side.is_wrapped |= found == CONTINUES;
    return found == STARTS;
}

bool qe_is_at_next_formula(qe_lexer *lexer, bool is_after_formula)
{
    qe_token *token = &lexer->token;
    if (!token->is_on_new_line || !can_start_formula(token->kind))
        return false;
    if (is_after_formula)
        return true;
    if (lexer->side.start != NULL && lexer->side.judged != token->start) {
        lexer->side.judged = token->start;
        lexer->side.is_over = starts_formula(lexer);
    }
    return lexer->side.start != NULL && lexer->side.is_over;
}

/* A factor is suspect after a wide gap, or after a lone 0 or 1, which nobody would multiply by. */
void qe_note_factor(qe_lexer *lexer)
{
    const qe_token *before = &lexer->previous, *factor = &lexer->token;
    const char *gap = before->start + before->length;
    bool is_wide = strspn(gap, " \t") > 1 || *gap == '\t';
    bool is_after_0_or_1 = before->start == lexer->side.start &&
                           (qe_token_is(before, "0") || qe_token_is(before, "1"));
    if (factor->is_after_blank && (is_wide || is_after_0_or_1))
        lexer->side.gap = (qe_cursor){factor->start, factor->line, factor->column};
}

void qe_end_side(qe_lexer *lexer)
{
    if (lexer->side.gap.line != 0 && is_relation(lexer->token.kind))
        QE_SYNTAX_ERROR(
            lexer->job, &lexer->side.gap,
            "it is unclear whether another comparison starts here; if so put 'and' before it, "
            "and if this is a factor put '*'");
    lexer->side = (qe_side){0};
}

void qe_note_connective(qe_lexer *lexer)
{
    if (lexer->lines != NULL)
        lexer->lines->is_wrapped |=
            lexer->token.is_on_new_line ||
            (lexer->previous.is_on_new_line && lexer->previous.kind != QE_TOKEN_NOT);
}

/* A later line is plainly in a quantifier's scope if it is indented, or if the whole body stands
 * below the quantifier. If it lacks the bound variables, the scope makes no difference. */
static void refuse_unclear_scope(const qe_lexer *lexer, const qe_token *first, const qe_node *node)
{
    const qe_lines *lines = lexer->lines;
    const qe_binder *binder = lexer->binder;
    for (const qe_lines *body = lines; body->enclosure == QE_IN_BODY;
         body = body->outer, binder = binder->outer) {
        bool is_unclear = binder->start != body->outer->start;
        qe_spend(lexer->job, 10 * binder->vars->length);
        if (binder->line == lines->line && first->column <= binder->column)
            QE_EACH (const qe_var, var, binder->vars)
                is_unclear |= qe_vars_contain(node->free, var);
        if (is_unclear)
            QE_SYNTAX_ERROR(
                lexer->job, first,
                "it is unclear whether the quantifier reaches this line; if so put all that "
                "follows its colon in parentheses, and if not put it and its formula in them");
    }
}

const qe_node *qe_parse_more_lines(qe_lexer *lexer, const qe_node *first)
{
    qe_lines *lines = lexer->lines;
    if (!qe_is_at_next_formula(lexer, true))
        return first;
    qe_nodes *parts = qe_nodes_of(lexer->job, first);
    do {
        qe_token start = lexer->token;
        lines->start = start.start;
        lines->column = start.column;
        lines->count++;
        qe_nodes_push(lexer->job, parts, qe_parse_next_formula(lexer));
        if (lines->is_wrapped)
            QE_SYNTAX_ERROR(
                lexer->job, &start,
                "it is unclear how these lines are grouped, as a connective stands at a line "
                "break; join all the formulas with connectives and parentheses");
        refuse_unclear_scope(lexer, &start, qe_nodes_last(parts));
    } while (qe_is_at_next_formula(lexer, true));
    return qe_node_connective(lexer->job, QE_KIND_AND, parts);
}

void qe_open_lines(qe_lexer *lexer, qe_lines *lines, qe_enclosure enclosure)
{
    const qe_token *first = &lexer->token;
    *lines = (qe_lines){.outer = lexer->lines,
                        .outer_side = lexer->side,
                        .start = first->start,
                        .line = first->line,
                        .column = first->column,
                        .enclosure = enclosure};
    lexer->lines = lines;
    lexer->side = (qe_side){0};
}

void qe_close_lines(qe_lexer *lexer)
{
    lexer->side = lexer->lines->outer_side;
    lexer->lines = lexer->lines->outer;
}
