#include "support/harness.h"

#include "driver/substitution.h"
#include "formula/rewrite.h"
#include "formula/signs.h"
#include "poly/univariate.h"
#include "real/cad/cad.h"
#include "real/projection.h"
#include "real/vs/vs.h"
#include "support/generate.h"

static const qe_node *random_atom(qe_job *job, const qe_mpoly *p)
{
    return qe_literal(job, p, (qe_relation)below(job, 6));
}

/* A polynomial of that degree in x, whose coefficients are short and linear in `others`. */
static const qe_mpoly *of_degree(qe_job *job, size_t degree, const char *others)
{
    qe_mpolys *coefficients = qe_mpolys_new(job);
    while (coefficients->length <= degree)
        qe_mpolys_push(job, coefficients,
                       random_poly(job, vars(job, others), 1 + below(job, 2), below(job, 2)));
    return qe_mpoly_from_dense(job, job->field, coefficients, var(job, "x"));
}

static const qe_node *projection(qe_job *job, const qe_vars *bound, const qe_node *node)
{
    return eliminated_by(job, QE_METHOD_CAD, qe_quantify(job, QE_KIND_EXISTS, bound, node));
}

/* Says whether there was a step to check. */
static bool step_keeps_projection(qe_job *job, const char *bound, const qe_node *node, size_t round)
{
    qe_block block = {vars(job, bound), node, qe_nodes_new(job)};
    const qe_node *next = qe_extended_virtual_step(job, &block, (qe_tactic)(round % 3));
    if (next != NULL)
        assert_equivalent(job, projection(job, block.bound, next),
                          projection(job, block.bound, node), node);
    return next != NULL;
}

TEST_IN("RR", local_extremes_can_replace_the_roots_of_an_inequality)
{
    size_t steps = 0;
    FOR_ROUNDS (job, 60) {
        const qe_node *objective = qe_literal(job, of_degree(job, 2 + round % 2, "a"),
                                              (qe_relation)(QE_RELATION_LT + below(job, 4)));
        const qe_node *first = random_atom(job, of_degree(job, 1, "a")),
                      *second = random_atom(job, of_degree(job, 1, "a"));
        const qe_node *node =
            qe_and(job, first, (below(job, 4) ? qe_and : qe_or)(job, second, objective));
        steps += step_keeps_projection(job, "x", node, round);
    }
    assert_true(steps > 30);
}

TEST_IN("RR", two_equations_keep_their_common_roots)
{
    size_t steps = 0;
    FOR_ROUNDS (job, 40) {
        const qe_mpolys *pair =
            qe_mpolys_pair(job, of_degree(job, 2, "a, b"), of_degree(job, 2 + round % 2, "a"));
        const qe_node *node = qe_and(job, qe_literals(job, QE_KIND_AND, pair, QE_RELATION_EQ),
                                     random_atom(job, of_degree(job, 1, "a")));
        steps += step_keeps_projection(job, "x", node, round);
    }
    assert_true(steps > 20);
}

TEST_IN("RR", every_tactic_keeps_the_projection)
{
    size_t steps = 0;
    const qe_vars *all = vars(job, "x, y, a");
    FOR_ROUNDS (job, 45) {
        qe_nodes *options = qe_nodes_new(job);
        while (options->length < 1 + round % 2)
            qe_nodes_push(job, options,
                          qe_and(job, qe_literal(job, random_poly(job, all, 3, 2), QE_RELATION_EQ),
                                 random_atom(job, random_poly(job, all, 2, 2))));
        const qe_node *node = qe_and(job, qe_junction(job, QE_KIND_OR, options),
                                     random_atom(job, random_poly(job, all, 3, 2)));
        steps += step_keeps_projection(job, "x, y", node, round);
    }
    assert_true(steps > 20);
}

