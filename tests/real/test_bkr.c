#include "support/harness.h"

#include "real/bkr/bkr.h"
#include "real/stack.h"
#include "support/generate.h"

static qe_mpolys *with_shared_roots(qe_job *job, const qe_vars *x, size_t count)
{
    qe_mpolys *parts = qe_mpolys_new(job), *products = qe_mpolys_new(job);
    while (parts->length < 5) {
        const qe_mpoly *lead =
            qe_mpoly_pow(job, qe_mpoly_var(job, job->field, x->items[0]), 5 + below(job, 2));
        qe_mpolys_push(job, parts, qe_mpoly_add(job, lead, random_poly(job, x, 6, 4)));
    }
    while (products->length < count) {
        const qe_mpoly *a = parts->items[below(job, 5)], *b = parts->items[below(job, 5)];
        qe_mpolys_push(job, products,
                       qe_mpoly_mul(job, qe_mpoly_int(job, job->field, below(job, 2) ? 1 : -2),
                                    qe_mpoly_mul(job, qe_mpoly_pow(job, a, below(job, 3)), b)));
    }
    return products;
}

static uint64_t places_with(const qe_stack *stack, const qe_assignment *row)
{
    uint64_t count = 0;
    for (size_t place = 0; place < stack->places; place++) {
        bool is_same = true;
        for (size_t i = 0; i < stack->lines->length; i++)
            is_same &= row->signs[i] ==
                       qe_line_sign(stack->lines->items[i], qe_stack_place_on(stack, i, place));
        count += is_same;
    }
    return count;
}

static void assert_agrees_with_isolation(qe_job *job, const qe_mpolys *list, const qe_var *x)
{
    qe_line_list *lines = qe_line_list_new(job);
    QE_EACH (const qe_mpoly, p, list)
        qe_line_list_push(job, lines, qe_line_at(job, p, x, qe_real_list_new(job)));
    qe_stack stack = qe_stack_of(job, x, lines);
    uint64_t total = 0;
    QE_EACH (const qe_assignment, row, qe_assignments(job, NULL, list, x)) {
        assert_int_equal(row->count, places_with(&stack, row));
        total += row->count;
    }
    assert_int_equal(total, stack.places);
}

TEST_IN("RR", sign_determination_agrees_with_root_isolation)
{
    const qe_vars *x = vars(job, "x");
    FOR_ROUNDS (job, 25)
        assert_agrees_with_isolation(job, with_shared_roots(job, x, 1 + round % 6), x->items[0]);
    assert_agrees_with_isolation(
        job,
        polys(job, "x^5 - 5*x^3 + 5*x - 1/2, x^4 - 4*x^2 + 2, x^3 - 3*x - 1, x^2 - 1, 2*x - 1, 7"),
        x->items[0]);
}

TEST_IN("RR", a_tarski_query_sums_signs)
{
    const qe_mpoly *p = poly(job, "(x - 1)^2*(x + 2)*(x^2 - 3)*(x^2 + 1)");
    bool are_coprime = true;
    assert_int_equal(qe_tarski_sum(job, NULL, p, poly(job, "1"), var(job, "x"), NULL), 4);
    assert_int_equal(qe_tarski_sum(job, NULL, p, poly(job, "1 - x"), var(job, "x"), &are_coprime),
                     1);
    assert_false(are_coprime);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sign_determination_agrees_with_root_isolation),
        cmocka_unit_test(a_tarski_query_sums_signs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
