/* Matrices, resultants, cells and points through the public header. */
#include "calls.h"

static const char *const XYZ[] = {"x", "y", "z"};

TEST(a_matrix_has_a_determinant_and_a_characteristic_polynomial)
{
    qe_context *qq = context_over("QQ");
    const qe_poly *entries[] = {poly_of(qq, "a"), poly_of(qq, "b"), poly_of(qq, "1/2"),
                                poly_of(qq, "d")};
    qe_matrix *square = NULL, *row = NULL;
    qe_poly **determinant = new_poly(), **charpoly = new_poly(), **entry = new_poly();
    OK(qe_matrix_new(&square, qq, 2, 2, entries));
    OK(qe_matrix_new(&row, qq, 1, 4, entries));
    OK(qe_matrix_determinant(determinant, square, QE_ALGORITHM_BAREISS));
    OK(qe_matrix_charpoly(charpoly, square, "x", QE_ALGORITHM_BERKOWITZ));
    OK(qe_matrix_entry(entry, square, 1, 0));
    assert_poly_is(*determinant, "a*d - 1/2*b");
    assert_true(qe_poly_equal(*charpoly, poly_of(qq, "(x - a)*(x - d) - b/2")));
    assert_poly_is(*entry, "1/2");
    assert_true(qe_matrix_row_count(row) == 1 && qe_matrix_column_count(row) == 4);
    FAILS(qe_matrix_determinant(new_poly(), row, QE_ALGORITHM_AUTO), QE_ERROR_ARGUMENT);
    FAILS(qe_matrix_charpoly(new_poly(), square, "a", QE_ALGORITHM_AUTO), QE_ERROR_ARGUMENT);
    qe_matrix_free(square);
    qe_matrix_free(row);
}

TEST(resultants_take_forms_or_affine_polynomials)
{
    qe_context *qq = context_over("QQ");
    const qe_poly *forms[] = {poly_of(qq, "x^2 - a*z^2"), poly_of(qq, "y^2 - z^2"),
                              poly_of(qq, "x - y")};
    const qe_poly *affine[] = {poly_of(qq, "x^2 - a"), poly_of(qq, "y^2 - 1"), forms[2]};
    qe_poly **first = new_poly(), **second = new_poly(), **perturbed = new_poly(),
            **limit = new_poly();
    OK(qe_resultant(first, qq, forms, 3, XYZ, 3));
    OK(qe_resultant(second, qq, affine, 3, XYZ, 2));
    assert_poly_is(*first, "a^2 - 2*a + 1");
    assert_true(qe_poly_equal(*first, *second));
    FAILS(qe_resultant(new_poly(), qq, affine, 3, XYZ, 3), QE_ERROR_ARGUMENT);
    OK(qe_perturbed_resultant(perturbed, qq, affine, 3, XYZ, 2, "t"));
    assert_true(qe_poly_equal(*perturbed, poly_of(qq, "(a - 1)^2*(t + 1)^2")));
    OK(qe_perturbed_resultant(limit, qq, affine, 3, XYZ, 2, NULL));
    assert_true(qe_poly_equal(*limit, *first));

    qe_matrix *matrix = NULL;
    size_t minor_size = 0;
    OK(qe_macaulay_matrix(&matrix, &minor_size, qq, forms, 3, XYZ, 3));
    assert_true(qe_matrix_row_count(matrix) == 10 && minor_size == 2);
    qe_matrix_free(matrix);
}

TEST(the_u_resultant_has_a_factor_for_each_solution)
{
    qe_context *qq = context_over("QQ");
    const qe_poly *system[] = {poly_of(qq, "x^2 - 1"), poly_of(qq, "y - 2*x")},
                  *other = poly_of(qq, "y - 2");
    qe_poly **resultant = new_poly();
    OK(qe_u_resultant(resultant, qq, system, 2, XYZ, 2, (const char *[]){"u", "v", "w"}));
    assert_true(qe_poly_equal(*resultant, poly_of(qq, "(u + v + 2*w)*(u - v - 2*w)")));
    int truth = 0;
    OK(qe_limit_solves(&truth, qq, system, XYZ, 2, &other, 1));
    assert_true(truth);
    qe_poly_list **chain = new_list();
    OK(qe_poly_subresultants(chain, poly_of(qq, "x^3 + p*x + q"), poly_of(qq, "3*x^2 + p"), "x"));
    assert_list_is(*chain, "4*p^3 + 27*q^2\n6*x*p + 9*q\n");
}

