#include "support/harness.h"

#include "buchberger.h"
#include "groebner/basis.h"
#include "groebner/f4/divisors.h"
#include "ideal/ideal.h"
#include "modular/primes.h"
#include "runtime/schedule.h"
#include "support/generate.h"

static const char KATSURA_5[] =
    "a + 2*b + 2*c + 2*d + 2*e + 2*f - 1, a^2 + 2*b^2 + 2*c^2 + 2*d^2 + 2*e^2 + 2*f^2 - a,"
    "2*a*b + 2*b*c + 2*c*d + 2*d*e + 2*e*f - b, b^2 + 2*a*c + 2*b*d + 2*c*e + 2*d*f - c,"
    "2*b*c + 2*a*d + 2*b*e + 2*c*f - d, c^2 + 2*b*d + 2*a*e + 2*b*f - e";

static void assert_same_set(qe_job *job, const qe_mpolys *found, const qe_mpolys *expected)
{
    assert_int_equal(found->length, expected->length);
    QE_EACH (const qe_mpoly, p, found)
        if (!qe_mpolys_contain(expected, p))
            fail_msg("over %s: %s is not expected", job->field->name->chars, poly_text(job, p));
}

static const qe_mpolys *monic_basis(qe_job *job, const qe_mpolys *generators)
{
    const qe_ordering *order = qe_ordering_graded(job, qe_mpolys_vars(job, generators));
    return qe_basis_monic_members(job, qe_basis_new(job, job->field, order, generators));
}

TEST_IN_EVERY_FIELD(f4_agrees_with_buchberger)
{
    const qe_vars *xyz = vars(job, "x, y, z");
    const qe_ordering *orders[] = {
        qe_ordering_graded(job, vars(job, "y, z, x")),
        qe_ordering_new(job, qe_vars_list_pair(job, vars(job, "z"), vars(job, "x, y")))};
    FOR_ROUNDS (job, 16) {
        const qe_ordering *order = orders[round % 2];
        qe_mpolys *first =
            qe_mpolys_pair(job, random_poly(job, xyz, 4, 2), random_poly(job, xyz, 3, 2));
        const qe_mpolys *more = qe_mpolys_of(job, random_poly(job, xyz, 3, 3));
        const qe_mpolys *all = qe_mpolys_join(job, first, more);
        const qe_mpolys *expected = textbook_basis(job, order, all);
        const qe_basis *basis = qe_basis_new(job, job->field, order, all);
        assert_same_set(job, qe_basis_monic_members(job, basis), expected);
        const qe_basis *grown =
            qe_basis_extended(job, qe_basis_new(job, job->field, order, first), more);
        assert_same_set(job, qe_basis_monic_members(job, grown), expected);

        const qe_mpoly *p = random_poly(job, xyz, 5, 4);
        assert_same_poly(job, qe_basis_remainder(job, basis, p, SIZE_MAX),
                         qe_mpoly_normalised(job, textbook_remainder(job, order, p, expected)));
        assert_true(qe_basis_contains_all(job, basis, all));
    }
}

TEST_IN("QQ", lifting_agrees_with_exact_arithmetic)
{
    const qe_vars *xyzt = vars(job, "t, x, y, z");
    const qe_ordering *order = qe_ordering_graded(job, xyzt);
    FOR_ROUNDS (job, 4) {
        qe_mpolys *first =
            qe_mpolys_of(job, poly(job, "123456789123456789*x*y*z - 987654321*t^2 + 7*y"));
        while (first->length < 3)
            qe_mpolys_push(job, first, random_poly(job, xyzt, 20, 3));
        const qe_mpolys *more = qe_mpolys_of(job, random_poly(job, xyzt, 12, 2));
        job->session->certify = job->probable = false;
        const qe_basis *modular =
            qe_basis_extended(job, qe_basis_new(job, job->field, order, first), more);
        const qe_mpolys *lifted = qe_basis_monic_members(job, modular);
        assert_true(job->probable);
        job->probable = false;
        job->session->certify = true;
        assert_same_set(job, lifted, monic_basis(job, qe_mpolys_join(job, first, more)));
        assert_false(job->probable);
    }
}

static const void *katsura(qe_job *job, const void *unused)
{
    (void)unused;
    return monic_basis(job, polys(job, KATSURA_5));
}

