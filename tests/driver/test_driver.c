#include "support/harness.h"

#include "formula/rewrite.h"
#include "support/generate.h"

static void assert_prints(qe_job *job, const char *problem, const char *expected)
{
    assert_string_equal(
        formula_text(job, eliminated_by(job, QE_METHOD_AUTO, formula(job, problem))), expected);
}

TEST_IN("QQ", quantifiers_nest_and_shadow)
{
    assert_prints(job, "exists x: a*x^2 + b*x + c = 0", "a != 0 or b != 0 or c = 0");
    assert_prints(job, "forall x: exists y: (a*x + b)*y = 1", "a = 0 and b != 0");
    assert_prints(job, "exists y: forall x: x*y = a", "a = 0");
    assert_prints(job, "x = 1 and exists x: x = 2 and exists x: x*a = 3", "a != 0 and x - 1 = 0");
    assert_prints(job, "exists x: x = y and forall y: x*y = 0", "y = 0");
    assert_prints(job, "(exists x: a*x = 1) <-> (exists x: a*x^2 = 2)", "true");
    assert_prints(job, "exists x, x: forall z: x^2 = 2", "true");
}

TEST_IN("QQ", a_chain_is_not_expanded_by_substitution)
{
    qe_mpolys *chain = qe_mpolys_new(job);
    qe_vars *bound = qe_vars_new(job);
    const qe_mpoly *previous = poly(job, "a");
    for (int i = 0; i < 40; i++) {
        qe_vars_push(job, bound, qe_var_fresh(job));
        const qe_mpoly *next = qe_mpoly_var(job, job->field, bound->items[i]);
        const qe_mpoly *square =
            qe_mpoly_mul(job, previous, qe_mpoly_add(job, previous, poly(job, "1")));
        qe_mpolys_push(job, chain, qe_mpoly_sub(job, next, square));
        previous = next;
    }
    const qe_node *body = qe_literals(job, QE_KIND_AND, chain, QE_RELATION_EQ);
    const qe_node *problem = qe_quantify(job, QE_KIND_EXISTS, bound, body);
    assert_int_equal(eliminated_by(job, QE_METHOD_AUTO, problem)->kind, QE_KIND_TRUE);
}

TEST_IN_EVERY_FIELD(elimination_commutes_with_specialisation)
{
    const qe_vars *xy = vars(job, "x, y");
    FOR_ROUNDS (job, 15) {
        const qe_mpolys *atoms = tricky_polys(job, xy, vars(job, "a"), 3);
        const qe_node *problem = qe_normal_form(job, random_formula(job, atoms, xy));
        const qe_node *answer = eliminated_by(job, QE_METHOD_AUTO, problem);
        assert_equivalent(job, answer, eliminated_by(job, QE_METHOD_CGS, problem), problem);
        const qe_mpolys *point = random_point(job, problem->free);
        const qe_node *sentence = problem;
        for (size_t i = 0; i < point->length; i++)
            sentence = qe_substitute(job, sentence, problem->free->items[i], point->items[i]);
        assert_int_equal(eliminated_by(job, QE_METHOD_AUTO, sentence)->kind == QE_KIND_TRUE,
                         holds(job, answer, problem->free, point));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quantifiers_nest_and_shadow),
        cmocka_unit_test(a_chain_is_not_expanded_by_substitution),
        cmocka_unit_test(elimination_commutes_with_specialisation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
