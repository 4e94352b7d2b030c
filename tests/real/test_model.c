/* The incomplete searches for a model must never contradict NLSAT, and must often succeed. */
#include "support/harness.h"

#include "formula/signs.h"
#include "real/model.h"
#include "real/nlsat/nlsat.h"
#include "real/numeric/numeric.h"
#include "real/simplex/simplex.h"
#include "support/generate.h"

static qe_signs sign_at(qe_job *job, const qe_mpoly *p, const void *point)
{
    return qe_only(qe_sign_at(job, p, point));
}

static void assert_model(qe_job *job, const qe_node *node, const qe_real_list *model)
{
    assert_non_null(model);
    if (qe_truth_under(job, node, sign_at, model) != QE_HOLDS)
        fail_msg("a point is no model of %s", formula_text(job, node));
}

static const qe_node *random_system(qe_job *job, size_t degree)
{
    qe_nodes *parts = qe_nodes_new(job);
    for (size_t count = 2 + below(job, 5); parts->length < count;) {
        qe_mpolys *own = qe_mpolys_new(job);
        for (size_t atoms = 1 + below(job, 2); own->length < atoms;)
            qe_mpolys_push(job, own, random_poly(job, vars(job, "x, y, z"), 3, degree));
        qe_nodes_push(job, parts, qe_normal_form(job, random_formula(job, own, NULL)));
    }
    return qe_junction(job, QE_KIND_AND, parts);
}

TEST_IN("RR", linearising_agrees_with_nlsat)
{
    size_t proofs = 0, models = 0;
    FOR_ROUNDS (job, 300) {
        const qe_node *node = random_system(job, 2 + round % 2);
        const qe_real_list *model = NULL;
        if (qe_node_is_constant(node) || !qe_decide_by_linearising(job, node, &model))
            continue;
        if (model != NULL)
            assert_model(job, node, model);
        else if (qe_nlsat_in_turns(job, node) != NULL)
            fail_msg("the relaxation refutes %s", formula_text(job, node));
        *(model != NULL ? &models : &proofs) += 1;
    }
    assert_true(proofs >= 10 && models >= 100);
}

TEST_IN("RR", the_relaxation_knows_the_signs_of_products)
{
    const char *problems[] = {"x^2 + y^4*z^2 + 1 < 0", "x > 0 and y < 0 and x*y*z > w^2 and z >= 0",
                              "x*y + u*v > 3 and x*y < 1 and u*v < 2"};
    for (size_t i = 0; i < sizeof problems / sizeof *problems; i++) {
        const qe_real_list *model = NULL;
        assert_true(qe_decide_by_linearising(job, formula(job, problems[i]), &model));
        assert_null(model);
    }
    assert_false(
        qe_decide_by_linearising(job, formula(job, "x^2 = 2"), &(const qe_real_list *){0}));
}

TEST_IN("RR", descent_finds_only_true_models)
{
    size_t found = 0;
    FOR_ROUNDS (job, 40) {
        const qe_node *node = random_system(job, 3);
        const qe_real_list *model = qe_model_by_descent(job, node);
        if (model != NULL)
            assert_model(job, node, model);
        found += model != NULL;
    }
    assert_true(found >= 15);
}

TEST_IN("RR", what_holds_only_up_to_rounding_is_no_model)
{
    assert_null(qe_model_by_descent(
        job, formula(job, "x^2 + y^2 = 1 and x^2 + y^2 + z^2/10^30 = 1 - 1/10^20")));
    assert_null(qe_model_by_descent(job, formula(job, "x^1000 > 10^400 and x^2 < 4")));
}

/* Ten points on a sphere, each at least its radius from the others. */
TEST_IN("RR", many_variables_with_irrational_values)
{
    qe_nodes *parts = qe_nodes_new(job);
    char text[100];
    for (int i = 0; i < 10; i++)
        for (int j = 0; j <= i; j++) {
            (void)snprintf(text, sizeof text, "x%d*x%d + y%d*y%d + z%d*z%d %s", i, j, i, j, i, j,
                           i == j ? "= 2" : "<= 1");
            qe_nodes_push(job, parts, formula(job, text));
        }
    const qe_node *node = qe_junction(job, QE_KIND_AND, parts);
    assert_model(job, node, qe_real_model(job, node));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(linearising_agrees_with_nlsat),
        cmocka_unit_test(the_relaxation_knows_the_signs_of_products),
        cmocka_unit_test(descent_finds_only_true_models),
        cmocka_unit_test(what_holds_only_up_to_rounding_is_no_model),
        cmocka_unit_test(many_variables_with_irrational_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