TEST(every_method_measures_sets)
{
    qe_context *qq = context_over("QQ");
    const qe_poly *ideal[] = {poly_of(qq, "x^2"), poly_of(qq, "y^2 - x")};
    OK(qe_context_set_error_bound(qq, 1e-30));
    FAILS(qe_context_set_error_bound(qq, 1), QE_ERROR_ARGUMENT);
    for (int method = 0; qe_context_set_method(qq, (qe_method)method) == QE_OK; method++) {
        int64_t dimension = 0;
        int truth = 0;
        OK(qe_dimension(&dimension, NULL,
                        formula_of(qq, "x*z = 0 and y*z = 0 and (z != 0 or x = y)")));
        assert_int_equal(dimension, 1);
        OK(qe_dimension(&dimension, NULL, formula_of(qq, "x*y = 1 and x = 0")));
        assert_true(dimension == -1);
        OK(qe_radical_contains(&truth, NULL, ideal, 2, poly_of(qq, "x + y")));
        assert_true(truth);
        OK(qe_radical_contains(&truth, NULL, ideal, 1, poly_of(qq, "y")));
        assert_false(truth);

        qe_formula_list *cells = NULL;
        char **text = new_string();
        qe_formula *either = formula_of(qq, "x = 0 or x*y = 1"), **disjunction = new_formula();
        OK(qe_cells(&cells, either));
        OK(qe_formula_list_print(text, cells, QE_SYNTAX_TEXT));
        assert_string_equal(
            *text, "x = 0 and x*y - 1 != 0\nx != 0 and x*y - 1 = 0\nx != 0 and x*y - 1 != 0\n");
        assert_int_equal(qe_formula_list_length(cells), 3);
        OK(qe_formula_list_get(new_formula(), cells, 2));
        qe_formula_list_free(cells);
        OK(qe_disjunctive_form(disjunction, either));
        assert_int_equal(qe_formula_operand_count(*disjunction), 2);
    }
}

static void assert_sample(const char *field, const char *problem, const char *expected)
{
    qe_points *points = NULL;
    char **text = new_string();
    OK(qe_sample(&points, formula_of(context_over(field), problem)));
    OK(qe_points_print(text, points, QE_SYNTAX_TEXT, 5));
    assert_string_equal(*text, expected);
    qe_points_free(points);
}

TEST(a_sample_is_printed_as_a_formula_and_a_comment)
{
    assert_sample("QQ", "x^2 = 0 and x != 0", "");
    assert_sample("QQ", "true", "true\n");
    assert_sample("QQ", "exists y, x: 80*x = -1 and y = 10^9",
                  "y = 1000000000 and x = -1/80  # y ~ 1e9, x ~ -0.0125\n");
    assert_sample("QQ", "t^2 + 2*t + 3 = 0",
                  "exists t1: t1^2 + 2*t1 + 3 = 0 and t = t1  # t ~ -1 + 1.4142i\n");
    assert_sample("GF(2)", "x^2 + x = 1", "exists t: t^2 + t + 1 = 0 and x = t\n");
}

TEST(a_coordinate_has_any_precision)
{
    qe_points *points = NULL;
    char **real = new_string(), **imaginary = new_string();
    qe_poly **modulus = new_poly(), **coordinate = new_poly();
    OK(qe_sample(&points, formula_of(context_over("QQ"), "x^3 = 2")));
    assert_true(qe_points_count(points) == 1 && qe_points_variable_count(points) == 1);
    assert_string_equal(qe_points_variable_name(points, 0), "x");
    assert_int_equal(qe_points_certainty(points), QE_PROVED);
    OK(qe_points_modulus(modulus, points, 0));
    OK(qe_points_coordinate(coordinate, points, 0, 0));
    assert_poly_is(*modulus, "t^3 - 2");
    assert_poly_is(*coordinate, "t");
    OK(qe_points_approximate(real, imaginary, points, 0, 0, 30));
    assert_string_equal(*real, "1.25992104989487316476721060728");
    assert_string_equal(*imaginary, "0");
    mpfr_t value, expected;
    mpfr_inits2(1000, value, expected, (mpfr_ptr)NULL);
    mpfr_set_ui(expected, 2, MPFR_RNDN);
    mpfr_cbrt(expected, expected, MPFR_RNDU);
    OK(qe_points_to_mpfr(value, NULL, points, 0, 0, MPFR_RNDU));
    assert_true(mpfr_equal_p(value, expected));
    mpfr_clears(value, expected, (mpfr_ptr)NULL);
    qe_points_free(points);
}

