#include "support/harness.h"

#include "closed/heintz/cells.h"
#include "driver/driver.h"
#include "ideal/closure.h"
#include "ideal/satisfy.h"
#include "simplify/closed.h"
#include "support/generate.h"

static const uint64_t PLENTY = 1000000000;

TEST_IN("GF(3)", satisfiability_agrees_with_trying_every_point)
{
    const qe_vars *xyz = vars(job, "x, y, z");
    const qe_mpolys *values = polys(job, "0, 1, 2");
    const qe_node *grid = formula(job, "x^3 = x and y^3 = y and z^3 = z");
    FOR_ROUNDS (job, 100) {
        const qe_mpolys *atoms = tricky_polys(job, xyz, qe_vars_new(job), 4);
        const qe_node *f =
            qe_normal_form(job, random_conjunction(job, tricky_polys(job, xyz, xyz, 2)));
        f = qe_and(job, f, qe_normal_form(job, random_formula(job, atoms, NULL)));
        bool found = false;
        for (size_t n = 0; n < 27 && !found; n++) {
            qe_mpolys *point = qe_mpolys_pair(job, values->items[n % 3], values->items[n / 3 % 3]);
            found = holds(job, f, xyz, qe_mpolys_with(job, point, values->items[n / 9]));
        }
        assert_int_equal(qe_satisfiable(job, job->field, qe_and(job, f, grid)), found);
    }
}

TEST_IN("QQ", a_reason_that_vanishes_on_the_variety_is_given_up)
{
    assert_true(qe_satisfiable(job, job->field, formula(job, "x^2 = 0 and (x != 0 or y != 0)")));
    assert_false(qe_satisfiable(job, job->field,
                                formula(job, "x^2 = 0 and y^3 = x and (x != 0 or y != 0)")));
}

TEST_IN_EVERY_FIELD(simplifying_keeps_the_meaning_whatever_the_allowance)
{
    const qe_vars *all = vars(job, "a, x");
    FOR_ROUNDS (job, 15) {
        const qe_mpolys *atoms = tricky_polys(job, vars(job, "x"), vars(job, "a"), 5);
        const qe_node *f = qe_normal_form(job, random_formula(job, atoms, NULL));
        const qe_node *simple = qe_simplify(job, f, NULL, round % 2 ? PLENTY : below(job, 1000000));
        assert_equivalent(job, f, simple, f);
        const qe_mpolys *point = random_point(job, all);
        assert_int_equal(holds(job, simple, all, point), holds(job, f, all, point));
    }
}

static size_t count_cells(qe_job *job, qe_method method, const qe_mpolys *list)
{
    job->method = method;
    return qe_formula_cells(job, qe_literals(job, QE_KIND_AND, list, QE_RELATION_EQ))->length;
}

/* The cells of an arrangement are its flats. */
TEST_IN("QQ", arrangements_have_their_known_cells)
{
    FOR_CLOSED_METHODS (method) {
        assert_int_equal(
            count_cells(job, method, polys(job, "x, y, x + y - 1, x - y - 3, x + 2*y - 7")),
            1 + 5 + 10);
        assert_int_equal(count_cells(job, method, polys(job, "x, y, x + y, x - 1")), 1 + 4 + 3);
        assert_int_equal(count_cells(job, method, polys(job, "x, y, z, x + y + z - 1")),
                         1 + 4 + 6 + 4);
        assert_int_equal(count_cells(job, method, polys(job, "x - y, y - z, x - z, x, y, z")),
                         15); /* Bell */
    }
}

TEST_IN_EVERY_FIELD(cells_keep_to_heintzs_bound_and_cover_a_formula)
{
    const qe_vars *xy = vars(job, "x, y");
    FOR_ROUNDS (job, 3) {
        qe_mpolys *list = qe_mpolys_new(job);
        while (list->length < 7)
            qe_mpolys_push(job, list, random_poly(job, xy, 3, 1));
        const qe_node *f = random_formula(job, list, NULL);
        const qe_nodes_list *cells = qe_formula_cells(job, f);
        assert_in_range(cells->length, 1, (1 + 7) * (1 + 7));
        f = qe_normal_form(job, f);
        assert_equivalent(job, qe_normal_form(job, qe_union_of_cells(job, cells, f, round % 2)), f,
                          f);
    }
}

static void assert_simplifies(qe_job *job, const char *text, const char *expected)
{
    assert_string_equal(formula_text(job, qe_simplify(job, formula(job, text), NULL, PLENTY)),
                        expected);
}

TEST_IN("QQ", what_the_context_implies_is_dropped)
{
    assert_simplifies(job, "a != 0 or (a = 0 and b != 0) or (a = 0 and b = 0 and c = 0)",
                      "a != 0 or b != 0 or c = 0");
    assert_simplifies(job, "x = 1 and x*y + y != 0", "y != 0 and x - 1 = 0");
    assert_simplifies(job, "x*y = 1 and x != 0", "x*y - 1 = 0");
    assert_simplifies(job, "x^2 = 0 -> x*y = 0", "true");
    assert_simplifies(job, "(x - y)^3 = 0", "x - y = 0");
}

TEST_IN("QQ", cases_are_merged_into_the_shorter_shape)
{
    assert_simplifies(job, "(a = 0 and b = 0) or (a = 0 and c = 0)", "a = 0 and (b = 0 or c = 0)");
    assert_simplifies(job,
                      "a = 0 and c = 0 or a = 0 and d = 0 or b = 0 and c = 0 or b = 0 and d = 0",
                      "(a = 0 or b = 0) and (c = 0 or d = 0)");
}

static const char *canonical_text(qe_job *job, const qe_node *node)
{
    return formula_text(job, qe_canonical_form(job, job->field, node));
}

TEST_IN_EVERY_FIELD(equivalent_formulas_have_one_canonical_form)
{
    FOR_ROUNDS (job, 6) {
        const qe_mpolys *atoms = tricky_polys(job, vars(job, "x"), vars(job, "a"), 3);
        const qe_node *f = qe_normal_form(job, random_formula(job, atoms, NULL));
        const qe_node *side =
            qe_literal(job, random_poly(job, vars(job, "a, x, z"), 2, 1), QE_RELATION_EQ);
        const qe_node *rewritten = qe_or(job, qe_and(job, side, qe_simplify(job, f, NULL, PLENTY)),
                                         qe_and(job, qe_not(job, side), f));
        assert_string_equal(canonical_text(job, rewritten), canonical_text(job, f));
        assert_equivalent(job, qe_canonical_form(job, job->field, f), f, f);
    }
}

TEST_IN("QQ", the_canonical_form_is_the_chain_of_closures)
{
    assert_string_equal(canonical_text(job, formula(job, "x^2 != 0 or (x = 0 and y^3 = 0)")),
                        "x != 0 or (y = 0 and x = 0)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(satisfiability_agrees_with_trying_every_point),
        cmocka_unit_test(a_reason_that_vanishes_on_the_variety_is_given_up),
        cmocka_unit_test(simplifying_keeps_the_meaning_whatever_the_allowance),
        cmocka_unit_test(arrangements_have_their_known_cells),
        cmocka_unit_test(cells_keep_to_heintzs_bound_and_cover_a_formula),
        cmocka_unit_test(what_the_context_implies_is_dropped),
        cmocka_unit_test(cases_are_merged_into_the_shorter_shape),
        cmocka_unit_test(equivalent_formulas_have_one_canonical_form),
        cmocka_unit_test(the_canonical_form_is_the_chain_of_closures),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
