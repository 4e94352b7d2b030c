#include "support/harness.h"

#include "algebraic/primitive.h"
#include "driver/driver.h"
#include "formula/rewrite.h"
#include "formula/signs.h"
#include "real/critical/critical.h"

static qe_signs sign_at(qe_job *job, const qe_mpoly *p, const void *point)
{
    return qe_only(qe_algebraic_sign(job, point, p));
}

static size_t count_in(qe_job *job, const qe_algebraic_list *points, const qe_node *set)
{
    size_t count = 0;
    QE_EACH (const qe_algebraic, point, points)
        count += qe_truth_under(job, set, sign_at, point) == QE_HOLDS;
    return count;
}

/* Each disjunct of `regions` holds on just one component. */
static void assert_hits(qe_job *job, const char *set, const char *regions)
{
    const qe_node *node = formula(job, set);
    const qe_algebraic_list *points = qe_critical_points(job, node->free, node, true);
    assert_int_equal(count_in(job, points, node), points->length);
    QE_EACH (const qe_node, region, qe_node_parts(job, formula(job, regions), QE_KIND_OR))
        if (count_in(job, points, region) == 0)
            fail_msg("%s has no point where %s", set, formula_text(job, region));
}

TEST_IN("RR", every_component_of_a_variety_has_a_point)
{
    assert_hits(job, "x*y = 1", "x > 0 or y < 0");
    assert_hits(job, "(x^2 + y^2 - 1)*(x^2 + 2*y^2 - 9) = 1/100", "x^2 + y^2 < 2 or x^2 + y^2 > 3");
    assert_hits(job, "(x^2 - 2)^2 + (y^2 - y)^2 = 0",
                "x > 1 and y = 0 or x > 1 and y = 1 or x < 0 and y = 0 or x < 0 and y = 1");
    assert_hits(job, "y^2 = x^3", "x >= 0");
    assert_hits(job, "y^2 = x^2*(x - 1)", "x = 0 or x >= 1");
    assert_hits(job, "x^2 = y^2*z and z != 0", "z < 0 and x = 0 or z > 0 and y^2 >= 0 and z != 7");
    assert_hits(job, "y^2 = x^2 + 1/10^60/4", "y > 0 or 2*y + 1/10^31 < 0");
    assert_hits(job, "x^2 + y^2 + z^2 = 4 and x*y = 1", "x > 0 or y < 0");
}

TEST_IN("RR", every_component_of_an_open_or_closed_set_has_a_point)
{
    assert_hits(job, "x^2 + y^2 <= 1 and (x - 2)^2 + y^2 <= 1", "x = 1");
    assert_hits(job, "x^2 + y^2 < 1 or (x - 2)^2 + y^2 < 1", "x < 1 or x > 1 and y < 1");
    assert_hits(job, "x^2 + y^2 <= 1 or (x - 2 - 1/10^30)^2 + y^2 <= 1",
                "x <= 1 or x > 1 and y < 2");
    assert_hits(job, "x^2 + (x*y - 1)^2 < 1/100", "x > 0 or y < 0");
    const qe_node *apart = formula(job, "x^2 + y^2 < 1 and (x - 2)^2 + y^2 <= 1");
    assert_int_equal(qe_critical_points(job, apart->free, apart, true)->length, 0);
}

/* Four planes in general position leave 15 regions, 28 faces, 18 edges and 4 corners. */
TEST_IN("RR", an_arrangement_has_its_known_cells)
{
    const qe_node *outside = formula(job, "x != 0 and y != 0 and z != 0 and x + y + z != 1");
    const qe_algebraic_list *points = qe_critical_points(job, outside->free, outside, true);
    for (qe_method method = QE_METHOD_BKR; method <= QE_METHOD_CAD; method++) {
        job->method = method;
        const qe_nodes_list *cells = qe_formula_cells(job, outside);
        assert_int_equal(cells->length, 15 + 28 + 18 + 4);
        QE_EACH (const qe_nodes, atoms, cells)
            assert_int_equal(count_in(job, points, qe_junction(job, QE_KIND_AND, atoms)) > 0,
                             qe_atom_polys(job, atoms, QE_RELATION_EQ)->length == 0);
    }
}

/* Every real point of these is singular, and some of the components are unbounded. */
TEST_IN("RR", limits_reach_every_component_of_a_singular_hypersurface)
{
    assert_hits(job, "(x*y - 1)^2 + z^2 = 0", "x > 0 or y < 0");
    assert_hits(job, "(x^2 + y^2 - 1)^2 + (z^2 - 2)^2 = 0", "z > 0 or z < -1");
    assert_hits(job, "x^2 + y^2 = 0 and z^2 != 1", "z < -1 or z^2 < 1 or z > 1");
    assert_hits(job, "x^2 = y^2*(z^2 - 1) and z^2 != 1/4 and z^2 < 1",
                "2*z < -1 or 4*z^2 < 1 or 2*z > 1");
}

/* The nearest point of the line x = y = 0 to (1, 2, 3) is the only limit. */
TEST_IN("RR", the_limits_are_finite_where_the_singular_points_are_not)
{
    const qe_ordering *order = qe_ordering_graded(job, vars(job, "x, y, z"));
    const qe_basis *limits =
        qe_critical_limits(job, order, poly(job, "x^2 + y^2"), polys(job, "x - 1, y - 2, z - 3"));
    assert_true(qe_basis_contains_all(job, limits, polys(job, "x^2, y^2, z - 3")));
    assert_false(qe_basis_is_unit(limits));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_component_of_a_variety_has_a_point),
        cmocka_unit_test(every_component_of_an_open_or_closed_set_has_a_point),
        cmocka_unit_test(an_arrangement_has_its_known_cells),
        cmocka_unit_test(limits_reach_every_component_of_a_singular_hypersurface),
        cmocka_unit_test(the_limits_are_finite_where_the_singular_points_are_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
