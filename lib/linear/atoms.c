/* From constraints to literals. Constraints with one direction are bounds on one variable of the
 * simplex, and binary clauses say which of them imply which. */
#include "linear/atoms.h"

#include <string.h>

#include "base/random.h"

static qe_lit add_variable(qe_job *job, qe_linear_solver *s, qe_meaning meaning)
{
    QE_BAG_ADD(job, s->meanings, meaning);
    return qe_sat_add_variable(job, s->sat);
}

static void add_clause(qe_job *job, void *s, const qe_lit *literals, size_t count)
{
    qe_sat_add_clause(job, ((qe_linear_solver *)s)->sat, qe_clause_new(job, literals, count));
}

static const uint32_t *boxed(qe_job *job, uint32_t number)
{
    uint32_t *box = QE_NEW(job, uint32_t, NULL);
    *box = number;
    return box;
}

/* A parameter gets a bound with no literal on both sides. Each search sets its value. */
static void add_parameter(qe_job *job, qe_linear_solver *s, uint32_t coordinate)
{
    uint32_t variable = qe_simplex_coordinate(job, s->simplex, coordinate);
    if (!qe_simplex_at(s->simplex, variable)->may_retire)
        return;
    qe_simplex_keep(job, s->simplex, variable);
    qe_simplex_bound *bound = qe_simplex_bound_new(job, QE_NO_LIT);
    qe_objects_push(job, s->objects, bound);
    qe_simplex_set_bound(job, s->simplex, variable, QE_LOWER, bound);
    qe_simplex_set_bound(job, s->simplex, variable, QE_UPPER, bound);
    QE_BAG_ADD(job, s->parameters, coordinate);
}

/* The variable for a constraint's summands, negated if the first is negative. */
static uint32_t variable_of(qe_job *job, qe_linear_solver *s, const qe_constraint *c)
{
    if (c->length == 1) {
        uint32_t variable = qe_simplex_coordinate(job, s->simplex, c->summands[0].coordinate);
        qe_simplex_keep(job, s->simplex, variable);
        return variable;
    }
    const uint32_t *known = qe_map_get(job, s->slacks, c, c->hash);
    if (known != NULL)
        return *known;
    for (size_t i = 0; i < c->length; i++)
        if (!qe_in_range(s->unknowns, c->summands[i].coordinate))
            add_parameter(job, s, c->summands[i].coordinate);
    uint32_t slack = qe_simplex_add_row(
        job, s->simplex, qe_orientation(c) > 0 ? c : qe_constraint_with(job, c, QE_ZERO));
    qe_map_put(job, s->slacks, c, c->hash, boxed(job, slack));
    return slack;
}

