#include "support/harness.h"

#include "ideal/satisfy.h"
#include "support/generate.h"

/* The method `gcd` takes the formula apart by itself, and uses no SAT search. */
TEST_IN_EVERY_FIELD(the_search_agrees_with_elimination)
{
    FOR_ROUNDS (job, 25) {
        const qe_vars *all = vars(job, "x, y");
        const qe_mpolys *shared = tricky_polys(job, all, qe_vars_new(job), 4);
        qe_nodes *parts = qe_nodes_new(job);
        while (parts->length < 3)
            qe_nodes_push(job, parts, qe_normal_form(job, random_formula(job, shared, NULL)));
        const qe_node *node = qe_junction(job, QE_KIND_AND, parts);
        const qe_node *truth =
            eliminated_by(job, QE_METHOD_GCD, qe_quantify(job, QE_KIND_EXISTS, all, node));
        if (qe_satisfiable(job, job->field, node) != qe_node_is_true(truth))
            fail_msg("the search errs on %s", formula_text(job, node));
    }
}

TEST_IN("QQ", a_reducible_variety_may_have_no_generic_point)
{
    const char *problems[] = {"x*y = 0 and x != 0 and y != 0", "x^2 = 0 and (x != 0 or x*y != 0)",
                              "x*y = 0 and (x != 0 or z = 1) and (y != 0 or z = 2) and z^2 = 9",
                              "x*y = 0 and (x != 0 or z = 1) and (y != 0 or z = 2)"};
    for (size_t i = 0; i < 4; i++)
        assert_int_equal(qe_satisfiable(job, job->field, formula(job, problems[i])), i == 3);
}

/* A search that only backtracks would try all the choices before the last for each of its cases. */
TEST_IN("QQ", a_conflict_blames_only_the_equations_that_cause_it)
{
    qe_nodes *parts = qe_nodes_new(job);
    char text[100];
    for (int i = 0; i < 30; i++) {
        (void)snprintf(text, sizeof text, "(x%d = 1 or x%d = 2) and x%d != z", i, i, i);
        qe_nodes_push(job, parts, formula(job, text));
    }
    qe_nodes_push(
        job, parts,
        formula(job, "(y = 1 or y = 2 or y = 3) and (y^2 = 5 or y^2 = 6 or y^2 = 7) and y != z"));
    assert_false(qe_satisfiable(job, job->field, qe_junction(job, QE_KIND_AND, parts)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_search_agrees_with_elimination),
        cmocka_unit_test(a_reducible_variety_may_have_no_generic_point),
        cmocka_unit_test(a_conflict_blames_only_the_equations_that_cause_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
