/* What a host relies on: isolation, threads, small stacks and flat memory. */
#include <errno.h>

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "api/handles.h"
#include "calls.h"

/* The answer and the sample points, as one text, and the status of the first call to fail. */
static qe_status describe(char *out, size_t room, const char *field, const char *text,
                          bool isolated)
{
    qe_context *context = NULL;
    qe_formula *problem = NULL, *answer = NULL;
    qe_points *points = NULL;
    char *printed[2] = {NULL, NULL};
    qe_status status = qe_context_new(&context, field);
    if (status == QE_OK && (status = qe_context_set_isolated(context, isolated)) == QE_OK &&
        (status = qe_formula_parse(&problem, context, text)) == QE_OK &&
        (status = qe_eliminate(&answer, problem)) == QE_OK &&
        (status = qe_formula_print(printed, answer, QE_SYNTAX_JSON)) == QE_OK &&
        (status = qe_sample(&points, problem)) == QE_OK &&
        (status = qe_points_print(printed + 1, points, QE_SYNTAX_TEXT, 30)) == QE_OK)
        (void)snprintf(out, room, "%s\n%s", printed[0], printed[1]);
    qe_context_free(context);
    qe_formula_free(problem);
    qe_formula_free(answer);
    qe_points_free(points);
    qe_string_free(printed[0]);
    qe_string_free(printed[1]);
    return status;
}

static const char *const PROBLEMS[][2] = {
    {"QQ", "exists x: a*x^2 + b*x + 10^30 = 0 and x^2 = 3 and x != b"},
    {"RR", "exists x: x^3 + a*x = 1 and x^2 = 3 and x > a"},
    {"GF(2^3, w)", "exists x, y: x^2 + w*y = a and x*y = 1"},
    {"QQ(t)", "exists x: (t + 1)*x = t and a*x^2 != 1"},
};
enum { PROBLEM_COUNT = sizeof PROBLEMS / sizeof PROBLEMS[0], ROOM = 4096 };

TEST(a_child_process_gives_the_same_results)
{
    for (size_t i = 0; i < PROBLEM_COUNT; i++) {
        char here[ROOM], apart[ROOM];
        OK(describe(here, ROOM, PROBLEMS[i][0], PROBLEMS[i][1], false));
        OK(describe(apart, ROOM, PROBLEMS[i][0], PROBLEMS[i][1], true));
        assert_string_equal(here, apart);
    }
    assert_int_equal(waitpid(-1, NULL, WNOHANG), -1);
}

TEST(every_kind_of_result_leaves_the_child)
{
    qe_context *qq = context_over("QQ");
    OK(qe_context_set_isolated(qq, 1));
    qe_components *components = NULL;
    qe_parametrisation *point = NULL;
    OK(qe_components_new(&components, formula_of(qq, "y^2 = x^3")));
    assert_int_equal(qe_components_degree(components, 0), 3);
    OK(qe_components_generic_point(&point, components, 0));
    assert_int_equal(qe_parametrisation_power(point), 1);
    qe_parametrisation_free(point);
    qe_components_free(components);

    qe_matrix *matrix = NULL;
    qe_rank_cases *cases = NULL;
    qe_poly **charpoly = new_poly();
    OK(qe_matrix_new(&matrix, qq, 1, 1, (const qe_poly *[]){poly_of(qq, "a/2")}));
    OK(qe_rank_cases_new(&cases, matrix));
    assert_true(qe_rank_cases_rank(cases, 0) == 1 && qe_rank_cases_rank(cases, 1) == 0);
    OK(qe_matrix_charpoly(charpoly, matrix, "x", QE_ALGORITHM_AUTO));
    assert_poly_is(*charpoly, "-1/2*a + x");
    qe_rank_cases_free(cases);
    qe_matrix_free(matrix);
}

static qe_status run_apart(qe_context *context, qe_task *task)
{
    QE_BEGIN(context);
    qe_until_lucky(job, task, NULL);
    return qe_job_end(job);
}

static const void *crash(qe_job *job, const void *argument)
{
    (void)job, (void)argument;
    abort();
}

static const void *never_poll(qe_job *job, const void *argument)
{
    for (volatile bool goes_on = true; goes_on;)
        job->work = 0;
    return argument;
}

/* FLINT aborts when this fails. */
static const void *take_a_gibibyte(qe_job *job, const void *argument)
{
    (void)argument;
    flint_free(flint_malloc(1 << 30));
    return qe_objects_new(job);
}

TEST(isolation_survives_a_crash_and_an_endless_loop)
{
    qe_context *qq = context_over("QQ");
    OK(qe_context_set_isolated(qq, 1));
    errno = 0;
    FAILS(run_apart(qq, crash), QE_ERROR_CRASHED);
    OK(qe_context_set_timeout(qq, 0.05));
    FAILS(run_apart(qq, never_poll), QE_ERROR_TIMEOUT);
    assert_int_equal(waitpid(-1, NULL, WNOHANG), -1);
}

/* The sanitizers map more than any limit allows, and QEMU accepts a limit but sets none. */
static bool can_limit_memory(void)
{
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
    struct rlimit before = {0}, after = {0};
    getrlimit(RLIMIT_DATA, &before);
    setrlimit(RLIMIT_DATA, &(struct rlimit){before.rlim_cur / 2, before.rlim_max});
    getrlimit(RLIMIT_DATA, &after);
    setrlimit(RLIMIT_DATA, &before);
    return after.rlim_cur != before.rlim_cur;
#else
    return false;
#endif
}

