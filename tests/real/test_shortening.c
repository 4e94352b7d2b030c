#include "support/harness.h"

#include "formula/rewrite.h"
#include "real/cad/cad.h"
#include "real/model.h"
#include "real/synthesis/fit.h"
#include "real/synthesis/separators.h"
#include "runtime/budget.h"
#include "simplify/equations.h"
#include "support/generate.h"

static const qe_node *random_body(qe_job *job, const char *names, size_t atoms, size_t degree)
{
    qe_mpolys *list = qe_mpolys_new(job);
    while (list->length < atoms)
        qe_mpolys_push(job, list, random_poly(job, vars(job, names), 2 + below(job, 3), degree));
    return qe_normal_form(job, below(job, 3) == 0 ? random_conjunction(job, list)
                                                  : random_formula(job, list, NULL));
}

TEST_IN("RR", a_solver_answers_many_questions_as_fresh_ones_do)
{
    FOR_ROUNDS (job, 15) {
        const qe_node *node = random_body(job, "a, b, c", 3, 2);
        qe_nlsat *solver = qe_nlsat_for_questions(job, node, vars(job, "a, b, c"));
        for (size_t i = 0; i < 6; i++) {
            const qe_nodes *more =
                qe_nodes_pair(job, random_body(job, "a, b", 2, 2), random_body(job, "b, c", 2, 2));
            const qe_node *all = qe_junction(job, QE_KIND_AND, qe_nodes_with(job, more, node));
            assert_int_equal(qe_nlsat_model_with(job, solver, more) != NULL,
                             qe_real_model(job, all) != NULL);
        }
    }
}

TEST_IN("RR", a_fit_keeps_the_meaning_even_if_it_is_cut_short)
{
    size_t gains = 0;
    FOR_ROUNDS (job, 50) {
        const qe_node *node = random_body(job, round % 2 ? "a" : "a, b", 5, 2),
                      *assumed = random_body(job, "a, b", 1, 2);
        if (qe_node_is_constant(node))
            continue;
        bool is_done = false;
        const qe_node *fitted = qe_fitted(job, node, assumed, qe_separators(job, node),
                                          round % 3 ? 10000000 : 300000, &is_done);
        assert_in_range(fitted->size, 0, node->size);
        assert_equivalent(job, qe_and(job, fitted, assumed), qe_and(job, node, assumed), node);
        gains += fitted->size < node->size;
    }
    assert_true(gains > 5);
}

TEST_IN("RR", reducing_by_equations_keeps_the_meaning)
{
    size_t gains = 0;
    FOR_ROUNDS (job, 60) {
        const qe_mpoly *e = random_poly(job, vars(job, "a, b"), 3, 2);
        const qe_mpoly *p =
            qe_mpoly_add(job, qe_mpoly_mul(job, e, random_poly(job, vars(job, "a, b"), 1, 1)),
                         random_poly(job, vars(job, "a, b"), 2, 1));
        const qe_node *node = qe_and(job, qe_literal(job, e, QE_RELATION_EQ),
                                     qe_literal(job, p, (qe_relation)below(job, 6)));
        node = qe_or(job, round % 2 ? node : qe_not(job, node), random_body(job, "a, b", 2, 2));
        const qe_node *reduced = qe_reduced_by_equations(job, node, qe_node_truth(job, true));
        assert_equivalent(job, reduced, node, node);
        gains += reduced->size < node->size;
    }
    assert_true(gains > 10);
}

typedef struct {
    const qe_cell_problem *problem;
    qe_cad_progress *progress;
} decomposition;

static const void *resume(qe_job *job, const void *argument)
{
    const decomposition *d = argument;
    return qe_resume_solution(job, d->problem, d->progress);
}

TEST_IN("RR", a_decomposition_survives_interruptions)
{
    FOR_ROUNDS (job, 25) {
        const qe_node *body = random_body(job, round % 2 ? "x, a" : "x, a, b", 2, 3);
        qe_block block = {vars(job, "x"), body, qe_nodes_new(job)};
        decomposition d = {qe_nlsat_cell_problem(job, &block, round % 4), qe_cad_progress_new(job)};
        const qe_node *answer = NULL;
        for (uint64_t turn = 5000; answer == NULL; turn += turn / 8)
            answer = qe_attempt(job, turn, resume, &d);
        assert_equivalent(job, answer, qe_cad_eliminate(job, &block), body);
    }
}

/* The same quantifier stands under different atoms, so its cached answer must not be shared. */
TEST_IN("RR", atoms_beside_a_quantifier_hold_only_there)
{
    FOR_ROUNDS (job, 30) {
        const qe_node *inner = qe_quantify(job, round % 2 ? QE_KIND_EXISTS : QE_KIND_FORALL,
                                           vars(job, "x"), random_body(job, "x, a, b", 2, 2));
        const qe_node *sides[] = {inner, eliminated_by(job, QE_METHOD_AUTO, inner)};
        const qe_node *p = random_body(job, "a, b", 1, 1), *q = random_body(job, "a", 1, 2),
                      *r = random_body(job, "b", 1, 1);
        for (size_t i = 0; i < 2; i++)
            sides[i] =
                qe_or(job, qe_and(job, p, sides[i]), qe_and(job, q, qe_or(job, r, sides[i])));
        assert_equivalent(job, eliminated_by(job, QE_METHOD_AUTO, sides[0]), sides[1], sides[0]);
    }
}

static void assert_short(qe_job *job, const char *problem, const char *expected)
{
    const qe_node *f = formula(job, problem), *answer = eliminated_by(job, QE_METHOD_AUTO, f);
    assert_equivalent(job, answer, formula(job, expected), f);
    assert_in_range(answer->size, 0, formula(job, expected)->size);
}

TEST_IN("RR", answers_are_as_short_as_a_person_would_write)
{
    assert_short(job, "4*a + 2*b = 5 and 2*a + 4*b = 5", "6*a = 5 and 6*b = 5");
    assert_short(job, "exists x: x^2 = 2 and x > 0 and m = x + 1", "m > 0 and m^2 - 2*m = 1");
    assert_short(job, "exists p, q: forall x: -1 <= x <= 1 -> -m <= x^3 + p*x + q <= m",
                 "4*m >= 1");
    assert_short(job,
                 "exists p, q, r, s: x = p*r - q*s and y = p*s + q*r and 1 <= p <= 2 and "
                 "1 <= q <= 2 and 0 <= r <= 1 and -3 <= s <= -1",
                 "x >= 1 and 2*x + y >= 0 and y >= -6 and 2 <= x - y <= 12 and x + 2*y <= 5 and "
                 "3*x + y <= 20");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_solver_answers_many_questions_as_fresh_ones_do),
        cmocka_unit_test(a_fit_keeps_the_meaning_even_if_it_is_cut_short),
        cmocka_unit_test(reducing_by_equations_keeps_the_meaning),
        cmocka_unit_test(a_decomposition_survives_interruptions),
        cmocka_unit_test(atoms_beside_a_quantifier_hold_only_there),
        cmocka_unit_test(answers_are_as_short_as_a_person_would_write),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
