#include "support/harness.h"

#include "driver/driver.h"
#include "support/generate.h"

static void assert_answer(qe_job *job, const char *problem, const char *expected)
{
    for (int method = 0; qe_projector_for((qe_method)method) != NULL; method++) {
        const qe_node *f = formula(job, problem);
        assert_equivalent(job, eliminated_by(job, (qe_method)method, f), formula(job, expected), f);
    }
}

TEST_IN("QQ", every_method_knows_the_special_cases)
{
    assert_answer(job, "exists x: a*x^2 + b*x + c = 0", "a != 0 or b != 0 or c = 0");
    assert_answer(job, "exists x, y: a*x*y = 1 and x != y", "a != 0");
    assert_answer(job, "exists x: x^2 + a*x + b = 0 and 2*x + a != 0", "a^2 != 4*b");
    assert_answer(job, "exists x, y: a*x + b*y != c", "a != 0 or b != 0 or c != 0");
    assert_answer(job, "exists u, v: x = u*v and y = u^2", "y != 0 or x = 0");
    assert_answer(job, "exists x, y, z: x*y = 1 and x*z = 1 and x*y + x*z = a", "a = 2");
}

TEST_IN("GF(2)", every_method_knows_inseparable_equations)
{
    assert_answer(job, "exists x, y: x^2 = a and y^2 = a and x != y", "false");
    assert_answer(job, "exists x: a*x^2 = b and x != 1",
                  "(a != 0 and a != b) or (a = 0 and b = 0)");
}

TEST_IN("GF(2^2, w)", every_method_knows_the_generator)
{
    assert_answer(job, "exists x: x^2 + x + 1 = 0 and x != w and a*x = 1", "a = w");
}

/* "On QE Algorithms over Algebraically Closed Field", section 3. */
TEST_IN("QQ", the_hybrid_papers_examples_are_true)
{
    const qe_node *problem =
        formula(job, "exists x, y, z: x*y + a*x*z + y*z = 1 and x*y*z + x*z + x*y + a = 0"
                     " and x*z + y*z - b*z - x - y = 1");
    assert_int_equal(eliminated_by(job, QE_METHOD_AUTO, problem)->kind, QE_KIND_TRUE);
    assert_int_equal(eliminated_by(job, QE_METHOD_CGS, problem)->kind, QE_KIND_TRUE);
}

TEST_IN_EVERY_FIELD(the_methods_agree_on_random_systems)
{
    FOR_ROUNDS (job, 20) {
        const qe_list *unknowns = vars(job, round % 3 == 0 ? "x" : "x, y");
        const qe_list *system = tricky_polys(job, unknowns, vars(job, "a, b"), 2 + below(job, 2));
        const qe_node *problem =
            qe_node_quantifier(job, QE_KIND_EXISTS, unknowns, random_conjunction(job, system));
        assert_equivalent(job, eliminated_by(job, QE_METHOD_AUTO, problem),
                          eliminated_by(job, QE_METHOD_CGS, problem), problem);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_knows_the_special_cases),
        cmocka_unit_test(every_method_knows_inseparable_equations),
        cmocka_unit_test(every_method_knows_the_generator),
        cmocka_unit_test(the_hybrid_papers_examples_are_true),
        cmocka_unit_test(the_methods_agree_on_random_systems),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
