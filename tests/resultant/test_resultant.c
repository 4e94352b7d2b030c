#include "support/harness.h"

#include "closed/grigoriev/rank.h"
#include "closed/ierardi/decide.h"
#include "closed/ierardi/family.h"
#include "closed/ierardi/isolated.h"
#include "ideal/ideal.h"
#include "poly/terms.h"
#include "poly/univariate.h"
#include "support/generate.h"

static const qe_mpoly *resultant(qe_job *job, const char *names, const qe_mpolys *list)
{
    qe_forms forms = qe_forms_of(job, vars(job, names), list);
    return qe_forms_resultant(job, &forms);
}

/* The determinant polynomial of the Sylvester rows, by the definition. */
static const qe_mpoly *subresultant(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, size_t j)
{
    const qe_var *x = var(job, "x");
    size_t m = qe_mpoly_degree_in(a, x), n = qe_mpoly_degree_in(b, x), size = m + n - 2 * j;
    qe_pmatrix *matrix = qe_pmatrix_new(job, job->field, size, size);
    for (size_t row = 0; row < size; row++) {
        const qe_mpoly *shift =
            qe_mpoly_pow(job, poly(job, "x"), (row < n - j ? n - j : size) - 1 - row);
        const qe_mpoly *p = qe_mpoly_mul(job, row < n - j ? a : b, shift);
        for (size_t column = 0; column + 1 < size; column++)
            qe_pmatrix_set(matrix, row, column,
                           qe_mpoly_coefficient(job, p, x, m + n - j - 1 - column));
        qe_pmatrix_set(matrix, row, size - 1, p);
    }
    return qe_determinant(job, matrix, QE_ALGORITHM_MINORS);
}

TEST_IN_EVERY_FIELD(subresultants_are_the_determinants)
{
    const qe_var *x = var(job, "x");
    FOR_ROUNDS (job, 25) {
        const qe_mpoly *a = random_poly(job, vars(job, "a, x, x, x"), 4, 6),
                       *b = random_poly(job, vars(job, "a, x, x, x"), 3, 5);
        if (!qe_vars_contain(a->vars, x) || !qe_vars_contain(b->vars, x))
            continue;
        const qe_mpolys *chain = qe_subresultants(job, a, b, x);
        for (size_t j = 0; j < chain->length; j++)
            assert_same_poly(job, chain->items[j], subresultant(job, a, b, j));
        assert_same_poly(job, resultant(job, "x", qe_mpolys_pair(job, a, b)), chain->items[0]);
    }
}

TEST_IN_EVERY_FIELD(the_resultant_is_multiplicative)
{
    const qe_vars *names = vars(job, "a, x, x, y, y");
    FOR_ROUNDS (job, 12) {
        qe_mpolys *first = qe_mpolys_new(job);
        while (first->length < 4) {
            const qe_mpoly *p = random_poly(job, names, 3, 2);
            if (qe_mpoly_degree_among(job, p, vars(job, "x, y")) > 0)
                qe_mpolys_push(job, first, p);
        }
        const qe_mpolys *with_f = qe_mpolys_without(job, first, 1),
                        *with_g = qe_mpolys_without(job, first, 0);
        qe_mpolys *with_both = qe_mpolys_copy(job, with_f);
        QE_ASSIGN(with_both->items[0], qe_mpoly_mul(job, first->items[0], first->items[1]));
        assert_same_poly(
            job, resultant(job, "x, y", with_both),
            qe_mpoly_mul(job, resultant(job, "x, y", with_f), resultant(job, "x, y", with_g)));
    }
}

TEST_IN("QQ", the_resultant_survives_a_vanishing_minor)
{
    qe_forms forms = qe_forms_of(job, vars(job, "x, y"), polys(job, "y^2 - 1, x^2 - 4, x*y - a"));
    assert_null(qe_macaulay_quotient(job, &forms));
    assert_same_poly(job, qe_forms_resultant(job, &forms), poly(job, "(a^2 - 4)^2"));
}

