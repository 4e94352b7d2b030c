/* What solve, count and the optimisers print is read back, and compared with the problem. */
#include "support/harness.h"

#include "driver/driver.h"
#include "driver/questions/questions.h"
#include "formula/rewrite.h"
#include "support/generate.h"
#include "syntax/meaning.h"
#include "syntax/write.h"

static const char *case_text(qe_job *job, const qe_case *c)
{
    qe_page page = qe_text_page(qe_text_new(job));
    page.vars = qe_vars_new(job);
    page.writer->one_case(job, &page, c, 6);
    return page.out->chars;
}

static qe_query query_of(qe_job *job, const qe_node *node, const char *unknowns)
{
    job->method = QE_METHOD_AUTO;
    return (qe_query){node, qe_node_truth(job, true), vars(job, unknowns), NULL, 0};
}

static void assert_lines(qe_job *job, const qe_case_list *cases, const char *expected)
{
    qe_text *all = qe_text_new(job);
    QE_EACH (const qe_case, c, cases)
        QE_WRITE(job, all, all->length > 0 ? "\n" : "", case_text(job, c));
    assert_string_equal(all->chars, expected);
}

static const qe_node *without_quantifiers(qe_job *job, const qe_node *node)
{
    return eliminated_by(job, QE_METHOD_AUTO, node);
}

static void assert_partition(qe_job *job, const qe_nodes *parts, const qe_node *whole)
{
    const qe_node *so_far = qe_node_truth(job, false);
    QE_EACH (const qe_node, part, parts) {
        assert_equivalent(job, qe_and(job, so_far, part), qe_node_truth(job, false), whole);
        so_far = qe_or(job, so_far, part);
    }
    assert_equivalent(job, so_far, whole, whole);
}

static void assert_solved(qe_job *job, const qe_node *node, const char *unknowns)
{
    qe_query query = query_of(job, node, unknowns);
    qe_nodes *parts = qe_nodes_new(job);
    QE_EACH (const qe_case, c, qe_solve_query(job, &query)) {
        assert_false(qe_vars_meet(c->condition->free, qe_vars_set(job, query.unknowns)));
        qe_nodes_push(job, parts, without_quantifiers(job, formula(job, case_text(job, c))));
        assert_equivalent(job, qe_nodes_last(parts),
                          without_quantifiers(job, qe_case_formula(job, c)), node);
    }
    assert_partition(job, parts, node);
}

static const qe_node *random_set(qe_job *job, const char *names, size_t count, size_t degree)
{
    qe_mpolys *list = qe_mpolys_new(job);
    while (list->length < count)
        qe_mpolys_push(job, list, random_poly(job, vars(job, names), 2 + below(job, 2), degree));
    return qe_normal_form(job, below(job, 2) ? random_formula(job, list, NULL)
                                             : random_conjunction(job, list));
}

TEST_IN("RR", real_solutions_read_back_as_the_set)
{
    FOR_ROUNDS (job, 50) {
        bool is_wide = round % 3 == 0;
        assert_solved(
            job, random_set(job, is_wide ? "a, x, y" : "x, y", 1 + below(job, 3), is_wide ? 2 : 3),
            round % 2 ? "x, y" : "y");
    }
}

TEST_IN("RR", roots_of_high_degree_read_back)
{
    static const char *const SETS[] = {"x^3 + a*x + 1 <= 0",
                                       "x^4 + a*x^2 = 1",
                                       "a*x^4 - x^2 + a > 0",
                                       "x^6 - 2*x^3 < a",
                                       "x^8 - 4*x^4 + 2 < 0 or (x - 1)^4 - 3*(x - 1)^2 + 1 = 0",
                                       "a*x^3 + x = a"};
    for (size_t i = 0; i < sizeof SETS / sizeof SETS[0]; i++)
        assert_solved(job, formula(job, SETS[i]), "x");
}

TEST_IN_EVERY_FIELD(closed_solutions_read_back_as_the_set)
{
    FOR_ROUNDS (job, 12)
        assert_solved(job, random_set(job, "a, x, y", 1 + below(job, 3), 2),
                      round % 2 ? "x, y" : "y");
}

