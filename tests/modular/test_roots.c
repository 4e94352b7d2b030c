/* Roots modulo a prime, against the products that they come from. */
#include "support/harness.h"

#include "base/random.h"
#include "modular/roots.h"
#include "support/generate.h"

static const ulong PRIME = (UWORD(1) << 61) - 1; /* 3 modulo 4, so -1 is not a square */

static void destroy_product(void *object)
{
    nmod_poly_clear(object);
}

static nmod_poly_struct *product_of(qe_job *job, const ulong *roots, size_t count)
{
    nmod_poly_struct *f = QE_NEW(job, nmod_poly_struct, destroy_product);
    nmod_poly_init(f, PRIME);
    nmod_poly_product_roots_nmod_vec(f, roots, (slong)count);
    return f;
}

static ulong *random_roots(qe_job *job, size_t count)
{
    ulong *roots = QE_NEW_ARRAY(job, ulong, count);
    for (size_t i = 0; i < count; i++)
        roots[i] = 1 + qe_random(job) % (PRIME - 1);
    return roots;
}

TEST_IN("QQ", the_roots_of_a_product_multiply_back_to_it)
{
    FOR_ROUNDS (job, 4) {
        size_t count = 1 + 256 * (round % 4) + below(job, 2);
        const nmod_poly_struct *f = product_of(job, random_roots(job, count), count);
        ulong *found = QE_NEW_ARRAY(job, ulong, count);
        assert_true(qe_distinct_roots(job, found, f));
        assert_true(nmod_poly_equal(product_of(job, found, count), f));
    }
}

TEST_IN("QQ", a_factor_without_roots_is_noticed)
{
    enum { COUNT = 600 };
    nmod_poly_struct *f = product_of(job, random_roots(job, COUNT), COUNT);
    nmod_poly_struct *no_roots = product_of(job, NULL, 0);
    nmod_poly_set_coeff_ui(no_roots, 2, 1);
    nmod_poly_mul(f, f, no_roots);
    assert_false(qe_distinct_roots(job, QE_NEW_ARRAY(job, ulong, COUNT + 2), f));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_roots_of_a_product_multiply_back_to_it),
        cmocka_unit_test(a_factor_without_roots_is_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
