#include "support/harness.h"

#include "formula/rewrite.h"
#include "formula/signs.h"
#include "real/nlsat/nlsat.h"
#include "real/simplex/simplex.h"
#include "support/generate.h"

static qe_mpolys *linear_polys(qe_job *job, const qe_vars *all, size_t count)
{
    qe_mpolys *list = qe_mpolys_new(job);
    while (list->length < count)
        qe_mpolys_push(job, list, random_poly(job, all, 2 + below(job, 3), 1));
    return list;
}

static const qe_node *linear_body(qe_job *job, const qe_vars *all, size_t atoms)
{
    return qe_normal_form(job, random_formula(job, linear_polys(job, all, atoms), NULL));
}

static qe_signs sign_at(qe_job *job, const qe_mpoly *p, const void *point)
{
    return qe_only(qe_sign_at(job, p, point));
}

TEST_IN("RR", models_hold_and_agree_with_nlsat)
{
    size_t found = 0, rounds = 0;
    FOR_ROUNDS (job, 300) {
        const qe_vars *all = vars(job, round % 2 ? "x, y, z" : "u, v, x, y, z");
        qe_nodes *parts = qe_nodes_new(job);
        for (size_t count = 3 + below(job, 10); parts->length < count;)
            qe_nodes_push(job, parts, linear_body(job, all, 1 + below(job, 3)));
        const qe_node *node = qe_junction(job, QE_KIND_AND, parts);
        const qe_real_list *model = qe_linear_model(job, node);
        qe_nlsat *other = qe_nlsat_new(job, node, qe_vars_new(job), node->free);
        if (model != NULL ? qe_truth_under(job, node, sign_at, model) != QE_HOLDS
                          : qe_nlsat_model(job, other) != NULL)
            fail_msg("the simplex errs on %s", formula_text(job, node));
        found += model != NULL;
        rounds++;
    }
    assert_in_range(found, rounds / 10, rounds - rounds / 10);
}

TEST_IN("RR", one_block_agrees_with_virtual_substitution)
{
    FOR_ROUNDS (job, 100) {
        const qe_vars *all = vars(job, "x, y, a, b");
        const qe_node *body = qe_and(job, linear_body(job, all, 3), linear_body(job, all, 4));
        const qe_node *problem = qe_quantify(job, QE_KIND_EXISTS, vars(job, "x, y"), body);
        const qe_node *expected = eliminated_by(job, QE_METHOD_VS, problem);
        assert_equivalent(job, qe_eliminate_by_models(job, problem), expected, problem);
        assert_equivalent(job, eliminated_by(job, QE_METHOD_SIMPLEX, problem), expected, problem);
    }
}

/* Quantifiers of both kinds in turn, each with a guard of its own. */
static const qe_node *alternating(qe_job *job, qe_vars *all, const qe_vars *bound, size_t depth)
{
    if (depth == bound->length)
        return linear_body(job, all, 3);
    all = qe_vars_with(job, all, bound->items[depth]);
    const qe_nodes *parts =
        qe_nodes_pair(job, linear_body(job, all, 2), alternating(job, all, bound, depth + 1));
    return qe_quantify(job, depth % 2 ? QE_KIND_FORALL : QE_KIND_EXISTS,
                       qe_vars_of(job, bound->items[depth]),
                       qe_junction(job, depth % 2 ? QE_KIND_OR : QE_KIND_AND, parts));
}

TEST_IN("RR", alternations_agree_with_virtual_substitution)
{
    FOR_ROUNDS (job, 200) {
        qe_vars *free = qe_vars_slice(job, vars(job, "a, b"), 0, round % 3);
        const qe_node *problem =
            round % 2 ? alternating(job, free, vars(job, "w, x, y, z"), 0)
                      : qe_normal_form(
                            job, random_formula(job, linear_polys(job, vars(job, "a, x, y"), 6),
                                                vars(job, "x, y")));
        assert_equivalent(job, qe_eliminate_by_models(job, problem),
                          eliminated_by(job, QE_METHOD_VS, problem), problem);
    }
}

static void assert_answer(qe_job *job, const char *problem, const char *expected)
{
    const qe_node *f = formula(job, problem), *short_form = formula(job, expected);
    const qe_node *answer = eliminated_by(job, QE_METHOD_SIMPLEX, f);
    assert_equivalent(job, answer, short_form, f);
    assert_in_range(answer->size, 0, short_form->size);
    assert_equivalent(job, qe_eliminate_by_models(job, f), short_form, f);
}

TEST_IN("RR", known_answers)
{
    assert_answer(job, "exists x: a < x and x <= b and x != c", "a < b");
    assert_answer(job, "exists x: a <= x and x <= 1 and a <= 5", "a <= 1");
    assert_answer(job, "exists x: a^2 < x and x < a*b", "a^2 < a*b");
    assert_answer(job, "forall x: exists y: y > x and y > a", "true");
    assert_answer(job,
                  "exists u: -1 <= u <= 1 and forall w: -1/4 <= w <= 1/4 -> exists t: "
                  "-1 <= t <= 1 and forall s: -1/4 <= s <= 1/4 -> -1 <= v + u + w + t + s <= 1",
                  "-5/2 <= v <= 5/2");
}

static void multiply_by_a_parameter(qe_job *job)
{
    eliminated_by(job, QE_METHOD_SIMPLEX, formula(job, "exists x: a*x > 1 and x < b"));
}

TEST(a_product_with_a_bound_variable_is_refused)
{
    assert_int_equal(status_in("RR", multiply_by_a_parameter), QE_ERROR_UNSUPPORTED);
    assert_contains(qe_last_error(), "only linearly");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(models_hold_and_agree_with_nlsat),
        cmocka_unit_test(one_block_agrees_with_virtual_substitution),
        cmocka_unit_test(alternations_agree_with_virtual_substitution),
        cmocka_unit_test(known_answers),
        cmocka_unit_test(a_product_with_a_bound_variable_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
