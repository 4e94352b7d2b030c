/* Taking cases and their expressions apart. */
#include "api/handles.h"
#include "syntax/meaning.h"

struct qe_cases {
    qe_handle handle;
    const qe_case_list *cases;
    const qe_vars *unknowns;
    qe_certainty certainty;
};

struct qe_expression {
    qe_handle handle;
    const qe_expr *value;
};

qe_cases *qe_cases_handle(qe_job *job, const qe_case_list *cases, const qe_vars *unknowns,
                          qe_certainty certainty)
{
    return QE_HANDLE(job, qe_cases, 2, cases, unknowns, certainty);
}

QE_DEFINE_FREE(qe_cases_free, qe_cases);
QE_DEFINE_COUNT(qe_cases_length, qe_cases, cases->length);
QE_DEFINE_COUNT(qe_cases_unknown_count, qe_cases, unknowns->length);
QE_DEFINE_NAME(qe_cases_unknown_name, qe_cases, unknowns);
QE_DEFINE_CERTAINTY(qe_cases_certainty, qe_cases);

qe_case_kind qe_cases_kind(const qe_cases *cases, size_t index)
{
    return index < qe_cases_length(cases) ? cases->cases->items[index]->kind : QE_CASE_SOLUTIONS;
}

uint64_t qe_cases_count(const qe_cases *cases, size_t index)
{
    return qe_cases_kind(cases, index) == QE_CASE_FINITE ? cases->cases->items[index]->count : 0;
}

qe_status qe_cases_condition(qe_formula **condition, const qe_cases *cases, size_t index)
{
    QE_CALL(condition, cases,
            qe_formula_handle(job, QE_ITEM(job, cases->cases, index)->condition, cases->certainty));
}

qe_status qe_cases_formula(qe_formula **formula, const qe_cases *cases, size_t index)
{
    QE_CALL(formula, cases,
            qe_formula_handle(job, qe_case_formula(job, QE_ITEM(job, cases->cases, index)),
                              cases->certainty));
}

qe_status qe_cases_value(qe_expression **value, const qe_cases *cases, size_t index)
{
    QE_BEGIN_FOR(value, cases);
    const qe_expr *optimum = QE_ITEM(job, cases->cases, index)->value;
    if (optimum == NULL)
        qe_refuse(job, "that case has no value");
    QE_RETURN(value, QE_HANDLE(job, qe_expression, 1, optimum));
}

size_t qe_cases_comparison_count(const qe_cases *cases, size_t index)
{
    return index < qe_cases_length(cases) ? cases->cases->items[index]->restrictions->length : 0;
}

const char *qe_cases_comparison_unknown(const qe_cases *cases, size_t index, size_t comparison)
{
    return comparison < qe_cases_comparison_count(cases, index)
               ? cases->cases->items[index]->restrictions->items[comparison]->unknown->name
               : NULL;
}

qe_status qe_cases_comparison(qe_expression **left, qe_relation *relation, qe_expression **right,
                              const qe_cases *cases, size_t index, size_t comparison)
{
    QE_SET(right, NULL);
    QE_SET(relation, QE_RELATION_EQ);
    QE_BEGIN_FOR(left, cases);
    qe_check_pointer(job, relation);
    qe_check_pointer(job, right);
    const qe_restrictions *all = QE_ITEM(job, cases->cases, index)->restrictions;
    const qe_restriction *r = QE_ITEM(job, all, comparison);
    qe_expression *first = QE_DRAFT(job, qe_expression, 1, r->left);
    *right = QE_HANDLE(job, qe_expression, 1, r->right);
    *relation = r->relation;
    QE_RETURN(left, qe_handle_issue(first));
}

qe_status qe_cases_print(char **text, const qe_cases *cases, qe_syntax syntax, size_t digits)
{
    QE_BEGIN_FOR(text, cases);
    qe_check_digits(job, digits);
    qe_vars *vars = qe_vars_join(job, cases->unknowns, qe_cases_vars(job, cases->cases));
    QE_EACH (const qe_case, c, cases->cases) {
        QE_EACH (const qe_restriction, r, c->restrictions)
            qe_add_root_variables(job, vars, r->right);
        if (c->value != NULL)
            qe_add_root_variables(job, vars, c->value);
    }
    qe_page page = qe_checked_page(job, syntax, vars, cases->certainty);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_case, c, cases->cases) {
        page.writer->one_case(job, &page, c, digits);
        qe_text_add(job, page.out, "\n");
        qe_scope_close(job, scope);
    }
    QE_RETURN(text, qe_export(page.out));
}

/* ---- Expressions ---- */

QE_DEFINE_FREE(qe_expression_free, qe_expression);
QE_DEFINE_COUNT(qe_expression_operand_count, qe_expression, value->operands->length);

qe_expression_kind qe_expression_kind_of(const qe_expression *expression)
{
    return expression != NULL ? expression->value->kind : QE_EXPRESSION_POLY;
}

uint64_t qe_expression_number(const qe_expression *expression)
{
    return expression != NULL ? expression->value->number : 0;
}

const char *qe_expression_variable(const qe_expression *expression)
{
    return expression != NULL && expression->value->var != NULL ? expression->value->var->name
                                                                : NULL;
}

qe_status qe_expression_operand(qe_expression **operand, const qe_expression *expression,
                                size_t index)
{
    QE_CALL(operand, expression,
            QE_HANDLE(job, qe_expression, 1, QE_ITEM(job, expression->value->operands, index)));
}

qe_status qe_expression_poly(qe_poly **poly, const qe_expression *expression)
{
    QE_BEGIN_FOR(poly, expression);
    if (expression->value->poly == NULL)
        qe_refuse(job, "the expression is neither a polynomial nor a root of one");
    QE_RETURN(poly, qe_poly_handle(job, expression->value->poly));
}

qe_status qe_expression_approximate(char **text, const qe_expression *expression, size_t digits)
{
    QE_BEGIN_FOR(text, expression);
    qe_check_real(job, true);
    qe_check_digits(job, digits);
    const qe_vars *vars = qe_expr_vars(job, expression->value);
    if (vars->length > 0)
        qe_refuse(job, "the expression has the variable '%s'", qe_name_at(vars, 0));
    QE_RETURN(text,
              qe_export(QE_TEXT(job, qe_expr_decimal(job, expression->value, digits)->chars)));
}

qe_status qe_expression_print(char **text, const qe_expression *expression, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, expression);
    qe_vars *vars = qe_vars_copy(job, qe_expr_vars(job, expression->value));
    qe_add_root_variables(job, vars, expression->value);
    qe_page page = qe_checked_page(job, syntax, vars, QE_PROVED);
    page.writer->expression(job, &page, expression->value);
    QE_RETURN(text, qe_export(page.out));
}
