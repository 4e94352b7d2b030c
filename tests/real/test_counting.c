#include "support/harness.h"

#include "formula/rewrite.h"
#include "poly/univariate.h"
#include "real/cases.h"
#include "real/counting/counting.h"
#include "real/counting/signature.h"
#include "support/generate.h"

static const qe_node *exists(qe_job *job, const qe_block *b, const qe_node *body)
{
    return qe_quantify(job, QE_KIND_EXISTS, b->bound, body);
}

/* The method's own answer, before any simplifier could hide a fault in it. */
static void check(qe_job *job, const qe_block *b, const qe_node *answer, size_t points)
{
    assert_non_null(answer);
    if (qe_vars_meet(answer->free, qe_vars_set(job, b->bound)))
        answer = eliminated_by(job, QE_METHOD_AUTO, exists(job, b, answer));
    assert_right_at_points(job, answer, exists(job, b, b->node), points);
}

TEST_IN("RR", sturm_is_right_on_walls)
{
    FOR_ROUNDS (job, 250) {
        qe_block b = {vars(job, "x"), qe_node_truth(job, true), qe_nodes_new(job)};
        size_t count = 1 + round % 3;
        for (size_t i = 0; i < count; i++) {
            size_t degree = i == 0 ? 6 - count - below(job, 2) : 1 + below(job, 4 - i);
            const qe_mpoly *p = random_family(job, b.bound, degree, vars(job, "a, b, c"), 3);
            b.node = qe_and(job, b.node, random_real_atom(job, p));
        }
        check(job, &b, qe_project_by_sturm(job, &b), 20);
    }
}

/* Sparse polynomials have long runs of zero minors. */
TEST_IN("RR", sturm_is_right_where_many_minors_vanish)
{
    static const char *const BODIES[] = {
        "x^3 + 1 = 3*x and a*x^2 + b*x >= c and (x < a or c*x^2 = b*x)",
        "x^3 = 2 and a*x != b and x^2 > c",
        "x^4 + 4 = 5*x^2 and x > 0 and x^2 + a*x < b",
        "x^8 + a*x^4 + b*x + c = 0",
        "x^6 + a*x^2 + b*x + c < 0",
        "x^7 + a*x^3 + b = 0 and x > c",
        "a*x^6 + b*x^3 + c <= 0 and x >= 0",
        "x^5 + a*x + b = 0 and x^3 > c",
        "x^4 + a*x + b <= 0 and x >= c and x <= 1"};
    for (size_t i = 0; i < sizeof BODIES / sizeof BODIES[0]; i++) {
        qe_block b = {vars(job, "x"), formula(job, BODIES[i]), qe_nodes_new(job)};
        check(job, &b, qe_project_by_sturm(job, &b), 150);
    }
}

TEST_IN("RR", sturm_agrees_with_cad)
{
    FOR_ROUNDS (job, 40) {
        qe_mpolys *list = qe_mpolys_new(job);
        while (list->length < 3)
            qe_mpolys_push(job, list,
                           random_family(job, vars(job, "x"), 3 - list->length, vars(job, "a"), 2));
        const qe_node *problem = qe_quantify(job, QE_KIND_EXISTS, vars(job, "x"),
                                             qe_normal_form(job, random_formula(job, list, NULL)));
        assert_equivalent(job, eliminated_by(job, QE_METHOD_STURM, problem),
                          eliminated_by(job, QE_METHOD_CAD, problem), problem);
    }
}

/* The two parts of a random polynomial in x + iy, mixed and in skew coordinates. */
static const qe_node *complex_root(qe_job *job, size_t degree, bool is_real, const char *region)
{
    const qe_mpoly *f = qe_mpoly_int(job, job->field, 0), *i = poly(job, "i");
    for (size_t k = 0; k <= degree; k++)
        f = qe_mpoly_add(job, qe_mpoly_mul(job, f, poly(job, "x + i*y")),
                         random_family(job, vars(job, "i"), !is_real, vars(job, "a, b"), 2));
    f = qe_pseudo_remainder(job, f, poly(job, "i^2 + 1"), i->vars->items[0]);
    const qe_mpoly *u = qe_mpoly_coefficient(job, f, var(job, "i"), 0),
                   *v = qe_mpoly_coefficient(job, f, var(job, "i"), 1);
    v = below(job, 2) ? v : qe_mpoly_add(job, u, qe_mpoly_add(job, v, v));
    const qe_node *node =
        qe_and(job, qe_literals(job, QE_KIND_AND, qe_mpolys_pair(job, u, v), QE_RELATION_EQ),
               formula(job, region));
    return below(job, 2) ? node : qe_substitute(job, node, var(job, "x"), poly(job, "2*x - y"));
}

