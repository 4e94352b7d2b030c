/* Solving, counting, optimising and drawing, through the public interface. */
#include "api/calls.h"

static const char *const X[] = {"x"};

static void assert_prints(const qe_cases *cases, qe_syntax syntax, const char *expected)
{
    char **text = new_string();
    OK(qe_cases_print(text, cases, syntax, 4));
    assert_string_equal(*text, expected);
}

TEST(a_case_can_be_taken_apart)
{
    qe_cases *cases = NULL;
    qe_expression *left = NULL, *right = NULL, *radicand = NULL;
    qe_relation relation = QE_RELATION_EQ;
    OK(qe_solve(&cases, formula_of(context_over("RR"), "x^2 < a"), X, 1, NULL));
    assert_int_equal(qe_cases_length(cases), 1);
    assert_int_equal(qe_cases_kind(cases, 0), QE_CASE_SOLUTIONS);
    assert_int_equal(qe_cases_certainty(cases), QE_PROVED);
    qe_formula **condition = new_formula();
    OK(qe_cases_condition(condition, cases, 0));
    assert_formula_is(*condition, "a > 0");
    assert_int_equal(qe_cases_comparison_count(cases, 0), 2);
    assert_string_equal(qe_cases_comparison_unknown(cases, 0, 1), "x");
    OK(qe_cases_comparison(&left, &relation, &right, cases, 0, 1));
    assert_int_equal(relation, QE_RELATION_LT);
    assert_int_equal(qe_expression_kind_of(right), QE_EXPRESSION_RADICAL);
    assert_int_equal(qe_expression_number(right), 2);
    OK(qe_expression_operand(&radicand, right, 0));
    qe_poly **p = new_poly();
    OK(qe_expression_poly(p, radicand));
    assert_poly_is(*p, "a");
    FAILS(qe_expression_poly(new_poly(), right), QE_ERROR_ARGUMENT);
    FAILS(qe_expression_approximate(new_string(), right, 5), QE_ERROR_ARGUMENT);
    FAILS(qe_cases_condition(new_formula(), cases, 1), QE_ERROR_ARGUMENT);
    qe_expression_free(radicand);
    qe_expression_free(left);
    qe_expression_free(right);
    qe_cases_free(cases);
}

TEST(every_notation_prints_what_it_can_express)
{
    qe_context *context = context_over("RR");
    qe_cases *cases = NULL;
    OK(qe_solve(&cases, formula_of(context, "x^2 < 2 and 3*x >= 1"), NULL, 0, NULL));
    assert_prints(cases, QE_SYNTAX_TEXT, "1/3 <= x < sqrt(2)  # 1/3 <= x < 1.414\n");
    assert_prints(cases, QE_SYNTAX_LATEX, "\\frac{1}{3} \\leq x < \\sqrt{2} % 1/3 <= x < 1.414\n");
    assert_prints(cases, QE_SYNTAX_MATHEMATICA, "1/3 <= x < Sqrt[2] (* 1/3 <= x < 1.414 *)\n");
    assert_prints(cases, QE_SYNTAX_SYMPY,
                  "And(Ge(x, Rational(1, 3)), Lt(x, sqrt(2)))  # 1/3 <= x < 1.414\n");
    FAILS(qe_cases_print(new_string(), cases, QE_SYNTAX_SINGULAR, 4), QE_ERROR_UNSUPPORTED);
    for (qe_syntax syntax = QE_SYNTAX_JSON; syntax <= QE_SYNTAX_REDLOG; syntax += 4) {
        char **text = new_string();
        int holds = 0;
        OK(qe_cases_print(text, cases, syntax, 4));
        OK(qe_check_equivalence(&holds, NULL, NULL, formula_of(context, *text),
                                formula_of(context, "x^2 < 2 and 3*x >= 1")));
        assert_true(holds);
    }
    qe_cases_free(cases);
}

TEST(an_assumption_narrows_the_cases)
{
    qe_context *context = context_over("RR");
    qe_cases *cases = NULL;
    OK(qe_count_solutions(&cases, formula_of(context, "x^2 = a"), X, 1,
                          formula_of(context, "a >= 0")));
    assert_int_equal(qe_cases_length(cases), 2);
    assert_int_equal(qe_cases_count(cases, 0), 1);
    assert_int_equal(qe_cases_count(cases, 1), 2);
    qe_cases_free(cases);
    OK(qe_solve(&cases, formula_of(context, "a*x = 1"), X, 1, formula_of(context, "a > 1")));
    assert_prints(cases, QE_SYNTAX_TEXT, "x = 1/a\n");
    qe_cases_free(cases);
}

TEST(objectives_come_from_text_polynomials_and_formulas)
{
    qe_context *context = context_over("RR");
    qe_objective *objectives[3] = {NULL};
    OK(qe_objective_parse(&objectives[0], context, "|x|^2"));
    OK(qe_objective_from_poly(&objectives[1], poly_of(context, "x^2")));
    OK(qe_objective_from_formula(&objectives[2], formula_of(context, "v = x^2"), "v"));
    for (size_t i = 0; i < 3; i++) {
        qe_cases *cases = NULL;
        OK(qe_maximize(&cases, formula_of(context, "-3 <= x <= 2"), objectives[i], NULL, 0, NULL));
        assert_prints(cases, QE_SYNTAX_TEXT, "9  # at x = -3\n");
        qe_cases_free(cases);
        qe_objective_free(objectives[i]);
    }
}

