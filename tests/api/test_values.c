/* Elements, polynomials and formulas, built and taken apart without text. */
#include "calls.h"

static const char *const XY[] = {"x", "y"};

TEST(elements_are_exact)
{
    qe_context *qq = context_over("QQ");
    qe_element *a = element_of(qq, "-3/4"), *b = element_of(qq, "1/6");
    qe_status (*const operations[])(qe_element **, const qe_element *, const qe_element *) = {
        qe_element_add, qe_element_sub, qe_element_mul, qe_element_div};
    const char *const expected[] = {"-7/12", "-11/12", "-1/8", "-9/2"};
    for (size_t i = 0; i < 4; i++) {
        qe_element **result = new_element();
        OK(operations[i](result, a, b));
        assert_true(qe_element_equal(*result, element_of(qq, expected[i])));
    }
    qe_element **numerator = new_element(), **denominator = new_element();
    int64_t value = 0;
    OK(qe_element_numerator(numerator, a));
    OK(qe_element_denominator(denominator, a));
    OK(qe_element_to_int(&value, *numerator));
    assert_true(value == -3);
    assert_element_is(*denominator, "4");
    FAILS(qe_element_to_int(&value, a), QE_ERROR_ARGUMENT);
    FAILS(qe_element_to_int(&value, element_of(qq, "2^63")), QE_ERROR_ARGUMENT);
    FAILS(qe_element_div(new_element(), a, element_of(qq, "0")), QE_ERROR_ARGUMENT);
    FAILS(qe_element_parse(new_element(), qq, "x"), QE_ERROR_SYNTAX);
    FAILS(qe_element_generator(new_element(), qq, 0), QE_ERROR_ARGUMENT);
}

TEST(large_integers_cross_as_bytes)
{
    qe_context *qq = context_over("QQ");
    const uint8_t given[] = {1, 0, 0, 0, 0, 0, 0, 0, 2};
    qe_element **element = new_element();
    OK(qe_element_from_bytes(element, qq, 1, given, sizeof given));
    assert_true(qe_element_equal(*element, element_of(qq, "-2^65 - 1")));
    int negative = 0;
    uint8_t *bytes = NULL;
    size_t length = 0;
    OK(qe_element_to_bytes(&negative, &bytes, &length, *element));
    assert_true(negative && length == sizeof given);
    assert_memory_equal(bytes, given, sizeof given);
    qe_bytes_free(bytes);
}

TEST(an_extension_has_coordinates)
{
    qe_context *field = context_over("GF( 5^2,w )");
    assert_string_equal(qe_context_field(field), "GF(5^2, w)");
    assert_string_equal(qe_context_characteristic(field), "5");
    qe_element **w = new_element(), **coordinate = new_element(), **five = new_element();
    int64_t value = 0;
    assert_int_equal(qe_context_generator_count(field), 1);
    assert_string_equal(qe_context_generator_name(field, 0), "w");
    OK(qe_element_generator(w, field, 0));
    assert_int_equal(qe_element_degree(*w, 0), 1);
    FAILS(qe_element_to_int(&value, *w), QE_ERROR_ARGUMENT);
    OK(qe_element_coordinate(coordinate, element_of(field, "2 - w"), 0, 1));
    OK(qe_element_to_int(&value, *coordinate));
    assert_int_equal(value, 4);
    OK(qe_element_from_int(five, field, -5));
    assert_true(qe_element_is_zero(*five));
    FAILS(qe_poly_variable(new_poly(), field, "w"), QE_ERROR_ARGUMENT);
}

TEST(a_polynomial_goes_in_and_out_by_terms)
{
    qe_context *qq = context_over("QQ");
    const qe_element *coefficients[] = {element_of(qq, "1/2"), element_of(qq, "3"),
                                        element_of(qq, "1")};
    qe_poly **p = new_poly();
    OK(qe_poly_from_terms(p, qq, (const char *[]){"y", "z", "x"}, 3, coefficients,
                          (const uint64_t[]){1, 0, 0, 1, 0, 2, 1, 0, 0}, 3));
    assert_poly_is(*p, "3*x^2*y + 3/2*y");
    assert_int_equal(qe_poly_variable_count(*p), 2);
    assert_string_equal(qe_poly_variable_name(*p, 0), "x");
    assert_null(qe_poly_variable_name(*p, 2));
    assert_int_equal(qe_poly_term_count(*p), 2);
    assert_int_equal(qe_poly_term_exponent(*p, 0, 0), 2);
    qe_element **coefficient = new_element(), **value = new_element();
    OK(qe_poly_term_coefficient(coefficient, *p, 1));
    assert_element_is(*coefficient, "3/2");
    FAILS(qe_poly_term_coefficient(new_element(), *p, 2), QE_ERROR_ARGUMENT);
    OK(qe_poly_evaluate(value, *p, XY, coefficients, 2));
    assert_element_is(*value, "27/4");
    FAILS(qe_poly_evaluate(new_element(), *p, XY, coefficients, 1), QE_ERROR_ARGUMENT);
    assert_contains(qe_last_error(), "'y'");
}

