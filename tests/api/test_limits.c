/* Every way for a call to stop early leaves the context usable and leaks nothing. */
#include <pthread.h>

#include "api/handles.h"
#include "calls.h"

static const char ENDLESS[] =
    "exists x, y, z: a*x^5 + b*y^4*z + c*z^3 + d*x*y = e and f*x^4*y + g*y^5 + h*z^4 + i = x and "
    "j*x^3*z^2 + k*y^3 + l*z^5 = m and n*x^5 + o*y^5 + p*z^5 + q*x*y*z = r";

static size_t held(const qe_context *context)
{
    return qe_bytes_held(&context->session);
}

static void assert_stops(qe_context *context, qe_status status, const char *message)
{
    qe_formula *problem = formula_of(context, ENDLESS), *answer = problem;
    size_t before = held(context);
    FAILS(qe_eliminate(&answer, problem), status);
    assert_contains(qe_last_error(), message);
    assert_null(answer);
    assert_int_equal(held(context), before);
    OK(qe_context_set_timeout(context, 0));
    OK(qe_eliminate(new_formula(), formula_of(context, "exists x: a*x^2 = 1 and x != b")));
}

TEST(a_timeout_stops_the_call)
{
    qe_context *context = context_over("QQ");
    OK(qe_context_set_timeout(context, 0.05));
    assert_stops(context, QE_ERROR_TIMEOUT, "time limit of 0.05 s");
}

TEST(a_memory_limit_stops_the_call)
{
    qe_context *context = context_over("GF(101)");
    OK(qe_context_set_memory_limit(context, 2 << 20));
    assert_stops(context, QE_ERROR_MEMORY, "memory limit of 2 MiB");
}

static int stop_at_second_report(void *reports, const char *stage, double seconds)
{
    assert_true(strlen(stage) > 0 && seconds > 0);
    return ++*(int *)reports == 2;
}

TEST(the_progress_callback_can_cancel)
{
    qe_context *context = context_over("QQ");
    int reports = 0;
    OK(qe_context_set_progress(context, stop_at_second_report, &reports));
    assert_stops(context, QE_ERROR_CANCELLED, "cancelled");
}

static void *cancel(void *context)
{
    qe_context_cancel(context);
    return NULL;
}

static int cancel_from_a_thread(void *context, const char *stage, double seconds)
{
    (void)stage;
    (void)seconds;
    pthread_t thread;
    qe_context_set_progress(context, NULL, NULL);
    return pthread_create(&thread, NULL, cancel, context) != 0 || pthread_join(thread, NULL) != 0;
}

TEST(another_thread_can_cancel)
{
    qe_context *context = context_over("QQ");
    OK(qe_context_set_progress(context, cancel_from_a_thread, context));
    assert_stops(context, QE_ERROR_CANCELLED, "cancelled");
}

TEST(a_request_to_cancel_waits_until_it_is_taken_or_withdrawn)
{
    qe_context *context = context_over("QQ");
    qe_formula *problem = formula_of(context, "true");
    qe_context_cancel(context);
    FAILS(qe_eliminate(new_formula(), problem), QE_ERROR_CANCELLED);
    qe_context_cancel(context);
    qe_context_uncancel(context);
    OK(qe_eliminate(new_formula(), problem));
}

static qe_status solve_and_print(qe_context *context, const char *text)
{
    qe_formula *problem = NULL, *answer = NULL;
    char *printed = NULL;
    qe_status status = qe_formula_parse(&problem, context, text);
    if (status == QE_OK)
        status = qe_eliminate(&answer, problem);
    if (status == QE_OK)
        status = qe_formula_print(&printed, answer, QE_SYNTAX_JSON);
    qe_string_free(printed);
    qe_formula_free(answer);
    qe_formula_free(problem);
    return status;
}

static void fail_allocations(qe_context *context, const char *text, uint64_t stride)
{
    size_t before = held(context);
    qe_status status = QE_ERROR_MEMORY;
    for (uint64_t failing = 1; status == QE_ERROR_MEMORY; failing += stride) {
        context->session.failing_allocation = failing;
        status = solve_and_print(context, text);
        assert_int_equal(status == QE_OK, context->session.failing_allocation != 0);
        assert_int_equal(held(context), before);
    }
    OK(status);
}