TEST(a_request_without_a_meaning_says_why)
{
    qe_context *real = context_over("RR"), *closed = context_over("QQ");
    qe_cases *cases = NULL;
    qe_objective *objective = NULL;
    FAILS(qe_solve(&cases, formula_of(real, "exists x: x = y"), X, 1, NULL), QE_ERROR_ARGUMENT);
    assert_contains(qe_last_error(), "'x' does not occur");
    FAILS(qe_objective_parse(&objective, closed, "x"), QE_ERROR_UNSUPPORTED);
    assert_contains(qe_last_error(), "needs the field RR");
    FAILS(qe_plot(new_string(), NULL, formula_of(real, "x + y < z"), NULL, 0, NULL, NULL),
          QE_ERROR_ARGUMENT);
    assert_contains(qe_last_error(), "one or two free variables");
    const qe_element *one = element_of(real, "1");
    FAILS(qe_plot(new_string(), NULL, formula_of(real, "x > 0"), X, 1, &one, &one),
          QE_ERROR_ARGUMENT);
    assert_contains(qe_last_error(), "empty");
}

/* How many shapes the group of that class has. */
static size_t shapes(const char *svg, const char *group)
{
    size_t count = 0;
    for (const char *line = strchr(strstr(svg, group), '\n'); strncmp(line, "\n</g>", 5) != 0;
         line = strchr(line + 1, '\n'))
        count++;
    return count;
}

TEST(a_plot_loses_no_point_and_tells_borders_apart)
{
    static const struct {
        const char *set;
        size_t closed, open, points, holes;
    } CASES[] = {{"x^2 + y^2 <= 1", 2, 0, 0, 0},
                 {"0 < x^2 + y^2 < 1", 0, 4, 0, 1},
                 {"y^2 = x^3 - x^2", 2, 0, 1, 0},
                 {"x = 1 and 0 < y <= 1/10^9", 1, 0, 0, 1},
                 {"0 < x <= 1 or x = 2", 1, 0, 2, 1}};
    qe_context *context = context_over("RR");
    for (size_t i = 0; i < sizeof CASES / sizeof CASES[0]; i++) {
        char **svg = new_string();
        OK(qe_plot(svg, NULL, formula_of(context, CASES[i].set), NULL, 0, NULL, NULL));
        assert_int_equal(shapes(*svg, "class=\"closed\""), CASES[i].closed);
        assert_int_equal(shapes(*svg, "class=\"open\""), CASES[i].open);
        assert_int_equal(shapes(*svg, "class=\"point\""), CASES[i].points);
        assert_int_equal(shapes(*svg, "class=\"hole\""), CASES[i].holes);
    }
}

/* Each result crosses from the child process. */
TEST(an_isolated_context_answers_alike)
{
    qe_context *context = context_over("RR");
    OK(qe_context_set_isolated(context, 1));
    qe_request *request = NULL;
    qe_objective *objective = NULL;
    qe_cases *cases = NULL;
    qe_points *points = NULL;
    qe_formula **set = new_formula();
    OK(qe_request_parse(&request, context, "Maximize[{x, x^3 - x <= 1}, x]"));
    assert_int_equal(qe_request_asks(request), QE_REQUEST_MAXIMIZE);
    OK(qe_request_formula(set, request));
    OK(qe_request_objective(&objective, request));
    OK(qe_maximize(&cases, *set, objective, NULL, 0, NULL));
    assert_prints(cases, QE_SYNTAX_TEXT,
                  "root(t^3 - t - 1, t, 1)  # ~ 1.325, at x = root(t^3 - t - 1, t, 1) ~ 1.325\n");
    qe_cases_free(cases);
    OK(qe_model(&points, formula_of(context, "x^2 = 2 and x > 0")));
    OK(qe_points_cases(&cases, points));
    assert_prints(cases, QE_SYNTAX_TEXT, "x = sqrt(2)  # x ~ 1.414\n");
    OK(qe_plot(new_string(), NULL, *set, NULL, 0, NULL, NULL));
    qe_points_free(points);
    qe_cases_free(cases);
    qe_objective_free(objective);
    qe_request_free(request);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(a_case_can_be_taken_apart, free_all),
        cmocka_unit_test_teardown(every_notation_prints_what_it_can_express, free_all),
        cmocka_unit_test_teardown(an_assumption_narrows_the_cases, free_all),
        cmocka_unit_test_teardown(objectives_come_from_text_polynomials_and_formulas, free_all),
        cmocka_unit_test_teardown(a_request_without_a_meaning_says_why, free_all),
        cmocka_unit_test_teardown(a_plot_loses_no_point_and_tells_borders_apart, free_all),
        cmocka_unit_test_teardown(an_isolated_context_answers_alike, free_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