TEST_IN("RR", a_zero_on_a_convex_set_lies_between_two_signs)
{
    size_t splits = 0;
    const qe_vars *all = vars(job, "x, y, a"), *bound = vars(job, "x, y");
    FOR_ROUNDS (job, 40) {
        const qe_node *node = qe_literal(job, random_poly(job, all, 4, 2), QE_RELATION_EQ);
        for (size_t i = 0; i < 2; i++)
            node = qe_and(job, node, random_atom(job, random_poly(job, all, 3, 1)));
        qe_block block = {bound, node, qe_nodes_new(job)};
        if (qe_intermediate_value_parts(job, &block) == NULL)
            continue;
        splits++;
        const qe_node *answer = qe_project_by_substitution(job, &block);
        if (answer != NULL)
            assert_equivalent(job, answer, projection(job, bound, node), node);
    }
    assert_true(splits > 3);
}

TEST_IN("RR", the_sign_of_a_product_follows_from_its_factors)
{
    const qe_vars *all = vars(job, "a, b");
    FOR_ROUNDS (job, 60) {
        const qe_mpoly *unit = random_poly(job, all, 4, 2), *shared = random_poly(job, all, 2, 1);
        const qe_mpoly *p =
            qe_mpoly_mul(job, random_poly(job, all, 4, 2), qe_mpoly_pow(job, shared, round % 3));
        unit = round % 2 ? qe_mpoly_mul(job, unit, shared) : unit;
        qe_signs signs = 1 + (qe_signs)below(job, 6);
        const qe_node *guard = qe_literal(job, unit, QE_RELATION_NE);
        const qe_node *whole = qe_signed_literal(job, qe_mpoly_mul(job, unit, p), signs);
        if (!qe_mpoly_is_zero(unit))
            assert_equivalent(job, qe_and(job, guard, qe_product_literal(job, unit, p, signs)),
                              qe_and(job, guard, whole), whole);
    }
}

static void assert_same_factors(const qe_mpolys *a, const qe_mpolys *b)
{
    assert_true(qe_mpolys_include(a, b) && qe_mpolys_include(b, a));
}

/* An irreducible factor that has x, of a polynomial in powers of x and a; or NULL. */
static const qe_mpoly *sparse_factor(qe_job *job, const char *power)
{
    const qe_mpoly *p =
        qe_mpoly_substitute(job, of_degree(job, 2, "a, b"), var(job, "x"), poly(job, power));
    QE_EACH (const qe_mpoly, factor,
             qe_irreducibles(job, qe_mpoly_substitute(job, p, var(job, "a"), poly(job, "a^2"))))
        if (factor->vars->length > 1 && qe_vars_contain(factor->vars, var(job, "x")))
            return factor;
    return NULL;
}

TEST_IN("RR", projecting_powers_gives_the_same_factors)
{
    const qe_var *x = var(job, "x");
    FOR_ROUNDS (job, 40) {
        const char *power = round % 2 ? "x^2" : "x^3";
        const qe_mpoly *p = sparse_factor(job, power), *q = sparse_factor(job, power);
        if (p == NULL || q == NULL)
            continue;
        const qe_mpoly *slope = qe_mpoly_derivative(job, p, x, 1);
        assert_same_factors(qe_lead_and_discriminant(job, p, x),
                            qe_irreducibles(job, qe_mpoly_resultant(job, p, slope, x)));
        assert_same_factors(qe_resultant_factors(job, p, q, x),
                            qe_irreducibles(job, qe_mpoly_resultant(job, p, q, x)));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(local_extremes_can_replace_the_roots_of_an_inequality),
        cmocka_unit_test(two_equations_keep_their_common_roots),
        cmocka_unit_test(every_tactic_keeps_the_projection),
        cmocka_unit_test(a_zero_on_a_convex_set_lies_between_two_signs),
        cmocka_unit_test(the_sign_of_a_product_follows_from_its_factors),
        cmocka_unit_test(projecting_powers_gives_the_same_factors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