TEST(polynomials_form_a_ring)
{
    qe_context *qq = context_over("QQ");
    qe_poly **x = new_poly(), **two = new_poly(), **sum = new_poly(), **difference = new_poly();
    qe_poly **product = new_poly(), **square = new_poly(), **negated = new_poly(),
            **at = new_poly();
    OK(qe_poly_variable(x, qq, "x"));
    OK(qe_poly_constant(two, element_of(qq, "2")));
    OK(qe_poly_add(sum, *x, *two));
    OK(qe_poly_sub(difference, *x, *two));
    OK(qe_poly_mul(product, *sum, *difference));
    OK(qe_poly_pow(square, *product, 2));
    OK(qe_poly_neg(negated, *square));
    OK(qe_poly_substitute(at, *negated, "x", poly_of(qq, "y + 2")));
    assert_true(qe_poly_equal(*at, poly_of(qq, "-(y^2 + 4*y)^2")));
}

TEST(a_formula_goes_in_and_out_by_nodes)
{
    qe_context *qq = context_over("QQ");
    qe_formula **atom = new_formula(), **no = new_formula(), **negated = new_formula();
    qe_formula **both = new_formula(), **either = new_formula(), **implies = new_formula();
    qe_formula **iff = new_formula(), **exists = new_formula(), **forall = new_formula();
    OK(qe_formula_atom(atom, poly_of(qq, "a*x - y"), QE_RELATION_NE));
    OK(qe_formula_constant(no, qq, 0));
    OK(qe_formula_not(negated, *atom));
    OK(qe_formula_and(both, qq, NULL, 0));
    OK(qe_formula_or(either, qq, (const qe_formula *[]){*negated, *no}, 2));
    OK(qe_formula_implies(implies, *both, *either));
    OK(qe_formula_iff(iff, *atom, *implies));
    OK(qe_formula_exists(exists, XY, 1, *iff));
    OK(qe_formula_forall(forall, XY + 1, 1, *exists));
    assert_formula_is(*forall,
                      "forall y: exists x: a*x - y != 0 <-> (true -> (not a*x - y != 0 or false))");
    assert_int_equal(qe_formula_kind(*forall), QE_KIND_FORALL);
    assert_int_equal(qe_formula_bound_variable_count(*forall), 1);
    assert_string_equal(qe_formula_bound_variable_name(*forall, 0), "y");
    assert_int_equal(qe_formula_free_variable_count(*forall), 1);
    assert_string_equal(qe_formula_free_variable_name(*forall, 0), "a");

    qe_formula **operand = new_formula();
    qe_poly **p = new_poly();
    qe_relation relation = QE_RELATION_EQ;
    assert_int_equal(qe_formula_operand_count(*iff), 2);
    OK(qe_formula_operand(operand, *iff, 0));
    OK(qe_formula_poly(p, *operand));
    OK(qe_formula_relation(&relation, *operand));
    assert_poly_is(*p, "a*x - y");
    assert_int_equal(relation, QE_RELATION_NE);
    FAILS(qe_formula_poly(new_poly(), *iff), QE_ERROR_ARGUMENT);
}

TEST(bad_arguments_are_named)
{
    qe_context *qq = context_over("QQ"), *other = context_over("QQ");
    qe_poly *x = poly_of(qq, "x"), *result = x;
    FAILS(qe_poly_add(&result, x, poly_of(other, "x")), QE_ERROR_ARGUMENT);
    assert_string_equal(qe_last_error(), "qe_poly_add: the arguments come from different contexts");
    assert_null(result);
    FAILS(qe_poly_add(NULL, x, x), QE_ERROR_ARGUMENT);
    FAILS(qe_poly_add(&result, NULL, x), QE_ERROR_ARGUMENT);
    FAILS(qe_poly_add(&result, x, NULL), QE_ERROR_ARGUMENT);
    FAILS(qe_poly_variable(&result, qq, "and"), QE_ERROR_ARGUMENT);
    FAILS(qe_poly_variable(&result, qq, "x y"), QE_ERROR_ARGUMENT);
    FAILS(qe_poly_print(new_string(), x, (qe_syntax)99), QE_ERROR_ARGUMENT);
    FAILS(qe_formula_atom(new_formula(), x, (qe_relation)99), QE_ERROR_ARGUMENT);
    FAILS(qe_formula_exists(new_formula(), (const char *[]){"x", "x"}, 2, formula_of(qq, "true")),
          QE_ERROR_ARGUMENT);
    FAILS(qe_context_set_method(qq, (qe_method)99), QE_ERROR_ARGUMENT);
    FAILS(qe_context_set_timeout(qq, -1), QE_ERROR_ARGUMENT);
    assert_int_equal(qe_poly_term_count(NULL), 0);
}

