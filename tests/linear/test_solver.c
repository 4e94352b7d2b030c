#include "support/harness.h"

#include "linear/solver.h"
#include "real/simplex/simplex.h"
#include "support/generate.h"

enum { DIMENSION = 14 };

static const qe_constraint *dense_constraint(qe_job *job, const qe_rationals *point, qe_signs signs)
{
    qe_constraint *c = qe_constraint_draft(job, point->length, signs);
    for (uint32_t x = 0; x < point->length; x++)
        qe_constraint_add(c, x, &(fmpz){(slong)below(job, 2001) - 1000});
    fmpq *value = qe_rationals_new(job, 1)->at;
    qe_constraint_evaluate(job, value, c, point);
    fmpq_neg(&c->constant, value);
    if (signs != QE_ZERO)
        fmpq_add_si(&c->constant, &c->constant, (slong)below(job, 3) + (signs == QE_POSITIVE));
    return qe_constraint_finish(job, c);
}

/* Says that the sum of some constraints is negative, which contradicts them. */
static const qe_constraint *negated_sum(qe_job *job, const qe_constraints *some)
{
    qe_constraint *sum = qe_constraint_draft(job, DIMENSION, QE_NEGATIVE);
    fmpz *total = qe_integers_new(job, DIMENSION)->at;
    QE_EACH (const qe_constraint, c, some) {
        fmpq_add(&sum->constant, &sum->constant, &c->constant);
        for (const qe_summand *s = c->summands; s < c->summands + c->length; s++)
            fmpz_add(&total[s->coordinate], &total[s->coordinate], &s->coefficient);
    }
    for (uint32_t x = 0; x < DIMENSION; x++)
        qe_constraint_add(sum, x, &total[x]);
    return qe_constraint_finish(job, sum);
}

/* These need large numbers and the dual rule. Each has a planted point, and then a contradiction.
 */
TEST_IN("RR", dense_systems_with_known_answers)
{
    FOR_ROUNDS (job, 12) {
        qe_rationals *point = qe_rationals_new(job, DIMENSION);
        for (size_t i = 0; i < DIMENSION; i++)
            fmpq_set_si(&point->at[i], (slong)below(job, 200) - 100, 1 + below(job, 3));
        qe_linear_solver *s =
            qe_linear_solver_new(job, qe_coordinates_new(job), QE_ALL_COORDINATES);
        qe_constraints *all = qe_constraints_new(job);
        for (size_t i = 0; i < (size_t)3 * DIMENSION; i++) {
            qe_signs signs = i < round % 4 ? QE_ZERO : i % 3 ? QE_NONNEGATIVE : QE_POSITIVE;
            qe_constraints_push(job, all, dense_constraint(job, point, signs));
            qe_linear_require(job, s, all->items[i]);
        }
        assert_true(qe_linear_solve(job, s, NULL, NULL));
        qe_linear_read_model(job, s, point);
        QE_EACH (const qe_constraint, c, all)
            assert_true(qe_constraint_holds(job, c, point));
        qe_linear_require(job, s,
                          negated_sum(job, qe_constraints_slice(job, all, 0, 5 + round % 30)));
        assert_false(qe_linear_solve(job, s, NULL, NULL));
    }
}

static uint64_t work_on_chain(qe_job *job, const char *relation, int length)
{
    qe_scope scope = qe_scope_open(job);
    qe_nodes *parts = qe_nodes_new(job);
    char text[100];
    for (int i = 0; i < length; i++) {
        (void)snprintf(text, sizeof text, "x%d + 1 %s x%d", i, relation, i + 1);
        qe_nodes_push(job, parts, formula(job, text));
        (void)snprintf(text, sizeof text, "x%d > 0 or x%d > 5", i, i + 1);
        if (relation[0] != '<')
            qe_nodes_push(job, parts, formula(job, text));
    }
    const qe_node *node = qe_junction(job, QE_KIND_AND, parts);
    uint64_t before = job->work;
    assert_non_null(qe_linear_model(job, node));
    qe_scope_close(job, scope);
    return job->work - before;
}

TEST_IN("RR", the_work_on_a_chain_follows_its_length)
{
    assert_in_range(work_on_chain(job, "<", 2000), 0, 15 * work_on_chain(job, "<", 200));
    assert_in_range(work_on_chain(job, "=", 2000), 0, 15 * work_on_chain(job, "=", 200));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dense_systems_with_known_answers),
        cmocka_unit_test(the_work_on_a_chain_follows_its_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