/* Small primes stand in for the rare large ones that divide some coefficient on the way. */
TEST_IN("QQ", an_unlucky_prime_is_replaced)
{
    job->session->certify = true;
    const qe_mpolys *expected = katsura(job, NULL);
    job->session->certify = false;
    for (size_t position = 0; position < 2; position++)
        for (uint32_t prime = 2; prime < 12; prime = (uint32_t)n_nextprime(prime, 1)) {
            uint64_t restarts = job->session->counters[QE_COUNT_RESTARTS];
            qe_random_prime(job, position);
            job->primes[position] = prime;
            assert_same_set(job, qe_until_lucky(job, katsura, NULL), expected);
            assert_int_equal(job->session->counters[QE_COUNT_RESTARTS], restarts + 1);
        }
}

TEST_IN_EVERY_FIELD(exponents_outgrow_their_fields)
{
    const qe_ordering *lex =
        qe_ordering_new(job, qe_vars_list_pair(job, vars(job, "x"), vars(job, "y")));
    assert_same_set(job,
                    qe_basis_members(job, qe_basis_new(job, job->field, lex,
                                                       polys(job, "x - y^100, x^400 - 1"))),
                    polys(job, "y^40000 - 1, y^100 - x"));
    assert_same_set(job, monic_basis(job, polys(job, "x^100*y - 1, x*y^100 - 1, x - y")),
                    polys(job, "x - y, y^101 - 1"));
}

TEST_IN_EVERY_FIELD(the_zero_and_the_unit_ideal)
{
    assert_int_equal(monic_basis(job, polys(job, "0"))->length, 0);
    assert_same_set(job, monic_basis(job, polys(job, "5")), polys(job, "1"));
    assert_same_set(job, monic_basis(job, polys(job, "x*y - 1, x, 0")), polys(job, "1"));
}

TEST_IN("QQ", weights_make_the_graph_of_a_map_homogeneous)
{
    qe_monomials *table = qe_monomials_new(job, qe_ordering_graded(job, vars(job, "s, t, y")));
    const ulong exponents[][3] = {{6, 0, 0}, {2, 2, 0}, {0, 0, 1}}; /* y = s^6 + s^2*t^2 */
    qe_support *graph = qe_support_new(job, 3);
    for (size_t i = 0; i < 3; i++)
        graph->at[i] = qe_monomial_from_exponents(job, table, exponents[i]);
    const ulong expected[] = {1, 2, 6, 1};
    assert_memory_equal(qe_balancing_weights(job, table, qe_support_list_of(job, graph)), expected,
                        sizeof expected);
    graph->length = 1;
    table = qe_monomials_new(job, qe_ordering_graded(job, vars(job, "s")));
    graph->at[0] = qe_monomial_from_exponents(job, table, exponents[0]);
    assert_null(qe_balancing_weights(job, table, qe_support_list_of(job, graph)));
}

/* Katsura's n + 1 equations in u0 to un, which have 2^n solutions. */
static const qe_mpolys *katsura_in(qe_job *job, const qe_vars *unknowns)
{
    const qe_mpolys *u = qe_mpolys_of_vars(job, job->field, unknowns);
    long n = (long)u->length - 1;
    qe_mpolys *equations = qe_mpolys_new(job);
    for (long m = 0; m <= n; m++) {
        qe_mpolys *terms = qe_mpolys_of(job, m < n ? qe_mpoly_neg(job, u->items[m])
                                                   : qe_mpoly_int(job, job->field, -1));
        for (long i = m < n ? m - n : -n; i <= n; i++)
            qe_mpolys_push(job, terms,
                           m < n ? qe_mpoly_mul(job, u->items[labs(i)], u->items[labs(m - i)])
                                 : u->items[labs(i)]);
        qe_mpolys_push(job, equations, qe_mpoly_sum(job, job->field, terms));
    }
    return equations;
}

