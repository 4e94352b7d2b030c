/* Hosts with threads of their own: short-lived ones, small ones, and FLINT's. */
#include <pthread.h>

#include "calls.h"

enum { SMALL_STACK = 128 << 10 };

typedef struct {
    const char *field, *problem;
    bool is_isolated;
    size_t digits;  /* if not 0, the result is a sample point, and not the eliminated formula */
    bool cancels;   /* at the first report of progress */
    pthread_t host; /* the thread that made the calls */
    bool has_reported_to_host;
    qe_status status;
    char *result;
} request;

static int cancel(void *data, const char *stage, double seconds)
{
    (void)stage, (void)seconds;
    request *r = data;
    r->has_reported_to_host = pthread_equal(pthread_self(), r->host);
    return 1;
}

static qe_status answer(request *r, const qe_formula *problem)
{
    qe_formula *formula = NULL;
    qe_points *points = NULL;
    qe_status status =
        r->digits > 0 ? qe_sample(&points, problem) : qe_eliminate(&formula, problem);
    if (status == QE_OK)
        status = r->digits > 0 ? qe_points_print(&r->result, points, QE_SYNTAX_TEXT, r->digits)
                               : qe_formula_print(&r->result, formula, QE_SYNTAX_TEXT);
    qe_points_free(points);
    qe_formula_free(formula);
    return status;
}

static void *serve(void *argument)
{
    request *r = argument;
    qe_context *context = NULL;
    qe_formula *problem = NULL;
    r->host = pthread_self();
    r->status = qe_context_new(&context, r->field);
    qe_context_set_isolated(context, r->is_isolated);
    qe_context_set_timeout(context, 100);
    qe_context_set_progress(context, r->cancels ? cancel : NULL, r);
    if (r->status == QE_OK)
        r->status = qe_formula_parse(&problem, context, r->problem);
    if (r->status == QE_OK)
        r->status = answer(r, problem);
    qe_formula_free(problem);
    qe_context_free(context);
    return NULL;
}

static void serve_on_small_thread(request *r)
{
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    assert_int_equal(pthread_attr_setstacksize(&attributes, SMALL_STACK), 0);
    assert_int_equal(pthread_create(&thread, &attributes, serve, r), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
}

static void assert_same_on_small_thread(request here)
{
    request there = here;
    serve(&here);
    serve_on_small_thread(&there);
    OK(here.status);
    OK(there.status);
    assert_true(strcmp(here.result, there.result) == 0);
    qe_string_free(here.result);
    qe_string_free(there.result);
}

TEST(a_small_stack_takes_large_numbers)
{
    const char *powers = "exists x: x^2 = 3^30000*a and x^3 = 7^30000*b";
    assert_same_on_small_thread((request){.field = "QQ", .problem = powers});
    assert_same_on_small_thread((request){.field = "QQ", .problem = powers, .is_isolated = true});
    assert_same_on_small_thread((request){
        .field = "RR", .problem = "x/3^90000 + y/(7^50000 + 2) > (x + 5^60000)^2 + 123e-90000"});
    assert_same_on_small_thread(
        (request){.field = "QQ[r]/(r^2 - 3^60001)", .problem = "x/(r + 7^40000) = 1"});
    assert_same_on_small_thread((request){.field = "QQ", .problem = "x^3 = 2", .digits = 60000});
    assert_same_on_small_thread((request){.field = "RR", .problem = "x^3 = 2", .digits = 60000});
}

TEST(progress_is_reported_on_the_hosts_own_thread)
{
    request r = {.field = "QQ",
                 .problem = "exists x, y, z: a*x^7 + y^6*z = b and b*y^7 + z^6*x + y = c and c*z^7 "
                            "+ x^6*y = a + z and x*y*z = d",
                 .cancels = true};
    serve_on_small_thread(&r);
    assert_int_equal(r.status, QE_ERROR_CANCELLED);
    assert_true(r.has_reported_to_host);
}

TEST(a_thread_that_ends_leaves_no_caches)
{
    size_t early = 0;
    for (int round = 0; round < 40; round++) {
        request r = {.field = "QQ", .problem = "exists x: x^2 = 10^30*a and x^3 = b"};
        serve_on_small_thread(&r);
        OK(r.status);
        qe_string_free(r.result);
        early = round == 4 ? bytes_in_use() : early;
    }
    assert_true(bytes_in_use() <= early + (100 << 10));
}

TEST(a_child_process_does_not_wait_for_the_hosts_flint_threads)
{
    flint_set_num_threads(2);
    assert_same_on_small_thread(
        (request){.field = "QQ",
                  .problem = "exists x: x*(a*b + 1)*((a + b + c + d + e + 1)^10 + a) = 1",
                  .is_isolated = true});
    assert_int_equal(flint_get_num_threads(), 2);
    flint_set_num_threads(1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_small_stack_takes_large_numbers),
        cmocka_unit_test(progress_is_reported_on_the_hosts_own_thread),
        cmocka_unit_test(a_thread_that_ends_leaves_no_caches),
        cmocka_unit_test(a_child_process_does_not_wait_for_the_hosts_flint_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