TEST(any_allocation_may_fail)
{
    fail_allocations(context_over("QQ"), "exists x: a*x^2 = 1 and x != 1", 1);
    fail_allocations(context_over("GF(2^2, w)"), "exists x: a*x^2 = w and x^2 != x", 43);
    fail_allocations(context_over("QQ"),
                     "exists x: x^4 + a*x^2 + b*x + c = 0 and x^3 + d*x^2 + e*x + f = 0 and x != 0",
                     101);
    fail_allocations(context_over("RR"), "exists x: x^2 < a", 1);
    fail_allocations(context_over("RR"),
                     "exists x, y: a < x + y < b and 2*x - y = c and (x > 1 or y < a)", 13);
    fail_allocations(context_over("RR"),
                     "forall a: exists x: x > a and forall y: y < a or x < y + 1", 3);
    fail_allocations(context_over("RR"), "forall x: x^3 + a*x > 1/x -> x > 0", 97);
}

TEST(any_allocation_may_fail_in_the_methods_for_parameters)
{
    static const struct {
        qe_method method;
        const char *text;
    } CASES[] = {
        {QE_METHOD_STURM, "exists x: x^3 + a*x < b and x > 0"},
        {QE_METHOD_STURM, "exists x, y: x^2 - y^2 + a*x = b and 2*x*y + a*y = 0 and x >= 0"},
        {QE_METHOD_HERMITE, "exists x, y: x^2 + y^2 = 1 and a*x*y = 1"},
        {QE_METHOD_QUADRATIC, "exists x, y: x >= 0 and y >= 0 and x^2 + a*x*y + y^2 < 0"},
        {QE_METHOD_QUADRATIC, "exists x, y: x^2 + y^2 <= 1 and (x - a)^2 + y^2 <= 1"},
        {QE_METHOD_DISCRIMINANT, "exists x, y: x^2 + y^2 <= 1 and x*y = a"},
        {QE_METHOD_DISCRIMINANT, "exists x: x^2 + a^2 + b^2 <= 1"}};
    for (size_t i = 0; i < sizeof CASES / sizeof CASES[0]; i++) {
        qe_context *context = context_over("RR");
        OK(qe_context_set_method(context, CASES[i].method));
        fail_allocations(context, CASES[i].text, 211);
    }
}

static qe_status read_all_ways(qe_context *context)
{
    char *text = NULL;
    qe_formula *formula = NULL;
    qe_points *points = NULL;
    qe_element *low = NULL, *high = NULL;
    qe_status limit = QE_OK, status = qe_smtlib_run(&text, &limit, context,
                                                    "(declare-const x Real) (assert (let ((y (abs "
                                                    "x))) (= (* x y) 2))) (check-sat) (get-model)");
    qe_string_free(text);
    text = NULL;
    if (status == QE_OK && (status = limit) == QE_OK &&
        (status = qe_formula_parse(&formula, context, "E^2 = 2")) == QE_OK &&
        (status = qe_sample(&points, formula)) == QE_OK &&
        (status = qe_points_bounds(&low, &high, points, 0, 0, 99)) == QE_OK)
        status = qe_points_print(&text, points, QE_SYNTAX_MATHEMATICA, 5);
    qe_string_free(text);
    qe_element_free(low);
    qe_element_free(high);
    qe_points_free(points);
    qe_formula_free(formula);
    return status;
}

/* Fails one allocation after another until the calls succeed. The steps grow after `every`. */
static void fail_allocations_in(qe_context *context, qe_status (*calls)(qe_context *),
                                uint64_t every)
{
    size_t before = held(context);
    qe_status status = QE_ERROR_MEMORY;
    for (uint64_t failing = 1; status == QE_ERROR_MEMORY; failing += 1 + failing / every) {
        context->session.failing_allocation = failing;
        status = calls(context);
        assert_int_equal(held(context), before);
    }
    OK(status);
}

TEST(any_allocation_may_fail_in_scripts_and_points)
{
    fail_allocations_in(context_over("RR"), read_all_ways, 2000);
}

