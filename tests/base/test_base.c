#include "support/harness.h"

#include "base/map.h"
#include "base/sort.h"
#include "modular/primes.h"
#include "support/generate.h"

static size_t held(const qe_job *job)
{
    return qe_bytes_held(job->session);
}

TEST_IN("QQ", a_scope_frees_all_but_its_result)
{
    qe_objects_new(job);
    size_t before = held(job);
    qe_scope scope = qe_scope_open(job);
    qe_new(job, 1000, NULL);
    const void *kept = qe_new(job, 24, NULL);
    qe_new(job, 1000, NULL);
    assert_ptr_equal(qe_scope_keep(job, scope, kept), kept);
    assert_int_equal(held(job), before + 24);
    qe_scope_close(job, scope);
    assert_int_equal(held(job), before);
}

static const void *attempt_generously(qe_job *job, const void *work)
{
    qe_attempt(job, UINT64_MAX, spend, work);
    return qe_objects_new(job);
}

TEST_IN("QQ", an_attempt_stops_at_its_allowance)
{
    const uint64_t work = 1000000;
    assert_null(qe_attempt(job, work / 2, spend, &work));
    assert_non_null(qe_attempt(job, work * 2, spend, &work));
    assert_null(qe_attempt(job, work / 2, attempt_generously, &work));
}

static const void *fail_inside(qe_job *job, const void *unused)
{
    (void)unused;
    qe_objects_of(job, qe_objects_new(job));
    qe_fail(job, QE_ERROR_LIMIT, "%d is too many", 3);
}

static void attempt_and_fail(qe_job *job)
{
    qe_attempt(job, UINT64_MAX, fail_inside, NULL);
}

TEST(a_failure_passes_through_attempts)
{
    assert_int_equal(status_in("QQ", attempt_and_fail), QE_ERROR_LIMIT);
    assert_string_equal(qe_last_error(), "3 is too many");
}

static void recurse(qe_job *job)
{
    volatile char ballast[1024] = {0}; /* ThreadSanitizer follows only 2^16 frames */
    qe_descend(job);
    if (job->work > 0)
        recurse(job);
    qe_spend(job, (uint64_t)ballast[0]);
}

TEST(endless_recursion_gives_a_status)
{
    assert_int_equal(status_in("QQ", recurse), QE_ERROR_LIMIT);
}

static int by_key(const void *keys, uint32_t a, uint32_t b)
{
    return QE_COMPARE(((const size_t *)keys)[a], ((const size_t *)keys)[b]);
}

TEST_IN("QQ", sorting_is_stable)
{
    for (size_t count = 0; count < 70; count++) {
        size_t *keys = QE_NEW_ARRAY(job, size_t, count);
        for (size_t i = 0; i < count; i++)
            keys[i] = below(job, 8);
        const uint32_t *order = qe_sorted_indices(job, count, by_key, keys);
        for (size_t i = 1; i < count; i++)
            assert_true(100 * keys[order[i - 1]] + order[i - 1] < 100 * keys[order[i]] + order[i]);
    }
}

TEST_IN("QQ", a_map_survives_collisions_and_growth)
{
    qe_map *map = qe_map_new(job, NULL);
    qe_objects *keys = qe_objects_new(job);
    for (size_t i = 0; i < 200; i++) {
        qe_objects_push(job, keys, qe_objects_new(job));
        qe_map_put(job, map, keys->items[i], i % 7, keys->items[i / 2]);
    }
    for (size_t i = 0; i < 200; i++)
        assert_ptr_equal(qe_map_get(job, map, keys->items[i], i % 7), keys->items[i / 2]);
    assert_null(qe_map_get(job, map, keys, 0));
}

TEST_IN("QQ", primes_depend_on_the_input)
{
    uint64_t state = job->random_state;
    qe_forget_primes(job);
    uint32_t first = qe_random_prime(job, 0);
    assert_true(n_is_prime(first) && first >> 30 == 1);
    assert_int_not_equal(qe_random_prime(job, 1), first);
    job->random_state = state;
    qe_random_absorb(job, 1);
    qe_forget_primes(job);
    assert_int_not_equal(qe_random_prime(job, 0), first);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_scope_frees_all_but_its_result),
        cmocka_unit_test(an_attempt_stops_at_its_allowance),
        cmocka_unit_test(a_failure_passes_through_attempts),
        cmocka_unit_test(endless_recursion_gives_a_status),
        cmocka_unit_test(sorting_is_stable),
        cmocka_unit_test(a_map_survives_collisions_and_growth),
        cmocka_unit_test(primes_depend_on_the_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