TEST_IN("GF(2)", the_limits_include_an_isolated_point_beside_a_line)
{
    qe_forms forms =
        qe_forms_of(job, vars(job, "x, y"), polys(job, "x*(x + 1), x*(y + 1), u + v*x + w*y"));
    assert_true(qe_mpoly_is_zero(qe_forms_resultant(job, &forms)));
    assert_true(qe_mpolys_contain(qe_mpoly_factors(job, qe_limit_resultant(job, &forms)),
                                  poly(job, "u + v + w")));
}

static qe_system random_system(qe_job *job, size_t round)
{
    const qe_vars *unknowns = vars(job, round % 8 == 7 ? "x, y, z" : round % 8 == 0 ? "x" : "x, y");
    const qe_mpolys *list = tricky_polys(job, unknowns, qe_vars_new(job), 1 + below(job, 3));
    if (unknowns->length == 3)
        list = qe_mpolys_with(
            job,
            qe_mpolys_pair(job, random_poly(job, unknowns, 3, 2), random_poly(job, unknowns, 2, 2)),
            random_poly(job, unknowns, 3, 1));
    const qe_nodes *atoms = qe_node_parts(job, random_conjunction(job, list), QE_KIND_AND);
    return (qe_system){job->field,
                       unknowns,
                       qe_atom_polys(job, atoms, QE_RELATION_EQ),
                       qe_atom_polys(job, atoms, QE_RELATION_NE),
                       NULL,
                       NULL};
}

static void check_system(qe_job *job, const qe_system *system)
{
    slong dimension = qe_system_dimension(job, system);
    for (int certify = 0; certify < 2; certify++) {
        job->session->certify = certify;
        job->probable = false;
        assert_int_equal(qe_ierardi_solvable(job, system), dimension >= 0);
        assert_int_equal(qe_ierardi_dimension(job, system), dimension);
        assert_false(certify && job->probable);
    }
    if (dimension < 0)
        return;
    const qe_algebraic *point = qe_ierardi_witness(job, system);
    assert_false(qe_mpoly_is_constant(point->modulus));
    QE_EACH (const qe_mpoly, f, system->equations)
        assert_true(qe_mpoly_is_zero(
            qe_remainder(job, poly_at(job, f, point->vars, point->values), point->modulus)));
    QE_EACH (const qe_mpoly, g, system->inequations)
        assert_non_null(
            qe_inverse_modulo(job, poly_at(job, g, point->vars, point->values), point->modulus));
}

TEST_IN_EVERY_FIELD(decisions_dimensions_and_witnesses_agree_with_groebner_bases)
{
    FOR_ROUNDS (job, 10) {
        qe_system system = random_system(job, round);
        check_system(job, &system);
    }
}

static void check_case(qe_job *job, const char *names, const char *equations,
                       const char *inequations)
{
    check_system(job, &(qe_system){job->field, vars(job, names), polys(job, equations),
                                   polys(job, inequations), NULL, NULL});
}

TEST_IN_EVERY_FIELD(solutions_at_infinity_do_not_count)
{
    check_case(job, "x, y", "x + y - 1, x + y", "1");
    check_case(job, "x, y", "x*y - 1, x*y + x - 1", "1");
    check_case(job, "x, y, z", "x*y - 1, x*z - 1, y - z - 1", "1");
    check_case(job, "x, y", "x*(x - 1), x*(y - 1)", "x");
}

TEST_IN("GF(2)", a_witness_may_need_a_larger_field_or_a_square_root)
{
    check_case(job, "x, y", "x^2 + x, y^2 + y", "x*y");
    check_case(job, "x, y", "0", "(x^2 + x)*(y^2 + y)*(x + y)*(x + y + 1)");
    check_case(job, "x, y", "(x^2 + x + 1)^2, y^2 + x", "1");
}