static qe_status ask_questions(qe_context *context)
{
    qe_request *request = NULL;
    qe_formula *set = NULL;
    qe_objective *objective = NULL;
    qe_cases *solutions = NULL, *counts = NULL, *optimum = NULL;
    char *text = NULL, *svg = NULL;
    qe_status status = qe_request_parse(&request, context, "Minimize[{Abs[x - 2], x^2 <= a}, x]");
    const char *x = qe_request_unknown_name(request, 0);
    if (status == QE_OK && (status = qe_request_formula(&set, request)) == QE_OK &&
        (status = qe_request_objective(&objective, request)) == QE_OK &&
        (status = qe_solve(&solutions, set, &x, 1, NULL)) == QE_OK &&
        (status = qe_cases_print(&text, solutions, QE_SYNTAX_JSON, 5)) == QE_OK &&
        (status = qe_count_solutions(&counts, set, &x, 1, NULL)) == QE_OK &&
        (status = qe_minimize(&optimum, set, objective, &x, 1, NULL)) == QE_OK)
        status = qe_plot(&svg, NULL, set, NULL, 0, NULL, NULL);
    qe_string_free(svg);
    qe_string_free(text);
    qe_cases_free(optimum);
    qe_cases_free(counts);
    qe_cases_free(solutions);
    qe_objective_free(objective);
    qe_formula_free(set);
    qe_request_free(request);
    return status;
}

TEST(any_allocation_may_fail_in_questions)
{
    fail_allocations_in(context_over("RR"), ask_questions, 15);
}

static qe_status take_expression_apart(const qe_expression *quotient)
{
    qe_expression *operand = NULL;
    qe_poly *denominator = NULL;
    char *text = NULL, *decimal = NULL;
    qe_status status = qe_expression_operand(&operand, quotient, 1);
    if (status == QE_OK && (status = qe_expression_poly(&denominator, operand)) == QE_OK &&
        (status = qe_expression_print(&text, quotient, QE_SYNTAX_LATEX)) == QE_OK)
        status = qe_expression_approximate(&decimal, quotient, 9);
    qe_string_free(decimal);
    qe_string_free(text);
    qe_poly_free(denominator);
    qe_expression_free(operand);
    return status;
}

static qe_status take_case_apart(const qe_cases *cases)
{
    qe_formula *condition = NULL, *whole = NULL;
    qe_expression *left = NULL, *right = NULL;
    qe_relation relation = QE_RELATION_EQ;
    qe_status status = qe_cases_condition(&condition, cases, 0);
    if (status == QE_OK && (status = qe_cases_formula(&whole, cases, 0)) == QE_OK &&
        (status = qe_cases_comparison(&left, &relation, &right, cases, 0, 0)) == QE_OK)
        status = take_expression_apart(right);
    qe_expression_free(right);
    qe_expression_free(left);
    qe_formula_free(whole);
    qe_formula_free(condition);
    return status;
}

static qe_status take_results_apart(qe_context *context)
{
    qe_formula *set = NULL;
    qe_poly *x = NULL;
    qe_objective *parsed = NULL, *defined = NULL, *plain = NULL;
    qe_points *points = NULL;
    qe_cases *roots = NULL, *optimum = NULL;
    qe_expression *value = NULL;
    qe_status status = qe_formula_parse(&set, context, "x^2 = x + 1");
    if (status == QE_OK && (status = qe_poly_variable(&x, context, "x")) == QE_OK &&
        (status = qe_objective_parse(&parsed, context, "abs(x)")) == QE_OK &&
        (status = qe_objective_from_formula(&defined, set, "x")) == QE_OK &&
        (status = qe_objective_from_poly(&plain, x)) == QE_OK &&
        (status = qe_maximize(&optimum, set, plain, NULL, 0, NULL)) == QE_OK &&
        (status = qe_cases_value(&value, optimum, 0)) == QE_OK &&
        (status = qe_model(&points, set)) == QE_OK &&
        (status = qe_points_cases(&roots, points)) == QE_OK)
        status = take_case_apart(roots);
    qe_expression_free(value);
    qe_cases_free(optimum);
    qe_cases_free(roots);
    qe_points_free(points);
    qe_objective_free(plain);
    qe_objective_free(defined);
    qe_objective_free(parsed);
    qe_poly_free(x);
    qe_formula_free(set);
    return status;
}

