/* The job's cache: what it finds again, and what it forgets. */
#include "support/harness.h"

#include "runtime/cache.h"

static qe_question about(qe_shelf_kind shelf, uintptr_t topic, const qe_mpolys *polys)
{
    /* All have one hash, so that only the comparison can tell them apart. */
    return (qe_question){shelf,
                         topic,
                         NULL,
                         (const void *const *)polys->items,
                         polys->length,
                         NULL,
                         qe_mpoly_key_equal,
                         0};
}

static const void *get(qe_job *job, qe_shelf_kind shelf, uintptr_t topic, const char *texts)
{
    qe_question question = about(shelf, topic, polys(job, texts));
    return qe_cache_get(job, &question);
}

static const void *put(qe_job *job, qe_shelf_kind shelf, uintptr_t topic, const char *texts,
                       uint64_t weight)
{
    const void *answer = qe_objects_new(job);
    qe_scope scope = qe_scope_open(job);
    qe_question question = about(shelf, topic, polys(job, texts));
    qe_cache_put(job, &question, answer, weight);
    qe_scope_close(job, scope);
    return answer;
}

TEST_IN("QQ", only_an_equal_question_finds_the_answer)
{
    const void *answer = put(job, QE_SHELF_POLYS, 1, "x + 1, y", 1);
    assert_ptr_equal(get(job, QE_SHELF_POLYS, 1, "1 + x, y"), answer);
    assert_null(get(job, QE_SHELF_POLYS, 2, "x + 1, y"));
    assert_null(get(job, QE_SHELF_POLYS, 1, "y, x + 1"));
    assert_null(get(job, QE_SHELF_POLYS, 1, "x + 1"));
    assert_null(get(job, QE_SHELF_BASES, 1, "x + 1, y"));
    qe_cache_clear(job, QE_SHELF_POLYS);
    assert_null(get(job, QE_SHELF_POLYS, 1, "x + 1, y"));
}

TEST_IN("QQ", an_opened_shelf_starts_empty_and_ends_with_its_scope)
{
    const void *outer = put(job, QE_SHELF_FORMULAS, 1, "x", 1);
    qe_scope scope = qe_scope_open(job);
    qe_cache_open(job, QE_SHELF_FORMULAS);
    assert_null(get(job, QE_SHELF_FORMULAS, 1, "x"));
    put(job, QE_SHELF_FORMULAS, 1, "y", 1);
    assert_non_null(get(job, QE_SHELF_FORMULAS, 1, "y"));
    qe_scope_close(job, scope);
    assert_ptr_equal(get(job, QE_SHELF_FORMULAS, 1, "x"), outer);
    assert_null(get(job, QE_SHELF_FORMULAS, 1, "y"));
}

TEST_IN("QQ", a_heavy_shelf_is_emptied_and_the_others_are_kept)
{
    put(job, QE_SHELF_POLYS, 0, "x", 1);
    put(job, QE_SHELF_BASES, 0, "x", UINT32_MAX);
    assert_null(get(job, QE_SHELF_BASES, 0, "x"));
    for (uintptr_t topic = 0; topic < 100; topic++)
        put(job, QE_SHELF_BASES, topic, "x", 100000);
    assert_null(get(job, QE_SHELF_BASES, 0, "x"));
    assert_non_null(get(job, QE_SHELF_BASES, 99, "x"));
    assert_non_null(get(job, QE_SHELF_POLYS, 0, "x"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_an_equal_question_finds_the_answer),
        cmocka_unit_test(an_opened_shelf_starts_empty_and_ends_with_its_scope),
        cmocka_unit_test(a_heavy_shelf_is_emptied_and_the_others_are_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
