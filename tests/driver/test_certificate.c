/* Certificates, checked by arithmetic and by truth tables. */
#include "api/calls.h"

#include "driver/certificate.h"
#include "driver/driver.h"
#include "formula/rewrite.h"
#include "ideal/nullstellensatz.h"
#include "support/generate.h"

/* Compares the two sides at a point, without the library's own expansion. */
static void assert_holds_somewhere(qe_job *job, const qe_identity *identity)
{
    const qe_vars *names = vars(job, "x, y, z");
    const qe_mpolys *point = random_point(job, names);
    const qe_mpoly *left = poly(job, "1"), *right = poly(job, "0");
    for (size_t i = 0; i < identity->inequations->length; i++)
        left = qe_mpoly_mul(
            job, left,
            qe_mpoly_pow(job, poly_at(job, identity->inequations->items[i], names, point),
                         *identity->exponents->items[i]));
    for (size_t i = 0; i < identity->equations->length; i++)
        right = qe_mpoly_add(
            job, right,
            qe_mpoly_mul(job, poly_at(job, identity->cofactors->items[i], names, point),
                         poly_at(job, identity->equations->items[i], names, point)));
    assert_same_poly(job, left, right);
}

/* The equations hide a power of the inequation. */
TEST_IN_EVERY_FIELD(a_member_of_the_radical_is_refuted)
{
    const qe_vars *names = vars(job, qe_field_has_transcendentals(job->field) ? "x, y" : "x, y, z");
    FOR_ROUNDS (job, 10) {
        const qe_mpoly *g = random_poly(job, names, 2, 2), *f = random_poly(job, names, 3, 2);
        const qe_mpoly *hidden = qe_mpoly_add(job, qe_mpoly_pow(job, g, 1 + round % 3),
                                              qe_mpoly_mul(job, f, random_poly(job, names, 2, 1)));
        const qe_identity *identity =
            qe_refutation(job, job->field, qe_mpolys_pair(job, hidden, f), qe_mpolys_of(job, g));
        assert_non_null(identity);
        assert_true(identity->exponents->length == 0 ||
                    *identity->exponents->items[0] <= 1 + round % 3);
        assert_holds_somewhere(job, identity);
    }
}

TEST_IN("QQ", a_solvable_system_has_no_identity)
{
    assert_null(qe_refutation(job, job->field, polys(job, "x*y"), polys(job, "x")));
    assert_null(qe_refutation(job, job->field, polys(job, "0"), qe_mpolys_new(job)));
}

/* This is too large for an exact run, so this takes the trace. */
TEST_IN("QQ", cofactors_are_lifted_from_primes)
{
    const qe_mpolys *equations = polys(
        job,
        "x^2 + 2*y^2 + 2*z^2 - x, 2*x*y + 2*y*z - y, 3*x^3 + 2*y*z + 5*z - 1, 7*x*y*z + y^3 - 11");
    const qe_identity *identity = qe_refutation(job, job->field, equations, qe_mpolys_new(job));
    assert_true(job->probable);
    assert_holds_somewhere(job, identity);
    for (size_t i = 0; i < identity->equations->length; i++) /* Macaulay's bound */
        assert_true(identity->cofactors->items[i]->degree + identity->equations->items[i]->degree <=
                    7);
}

/* Each identity forbids one conjunction of atoms. With atoms as mere propositions, those must leave
 * the body no way to hold: the normal form sees that once a value is put for every atom. */
static const qe_node *atom_by_mask(qe_job *job, const qe_node *atom, const void *zero)
{
    return qe_node_truth(job,
                         qe_mpolys_contain(zero, atom->poly) == (atom->relation == QE_RELATION_EQ));
}

static void assert_covers(qe_job *job, const qe_node *body, const qe_identity_list *identities)
{
    qe_nodes *allowed = qe_nodes_of(job, qe_normal_form(job, body));
    QE_EACH (const qe_identity, identity, identities)
        if (qe_mpolys_vars(job, qe_mpolys_join(job, identity->equations, identity->inequations))
                ->length > 0)
            qe_nodes_push(
                job, allowed,
                qe_not(job, qe_conjunction(job, identity->equations, identity->inequations)));
    const qe_node *left = qe_junction(job, QE_KIND_AND, allowed);
    const qe_mpolys *atoms = qe_node_polys(job, left);
    for (size_t mask = 0; mask < (size_t)1 << atoms->length; mask++) {
        qe_mpolys *zero = qe_mpolys_new(job);
        for (size_t i = 0; i < atoms->length; i++)
            if (mask >> i & 1)
                qe_mpolys_push(job, zero, atoms->items[i]);
        assert_true(qe_node_is_false(qe_rewrite(job, left, NULL, atom_by_mask, zero)));
    }
}