TEST(isolation_makes_the_memory_limit_hard)
{
    if (!can_limit_memory())
        skip();
    qe_context *qq = context_over("QQ");
    OK(qe_context_set_isolated(qq, 1));
    OK(qe_context_set_memory_limit(qq, 64 << 20));
    FAILS(run_apart(qq, take_a_gibibyte), QE_ERROR_MEMORY);
    assert_contains(qe_last_error(), "memory limit of 64 MiB");
    (void)signal(SIGCHLD, SIG_IGN);
    FAILS(run_apart(qq, take_a_gibibyte), QE_ERROR_MEMORY);
    (void)signal(SIGCHLD, SIG_DFL);
    OK(qe_context_set_memory_limit(qq, 0));
    OK(run_apart(qq, take_a_gibibyte));
}

static const void *report_a_defect(qe_job *job, const void *argument)
{
    (void)argument;
    qe_unwind(job, QE_UNLUCKY);
}

TEST(a_defect_is_a_status)
{
    FAILS(run_apart(context_over("QQ"), report_a_defect), QE_ERROR_INTERNAL);
    assert_contains(qe_last_error(), "unlucky");
}

typedef struct {
    size_t index;
    char text[ROOM];
    qe_status status;
} worker;

static void *work(void *argument)
{
    worker *w = argument;
    const char *const *problem = PROBLEMS[w->index % PROBLEM_COUNT];
    for (int round = 0; round < 5 && w->status == QE_OK; round++)
        w->status = describe(w->text, ROOM, problem[0], problem[1], false);
    return NULL;
}

TEST(eight_threads_each_have_a_context)
{
    static worker workers[8];
    pthread_t threads[8];
    for (size_t i = 0; i < 8; i++) {
        workers[i].index = i;
        assert_int_equal(pthread_create(&threads[i], NULL, work, &workers[i]), 0);
    }
    for (size_t i = 0; i < 8; i++) {
        assert_int_equal(pthread_join(threads[i], NULL), 0);
        OK(workers[i].status);
        assert_string_equal(workers[i].text, workers[i % PROBLEM_COUNT].text);
    }
}

typedef struct {
    qe_context *context;
    const char *text;
    qe_formula **formula;
    qe_status status;
} reading;

static void *read_formula(void *argument)
{
    reading *r = argument;
    r->status = qe_formula_parse(r->formula, r->context, r->text);
    return NULL;
}

static qe_status read_on_a_small_stack(qe_formula **formula, const char *text)
{
    reading r = {context_over("RR"), text, formula, QE_OK};
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    assert_int_equal(pthread_attr_setstacksize(&attributes, 128 << 10), 0);
    assert_int_equal(pthread_create(&thread, &attributes, read_formula, &r), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
    return r.status;
}

TEST(a_small_stack_takes_a_long_formula_and_refuses_a_deep_one)
{
    enum { ATOMS = 100000, WIDTH = 20, DEPTH = 9000 };
    static char text[ATOMS * WIDTH];
    char *end = text;
    for (int i = 0; i < ATOMS; i++)
        end += snprintf(end, WIDTH, "%sx%d > y", i > 0 ? " and " : "", i);
    qe_formula **formula = new_formula();
    OK(read_on_a_small_stack(formula, text));
    assert_int_equal(qe_formula_operand_count(*formula), ATOMS);
    memset(text, '(', DEPTH);
    FAILS(read_on_a_small_stack(new_formula(), text), QE_ERROR_LIMIT);
}

TEST(a_hundred_thousand_calls_keep_memory_flat)
{
    static const char *const TEXTS[] = {"exists x: a*x = 10^30", "exists x: x > a and",
                                        "exists x: x^2 < a"};
    qe_context *contexts[] = {context_over("QQ"), context_over("RR")};
    size_t early = 0;
    for (int round = 0; round < (early > 0 || round <= 1000 ? 50000 : 2000); round++) {
        qe_formula *problem = NULL, *answer = NULL;
        qe_formula_parse(&problem, contexts[round % 3 > 0], TEXTS[round % 3]);
        assert_int_equal(qe_eliminate(&answer, problem) == QE_OK, round % 3 != 1);
        qe_formula_free(problem);
        qe_formula_free(answer);
        early = round == 1000 ? bytes_in_use() : early;
    }
    assert_in_range(bytes_in_use(), 0, early + (64 << 10));
}

TEST(the_version_is_the_headers)
{
    char version[32];
    (void)snprintf(version, sizeof version, "%d.%d.%d", QE_VERSION_MAJOR, QE_VERSION_MINOR,
                   QE_VERSION_PATCH);
    assert_string_equal(qe_version(), version);
    assert_int_equal(qe_version_number(), QE_VERSION_NUMBER);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_child_process_gives_the_same_results),
        cmocka_unit_test(every_kind_of_result_leaves_the_child),
        cmocka_unit_test(isolation_survives_a_crash_and_an_endless_loop),
        cmocka_unit_test(isolation_makes_the_memory_limit_hard),
        cmocka_unit_test(a_defect_is_a_status),
        cmocka_unit_test(eight_threads_each_have_a_context),
        cmocka_unit_test(a_small_stack_takes_a_long_formula_and_refuses_a_deep_one),
        cmocka_unit_test(a_hundred_thousand_calls_keep_memory_flat),
        cmocka_unit_test(the_version_is_the_headers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
