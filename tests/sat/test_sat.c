#include "support/harness.h"

#include "runtime/budget.h"
#include "sat/sat.h"
#include "support/generate.h"

static bool decide(qe_job *job, void *solver)
{
    qe_sat *sat = *(qe_sat **)solver;
    qe_lit literal = qe_sat_most_active(sat);
    if (literal != QE_NO_LIT)
        qe_sat_decide(job, sat, literal);
    return literal != QE_NO_LIT;
}

/* A solver without a theory. */
static qe_sat *solver_with(qe_job *job, size_t variables)
{
    static const qe_sat_theory NONE = {.decide = decide};
    qe_sat **self = QE_NEW(job, qe_sat *, NULL);
    *self = qe_sat_new(job, &NONE, self);
    for (size_t i = 0; i < variables; i++)
        qe_sat_add_variable(job, *self);
    return *self;
}

static qe_clause *random_clause(qe_job *job, size_t variables, size_t length)
{
    qe_lit literals[4];
    size_t band = variables / length;
    for (size_t i = 0; i < length; i++)
        literals[i] = (qe_lit)(2 * (i * band + below(job, band)) + below(job, 2));
    return qe_clause_new(job, literals, length);
}

static bool holds_in(uint32_t assignment, qe_lit literal)
{
    return (assignment >> qe_variable_of(literal) & 1) != qe_is_negative(literal);
}

static bool is_model(uint32_t assignment, const qe_clause_list *clauses, const qe_lit *assumed,
                     size_t count)
{
    bool all = true;
    for (size_t i = 0; i < count; i++)
        all &= holds_in(assignment, assumed[i]);
    for (size_t i = 0; all && i < clauses->length; i++) {
        all = false;
        for (size_t j = 0; j < clauses->items[i]->length; j++)
            all |= holds_in(assignment, clauses->items[i]->items[j]);
    }
    return all;
}

enum { VARIABLES = 12 };

static void assert_verdict(qe_job *job, qe_sat *sat, const qe_clause_list *clauses,
                           const qe_clause *assumed)
{
    if (qe_sat_solve(job, sat, assumed->items, assumed->length)) {
        uint32_t model = 0;
        for (uint32_t v = 0; v < VARIABLES; v++)
            model |= (uint32_t)qe_sat_is_true(sat, 2 * v) << v;
        assert_true(is_model(model, clauses, assumed->items, assumed->length));
        return;
    }
    for (size_t i = 0; i < sat->core.length; i++) {
        size_t matches = 0;
        for (size_t j = 0; j < assumed->length; j++)
            matches += assumed->items[j] == sat->core.items[i];
        assert_int_equal(matches, 1);
    }
    for (uint32_t assignment = 0; assignment < 1 << VARIABLES; assignment++)
        assert_false(is_model(assignment, clauses, sat->core.items, sat->core.length));
}

TEST_IN("QQ", models_and_cores_agree_with_a_truth_table)
{
    FOR_ROUNDS (job, 40) {
        qe_sat *sat = solver_with(job, VARIABLES);
        qe_clause_list *clauses = qe_clause_list_new(job);
        while (!sat->is_refuted) {
            for (int i = 0; i < 4; i++) {
                size_t length = below(job, 30) == 0 ? 1 : 2 + below(job, 3);
                qe_clause_list_push(job, clauses, random_clause(job, VARIABLES, length));
                qe_sat_add_clause(job, sat, qe_clause_list_last(clauses));
            }
            assert_verdict(job, sat, clauses, random_clause(job, VARIABLES, 1 + below(job, 4)));
        }
    }
}

static qe_sat *pigeons_in_holes(qe_job *job, qe_lit pigeons, qe_lit holes)
{
    qe_sat *sat = solver_with(job, pigeons * holes);
    qe_lit *somewhere = QE_NEW_ARRAY(job, qe_lit, holes);
    for (qe_lit p = 0; p < pigeons; p++) {
        for (qe_lit h = 0; h < holes; h++) {
            somewhere[h] = 2 * (p * holes + h);
            for (qe_lit other = 0; other < p; other++) {
                qe_lit apart[] = {qe_negated(somewhere[h]), qe_negated(2 * (other * holes + h))};
                qe_sat_add_clause(job, sat, qe_clause_new(job, apart, 2));
            }
        }
        qe_sat_add_clause(job, sat, qe_clause_new(job, somewhere, holes));
    }
    return sat;
}

static const void *verdict(qe_job *job, const void *sat)
{
    return qe_node_truth(job, qe_sat_solve(job, (qe_sat *)sat, NULL, 0));
}

TEST_IN("QQ", a_long_search_restarts_deletes_and_may_be_interrupted)
{
    assert_true(qe_sat_solve(job, pigeons_in_holes(job, 8, 8), NULL, 0));
    qe_sat *sat = pigeons_in_holes(job, 9, 8);
    const qe_node *answer = NULL;
    size_t turns = 0;
    for (; answer == NULL; turns++)
        answer = qe_attempt(job, 1000000 + 100003 * turns, verdict, sat);
    assert_true(qe_node_is_false(answer));
    assert_true(turns > 1 && sat->restarts > 0 && sat->deletions > 0);
    assert_true(sat->learned->length < sat->conflicts);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(models_and_cores_agree_with_a_truth_table),
        cmocka_unit_test(a_long_search_restarts_deletes_and_may_be_interrupted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
