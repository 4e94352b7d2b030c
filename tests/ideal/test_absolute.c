/* Components over the algebraic closure. */
#include "support/harness.h"

#include "ideal/absolute.h"
#include "ideal/ideal.h"
#include "poly/tower/tower.h"
#include "support/generate.h"

static const qe_basis *basis_of(qe_job *job, const qe_field *field, const qe_mpolys *equations)
{
    return qe_basis_new(job, field, qe_ordering_graded(job, vars(job, "x, y, z")), equations);
}

/* Returns the number of conjugates. Their union must be the prime's variety, with degrees that add
 * up. */
static uint64_t check(qe_job *job, const qe_basis *prime)
{
    const qe_mpolys *found = qe_absolute_component(job, prime, var(job, "r"));
    const qe_mpoly *modulus = found->items[0];
    const qe_basis *all = qe_elimination(job, job->field, found, vars(job, "r"), prime->order);
    assert_true(qe_basis_contains_all(job, all, qe_basis_members(job, prime)));
    assert_true(qe_basis_contains_all(job, prime, qe_basis_members(job, all)));
    if (modulus->degree == 1)
        return 1;
    const qe_field *larger = qe_field_with_root(job, modulus);
    qe_mpolys *one = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, found)
        qe_mpolys_push(job, one, qe_mpoly_carried(job, p, larger));
    assert_int_equal(modulus->degree * qe_variety_degree(job, basis_of(job, larger, one)),
                     qe_variety_degree(job, prime));
    return modulus->degree;
}

static uint64_t conjugates(qe_job *job, const char *equations)
{
    return check(job, basis_of(job, job->field, polys(job, equations)));
}

TEST_IN("QQ", the_number_of_conjugates_is_the_least)
{
    assert_int_equal(conjugates(job, "x^2 + y^2"), 2);
    assert_int_equal(conjugates(job, "x^2 + y^2 + 1"), 1); /* it has no rational point */
    assert_int_equal(conjugates(job, "x^7 + y^9 + x*y*z + 2"), 1);
    assert_int_equal(conjugates(job, "(x^2 + y^2 + 3)^2 - 2*x^2*y^2"), 2);
    assert_int_equal(conjugates(job, "x^2 - 2*z^2, y^2 - 3*z^2"), 4);
    assert_int_equal(conjugates(job, "x^2 - 2, y^2 - 3, z - x*y"), 4);
    assert_int_equal(conjugates(job, "x - z^2, y - z^3"), 1);
    assert_int_equal(conjugates(job, "(x^5 + y^4 + x + 3)^2 - 2*(x*y^3 + 7)^2"), 2);
    assert_int_equal(conjugates(job, "x^12 - 3*y^12"), 12);
}

TEST_IN("GF(2)", a_small_field_may_have_no_smooth_point)
{
    assert_int_equal(conjugates(job, "x^2 + x*y + y^2"), 2);
    assert_int_equal(conjugates(job, "x^2 + x + y^3 + y + 1"), 1);
    assert_int_equal(conjugates(job, "x^3 + x*y^2 + y^3, z"), 3);
}

TEST_IN("GF(2)(t)", an_inseparable_root_has_no_conjugates)
{
    assert_int_equal(conjugates(job, "x^2 + t*y^2"), 1);
    assert_int_equal(conjugates(job, "x^2 + x + y, y^2 + t, z"), 2);
}

TEST_IN("QQ[i]/(i^2 + 1)", the_ground_fields_own_roots_do_not_count)
{
    assert_int_equal(conjugates(job, "x^2 + i*y^2"), 2);
    assert_int_equal(conjugates(job, "x^3 + y^4 + i*x*y + 1"), 1);
}

/* Neither field has a square root of 3. */
static void split_norms(qe_job *job)
{
    FOR_ROUNDS (job, 6) {
        const qe_mpoly *a =
            qe_mpoly_add(job, poly(job, "x"), random_poly(job, vars(job, "y, z"), 3, 2));
        const qe_mpoly *b =
            qe_mpoly_add(job, poly(job, "y"), random_poly(job, vars(job, "z"), 2, 2));
        const qe_mpoly *norm =
            qe_mpoly_sub(job, qe_mpoly_mul(job, a, a),
                         qe_mpoly_mul(job, poly(job, "3"), qe_mpoly_mul(job, b, b)));
        assert_int_equal(check(job, basis_of(job, job->field, qe_mpolys_of(job, norm))), 2);
    }
}

TEST(a_random_norm_splits_into_its_conjugates)
{
    run_in("QQ", split_norms);
    run_in("GF(7)", split_norms);
}

TEST_IN("GF(2^2, w)", a_small_extension_splits_the_prime_itself)
{
    assert_int_equal(conjugates(job, "x^3 + w*y^3"), 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_number_of_conjugates_is_the_least),
        cmocka_unit_test(a_small_field_may_have_no_smooth_point),
        cmocka_unit_test(an_inseparable_root_has_no_conjugates),
        cmocka_unit_test(the_ground_fields_own_roots_do_not_count),
        cmocka_unit_test(a_random_norm_splits_into_its_conjugates),
        cmocka_unit_test(a_small_extension_splits_the_prime_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
