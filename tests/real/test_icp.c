#include "support/harness.h"

#include "formula/signs.h"
#include "real/icp/icp.h"
#include "support/generate.h"

static bool refutes(qe_job *job, const char *text)
{
    return qe_intervals_refute(job, formula(job, text));
}

TEST_IN("RR", bounds_pass_from_atom_to_atom)
{
    assert_true(refutes(job, "x^2 + y^2 + 1 <= 0"));
    assert_true(refutes(job, "x^2 + y^2 <= 1 and x*y > 1"));
    assert_true(refutes(job, "x^2 + y^2 + z^2 <= 1 and x^3*y + y^3*z + z^3*x > 3"));
    assert_true(refutes(job, "z <= 3 and z >= y^2 and y >= x + 1 and x >= 1"));
    assert_true(refutes(job, "x^3 >= 8 and x <= 1"));
    assert_true(refutes(job, "x = 0 and x*y > 0"));
    assert_true(refutes(job, "x >= 2 and x^2 <= 3 and (y > 0 or z > 0)"));
}

TEST_IN("RR", a_single_solution_survives_rounding)
{
    assert_false(refutes(job, "x^2 <= 2 and x^4 >= 4"));
    assert_false(refutes(job, "3*x <= 1 and 9*x^2 >= 1 and x >= 0"));
    assert_false(refutes(job, "x^3 = -8 and x = -2"));
    assert_false(refutes(job, "x^2 >= 4 and x <= -2 and x >= -2"));
    assert_false(refutes(job, "x = 2^100 + 1 and x - y = 2^100 and y = 1"));
}

TEST_IN("RR", a_disjunct_is_not_assumed)
{
    assert_false(refutes(job, "x >= 2 and (x <= 1 or y > 0)"));
}

/* Atoms with few terms, since those are the ones that bound a variable. */
static qe_mpolys *sparse_polys(qe_job *job, const qe_vars *all, size_t count, size_t degree)
{
    qe_mpolys *list = qe_mpolys_new(job);
    while (list->length < count)
        qe_mpolys_push(job, list, random_poly(job, all, 1 + below(job, 3), degree));
    return list;
}

/* Thirds are not dyadic, and most atoms are tight at the point, so inward rounding would show. */
TEST_IN("RR", a_planted_solution_is_never_refuted)
{
    const qe_vars *all = vars(job, "x, y, z");
    FOR_ROUNDS (job, 1000) {
        const qe_mpoly *unit = poly(job, round % 2 ? "1/3" : "1");
        qe_mpolys *point = qe_mpolys_new(job);
        while (point->length < all->length)
            qe_mpolys_push(job, point, qe_mpoly_mul(job, unit, random_constant(job)));
        qe_nodes *atoms = qe_nodes_new(job);
        QE_EACH (const qe_mpoly, p, sparse_polys(job, all, 6, 4)) {
            int slack = below(job, 3) == 0 ? (int)below(job, 3) - 1 : 0;
            p = qe_mpoly_sub(job, p, poly_at(job, p, all, point));
            p = qe_mpoly_add(job, p, qe_mpoly_int(job, job->field, slack));
            qe_signs signs = qe_only(slack) | qe_only((int)below(job, 3) - 1);
            qe_nodes_push(job, atoms, qe_signed_literal(job, p, signs));
        }
        const qe_node *node = qe_junction(job, QE_KIND_AND, atoms);
        if (qe_intervals_refute(job, node))
            fail_msg("refuted %s", formula_text(job, node));
    }
}

TEST_IN("RR", cad_confirms_every_refutation)
{
    size_t refuted = 0;
    FOR_ROUNDS (job, 400) {
        const qe_mpolys *list = sparse_polys(job, vars(job, "x, y"), 3, 3);
        const qe_node *node = qe_normal_form(job, random_conjunction(job, list));
        if (!qe_intervals_refute(job, node))
            continue;
        refuted++;
        const qe_node *sentence = qe_quantify(job, QE_KIND_EXISTS, node->free, node);
        if (eliminated_by(job, QE_METHOD_CAD, sentence)->kind != QE_KIND_FALSE)
            fail_msg("refuted %s", formula_text(job, node));
    }
    assert_true(refuted >= 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bounds_pass_from_atom_to_atom),
        cmocka_unit_test(a_single_solution_survives_rounding),
        cmocka_unit_test(a_disjunct_is_not_assumed),
        cmocka_unit_test(a_planted_solution_is_never_refuted),
        cmocka_unit_test(cad_confirms_every_refutation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