TEST_IN("RR", hurwitz_is_right_on_walls)
{
    static const char *const REGIONS[] = {"x >= 0",
                                          "x > 0",
                                          "x + 2*y <= a",
                                          "y < b",
                                          "x^2 + y^2 >= 1",
                                          "x^2 + y^2 > 1",
                                          "x^2 + y^2 <= 1",
                                          "x^2 + y^2 < 4",
                                          "(x - a)^2 + (y - 1)^2 >= 1",
                                          "x^2 + y^2 >= 2",
                                          "y != 0",
                                          "x != a",
                                          "x >= 0 or x + y >= 1"};
    size_t taken = 0, rounds = 0;
    FOR_ROUNDS (job, 80) {
        const char *region = REGIONS[round % (sizeof REGIONS / sizeof REGIONS[0])];
        bool is_real = below(job, 2);
        qe_block b = {vars(job, "x, y"),
                      complex_root(job, 2 + below(job, 1 + is_real), is_real, region),
                      qe_nodes_new(job)};
        const qe_node *answer = qe_project_by_hurwitz(job, &b);
        if (answer != NULL)
            check(job, &b, answer, 10);
        taken += answer != NULL;
        rounds++;
    }
    assert_true(taken > rounds * 3 / 4);
}

TEST_IN("RR", hurwitz_takes_no_other_pair_of_equations)
{
    qe_block b = {vars(job, "x, y"), formula(job, "x^2 + y^2 = a and x*y = b and x >= 0"),
                  qe_nodes_new(job)};
    assert_null(qe_project_by_hurwitz(job, &b));
    b.node = formula(job, "x^2 - y^2 = a and x*y = b and x^2 + 2*y^2 >= 1");
    assert_null(qe_project_by_hurwitz(job, &b));
}

TEST_IN("RR", the_stable_quartic_gets_its_hurwitz_conditions)
{
    const qe_node *answer = eliminated_by(
        job, QE_METHOD_AUTO,
        formula(job, "forall x, y: x^4 - 6*x^2*y^2 + y^4 + a*(x^3 - 3*x*y^2) + b*(x^2 - y^2) + c*x"
                     " + d = 0 and 4*x^3*y - 4*x*y^3 + a*(3*x^2*y - y^3) + 2*b*x*y + c*y = 0"
                     " -> x < 0"));
    const qe_node *known = formula(job, "a > 0 and a*b > c and a*b*c > c^2 + a^2*d and d > 0");
    assert_equivalent(job, answer, known, known);
    assert_true(answer->size <= known->size);
}

TEST_IN("RR", hermite_is_right_on_walls)
{
    FOR_ROUNDS (job, 60) {
        qe_block b = {vars(job, "x, y"), qe_node_truth(job, true), qe_nodes_new(job)};
        const qe_vars *parameters = vars(job, round % 4 == 0 ? "a, b" : "a");
        for (size_t i = 0; i < 2; i++)
            b.node = qe_and(
                job, b.node,
                qe_literal(job,
                           random_family(job, b.bound, 2 - i * (round % 3 == 0), parameters, 4),
                           QE_RELATION_EQ));
        if (round % 2 == 1)
            b.node = qe_and(job, b.node,
                            random_real_atom(job, random_family(job, b.bound, 1, parameters, 4)));
        check(job, &b, qe_project_by_hermite(job, &b), 10);
    }
}

TEST_IN("RR", hermite_follows_a_fibre_that_becomes_a_curve)
{
    qe_block b = {vars(job, "x, y"), formula(job, "x^2 + y^2 = a and b*x^2 = b*y + 3*b and x > y"),
                  qe_nodes_new(job)};
    check(job, &b, qe_project_by_hermite(job, &b), 60);
}

static void hermite_without_an_equation(qe_job *job)
{
    eliminated_by(job, QE_METHOD_HERMITE, formula(job, "exists x: x^4 + a*x < b"));
}

TEST(hermite_says_what_it_takes)
{
    assert_int_equal(status_in("RR", hermite_without_an_equation), QE_ERROR_UNSUPPORTED);
    assert_contains(qe_last_error(), "finitely many");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sturm_is_right_on_walls),
        cmocka_unit_test(sturm_is_right_where_many_minors_vanish),
        cmocka_unit_test(sturm_agrees_with_cad),
        cmocka_unit_test(hurwitz_is_right_on_walls),
        cmocka_unit_test(hurwitz_takes_no_other_pair_of_equations),
        cmocka_unit_test(the_stable_quartic_gets_its_hurwitz_conditions),
        cmocka_unit_test(hermite_is_right_on_walls),
        cmocka_unit_test(hermite_follows_a_fibre_that_becomes_a_curve),
        cmocka_unit_test(hermite_says_what_it_takes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
