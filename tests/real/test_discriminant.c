#include "support/harness.h"

#include "real/discriminant/discriminant.h"
#include "support/generate.h"

/* Whether the method took the block. */
static bool agrees_with_cad(qe_job *job, const qe_node *body)
{
    const qe_vars *unknowns = qe_vars_within(job, vars(job, "x, y"), body->free);
    const qe_node *answer =
        qe_project_by_critical_values(job, &(qe_block){unknowns, body, qe_nodes_new(job)});
    const qe_node *problem = qe_quantify(job, QE_KIND_EXISTS, unknowns, body);
    if (answer != NULL)
        assert_equivalent(job, answer, eliminated_by(job, QE_METHOD_CAD, problem), problem);
    return answer != NULL;
}

TEST_IN("RR", critical_values_agree_with_cad)
{
    static const char *const DOMAINS[] = {
        "x^2 + y^2 <= 2",    "x^2 + y^2 < 2", "x^2 + y^2 = a", "x > 0 and y > 0",
        "x >= 0 and y <= 0", "true",          "x*y = 1",       "x >= 0 and y > 0 and x + y <= a"};
    size_t taken = 0, rounds = 0;
    FOR_ROUNDS (job, 120) {
        const qe_mpoly *p = random_family(job, vars(job, "x, y"), 2, vars(job, "a"), 2);
        const qe_node *domain = formula(job, DOMAINS[round % (sizeof DOMAINS / sizeof DOMAINS[0])]);
        taken += agrees_with_cad(job, qe_and(job, domain, random_real_atom(job, p)));
        rounds++;
    }
    assert_true(taken > rounds * 3 / 4);
}

TEST_IN("RR", walls_may_be_isolated_asymptotic_or_missing)
{
    static const char *const BODIES[] = {
        "x^2 + y^2 + (a^2 - 2)^2 <= 0",                  /* two isolated irrational values */
        "(x*y - 1)^2 + x^2 = a",                         /* an infimum that is not attained */
        "x^2 + y^2 < (a^2 - 2)^2",                       /* two values missing from an open set */
        "x^4 + y^4 - x^2 - y^2 = a and x^2 + y^2 <= 4",  /* several points to each value */
        "x^2 + y^2 = 1 and (x^2 + y^2 - 1)*x + a^3 = 2", /* a value that a whole circle has */
        "x^4 + y^4 + x*y - y < a",
        "x^2 + y^2 <= 1 and x*y >= a^3",
        "x^2 + y^2 = 4 and x*y = a + x",
        "x > 0 and y > 0 and x^3 + y^3 + 1 < a*x*y"};
    for (size_t i = 0; i < sizeof BODIES / sizeof BODIES[0]; i++)
        assert_true(agrees_with_cad(job, formula(job, BODIES[i])));
}

TEST_IN("RR", two_parameters_agree_with_cad)
{
    static const char *const BODIES[] = {
        "x^2 + y^2 <= 1 and a = x + y and b = x*y", /* corners */
        "x^2 <= 1 and y^2 <= 1 and a = x and b = y^3 - x*y",
        "x^4 + a*x^2 + b*x + 1 <= 0",
        "x^4 + 2*a*x^2 + b*x + 4*a^2 + 3*a <= 0", /* a wall with an isolated point */
        "x^2 + y^2 + a^2 <= 2 and y^2 + b^2 <= 1 and 2*x >= 1",
        "x^2 + y^2 + a^2 + b^2 <= 4 and x*y + a = b*x"};
    for (size_t i = 0; i < sizeof BODIES / sizeof BODIES[0]; i++)
        if (!agrees_with_cad(job, formula(job, BODIES[i])))
            fail_msg("%s was not taken", BODIES[i]);
    FOR_ROUNDS (job, 5) {
        const qe_mpoly *p = random_family(job, vars(job, "x"), 3, vars(job, "a, b"), 2);
        agrees_with_cad(job, qe_and(job, formula(job, "x^2 + a^2 <= 3 + b"),
                                    qe_literal(job, p, QE_RELATION_LE)));
    }
}

/* Its projection has a point that touches no open cell. */
TEST_IN("RR", a_singular_block_with_two_parameters_is_left_alone)
{
    assert_false(agrees_with_cad(job, formula(job, "x^2 + (a^2 + b^2)*(a^2 + 1 - b) <= 0")));
}

TEST_IN("RR", the_range_of_a_cubic_in_four_unknowns)
{
    const qe_node *problem = formula(job, "exists w, x, y, z: w^2 + x^2 + y^2 + z^2 <= 1 and "
                                          "a = w^3 + 2*x^3 + 3*y^3 + 4*z^3");
    assert_equivalent(job, eliminated_by(job, QE_METHOD_DISCRIMINANT, problem),
                      formula(job, "-4 <= a <= 4"), problem);
}

static void every_value_is_critical(qe_job *job)
{
    eliminated_by(job, QE_METHOD_DISCRIMINANT,
                  formula(job, "exists x, y: (x^2 - a)^2 + (y^2 - x)^2 <= 0"));
}

TEST(discriminant_says_what_it_takes)
{
    assert_int_equal(status_in("RR", every_value_is_critical), QE_ERROR_UNSUPPORTED);
    assert_contains(qe_last_error(), "not every value is critical");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(critical_values_agree_with_cad),
        cmocka_unit_test(walls_may_be_isolated_asymptotic_or_missing),
        cmocka_unit_test(two_parameters_agree_with_cad),
        cmocka_unit_test(a_singular_block_with_two_parameters_is_left_alone),
        cmocka_unit_test(the_range_of_a_cubic_in_four_unknowns),
        cmocka_unit_test(discriminant_says_what_it_takes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