size_t qe_find_rung(const qe_linear_solver *s, uint32_t variable, const qe_value *value,
                    const fmpz *denominator)
{
    const qe_index_bag *ladder = &s->bounded.items[variable].ladder;
    size_t low = 0, high = ladder->length;
    while (low < high) {
        size_t middle = (low + high) / 2;
        const qe_simplex_bound *bound = qe_bound_of_literal(s, ladder->items[middle]);
        if (qe_value_compare(value, denominator, &bound->value) > 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void insert_rung(qe_job *job, qe_linear_solver *s, qe_index_bag *ladder, size_t rung,
                        qe_lit literal)
{
    QE_BAG_ADD(job, *ladder, literal);
    qe_lit *at = ladder->items + rung;
    qe_spend(job, 100 + (ladder->length - rung) / 8);
    memmove(at + 1, at, (ladder->length - 1 - rung) * sizeof *at);
    *at = literal;
    if (rung > 0)
        add_clause(job, s, (qe_lit[]){qe_negated(at[-1]), literal}, 2);
    if (rung + 1 < ladder->length)
        add_clause(job, s, (qe_lit[]){qe_negated(literal), at[1]}, 2);
}

/* The literal for x < limit if `is_strict`, and else for x <= limit. */
static qe_lit upper_literal(qe_job *job, qe_linear_solver *s, uint32_t variable, const fmpq *limit,
                            bool is_strict)
{
    while (s->bounded.length < s->simplex->variables.length)
        QE_BAG_ADD(job, s->bounded, (qe_bounded){0});
    qe_index_bag *ladder = &s->bounded.items[variable].ladder;
    const qe_value value = {*limit, -(slong)is_strict};
    size_t rung = qe_find_rung(s, variable, &value, QE_ONE);
    if (rung < ladder->length &&
        qe_value_compare(&value, QE_ONE, &qe_bound_of_literal(s, ladder->items[rung])->value) == 0)
        return ladder->items[rung];
    QE_ASSERT(qe_sat_level(s->sat) == 0);
    qe_lit literal = add_variable(job, s, (qe_meaning){.variable = variable});
    for (qe_lit own = literal; own <= literal + 1; own++) {
        qe_simplex_bound *bound = qe_simplex_bound_new(job, own);
        qe_objects_push(job, s->objects, bound);
        fmpq_set(&bound->value.real, limit);
        bound->value.delta = value.delta + qe_is_negative(own);
        s->meanings.items[qe_variable_of(own)].bounds[qe_side_of(own)] = bound;
    }
    insert_rung(job, s, ladder, rung, literal);
    return literal;
}

static qe_lit bound_literal(qe_job *job, qe_linear_solver *s, const qe_constraint *c)
{
    uint32_t variable = variable_of(job, s, c);
    if (qe_orientation(c) < 0)
        return upper_literal(job, s, variable, &c->constant, c->signs == QE_POSITIVE);
    fmpq *limit = qe_rationals_new(job, 1)->at;
    fmpq_neg(limit, &c->constant);
    qe_lit too_low = upper_literal(job, s, variable, limit, c->signs != QE_POSITIVE);
    if (c->signs != QE_ZERO)
        return qe_negated(too_low);
    qe_lit sides[] = {qe_negated(too_low), upper_literal(job, s, variable, limit, false)};
    return qe_encode_and(job, s->encoder, sides, 2);
}

static qe_lit condition_literal(qe_job *job, qe_linear_solver *s, const qe_constraint *c)
{
    if (c->signs == QE_ZERO) {
        qe_lit sides[2];
        sides[0] = condition_literal(job, s, qe_constraint_with(job, c, QE_NONNEGATIVE));
        sides[1] = qe_negated(condition_literal(job, s, qe_constraint_with(job, c, QE_POSITIVE)));
        return qe_encode_and(job, s->encoder, sides, 2);
    }
    if (qe_orientation(c) < 0)
        return qe_negated(
            condition_literal(job, s, qe_constraint_with(job, c, QE_ANY_SIGN ^ c->signs)));
    uint64_t hash = qe_integer_hash(qe_integer_hash(c->hash, &c->constant.num), &c->constant.den);
    const qe_lit *known = qe_map_get(job, s->known_conditions, c, hash);
    if (known != NULL)
        return *known;
    qe_lit literal = add_variable(job, s, (qe_meaning){.condition = c});
    qe_map_put(job, s->known_conditions, c, hash, boxed(job, literal));
    QE_BAG_ADD(job, s->conditions, literal);
    return literal;
}

qe_lit qe_constraint_literal(qe_job *job, qe_linear_solver *s, const qe_constraint *c)
{
    if (c->length == 0) /* the conjunction of nothing is true */
        return qe_encode_and(job, s->encoder, (qe_lit[]){0}, 0) ^ !qe_is_trivial(c);
    return (qe_constraint_meets(c, s->unknowns) ? bound_literal : condition_literal)(job, s, c);
}

static qe_lit literal_of_atom(qe_job *job, void *data, const qe_node *atom)
{
    qe_linear_solver *s = data;
    bool is_negated = atom->relation == QE_RELATION_NE;
    qe_signs signs = is_negated ? QE_ZERO : qe_atom_signs(atom);
    return qe_constraint_literal(job, s, qe_constraint_of(job, s->space, atom->poly, signs)) ^
           is_negated;
}

static qe_lit new_gate(qe_job *job, void *s)
{
    return add_variable(job, s, (qe_meaning){0});
}

const qe_clause_sink qe_linear_sink = {literal_of_atom, new_gate, add_clause, true};
