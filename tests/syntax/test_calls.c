/* Functions, lists and pasted requests mean what their writers mean. */
#include "syntax/read.h"
#include "syntax/reading.h"

static void assert_all_mean(qe_job *job, const char *const cases[][2], size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const qe_node *problem = formula(job, cases[i][0]);
        assert_equivalent(job, eliminated_by(job, QE_METHOD_AUTO, problem),
                          formula(job, cases[i][1]), problem);
    }
}

TEST_IN("RR", a_comparison_holds_only_where_its_terms_are_defined)
{
    static const char *const CASES[][2] = {
        {"sqrt(x + 1) = 1", "x = 0"},
        {"Sqrt[x] = -1", "false"},
        {"not sqrt(x) < 2", "x < 0 or x >= 4"},
        {"sqrt(x) >= 2", "x >= 4"},
        {"sqrt(x) != 1", "x >= 0 and x != 1"},
        {"0*sqrt(x) = 0", "x >= 0"},
        {"sqrt(r) = r1", "r = r1^2 and r1 >= 0"},
        {"sqrt(2) < x", "x^2 > 2 and x > 0"},
        {"sqrt(1/x) < 1", "x > 1"},
        {"1/sqrt(x) > 1", "0 < x < 1"},
        {"0 < sqrt(x) < 2", "0 < x < 4"},
        {"x^(1/3) = -2", "x = -8"},
        {"x^(2/3) = 4", "x^2 = 64"},
        {"(x + 1)^1.5 = 8", "x = 3"},
        {"x^(-1/2) = 2", "x = 1/4"},
        {"forall x: sqrt(x) >= 0", "false"},
        {"forall x: abs(x) + a*x >= 0", "-1 <= a <= 1"},
        {"exists x: sqrt(x - a) + sqrt(b - x) = 0", "a = b"},
        {"min(x, y, 1) = 1", "x >= 1 and y >= 1"},
        {"Max[3,4] = x", "x = 4"},
        {"max(x, sqrt(x)) < 5", "0 <= x < 5"},
    };
    assert_all_mean(job, CASES, COUNT_OF(CASES));
}

TEST_IN("RR", bars_nest_and_multiply)
{
    static const char *const CASES[][2] = {
        {"|x - 1| < 1", "0 < x < 2"},
        {"||x| - 1| = 1", "x = 0 or x^2 = 4"},
        {"|1 - |x|| = 1", "x = 0 or x^2 = 4"},
        {"2|x| |y| = 0", "x*y = 0"},
        {"|x| = 1 || |x| = 0", "x^3 = x"},
        {"x > 0\n|y| < x", "-x < y < x"},
        {"(x > 1) | (x < 0) & (y = 0)", "x > 1 or (x < 0 and y = 0)"},
    };
    assert_all_mean(job, CASES, COUNT_OF(CASES));
}

TEST_IN("RR", roots_are_numbered_without_multiplicities)
{
    static const char *const CASES[][2] = {
        {"x = root(t^2*(t - 1), t, 2)", "x = 1"},
        {"x = root(t^2 + 1, t, 1)", "false"},
        {"x < root(t^3 - t, t, 3)", "x < 1"},
        {"x = root(x^2 - a, x, 2)", "x^2 = a and x > 0"},
        {"x = root(t^2 - a, t, 1)", "x^2 = a and x <= 0"},
        {"x = root(a*t, t, 1)", "x = 0 and a != 0"},
    };
    assert_all_mean(job, CASES, COUNT_OF(CASES));
    assert_refused("RR", "x = root(t - 1, t, 0)", QE_ERROR_SYNTAX, "numbered from 1");
    assert_refused("RR", "x = root(sqrt(t) - t, t, 1)", QE_ERROR_SYNTAX, "a polynomial in 't'");
    assert_refused("RR", "x = root(8,3)", QE_ERROR_SYNTAX, "as in root(t^3 - 2, t, 1)");
}

TEST_IN("RR", a_call_adds_no_coordinate)
{
    assert_int_equal(qe_open_exists(job, qe_read_problem(job, "exists r: abs(r) = x")).vars->length,
                     2);
}

