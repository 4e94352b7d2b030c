/* Parts and races, whose results and work must not depend on the threads. */
#include "support/harness.h"

#include "runtime/cache.h"
#include "runtime/schedule.h"

static const void *long_part(qe_job *job, const void *failing, size_t index)
{
    const uint64_t work = 1000000;
    spend(job, &work);
    if (failing != NULL && index >= *(const size_t *)failing)
        qe_fail(job, QE_ERROR_LIMIT, "part %zu", index);
    return qe_objects_filled(job, index, qe_objects_new(job));
}

static bool has_five(const void *list)
{
    return ((const qe_objects *)list)->length >= 5;
}

static const void *twenty_parts(qe_job *job, const void *failing)
{
    use_threads(job, 4);
    return qe_run_parts(job, 20, long_part, failing, failing == NULL ? has_five : NULL);
}

static void fail_from_seventh_part(qe_job *job)
{
    twenty_parts(job, &(size_t){7});
}

TEST_IN("QQ", parts_end_as_they_would_on_one_thread)
{
    const qe_objects *results = qe_attempt(job, 7000000, twenty_parts, NULL);
    assert_int_equal(results->length, 6);
    for (size_t i = 0; i < 6; i++)
        assert_int_equal(((const qe_objects *)results->items[i])->length, i);
    assert_null(qe_attempt(job, 5000000, twenty_parts, NULL));
    assert_int_equal(status_in("QQ", fail_from_seventh_part), QE_ERROR_LIMIT);
    assert_string_equal(qe_last_error(), "part 7");
}

static const void *spend_or_give_up(qe_job *job, const void *work)
{
    return *(const uint64_t *)work > 0 ? spend(job, work) : NULL;
}

static bool rival_wins(qe_job *job, uint64_t primary, uint64_t rival, uint64_t *cost)
{
    bool rival_won = false;
    uint64_t before = job->work;
    qe_race_plan plan = {
        {"primary", spend, &primary}, {"rival", spend_or_give_up, &rival}, 1000000, 1};
    assert_non_null(qe_race(job, &plan, &rival_won));
    *cost = job->work - before;
    return rival_won;
}

TEST_IN("QQ", a_race_costs_about_twice_its_winner_on_any_number_of_threads)
{
    uint64_t costs[2][3];
    for (unsigned i = 0; i < 2; i++) {
        use_threads(job, i + 1);
        assert_true(rival_wins(job, UINT64_MAX, 20000000, &costs[i][0]));
        assert_false(rival_wins(job, 20000000, UINT64_MAX, &costs[i][1]));
        assert_false(rival_wins(job, 20000000, 0, &costs[i][2]));
        assert_in_range(costs[i][0], 40000000, 46000000);
    }
    assert_memory_equal(costs[0], costs[1], sizeof costs[0]);
}

/* A race between two teams, each of which has teams for its parts. */
static const void *uneven_part(qe_job *job, const void *unused, size_t index)
{
    (void)unused;
    return spend(job, &(uint64_t){50000 + qe_random(job) % 100000 * (index % 3)});
}

static const void *inner_team(qe_job *job, const void *unused, size_t index)
{
    return qe_run_parts(job, 2 + index % 5, uneven_part, unused, NULL);
}

static const void *outer_team(qe_job *job, const void *count)
{
    return qe_run_parts(job, *(const size_t *)count, inner_team, NULL, NULL);
}

static const void *race_of_teams(qe_job *job, const void *counts)
{
    const size_t *count = counts;
    qe_race_plan plan = {
        {"primary", outer_team, count}, {"rival", outer_team, count + 1}, 500000, 1};
    return qe_race(job, &plan, NULL);
}

TEST_IN("QQ", teams_in_a_race_end_alike_on_any_number_of_threads)
{
    static const size_t COUNTS[][2] = {{60, 6}, {6, 60}, {12, 11}, {60, 60}};
    static const size_t WINNERS[] = {6, 6, 12, 0};
    for (size_t race = 0; race < 4; race++) {
        uint64_t cost = 0;
        for (unsigned threads = 1; threads <= 4; threads++) {
            use_threads(job, threads);
            job->random_state = 1;
            uint64_t before = job->work;
            const qe_objects *winner = qe_attempt(job, 15000000, race_of_teams, COUNTS[race]);
            assert_int_equal(winner != NULL ? winner->length : 0, WINNERS[race]);
            cost = threads == 1 ? job->work - before : cost;
            assert_int_equal(job->work - before, cost);
        }
    }
}

