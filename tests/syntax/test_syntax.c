/* Reading and writing formulas, and the messages for malformed text. */
#include <strings.h>

#include "support/generate.h"
#include "syntax/decode.h"
#include "syntax/output/notation.h"
#include "syntax/read.h"
#include "syntax/reading.h"

static void assert_reads_as(qe_job *job, const char *text, const char *printed)
{
    assert_string_equal(formula_text(job, qe_read_problem(job, text)), printed);
}

TEST_IN("QQ", operators_bind_as_documented)
{
    assert_reads_as(job, "a = 0 or not b = 0 and c = 0", "a = 0 or (not b = 0 and c = 0)");
    assert_reads_as(job, "true -> false -> true <-> false", "(true -> (false -> true)) <-> false");
    assert_reads_as(job, "a = 0 and exists x, y: x = 0 or y = 0",
                    "a = 0 and (exists x, y: x = 0 or y = 0)");
    assert_reads_as(job, "-x^2 - -y/2/3 = 2^3^2 - 2^-1*x", "-x^2 + 1/2*x + 1/6*y - 512 = 0");
    assert_reads_as(job, "((x + 1))*(e) != (pi)", "e*x + e - pi != 0");
    assert_reads_as(job, "# note\r\nfield QQ # more\n(field = 0)", "field = 0");
}

TEST_IN("GF(7)", exponents_are_not_reduced_by_the_characteristic)
{
    assert_reads_as(job, "x^7 + x^(2*4) + 13*x = 1/2", "x^8 + x^7 - x + 3 = 0");
}

TEST_IN("GF(2^2, w)", coefficients_are_polynomials_in_the_generator)
{
    assert_reads_as(job, "w^2*x + w*y + 1/w = 0", "(w + 1)*x + w*y + w + 1 = 0");
}

TEST_IN_EVERY_FIELD(what_is_printed_reads_back)
{
    const qe_vars *xy = vars(job, "x, y");
    FOR_ROUNDS (job, 30) {
        qe_mpolys *atoms = tricky_polys(job, xy, vars(job, "a"), 4);
        qe_mpolys_push(job, atoms, qe_mpoly_mul(job, poly(job, "-1/5"), atoms->items[0]));
        const qe_node *f = random_formula(job, atoms, xy);
        static const qe_syntax READABLE[] = {QE_SYNTAX_TEXT, QE_SYNTAX_JSON, QE_SYNTAX_MATHEMATICA,
                                             QE_SYNTAX_REDLOG};
        for (size_t i = 0; i < (job->field->base == NULL ? 4 : 2); i++)
            assert_true(
                qe_node_equal(job, qe_read_problem(job, formula_in(job, READABLE[i], f)), f));
    }
}

TEST_IN("RR", pasted_forms_mean_what_their_writers_mean)
{
    static const char *const CASES[][2] = {
        {"a == 0 && b <> 0 || ! c /= 0;", "a = 0 and b != 0 or not c != 0"},
        {"TRUE => False ==> x**2 = 0 <=> true $", "true -> false -> x^2 = 0 <-> true"},
        {"x = 0 impl y = 0 EQUIV NOT z = 0", "x = 0 -> y = 0 <-> not z = 0"},
        {"∀x∃y. ¬ x² ≠ −y·y × 2 ∧ x¹⁰ ≤ 0 ∨ y ≥\xc2\xa0 0",
         "forall x: exists y: not x^2 != -y*y*2 and x^10 <= 0 or y >= 0"},
        {"∃x (x = 0 → x = 1 ⇔ true)", "exists x: x = 0 -> x = 1 <-> true"},
        {"ex(x, ALL({y, z}, x = y z)) % Redlog", "exists x: forall y, z: x = y*z"},
        {"Resolve[ForAll[x, x > 0, Exists[{y}, Implies[x > y, Not[y > 0]]]], Reals] (* note *)",
         "forall x: x > 0 -> exists y: x > y -> not y > 0"},
        {"2x + 2 x y - 3(x + 1)(x - 1) + a (b + 1) + 1/2 x^2y = 0",
         "2*x + 2*x*y - 3*(x + 1)*(x - 1) + a*(b + 1) + 1/2*x^2*y = 0"},
        {"0.25 + 1e-3x + .5E1 + 2e = 0", "1/4 + x/1000 + 5 + 2*e = 0"},
        {"0 < x <= 1", "0 < x and x <= 1"},
        {"x/x + 1 = 2", "0 = 0 and x != 0"},
        {"1/(1/x) < y^-1", "(x*y - 1)*y < 0 and x != 0 and y != 0"},
        {"\xef\xbb\xbf"
         "Field RR\rx = 0\r",
         "x = 0"},
        {"\xac x\xb2 \xd7 y = \x96"
         "1 # caf\xe9",
         "not x^2*y = -1"},
    };
    for (size_t i = 0; i < sizeof CASES / sizeof CASES[0]; i++)
        assert_reads_as(job, CASES[i][0], formula_text(job, qe_read_problem(job, CASES[i][1])));
    assert_reads_as(job, "α x₁ + x[1] = x(1) + x1", "x₁*α - x(1) + x[1] - x1 = 0");
    assert_string_equal(qe_read_field_line(job, "Resolve[Exists[x, x > 0], Reals]")->chars, "RR");
}

