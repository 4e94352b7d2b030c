/* Real roots, signs and sign tables through the public header. */
#include "api/calls.h"

static const char *text_of(qe_element *element)
{
    char **text = new_string();
    OK(qe_element_print(text, element, QE_SYNTAX_TEXT));
    qe_element_free(element);
    return *text;
}

TEST(roots_can_be_compared_enclosed_and_rounded)
{
    qe_context *rr = context_over("RR");
    qe_points *roots = NULL, *model = NULL;
    qe_element *low = NULL, *high = NULL;
    int sign = 9;
    OK(qe_real_roots(&roots, poly_of(rr, "(x^2 - 2)^2*(3*x - 1)*(x^2 + 1)")));
    assert_int_equal(qe_points_count(roots), 3);
    OK(qe_points_root_interval(&low, &high, roots, 2));
    assert_string_equal(text_of(low), "0");
    assert_string_equal(text_of(high), "2");
    OK(qe_points_bounds(&low, &high, roots, 2, 0, 4));
    assert_string_equal(text_of(low), "179/128");
    assert_string_equal(text_of(high), "183/128");
    OK(qe_points_sign(&sign, roots, 0, poly_of(rr, "x^3 - 2*x")));
    assert_int_equal(sign, 0);
    FAILS(qe_points_sign(&sign, roots, 0, poly_of(rr, "y")), QE_ERROR_ARGUMENT);

    OK(qe_model(&model, formula_of(rr, "forall u, v: u^4 != 2 or v != u^2")));
    for (size_t i = 0; i < 3; i++) {
        OK(qe_points_compare(&sign, model, 0, 1, roots, i, 0));
        assert_int_equal(sign, i < 2);
    }
    MPFR_DECL_INIT(found, 200);
    MPFR_DECL_INIT(expected, 200);
    OK(qe_points_to_mpfr(found, NULL, model, 0, 1, MPFR_RNDU));
    mpfr_sqrt_ui(expected, 2, MPFR_RNDU);
    assert_true(mpfr_equal_p(found, expected));
    qe_points_free(model);
    qe_points_free(roots);
}

TEST(signs_are_determined_without_roots)
{
    qe_context *rr = context_over("RR");
    const qe_poly *given[] = {poly_of(rr, "x^4 - 2*x^2"), poly_of(rr, "x^2")};
    qe_sign_table *table = NULL;
    qe_poly_list *factors = NULL;
    int64_t sum = 0;
    OK(qe_sign_table_new(&table, rr, given, 2));
    assert_int_equal(qe_sign_table_length(table), 4);
    for (size_t row = 0; row < 4; row++)
        assert_int_equal(qe_sign_table_count(table, row), 1 + qe_sign_table_sign(table, row, 1));
    qe_sign_table_free(table);
    OK(qe_simple_refinement(&factors, rr, given, 2));
    assert_int_equal(qe_poly_list_length(factors), 2);
    qe_poly_list_free(factors);
    OK(qe_tarski_query(&sum, given[0], given[1]));
    assert_int_equal(sum, 2);
    FAILS(qe_tarski_query(&sum, given[0], poly_of(rr, "y")), QE_ERROR_ARGUMENT);
    FAILS(qe_tarski_query(&sum, poly_of(rr, "0"), given[0]), QE_ERROR_ARGUMENT);
}

TEST(formulas_are_compared_and_assumed)
{
    qe_context *rr = context_over("RR");
    qe_formula *problem = formula_of(rr, "exists x: a*x^2 = b"), **answer = new_formula();
    qe_points *point = NULL;
    char **text = new_string();
    int holds = 1;
    OK(qe_verify(&holds, NULL, &point, problem, formula_of(rr, "a*b > 0 or b = 0 and a != 0")));
    assert_false(holds);
    OK(qe_points_print(text, point, QE_SYNTAX_TEXT, 3));
    assert_string_equal(*text, "a = 0 and b = 0  # a ~ 0, b ~ 0\n");
    qe_points_free(point);
    OK(qe_eliminate_assuming(answer, problem, formula_of(rr, "a < -1")));
    OK(qe_formula_print(text = new_string(), *answer, QE_SYNTAX_TEXT));
    assert_string_equal(*text, "b <= 0");
}

TEST(each_field_refuses_what_belongs_to_the_other)
{
    qe_context *rr = context_over("RR"), *qq = context_over("QQ");
    qe_points *roots = NULL;
    FAILS(qe_context_set_method(rr, QE_METHOD_CGS), QE_ERROR_UNSUPPORTED);
    FAILS(qe_context_set_method(qq, QE_METHOD_CAD), QE_ERROR_UNSUPPORTED);
    FAILS(qe_canonical(new_formula(), formula_of(rr, "x > 0")), QE_ERROR_UNSUPPORTED);
    FAILS(qe_real_roots(&roots, poly_of(qq, "x")), QE_ERROR_UNSUPPORTED);
    FAILS(qe_formula_atom(new_formula(), poly_of(qq, "x"), QE_RELATION_LT), QE_ERROR_ARGUMENT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(roots_can_be_compared_enclosed_and_rounded),
        cmocka_unit_test(signs_are_determined_without_roots),
        cmocka_unit_test(formulas_are_compared_and_assumed),
        cmocka_unit_test(each_field_refuses_what_belongs_to_the_other),
    };
    return cmocka_run_group_tests(tests, NULL, free_all);
}
