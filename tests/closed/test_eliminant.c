/* Projection by an eliminant, against CGS-QE. */
#include "support/harness.h"

#include "closed/eliminant/project.h"
#include "support/generate.h"

static qe_system system_of(qe_job *job, const char *unknowns, const qe_mpolys *equations,
                           const qe_mpolys *inequations)
{
    return (qe_system){job->field, vars(job, unknowns), equations, inequations, NULL, NULL};
}

/* Returns whether the method applies. If so, it must be right outside its loci, and its condition
 * must contain the whole image. */
static bool check(qe_job *job, qe_system system)
{
    const qe_generic_image *image = qe_project_by_eliminant(job, &system);
    if (image == NULL)
        return false;
    const qe_node *body = qe_conjunction(job, system.equations, system.inequations);
    const qe_node *problem = qe_quantify(job, QE_KIND_EXISTS, system.bound, body);
    const qe_node *expected = eliminated_by(job, QE_METHOD_CGS, problem);
    const qe_node *rest = qe_node_truth(job, true);
    QE_EACH (const qe_mpolys, locus, image->loci)
        rest = qe_and(job, rest,
                      qe_or(job, qe_literals(job, QE_KIND_OR, locus, QE_RELATION_NE), expected));
    assert_equivalent(job, qe_and(job, image->condition, rest), expected, problem);
    return true;
}

static bool check_text(qe_job *job, const char *unknowns, const char *equations,
                       const char *inequations)
{
    return check(job,
                 system_of(job, unknowns, polys(job, equations),
                           inequations != NULL ? polys(job, inequations) : qe_mpolys_new(job)));
}

/* Each of `tops`, plus terms of a lower degree in x and y. */
static qe_mpolys *with_lower_terms(qe_job *job, const char *tops)
{
    qe_mpolys *sums = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, top, polys(job, tops)) {
        const qe_mpoly *lower =
            qe_mpoly_mul(job, random_poly(job, vars(job, "x, y"), 2, top->degree - 1),
                         random_poly(job, vars(job, "a, b"), 2, 1));
        qe_mpolys_push(job, sums,
                       qe_mpoly_add(job, qe_mpoly_add(job, top, lower),
                                    random_poly(job, vars(job, "a, b"), 2, 1)));
    }
    return sums;
}

static void compare_determinants(qe_job *job)
{
    size_t answered = 0;
    FOR_ROUNDS (job, 8)
        answered += check(job, system_of(job, "x, y", with_lower_terms(job, "x^2, y^2, x*y + y^2"),
                                         qe_mpolys_new(job)));
    assert_true(answered > 0);
}

static void compare_resultants(qe_job *job)
{
    size_t answered = 0;
    FOR_ROUNDS (job, 4) {
        qe_mpolys *equations = with_lower_terms(job, "x^2, y^2, x + y");
        QE_ASSIGN(equations->items[0], qe_mpoly_add(job, equations->items[0], poly(job, "a*x*y")));
        QE_ASSIGN(equations->items[2], qe_mpoly_add(job, equations->items[2], poly(job, "b*x")));
        answered += check(job, system_of(job, "x, y", equations, qe_mpolys_new(job)));
    }
    assert_true(answered > 0);
}

static void compare_traces(qe_job *job)
{
    size_t answered = 0;
    FOR_ROUNDS (job, 8)
        answered += check(job, system_of(job, "x, y", with_lower_terms(job, "x^2 + x*y, y^2"),
                                         with_lower_terms(job, round % 2 == 0 ? "x + y" : "x, y")));
    assert_true(answered > 0);
}

/* CGS-QE is too slow over function fields to serve as the reference there. */
TEST(random_finite_projections_agree_with_cgs)
{
    static const char *const FIELDS[] = {"QQ", "GF(2)", "GF(3)", "GF(32003)", "GF(2^2, w)"};
    for (size_t i = 0; i < sizeof FIELDS / sizeof FIELDS[0]; i++) {
        run_in(FIELDS[i], compare_determinants);
        run_in(FIELDS[i], compare_resultants);
        run_in(FIELDS[i], compare_traces);
    }
}

