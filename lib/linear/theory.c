/* The simplex as a theory of sat/: true literals become bounds, and a stuck row is a conflict. */
#include "linear/atoms.h"

static void fix_if_constant(qe_job *job, qe_linear_solver *s, uint32_t variable)
{
    const qe_simplex_bound *const *bounds = qe_simplex_at(s->simplex, variable)->bounds;
    if (qe_sat_level(s->sat) == 0 && bounds[QE_LOWER] != NULL && bounds[QE_UPPER] != NULL &&
        qe_value_compare(&bounds[QE_LOWER]->value, QE_ONE, &bounds[QE_UPPER]->value) == 0)
        qe_simplex_fix(job, s->simplex, variable);
}

static void assert_bound(qe_job *job, qe_linear_solver *s, qe_lit literal)
{
    const qe_simplex_bound *bound = qe_bound_of_literal(s, literal);
    if (bound == NULL)
        return;
    uint32_t variable = qe_meaning_of(s, literal)->variable;
    qe_side side = qe_side_of(literal);
    const qe_simplex_bound *old = qe_simplex_at(s->simplex, variable)->bounds[side];
    job->work += 20;
    if (old != NULL &&
        (qe_value_compare(&old->value, QE_ONE, &bound->value) < 0) == (side == QE_UPPER))
        return;
    QE_BAG_ADD(job, s->replaced, (qe_replaced_bound){old, (uint32_t)s->asserted, literal});
    qe_simplex_set_bound(job, s->simplex, variable, side, bound);
    fix_if_constant(job, s, variable);
}

/* Looser bounds keep every non-basic variable within them, so no value has to change. */
static void retract_bounds(qe_job *job, void *data, size_t kept)
{
    (void)job;
    qe_linear_solver *s = data;
    while (s->replaced.length > 0 && s->replaced.items[s->replaced.length - 1].position >= kept) {
        qe_replaced_bound last = s->replaced.items[--s->replaced.length];
        qe_simplex_at(s->simplex, qe_meaning_of(s, last.literal)->variable)
            ->bounds[qe_side_of(last.literal)] = last.bound;
    }
    s->asserted = FLINT_MIN(s->asserted, kept);
    s->propagated = FLINT_MIN(s->propagated, s->replaced.length);
}

void qe_blame_row(qe_job *job, qe_linear_solver *s, const qe_simplex_variable *basic, qe_side side)
{
    qe_spend(job, 50 + 10 * basic->row.length);
    for (const qe_row_entry *e = basic->row.items; e != QE_BAG_END(basic->row); e++) {
        const qe_simplex_variable *v = qe_simplex_at(s->simplex, e->variable);
        qe_lit literal = v->bounds[qe_side_through(&e->coefficient, side)]->tag;
        if (literal != QE_NO_LIT)
            QE_BAG_ADD(job, s->draft, qe_negated(literal));
    }
}

/* By Farkas's lemma, the bounds that a violated row is stuck on add up to an inequality in the
 * parameters alone. Its value now is the row's distance from its bound. */
static const qe_constraint *condition_of_row(qe_job *job, qe_linear_solver *s,
                                             const qe_simplex_variable *basic, qe_side side)
{
    qe_value *gap = &s->simplex->spare;
    qe_value_set(gap, &basic->bounds[side]->value);
    fmpz_neg(&s->simplex->scale, &basic->denominator);
    qe_value_combine(gap, &s->simplex->scale, QE_ONE, &basic->value);
    qe_signs signs = fmpz_is_zero(&gap->delta) ? QE_NONNEGATIVE : QE_POSITIVE;
    qe_constraint *c =
        qe_constraint_draft(job, basic->row.length, side == QE_LOWER ? signs : qe_mirrored(signs));
    fmpq_set(&c->constant, &gap->real);
    for (const qe_row_entry *e = basic->row.items; e != QE_BAG_END(basic->row); e++) {
        const qe_simplex_variable *v = qe_simplex_at(s->simplex, e->variable);
        if (v->bounds[QE_LOWER] == NULL || v->bounds[QE_LOWER]->tag != QE_NO_LIT)
            continue;
        qe_constraint_add(c, v->coordinate, &e->coefficient);
        fmpz_neg(&s->simplex->scale, &e->coefficient);
        qe_fraction_combine(&c->constant, QE_ONE, &s->simplex->scale, &v->value.real);
    }
    return qe_constraint_finish(job, c);
}

static void explain(qe_job *job, qe_linear_solver *s, const qe_simplex_variable *basic)
{
    qe_side side = qe_violates(basic, QE_LOWER) ? QE_LOWER : QE_UPPER;
    s->draft.length = 0;
    QE_BAG_ADD(job, s->draft, qe_negated(basic->bounds[side]->tag));
    qe_blame_row(job, s, basic, qe_other_side(side));
    if (s->draft.length <= basic->row.length) { /* some entries are parameters */
        qe_lit condition = qe_constraint_literal(job, s, condition_of_row(job, s, basic, side));
        if (qe_sat_is_open(s->sat, condition))
            qe_sat_evaluate(s->sat, qe_negated(condition), 1);
        QE_BAG_ADD(job, s->draft, condition);
    }
    qe_sat_set_conflict(s->sat, qe_clause_new(job, s->draft.items, s->draft.length));
}

static void propagate(qe_job *job, void *data)
{
    qe_linear_solver *s = data;
    for (; s->asserted < s->sat->trail.length; s->asserted++)
        assert_bound(job, s, s->sat->trail.items[s->asserted]);
    if (qe_sat_level(s->sat) == 0 && s->parameters.length > 0)
        return; /* they have no values yet */
    uint32_t stuck = qe_simplex_check(job, s->simplex);
    if (stuck != QE_NO_INDEX)
        explain(job, s, qe_simplex_at(s->simplex, stuck));
    else
        qe_propagate_bounds(job, s);
}

/* An atom gets the truth that it has at the present point, which costs no pivot. */
static bool decide(qe_job *job, void *data)
{
    const qe_linear_solver *s = data;
    qe_lit literal = qe_sat_most_active(s->sat);
    if (literal == QE_NO_LIT)
        return false;
    const qe_simplex_bound *bound = qe_bound_of_literal(s, literal);
    if (bound != NULL && qe_excess(qe_simplex_at(s->simplex, qe_meaning_of(s, literal)->variable),
                                   qe_side_of(literal), bound) > 0)
        literal = qe_negated(literal);
    job->work += 60;
    qe_sat_decide(job, s->sat, literal);
    return true;
}

static void assume_parameters(qe_job *job, void *data)
{
    qe_linear_solver *s = data;
    for (size_t i = 0; i < s->parameters.length; i++) {
        uint32_t coordinate = s->parameters.items[i];
        uint32_t variable = qe_simplex_coordinate(job, s->simplex, coordinate);
        qe_simplex_bound *bound =
            (qe_simplex_bound *)qe_simplex_at(s->simplex, variable)->bounds[0];
        fmpq_set(&bound->value.real, &s->parameter_values->at[coordinate]);
        qe_simplex_move(job, s->simplex, variable, &bound->value);
    }
    for (size_t i = 0; i < s->conditions.length; i++) {
        qe_lit literal = s->conditions.items[i];
        const qe_constraint *condition = qe_meaning_of(s, literal)->condition;
        qe_sat_assume(job, s->sat,
                      literal ^ !qe_constraint_holds(job, condition, s->parameter_values));
    }
}

const qe_sat_theory qe_linear_theory = {.decide = decide,
                                        .propagate = propagate,
                                        .backtrack = retract_bounds,
                                        .assume = assume_parameters};
