/* Inputs that are aimed at the primes which a job draws. */
#include "support/harness.h"

#include "driver/driver.h"
#include "ideal/ideal.h"
#include "modular/primes.h"

/* These have 27 solutions, and are too much work to be solved exactly. */
static const char CUBICS[] = "x^3 + y^2*z + 3*z + 1, y^3 + z^2*x + 5*x + 2, z^3 + x^2*y + 7*y + 4,"
                             "u*(x^2 + y^2 + z^2 + 1) - 1";

typedef struct {
    const char *more; /* polynomials, where P stands for `number` */
    const qe_mpoly *number;
    bool is_untraced;
} aimed;

static const qe_basis *basis_of(qe_job *job, const aimed *a)
{
    const qe_ordering *order = qe_ordering_graded(job, vars(job, "a, b, u, x, y, z"));
    const qe_basis *basis = qe_basis_new(job, job->field, order, polys(job, CUBICS));
    assert_true(job->probable);
    return qe_basis_extended(
        job, a->is_untraced ? qe_basis_untraced(job, basis) : basis,
        qe_mpolys_substitute(job, polys(job, a->more), var(job, "P"), a->number));
}

static const void *dimension(qe_job *job, const void *argument)
{
    const qe_basis *basis = basis_of(job, argument);
    return qe_mpoly_int(
        job, job->field,
        qe_basis_is_unit(basis) ? -1 : (slong)qe_most_independent_variables(job, basis)->length);
}

/* The product of the job's first primes. */
static const qe_mpoly *first_primes(qe_job *job, size_t count)
{
    const qe_mpoly *product = qe_mpoly_int(job, job->field, 1);
    for (size_t i = 0; i < count; i++)
        product =
            qe_mpoly_mul(job, product, qe_mpoly_int(job, job->field, qe_random_prime(job, i)));
    return product;
}

static void assert_dimension(qe_job *job, size_t primes, const char *more, const char *expected)
{
    for (int is_untraced = 0; is_untraced <= 1; is_untraced++) {
        aimed a = {more, first_primes(job, primes), is_untraced};
        assert_same_poly(job, qe_until_lucky(job, dimension, &a), poly(job, expected));
    }
}

TEST_IN("QQ", one_prime_settles_neither_emptiness_nor_dimension)
{
    assert_dimension(job, 1, "a*b - 1, a^2 - P", "0");
    assert_dimension(job, 1, "a - 1, a - 1 - P", "-1");
    assert_dimension(job, 1, "a + b, a + b + P*b", "0");
}

/* Forty rows reduce to zero modulo the first prime. Just one of them does not over QQ. */
TEST_IN("QQ", one_row_among_many_is_not_missed)
{
    qe_text *text = qe_text_new(job);
    for (uint64_t i = 1; i <= 40; i++) {
        qe_text_add_count(job, text, i);
        qe_text_add(job, text, i == 33 ? "*(a + b) + P*b," : "*(a + b),");
    }
    qe_text_add(job, text, "a + b");
    assert_dimension(job, 1, text->chars, "0");
}

TEST_IN("QQ", a_smaller_error_bound_takes_more_primes)
{
    assert_int_equal(qe_agreeing_primes(job), 2);
    job->session->error_bound = 0x1p-100;
    assert_dimension(job, 4, "a*b - 1, a^2 - P", "0");
}

TEST_IN("QQ", large_coefficients_take_more_primes)
{
    qe_seed_by(job, job->field, qe_mpolys_of(job, first_primes(job, 100)));
    assert_int_equal(qe_agreeing_primes(job), 3);
}

static const void *membership(qe_job *job, const void *argument)
{
    const aimed *a = argument;
    const qe_mpolys *difference =
        qe_mpolys_of(job, qe_mpoly_add(job, poly(job, "a - 1"), a->number));
    return qe_node_truth(job, qe_basis_contains_all(job, basis_of(job, a), difference));
}

TEST_IN("QQ", one_prime_does_not_settle_membership)
{
    const qe_node *truth =
        qe_until_lucky(job, membership, &(aimed){"a - 1", first_primes(job, 1), false});
    assert_int_equal(truth->kind, QE_KIND_FALSE);
}

static const void *least_member(qe_job *job, const void *argument)
{
    return qe_basis_member(job, basis_of(job, argument), 0);
}

TEST_IN("QQ", a_small_fraction_needs_all_the_primes_too)
{
    job->session->error_bound = 0x1p-100;
    aimed a = {"a - 1 - P", first_primes(job, 4), false};
    assert_same_poly(job, qe_until_lucky(job, least_member, &a),
                     qe_mpoly_sub(job, poly(job, "a - 1"), a.number));
}

static uint32_t prime_after(qe_job *job, const char *assumption)
{
    job->random_state = 0;
    qe_eliminate_under(job, formula(job, "true"), formula(job, assumption));
    return qe_random_prime(job, 0);
}

TEST_IN("QQ", the_primes_depend_on_the_assumption)
{
    assert_int_equal(prime_after(job, "a = 1"), prime_after(job, "a = 1"));
    assert_int_not_equal(prime_after(job, "a = 1"), prime_after(job, "a = 2"));
}

static uint32_t last_prime;

static void draw_another_prime(qe_job *job)
{
    assert_int_not_equal(prime_after(job, "true"), last_prime);
    last_prime = prime_after(job, "true");
}

TEST(the_primes_depend_on_the_moduli)
{
    run_in("QQ[r]/(r^2 - 2)", draw_another_prime);
    run_in("QQ[r]/(r^2 - 3)", draw_another_prime);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_prime_settles_neither_emptiness_nor_dimension),
        cmocka_unit_test(one_row_among_many_is_not_missed),
        cmocka_unit_test(a_smaller_error_bound_takes_more_primes),
        cmocka_unit_test(large_coefficients_take_more_primes),
        cmocka_unit_test(one_prime_does_not_settle_membership),
        cmocka_unit_test(a_small_fraction_needs_all_the_primes_too),
        cmocka_unit_test(the_primes_depend_on_the_assumption),
        cmocka_unit_test(the_primes_depend_on_the_moduli),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