TEST_IN_EVERY_FIELD(two_equations_in_one_unknown_give_a_resultant)
{
    assert_true(check_text(job, "x", "a*x^2 + x + b, b*x^3 + a*x + 1", NULL));
    assert_true(check_text(job, "t", "x*(t^2 + t + 1) - t^2, y*(t^2 + t + 1) - t", "t^2 + t + 1"));
    assert_false(check_text(job, "x", "x^2 - a, x^3 - b", "x"));
}

TEST_IN("QQ", the_special_cases_of_a_finite_projection)
{
    assert_true(check_text(job, "u, v", "u^2 + v - x, v^2 - y, u*v + u - z", NULL));
    assert_true(
        check_text(job, "x, y", "x^2 - a^5, y^2 - x*b^3, x*y - a - 1", NULL)); /* heavy unknowns */
    assert_true(
        check_text(job, "x, y", "x^2 - a, y^2 - a, x - y", NULL)); /* every fibre has a point */
    assert_true(check_text(job, "x, y", "x^2 - a, y^2 - b, x^2 - a - 1", NULL)); /* none has */
    assert_true(check_text(job, "x, y", "x^2 - a*y, y^2 - b", NULL));
    assert_true(check_text(job, "x, y", "x^3 + a*x + b, y^3 + a*y + b", "x - y"));
    assert_true(check_text(job, "x, y", "x^2 - a, y - x", "x - y"));
    assert_false(check_text(job, "x, y", "x*y - a, x^2 - b, x*y + x - c", NULL)); /* y can escape */
    assert_true(check_text(job, "x, y", "a*x^2 + y - 1, b*y^2 + x*y + x, x + b*y - a", NULL));
}

TEST_IN("QQ(t)[r]/(r^2 - t)", generators_may_occur_anywhere)
{
    assert_true(check_text(job, "x, y", "x^2 - r*a, y^2 - x/t - b, x*y - r", NULL));
    assert_true(check_text(job, "x, y", "r*x^2 - a, t*y^2 - x - b, x*y - 1", NULL));
    assert_true(check_text(job, "x", "(r^2 - t + a)*x^2 + r, a*x - b", NULL));
}

static const qe_node *answer_to(qe_job *job, const char *problem)
{
    return eliminated_by(job, QE_METHOD_AUTO, formula(job, problem));
}

static bool holds_at(qe_job *job, const qe_node *answer, const char *names, const char *values)
{
    return holds(job, answer, vars(job, names), polys(job, values));
}

/* The point (1, 2) is the limit as t grows, and is on the curve's closure but not on the curve. */
TEST_IN("QQ", a_curve_of_high_degree_misses_its_point_at_infinity)
{
    const qe_node *answer = answer_to(job, "exists t: x*((t + 2)^24 + t) = (t - 1)^24 + 3*t^7 and "
                                           "y*((t + 2)^24 + t) = 2*(t + 5)^24 - t^3");
    assert_false(holds_at(job, answer, "x, y", "1, 2"));
    assert_true(holds_at(job, answer, "x, y", "3/(3^24 + 1), (2*6^24 - 1)/(3^24 + 1)"));
    assert_false(holds_at(job, answer, "x, y", "3/(3^24 + 1), 1"));
}

TEST_IN("QQ", a_quintic_has_five_roots_unless_its_discriminant_vanishes)
{
    const qe_node *answer =
        answer_to(job, "exists p, q, r, s, t: p^5 + a*p + b = 0 and q^5 + a*q + b = 0 and r^5 + "
                       "a*r + b = 0 and s^5 + a*s + b = 0 and t^5 + a*t + b = 0 and (p - q)*(p - "
                       "r)*(p - s)*(p - t)*(q - r)*(q - s)*(q - t)*(r - s)*(r - t)*(s - t) != 0");
    assert_string_equal(formula_text(job, answer), "256*a^5 + 3125*b^4 != 0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_finite_projections_agree_with_cgs),
        cmocka_unit_test(two_equations_in_one_unknown_give_a_resultant),
        cmocka_unit_test(the_special_cases_of_a_finite_projection),
        cmocka_unit_test(generators_may_occur_anywhere),
        cmocka_unit_test(a_curve_of_high_degree_misses_its_point_at_infinity),
        cmocka_unit_test(a_quintic_has_five_roots_unless_its_discriminant_vanishes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