/* Says that at least that many different values of x satisfy a formula. */
static const qe_node *at_least(qe_job *job, const qe_node *node, uint64_t count)
{
    qe_vars *copies = qe_vars_new(job);
    qe_nodes *parts = qe_nodes_new(job);
    while (copies->length < count) {
        const qe_var *copy = qe_var_unused(job, "x", qe_vars_join(job, copies, vars(job, "x")));
        const qe_mpoly *value = qe_mpoly_var(job, job->field, copy);
        qe_nodes_push(job, parts, qe_substitute(job, node, var(job, "x"), value));
        QE_EACH (const qe_var, earlier, copies)
            qe_nodes_push(job, parts,
                          qe_normal_form(job, qe_var_compared(job, earlier,
                                                              job->field->is_real ? QE_RELATION_LT
                                                                                  : QE_RELATION_NE,
                                                              value)));
        qe_vars_push(job, copies, copy);
    }
    return without_quantifiers(
        job, qe_quantify(job, QE_KIND_EXISTS, copies, qe_junction(job, QE_KIND_AND, parts)));
}

static void assert_counted(qe_job *job, const qe_node *node)
{
    qe_query query = query_of(job, node, "x");
    const qe_case_list *cases = qe_count_query(job, &query);
    qe_nodes *conditions = qe_nodes_new(job);
    QE_EACH (const qe_case, c, cases)
        qe_nodes_push(job, conditions, c->condition);
    assert_partition(job, conditions, qe_node_truth(job, true));
    for (uint64_t count = 1; count <= 3; count++) {
        const qe_node *enough = qe_node_truth(job, false);
        QE_EACH (const qe_case, c, cases)
            if (c->kind == QE_CASE_INFINITE || c->count >= count)
                enough = qe_or(job, enough, c->condition);
        assert_equivalent(job, enough, at_least(job, node, count), node);
    }
}

static void counts_agree_with_elimination(qe_job *job)
{
    FOR_ROUNDS (job, 10)
        assert_counted(job, random_set(job, "a, x", 1 + below(job, 2), 3));
    assert_counted(job, formula(job, "(x^2 + a)*(x + b)^2 = 0"));
}

TEST(counts_agree_with_elimination_in_any_characteristic)
{
    run_in("RR", counts_agree_with_elimination);
    run_in("QQ", counts_agree_with_elimination);
    run_in("GF(2)", counts_agree_with_elimination);
    run_in("GF(3)", counts_agree_with_elimination);
}

/* At these sizes Hermite's form wins the race. */
TEST_IN("RR", counts_with_many_parameters_are_right_at_points)
{
    static const char *const SETS[] = {"x^5 + a*x^3 + b*x^2 + c*x + d = 0",
                                       "x^4 + a*x^2 + b*x + c = 0 and x >= d",
                                       "a*x^4 + b*x^3 + c*x + d = 0 and x > 0"};
    for (size_t i = 0; i < sizeof SETS / sizeof SETS[0]; i++) {
        qe_query query = query_of(job, formula(job, SETS[i]), "x");
        const qe_case_list *cases = qe_count_query(job, &query);
        FOR_ROUNDS (job, 30) {
            const qe_vars *parameters = vars(job, "a, b, c, d");
            const qe_mpolys *point = random_point(job, parameters);
            qe_query at = query;
            for (size_t k = 0; k < parameters->length; k++)
                at.formula = qe_substitute(job, at.formula, parameters->items[k], point->items[k]);
            const qe_case *expected = qe_count_query(job, &at)->items[0];
            QE_EACH (const qe_case, c, cases)
                assert_int_equal(holds(job, c->condition, parameters, point),
                                 c->kind == expected->kind && c->count == expected->count);
        }
    }
}

static const qe_case_list *optimum(qe_job *job, const qe_node *node, const char *objective,
                                   const char *unknowns, int direction)
{
    qe_query query = query_of(job, node, unknowns);
    query.objective = qe_read_objective(job, objective);
    query.direction = direction;
    return qe_optimise_query(job, &query);
}

static void assert_never(qe_job *job, const qe_case *c, const char *claim)
{
    if (!qe_node_is_false(
            without_quantifiers(job, qe_quantify(job, QE_KIND_EXISTS, vars(job, "a, x, y"),
                                                 qe_and(job, c->condition, formula(job, claim))))))
        fail_msg("%s is wrong, since %s", case_text(job, c), claim);
}