TEST_IN("QQ", lists_are_conjunctions)
{
    static const char *const CASES[][2] = {
        {"x = 1, y = 2", "x = 1 and y = 2"},
        {"x = 1 or x = 2, x != 1", "x = 2"},
        {"x = 1,\ny = 2,\n", "x = 1 and y = 2"},
        {"[x - 1, y != x]", "x = 1 and y != 1"},
        {"{x - 1,\n y - 2}", "x = 1 and y = 2"},
        {"{x = 1\n y = 2}", "x = 1 and y = 2"},
        {"[]", "true"},
        {"exists x: x = a, x = b", "a = b"},
        {"Exists[x, {x == a, x == b}]", "a = b"},
        {"And(Eq(x, Rational(1,2)), Not(Or(Ne(y, 0), Eq(z, 1))))", "2*x = 1 and y = 0 and z != 1"},
    };
    assert_all_mean(job, CASES, COUNT_OF(CASES));
    assert_refused("QQ", "x = 1, y", QE_ERROR_SYNTAX, "expected '='");
    assert_refused("QQ", "[x = 1, y}", QE_ERROR_SYNTAX, "']'");
}

TEST_IN("RR", requests_name_their_command_unknowns_and_field)
{
    static const struct {
        const char *text, *meaning;
        qe_request_kind kind;
        size_t unknowns;
    } CASES[] = {
        {"Reduce[Abs[x] < a && Element[a, Reals], x]", "-a < x < a", QE_REQUEST_SOLVE, 1},
        {"Solve[{x + y == 1, x == y}, {x, y}, Reals]", "x = 1/2 and y = x", QE_REQUEST_SOLVE, 2},
        {"FindInstance[x > 1, {x}]", "true", QE_REQUEST_MODEL, 0},
        {"Eliminate[{x == t^2, t > 1}, t]", "x > 1", QE_REQUEST_ELIMINATE, 0},
        {"Minimize[{x, x^2 <= 1, x != 0}, x]", "0 < x^2 <= 1", QE_REQUEST_MINIMIZE, 1},
        {"Maximize[-x^2, x]", "true", QE_REQUEST_MAXIMIZE, 1},
        {"solve((x**2 - 1, y > x), x, y, dict=True)", "x^2 = 1 and y > x", QE_REQUEST_SOLVE, 2},
        {"nonlinsolve([x*y - 1, x > 0], [x, y])", "x*y = 1 and x > 0", QE_REQUEST_SOLVE, 2},
        {"load_package redlog; rlset reals$ rlqe ex(x, x^2 < a);", "a > 0", QE_REQUEST_ELIMINATE,
         0},
        {"[é]\n(a,x,y)\n1\n(A x)(E y)[ y^2 = x^2 + a /\\ ~[y < 0.5] ].\nfinish", "4*a >= 1",
         QE_REQUEST_ELIMINATE, 0},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        qe_question_text read = qe_read_request(job, CASES[i].text);
        assert_int_equal(read.kind, CASES[i].kind);
        assert_int_equal(read.unknowns->length, CASES[i].unknowns);
        assert_string_equal(qe_read_field_line(job, CASES[i].text)->chars, "RR");
        assert_all_mean(job, &(const char *const[2]){CASES[i].text, CASES[i].meaning}, 1);
    }
    assert_null(qe_read_field_line(job, "Solve[x^2 == -1, x]"));
    assert_refused("RR", "Reduce[x > 0, x, Integers]", QE_ERROR_SYNTAX, "Reals or Complexes");
    assert_refused("RR", "[]\n(a,x)\n1\n(G x)[x > a].", QE_ERROR_SYNTAX, "line 4, column 2");
    assert_refused("RR", "solve(x - 1, x, real=True)", QE_ERROR_SYNTAX, "dict=True");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_comparison_holds_only_where_its_terms_are_defined),
        cmocka_unit_test(bars_nest_and_multiply),
        cmocka_unit_test(roots_are_numbered_without_multiplicities),
        cmocka_unit_test(a_call_adds_no_coordinate),
        cmocka_unit_test(lists_are_conjunctions),
        cmocka_unit_test(requests_name_their_command_unknowns_and_field),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
