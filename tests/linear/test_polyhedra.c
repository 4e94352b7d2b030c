#include "support/harness.h"

#include "linear/coordinates.h"
#include "linear/polyhedra/polyhedra.h"
#include "real/simplex/simplex.h"
#include "support/generate.h"

typedef struct {
    qe_coordinates *space;
    qe_range bound;
    qe_constraints *polyhedron;
    qe_rationals *point; /* in it */
    const qe_node *shadow;
} example;

/* Small coefficients make many of these thin, unbounded or degenerate. */
static const qe_constraint *constraint_around(qe_job *job, const qe_rationals *point, size_t kind)
{
    qe_signs signs = kind >= 2 && below(job, 7) == 0       ? QE_ZERO
                     : kind % 2 == 1 && below(job, 2) == 0 ? QE_POSITIVE
                                                           : QE_NONNEGATIVE;
    qe_constraint *c = qe_constraint_draft(job, point->length, signs);
    for (uint32_t x = 0; x < point->length; x++)
        qe_constraint_add(c, x, &(fmpz){below(job, 4) ? (slong)below(job, 5) - 2 : 0});
    fmpq *value = qe_rationals_new(job, 1)->at;
    qe_constraint_evaluate(job, value, c, point);
    fmpq_neg(&c->constant, value);
    if (signs != QE_ZERO)
        fmpq_add_si(&c->constant, &c->constant, (slong)below(job, 3) + (signs == QE_POSITIVE));
    return qe_constraint_finish(job, c);
}

static example random_example(qe_job *job, size_t round)
{
    example e = {qe_coordinates_new(job), .polyhedron = qe_constraints_new(job)};
    const qe_vars *bound = vars(job, round % 5 ? "x, y" : "x");
    e.bound = qe_add_coordinates(job, e.space, bound);
    qe_add_coordinates(job, e.space,
                       qe_vars_slice(job, vars(job, "a, b, c, d"), 0, 1 + below(job, 4)));
    e.point = qe_rationals_new(job, e.space->monomials->length);
    for (size_t i = 0; i < e.point->length; i++)
        fmpq_set_si(&e.point->at[i], (slong)below(job, 5) - 2, 1 + below(job, 2));
    for (size_t count = 2 + below(job, 7); e.polyhedron->length < count;)
        qe_constraints_push(job, e.polyhedron, constraint_around(job, e.point, round % 4));
    const qe_node *body = qe_polyhedron_formula(job, e.space, e.polyhedron);
    e.shadow = eliminated_by(job, QE_METHOD_VS, qe_quantify(job, QE_KIND_EXISTS, bound, body));
    return e;
}

static bool implies(qe_job *job, const qe_node *a, const qe_node *b)
{
    return qe_linear_model(job, qe_and(job, a, qe_not(job, b))) == NULL;
}

static void assert_minimal_shadow(qe_job *job, const example *e, const qe_constraints *result)
{
    const qe_node *node = qe_polyhedron_formula(job, e->space, result);
    if (!implies(job, node, e->shadow) || !implies(job, e->shadow, node))
        fail_msg("%s is not the shadow of %s", formula_text(job, node),
                 formula_text(job, qe_polyhedron_formula(job, e->space, e->polyhedron)));
    for (size_t i = 0; i < result->length; i++) {
        const qe_constraints *others = qe_constraints_without(job, result, i);
        assert_false(implies(job, qe_polyhedron_formula(job, e->space, others), node));
    }
}

TEST_IN("RR", every_projection_is_exact_and_has_nothing_redundant)
{
    FOR_ROUNDS (job, 120) {
        example e = random_example(job, round);
        assert_minimal_shadow(job, &e, qe_project_by_combining(job, e.polyhedron, e.bound));
        assert_minimal_shadow(job, &e, qe_project_by_hull(job, e.polyhedron, e.bound));
        assert_minimal_shadow(job, &e, qe_project_polyhedron(job, e.polyhedron, e.bound));
    }
}

TEST_IN("RR", a_projection_around_a_point_has_it_and_lies_in_the_shadow)
{
    FOR_ROUNDS (job, 60) {
        example e = random_example(job, round);
        const qe_constraints *part = qe_project_around(job, e.polyhedron, e.bound, e.point);
        QE_EACH (const qe_constraint, c, part)
            assert_true(qe_constraint_holds(job, c, e.point) && !qe_constraint_meets(c, e.bound));
        assert_true(implies(job, qe_polyhedron_formula(job, e.space, part), e.shadow));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_projection_is_exact_and_has_nothing_redundant),
        cmocka_unit_test(a_projection_around_a_point_has_it_and_lies_in_the_shadow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
