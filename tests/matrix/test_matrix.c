#include "support/harness.h"

#include "matrix/matrix.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"
#include "support/generate.h"

static qe_pmatrix *random_matrix(qe_job *job, size_t size, const qe_vars *names)
{
    qe_pmatrix *m = qe_pmatrix_new(job, job->field, size, size);
    for (size_t i = 0; i < size * size; i++)
        qe_pmatrix_set(m, i / size, i % size, random_poly(job, names, below(job, 3), 2));
    qe_pmatrix_set(m, 0, 0, qe_mpoly_mul(job, qe_pmatrix_at(m, 0, 0), poly(job, "10^30/7")));
    return m;
}

static qe_pmatrix *product(qe_job *job, const qe_pmatrix *a, const qe_pmatrix *b)
{
    qe_pmatrix *m = qe_pmatrix_new(job, job->field, a->rows, a->rows);
    for (size_t i = 0; i < a->rows; i++)
        for (size_t j = 0; j < a->rows; j++)
            for (size_t k = 0; k < a->rows; k++)
                qe_pmatrix_set(m, i, j,
                               qe_mpoly_add(job, qe_pmatrix_at(m, i, j),
                                            qe_mpoly_mul(job, qe_pmatrix_at(a, i, k),
                                                         qe_pmatrix_at(b, k, j))));
    return m;
}

TEST_IN_EVERY_FIELD(the_algorithms_agree)
{
    FOR_ROUNDS (job, 12) {
        const qe_pmatrix *m = random_matrix(
            job, 1 + round % 6, vars(job, round % 4 == 3 ? "a, b, c, d, e, f, g" : "x, y"));
        const qe_mpoly *expected = qe_determinant(job, m, QE_ALGORITHM_BERKOWITZ);
        const qe_mpoly *charpoly = qe_charpoly(job, m, var(job, "s"), QE_ALGORITHM_BERKOWITZ);
        for (int algorithm = 0; algorithm <= QE_ALGORITHM_MINORS; algorithm++)
            assert_same_poly(job, qe_determinant(job, m, (qe_algorithm)algorithm), expected);
        assert_same_poly(job, qe_charpoly(job, m, var(job, "s"), QE_ALGORITHM_AUTO), charpoly);
        qe_lowered lowered = qe_lower(job, job->field, m->entries);
        const qe_pmatrix *flat = qe_pmatrix_of(job, lowered.prime, m->rows, m->rows, lowered.flat);
        const qe_mpoly *schur =
            qe_schur_determinant(job, flat, m->rows / 2, qe_mpoly_int(job, lowered.prime, 1));
        assert_same_poly(job, qe_raise(job, &lowered, qe_mpolys_of(job, schur))->items[0],
                         expected);
    }
}

TEST_IN_EVERY_FIELD(the_determinant_is_multiplicative)
{
    FOR_ROUNDS (job, 4) {
        const qe_pmatrix *a = random_matrix(job, 3, vars(job, "x")),
                         *b = random_matrix(job, 3, vars(job, "y"));
        assert_same_poly(job, qe_determinant(job, product(job, a, b), QE_ALGORITHM_AUTO),
                         qe_mpoly_mul(job, qe_determinant(job, a, QE_ALGORITHM_AUTO),
                                      qe_determinant(job, b, QE_ALGORITHM_AUTO)));
    }
}

/* The degrees allow far more monomials than one logarithm can tell apart. */
TEST_IN("QQ", interpolation_finds_few_terms_of_high_degree)
{
    const qe_pmatrix *m =
        qe_pmatrix_of(job, job->field, 2, 2,
                      polys(job, "a^9000*b^9000 + 1, c^9000*d^9000, e^9000 - f^9000, g^9000"));
    assert_same_poly(job, qe_determinant(job, m, QE_ALGORITHM_INTERPOLATION),
                     qe_determinant(job, m, QE_ALGORITHM_MINORS));
    assert_true(job->probable);
}

TEST_IN("QQ", threads_change_neither_the_result_nor_the_work)
{
    const qe_pmatrix *m = random_matrix(job, 9, vars(job, "x, y"));
    const qe_mpoly *results[2];
    uint64_t work[2];
    for (unsigned i = 0; i < 2; i++) {
        use_threads(job, 1 + 3 * i);
        uint64_t before = job->work;
        results[i] = qe_determinant(job, m, QE_ALGORITHM_BERKOWITZ);
        work[i] = job->work - before;
    }
    assert_same_poly(job, results[0], results[1]);
    assert_int_equal(work[0], work[1]);
}

TEST_IN("QQ(t)", entries_may_have_denominators)
{
    const qe_pmatrix *m =
        qe_pmatrix_of(job, job->field, 2, 2, polys(job, "x/t, 1/(t + 1), y/t, t"));
    for (int algorithm = 0; algorithm <= QE_ALGORITHM_MINORS; algorithm++)
        assert_same_poly(job, qe_determinant(job, m, (qe_algorithm)algorithm),
                         poly(job, "x - y/(t^2 + t)"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_algorithms_agree),
        cmocka_unit_test(the_determinant_is_multiplicative),
        cmocka_unit_test(interpolation_finds_few_terms_of_high_degree),
        cmocka_unit_test(threads_change_neither_the_result_nor_the_work),
        cmocka_unit_test(entries_may_have_denominators),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