TEST(any_allocation_may_fail_in_the_parts_of_results)
{
    fail_allocations_in(context_over("RR"), take_results_apart, 100000);
}

static int ignore_response(void *data, const char *response, qe_certainty certainty)
{
    (void)data, (void)response, (void)certainty;
    return 0;
}

static void ignore_step(void *data, unsigned depth, const char *step, double seconds)
{
    (void)data, (void)depth, (void)step, (void)seconds;
}

static qe_status stream_with_trace(qe_context *context)
{
    qe_smtlib_session *session = NULL;
    qe_status limit = QE_OK, status = qe_smtlib_session_new(&session, context);
    qe_smtlib_session_free(session);
    OK(qe_context_set_trace(context, ignore_step, NULL));
    if (status == QE_OK)
        status = qe_smtlib_stream(&limit, context,
                                  "(declare-const x Real) (assert (> x 1)) (check-sat) (get-model)",
                                  ignore_response, NULL);
    return status == QE_OK ? limit : status;
}

TEST(any_allocation_may_fail_in_a_stream_with_a_trace)
{
    fail_allocations_in(context_over("RR"), stream_with_trace, 2000);
}

static qe_status take_identity_apart(const qe_certificate *certificate)
{
    qe_poly_list *lists[3] = {NULL};
    qe_status status = qe_certificate_inequations(&lists[0], certificate, 0);
    if (status == QE_OK && (status = qe_certificate_equations(&lists[1], certificate, 0)) == QE_OK)
        status = qe_certificate_cofactors(&lists[2], certificate, 0);
    for (size_t i = 0; i < 3; i++)
        qe_poly_list_free(lists[i]);
    return status;
}

static qe_status certify_and_split(qe_context *context)
{
    qe_formula *sentence = NULL, *set = NULL;
    qe_certificate *certificate = NULL;
    qe_components *components = NULL;
    qe_formula_list *classes = NULL;
    char *text = NULL;
    qe_status status =
        qe_formula_parse(&sentence, context, "forall x, y: x^2 = y^2 -> x = y or x = -y");
    if (status == QE_OK && (status = qe_certificate_new(&certificate, sentence)) == QE_OK &&
        (status = qe_certificate_print(&text, certificate, QE_SYNTAX_JSON)) == QE_OK &&
        (status = take_identity_apart(certificate)) == QE_OK &&
        (status = qe_formula_parse(&set, context, "x^2 + y^2 = 0")) == QE_OK &&
        (status = qe_components_new(&components, set)) == QE_OK)
        status = qe_components_absolute(&classes, components);
    qe_string_free(text);
    qe_formula_list_free(classes);
    qe_components_free(components);
    qe_certificate_free(certificate);
    qe_formula_free(set);
    qe_formula_free(sentence);
    return status;
}

TEST(any_allocation_may_fail_in_certificates_and_components)
{
    fail_allocations_in(context_over("QQ"), certify_and_split, 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_timeout_stops_the_call),
        cmocka_unit_test(a_memory_limit_stops_the_call),
        cmocka_unit_test(the_progress_callback_can_cancel),
        cmocka_unit_test(another_thread_can_cancel),
        cmocka_unit_test(a_request_to_cancel_waits_until_it_is_taken_or_withdrawn),
        cmocka_unit_test(any_allocation_may_fail),
        cmocka_unit_test(any_allocation_may_fail_in_questions),
        cmocka_unit_test(any_allocation_may_fail_in_the_parts_of_results),
        cmocka_unit_test(any_allocation_may_fail_in_a_stream_with_a_trace),
        cmocka_unit_test(any_allocation_may_fail_in_the_methods_for_parameters),
        cmocka_unit_test(any_allocation_may_fail_in_scripts_and_points),
        cmocka_unit_test(any_allocation_may_fail_in_certificates_and_components),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
