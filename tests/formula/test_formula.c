#include "support/harness.h"

#include "formula/groups.h"
#include "formula/rewrite.h"
#include "simplify/atoms.h"
#include "support/evaluate.h"
#include "support/generate.h"

TEST_IN_EVERY_FIELD(rewriting_keeps_the_truth_at_points)
{
    const qe_vars *all = vars(job, "a, x");
    FOR_ROUNDS (job, 20) {
        const qe_node *f =
            random_formula(job, tricky_polys(job, vars(job, "x"), vars(job, "a"), 5), NULL);
        const qe_node *normal = qe_normal_form(job, f);
        const qe_mpolys *point = random_point(job, all);
        bool truth = holds(job, f, all, point);
        assert_int_equal(holds(job, normal, all, point), truth);
        assert_int_equal(holds(job, qe_not(job, normal), all, point), !truth);
        assert_int_equal(holds(job, qe_factor_atoms(job, normal), all, point), truth);
        for (size_t i = 0; i < all->length; i++)
            normal = qe_substitute(job, normal, all->items[i], point->items[i]);
        assert_int_equal(normal->kind, truth ? QE_KIND_TRUE : QE_KIND_FALSE);
    }
}

TEST_IN("QQ", the_normal_form_drops_what_is_trivial)
{
    assert_string_equal(formula_text(job, formula(job, "exists y: 2*x = 0 and (1 = 1 and -x = 0)")),
                        "x = 0");
    assert_string_equal(formula_text(job, formula(job, "x = 0 or y = 1 or not 3*x = 0")), "true");
}

TEST_IN("QQ", substitution_stops_at_a_shadowing_quantifier)
{
    const qe_node *f = formula(job, "x = a and exists x: x = b");
    assert_string_equal(formula_text(job, qe_substitute(job, f, var(job, "x"), poly(job, "1"))),
                        "a - 1 = 0 and (exists x: b - x = 0)");
}

TEST_IN("QQ", a_chain_of_equivalences_stays_a_small_graph)
{
    const qe_node *chain = formula(job, "x = 0");
    for (slong i = 1; i < 200; i++) {
        const qe_mpoly *p = qe_mpoly_sub(job, poly(job, "x"), qe_mpoly_int(job, job->field, i));
        chain = qe_node_connective(job, QE_KIND_IFF,
                                   qe_nodes_pair(job, chain, qe_literal(job, p, QE_RELATION_EQ)));
    }
    assert_int_equal(qe_node_polys(job, qe_normal_form(job, chain))->length, 200);
}

static void negate_a_deep_formula(qe_job *job)
{
    const qe_node *node = formula(job, "x = 0");
    for (size_t depth = 0, scope = qe_scope_open(job); depth < 300000; depth++)
        node = qe_scope_keep(job, scope,
                             qe_node_connective(job, QE_KIND_AND, qe_nodes_pair(job, node, node)));
    qe_not(job, node);
}

TEST(a_formula_deeper_than_the_stack_is_refused_and_freed)
{
    assert_int_equal(status_in("QQ", negate_a_deep_formula), QE_ERROR_LIMIT);
}

TEST_IN("QQ", groups_are_joined_by_the_given_variables_only)
{
    const qe_node *f = formula(job, "x = a and y = a and z = 1 and z = x");
    const qe_nodes_list *groups = qe_independent_groups(job, f->operands, vars(job, "x, y, z"));
    assert_int_equal(groups->length, 2);
    assert_int_equal(groups->items[0]->length, 3);
}

TEST_IN("QQ", propagation_keeps_the_meaning)
{
    const qe_node *nested = formula(job, "a = 0 and (b != 0 or a != 0) and (b = 0 or c = 0)");
    assert_string_equal(formula_text(job, qe_propagate_atoms(job, nested)),
                        "a = 0 and b != 0 and c = 0");
    const qe_vars *abc = vars(job, "a, b, c");
    FOR_ROUNDS (job, 100) {
        const qe_node *node =
            qe_normal_form(job, random_formula(job, polys(job, "a, b, c, a, b, c, b, a"), NULL));
        const qe_node *simple = qe_propagate_atoms(job, node);
        assert_in_range(simple->size, 0, node->size);
        for (slong bits = 0; bits < 8; bits++) {
            qe_mpolys *point = qe_mpolys_new(job);
            while (point->length < 3)
                qe_mpolys_push(job, point,
                               qe_mpoly_int(job, job->field, bits >> point->length & 1));
            assert_int_equal(holds(job, simple, abc, point), holds(job, node, abc, point));
        }
    }
}

TEST_IN("RR", evaluation_at_points_tells_formulas_apart)
{
    const qe_node *strict = formula(job, "7*x > 3 + y");
    assert_true(differ_at_some_point(job, strict, formula(job, "7*x >= 3 + y")));
    assert_true(differ_at_some_point(job, strict, formula(job, "7*x > 3 + y or x < 1")));
    assert_false(differ_at_some_point(job, strict, formula(job, "(7*x - y - 3)^3 > 0")));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(evaluation_at_points_tells_formulas_apart),
        cmocka_unit_test(rewriting_keeps_the_truth_at_points),
        cmocka_unit_test(the_normal_form_drops_what_is_trivial),
        cmocka_unit_test(substitution_stops_at_a_shadowing_quantifier),
        cmocka_unit_test(a_chain_of_equivalences_stays_a_small_graph),
        cmocka_unit_test(a_formula_deeper_than_the_stack_is_refused_and_freed),
        cmocka_unit_test(groups_are_joined_by_the_given_variables_only),
        cmocka_unit_test(propagation_keeps_the_meaning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