/* Nothing is below the value, something is below any greater number, and the point attains it. */
static void assert_minimum(qe_job *job, const qe_case *c, const char *set, const char *objective)
{
    if (c->value == NULL) {
        assert_never(
            job, c,
            c->kind == QE_CASE_INFEASIBLE
                ? set
                : QE_TEXT(job, "exists m: forall x, y: (", set, ") -> ", objective, " > m")->chars);
        return;
    }
    qe_page page = qe_text_page(qe_text_new(job));
    page.writer->expression(job, &page, c->value);
    const char *value = page.out->chars;
    assert_never(job, c,
                 QE_TEXT(job, "(", set, ") and ", objective,
                         c->kind == QE_CASE_ATTAINED ? " < " : " <= ", value)
                     ->chars);
    assert_never(job, c,
                 QE_TEXT(job, "exists m: m > ", value, " and forall x, y: (", set, ") -> ",
                         objective, " >= m")
                     ->chars);
    if (c->kind != QE_CASE_ATTAINED)
        return;
    assert_int_equal(c->restrictions->length, 2);
    const char *point = formula_text(job, qe_case_formula(job, c));
    assert_never(
        job, c,
        QE_TEXT(job, "not exists x, y: (", point, ") and (", set, ") and ", objective, " = ", value)
            ->chars);
}

TEST_IN("RR", minima_meet_their_definition)
{
    static const char *const OBJECTIVES[] = {
        "x", "x + y", "x^2 - y", "x*y", "abs(x - 1) + y^2", "a*x + y^2"};
    FOR_ROUNDS (job, 30) {
        const qe_node *node = random_set(job, round % 4 == 0 ? "a, x, y" : "x, y",
                                         1 + below(job, 2), 2 - (round % 4 == 0));
        const char *objective = OBJECTIVES[below(job, sizeof OBJECTIVES / sizeof OBJECTIVES[0])];
        qe_nodes *conditions = qe_nodes_new(job);
        QE_EACH (const qe_case, c, optimum(job, node, objective, "x, y", -1)) {
            assert_minimum(job, c, formula_text(job, node), objective);
            qe_nodes_push(job, conditions, c->condition);
        }
        assert_partition(job, conditions, qe_node_truth(job, true));
    }
}

static void assert_solutions(qe_job *job, const char *text, const char *unknowns,
                             const char *expected)
{
    qe_query query = query_of(job, formula(job, text), unknowns);
    assert_lines(job, qe_solve_query(job, &query), expected);
}

TEST_IN("RR", answers_have_the_forms_that_people_write)
{
    assert_solutions(job, "exists k: i*k = 1 and k > 5", "i", "0 < i < 1/5");
    assert_solutions(job, "x <= 1 and x > 0 or x > 1 and x < 2", "x", "0 < x < 2");
    assert_solutions(job, "x^2 > 0", "x", "x != 0");
    assert_solutions(job, "x^2 + 1 = 0", "x", "");
    assert_solutions(job, "x^2 - 2*x = 7 and x > 0", "x", "x = 1 + 2*sqrt(2)  # x ~ 3.82843");
    assert_solutions(job, "x^5 = x + 1", "x", "x = root(t^5 - t - 1, t, 1)  # x ~ 1.1673");
    assert_solutions(job, "x = (a + b)^3/c", "x", "c != 0 and x = (a + b)^3/c");
    assert_solutions(job, "x^3 = 2 and y*x = 1", "x, y",
                     "x = 2^(1/3) and y = (1/2)^(1/3)  # x ~ 1.25992, y ~ 0.793701");
    assert_lines(job, optimum(job, formula(job, "-3 <= x <= 2"), "x^2", "x", 1), "9  # at x = -3");
    assert_lines(job, optimum(job, formula(job, "x > 0"), "1/x", "x", -1), "0  # not attained");
    assert_lines(job, optimum(job, formula(job, "x > 0"), "1/x", "x", 1), "unbounded");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(answers_have_the_forms_that_people_write),
        cmocka_unit_test(real_solutions_read_back_as_the_set),
        cmocka_unit_test(roots_of_high_degree_read_back),
        cmocka_unit_test(closed_solutions_read_back_as_the_set),
        cmocka_unit_test(counts_agree_with_elimination_in_any_characteristic),
        cmocka_unit_test(counts_with_many_parameters_are_right_at_points),
        cmocka_unit_test(minima_meet_their_definition),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
