#include "support/harness.h"

#include "poly/factor/images.h"
#include "poly/terms.h"
#include "support/generate.h"

TEST_IN_EVERY_FIELD(the_ring_laws_hold_across_sets_of_variables)
{
    const qe_mpoly *fifth = poly(job, "1/5");
    FOR_ROUNDS (job, 20) {
        const qe_mpoly *a = random_poly(job, vars(job, "x, y"), 4, 3);
        const qe_mpoly *b = qe_mpoly_mul(job, fifth, random_poly(job, vars(job, "y, z"), 4, 3));
        const qe_mpoly *c = random_poly(job, vars(job, "a, z"), 4, 3);
        assert_same_poly(job, qe_mpoly_mul(job, a, qe_mpoly_add(job, b, c)),
                         qe_mpoly_add(job, qe_mpoly_mul(job, a, b), qe_mpoly_mul(job, c, a)));
        assert_same_poly(
            job, qe_mpoly_sub(job, qe_mpoly_sum(job, job->field, qe_mpolys_pair(job, a, b)), b), a);
        assert_same_poly(job, qe_mpoly_pow(job, b, 3),
                         qe_mpoly_mul(job, b, qe_mpoly_mul(job, b, b)));
    }
}

TEST_IN_EVERY_FIELD(substitution_respects_products)
{
    const qe_vars *xyz = vars(job, "x, y, z");
    FOR_ROUNDS (job, 10) {
        const qe_mpoly *a = random_poly(job, xyz, 4, 3), *b = random_poly(job, xyz, 4, 3);
        const qe_vars *y = vars(job, "y");
        const qe_mpolys *value = qe_mpolys_of(job, random_poly(job, xyz, 2, 2));
        assert_same_poly(job, poly_at(job, qe_mpoly_mul(job, a, b), y, value),
                         qe_mpoly_mul(job, poly_at(job, a, y, value), poly_at(job, b, y, value)));
    }
}

TEST_IN_EVERY_FIELD(terms_descend_and_add_up)
{
    const qe_ordering *order =
        qe_ordering_new(job, qe_vars_list_pair(job, vars(job, "z"), vars(job, "y, a")));
    FOR_ROUNDS (job, 10) {
        const qe_mpoly *p = random_poly(job, vars(job, "a, x, y, z"), 12, 4), *rest = p;
        const qe_terms *terms = qe_mpoly_terms(job, p, order);
        for (size_t i = 0; i < terms->coefficients->length; i++) {
            const ulong *exponents = qe_term_exponents(terms, i);
            assert_true(i == 0 || qe_ordering_compare(order, exponents - 3, exponents) > 0);
            const qe_mpoly *monomial = qe_mpoly_monomial(job, job->field, order->vars, exponents);
            rest =
                qe_mpoly_sub(job, rest, qe_mpoly_mul(job, terms->coefficients->items[i], monomial));
        }
        assert_true(qe_mpoly_is_zero(rest));
    }
}

TEST_IN_EVERY_FIELD(factors_are_distinct_and_normalised)
{
    const qe_mpolys *factors = qe_mpoly_factors(job, poly(job, "5*x^3*(x*y + 1)^2*(x + y^2)"));
    assert_int_equal(factors->length, 3);
    QE_EACH (const qe_mpoly, expected, polys(job, "x, x*y + 1, x + y^2"))
        assert_true(qe_mpolys_contain(factors, expected));
}

TEST_IN("GF(3)", a_pth_power_is_found)
{
    const qe_mpolys *factors = qe_mpoly_factors(job, poly(job, "x^3 - y^3"));
    assert_int_equal(factors->length, 1);
    assert_same_poly(job, factors->items[0], poly(job, "x - y"));
}

TEST_IN("QQ", a_long_product_is_the_sum_of_its_pieces)
{
    const qe_mpoly *a = poly(job, "(1 + x + y + z + t)^11");
    const qe_mpolys *point = polys(job, "1, 1, 1, 1");
    assert_same_poly(job,
                     poly_at(job, qe_mpoly_mul(job, a, qe_mpoly_mul(job, a, a)), a->vars, point),
                     poly(job, "5^33"));
}

static void divide_a_long_product(qe_job *job)
{
    const qe_mpoly *divisor = poly(job, "(x/2 + y*z - 3*z + u + 1)^14");
    const qe_mpoly *quotient = poly(job, "(x*u - 5*y/3 + z + 2)^4");
    const qe_mpoly *product = qe_mpoly_mul(job, quotient, divisor);
    assert_true(qe_mpoly_length(product) * qe_mpoly_length(divisor) > 1 << 24);
    assert_same_poly(job, qe_mpoly_quotient(job, product, divisor), quotient);
}

TEST(a_long_division_undoes_a_product)
{
    run_in("QQ", divide_a_long_product);
    run_in("GF(32003)", divide_a_long_product);
}

static void factor_products(qe_job *job)
{
    static const char *const NAMES[] = {"x, y, z", "x, y", "y, z", "z", "a, b, x"};
    size_t proofs = 0;
    FOR_ROUNDS (job, 150) {
        const qe_mpoly *a = random_poly(job, vars(job, NAMES[0]), 5, 3);
        const qe_mpoly *b = random_poly(job, vars(job, NAMES[round % 5]), 3, 2);
        if (a->vars->length < 2 || qe_mpoly_is_constant(b))
            continue;
        const qe_mpoly *product = qe_mpoly_mul(job, a, b);
        const qe_var *main = NULL;
        proofs += qe_hint_at_factors(job, a, &main) == QE_IRREDUCIBLE;
        assert_int_not_equal(qe_hint_at_factors(job, product, &main), QE_IRREDUCIBLE);
        qe_mpolys *expected = qe_mpolys_copy(job, qe_mpoly_factors(job, a));
        QE_EACH (const qe_mpoly, factor, qe_mpoly_factors(job, b))
            qe_mpolys_add_new(job, expected, factor);
        const qe_mpolys *found = qe_mpoly_factors(job, product);
        assert_int_equal(found->length, expected->length);
        QE_EACH (const qe_mpoly, factor, found)
            assert_true(qe_mpolys_contain(expected, factor));
    }
    assert_true(proofs > 10);
}

TEST(images_never_prove_a_product_irreducible)
{
    run_in("QQ", factor_products);
    run_in("GF(2)", factor_products);
    run_in("GF(5)", factor_products);
    run_in("GF(2^61 - 1)", factor_products);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ring_laws_hold_across_sets_of_variables),
        cmocka_unit_test(substitution_respects_products),
        cmocka_unit_test(terms_descend_and_add_up),
        cmocka_unit_test(factors_are_distinct_and_normalised),
        cmocka_unit_test(a_pth_power_is_found),
        cmocka_unit_test(a_long_product_is_the_sum_of_its_pieces),
        cmocka_unit_test(a_long_division_undoes_a_product),
        cmocka_unit_test(images_never_prove_a_product_irreducible),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
