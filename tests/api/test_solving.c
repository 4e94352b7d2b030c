/* Elimination, decision and bases through the public header. */
#include "calls.h"

TEST(sentences_are_decided_and_formulas_evaluated)
{
    qe_context *qq = context_over("QQ");
    qe_formula *problem = formula_of(qq, "exists x: a*x = 1");
    int truth = 0;
    qe_certainty certainty = QE_PROBABLE;
    OK(qe_decide(&truth, &certainty, formula_of(qq, "exists x: x^2 + 1 = 0")));
    assert_true(truth && certainty == QE_PROVED);
    FAILS(qe_decide(&truth, NULL, problem), QE_ERROR_ARGUMENT);
    assert_contains(qe_last_error(), "'a' is free");
    for (int a = 0; a < 2; a++) {
        const qe_element *value = element_of(qq, a ? "1/2" : "0");
        OK(qe_formula_evaluate(&truth, NULL, problem, (const char *[]){"a"}, &value, 1));
        assert_int_equal(truth, a);
    }
}

TEST(only_certify_promises_a_proof)
{
    qe_context *qq = context_over("QQ");
    qe_formula *problem = formula_of(
        qq, "exists x: x^4 + a*x^2 + b*x + c = 0 and x^3 + d*x^2 + e*x + f = 0 and x != 0");
    qe_formula **quick = new_formula(), **proved = new_formula(), **negated = new_formula();
    OK(qe_eliminate(quick, problem));
    OK(qe_formula_not(negated, *quick));
    assert_int_equal(qe_formula_certainty(*negated), QE_PROBABLE);
    OK(qe_context_set_certify(qq, 1));
    OK(qe_eliminate(proved, problem));
    assert_int_equal(qe_formula_certainty(*proved), QE_PROVED);
    char **text = new_string();
    OK(qe_formula_print(text, *quick, QE_SYNTAX_TEXT));
    assert_formula_is(*proved, *text);
}

TEST(a_basis_follows_its_order)
{
    qe_context *qq = context_over("QQ");
    const qe_poly *generators[] = {poly_of(qq, "2*x - y^2"), poly_of(qq, "y^3 - z")};
    qe_order **lex = new_order();
    qe_poly_list **graded = new_list(), **blocked = new_list(), **written = new_list();
    OK(qe_groebner(graded, qq, generators, 1, NULL));
    assert_list_is(*graded, "y^2 - 2*x\n");
    OK(qe_order_new(lex, qq, (const char *[]){"z", "x"}, 2, (const size_t[]){1, 1}, 2));
    OK(qe_groebner(blocked, qq, generators, 2, *lex));
    assert_list_is(*blocked, "x - 1/2*y^2\nz - y^3\n");
    assert_int_equal(qe_poly_list_length(*blocked), 2);
    assert_int_equal(qe_poly_list_certainty(*blocked), QE_PROVED);
    qe_poly **first = new_poly();
    OK(qe_poly_list_get(first, *blocked, 0));
    assert_int_equal(qe_poly_term_exponent(*first, 0, 0), 1);
    FAILS(qe_order_new(new_order(), qq, (const char *[]){"z", "x"}, 2, (const size_t[]){1}, 1),
          QE_ERROR_ARGUMENT);
    OK(qe_formula_groebner(written, formula_of(qq, "exists z: exists y: y = a and z = a")));
    assert_list_is(*written, "y - a\nz - a\n");
    FAILS(qe_formula_groebner(new_list(), formula_of(qq, "x != 0")), QE_ERROR_ARGUMENT);
}

TEST(a_comprehensive_system_lists_its_cases)
{
    static const char *const EXPECTED[][2] = {
        {"a != 0", "x*a - b\n"}, {"a = 0 and b != 0", "1\n"}, {"b = 0 and a = 0", ""}};
    qe_context *qq = context_over("QQ");
    const qe_poly *equation = poly_of(qq, "a*x - b");
    qe_order **order = new_order();
    qe_cgs *system = NULL;
    OK(qe_order_new(order, qq, (const char *[]){"x"}, 1, NULL, 0));
    OK(qe_cgs_new(&system, &equation, 1, *order));
    assert_int_equal(qe_cgs_length(system), 3);
    assert_int_equal(qe_cgs_certainty(system), QE_PROVED);
    for (size_t i = 0; i < 3; i++) {
        qe_formula **condition = new_formula();
        qe_poly_list **basis = new_list();
        OK(qe_cgs_condition(condition, system, i));
        OK(qe_cgs_basis(basis, system, i));
        assert_formula_is(*condition, EXPECTED[i][0]);
        assert_list_is(*basis, EXPECTED[i][1]);
    }
    qe_cgs_free(system);
}

TEST(a_problem_names_its_field)
{
    char **field = new_string(), **none = new_string();
    OK(qe_problem_field(field, "# first\nfield GF( 2^3 - 1 )\nx = 0"));
    assert_string_equal(*field, "GF(7)");
    OK(qe_problem_field(none, "field = 0"));
    assert_null(*none);
}

TEST(a_failed_implication_has_a_counterexample)
{
    qe_context *qq = context_over("QQ");
    qe_formula *root = formula_of(qq, "exists x: a*x = b"), *guess = formula_of(qq, "a != 0");
    qe_points *counterexample = NULL;
    char **text = new_string();
    int holds = 0;
    OK(qe_check_implication(&holds, NULL, NULL, guess, root));
    assert_true(holds);
    OK(qe_check_equivalence(&holds, NULL, &counterexample, guess, root));
    OK(qe_points_print(text, counterexample, QE_SYNTAX_TEXT, 1));
    assert_false(holds);
    assert_contains(*text, "a = 0 and b = 0");
    qe_points_free(counterexample);
    OK(qe_verify(&holds, NULL, NULL, root, formula_of(qq, "a != 0 or b = 0")));
    assert_true(holds);

    qe_formula **answer = new_formula();
    OK(qe_eliminate_assuming(answer, root, formula_of(qq, "exists y: b*y = 1")));
    assert_formula_is(*answer, "a != 0");
}

TEST(the_canonical_answer_is_the_same_by_every_route)
{
    static const char *const PROBLEMS[] = {"exists x: a*x^2 = b and b*x^2 = a*x",
                                           "not forall y: y^2*b != a*y or 2*b != 2*a*y^2"};
    for (unsigned n = 0; n < 12; n++) {
        qe_context *qq = context_over("QQ");
        qe_formula **answer = new_formula();
        OK(qe_context_set_method(qq, (qe_method)(n / 2)));
        OK(qe_context_set_seed(qq, n));
        OK(qe_context_set_threads(qq, 1 + n % 3));
        OK(qe_canonical(answer, formula_of(qq, PROBLEMS[n % 2])));
        assert_formula_is(*answer, "a^3*b - b^4 = 0");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sentences_are_decided_and_formulas_evaluated),
        cmocka_unit_test(only_certify_promises_a_proof),
        cmocka_unit_test(a_basis_follows_its_order),
        cmocka_unit_test(a_comprehensive_system_lists_its_cases),
        cmocka_unit_test(a_problem_names_its_field),
        cmocka_unit_test(a_failed_implication_has_a_counterexample),
        cmocka_unit_test(the_canonical_answer_is_the_same_by_every_route),
    };
    return cmocka_run_group_tests(tests, NULL, free_all);
}
