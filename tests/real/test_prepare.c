#include "support/harness.h"

#include "formula/rewrite.h"
#include "real/cases.h"
#include "real/prepare/prepare.h"
#include "support/generate.h"

static qe_block block_of(qe_job *job, const char *unknowns, const char *body)
{
    return (qe_block){vars(job, unknowns), formula(job, body), qe_nodes_new(job)};
}

static const qe_node *projection(qe_job *job, const qe_block *b, const qe_node *node)
{
    return eliminated_by(job, QE_METHOD_CAD, qe_quantify(job, QE_KIND_EXISTS, b->bound, node));
}

static void assert_same_projection(qe_job *job, const qe_block *b, const qe_node *node)
{
    assert_non_null(node);
    assert_equivalent(job, projection(job, b, node), projection(job, b, b->node), b->node);
}

TEST_IN("RR", a_translation_removes_an_unknown)
{
    qe_block b = block_of(job, "x, y, z", "(x - y)^3 + a*(y - z) > 1 and (x - z)^2 <= a");
    const qe_node *node = qe_without_translation(job, &b);
    assert_same_projection(job, &b, node);
    assert_int_equal(node->free->length, 3);
    b.node = qe_and(job, b.node, formula(job, "x > 0"));
    assert_null(qe_without_translation(job, &b));
}

TEST_IN("RR", a_scaling_removes_an_unknown)
{
    static const char *const BODIES[] = {"x^4 + a*x^2*y + y^2 < 0 and y > 0",
                                         "x^3 + a*x*y^2 = b*y^3 and x*y < 0",
                                         "x*y > a and x^2*y^2 < b and x < 0"};
    for (size_t i = 0; i < sizeof BODIES / sizeof BODIES[0]; i++) {
        qe_block b = block_of(job, "x, y", BODIES[i]);
        const qe_node *node = qe_without_scaling(job, &b);
        assert_same_projection(job, &b, node);
        assert_true(node->free->length < b.node->free->length);
    }
    qe_block b = block_of(job, "x, y", "x^2 + a*y^2 < 0 and x + y > 1");
    assert_null(qe_without_scaling(job, &b));
}

TEST_IN("RR", a_bound_becomes_an_axis_if_that_is_shorter)
{
    qe_block b = block_of(job, "x, y", "2*x + y > 1 and (2*x + y)^3 < a*y and y^2 < 1");
    const qe_node *node = qe_along_its_bounds(job, &b);
    assert_same_projection(job, &b, node);
    assert_true(node->size < b.node->size);
    b.node = formula(job, "2*x + y > 1 and x^3 < a*y and y^2 < 1");
    assert_null(qe_along_its_bounds(job, &b));
}

TEST_IN("RR", thin_inequations_can_be_split_off)
{
    FOR_ROUNDS (job, 30) {
        qe_block b = block_of(job, "x", "a*x != a^2 - a");
        for (size_t i = 1; i <= 2; i++)
            b.node = qe_and(job, b.node,
                            qe_literal(job, random_family(job, b.bound, i, vars(job, "a"), 2),
                                       below(job, 3) ? QE_RELATION_GE : QE_RELATION_GT));
        const qe_node *node =
            qe_without_thin_inequations(job, b.bound, qe_node_parts(job, b.node, QE_KIND_AND));
        if (!qe_node_is_false(b.node))
            assert_same_projection(job, &b, node);
    }
}

TEST_IN("RR", named_coefficients_give_the_same_answer)
{
    qe_block b = block_of(job, "x", "x^3 + (a*b + c)*x + 2*c*d = 1 and x > a*b + c - c*d");
    b.assumed = qe_nodes_of(job, formula(job, "c*d > 0"));
    const qe_naming *naming = qe_name_coefficients(job, &b);
    assert_non_null(naming);
    assert_int_equal(naming->names->length, 2);
    assert_right_at_points(
        job, qe_unnamed(job, naming, projection(job, &b, naming->node)),
        qe_quantify(job, QE_KIND_EXISTS, b.bound, qe_and(job, b.node, b.assumed->items[0])), 100);
    b = block_of(job, "x", "x^3 + a*x + a^2 = 0");
    assert_null(qe_name_coefficients(job, &b));
}

TEST_IN("RR", an_unknown_is_separated_by_a_name)
{
    static const char *const BODIES[] = {"x*(1 - y^2) + (a - x^2)*(y^2 + b*y) > 0 and x^2 < 1",
                                         "x^2 + x*(y^3 - a*y) = b and y > 0 and y < 2",
                                         "x*y^2 + (x - a)*(y - b) <= 0 and x > 1 and y^2 <= 1"};
    for (size_t i = 0; i < sizeof BODIES / sizeof BODIES[0]; i++) {
        qe_block b = block_of(job, "y, x", BODIES[i]);
        const qe_node *node = qe_separate_an_unknown(job, &b, var(job, "w"));
        assert_non_null(node);
        QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
            assert_false(qe_vars_include(p->vars, vars(job, "x, y")));
        assert_right_at_points(
            job,
            eliminated_by(job, QE_METHOD_AUTO,
                          qe_quantify(job, QE_KIND_EXISTS, vars(job, "w, x, y"), node)),
            qe_quantify(job, QE_KIND_EXISTS, b.bound, b.node), 40);
    }
    qe_block b = block_of(job, "x, y", "x^2*y^2 + x*y + a < 0");
    assert_null(qe_separate_an_unknown(job, &b, var(job, "w")));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_translation_removes_an_unknown),
        cmocka_unit_test(a_scaling_removes_an_unknown),
        cmocka_unit_test(a_bound_becomes_an_axis_if_that_is_shorter),
        cmocka_unit_test(thin_inequations_can_be_split_off),
        cmocka_unit_test(an_unknown_is_separated_by_a_name),
        cmocka_unit_test(named_coefficients_give_the_same_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