TEST(an_overdetermined_system_has_roots_with_multiplicities)
{
    qe_context *qq = context_over("QQ");
    const qe_poly *affine[] = {poly_of(qq, "x^2*(x - 1)"), poly_of(qq, "y - x"),
                               poly_of(qq, "x*y*(y - 1)")};
    qe_poly **resultant = new_poly();
    OK(qe_u_resultant(resultant, qq, affine, 3, XYZ, 2, (const char *[]){"u", "v", "w"}));
    assert_true(qe_poly_equal(*resultant, poly_of(qq, "u^2*(u + v + w)")));

    const qe_poly *forms[] = {poly_of(qq, "x^3*(y^2 - 2*x^2)"), poly_of(qq, "z"),
                              poly_of(qq, "x*z")};
    qe_points *roots = NULL;
    char **text = new_string();
    FAILS(qe_projective_roots(&roots, qq, forms + 1, 2, XYZ, 3), QE_ERROR_ARGUMENT);
    OK(qe_projective_roots(&roots, qq, forms, 3, XYZ, 3));
    OK(qe_points_print(text, roots, QE_SYNTAX_TEXT, 2));
    assert_string_equal(
        *text, "exists t: t^2 - 2 = 0 and x = 1 and y = t and z = 0  # x ~ 1, y ~ 1.4, z ~ 0\n"
               "x = 0 and y = 1 and z = 0  # x ~ 0, y ~ 1, z ~ 0\n");
    assert_true(qe_points_multiplicity(roots, 0) == 1 && qe_points_multiplicity(roots, 1) == 3);
    qe_points_free(roots);
}

TEST(a_linear_system_has_cases)
{
    qe_context *qq = context_over("QQ");
    const qe_poly *entries[] = {poly_of(qq, "a"), poly_of(qq, "1"), poly_of(qq, "1"),
                                poly_of(qq, "a")};
    qe_matrix *matrix = NULL;
    qe_rank_cases *cases = NULL;
    qe_formula **condition = new_formula();
    OK(qe_matrix_new(&matrix, qq, 2, 2, entries));
    OK(qe_rank_cases_new(&cases, matrix));
    assert_int_equal(qe_rank_cases_count(cases), 2);
    OK(qe_rank_cases_condition(condition, cases, 1));
    assert_formula_is(*condition, "a^2 - 1 = 0");
    assert_true(qe_rank_cases_rank(cases, 0) == 2 && qe_rank_cases_rank(cases, 1) == 1);
    assert_true(qe_rank_cases_pivot_row(cases, 0, 0) == 1 &&
                qe_rank_cases_pivot_column(cases, 0, 1) == 1);
    qe_rank_cases_free(cases);
    qe_matrix_free(matrix);
}

TEST(a_set_has_components_a_radical_and_a_closure)
{
    qe_context *qq = context_over("QQ");
    qe_components *components = NULL;
    qe_parametrisation *point = NULL;
    qe_poly_list **equations = new_list(), **radical = new_list();
    qe_poly **modulus = new_poly(), **numerator = new_poly(), **denominator = new_poly();
    qe_formula *set = formula_of(qq, "x*(x^2 - y)^2 = 0 and (y - 1)*(x^2 - y) = 0"),
               **closure = new_formula();
    OK(qe_components_new(&components, set));
    assert_true(qe_components_count(components) == 2 &&
                qe_components_variable_count(components) == 2);
    assert_string_equal(qe_components_variable_name(components, 1), "y");
    assert_true(qe_components_dimension(components, 0) == 1 &&
                qe_components_degree(components, 0) == 2);
    assert_int_equal(qe_components_certainty(components), QE_PROVED);
    OK(qe_components_equations(equations, components, 1));
    assert_list_is(*equations, "y - 1\nx\n");
    OK(qe_components_generic_point(&point, components, 0));
    OK(qe_parametrisation_modulus(modulus, point));
    OK(qe_parametrisation_numerator(numerator, point, 0));
    OK(qe_parametrisation_denominator(denominator, point));
    assert_string_equal(qe_parametrisation_parameter(point, 0), "y");
    assert_string_equal(qe_parametrisation_root(point), "t");
    assert_int_equal(qe_parametrisation_power(point), 1);
    assert_poly_is(*modulus, "t^2 - y");
    assert_poly_is(*numerator, "t");
    assert_poly_is(*denominator, "1");
    qe_parametrisation_free(point);
    qe_components_free(components);

    OK(qe_radical(radical, formula_of(qq, "x^2 = 0 and y^3 = x")));
    assert_list_is(*radical, "y\nx\n");
    OK(qe_closure(closure, formula_of(qq, "exists s: s*x = 1 and s*y = 2")));
    assert_formula_is(*closure, "2*x - y = 0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_matrix_has_a_determinant_and_a_characteristic_polynomial),
        cmocka_unit_test(resultants_take_forms_or_affine_polynomials),
        cmocka_unit_test(the_u_resultant_has_a_factor_for_each_solution),
        cmocka_unit_test(every_method_measures_sets),
        cmocka_unit_test(a_sample_is_printed_as_a_formula_and_a_comment),
        cmocka_unit_test(a_coordinate_has_any_precision),
        cmocka_unit_test(an_overdetermined_system_has_roots_with_multiplicities),
        cmocka_unit_test(a_linear_system_has_cases),
        cmocka_unit_test(a_set_has_components_a_radical_and_a_closure),
    };
    return cmocka_run_group_tests(tests, NULL, free_all);
}
