#include "support/harness.h"

#include "closed/grigoriev/rank.h"
#include "ideal/comprehensive.h"
#include "ideal/ideal.h"
#include "ideal/pieces.h"
#include "poly/span.h"
#include "support/generate.h"

static const qe_basis *ideal_of(qe_job *job, const char *generators)
{
    return qe_basis_new(job, job->field, qe_ordering_graded(job, vars(job, "x, y, z")),
                        polys(job, generators));
}

TEST_IN_EVERY_FIELD(points_off_hypersurfaces)
{
    assert_true(qe_has_point(job, ideal_of(job, "x*y"), polys(job, "x, z")));
    assert_false(qe_has_point(job, ideal_of(job, "x*y"), polys(job, "x, y")));
    assert_false(qe_has_point(job, ideal_of(job, "x^2, y^3 - x"), polys(job, "x + y")));
    assert_true(qe_has_point(job, ideal_of(job, "x*z, y*z"), polys(job, "z")));
}

TEST_IN("QQ", pieces_follow_factors_and_skip_what_is_known)
{
    const qe_mpolys_list *loci = qe_mpolys_list_of(job, polys(job, "x*z^2, y*z"));
    const qe_piece_list *pieces =
        qe_pieces_of(job, ideal_of(job, "0"), loci, qe_piece_list_new(job));
    assert_int_equal(pieces->items[0]->dimension, 2);
    assert_true(qe_pieces_cover(job, pieces, ideal_of(job, "x, y")));
    assert_false(qe_pieces_cover(job, pieces, ideal_of(job, "x")));
    const qe_piece_list *known = qe_piece_list_of(job, qe_hypersurface(job, poly(job, "z")));
    assert_int_equal(qe_pieces_of(job, ideal_of(job, "0"), loci, known)->length, 1);
}

static qe_mpolys *specialised(qe_job *job, const qe_mpolys *list, const qe_vars *names,
                              const qe_mpolys *point)
{
    qe_mpolys *result = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, list)
        qe_mpolys_push(job, result, poly_at(job, p, names, point));
    return result;
}

/* Members of the ideal that have the leads of its reduced basis are a minimal basis. */
static void assert_minimal_basis(qe_job *job, const qe_mpolys *members, const qe_basis *reduced)
{
    assert_int_equal(members->length, reduced->length);
    assert_true(qe_basis_contains_all(job, reduced, members));
    for (size_t i = 0; i < members->length; i++) {
        const qe_terms *terms = qe_mpoly_terms(job, members->items[i], reduced->order);
        assert_int_equal(
            qe_ordering_compare(reduced->order, terms->exponents, qe_basis_lead(reduced, i)), 0);
    }
}

TEST_IN_EVERY_FIELD(each_point_has_one_segment_which_specialises_to_its_basis)
{
    const qe_vars *ab = vars(job, "a, b");
    const qe_ordering *order = qe_ordering_graded(job, vars(job, "x, y"));
    FOR_ROUNDS (job, 8) {
        const qe_mpolys *system = tricky_polys(job, order->vars, ab, 2);
        const qe_segment_list *segments =
            qe_comprehensive_system(job, job->field, order, system, NULL);
        for (int trial = 0; trial < 10; trial++) {
            const qe_mpolys *point = random_point(job, ab);
            const qe_basis *reduced =
                qe_basis_new(job, job->field, order, specialised(job, system, ab, point));
            int count = 0;
            QE_EACH (const qe_segment, segment, segments)
                if (holds(job, segment->condition, ab, point)) {
                    count++;
                    assert_minimal_basis(
                        job,
                        specialised(job, qe_segment_polys(job, job->field, segment), ab, point),
                        reduced);
                }
            assert_int_equal(count, 1);
        }
    }
}

static size_t rank_at(qe_job *job, const qe_pmatrix *m, const qe_vars *names,
                      const qe_mpolys *point)
{
    qe_span rows = qe_span_new(job, vars(job, "x, y, z"));
    for (size_t row = 0; row < m->rows; row++) {
        const qe_mpolys *entries =
            specialised(job, qe_mpolys_slice(job, m->entries, 3 * row, 3 * row + 3), names, point);
        qe_span_add(job, &rows, qe_mpoly_dot(job, job->field, entries, polys(job, "x, y, z")));
    }
    return rows.vectors->length;
}

TEST_IN_EVERY_FIELD(each_point_has_one_case_which_has_its_rank)
{
    const qe_vars *ab = vars(job, "a, b");
    FOR_ROUNDS (job, 4) {
        qe_pmatrix *m = qe_pmatrix_new(job, job->field, 2 + round % 2, 3);
        for (size_t i = 0; i < m->entries->length; i++)
            qe_pmatrix_set(m, i / 3, i % 3, random_poly(job, ab, below(job, 3), 1));
        const qe_rank_case_list *cases = qe_rank_cases_of(job, m, SIZE_MAX);
        for (int trial = 0; trial < 10; trial++) {
            const qe_mpolys *point = random_point(job, ab);
            int count = 0;
            QE_EACH (const qe_rank_case, c, cases)
                if (holds(job, c->condition, ab, point)) {
                    count++;
                    assert_int_equal(c->rank, rank_at(job, m, ab, point));
                    assert_false(qe_mpoly_is_zero(poly_at(job, c->minor, ab, point)));
                }
            assert_int_equal(count, 1);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(points_off_hypersurfaces),
        cmocka_unit_test(pieces_follow_factors_and_skip_what_is_known),
        cmocka_unit_test(each_point_has_one_segment_which_specialises_to_its_basis),
        cmocka_unit_test(each_point_has_one_case_which_has_its_rank),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
