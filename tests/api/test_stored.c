/* Documents of version 1, as they are written. Every later release must read these. */
#include "api/calls.h"

#define HEAD(field) "{\"format\":\"quelim\",\"version\":1,\"field\":\"" field "\","
#define PROVED "\"certainty\":\"proved\","
#define TERM(coefficient, powers) "{\"coefficient\":\"" coefficient "\",\"powers\":{" powers "}}"
#define HALF_SQUARE "[" TERM("1", "\"x\":2") "," TERM("-1/2", "") "]"

static void assert_means(qe_context *context, const char *document, const char *expected)
{
    int holds = 0;
    OK(qe_check_equivalence(&holds, NULL, NULL, formula_of(context, document),
                            formula_of(context, expected)));
    assert_true(holds);
}

TEST(an_element_and_a_polynomial_open)
{
    static const char ELEMENT[] = HEAD("QQ") "\"element\":\"-100000000000000000001/3\"}";
    static const char POLY[] = HEAD("QQ") "\"poly\":" HALF_SQUARE "}";
    qe_context *qq = context_over("QQ");
    char **element = new_string(), **p = new_string();
    OK(qe_element_print(element, element_of(qq, "-(10^20 + 1)/3"), QE_SYNTAX_JSON));
    assert_string_equal(*element, ELEMENT);
    assert_element_is(element_of(qq, ELEMENT), "-100000000000000000001/3");
    OK(qe_poly_print(p, poly_of(qq, "x^2 - 1/2"), QE_SYNTAX_JSON));
    assert_string_equal(*p, POLY);
    assert_poly_is(poly_of(qq, POLY), "x^2 - 1/2");
}

TEST(a_basis_opens_as_its_equations)
{
    static const char BASIS[] = HEAD("QQ") PROVED "\"polys\":[" HALF_SQUARE "]}";
    qe_context *qq = context_over("QQ");
    qe_poly_list **basis = new_list();
    char **text = new_string();
    OK(qe_formula_groebner(basis, formula_of(qq, "2*x^2 = 1")));
    OK(qe_poly_list_print(text, *basis, QE_SYNTAX_JSON));
    assert_contains(*text, BASIS);
    assert_means(qq, BASIS, "2*x^2 = 1");
}

TEST(a_real_point_opens_as_that_point_alone)
{
    // clang-format off
    static const char POINT[] = HEAD("RR") PROVED "\"variables\":[\"x\"],\"point\":{\"root\":\"t\","
        "\"modulus\":[" TERM("1", "\"t\":2") "," TERM("-2", "") "],\"interval\":[\"0\",\"2\"],"
        "\"coordinates\":[{\"poly\":[" TERM("1", "\"t\":1") "],"
        "\"real\":\"1.41\",\"imaginary\":\"0\"}]}}\n";
    // clang-format on
    qe_context *rr = context_over("RR");
    qe_points *points = NULL;
    char **text = new_string();
    OK(qe_sample(&points, formula_of(rr, "x^2 = 2 and x > 0")));
    OK(qe_points_print(text, points, QE_SYNTAX_JSON, 3));
    qe_points_free(points);
    assert_string_equal(*text, POINT);
    assert_means(rr, POINT, "x^2 = 2 and x > 0");
}

TEST(escapes_and_unknown_keys_are_read)
{
    assert_poly_is(poly_of(context_over("QQ"),
                           HEAD("QQ") "\"note\":[null,true,-1.5e3,\"\\\"\\n\\ud835\\udc65\"],\n"
                                      "\"poly\":[" TERM("1\\/2", "\"\\u03b1\":3") "]}"),
                   "1/2*α^3");
}

TEST(a_document_that_does_not_fit_is_refused)
{
    static const char *const CASES[][2] = {
        {HEAD("RR") "\"formula\":{\"kind\":\"true\"}}", "RR"},
        {HEAD("QQ") "\"formula\":{\"kind\":\"not\",\"operands\":[]}}", "operands"},
        {HEAD("QQ") "\"formula\":{\"kind\":\"atom\",\"relation\":\"<\",\"poly\":[]}}", "relation"},
        {"{\"format\":\"quelim\",\"version\":99,\"field\":\"QQ\"}", "version"},
    };
    qe_context *qq = context_over("QQ");
    for (size_t i = 0; i < sizeof CASES / sizeof CASES[0]; i++) {
        assert_int_not_equal(qe_formula_parse(new_formula(), qq, CASES[i][0]), QE_OK);
        assert_contains(qe_last_error(), CASES[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_element_and_a_polynomial_open),
        cmocka_unit_test(a_basis_opens_as_its_equations),
        cmocka_unit_test(a_real_point_opens_as_that_point_alone),
        cmocka_unit_test(escapes_and_unknown_keys_are_read),
        cmocka_unit_test(a_document_that_does_not_fit_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, free_all);
}