TEST(gmp_and_mpfr_values_cross)
{
    qe_context *qq = context_over("QQ");
    qe_element **from_q = new_element(), **from_z = new_element(), **from_f = new_element();
    mpq_t q;
    mpfr_t f;
    mpq_init(q);
    mpfr_init2(f, 4);
    OK(qe_element_to_mpq(q, element_of(qq, "-1/3")));
    OK(qe_element_from_mpq(from_q, context_over("GF(7)"), q));
    assert_element_is(*from_q, "2");
    FAILS(qe_element_from_mpq(new_element(), context_over("GF(3)"), q), QE_ERROR_ARGUMENT);
    OK(qe_element_to_mpz(mpq_numref(q), element_of(qq, "10^20")));
    OK(qe_element_from_mpz(from_z, qq, mpq_numref(q)));
    assert_element_is(*from_z, "100000000000000000000");
    FAILS(qe_element_from_mpfr(new_element(), qq, f), QE_ERROR_ARGUMENT);
    OK(qe_element_to_mpfr(f, element_of(qq, "1/3"), MPFR_RNDD));
    OK(qe_element_from_mpfr(from_f, qq, f));
    assert_element_is(*from_f, "5/16");
    mpfr_clear(f);
    mpq_clear(q);
}

TEST(flint_polynomials_cross)
{
    const char *names[] = {"y", "x"};
    qe_context *qq = context_over("QQ");
    qe_poly *p = poly_of(qq, "2/3*x^2 - 4*y"), **back = new_poly(), **whole = new_poly();
    fmpq_mpoly_ctx_t ring;
    fmpq_mpoly_t value, expected;
    fmpq_mpoly_ctx_init(ring, 2, ORD_LEX);
    fmpq_mpoly_init(value, ring);
    fmpq_mpoly_init(expected, ring);
    fmpq_mpoly_set_str_pretty(expected, "2/3*x^2 - 4*y", names, ring);
    OK(qe_poly_to_fmpq_mpoly(value, p, names, ring));
    FAILS(qe_poly_to_fmpq_mpoly(value, poly_of(qq, "z"), names, ring), QE_ERROR_ARGUMENT);
    assert_true(fmpq_mpoly_equal(value, expected, ring));
    OK(qe_poly_from_fmpq_mpoly(back, qq, value, names, ring));
    assert_true(qe_poly_equal(*back, p));
    FAILS(qe_poly_to_fmpz_mpoly(value->zpoly, p, names, ring->zctx), QE_ERROR_ARGUMENT);
    OK(qe_poly_to_fmpz_mpoly(value->zpoly, poly_of(qq, "x^2 + y"), names, ring->zctx));
    OK(qe_poly_from_fmpz_mpoly(whole, qq, value->zpoly, names, ring->zctx));
    assert_poly_is(*whole, "x^2 + y");
    fmpq_mpoly_clear(expected, ring);
    fmpq_mpoly_clear(value, ring);
    fmpq_mpoly_ctx_clear(ring);
}

TEST(an_extensions_polynomials_cross_with_the_generator_as_a_variable)
{
    const char *names[] = {"w", "x"};
    qe_context *field = context_over("GF(7^2, w)");
    qe_poly *p = poly_of(field, "(w - 1)*x + 3"), **back = new_poly();
    nmod_mpoly_ctx_t ring;
    nmod_mpoly_t value;
    nmod_mpoly_ctx_init(ring, 2, ORD_DEGLEX, 7);
    nmod_mpoly_init(value, ring);
    OK(qe_poly_to_nmod_mpoly(value, p, names, ring));
    OK(qe_poly_from_nmod_mpoly(back, field, value, names, ring));
    assert_true(qe_poly_equal(*back, p));
    FAILS(qe_poly_from_nmod_mpoly(new_poly(), context_over("QQ"), value, names, ring),
          QE_ERROR_ARGUMENT);
    nmod_mpoly_clear(value, ring);
    nmod_mpoly_ctx_clear(ring);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(elements_are_exact),
        cmocka_unit_test(large_integers_cross_as_bytes),
        cmocka_unit_test(an_extension_has_coordinates),
        cmocka_unit_test(a_polynomial_goes_in_and_out_by_terms),
        cmocka_unit_test(polynomials_form_a_ring),
        cmocka_unit_test(a_formula_goes_in_and_out_by_nodes),
        cmocka_unit_test(bad_arguments_are_named),
        cmocka_unit_test(gmp_and_mpfr_values_cross),
        cmocka_unit_test(flint_polynomials_cross),
        cmocka_unit_test(an_extensions_polynomials_cross_with_the_generator_as_a_variable),
    };
    return cmocka_run_group_tests(tests, NULL, free_all);
}
