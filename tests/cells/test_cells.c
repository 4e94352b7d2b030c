#include "support/harness.h"

#include "cells/satisfy.h"
#include "cells/simplify.h"
#include "support/generate.h"

static const uint64_t PLENTY = 1000000000;

TEST_IN("GF(3)", satisfiability_agrees_with_trying_every_point)
{
    const qe_list *xyz = vars(job, "x, y, z"), *values = polys(job, "0, 1, 2");
    const qe_node *grid = formula(job, "x^3 = x and y^3 = y and z^3 = z");
    FOR_ROUNDS (job, 100) {
        const qe_list *atoms = tricky_polys(job, xyz, qe_list_new(job), 4);
        const qe_node *f =
            qe_normal_form(job, random_conjunction(job, tricky_polys(job, xyz, xyz, 2)));
        f = qe_and(job, f, qe_normal_form(job, random_formula(job, atoms, NULL)));
        bool found = false;
        for (size_t n = 0; n < 27 && !found; n++) {
            qe_list *point = qe_list_pair(job, values->items[n % 3], values->items[n / 3 % 3]);
            found = holds(job, f, xyz, qe_list_with(job, point, values->items[n / 9]));
        }
        assert_int_equal(qe_satisfiable(job, qe_and(job, f, grid)), found);
    }
}

TEST_IN("QQ", a_reason_that_vanishes_on_the_variety_is_given_up)
{
    assert_true(qe_satisfiable(job, formula(job, "x^2 = 0 and (x != 0 or y != 0)")));
    assert_false(qe_satisfiable(job, formula(job, "x^2 = 0 and y^3 = x and (x != 0 or y != 0)")));
}

TEST_IN_EVERY_FIELD(simplifying_keeps_the_meaning_whatever_the_allowance)
{
    const qe_list *all = vars(job, "a, x");
    FOR_ROUNDS (job, 15) {
        const qe_list *atoms = tricky_polys(job, vars(job, "x"), vars(job, "a"), 5);
        const qe_node *f = qe_normal_form(job, random_formula(job, atoms, NULL));
        const qe_node *simple = qe_simplify(job, f, round % 2 ? PLENTY : below(job, 1000000));
        assert_equivalent(job, f, simple, f);
        const qe_list *point = random_point(job, all);
        assert_int_equal(holds(job, simple, all, point), holds(job, f, all, point));
    }
}

static void assert_simplifies(qe_job *job, const char *text, const char *expected)
{
    assert_string_equal(formula_text(job, qe_simplify(job, formula(job, text), PLENTY)), expected);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(satisfiability_agrees_with_trying_every_point),
        cmocka_unit_test(a_reason_that_vanishes_on_the_variety_is_given_up),
        cmocka_unit_test(simplifying_keeps_the_meaning_whatever_the_allowance),
        cmocka_unit_test(what_the_context_implies_is_dropped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
