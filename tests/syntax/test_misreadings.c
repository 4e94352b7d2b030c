/* Pasted text is read as its writer means, or refused. */
#include "syntax/read.h"
#include "syntax/reading.h"

static void assert_all_read_as(qe_job *job, const char *const cases[][2], size_t count)
{
    for (size_t i = 0; i < count; i++)
        assert_string_equal(formula_text(job, qe_read_problem(job, cases[i][0])),
                            formula_text(job, qe_read_problem(job, cases[i][1])));
}

static void assert_all_refused(const char *const texts[], size_t count, const char *cause)
{
    for (size_t i = 0; i < count; i++)
        assert_refused("RR", texts[i], QE_ERROR_SYNTAX, cause);
}

TEST(calls_are_neither_names_nor_products)
{
    static const char *const CALLS[] = {
        "max(1,2) = x",   "x = Min[3, 4]",     "x = Min[3,4]",
        "min[3,4] = x",   "Max[3] = x",        "sqrt(2) = x",
        "Sqrt[2] = x",    "abs(3) = x",        "sin(1) = x",
        "exp(1) = x",     "binomial(4,2) = x", "Mod[7,2] = x",
        "GCD[4,6] = x",   "factorial(3) = x",  "Gamma[5] = x",
        "zeta(3) = x",    "log10(100) = x",    "log_2(8) = x",
        "log₂ y = x",     "atan2(1,2) = x",    "root(8,3) = x",
        "root[3](8) = x", "xsqrt(2) = 1",      "S(1)/2 = x",
        "floor (y) = x",  "cot y = x",         "Re z = 1",
        "sin^2 (y) = x",  "cos²y = x",         "tan^-1(y) = x",
        "x = 2 max(1,2)", "x^max(1,2) = 1",    "exists max: max(1,2) = max",
        "f(x, y) = 0",    "f[x] = 0",          "EllipticF[1,2] = x",
        "sqrt(",          "sqrt() = 1",
    };
    for (size_t i = 0; i < COUNT_OF(CALLS); i++)
        assert_refused("QQ", CALLS[i], QE_ERROR_SYNTAX, "there are no functions");
    assert_all_refused(
        (const char *[]){"sin(x) = 0", "exists max: max(x, 2) < max", "x^max(1,2) = 1"}, 3,
        "there are no functions");
}

TEST_IN("RR", indexed_names_and_bare_function_names_are_variables)
{
    static const char *const NAMES[] = {
        "x(1)",    "x[1]",   "a[1,2]",  "a(1)(2)", "gamma(1)", "beta[1,2]",
        "root(1)", "max[1]", "S(1)",    "C[1]",    "Cost[2]",  "min",
        "sqrt",    "mod",    "max1(2)", "H₂O",     "x₁₂",
    };
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        assert_same_poly(job, poly(job, NAMES[i]),
                         qe_mpoly_var(job, job->field, var(job, NAMES[i])));
    static const char *const CASES[][2] = {
        {"min < 2 max^2 - abs", "min < 2*max^2 - abs"},
        {"exists min, mod: min x = 2 mod", "exists min, mod: min*x = 2*mod"},
        {"Exists[max(1), max(1) > 0]", "exists max(1): max(1) > 0"},
        {"rank (x + 1) = 0", "rank*x + rank = 0"},
    };
    assert_all_read_as(job, CASES, COUNT_OF(CASES));
}

