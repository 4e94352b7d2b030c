#include "support/harness.h"

#include "ideal/closure.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "support/generate.h"
#include "support/peer.h"

static const qe_basis *ideal_of(qe_job *job, const qe_mpolys *generators)
{
    return qe_basis_new(job, job->field, qe_ordering_graded(job, vars(job, "x, y, z")), generators);
}

/* On the prime, with the root made what it stands for, x^power * denominator is x's numerator. */
static void check_generic_point(qe_job *job, const qe_basis *prime)
{
    const qe_generic_point *point = qe_generic_point_of(job, prime, var(job, "s"), true);
    assert_false(qe_mpoly_is_zero(qe_mpoly_derivative(job, point->modulus, point->root, 1)));
    qe_mpolys *relations = qe_mpolys_of(job, point->modulus);
    for (size_t i = 0; i < 3; i++) {
        const qe_mpoly *power = qe_mpoly_pow(
            job, qe_mpoly_var(job, job->field, prime->order->vars->items[i]), point->power);
        qe_mpolys_push(job, relations,
                       qe_mpoly_sub(job, qe_mpoly_mul(job, power, point->denominator),
                                    point->numerators->items[i]));
    }
    qe_system on_point = {job->field, vars(job, "s, x, y, z"),
                          relations,  qe_mpolys_of(job, point->denominator),
                          NULL,       NULL};
    const qe_basis *graph = qe_system_basis(job, &on_point);
    assert_int_equal(qe_system_dimension(job, &on_point), point->free->length);
    QE_EACH (const qe_mpoly, f, qe_basis_members(job, prime))
        assert_false(qe_has_point(job, graph, qe_mpolys_of(job, f)));
}

static void assert_components(qe_job *job, const char *generators, size_t count,
                              uint64_t total_degree)
{
    const qe_basis_list *primes = qe_minimal_primes(job, ideal_of(job, polys(job, generators)));
    assert_int_equal(primes->length, count);
    QE_EACH (const qe_basis, prime, primes) {
        total_degree -= qe_variety_degree(job, prime);
        check_generic_point(job, prime);
    }
    assert_int_equal(total_degree, 0);
}

TEST_IN("QQ", components_need_not_show_in_any_one_equation)
{
    assert_components(job, "x^2 - 2, y^2 - 2", 2, 4);
    assert_components(job, "x^2 - z, y^2 - z", 2, 4);
    assert_components(job, "x^2 - 2, y^2 - 3, z^2 - 5", 1, 8);
    assert_components(job, "x*z - y^2, x^3 - y*z", 2, 6);
    assert_components(job, "0", 1, 1);
}

TEST_IN("QQ[i]/(i^2 + 1)", components_are_over_the_ground_field)
{
    assert_components(job, "x^2 + y^2", 2, 2);
}

TEST_IN("GF(2)", a_small_field_has_too_few_linear_forms)
{
    assert_components(job, "x^2 + x + 1, y^2 + y + 1, z^2 + z + 1", 4, 8);
    assert_components(job, "x^2 - z, y^2 - z", 1, 2);
}

TEST_IN("GF(3)(t, u)", a_component_may_be_inseparable)
{
    assert_components(job, "x^3 - t, y^3 - t, z", 1, 3);
    assert_components(job, "x^3 - t, y^3 - u, z^2 - x", 1, 18);
    const qe_basis *prime = ideal_of(job, polys(job, "x^3 - t, y^3 - u, z"));
    assert_int_equal(qe_generic_point_of(job, prime, var(job, "s"), true)->power, 3);
}

static const qe_mpolys *random_ideal(qe_job *job)
{
    const qe_vars *xyz = vars(job, "x, y, z");
    qe_mpolys *generators = tricky_polys(job, xyz, vars(job, "z"), 1);
    for (size_t count = 2 + below(job, 2); generators->length < count;)
        qe_mpolys_push(job, generators, random_poly(job, xyz, 2 + below(job, 2), 3));
    return generators;
}

TEST_IN_EVERY_FIELD(the_components_make_up_the_variety)
{
    FOR_ROUNDS (job, 4) {
        const qe_basis *ideal = ideal_of(job, random_ideal(job));
        const qe_basis_list *primes = qe_minimal_primes(job, ideal);
        const qe_node *zeros = qe_basis_equations(job, ideal);
        assert_equivalent(
            job, qe_basis_equations(job, qe_intersection(job, job->field, ideal->order, primes)),
            zeros, zeros);
        if (primes->length > 0)
            check_generic_point(job, qe_basis_list_last(primes));
    }
}

