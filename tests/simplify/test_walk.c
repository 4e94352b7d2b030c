/* Each simplifier must keep the truth of a formula wherever its assumption holds. The judge is
 * evaluation on a grid, which uses no solver. */
#include "support/harness.h"

#include "formula/signs.h"
#include "real/synthesis/shorten.h"
#include "simplify/atoms.h"
#include "simplify/closed.h"
#include "simplify/ideals.h"
#include "simplify/linear.h"
#include "simplify/real.h"
#include "simplify/shapes.h"
#include "simplify/walk.h"
#include "support/generate.h"

enum { ALLOWANCE = 5000000, SIDE = 5 };

typedef struct {
    const qe_vars *vars;
    const qe_mpolys *values;
} grid_point;

static qe_signs sign_at(qe_job *job, const qe_mpoly *p, const void *data)
{
    const grid_point *point = data;
    return qe_only(qe_mpoly_leading_sign(poly_at(job, p, point->vars, point->values)));
}

static bool is_true_at(qe_job *job, const qe_node *node, const grid_point *point)
{
    return qe_truth_under(job, node, sign_at, point) == QE_HOLDS;
}

static void assert_same_on_grid(qe_job *job, const qe_node *node, const qe_node *simple,
                                const qe_node *assumed)
{
    const qe_vars *all = vars(job, "a, b");
    for (slong i = 0; i < (slong)SIDE * SIDE; i++) {
        grid_point at = {all,
                         qe_mpolys_pair(job, qe_mpoly_int(job, job->field, i / SIDE - SIDE / 2),
                                        qe_mpoly_int(job, job->field, i % SIDE - SIDE / 2))};
        if (is_true_at(job, assumed, &at) &&
            is_true_at(job, node, &at) != is_true_at(job, simple, &at))
            fail_msg("%s became %s under %s", formula_text(job, node), formula_text(job, simple),
                     formula_text(job, assumed));
    }
}

/* The atoms are built from a few small polynomials, so that they say much about one another. */
static qe_mpolys *related_polys(qe_job *job, size_t count)
{
    const qe_mpolys *pool = polys(job, "a, b, a - 1, b + 1, a - b, a - b + 1, a^2 - b");
    qe_mpolys *list = qe_mpolys_new(job);
    while (list->length < count) {
        const qe_mpoly *p = pool->items[below(job, pool->length)];
        if (below(job, 3) == 0)
            p = (below(job, 3) ? qe_mpoly_mul
                               : qe_mpoly_add)(job, p, pool->items[below(job, pool->length)]);
        qe_mpolys_push(job, list, p);
    }
    return list;
}

/* Returns in how many rounds the formula became shorter. */
static size_t check(qe_job *job, qe_simplifier *simplify, size_t most_assumed, size_t rounds)
{
    size_t shortened = 0;
    FOR_ROUNDS (job, rounds) {
        const qe_node *node = qe_normal_form(job, random_formula(job, related_polys(job, 6), NULL));
        const qe_node *assumed = qe_node_truth(job, true);
        for (size_t left = round % (most_assumed + 1); left > 0; left--)
            assumed = qe_and(job, assumed,
                             qe_normal_form(job, random_formula(job, related_polys(job, 1), NULL)));
        /* Some rounds run out of work, which must leave a correct formula too. */
        const qe_node *simple =
            simplify(job, node, assumed, round % 4 == 3 ? ALLOWANCE / 100 : ALLOWANCE);
        assert_same_on_grid(job, node, simple, assumed);
        shortened += simple->size < node->size;
    }
    return shortened;
}

static const qe_node *by_atoms(qe_job *job, const qe_node *node, const qe_node *assumed,
                               uint64_t allowance)
{
    (void)assumed;
    return qe_if_in_time(job, allowance, qe_propagate_atoms, node);
}

static const qe_node *by_shapes(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance)
{
    (void)assumed, (void)allowance;
    const qe_node *flat = qe_flattened(job, node, below(job, 2) ? QE_KIND_AND : QE_KIND_OR, 20);
    return qe_arranged(job, qe_merged(job, flat != NULL ? flat : node));
}

static const qe_node *by_ideals(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance)
{
    qe_premises p = qe_no_premises(job, job->field, vars(job, "a, b"), job->work + allowance);
    QE_EACH (const qe_node, fact, qe_node_parts(job, assumed, QE_KIND_AND))
        qe_assume(job, &p, fact);
    return (below(job, 2) ? qe_simplify_quickly : qe_simplify_thoroughly)(job, &p, node);
}

static const qe_node *by_signs(qe_job *job, const qe_node *node, const qe_node *assumed,
                               uint64_t allowance)
{
    (void)allowance;
    return qe_tidy(job, node, qe_node_parts(job, assumed, QE_KIND_AND));
}

TEST_IN("QQ", propagating_atoms_keeps_the_truth)
{
    assert_true(check(job, by_atoms, 0, 150) > 0);
}

TEST_IN("RR", reshaping_keeps_the_truth)
{
    assert_true(check(job, by_shapes, 0, 150) > 0);
}

TEST_IN_EVERY_FIELD(the_theories_of_ideals_keep_the_truth)
{
    assert_true(check(job, by_ideals, 2, 30) > 0);
}

TEST_IN_EVERY_FIELD(the_closed_simplifier_keeps_the_truth)
{
    assert_true(check(job, qe_simplify, 2, 20) > 0);
}

TEST_IN("RR", the_theory_of_signs_keeps_the_truth)
{
    assert_true(check(job, by_signs, 2, 300) > 0);
}

TEST_IN("RR", the_linear_theory_keeps_the_truth)
{
    assert_true(check(job, qe_without_idle_atoms, 2, 300) > 0);
}

TEST_IN("RR", the_linear_theory_adds_up_atoms)
{
    const qe_node *node =
        formula(job, "a*b > c and c > d^2 and (a*b < 0 or e > 0) and a*b + e > 0");
    assert_int_equal(qe_without_idle_atoms(job, node, qe_node_truth(job, true), ALLOWANCE)->size,
                     formula(job, "a*b > c and c > d^2 and e > 0")->size);
}

TEST_IN("RR", the_real_simplifier_keeps_the_truth)
{
    assert_true(check(job, qe_real_simplify, 2, 100) > 0);
}

/* If each of two equivalent atoms were dropped on account of the other, this would become true. */
TEST_IN("RR", operands_do_not_justify_each_other)
{
    const qe_node *node = formula(job, "a > 0 and a^3 > 0");
    assert_string_equal(formula_text(job, qe_tidy(job, node, NULL)), "a > 0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(propagating_atoms_keeps_the_truth),
        cmocka_unit_test(reshaping_keeps_the_truth),
        cmocka_unit_test(the_theories_of_ideals_keep_the_truth),
        cmocka_unit_test(the_closed_simplifier_keeps_the_truth),
        cmocka_unit_test(the_theory_of_signs_keeps_the_truth),
        cmocka_unit_test(the_linear_theory_keeps_the_truth),
        cmocka_unit_test(the_linear_theory_adds_up_atoms),
        cmocka_unit_test(the_real_simplifier_keeps_the_truth),
        cmocka_unit_test(operands_do_not_justify_each_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
