/* Black boxes, against the symbolic algorithms. */
#include "support/harness.h"

#include "matrix/matrix.h"
#include "poly/univariate.h"
#include "resultant/sylvester.h"
#include "support/generate.h"

static const ulong WEIGHTS[] = {1, 2};

/* Its entries have weighted degree at most 4, and each row has a large content. */
static qe_pmatrix *graded_matrix(qe_job *job, size_t size)
{
    const qe_mpolys *monomials = polys(job, "1, a, a^2, b, a^3, a*b, a^4, a^2*b, b^2");
    qe_pmatrix *m = qe_pmatrix_new(job, job->field, size, size);
    for (size_t i = 0; i < size * size; i++) {
        const qe_mpoly *entry = qe_mpoly_int(job, job->field, 0);
        for (size_t terms = below(job, 5); terms > 0; terms--)
            entry = qe_mpoly_add(job, entry,
                                 qe_mpoly_mul(job, random_constant(job),
                                              monomials->items[below(job, monomials->length)]));
        entry = qe_mpoly_mul(job, entry, poly(job, i % 5 == 0 ? "7^60*11^40" : "7^60"));
        qe_pmatrix_set(m, i / size, i % size, entry);
    }
    return m;
}

static qe_grading grading_of(qe_job *job, ulong total)
{
    return (qe_grading){qe_ordering_graded(job, vars(job, "a, b")), WEIGHTS, total};
}

TEST_IN_EVERY_FIELD(a_graded_determinant_is_bareiss_up_to_a_unit)
{
    FOR_ROUNDS (job, 4) {
        const qe_pmatrix *m = graded_matrix(job, 5 + round % 2);
        qe_grading grading = grading_of(job, 4 * m->rows);
        assert_same_poly(job, qe_graded_determinant(job, m, &grading),
                         qe_mpoly_normalised(job, qe_determinant(job, m, QE_ALGORITHM_BAREISS)));
    }
}

TEST_IN("QQ", ending_early_saves_work_but_is_not_a_proof)
{
    const qe_pmatrix *m = graded_matrix(job, 8);
    qe_grading grading = grading_of(job, 32);
    job->session->certify = true;
    uint64_t start = job->work;
    const qe_mpoly *proved = qe_graded_determinant(job, m, &grading);
    uint64_t full_work = job->work - start;
    assert_false(job->probable);
    job->session->certify = false;
    assert_same_poly(job, qe_graded_determinant(job, m, &grading), proved);
    assert_true(job->probable);
    assert_true(job->work - start - full_work < full_work);
}

/* Every value of a^7 - a at an integer is a multiple of 42, which is not in the content. */
TEST_IN("QQ", a_common_factor_of_the_values_is_not_taken_for_content)
{
    qe_pmatrix *m = qe_pmatrix_new(job, job->field, 12, 12);
    for (size_t i = 0; i < m->rows; i++)
        qe_pmatrix_set(m, i, i, poly(job, "3^50*(a^7 - a + 42*2^70)"));
    qe_grading grading = grading_of(job, 7 * m->rows);
    assert_same_poly(job, qe_graded_determinant(job, m, &grading),
                     poly(job, "(a^7 - a + 42*2^70)^12"));
}

/* The small points that an anchor may take are all zeros of this determinant. */
TEST_IN("QQ", a_determinant_may_vanish_at_every_small_point)
{
    qe_pmatrix *m = qe_pmatrix_new(job, job->field, 21, 21);
    for (size_t i = 0; i < m->rows; i++)
        qe_pmatrix_set(m, i, i,
                       qe_mpoly_mul(job, poly(job, "5^20"),
                                    qe_mpoly_add(job, poly(job, "a - 10"),
                                                 qe_mpoly_int(job, job->field, (slong)i))));
    qe_grading grading = grading_of(job, m->rows);
    assert_same_poly(job, qe_graded_determinant(job, m, &grading),
                     qe_mpoly_normalised(job, qe_determinant(job, m, QE_ALGORITHM_BAREISS)));
}

static void compare_traces(qe_job *job)
{
    const qe_pmatrix *m = graded_matrix(job, 4);
    const qe_mpoly *sum = qe_mpoly_int(job, job->field, 0);
    for (size_t i = 0; i < 4; i++)
        for (size_t j = 0; j < 4; j++)
            sum = qe_mpoly_add(job, sum,
                               qe_mpoly_mul(job, qe_pmatrix_at(m, i, j), qe_pmatrix_at(m, j, i)));
    qe_grading grading = grading_of(job, 8);
    assert_same_poly(job, qe_graded_trace(job, m, 2, &grading), qe_mpoly_normalised(job, sum));
}

TEST(the_trace_of_a_square_is_the_sum_of_opposite_products)
{
    run_in("QQ", compare_traces);
    run_in("GF(3)", compare_traces);
    run_in("GF(32003)", compare_traces);
}

/* The leading coefficients vanish at many points of the grid, alone and together. */
TEST_IN_EVERY_FIELD(an_interpolated_resultant_is_the_last_subresultant)
{
    const qe_var *x = var(job, "x");
    const qe_mpolys *leads = polys(job, "a*x^4, (a - b)*x^5, b*x^5 + a*x^4, x^4, (a - 1)*x^6");
    FOR_ROUNDS (job, 12) {
        const qe_mpoly *pair[2];
        for (size_t i = 0; i < 2; i++)
            pair[i] = qe_mpoly_add(job, leads->items[below(job, leads->length)],
                                   random_poly(job, vars(job, "x, a, b"), 5, 3));
        assert_same_poly(job, qe_sylvester_resultant(job, pair[0], pair[1], x),
                         qe_mpoly_normalised(job, qe_mpoly_resultant(job, pair[0], pair[1], x)));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_graded_determinant_is_bareiss_up_to_a_unit),
        cmocka_unit_test(ending_early_saves_work_but_is_not_a_proof),
        cmocka_unit_test(a_common_factor_of_the_values_is_not_taken_for_content),
        cmocka_unit_test(a_determinant_may_vanish_at_every_small_point),
        cmocka_unit_test(the_trace_of_a_square_is_the_sum_of_opposite_products),
        cmocka_unit_test(an_interpolated_resultant_is_the_last_subresultant),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