typedef struct {
    atomic_int at_work, most_at_work;
} crowd;

/* It does not poll while it is counted, and so keeps its core. */
static const void *join_crowd(qe_job *job, const void *argument, size_t index)
{
    (void)index;
    crowd *c = (crowd *)argument;
    const void *result = spend(job, &(uint64_t){200000});
    int count = ++c->at_work;
    for (double end = qe_now() + 0.001; qe_now() < end;)
        if (count > c->most_at_work)
            c->most_at_work = count;
    c->at_work--;
    return result;
}

static const void *gather_crowd(qe_job *job, const void *c, size_t index)
{
    (void)index;
    return qe_run_parts(job, 6, join_crowd, c, NULL);
}

TEST_IN("QQ", nested_teams_keep_to_the_number_of_threads)
{
    for (unsigned threads = 1; threads <= 3; threads++) {
        crowd c = {0, 0};
        use_threads(job, threads);
        qe_run_parts(job, 6, gather_crowd, &c, NULL);
        assert_in_range(c.most_at_work, 1, threads);
        assert_int_equal(job->pool->worker_count > 0, threads > 1);
    }
}

static const void *cancel_from_a_part(qe_job *job, const void *unused, size_t index)
{
    (void)unused;
    if (index == 1)
        job->session->cancel_requested = true;
    return spend(job, &(uint64_t){UINT64_MAX});
}

static void run_endless_parts(qe_job *job)
{
    use_threads(job, 3);
    qe_run_parts(job, 3, cancel_from_a_part, NULL, NULL);
}

TEST(one_cancellation_stops_every_thread)
{
    assert_int_equal(status_in("QQ", run_endless_parts), QE_ERROR_CANCELLED);
}

/* A list of `index` items if the case is apart, and else an empty one. */
static const void *long_case(qe_job *job, const void *unused, size_t index)
{
    return qe_objects_filled(job, qe_is_forked(job, unused) ? index : 0,
                             spend(job, &(uint64_t){1000000}));
}

static bool has_thirty(const void *list)
{
    return ((const qe_objects *)list)->length >= 30;
}

TEST_IN("QQ", results_come_in_order_and_parts_are_forked_once_they_prove_long)
{
    use_threads(job, 3);
    uint64_t before = job->work;
    size_t index = 0;
    qe_parts cases = qe_parts_of(job, 100, long_case, NULL, has_thirty);
    QE_EACH_RESULT (job, qe_objects, result, &cases) {
        assert_int_equal(result->length, index < 3 ? 0 : index);
        if (has_thirty(result))
            break;
        index++;
    }
    assert_int_equal(index, 30);
    assert_int_equal((job->work - before) / 1000000, 31);
}

/* Remembers its own key, and returns how many of all the keys it can recall. */
static const void *recall_keys(qe_job *job, const void *argument, size_t index)
{
    const qe_objects *keys = argument;
    qe_cache_put(job, &(qe_question){QE_SHELF_POLYS, .subject = keys->items[index]},
                 spend(job, &(uint64_t){300000}), 1);
    qe_objects *recalled = qe_objects_new(job);
    for (size_t i = 0; i < keys->length; i++)
        if (qe_cache_get(job, &(qe_question){QE_SHELF_POLYS, .subject = keys->items[i]}) != NULL)
            qe_objects_push(job, recalled, keys->items[i]);
    return recalled;
}

TEST_IN("QQ", a_part_recalls_its_owners_cache_but_not_its_siblings)
{
    use_threads(job, 2);
    qe_objects *keys = qe_objects_new(job);
    while (keys->length < 6)
        qe_objects_push(job, keys, qe_objects_new(job));
    recall_keys(job, keys, 5);
    const qe_objects *results = qe_run_parts(job, 5, recall_keys, keys, NULL);
    QE_EACH (const qe_objects, recalled, results)
        assert_int_equal(recalled->length, 2);
    assert_int_equal(((const qe_objects *)recall_keys(job, keys, 5))->length, 6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parts_end_as_they_would_on_one_thread),
        cmocka_unit_test(a_race_costs_about_twice_its_winner_on_any_number_of_threads),
        cmocka_unit_test(teams_in_a_race_end_alike_on_any_number_of_threads),
        cmocka_unit_test(nested_teams_keep_to_the_number_of_threads),
        cmocka_unit_test(one_cancellation_stops_every_thread),
        cmocka_unit_test(results_come_in_order_and_parts_are_forked_once_they_prove_long),
        cmocka_unit_test(a_part_recalls_its_owners_cache_but_not_its_siblings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
