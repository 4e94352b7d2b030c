/* Sets the portable row reduction against division, and each vector one against the portable. */
#include "support/harness.h"

#include "groebner/f4/lanes.h"
#include "support/generate.h"

enum { COLUMNS = 4, LENGTH = 3, ROUNDS = 20000 };

/* Barrett's reciprocal is largest just above a power of two, and least just below one. */
static const uint64_t PRIMES[] = {2, 3, 17, 32003, 65521, 65537, 1073741827, 2147483647};
static const uint32_t PIVOT_COLUMNS[LENGTH] = {0, 1, 3};

typedef struct {
    qe_lanes dense[COLUMNS], multipliers;
    uint32_t coefficients[LENGTH];
    qe_lanes_modulus modulus;
} sample;

/* Half of the residues are 0, 1, p - 2 or p - 1. */
static uint64_t residue(qe_job *job, uint64_t p)
{
    return below(job, 2) == 0 ? (p - 2 + below(job, 4)) % p : below(job, p);
}

static sample random_sample(qe_job *job)
{
    uint64_t p = PRIMES[below(job, sizeof PRIMES / sizeof PRIMES[0])];
    sample s = {.modulus = qe_lanes_modulus_of(p)};
    for (size_t i = 0; i < LENGTH; i++)
        s.coefficients[i] = (uint32_t)residue(job, p);
    for (size_t lane = 0; lane < QE_LANES; lane++) {
        s.multipliers.at[lane] = residue(job, p);
        for (size_t column = 0; column < COLUMNS; column++) {
            uint64_t quotient = residue(job, p);
            s.dense[column].at[lane] = quotient * p + residue(job, p);
        }
    }
    return s;
}

static void subtract(const qe_lanes_kernel *kernel, sample *s, size_t length)
{
    kernel->subtract(s->dense, &s->multipliers, PIVOT_COLUMNS, s->coefficients, length,
                     s->modulus.p * s->modulus.p);
}

TEST_IN("QQ", portable_subtraction_is_right)
{
    FOR_ROUNDS (job, ROUNDS) {
        sample found = random_sample(job), expected = found;
        uint64_t square = found.modulus.p * found.modulus.p;
        for (size_t i = 0; i < LENGTH; i++)
            for (size_t lane = 0; lane < QE_LANES; lane++) {
                uint64_t *entry = &expected.dense[PIVOT_COLUMNS[i]].at[lane];
                uint64_t product = found.multipliers.at[lane] * found.coefficients[i];
                *entry = (*entry + square - product) % square;
            }
        subtract(qe_lanes_kernel_for(QE_PORTABLE), &found, LENGTH);
        assert_memory_equal(found.dense, expected.dense, sizeof found.dense);
    }
}

TEST_IN("QQ", portable_removal_is_right)
{
    FOR_ROUNDS (job, ROUNDS) {
        sample s = random_sample(job);
        qe_lanes column = s.dense[0], residues;
        unsigned lanes = qe_lanes_kernel_for(QE_PORTABLE)->take(&residues, &column, &s.modulus);
        assert_memory_equal(&column, &(qe_lanes){0}, sizeof column);
        for (size_t lane = 0; lane < QE_LANES; lane++) {
            assert_int_equal(residues.at[lane], s.dense[0].at[lane] % s.modulus.p);
            assert_int_equal(lanes >> lane & 1, residues.at[lane] != 0);
        }
    }
}

static void compare_with_portable(qe_job *job, const qe_lanes_kernel *kernel)
{
    const qe_lanes_kernel *portable = qe_lanes_kernel_for(QE_PORTABLE);
    FOR_ROUNDS (job, ROUNDS) {
        sample found = random_sample(job), expected = found;
        subtract(kernel, &found, round % (LENGTH + 1));
        subtract(portable, &expected, round % (LENGTH + 1));
        assert_memory_equal(found.dense, expected.dense, sizeof found.dense);

        for (size_t column = 0; column < COLUMNS; column++) {
            qe_lanes ours, theirs;
            assert_int_equal(kernel->take(&ours, &found.dense[column], &found.modulus),
                             portable->take(&theirs, &expected.dense[column], &found.modulus));
            assert_memory_equal(&ours, &theirs, sizeof ours);
        }
        assert_memory_equal(found.dense, expected.dense, sizeof found.dense);
    }
}

TEST_IN("QQ", every_vector_kernel_agrees_with_the_portable_one)
{
    for (qe_instruction_set set = QE_PORTABLE + 1; set < QE_INSTRUCTION_SETS; set++)
        if (qe_lanes_kernel_for(set) != NULL)
            compare_with_portable(job, qe_lanes_kernel_for(set));
}

/* Otherwise a wrong condition for compiling it would pass for a processor without it. */
TEST(neon_is_chosen_on_aarch64_alone)
{
#if defined(__aarch64__) && !defined(QE_PORTABLE_ONLY)
    assert_ptr_equal(qe_fastest_lanes_kernel(), qe_lanes_kernel_for(QE_NEON));
#else
    assert_null(qe_lanes_kernel_for(QE_NEON));
#endif
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(portable_subtraction_is_right),
        cmocka_unit_test(portable_removal_is_right),
        cmocka_unit_test(every_vector_kernel_agrees_with_the_portable_one),
        cmocka_unit_test(neon_is_chosen_on_aarch64_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
