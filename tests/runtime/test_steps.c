/* The trace of a call, as its callback receives it. */
#include "api/calls.h"

#include "runtime/steps.h"

enum { MOST_LINES = 200, LETTERS = 100 };

typedef struct {
    size_t count;
    unsigned depths[MOST_LINES];
    double seconds[MOST_LINES];
    char text[MOST_LINES * LETTERS];
} report;

static void note(void *data, unsigned depth, const char *step, double seconds)
{
    report *r = data;
    assert_true(r->count < MOST_LINES);
    assert_true(r->count == 0 ? depth == 0 : depth > 0 && depth <= r->depths[r->count - 1] + 1);
    size_t parent = r->count;
    while (parent > 0 && r->depths[parent - 1] >= depth)
        parent--;
    assert_true(parent == 0 || seconds <= r->seconds[parent - 1]);
    r->depths[r->count] = depth;
    r->seconds[r->count++] = seconds;
    size_t used = strlen(r->text);
    (void)snprintf(r->text + used, sizeof r->text - used, "%u %s\n", depth, step);
}

static const char *answer_in(qe_context *context, const char *problem)
{
    qe_formula **answer = new_formula();
    char **text = new_string();
    OK(qe_eliminate(answer, formula_of(context, problem)));
    OK(qe_formula_print(text, *answer, QE_SYNTAX_TEXT));
    return *text;
}

TEST(a_trace_names_the_steps_and_changes_no_answer)
{
    const char *problem = "exists u, v: x = u*v and y = u*v^2 and z = u^2";
    for (int is_isolated = 0; is_isolated < 2; is_isolated++) {
        report r = {0};
        qe_context *context = context_over("QQ");
        OK(qe_context_set_isolated(context, is_isolated));
        OK(qe_context_set_trace(context, note, &r));
        assert_string_equal(answer_in(context, problem), answer_in(context_over("QQ"), problem));
        assert_contains(r.text, "0 qe_eliminate\n1 block: 2 bound, 3 free");
        assert_contains(r.text, "Groebner bases");
        assert_contains(r.text, "1 simplifying");
        OK(qe_context_set_trace(context, NULL, NULL));
        r.count = 0;
        answer_in(context, problem);
        assert_int_equal(r.count, 0);
    }
}

TEST(a_call_that_runs_out_of_time_says_where_it_was)
{
    const char *problem = "exists x, y, z: x^9 + a*y^8*z + b*z + 1 = 0 and y^9 + c*x^7*z + d*x = 1 "
                          "and z^9 + e*x*y^7 + f*y = 2 and x^8*y + y^8*z + z^8*x = g";
    for (int is_isolated = 0; is_isolated < 2; is_isolated++) {
        report r = {0};
        qe_context *context = context_over("QQ");
        const qe_formula *f = formula_of(context, problem);
        OK(qe_context_set_isolated(context, is_isolated));
        OK(qe_context_set_timeout(context, 0.5));
        OK(qe_context_set_trace(context, note, &r));
        FAILS(qe_eliminate(new_formula(), f), QE_ERROR_TIMEOUT);
        assert_contains(r.text, "0 qe_eliminate; stopped\n1 block: 3 bound, 7 free");
        assert_true(r.seconds[0] > 0);
    }
}

/* A complete tree of steps, in which the children of each have different sizes. */
static void take_steps(qe_job *job, int depth)
{
    for (int size = 0; depth > 0 && size < 12; size++) {
        qe_step outer = qe_begin_sized_step(job, depth % 2 == 0 ? "even" : "odd", "%d", size);
        take_steps(job, depth - 1);
        qe_end_step(job, outer);
    }
}

static report crowded;

static void take_many_steps(qe_job *job)
{
    job->session->trace = note;
    job->session->trace_data = &crowded;
    qe_start_trace(job);
    take_steps(job, 4);
}

TEST(a_long_trace_is_cut_to_a_tree_of_200_lines)
{
    run_in("QQ", take_many_steps);
    assert_int_equal(crowded.count, MOST_LINES);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(a_trace_names_the_steps_and_changes_no_answer, free_all),
        cmocka_unit_test_teardown(a_call_that_runs_out_of_time_says_where_it_was, free_all),
        cmocka_unit_test(a_long_trace_is_cut_to_a_tree_of_200_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
