#include "support/harness.h"

#include "algebraic/primitive.h"
#include "poly/univariate.h"
#include "support/generate.h"

/* The point with one more coordinate: a root of `text`, counted from the least. */
static qe_real_list *lifted(qe_job *job, const qe_real_list *point, const char *name,
                            const char *text, size_t index)
{
    const qe_real_list *roots = qe_line_at(job, poly(job, text), var(job, name), point)->roots;
    assert_in_range(index, 0, roots->length - 1);
    return qe_real_list_with(job, point, roots->items[index]);
}

TEST_IN("RR", nested_radicals_have_exact_signs)
{
    const qe_real_list *point = lifted(job, qe_real_list_new(job), "a", "a^2 - 2", 1);
    point = lifted(job, lifted(job, point, "b", "b^2 - 3", 1), "c", "c^2 - 5 - 2*a*b", 1);
    assert_int_equal(qe_sign_at(job, poly(job, "a + b - c"), point), 0);
    assert_int_equal(qe_sign_at(job, poly(job, "a + b - c + 1/10^90"), point), 1);
    /* The large numbers put this one past Liouville's bound. */
    assert_int_equal(qe_sign_at(job, poly(job, "(a + b - c)*(3^900*c^3 + a + 1)"), point), 0);
    assert_int_equal(qe_sign_at(job, poly(job, "(a + b + c)*(3^900*(a^2 - 2) - 1)"), point), -1);
}

TEST_IN("RR", close_and_repeated_roots_are_told_apart)
{
    const qe_real_list *none = qe_real_list_new(job), *point = lifted(job, none, "a", "a^3 - 2", 0);
    const qe_var *x = var(job, "x");
    assert_int_equal(qe_line_at(job, poly(job, "x^30 - 2*(10^6*x - 1)^2"), x, none)->roots->length,
                     4);
    const qe_line *line =
        qe_line_at(job, poly(job, "(x^2 - 2*a*x + a^2 + a^3 - 2)*(x^3 - 2)^2*(x + a)"), x, point);
    assert_int_equal(line->roots->length, 2);
    assert_true(line->signs[0] < 0 && line->signs[1] > 0 && line->signs[2] > 0);
}

TEST_IN("RR", a_nullified_polynomial_has_the_roots_of_its_residue)
{
    const qe_real_list *point =
        lifted(job, lifted(job, qe_real_list_new(job), "a", "a^2 - 2", 1), "b", "b - a", 0);
    const qe_line *line =
        qe_line_at(job, poly(job, "(a^2 - 2)*x + (b^2 - 2)*(x^2 - 3)"), var(job, "x"), point);
    assert_true(line->is_nullified);
    assert_int_equal(line->roots->length, 2);
    assert_int_equal(
        qe_sign_at(job, poly(job, "x^2 - 3"), qe_real_list_with(job, point, line->roots->items[0])),
        0);
}

/* Each coordinate is a root of one of `defining`, or else a sample between roots. */
static const qe_real_list *random_tower(qe_job *job, const qe_vars *all, qe_mpolys *defining)
{
    qe_real_list *point = qe_real_list_new(job);
    QE_EACH (const qe_var, v, all) {
        const qe_mpoly *p = random_poly(job, qe_vars_slice(job, all, 0, point->length + 1), 3, 2);
        p = qe_mpoly_add(job, p, qe_mpoly_pow(job, qe_mpoly_var(job, job->field, v), 3));
        const qe_real_list *roots = qe_line_at(job, p, v, point)->roots;
        qe_real *root = roots->items[below(job, roots->length)];
        bool is_root = below(job, 5) > 0;
        qe_real_list_push(job, point, is_root ? root : qe_real_between(job, v, root, NULL));
        if (is_root)
            qe_mpolys_push(job, defining, p);
    }
    return point;
}

TEST_IN("RR", a_tower_and_its_primitive_element_give_the_same_signs)
{
    const qe_vars *all = vars(job, "x, y, z");
    FOR_ROUNDS (job, 25) {
        qe_mpolys *defining = qe_mpolys_new(job);
        const qe_real_list *point = random_tower(job, all, defining);
        const qe_algebraic *exact = qe_with_primitive_element(job, point, all);
        QE_EACH (const qe_mpoly, p, defining) {
            const qe_mpoly *multiple = qe_mpoly_mul(job, p, random_poly(job, all, 3, 2));
            assert_int_equal(qe_sign_at(job, multiple, point), 0);
            assert_int_equal(qe_algebraic_sign(job, exact, multiple), 0);
        }
        const qe_mpoly *other = random_poly(job, all, 4, 3);
        assert_int_equal(qe_sign_at(job, other, point), qe_algebraic_sign(job, exact, other));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nested_radicals_have_exact_signs),
        cmocka_unit_test(close_and_repeated_roots_are_told_apart),
        cmocka_unit_test(a_nullified_polynomial_has_the_roots_of_its_residue),
        cmocka_unit_test(a_tower_and_its_primitive_element_give_the_same_signs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