/* Singular prints each ideal's primes as "p, q; r; ". */
static void assert_same_primes(qe_job *job, const qe_mpolys *generators, char *line)
{
    const qe_basis_list *ours = qe_minimal_primes(job, ideal_of(job, generators));
    size_t count = 0;
    for (char *end = NULL; (end = strchr(line, ';')) != NULL; line = end + 1) {
        *end = '\0';
        const qe_basis *theirs = ideal_of(job, polys(job, line));
        size_t matches = qe_basis_is_unit(theirs);
        QE_EACH (const qe_basis, prime, ours)
            matches +=
                qe_node_equal(job, qe_basis_equations(job, prime), qe_basis_equations(job, theirs));
        assert_int_equal(matches, 1);
        count += !qe_basis_is_unit(theirs);
    }
    assert_int_equal(count, ours->length);
}

static void compare_with_singular(qe_job *job)
{
    qe_text *script = qe_text_new(job);
    qe_text_add(
        job, script,
        "LIB \"primdec.lib\"; proc primes(ideal I) { list L = minAssGTZ(I); string s; int i;\n"
        "for (i = 1; i <= size(L); i++) { s = s + string(L[i]) + \";\"; } print(s); }\nring R = ");
    qe_text_add_integer(job, script, job->field->characteristic);
    qe_text_add(job, script, ", (x, y, z), dp; short = 0;\n");
    qe_mpolys_list *ideals = qe_mpolys_list_new(job);
    FOR_ROUNDS (job, 20) {
        qe_mpolys_list_push(job, ideals, random_ideal(job));
        qe_text_add(job, script, "primes(ideal(0");
        QE_EACH (const qe_mpoly, p, qe_mpolys_list_last(ideals)) {
            qe_text_add(job, script, ", ");
            qe_text_add(job, script, poly_text(job, p));
        }
        qe_text_add(job, script, "));\n");
    }
    qe_text_add(job, script, "quit;\n");
    const qe_text_list *lines = run_script(job, "Singular -q -t", script);
    assert_int_equal(lines->length, ideals->length);
    FOR_ROUNDS (job, 20)
        assert_same_primes(job, ideals->items[round], lines->items[round]->chars);
}

TEST(components_agree_with_singular)
{
    if (!program_is_installed("Singular"))
        skip();
    run_in("QQ", compare_with_singular);
    run_in("GF(32003)", compare_with_singular);
}

static size_t count_components(qe_job *job, const char *problem)
{
    const qe_node *node = formula(job, problem);
    return qe_closure_primes(job, job->field, qe_ordering_graded(job, node->free), node)->length;
}

TEST_IN("QQ", a_fibre_that_is_a_field_shows_a_prime)
{
    assert_int_equal(count_components(job, "y = x^3 + z and a^16 = -1"), 1);
    assert_int_equal(
        count_components(job, "y^2 = x^3 + x - x*z^8 and a^8 = -1 and b^2 = a^6 - a^4 + a^2"), 1);
    assert_int_equal(count_components(job, "y^2 = 2*x^2 and a^4 = -1"), 2);
}

TEST_IN("GF(2^16, w)", a_curve_over_a_large_extension_is_prime)
{
    assert_int_equal(count_components(job, "y^2 + x*y = x^3"), 1);
}

TEST_IN("QQ(t)", repeated_factors_do_not_slow_components)
{
    assert_int_equal(
        count_components(
            job, "((t + 1)*z^2 + 1)^2 + 1 = 0 and (2*y + t^2)^3 = 0 and (z + (t + 1)*x)^3 = 0"),
        1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(components_need_not_show_in_any_one_equation),
        cmocka_unit_test(components_are_over_the_ground_field),
        cmocka_unit_test(a_small_field_has_too_few_linear_forms),
        cmocka_unit_test(a_component_may_be_inseparable),
        cmocka_unit_test(the_components_make_up_the_variety),
        cmocka_unit_test(components_agree_with_singular),
        cmocka_unit_test(a_fibre_that_is_a_field_shows_a_prime),
        cmocka_unit_test(a_curve_over_a_large_extension_is_prime),
        cmocka_unit_test(repeated_factors_do_not_slow_components),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
