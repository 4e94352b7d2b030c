/* Problems that are just long enough to be split between threads. */
#include "support/harness.h"

#include <stdlib.h>

#include "api/handles.h"

typedef struct {
    char *text;
    uint64_t work;
    bool had_help;
} solution;

static qe_status solve_in(qe_context *context, solution *s, qe_method method, const char *problem)
{
    QE_BEGIN(context);
    s->text = strdup(formula_text(job, eliminated_by(job, method, formula(job, problem))));
    s->work = job->work;
    s->had_help = job->pool->worker_count > 0;
    return qe_job_end(job);
}

static solution solved(const char *field, qe_method method, const char *problem, unsigned threads)
{
    solution s = {0};
    qe_context *context = NULL;
    assert_int_equal(qe_context_new(&context, field), QE_OK);
    context->session.threads = threads;
    assert_int_equal(solve_in(context, &s, method, problem), QE_OK);
    qe_context_free(context);
    return s;
}

static void assert_same_on_threads(const char *field, qe_method method, const char *problem)
{
    solution alone = solved(field, method, problem, 1), shared = solved(field, method, problem, 3);
    assert_true(shared.had_help);
    assert_string_equal(alone.text, shared.text);
    assert_int_equal(alone.work, shared.work);
    free(alone.text);
    free(shared.text);
}

TEST(the_cases_of_a_projection_are_shared)
{
    static const char QUADRICS[] = "exists x, y, z: a*x^2 + b*y*z = 1 and c*y^2 + d*x*z = 1 and "
                                   "e*z^2 + f*x*y = 1 and x != 0";
    assert_same_on_threads("QQ", QE_METHOD_AUTO, QUADRICS);
    assert_same_on_threads("GF(32003)", QE_METHOD_CGS, QUADRICS);
    assert_same_on_threads("QQ", QE_METHOD_GCD, QUADRICS);
}

TEST(the_cells_of_a_decomposition_are_shared)
{
    assert_same_on_threads("RR", QE_METHOD_CAD,
                           "exists x: x^3 + a*x + b = 0 and x^3 + b*x^2 + a > 0 and a*x < b");
}

TEST(the_methods_of_a_race_are_shared)
{
    assert_same_on_threads("RR", QE_METHOD_AUTO,
                           "forall a, b, c, d: a >= 0 and b >= 0 and c >= 0 and d >= 0 -> "
                           "a^4 + b^4 + c^4 + d^4 + 2*a*b*c*d >= "
                           "a^2*b^2 + a^2*c^2 + a^2*d^2 + b^2*c^2 + b^2*d^2 + c^2*d^2");
}

TEST(the_methods_for_parameters_are_shared)
{
    assert_same_on_threads("RR", QE_METHOD_AUTO,
                           "forall x: x >= 0 -> x^4 + a*x^3 + b*x^2 + c*x + d > 0");
    assert_same_on_threads("RR", QE_METHOD_DISCRIMINANT,
                           "exists x, y: x^2 + y^2 <= 1 and x^2 + y = a and x*y = b");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cases_of_a_projection_are_shared),
        cmocka_unit_test(the_cells_of_a_decomposition_are_shared),
        cmocka_unit_test(the_methods_of_a_race_are_shared),
        cmocka_unit_test(the_methods_for_parameters_are_shared),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