TEST_IN("GF(2)(t)", a_witness_may_lie_outside_the_prime_field)
{
    check_case(job, "x", "0", "x^2 + x");
    check_case(job, "x, y", "x*y - 1", "(x^2 + x)*(y + t)");
    check_case(job, "x", "x^2 + t", "1");
    check_case(job, "x, y", "(x + t)^2, y^2 + x + t^2 + t", "1");
}

TEST_IN("QQ", a_form_of_degree_zero_comes_out_as_a_power)
{
    qe_forms forms = qe_forms_of(job, vars(job, "x, y"), polys(job, "x^2 + y, a + 1, x*y^2 - 1"));
    assert_same_poly(job, qe_forms_resultant(job, &forms), poly(job, "(a + 1)^6"));
}

/* The point's first coordinate lies in the small field, so it cannot be the primitive element. */
TEST_IN("GF(2^2, w)", a_point_over_a_larger_field_descends_to_an_extension_field)
{
    qe_system system = {
        job->field, vars(job, "x, y"), polys(job, "x - w, y^2 + y + w"), qe_mpolys_new(job), NULL,
        NULL};
    qe_extension e = qe_larger_field(job, job->field, 8);
    const qe_mpolys *embedded = qe_embedded(job, &e, polys(job, "w, t, t^2 + t + w"));
    const qe_algebraic *large =
        qe_algebraic_new(job, system.bound, qe_mpolys_slice(job, embedded, 0, 2),
                         qe_mpoly_irreducible_factors(job, embedded->items[2])->items[0]);
    const qe_algebraic *small =
        qe_algebraic_solving(job, qe_algebraic_descended(job, large, &e), &system);
    assert_non_null(small);
    assert_int_equal(small->modulus->degree, 2);
}

static void compare_with_expansion(qe_job *job)
{
    size_t compared = 0;
    const qe_vars *unknowns = vars(job, "x, y");
    FOR_ROUNDS (job, 12) {
        qe_mpolys *list = qe_mpolys_new(job);
        QE_EACH (const qe_mpoly, top, polys(job, "(a + 1)*x^2/3, b*y^2, x + y"))
            qe_mpolys_push(job, list,
                           qe_mpoly_add(job, top, random_poly(job, vars(job, "a, b, x, y"), 4, 2)));
        qe_forms forms = qe_forms_of(job, unknowns, list);
        const qe_mpoly *found = forms.degrees[0] * forms.degrees[1] * forms.degrees[2] > 0
                                    ? qe_interpolated_resultant(job, &forms)
                                    : NULL;
        compared += found != NULL;
        if (found != NULL)
            assert_true(
                qe_mpoly_equal(found, qe_mpoly_normalised(job, qe_forms_resultant(job, &forms))));
    }
    assert_true(compared > 6);
}

/* Modulo 17 the minor vanishes at many points of the grid. */
TEST(the_interpolated_resultant_is_the_expanded_one)
{
    static const char *const FIELDS[] = {"QQ", "GF(2)", "GF(17)", "GF(2^64 - 59)", "GF(2^127 - 1)"};
    for (size_t i = 0; i < sizeof FIELDS / sizeof FIELDS[0]; i++)
        run_in(FIELDS[i], compare_with_expansion);
}

static void compare_family_with_bases(qe_job *job)
{
    size_t empty = 0;
    const qe_vars *unknowns = vars(job, "x, y");
    FOR_ROUNDS (job, 12) {
        qe_mpolys *equations = qe_mpolys_new(job);
        const qe_mpoly *common =
            round % 2 == 0 ? poly(job, "x*y") : random_poly(job, unknowns, 2, 2);
        for (size_t count = 1 + below(job, 3); equations->length < count;) {
            const qe_mpoly *f = qe_mpoly_add(job, common, random_poly(job, unknowns, 2, 1));
            qe_mpolys_push(job, equations, qe_mpoly_is_constant(f) ? poly(job, "x") : f);
        }
        if (round % 3 == 0) /* this meets the first equation only at infinity */
            qe_mpolys_push(job, equations, qe_mpoly_add(job, equations->items[0], poly(job, "1")));
        qe_system system = {job->field, unknowns, equations, qe_mpolys_new(job), NULL, NULL};
        bool is_solvable = qe_system_dimension(job, &system) >= 0;
        empty += !is_solvable;
        assert_int_equal(qe_solvable_by_family(job, &system), is_solvable);
    }
    assert_true(empty > 0);
}

