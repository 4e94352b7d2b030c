/* Projection of linear systems by ranks, against CGS-QE. */
#include "support/harness.h"

#include "closed/ranks/project.h"
#include "support/generate.h"

static qe_mpolys *affine_forms(qe_job *job, size_t count)
{
    qe_mpolys *forms = qe_mpolys_new(job);
    while (forms->length < count) {
        qe_mpolys *coefficients = qe_mpolys_new(job);
        while (coefficients->length < 4)
            qe_mpolys_push(job, coefficients,
                           random_poly(job, vars(job, "a, b"), below(job, 3), 1));
        qe_mpolys_push(job, forms,
                       qe_mpoly_dot(job, job->field, coefficients, polys(job, "x, y, z, 1")));
    }
    return forms;
}

static void compare_with_cgs(qe_job *job)
{
    FOR_ROUNDS (job, 24) {
        qe_system system = {job->field,
                            vars(job, "x, y, z"),
                            affine_forms(job, 1 + round % 4),
                            affine_forms(job, round % 3),
                            NULL,
                            NULL};
        const qe_node *problem =
            qe_quantify(job, QE_KIND_EXISTS, system.bound,
                        qe_and(job, qe_literals(job, QE_KIND_AND, system.equations, QE_RELATION_EQ),
                               qe_literals(job, QE_KIND_AND, system.inequations, QE_RELATION_NE)));
        assert_true(qe_suits_ranks(job, &system));
        assert_equivalent(job, qe_project_by_ranks(job, &system),
                          eliminated_by(job, QE_METHOD_CGS, problem), problem);
    }
}

TEST(random_linear_systems_agree_with_cgs)
{
    run_in("QQ", compare_with_cgs);
    run_in("GF(2)", compare_with_cgs);
    run_in("GF(3^2, w)", compare_with_cgs);
}

TEST_IN("QQ", a_product_of_unknowns_is_not_linear)
{
    qe_system system = {
        job->field, vars(job, "x, y"), polys(job, "a*x + y"), polys(job, "x*y + 1"), NULL, NULL};
    assert_false(qe_suits_ranks(job, &system));
}

TEST_IN("QQ", a_symbolic_system_of_three_equations_is_answered)
{
    const qe_node *answer = eliminated_by(
        job, QE_METHOD_AUTO,
        formula(
            job,
            "exists x, y, z: a*x + b*y + c*z = p and d*x + e*y + f*z = q and g*x + h*y + i*z = r"));
    const qe_vars *names = vars(job, "a, b, c, d, e, f, g, h, i, p, q, r");
    assert_true(holds(job, answer, names, polys(job, "1, 2, 3, 4, 5, 6, 7, 8, 9, 1, 2, 3")));
    assert_false(holds(job, answer, names, polys(job, "1, 2, 3, 4, 5, 6, 7, 8, 9, 1, 2, 4")));
    assert_false(holds(job, answer, names, polys(job, "1, 2, 3, 2, 4, 6, 3, 6, 9, 1, 2, 4")));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_linear_systems_agree_with_cgs),
        cmocka_unit_test(a_product_of_unknowns_is_not_linear),
        cmocka_unit_test(a_symbolic_system_of_three_equations_is_answered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
