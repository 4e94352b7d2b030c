#include "support/harness.h"

#include "algebraic/real.h"
#include "formula/rewrite.h"
#include "formula/signs.h"
#include "real/cad/cad.h"
#include "real/nlsat/nlsat.h"
#include "real/synthesis/shorten.h"
#include "simplify/real.h"
#include "support/generate.h"
#include "support/peer.h"

static void assert_answer(qe_job *job, const char *problem, const char *expected)
{
    static const qe_method METHODS[] = {QE_METHOD_AUTO, QE_METHOD_VS, QE_METHOD_CAD, QE_METHOD_BKR};
    const qe_node *f = formula(job, problem), *short_form = formula(job, expected);
    for (size_t i = 0; i < sizeof METHODS / sizeof METHODS[0]; i++) {
        const qe_node *answer = eliminated_by(job, METHODS[i], f);
        assert_equivalent(job, answer, short_form, f);
        assert_in_range(answer->size, 0, 2 * short_form->size);
    }
}

TEST_IN("RR", every_method_knows_the_special_cases)
{
    assert_answer(job, "forall x: x^2 + b*x + c > 0", "b^2 < 4*c");
    assert_answer(job, "exists x: a*x^2 + b*x + c = 0",
                  "c = 0 or b^2 >= 4*a*c and (a != 0 or b != 0)");
    assert_answer(job, "exists x: x^2 = 3 and x > 0 and x < a", "a > 0 and a^2 > 3");
    assert_answer(job, "forall x: exists y: y^4 = x^2 - a", "a <= 0");
    assert_answer(job, "exists x: a*x > 1 and b*x < 0", "a*b < 0 or a > 0 and b < 0");
    assert_answer(job, "exists u, v: x = u*v and y = v and z = u^2", "z >= 0 and x^2 = y^2*z");
}

static void substitute_in_a_cubic(qe_job *job)
{
    eliminated_by(job, QE_METHOD_VS, formula(job, "exists x: x^3 + a*x + 1 = 0 and x > 0"));
}

static void find_critical_points_with_a_parameter(qe_job *job)
{
    eliminated_by(job, QE_METHOD_CRITICAL, formula(job, "exists x: x = a"));
}

TEST(a_method_that_does_not_apply_says_so)
{
    assert_int_equal(status_in("RR", substitute_in_a_cubic), QE_ERROR_UNSUPPORTED);
    assert_contains(qe_last_error(), "degree above 2");
    assert_int_equal(status_in("RR", find_critical_points_with_a_parameter), QE_ERROR_UNSUPPORTED);
}

TEST_IN("RR", the_quartic_has_a_short_answer)
{
    const qe_node *problem = formula(job, "forall x: x^4 + p*x^2 + q*x + r >= 0");
    assert_in_range(eliminated_by(job, QE_METHOD_AUTO, problem)->size, 6, 13);
}

static const qe_node *body_in(qe_job *job, const qe_vars *all, size_t atoms, size_t degree)
{
    qe_mpolys *list = qe_mpolys_new(job);
    while (list->length < atoms)
        qe_mpolys_push(job, list, random_poly(job, all, 2 + below(job, 3), degree));
    return qe_normal_form(job, below(job, 2) ? random_conjunction(job, list)
                                             : random_formula(job, list, NULL));
}

TEST_IN("RR", the_methods_agree_on_one_unknown)
{
    const qe_vars *x = vars(job, "x");
    FOR_ROUNDS (job, 25) {
        const qe_node *body = body_in(job, vars(job, round % 2 ? "x, a" : "x, a, b"), 2, 2);
        const qe_node *problem =
            qe_quantify(job, round % 3 ? QE_KIND_EXISTS : QE_KIND_FORALL, x, body);
        const qe_node *expected = eliminated_by(job, QE_METHOD_CAD, problem);
        assert_equivalent(job, eliminated_by(job, QE_METHOD_VS, problem), expected, problem);
        assert_equivalent(job, eliminated_by(job, QE_METHOD_BKR, problem), expected, problem);
    }
}

TEST_IN("RR", nlsat_and_the_full_decomposition_agree)
{
    FOR_ROUNDS (job, 40) {
        const qe_vars *bound = vars(job, round % 2 ? "x" : "x, y");
        const qe_node *body = body_in(job, vars(job, "x, y, a"), 2 + below(job, 2), 3);
        qe_block block = {bound, body, qe_nodes_new(job)};
        const qe_node *expected = qe_cad_eliminate(job, &block);
        assert_equivalent(job, qe_cad_by_nlsat(job, &block, round % 5), expected, body);
        assert_equivalent(
            job, eliminated_by(job, QE_METHOD_AUTO, qe_quantify(job, QE_KIND_EXISTS, bound, body)),
            expected, body);
    }
}

