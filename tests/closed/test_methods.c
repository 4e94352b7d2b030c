#include "support/harness.h"

#include "closed/direct.h"
#include "driver/driver.h"
#include "poly/terms.h"
#include "support/generate.h"

static void assert_answer(qe_job *job, const char *problem, const char *expected)
{
    FOR_CLOSED_METHODS (method) {
        const qe_node *f = formula(job, problem);
        assert_equivalent(job, eliminated_by(job, method, f), formula(job, expected), f);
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

TEST_IN("QQ(t)[r]/(r^2 - t)", every_method_takes_a_transcendental_as_generic)
{
    assert_answer(job, "exists x: t*x = 1 and x != 1", "true");
    assert_answer(job, "exists x: x^2 = t and x != r and a*x = 1", "a*r = -1");
}

TEST_IN_EVERY_FIELD(the_methods_agree_on_random_systems)
{
    FOR_ROUNDS (job, 20) {
        const qe_vars *unknowns = vars(job, round % 3 == 0 ? "x" : "x, y");
        /* A transcendental costs as much as a parameter. */
        const char *parameters = qe_field_has_transcendentals(job->field) ? "a" : "a, b";
        const qe_mpolys *system =
            tricky_polys(job, unknowns, vars(job, parameters), 2 + below(job, 2));
        const qe_node *problem =
            qe_node_quantifier(job, QE_KIND_EXISTS, unknowns, random_conjunction(job, system));
        assert_equivalent(job, eliminated_by(job, QE_METHOD_AUTO, problem),
                          eliminated_by(job, QE_METHOD_CGS, problem), problem);
    }
}

/* Degree 2 at most, since the papers' methods are slow. */
static const qe_node *small_problem(qe_job *job, size_t round)
{
    const qe_vars *unknowns = vars(job, round % 2 == 0 ? "x" : "x, y");
    const qe_vars *parameters =
        round % 5 == 0 ? qe_vars_new(job) : vars(job, round % 2 == 0 ? "a, b" : "a");
    qe_mpolys *system = qe_mpolys_new(job);
    for (size_t count = 1 + below(job, 3); system->length < count;) {
        const qe_mpoly *p = tricky_polys(job, unknowns, parameters, 1)->items[0];
        if (qe_mpoly_degree_among(job, p, unknowns) <=
            (system->length + unknowns->length < 4 ? 2 : 1))
            qe_mpolys_push(job, system, p);
    }
    return qe_node_quantifier(job, QE_KIND_EXISTS, unknowns, random_conjunction(job, system));
}

static void compare_all_methods(qe_job *job)
{
    FOR_ROUNDS (job, 20) {
        const qe_node *problem = small_problem(job, round),
                      *expected = eliminated_by(job, QE_METHOD_CGS, problem);
        FOR_CLOSED_METHODS (method)
            assert_equivalent(job, eliminated_by(job, method, problem), expected, problem);
    }
}

TEST(the_papers_methods_agree_with_cgs)
{
    run_in_every_field(compare_all_methods);
}

TEST_IN("QQ", resultants_serve_many_parameters)
{
    static const char *const PROBLEMS[] = {
        "exists x: a*x^2 + b*x + c = 0 and d*x^2 + e*x + f = 0",
        "exists x, y: a*x^2 + b*x*y + c*y^2 = 0 and d*x + e*y = 0 and (x != 0 or y != 0)"};
    for (size_t i = 0; i < 2; i++) {
        const qe_node *problem = formula(job, PROBLEMS[i]);
        uint64_t cases = job->session->counters[QE_COUNT_CASES];
        const qe_node *answer = eliminated_by(job, QE_METHOD_AUTO, problem);
        assert_int_equal(job->session->counters[QE_COUNT_CASES], cases);
        assert_equivalent(job, answer, eliminated_by(job, QE_METHOD_CGS, problem), problem);
    }
}

/* From Harris, Michalek and Sertoz's TotalImage. Its boundary has an ideal that is not radical. */
TEST_IN("QQ", an_image_with_a_thick_boundary_is_that_of_cgs)
{
    const qe_node *problem =
        formula(job, "exists p, q, r, s, t: p*s = q*r and a = p*r - q^2 and b = q*s - r^2 and "
                     "c = p*t - q*s and d = q*t - r*s and e = r*t - s^2");
    assert_equivalent(job, eliminated_by(job, QE_METHOD_AUTO, problem),
                      eliminated_by(job, QE_METHOD_CGS, problem), problem);
}

TEST_IN("QQ", the_origin_is_recognised_however_it_is_written)
{
    const qe_mpolys *conics = polys(job, "a*x^2 + b*y*z + c*z^2, d*y^2 + e*x*z, f*x*y + z^2");
    const qe_nodes *equations = qe_literals(job, QE_KIND_AND, conics, QE_RELATION_EQ)->operands;
    static const char *const CONDITIONS[] = {"x != 0 or y != 0 or z != 0",
                                             "x - z != 0 or y + 2*x != 0 or z != 0",
                                             "x^2 + y*z != 0 or y^3 != z or x*y != 0 or z != 0",
                                             "x - z != 0 or y + 2*x != 0",
                                             "x != 0 or y != 0 or z != 1",
                                             "x != 0 or y != 0 or z^2 != z"};
    for (size_t i = 0; i < sizeof CONDITIONS / sizeof CONDITIONS[0]; i++) {
        const qe_node *answer = qe_project_forms(
            job, vars(job, "x, y, z"), qe_nodes_with(job, equations, formula(job, CONDITIONS[i])));
        assert_int_equal(answer != NULL, i < 3);
    }
}

TEST_IN("QQ", ierardis_answers_have_no_random_constant)
{
    const qe_node *umbrella = formula(job, "exists u, v: x = u*v and y = u*v^2 and z = u^2");
    assert_string_equal(formula_text(job, eliminated_by(job, QE_METHOD_RESULTANT, umbrella)),
                        "x^4 - y^2*z = 0 and (x != 0 or y = 0)");
}

TEST_IN_EVERY_FIELD(ierardis_method_takes_a_finite_block_at_once)
{
    const qe_node *problem =
        formula(job, "exists x, y: x^2 + a*y = a and y^2 + a*x = 1 and x*y = a + 1");
    assert_equivalent(job, eliminated_by(job, QE_METHOD_RESULTANT, problem),
                      eliminated_by(job, QE_METHOD_CGS, problem), problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_knows_the_special_cases),
        cmocka_unit_test(every_method_knows_inseparable_equations),
        cmocka_unit_test(every_method_knows_the_generator),
        cmocka_unit_test(the_hybrid_papers_examples_are_true),
        cmocka_unit_test(every_method_takes_a_transcendental_as_generic),
        cmocka_unit_test(the_methods_agree_on_random_systems),
        cmocka_unit_test(the_papers_methods_agree_with_cgs),
        cmocka_unit_test(resultants_serve_many_parameters),
        cmocka_unit_test(an_image_with_a_thick_boundary_is_that_of_cgs),
        cmocka_unit_test(the_origin_is_recognised_however_it_is_written),
        cmocka_unit_test(ierardis_answers_have_no_random_constant),
        cmocka_unit_test(ierardis_method_takes_a_finite_block_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