/* Only a matrix as large as these is built and reduced in parts, or by random combinations. */
TEST_IN("GF(32003)", a_large_basis_is_the_same_on_any_threads_and_when_certified)
{
    const qe_ordering *order = qe_ordering_graded(job, vars(job, "a, b, c, d, e, f, g, h, i, j"));
    const qe_mpolys *equations = katsura_in(job, order->vars), *proved = NULL;
    for (unsigned threads = 1; threads <= 3; threads++) {
        use_threads(job, threads);
        job->session->certify = threads == 1;
        const qe_basis *basis = qe_basis_new(job, job->field, order, equations);
        assert_int_equal(job->probable, threads > 1);
        assert_int_equal(qe_variety_degree(job, basis), 512);
        const qe_mpolys *members = qe_basis_members(job, basis);
        proved = proved != NULL ? proved : members;
        assert_int_equal(members->length, proved->length);
        for (size_t i = 0; i < members->length; i++)
            assert_true(qe_mpoly_equal(members->items[i], proved->items[i]));
    }
}

TEST_IN("QQ", columns_descend_in_any_layout)
{
    const qe_vars_list *blocks =
        qe_vars_list_pair(job, vars(job, "a, b, c"), vars(job, "d, e, f, g, h, i"));
    FOR_ROUNDS (job, 30) {
        qe_monomials *table = qe_monomials_new(job, qe_ordering_new(job, blocks));
        const size_t bound = (const size_t[]){2, 7, 300, 70000}[round % 4];
        for (size_t count = below(job, 3000); count > 0; count--) {
            ulong exponents[9];
            for (size_t i = 0; i < 9; i++)
                exponents[i] = below(job, i % 3 == round % 3 ? bound : 2);
            qe_monomial_from_exponents(job, table, exponents);
        }
        const uint32_t *order = qe_monomials_descending(job, table);
        for (size_t i = 1; i < table->count; i++)
            assert_true(qe_monomial_compare(table->layout, qe_monomial(table, order[i - 1]),
                                            qe_monomial(table, order[i])) > 0);
    }
}

TEST_IN_EVERY_FIELD(an_untraced_basis_has_the_same_leads_and_ideal)
{
    const qe_vars *xyz = vars(job, "x, y, z");
    FOR_ROUNDS (job, 10) {
        const qe_basis *basis = qe_basis_new(job, job->field, qe_ordering_graded(job, xyz),
                                             qe_mpolys_of(job, random_poly(job, xyz, 4, 3)));
        const qe_mpolys *more = qe_mpolys_of(job, random_poly(job, xyz, 4, 3));
        const qe_basis *untraced = qe_basis_extended(job, qe_basis_untraced(job, basis), more);
        basis = qe_basis_extended(job, basis, more);
        assert_int_equal(untraced->length, basis->length);
        for (size_t i = 0; i < basis->length; i++)
            assert_memory_equal(qe_basis_lead(untraced, i), qe_basis_lead(basis, i),
                                3 * sizeof(ulong));
        assert_true(qe_basis_contains_all(job, untraced, qe_basis_members(job, basis)));
        const qe_mpolys *other = qe_mpolys_of(job, random_poly(job, xyz, 3, 2));
        assert_int_equal(qe_basis_contains_all(job, untraced, other),
                         qe_basis_contains_all(job, basis, other));
    }
}

TEST_IN("QQ", a_cached_answer_serves_only_its_own_question)
{
    const qe_ordering *order = qe_ordering_graded(job, vars(job, "x, y"));
    const qe_basis *circle = qe_basis_new(job, job->field, order, polys(job, "x^2 + y^2 - 1"));
    const qe_basis *origin = qe_basis_new(job, job->field, order, polys(job, "x^2 + y^2"));
    const qe_basis *cut = qe_basis_extended(job, circle, polys(job, "x"));
    assert_ptr_equal(qe_basis_extended(job, circle, polys(job, "x")), cut);
    assert_true(qe_basis_contains_all(job, cut, polys(job, "y^2 - 1")));
    assert_false(qe_basis_contains_all(job, qe_basis_extended(job, origin, polys(job, "x")),
                                       polys(job, "y^2 - 1")));
    assert_false(qe_basis_contains_all(job, qe_basis_extended(job, circle, polys(job, "y")),
                                       polys(job, "y^2 - 1")));
}

/* Of monomials of one degree, none divides another. */
static uint32_t random_monomial(qe_job *job, qe_monomials *table, size_t degree)
{
    ulong exponents[6] = {0};
    while (degree-- > 0)
        exponents[below(job, 5)]++;
    return qe_monomial_from_exponents(job, table, exponents);
}

