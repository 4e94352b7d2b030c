/* Symmetries of systems, and the images that they shorten. */
#include "support/harness.h"

#include "ideal/ideal.h"
#include "ideal/pieces.h"
#include "support/generate.h"

static const qe_symmetries *of_rank_one(qe_job *job)
{
    return qe_find_symmetries(job, polys(job, "a - s*u, b - s*v, c - t*u, d - t*v"),
                              vars(job, "s, t, u, v"), vars(job, "a, b, c, d"));
}

static const qe_basis *ideal_of(qe_job *job, const char *texts)
{
    return qe_basis_new(job, job->field, qe_ordering_graded(job, vars(job, "a, b, c, d")),
                        polys(job, texts));
}

TEST_IN("QQ", a_matrix_of_rank_one_has_row_and_column_operations)
{
    assert_int_equal(of_rank_one(job)->length, 4);
    assert_int_equal(qe_find_symmetries(job, polys(job, "a - x^2, b - x^5 - x"), vars(job, "x"),
                                        vars(job, "a, b"))
                         ->length,
                     0);
    /* A translation of the root takes c to 1, and b to 2*c. */
    assert_int_equal(
        qe_find_symmetries(job, polys(job, "x^2 - 2*c*x + b"), vars(job, "x"), vars(job, "b, c"))
            ->length,
        1);
}

TEST_IN("QQ", only_the_preserved_part_of_a_locus_is_a_piece)
{
    const qe_basis *whole = ideal_of(job, "a*d - b*c");
    qe_mpolys *added = qe_mpolys_new(job);
    assert_true(
        qe_basis_contains_all(job,
                              qe_symmetric_extension(job, of_rank_one(job), ideal_of(job, "0"),
                                                     poly(job, "a*d - b*c"), added),
                              qe_basis_members(job, whole)));
    assert_int_equal(added->length, 1);
    const qe_mpolys_list *loci = qe_mpolys_list_of(job, polys(job, "a*(b + 3*c)"));
    const qe_piece_list *pieces =
        qe_symmetric_pieces_of(job, of_rank_one(job), whole, loci, qe_piece_list_new(job));
    assert_int_equal(pieces->length, 1);
    assert_true(qe_basis_contains_all(job, pieces->items[0]->ideal, polys(job, "a, b, c, d")));
    assert_int_equal(pieces->items[0]->cuts->length, 4);
}

/* The closure has the forms l^4 * m too, which are limits of sums but not sums. */
TEST_IN("QQ", sums_of_two_fifth_powers_miss_their_limits)
{
    const qe_node *answer = eliminated_by(
        job, QE_METHOD_AUTO,
        formula(job, "exists s, t, u, v: a = s^5 + u^5 and b = s^4*t + u^4*v and c = s^3*t^2 + "
                     "u^3*v^2 and d = s^2*t^3 + u^2*v^3 and e = s*t^4 + u*v^4 and f = t^5 + v^5"));
    const qe_vars *names = vars(job, "a, b, c, d, e, f"), *ends = vars(job, "s, t, u, v");
    const qe_mpolys *power = polys(job, "s^5, s^4*t, s^3*t^2, s^2*t^3, s*t^4, t^5");
    const qe_mpolys *other = polys(job, "u^5, u^4*v, u^3*v^2, u^2*v^3, u*v^4, v^5");
    const qe_mpolys *limit = polys(job, "5*s^4*u, s^3*(4*t*u + s*v), s^2*t*(3*t*u + 2*s*v), "
                                        "s*t^2*(2*t*u + 3*s*v), t^3*(t*u + 4*s*v), 5*t^4*v");
    FOR_ROUNDS (job, 60) {
        const qe_mpolys *point = random_point(job, ends);
        qe_mpolys *sum = qe_mpolys_new(job), *tangent = qe_mpolys_new(job);
        for (size_t i = 0; i < names->length; i++) {
            qe_mpolys_push(
                job, sum,
                poly_at(job, qe_mpoly_add(job, power->items[i], other->items[i]), ends, point));
            qe_mpolys_push(job, tangent, poly_at(job, limit->items[i], ends, point));
        }
        assert_true(holds(job, answer, names, sum));
        assert_int_equal(holds(job, answer, names, tangent),
                         qe_mpoly_is_zero(poly_at(job, poly(job, "s*v - t*u"), ends, point)));
    }
}

static void count_row_and_column_operations(qe_job *job)
{
    assert_int_equal(of_rank_one(job)->length,
                     fmpz_equal_ui(job->field->characteristic, 2) ? 0 : 4);
}

TEST(other_fields_have_the_symmetries_that_have_a_flow)
{
    run_in_every_field(count_row_and_column_operations);
}

/* Modulo 5 the derivation d/da kills the equation, but a -> a + t does not preserve it. */
TEST_IN("GF(5)", a_derivation_without_a_flow_is_not_a_symmetry)
{
    assert_int_equal(
        qe_find_symmetries(job, polys(job, "a^5*x - 1"), vars(job, "x"), vars(job, "a"))->length,
        0);
}

/* The shift of a and x together is a symmetry. Its derivative kills a^5 + b, but its flow does not.
 */
TEST_IN("GF(5)", a_locus_of_high_degree_is_closed_under_the_flow)
{
    const qe_symmetries *shift = qe_find_symmetries(job, polys(job, "(x - a)^2 - b^3 - b"),
                                                    vars(job, "x"), vars(job, "a, b"));
    assert_int_equal(shift->length, 1);
    assert_true(qe_basis_is_unit(qe_symmetric_extension(job, shift, ideal_of(job, "0"),
                                                        poly(job, "a^5 + b"), qe_mpolys_new(job))));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_matrix_of_rank_one_has_row_and_column_operations),
        cmocka_unit_test(only_the_preserved_part_of_a_locus_is_a_piece),
        cmocka_unit_test(sums_of_two_fifth_powers_miss_their_limits),
        cmocka_unit_test(other_fields_have_the_symmetries_that_have_a_flow),
        cmocka_unit_test(a_derivation_without_a_flow_is_not_a_symmetry),
        cmocka_unit_test(a_locus_of_high_degree_is_closed_under_the_flow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