TEST_IN("QQ", utf16_is_known_by_its_mark)
{
    assert_string_equal(qe_decoded(job, "\xff\xfe\x03\x22x\0\x35\xd8\x65\xdc", 10)->chars, "∃x𝑥");
    assert_string_equal(qe_decoded(job, "\xfe\xff\x22\x03\0x", 6)->chars, "∃x");
}

TEST_IN("QQ", names_stay_names_in_every_notation)
{
    static const char *const WRITTEN[] = {
        [QE_SYNTAX_SMTLIB] = "(distinct (+ (* (/ 1 2) A A E) (* (- 1) a x_1) vlambda |α|) 0) ; "
                             "vlambda stands for lambda",
        [QE_SYNTAX_LATEX] = "\\frac{1}{2} A^{2} E - a x_{1} + \\lambda + \\alpha \\neq 0",
        [QE_SYNTAX_MATHEMATICA] = "1/2*A^2*vE - a*x1 + lambda + alpha != 0 (* vE stands for E, x1 "
                                  "stands for x_1, alpha stands for α *)",
        [QE_SYNTAX_REDLOG] = "1/2*A^2*vE - va*x_1 + vlambda + alpha <> 0 % vE stands for E, va "
                             "stands for a, vlambda stands for lambda, alpha stands for α",
        [QE_SYNTAX_SINGULAR] = "1/2*A^2*E - a*x_1 + lambda + alpha != 0 /* alpha stands for α */",
        [QE_SYNTAX_SYMPY] =
            "Ne(Rational(1, 2)*A**2*Symbol('E') - a*x_1 + Symbol('lambda') + Symbol('α'), 0)",
    };
    const qe_node *f = qe_read_problem(job, "A^2*E/2 - a*x_1 + lambda + α != 0");
    for (qe_syntax syntax = QE_SYNTAX_SMTLIB; syntax <= QE_SYNTAX_SYMPY; syntax++)
        assert_string_equal(formula_in(job, syntax, f), WRITTEN[syntax]);
}