TEST_IN("QQ", the_index_finds_the_same_divisors_as_a_scan)
{
    qe_monomials *table =
        qe_monomials_new(job, qe_ordering_graded(job, vars(job, "a, b, c, d, e, f")));
    qe_leads *leads = qe_leads_new(job, table);
    while (table->count < 256)
        if (random_monomial(job, table, 12) == leads->count)
            qe_leads_add(job, leads, (qe_lead){1000 + table->count, table->count - 1});
    while (table->count < 3000)
        random_monomial(job, table, 8 + below(job, 12));
    const qe_divisors *index = qe_divisors_for(job, leads, 3000);
    assert_non_null(index);
    uint32_t scanned[3000], indexed[3000];
    qe_find_divisors(job, scanned, leads, NULL, table, 0, 3000);
    qe_find_divisors(job, indexed, leads, index, table, 0, 3000);
    assert_memory_equal(scanned, indexed, sizeof scanned);
}

static const void *members_of_a_copy(qe_job *job, const void *basis, size_t index)
{
    (void)index;
    return qe_basis_monic_members(job, qe_basis_copy(job, basis));
}

TEST_IN("QQ", a_part_lifts_from_primes_that_only_its_owner_has_drawn)
{
    const qe_mpolys *equations = polys(job, KATSURA_5);
    const qe_basis *basis = qe_basis_new(
        job, job->field, qe_ordering_graded(job, qe_mpolys_vars(job, equations)), equations);
    const qe_mpolys *expected = qe_basis_monic_members(job, basis);
    assert_true(job->prime_count > 1);
    const qe_mpolys_list *lifted = qe_run_parts(job, 2, members_of_a_copy, basis, NULL);
    QE_EACH (const qe_mpolys, members, lifted)
        assert_same_set(job, members, expected);
}

static void compare_combinations_with_rows(qe_job *job)
{
    const qe_ordering *order = qe_ordering_graded(job, vars(job, "a, b, c, d, e, f, g"));
    const qe_mpolys *equations = katsura_in(job, order->vars);
    job->session->certify = true;
    const qe_basis *exact = qe_basis_new(job, job->field, order, equations);
    assert_false(job->probable);
    job->session->certify = false;
    const qe_basis *quick = qe_basis_new(job, job->field, order, equations);
    assert_true(job->probable);
    assert_int_equal(qe_fibre_length(job, quick, 7), 64);
    assert_int_equal(quick->length, exact->length);
    for (size_t i = 0; i < exact->length; i++)
        assert_same_poly(job, qe_basis_member(job, quick, i), qe_basis_member(job, exact, i));
}

TEST(primes_of_any_number_of_limbs_give_the_same_basis_with_random_combinations)
{
    static const char *const FIELDS[] = {"GF(2^31 + 11)",   "GF(2^64 - 59)",   "GF(2^127 - 1)",
                                         "GF(2^192 - 237)", "GF(2^256 - 189)", "GF(2^521 - 1)"};
    for (size_t i = 0; i < sizeof FIELDS / sizeof FIELDS[0]; i++)
        run_in(FIELDS[i], compare_combinations_with_rows);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(f4_agrees_with_buchberger),
        cmocka_unit_test(lifting_agrees_with_exact_arithmetic),
        cmocka_unit_test(an_unlucky_prime_is_replaced),
        cmocka_unit_test(exponents_outgrow_their_fields),
        cmocka_unit_test(the_zero_and_the_unit_ideal),
        cmocka_unit_test(weights_make_the_graph_of_a_map_homogeneous),
        cmocka_unit_test(a_large_basis_is_the_same_on_any_threads_and_when_certified),
        cmocka_unit_test(columns_descend_in_any_layout),
        cmocka_unit_test(an_untraced_basis_has_the_same_leads_and_ideal),
        cmocka_unit_test(a_cached_answer_serves_only_its_own_question),
        cmocka_unit_test(the_index_finds_the_same_divisors_as_a_scan),
        cmocka_unit_test(a_part_lifts_from_primes_that_only_its_owner_has_drawn),
        cmocka_unit_test(
            primes_of_any_number_of_limbs_give_the_same_basis_with_random_combinations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