TEST_IN("RR", formulas_on_their_own_lines_all_hold)
{
    static const char *const CASES[][2] = {
        {"x + y = 1\n-x + y = 2", "x + y = 1 and -x + y = 2"},
        {"x + y = 1\r\n- x + y = 2 # note\r\n\r\n+z = 3;", "x + y = 1 and -x + y = 2 and z = 3"},
        {"x = y\n−(x + 1) = z", "x = y and -(x + 1) = z"},
        {"x = 1/y\n(x + 1)*y = 2", "x = 1/y and (x + 1)*y = 2"},
        {"x = y^2\n2 x = z\nz = min\ny = 0", "x = y^2 and 2*x = z and z = min and y = 0"},
        {"x < 1\n-y < 2", "x < 1 and -y < 2"},
        {"0 < x < y\n-y > z", "(0 < x < y) and -y > z"},
        {"x = 1 or y = 2\nnot z = 3\ntrue", "(x = 1 or y = 2) and not z = 3 and true"},
        {"(x = 1)\n-y = 2", "x = 1 and -y = 2"},
        {"x = a\n + b\ny = 2", "x = a + b and y = 2"},
        {"exists x:\nx = a\n-x = b", "exists x: x = a and -x = b"},
        {"forall y: exists x: x = a\n                    x = y",
         "forall y: exists x: x = a and x = y"},
        {"exists x: x = a\nb = 1", "exists x: x = a and b = 1"},
        {"not (x = 1\n-y = 2)", "not (x = 1 and -y = 2)"},
    };
    assert_all_read_as(job, CASES, COUNT_OF(CASES));
}

TEST_IN("RR", one_formula_may_take_several_lines)
{
    static const char *const CASES[][2] = {
        {"x +\ny = 1", "x + y = 1"},
        {"x\n-y = 1", "x - y = 1"},
        {"x =\n-y", "x = -y"},
        {"x\n= y", "x = y"},
        {"x = 1\n-y\n+ z\n* 2", "x = 1 - y + z*2"},
        {"x = 1\n- y and z = 2", "x = 1 - y and z = 2"},
        {"x = 1\n- y\nor z = 2", "x = 1 - y or z = 2"},
        {"x = 1 and\n-y = 2", "x = 1 and -y = 2"},
        {"0 < x\n<= 1", "0 < x <= 1"},
        {"0 < x -\ny <= 1", "0 < x - y <= 1"},
        {"0 < x\n+ y <= 1", "0 < x + y <= 1"},
        {"0 < x\n  - y <= 1", "0 < x - y <= 1"},
        {"0 < x\n-y\n<= 1", "0 < x - y <= 1"},
        {"a = b\n  + c\n  = d", "a = b + c = d"},
        {"a = (b\n-c) = d", "a = b - c = d"},
    };
    assert_all_read_as(job, CASES, COUNT_OF(CASES));
}

TEST(unclear_layouts_are_refused)
{
    static const char *const TEXTS[] = {
        "a = b\n + c = d",
        "0 < x\n-y < 1",
        "x = 1\n-y\n= 2",
        "x = 1\n-y\n-z = 2",
        "x = 1\ny = 2\n-> z = 3",
        "x = 1 or\ny = 2\nz = 3",
        "exists x: x = a\nx = b",
        "exists x: exists y: y = a\nx = b",
        "not exists x: x = a\nb = 1",
        "1. x = 1\n2. y = 1",
    };
    assert_all_refused(TEXTS, COUNT_OF(TEXTS), "it is unclear");
    assert_refused("RR", "x + y\nx - y = 0", QE_ERROR_SYNTAX,
                   "line 2, column 1: an operator is missing");
}