TEST_IN("QQ", latex_shows_every_letter)
{
    static const char *const CASES[][2] = {
        {"xé", "\\textit{xé}"},
        {"ж₁", "\\textit{ж}_{1}"},
        {"x_ü[2]", "x_{\\textit{ü}2}"},
        {"xᵢⱼ", "x_{ij}"},
        {"aₙ", "a_{n}"},
        {"ℓ", "\\ell"},
        {"ϑ_1", "\\vartheta_{1}"},
        {"x_", "x_{\\_}"},
        {"Ω", "\\Omega"},
        {"ab[1,2]", "\\mathit{ab}_{1,2}"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *text = formula_in(job, QE_SYNTAX_LATEX,
                                      qe_node_atom(job, poly(job, CASES[i][0]), QE_RELATION_EQ));
        assert_memory_equal(text, CASES[i][1], strlen(CASES[i][1]));
        assert_string_equal(text + strlen(CASES[i][1]), " = 0");
    }
}

TEST_IN("QQ(vx)", different_variables_print_differently)
{
    const qe_vars *all = vars(job, "x, X, xé, xü, é, ü, 𝑥, x_, x__, x1, x_1, x₁, x[1], x(1), x12, "
                                   "x[1][2], xᵢ, x_i, α, alpha, µ, μ, E, vE, pi, vpi, Float, vx");
    for (qe_syntax syntax = QE_SYNTAX_SMTLIB; syntax <= QE_SYNTAX_SYMPY; syntax++) {
        qe_page page = qe_page_new(job, syntax, all, QE_PROVED);
        int (*compare)(const char *, const char *) =
            syntax == QE_SYNTAX_REDLOG ? strcasecmp : strcmp;
        for (size_t i = 0; i < all->length; i++)
            for (size_t j = 0; j < i; j++)
                assert_int_not_equal(compare(qe_spelling(job, &page, all->items[i]),
                                             qe_spelling(job, &page, all->items[j])),
                                     0);
    }
}

TEST(errors_give_the_place_and_the_cause)
{
    static const char *const CASES[][3] = {
        {"QQ", "", "line 1, column 1: expected a formula"},
        {"QQ", "x = 0 and\n  y +", "line 2, column 6: expected a name, a number or '('"},
        {"QQ", "x + 1 and y = 0", "column 7: expected '=' or '!='"},
        {"QQ", "(x = 0", "column 7: expected an operator or ')'"},
        {"QQ", "x = 0)", "column 6: expected an operator or the end"},
        {"QQ", "(x = 0) + 1 = 2", "column 9: a formula stands where a polynomial"},
        {"QQ", "exists x y: x = y", "column 10: expected ',' or ':'"},
        {"QQ", "sin(x) = 0", "column 1: there are no functions"},
        {"QQ", "x^(1/2) = 0", "column 3: an exponent must be an integer"},
        {"QQ", "x < 1", "column 3: '<' needs an ordered field"},
        {"QQ", "α + sqrt(2) = 0", "column 5: there are no functions"},
        {"QQ", "Sin x = 0", "column 1: there are no functions"},
        {"QQ", "1/2x = 0", "column 4: it is unclear whether this divides"},
        {"QQ", "x 2 = 0", "column 3: an operator is missing"},
        {"QQ", "a != b != c", "column 8: a chain of"},
        {"QQ", "∃x (x = a) → a = 0", "column 12: it is unclear whether the quantifier"},
        {"QQ", "Resolve[x == 0, Reals]", "column 17: this domain is the field RR"},
        {"QQ", "x = √2", "column 5: unexpected character U+221A"},
        {"GF(5)", "x = 0.2", "column 5: this decimal's denominator is zero"},
        {"QQ", "{\"format\":\"quelim\",\"version\":1,\"field\":\"ZZ\"}",
         "column 40: in this string: expected a field"},
        {"QQ", "{\"format\":[}", "column 12: expected a value"},
        {"QQ", "x = @", "column 5: unexpected character '@'"},
        {"GF(7)", "x = 1/7", "column 6: division by a number that is zero in GF(7)"},
        {"GF(7)", "field GF(5)\nx = 0", "the problem's field is GF(5), but GF(7)"},
        {"GF(2^2, w)", "exists w: w = 0", "column 8: 'w' is a generator of the field"},
        {"GF(4)", "", "column 4: the characteristic is not a prime"},
        {"GF(2^0, w)", "", "the degree must be from 1"},
        {"ZZ", "", "expected a field"},
    };
    for (size_t i = 0; i < sizeof CASES / sizeof CASES[0]; i++)
        assert_refused(CASES[i][0], CASES[i][1], QE_ERROR_SYNTAX, CASES[i][2]);
    assert_refused("QQ", "\n\n   x $", QE_ERROR_SYNTAX, "");
    assert_int_equal(qe_last_error_line(), 3);
    assert_int_equal(qe_last_error_column(), 6);
}

TEST_IN("QQ", huge_input_is_refused_at_once)
{
    assert_refused("QQ", "x = 9^9^9^9", QE_ERROR_LIMIT, "column 8: a number would have more");
    assert_refused("QQ", "(x+a+b+c+d+e)^100000 = 0", QE_ERROR_LIMIT, "4 GiB");
    assert_refused("QQ", "x^2000000000 = 0", QE_ERROR_LIMIT, "degree");
    char *parentheses = qe_new(job, 1000001, NULL);
    assert_refused("QQ", memset(parentheses, '(', 1000000), QE_ERROR_LIMIT, "nests");
}

TEST_IN("GF(3^2, w)", json_has_a_fixed_shape)
{
    assert_string_equal(
        formula_in(job, QE_SYNTAX_JSON, qe_read_problem(job, "exists x: w*a*x^2 != 1")),
        "{\"format\":\"quelim\",\"version\":1,\"field\":\"GF(3^2, w)\",\"moduli\":{\"w\":\"w^2 - w "
        "- 1\"},"
        "\"certainty\":\"proved\",\"variables\":[\"a\"],\"formula\":{\"kind\":\"exists\","
        "\"variables\":[\"x\"],\"operands\":[{\"kind\":\"atom\",\"relation\":\"!=\",\"poly\":["
        "{\"coefficient\":\"w\",\"powers\":{\"a\":1,\"x\":2}},"
        "{\"coefficient\":\"-1\",\"powers\":{}}]}]}}");
}

TEST_IN("QQ(t)", smtlib_writes_a_coefficient_with_a_denominator)
{
    assert_contains(formula_in(job, QE_SYNTAX_SMTLIB, qe_read_problem(job, "a = 1/(t + 1)")),
                    "(/ (- 1) (+ t 1))");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_bind_as_documented),
        cmocka_unit_test(exponents_are_not_reduced_by_the_characteristic),
        cmocka_unit_test(coefficients_are_polynomials_in_the_generator),
        cmocka_unit_test(what_is_printed_reads_back),
        cmocka_unit_test(pasted_forms_mean_what_their_writers_mean),
        cmocka_unit_test(utf16_is_known_by_its_mark),
        cmocka_unit_test(names_stay_names_in_every_notation),
        cmocka_unit_test(latex_shows_every_letter),
        cmocka_unit_test(different_variables_print_differently),
        cmocka_unit_test(errors_give_the_place_and_the_cause),
        cmocka_unit_test(huge_input_is_refused_at_once),
        cmocka_unit_test(json_has_a_fixed_shape),
        cmocka_unit_test(smtlib_writes_a_coefficient_with_a_denominator),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
