/* Elimination one unknown at a time: `--method eliminant`. */
#include "support/harness.h"

#include "closed/seidenberg/pivot.h"
#include "support/generate.h"

static void assert_answer(qe_job *job, qe_method method, const char *problem, const char *expected)
{
    const qe_node *f = formula(job, problem);
    assert_equivalent(job, eliminated_by(job, method, f), formula(job, expected), f);
}

static void compare_with_cgs(qe_job *job)
{
    FOR_ROUNDS (job, 30) {
        const qe_vars *unknowns = vars(job, round % 3 == 0 ? "x" : "x, y");
        const qe_mpolys *system = tricky_polys(job, unknowns, vars(job, "a, b"), 2 + below(job, 2));
        const qe_node *problem =
            qe_node_quantifier(job, QE_KIND_EXISTS, unknowns, random_conjunction(job, system));
        assert_equivalent(job, eliminated_by(job, QE_METHOD_ELIMINANT, problem),
                          eliminated_by(job, QE_METHOD_CGS, problem), problem);
    }
}

TEST(random_systems_agree_with_cgs)
{
    static const char *const FIELDS[] = {"QQ", "GF(2)", "GF(3)", "GF(32003)", "GF(2^2, w)"};
    for (size_t i = 0; i < sizeof FIELDS / sizeof FIELDS[0]; i++)
        run_in(FIELDS[i], compare_with_cgs);
}

static qe_pivot_kind kind_of(qe_job *job, const char *unknowns, const char *zero,
                             const char *nonzero)
{
    qe_system system = {
        job->field, vars(job, unknowns), polys(job, zero), polys(job, nonzero), NULL, NULL};
    return qe_choose_pivot(job, &system, NULL).kind;
}

TEST_IN("QQ", a_step_that_removes_an_unknown_is_preferred)
{
    assert_int_equal(kind_of(job, "x, y", "x^2 + a, x^3 + b", "x*y + 1"), QE_PIVOT_NONE);
    assert_int_equal(kind_of(job, "x, y", "x^2 + y^2*a, x^3 + b", "x + 1"), QE_PIVOT_ALONE);
    assert_int_equal(kind_of(job, "x, y", "x^2 + y*a, x^3 + y^2", "x + y"), QE_PIVOT_LINEAR);
    assert_int_equal(kind_of(job, "x, y", "x^2 + y^2*a, x^3 + y^3", "x"), QE_PIVOT_PAIR);
    assert_int_equal(kind_of(job, "x", "x^2 + a", "x + b"), QE_PIVOT_AVOIDING);
    assert_int_equal(kind_of(job, "x", "x^2 + a, x^3 + b", "x"), QE_PIVOT_EUCLIDEAN);
}

/* The plain derivative does not see a root whose multiplicity the characteristic divides. */
TEST_IN("GF(2)", roots_of_any_multiplicity_can_avoid_an_inequation)
{
    assert_answer(job, QE_METHOD_ELIMINANT, "exists x: x^2 + a*x + b = 0 and x != 1",
                  "a != 0 or b != 1");
    assert_answer(job, QE_METHOD_ELIMINANT, "exists x: x^4 + a*x^2 + b = 0 and x != 1",
                  "a != 0 or b != 1");
    assert_answer(job, QE_METHOD_ELIMINANT, "exists x: x^5 + a*x + b = 0 and x != 0",
                  "a != 0 or b != 0");
}

/* A. Montes's example, from the MCCGB test set. It has one more unknown than equations. */
TEST_IN("QQ", one_generic_solution_makes_the_other_cases_needless)
{
    assert_answer(job, QE_METHOD_AUTO,
                  "exists u, x, y, z, w: a*b*z^5 + a*x^5 + b*y^5 + w^5 = 1 and a*z*w + x*y = 1 and "
                  "a*b*x^5 + y^5 = 1 and a*u*x + b*u*y = 1",
                  "a != 0 or b != 0");
}

TEST_IN("QQ", powers_of_a_variable_are_put_back)
{
    assert_answer(job, QE_METHOD_AUTO, "exists x, y: a^2*x^3 = 1 and x^3*y^2 = b^3 and y^2 = a^4",
                  "a != 0 and a^2 = b^3");
    assert_answer(job, QE_METHOD_AUTO, "a^3 = 1 and (exists x: a^2*x^2 = 1 and x^4 = 1)", "a = 1");
}

TEST_IN_EVERY_FIELD(an_unknown_that_is_not_zero_may_be_inverted)
{
    const qe_node *problem =
        formula(job, "exists x: (a^2 + 1)*x^2 + x + a = 0 and x != 0 and (a + 1)*x != 1");
    assert_equivalent(job, eliminated_by(job, QE_METHOD_ELIMINANT, problem),
                      eliminated_by(job, QE_METHOD_CGS, problem), problem);
}

TEST_IN("QQ", a_huge_degree_does_not_stop_the_choice_of_a_pivot)
{
    assert_int_equal(kind_of(job, "x", "(a + 1)*x^100000000 + x + 1", "x"), QE_PIVOT_AVOIDING);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_systems_agree_with_cgs),
        cmocka_unit_test(a_step_that_removes_an_unknown_is_preferred),
        cmocka_unit_test(roots_of_any_multiplicity_can_avoid_an_inequation),
        cmocka_unit_test(one_generic_solution_makes_the_other_cases_needless),
        cmocka_unit_test(powers_of_a_variable_are_put_back),
        cmocka_unit_test(an_unknown_that_is_not_zero_may_be_inverted),
        cmocka_unit_test(a_huge_degree_does_not_stop_the_choice_of_a_pivot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