TEST(habits_of_other_notations_are_refused)
{
    static const char *const CASES[][2] = {
        {"x = 0 xor y = 0", "column 7: 'xor' is not an operator"},
        {"x = 0 implies -y = 0", "write '->'"},
        {"if x = 0 then y = 0", "column 1: 'if' is not an operator"},
        {"x = 1 (mod p)", "'mod' is not an operator"},
        {"y = x^2 mod p", "'mod' is not an operator"},
        {"y = x % 2", "column 7: it is unclear whether this '%'"},
        {"y = (x + 1)%n and z = 0", "this '%'"},
        {"y = 50%", "this '%'"},
        {"x = n!", "column 6: there are no factorials"},
        {"x! = 1", "there are no factorials"},
        {"x = +-1", "what '+-' means"},
        {"x = a +- b", "what '+-' means"},
        {"x = a -- note", "what '--' means"},
        {"x + y = 3   (2)", "column 13: it is unclear whether this numbers"},
        {"(2) x + y = 3", "column 1: it is unclear whether this numbers"},
        {"x₁x₂ = 1", "whether this is one name"},
        {"e^2+2e+1 = 0", "column 5: it is unclear whether this 'e'"},
        {"4d+2e+3f = 0", "whether this 'e'"},
        {"∀x, x + 1 > 0", "whether this name is bound"},
        {"∃x, y - x > 0", "whether this name is bound"},
        {"x = 1 y = 2", "column 7: it is unclear whether another comparison"},
        {"x + y = a\tx - y = b", "whether another comparison"},
        {"x = 2\n(y + 1)", "line 2, column 1: this line has no relation"},
        {"x = 0.1(6)", "whether these digits repeat"},
        {"x = 1,5", "column 6: a comma"},
        {"x = 1 000", "a space splits a number"},
        {"x' = 1", "unexpected character"},
        {"|x = 1", "an operator or '|'"},
        {"x⁻¹ = 2", "unexpected character"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_refused("RR", CASES[i][0], QE_ERROR_SYNTAX, CASES[i][1]);
}

TEST_IN("RR", what_only_resembles_those_habits_is_read)
{
    static const char *const CASES[][2] = {
        {"x = 1 % 2 is too large", "x = 1"},
        {"x = y % x = 1 is a root", "x = y"},
        {"x = 0 % 2", "x = 0"},
        {"x+-3*y = a + -b - -c", "x - 3*y = a - b + c"},
        {"(2)*x = 3(2)", "2*x = 6"},
        {"(2) + x = (3)", "2 + x = 3"},
        {"x = 2 y = 1 z", "x = 2*y and 2*y = z"},
        {"2. x = 1", "2*x = 1"},
        {"2e-3x + 2e+1 = 0", "x/500 + 20 = 0"},
        {"1e-3 e = 2e+03", "e/1000 = 2000"},
        {"∃x.2x = 1", "exists x: 2*x = 1"},
        {"∀x, y x + y = 0", "forall x, y: x + y = 0"},
    };
    assert_all_read_as(job, CASES, COUNT_OF(CASES));
}

TEST_IN("QQ", any_expression_may_give_the_size_of_a_field)
{
    static const char *const CASES[][2] = {
        {"GF((2^61-1)^2, w)", "GF(2305843009213693951^2, w)"},
        {"GF(((2**61 - 1)**2), w)(t)", "GF(2305843009213693951^2, w)(t)"},
        {"GF(2^61 - 1)", "GF(2305843009213693951)"},
        {"GF((2)^(1 + 2), w)", "GF(2^3, w)"},
        {"GF(2³, w)", "GF(2^3, w)"},
        {"GF(2^2^3, w)", "GF(2^8, w)"},
        {"GF((2^2)^3, w)", "GF(2^6, w)"},
        {"GF(729, w)", "GF(3^6, w)"},
        {"GF(3*3, w)", "GF(3^2, w)"},
        {"GF(7^1)", "GF(7)"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(qe_read_field(job, CASES[i][0])->name->chars, CASES[i][1]);
    static const char *const NOT_PRIME[] = {"GF(6^2, w)", "GF(1)", "GF(0, w)", "GF(-2^2, w)",
                                            "GF(2*3^2, w)"};
    for (size_t i = 0; i < COUNT_OF(NOT_PRIME); i++)
        assert_refused(NOT_PRIME[i], "", QE_ERROR_SYNTAX, "not a prime");
    assert_refused("GF(4^300, w)", "", QE_ERROR_SYNTAX, "the degree must be");
    assert_refused("GF(2^-1, w)", "", QE_ERROR_SYNTAX, "the degree must be");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(calls_are_neither_names_nor_products),
        cmocka_unit_test(indexed_names_and_bare_function_names_are_variables),
        cmocka_unit_test(formulas_on_their_own_lines_all_hold),
        cmocka_unit_test(one_formula_may_take_several_lines),
        cmocka_unit_test(unclear_layouts_are_refused),
        cmocka_unit_test(habits_of_other_notations_are_refused),
        cmocka_unit_test(what_only_resembles_those_habits_is_read),
        cmocka_unit_test(any_expression_may_give_the_size_of_a_field),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