TEST(the_family_of_choices_agrees_with_groebner_bases)
{
    static const char *const FIELDS[] = {"QQ", "GF(2)", "GF(2^2, w)", "GF(32003)"};
    for (size_t i = 0; i < sizeof FIELDS / sizeof FIELDS[0]; i++)
        run_in(FIELDS[i], compare_family_with_bases);
}

/* Neither hyperplane x = 0 nor x + y = 0 meets this curve. */
TEST_IN("QQ", the_family_has_a_good_choice_after_bad_ones)
{
    qe_system curve = {
        job->field, vars(job, "x, y"), polys(job, "x*(x + y) - 1"), qe_mpolys_new(job), NULL, NULL};
    assert_true(qe_solvable_by_family(job, &curve));
    qe_system point = {job->field, vars(job, "x"), polys(job, "x^2"), polys(job, "x"), NULL, NULL};
    assert_false(qe_solvable_by_family(job, &point));
    assert_false(job->probable);
}

/* Bezout's theorem counts the roots, and substitution checks each. */
TEST_IN_EVERY_FIELD(the_factors_of_the_u_resultant_give_every_root)
{
    const qe_vars *names = vars(job, "x, y, z");
    const qe_mpolys *monomials = polys(job, "x^2, x*y, y^2, x*z, y*z, z^2");
    FOR_ROUNDS (job, qe_field_has_transcendentals(job->field) ? 1 : 6) {
        qe_mpolys *forms = qe_mpolys_new(job);
        for (size_t i = 0; i < 2; i++) {
            qe_mpolys *coefficients = qe_mpolys_new(job);
            for (size_t k = 0; k < monomials->length; k++)
                qe_mpolys_push(job, coefficients,
                               k == 2 * i ? poly(job, "1") : random_constant(job));
            qe_mpolys_push(job, forms, qe_mpoly_dot(job, job->field, monomials, coefficients));
        }
        qe_count_list *counts = qe_count_list_new(job);
        const qe_algebraic_list *roots =
            qe_projective_roots_of(job, job->field, names, forms, counts);
        uint64_t total = 0;
        for (size_t i = 0; roots != NULL && i < roots->length; i++) {
            qe_system system = {job->field, names, forms, qe_mpolys_new(job), NULL, NULL};
            const qe_algebraic *checked = qe_algebraic_solving(job, roots->items[i], &system);
            assert_non_null(checked);
            total += checked->modulus->degree * *counts->items[i];
        }
        assert_int_equal(total, roots != NULL ? 4 : 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(subresultants_are_the_determinants),
        cmocka_unit_test(the_resultant_is_multiplicative),
        cmocka_unit_test(the_resultant_survives_a_vanishing_minor),
        cmocka_unit_test(the_limits_include_an_isolated_point_beside_a_line),
        cmocka_unit_test(decisions_dimensions_and_witnesses_agree_with_groebner_bases),
        cmocka_unit_test(solutions_at_infinity_do_not_count),
        cmocka_unit_test(a_witness_may_need_a_larger_field_or_a_square_root),
        cmocka_unit_test(a_witness_may_lie_outside_the_prime_field),
        cmocka_unit_test(a_form_of_degree_zero_comes_out_as_a_power),
        cmocka_unit_test(a_point_over_a_larger_field_descends_to_an_extension_field),
        cmocka_unit_test(the_interpolated_resultant_is_the_expanded_one),
        cmocka_unit_test(the_family_of_choices_agrees_with_groebner_bases),
        cmocka_unit_test(the_family_has_a_good_choice_after_bad_ones),
        cmocka_unit_test(the_factors_of_the_u_resultant_give_every_root),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