TEST_IN("QQ", the_identities_cover_every_case_of_a_random_sentence)
{
    size_t certified = 0;
    FOR_ROUNDS (job, 60) {
        const qe_mpolys *atoms = polys(job, "x*y, x, y, x + y");
        const qe_node *body = qe_node_connective(
            job, QE_KIND_AND,
            qe_nodes_pair(job, random_formula(job, atoms, NULL), random_formula(job, atoms, NULL)));
        const qe_node *sentence = qe_node_quantifier(job, QE_KIND_EXISTS, vars(job, "x, y"), body);
        if (qe_node_is_true(qe_eliminate_all(job, sentence)))
            continue;
        const qe_identity_list *identities = qe_certificate_of(job, sentence);
        QE_EACH (const qe_identity, identity, identities)
            assert_holds_somewhere(job, identity);
        assert_covers(job, body, identities);
        certified++;
    }
    assert_true(certified >= 5);
}

static void assert_certificate(qe_context *context, const char *sentence, const char *expected)
{
    qe_certificate *certificate = NULL;
    char **text = new_string();
    OK(qe_certificate_new(&certificate, formula_of(context, sentence)));
    OK(qe_certificate_print(text, certificate, QE_SYNTAX_TEXT));
    qe_certificate_free(certificate);
    assert_string_equal(*text, expected);
}

TEST(plain_contradictions_have_identities_too)
{
    qe_context *context = context_over("QQ");
    assert_certificate(context, "exists x: x = 0 and x != 0", "(x)^1 = (1)*(x)\n");
    assert_certificate(context, "exists x: 2 = 0 or x != x", "1 = (1)*(1)\n(0)^1 = 0\n");
    assert_certificate(context, "true", "");
    assert_certificate(context, "forall x: x^3 = 0 -> x = 0", "(x)^3 = (1)*(x^3)\n");
    assert_certificate(context, "exists x: x = 0 and (exists x: x = 1 and x = 2)",
                       "1 = (1)*(x1 - 1) + (-1)*(x1 - 2)\n");
}

TEST(other_formulas_are_refused_with_the_cause)
{
    static const struct {
        const char *field, *sentence, *cause;
        qe_status status;
    } CASES[] = {{"QQ", "forall x: x = 0", "model", QE_ERROR_ARGUMENT},
                 {"QQ", "exists x: x = x", "model", QE_ERROR_ARGUMENT},
                 {"QQ", "forall x: a*x = x*a", "", QE_OK},
                 {"QQ", "forall x: a*x = 0", "a is free", QE_ERROR_ARGUMENT},
                 {"QQ", "forall x: exists y: x = y", "both kinds", QE_ERROR_UNSUPPORTED},
                 {"RR", "forall x: x^2 >= 0", "RR", QE_ERROR_UNSUPPORTED}};
    for (size_t i = 0; i < sizeof CASES / sizeof CASES[0]; i++) {
        qe_certificate *certificate = NULL;
        FAILS(qe_certificate_new(&certificate,
                                 formula_of(context_over(CASES[i].field), CASES[i].sentence)),
              CASES[i].status);
        assert_contains(qe_last_error(), CASES[i].cause);
        qe_certificate_free(certificate);
    }
}

TEST(an_identity_can_be_taken_apart_even_from_an_isolated_context)
{
    qe_context *context = context_over("QQ");
    OK(qe_context_set_isolated(context, 1));
    qe_certificate *certificate = NULL;
    OK(qe_certificate_new(&certificate,
                          formula_of(context, "forall x, y: x^2 = 0 and y = x -> y = 0")));
    qe_poly_list **inequations = new_list(), **equations = new_list(), **cofactors = new_list();
    assert_int_equal(qe_certificate_count(certificate), 1);
    OK(qe_certificate_inequations(inequations, certificate, 0));
    OK(qe_certificate_equations(equations, certificate, 0));
    OK(qe_certificate_cofactors(cofactors, certificate, 0));
    FAILS(qe_certificate_cofactors(new_list(), certificate, 1), QE_ERROR_ARGUMENT);
    assert_int_equal(qe_certificate_exponent(certificate, 0, 0), 2);
    assert_int_equal(qe_certificate_exponent(certificate, 0, 1), 0);
    qe_certificate_free(certificate);
    assert_list_is(*inequations, "y\n");
    assert_list_is(*equations, "x^2\nx - y\n");
    assert_list_is(*cofactors, "1\n-x - y\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_member_of_the_radical_is_refuted),
        cmocka_unit_test(a_solvable_system_has_no_identity),
        cmocka_unit_test(cofactors_are_lifted_from_primes),
        cmocka_unit_test(the_identities_cover_every_case_of_a_random_sentence),
        cmocka_unit_test_teardown(plain_contradictions_have_identities_too, free_all),
        cmocka_unit_test_teardown(other_formulas_are_refused_with_the_cause, free_all),
        cmocka_unit_test_teardown(an_identity_can_be_taken_apart_even_from_an_isolated_context,
                                  free_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
