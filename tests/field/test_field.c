#include "support/harness.h"

#include "support/generate.h"

static void assert_modulus(const char *field, const char *modulus)
{
    qe_context *context = NULL;
    assert_int_equal(qe_context_new(&context, field), QE_OK);
    assert_string_equal(qe_context_modulus(context, 0), modulus);
    qe_context_free(context);
}

TEST(the_modulus_is_conways_or_the_first_irreducible)
{
    assert_modulus("GF(2^8, w)", "w^8 + w^4 + w^3 + w^2 + 1");
    assert_modulus("GF(3^2, g)", "g^2 - g - 1");
    assert_modulus("GF(2147483647^2, i)", "i^2 + 1");
}

TEST_IN("GF(3^4, w)", the_generator_has_the_order_of_the_group)
{
    assert_same_poly(job, poly(job, "w^80"), poly(job, "1"));
    assert_same_poly(job, poly(job, "w^40"), poly(job, "-1"));
    assert_false(qe_mpoly_equal(poly(job, "w^16"), poly(job, "1")));
}

TEST_IN_EVERY_FIELD(a_constant_times_its_inverse_is_one)
{
    FOR_ROUNDS (job, 20) {
        const qe_mpoly *c = random_constant(job);
        if (!qe_mpoly_is_zero(c))
            assert_same_poly(job, qe_mpoly_mul(job, c, qe_mpoly_inverse(job, c)), poly(job, "1"));
    }
}

TEST_IN("GF(2^2, w)(s, t)[r]/(r^3 - t)", a_tower_has_exact_fractions)
{
    assert_same_poly(job, poly(job, "r^3/t + w^2 + w"), poly(job, "0"));
    assert_same_poly(job, poly(job, "(t^2 + s^2)/(t + s)*x"), poly(job, "(s + t)*x"));
    const qe_mpoly *p = poly(job, "x/(w*r + s) + (t + 1)/(s*t)*y + 1/t");
    assert_same_poly(job, poly(job, poly_text(job, p)), p);
    assert_same_poly(job, qe_mpoly_mul(job, p, poly(job, "(w*r + s)*s*t")),
                     poly(job, "s*t*x + (w*r + s)*((t + 1)*y + s)"));
}

TEST_IN("QQ(t)", a_fraction_is_printed_as_one)
{
    assert_string_equal(poly_text(job, poly(job, "(t + 1)/(t - 1)*x - 2/t^2")),
                        "(t + 1)/(t - 1)*x - 2/t^2");
}

static void assert_bad_modulus(const char *field, const char *message)
{
    qe_context *context = NULL;
    assert_int_equal(qe_context_new(&context, field), QE_ERROR_ARGUMENT);
    assert_contains(qe_last_error(), message);
}

TEST(a_bad_modulus_is_refused_with_the_reason)
{
    assert_bad_modulus("QQ[r]/(r^2 - 4)", "reducible: it has the factor r");
    assert_bad_modulus("QQ(t)[r]/(r^2 - 2*t*r + t^2)", "it has the factor r - t");
    assert_bad_modulus("GF(2^2, w)[r]/(r^2 + r + 1)", "it has the factor r + w");
    assert_bad_modulus("QQ[i]/(i^2 + 1)[r]/(r^4 + 1)", "it has the factor r^2");
    assert_bad_modulus("GF(3)(t)[r]/(r^3 - t)", "inseparable");
    assert_bad_modulus("QQ[r]/((r^2 + 1)^2)", "it has the factor r^2 + 1");
    assert_bad_modulus("QQ(t)[s]/(s^2 - t)[r]/(r^2 - 4*t^3)", "it has the factor r");
    assert_bad_modulus(
        "QQ[a]/(a^2 - 2)[b]/(b^3 - a - 1)[c]/(c^2 - 2*1749702037265433160014147854^2)",
        "it has the factor c");
}

TEST_IN("QQ", names_sort_with_their_numbers)
{
    const qe_vars *sorted = vars(job, "A, a, ab, b, x, xa, x1, x2, x2a, x10, x11, x100");
    for (size_t i = 0; i < sorted->length; i++)
        for (size_t j = 0; j < sorted->length; j++)
            assert_int_equal(qe_var_compare(sorted->items[i], sorted->items[j]) < 0, i < j);
    assert_true(qe_var_compare(qe_var_fresh(job), sorted->items[0]) < 0);
}

TEST_IN("QQ", sets_hold_each_variable_once)
{
    const qe_vars *set = qe_vars_union(job, vars(job, "a, c"), vars(job, "b, c"));
    assert_int_equal(set->length, 3);
    assert_int_equal(qe_vars_find(set, var(job, "b")), 1);
    assert_int_equal(qe_vars_outside(job, vars(job, "z, a"), set)->length, 1);
    assert_false(qe_vars_meet(set, vars(job, "d")));
}

/* The norm of each modulus is a power until its variable is shifted. */
TEST_IN("QQ[a]/(a^2 - 2)[b]/(b^2 - 3)[c]/(c^2 - 5)", a_tower_of_square_roots_is_proved_a_field)
{
    assert_same_poly(job, poly(job, "(a*b*c)^2"), poly(job, "30"));
}

static const void *nothing(qe_job *job, const void *argument)
{
    (void)argument;
    return qe_objects_new(job);
}

TEST_IN("GF(2^521 - 1)", a_very_large_characteristic_is_proved_only_to_certify)
{
    qe_until_lucky(job, nothing, NULL);
    assert_true(job->probable);
    job->probable = false;
    job->session->certify = true;
    qe_until_lucky(job, nothing, NULL);
    assert_false(job->probable);
    assert_null(job->session->unproved_prime);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_modulus_is_conways_or_the_first_irreducible),
        cmocka_unit_test(the_generator_has_the_order_of_the_group),
        cmocka_unit_test(a_constant_times_its_inverse_is_one),
        cmocka_unit_test(a_tower_has_exact_fractions),
        cmocka_unit_test(a_fraction_is_printed_as_one),
        cmocka_unit_test(a_bad_modulus_is_refused_with_the_reason),
        cmocka_unit_test(names_sort_with_their_numbers),
        cmocka_unit_test(sets_hold_each_variable_once),
        cmocka_unit_test(a_tower_of_square_roots_is_proved_a_field),
        cmocka_unit_test(a_very_large_characteristic_is_proved_only_to_certify),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