static const qe_node *exchanged(qe_job *job, const qe_node *node, const char *a, const char *b)
{
    node = qe_substitute(job, node, var(job, a), poly(job, "spare"));
    node = qe_substitute(job, node, var(job, b), poly(job, a));
    return qe_substitute(job, node, var(job, "spare"), poly(job, b));
}

TEST_IN("RR", names_and_the_order_of_conjuncts_do_not_matter)
{
    const qe_vars *bound = vars(job, "x, y"), *all = vars(job, "x, y, a, b");
    FOR_ROUNDS (job, 15) {
        const qe_node *first = body_in(job, all, 1, 2), *second = body_in(job, all, 2, 2);
        const qe_node *problem =
            qe_quantify(job, QE_KIND_EXISTS, bound, qe_and(job, first, second));
        const qe_node *other =
            exchanged(job, exchanged(job, qe_and(job, second, first), "x", "y"), "a", "b");
        other = eliminated_by(job, QE_METHOD_AUTO, qe_quantify(job, QE_KIND_EXISTS, bound, other));
        assert_equivalent(job, eliminated_by(job, QE_METHOD_AUTO, problem),
                          exchanged(job, other, "a", "b"), problem);
    }
}

TEST_IN("RR", simplifying_keeps_the_meaning)
{
    FOR_ROUNDS (job, 40) {
        const qe_node *node = body_in(job, vars(job, "a, b"), 5, 2),
                      *assumed = body_in(job, vars(job, "a, b"), 1, 1);
        assert_equivalent(job, qe_tidy(job, node, NULL), node, node);
        const qe_node *simple = qe_real_simplify(job, node, assumed, 10000000);
        assert_in_range(simple->size, 0, node->size);
        assert_equivalent(job, qe_and(job, simple, assumed), qe_and(job, node, assumed), node);
    }
}

static qe_signs sign_at(qe_job *job, const qe_mpoly *p, const void *point)
{
    return qe_only(qe_sign_at(job, p, point));
}

static void assert_decided(qe_job *job, const qe_node *body, bool truth, qe_method method)
{
    const qe_node *sentence = qe_quantify(job, QE_KIND_EXISTS, body->free, body);
    if ((eliminated_by(job, method, sentence)->kind == QE_KIND_TRUE) != truth)
        fail_msg("method %d errs on %s", (int)method, formula_text(job, sentence));
    const qe_real_list *model = qe_nlsat_in_turns(job, body);
    if (truth ? model == NULL || qe_truth_under(job, body, sign_at, model) != QE_HOLDS
              : model != NULL)
        fail_msg("NLSAT errs on %s", formula_text(job, sentence));
}

/* The systems are small, medium and large in turn, and the slower methods take only the first. */
static void compare_with_z3(qe_job *job)
{
    static const char *const VARIABLES[] = {"x, y", "x, y, z", "w, x, y, z"};
    qe_text *script = qe_text_new(job);
    qe_nodes *bodies = qe_nodes_new(job);
    FOR_ROUNDS (job, 90) {
        const qe_vars *all = vars(job, VARIABLES[round % 3]);
        qe_nodes_push(job, bodies,
                      qe_and(job, body_in(job, all, 1 + round % 3 * 2, 2),
                             body_in(job, all, 2, 2 + round % 2)));
        qe_text_add(job, script,
                    "(reset) (set-logic QF_NRA) (declare-const w Real) (declare-const x Real)"
                    " (declare-const y Real) (declare-const z Real) (assert ");
        qe_text_add(job, script, formula_in(job, QE_SYNTAX_SMTLIB, qe_nodes_last(bodies)));
        qe_text_add(job, script, ") (check-sat)\n");
    }
    const qe_text_list *lines = run_script(job, "z3 -smt2 -t:2000", script);
    assert_int_equal(lines->length, bodies->length);
    FOR_ROUNDS (job, 90) {
        const char *verdict = lines->items[round]->chars;
        bool truth = strcmp(verdict, "sat") == 0;
        if (strcmp(verdict, "unknown") == 0)
            continue;
        assert_decided(job, bodies->items[round], truth,
                       round % 3 == 1 ? QE_METHOD_CAD : QE_METHOD_AUTO);
        if (round % 3 == 0)
            assert_decided(job, bodies->items[round], truth,
                           round % 2 ? QE_METHOD_CRITICAL : QE_METHOD_BKR);
    }
}

TEST(decisions_agree_with_z3)
{
    if (!program_is_installed("z3"))
        skip();
    run_in("RR", compare_with_z3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_knows_the_special_cases),
        cmocka_unit_test(a_method_that_does_not_apply_says_so),
        cmocka_unit_test(the_quartic_has_a_short_answer),
        cmocka_unit_test(the_methods_agree_on_one_unknown),
        cmocka_unit_test(nlsat_and_the_full_decomposition_agree),
        cmocka_unit_test(names_and_the_order_of_conjuncts_do_not_matter),
        cmocka_unit_test(simplifying_keeps_the_meaning),
        cmocka_unit_test(decisions_agree_with_z3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
