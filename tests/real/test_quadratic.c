#include "support/harness.h"

#include "poly/terms.h"
#include "real/quadratic/quadratic.h"
#include "support/generate.h"

/* Whether the method took the block. */
static bool check(qe_job *job, const qe_vars *unknowns, const qe_node *node, size_t points)
{
    const qe_node *answer =
        qe_project_quadrics(job, &(qe_block){unknowns, node, qe_nodes_new(job)});
    if (answer == NULL)
        return false;
    if (qe_vars_meet(answer->free, qe_vars_set(job, unknowns)))
        answer =
            eliminated_by(job, QE_METHOD_AUTO, qe_quantify(job, QE_KIND_EXISTS, unknowns, answer));
    assert_right_at_points(job, answer, qe_quantify(job, QE_KIND_EXISTS, unknowns, node), points);
    return true;
}

/* Adding squares makes it semidefinite about as often as not. */
static const qe_mpoly *random_quadric(qe_job *job, const qe_vars *unknowns, bool is_form,
                                      const char *parameters)
{
    const qe_mpoly *q = qe_mpoly_int(job, job->field, 0);
    qe_mpolys *axes = qe_mpolys_of_vars(job, job->field, unknowns);
    if (!is_form)
        qe_mpolys_push(job, axes, qe_mpoly_int(job, job->field, 1));
    for (size_t i = 0; i < axes->length; i++)
        for (size_t j = 0; j <= i; j++) {
            const qe_mpoly *c = random_family(job, unknowns, 0, vars(job, parameters), 2);
            c = i == j ? qe_mpoly_add(job, c, qe_mpoly_int(job, job->field, 1)) : c;
            if (i == j || below(job, 3) > 0)
                q = qe_mpoly_add(
                    job, q,
                    qe_mpoly_mul(job, c, qe_mpoly_mul(job, axes->items[i], axes->items[j])));
        }
    return q;
}

static void check_on(qe_job *job, const char *const *domains, size_t count, const char *parameters,
                     size_t rounds)
{
    size_t taken = 0, tried = 0;
    FOR_ROUNDS (job, rounds) {
        const qe_node *domain = formula(job, domains[round % count]);
        const qe_vars *unknowns =
            vars(job, qe_vars_contain(domain->free, var(job, "z")) ? "x, y, z" : "x, y");
        const qe_mpoly *q = random_quadric(job, unknowns, below(job, 2), parameters);
        taken += check(job, unknowns, qe_and(job, domain, random_real_atom(job, q)), 12);
        tried++;
    }
    assert_true(taken > tried / 2);
}

TEST_IN("RR", a_quadric_on_a_polyhedron_is_right_on_walls)
{
    static const char *const DOMAINS[] = {"true",
                                          "x >= 0 and y >= 0",
                                          "x > 0 and y >= 0",
                                          "x > 0 and y > 0",
                                          "x >= 0",
                                          "x > y",
                                          "x != 0 or y != 0",
                                          "x^2 + y^2 = 1 and x >= 0",
                                          "x >= 0 and y >= 0 and x + y <= 1",
                                          "x > 0 and y >= 0 and x < 2",
                                          "x >= 0 and y >= 0 and z >= 0",
                                          "x >= 0 and y >= 0 and z >= 0 and x + y + z > 0",
                                          "x >= 1 and x <= 1 - y and y >= 0",
                                          "x >= z and x <= 2*z and y >= 0 and y <= z",
                                          "x > 1 and x + y < 0 and y > 0"};
    check_on(job, DOMAINS, sizeof DOMAINS / sizeof DOMAINS[0], "a, b, c", 400);
}

TEST_IN("RR", a_quadric_on_an_ellipsoid_is_right_on_walls)
{
    static const char *const DOMAINS[] = {"x^2 + y^2 <= 1",       "x^2 + y^2 = 2",
                                          "x^2 + x*y + y^2 <= a", "(x - a)^2 + 2*y^2 <= 1",
                                          "(x - 1)^2 + y^2 = a",  "x^2 + y^2 < 1"};
    check_on(job, DOMAINS, sizeof DOMAINS / sizeof DOMAINS[0], "a", 90);
}

TEST_IN("RR", quadratic_agrees_with_cad)
{
    static const char *const PROBLEMS[] = {
        "forall x, y: x >= 0 and y >= 0 -> a*x^2 + b*x*y + c*y^2 >= 0",
        "forall x, y: x^2 + a*x*y + y^2 + b*x + 1 > 0",
        "exists x, y: x^2 + y^2 <= 1 and (x - a)^2 + (y - b)^2 <= 1",
        "exists x, y: x^2 + y^2 = 1 and x^2 + x*y = a"};
    for (size_t i = 0; i < sizeof PROBLEMS / sizeof PROBLEMS[0]; i++) {
        const qe_node *problem = formula(job, PROBLEMS[i]);
        assert_equivalent(job, eliminated_by(job, QE_METHOD_QUADRATIC, problem),
                          eliminated_by(job, QE_METHOD_CAD, problem), problem);
    }
}

static void a_cubic(qe_job *job)
{
    eliminated_by(job, QE_METHOD_QUADRATIC, formula(job, "exists x, y: x^3 + y^2 < a and x > y"));
}

TEST(quadratic_says_what_it_takes)
{
    assert_int_equal(status_in("RR", a_cubic), QE_ERROR_UNSUPPORTED);
    assert_contains(qe_last_error(), "one quadric");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_quadric_on_a_polyhedron_is_right_on_walls),
        cmocka_unit_test(a_quadric_on_an_ellipsoid_is_right_on_walls),
        cmocka_unit_test(quadratic_agrees_with_cad),
        cmocka_unit_test(quadratic_says_what_it_takes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
