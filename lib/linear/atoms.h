/* The state of a linear solver, which owns every object here. */
#pragma once

#include "formula/clauses.h"
#include "linear/simplex.h"
#include "linear/solver.h"

/* What a Boolean variable means. A gate has neither member set. */
typedef struct {
    /* The positive literal bounds `variable` from above, and the negative one from below. A bound's
     * tag is its literal. */
    const qe_simplex_bound *bounds[2];
    uint32_t variable;

    const qe_constraint *condition; /* instead: an inequality in the parameters alone */
} qe_meaning;

/* A bound that a literal has replaced. */
typedef struct {
    const qe_simplex_bound *bound;
    uint32_t position; /* of the literal on the trail */
    qe_lit literal;
} qe_replaced_bound;

/* A variable of the simplex. */
typedef struct {
    qe_index_bag ladder; /* the positive literals on it, each of which implies the next */
    uint64_t mark;
} qe_bounded;

struct qe_linear_solver {
    qe_objects *objects; /* keeps the others alive */
    qe_coordinates *space;
    qe_range unknowns;
    qe_sat *sat;
    qe_simplex *simplex;
    qe_encoder *encoder;
    qe_map *slacks;           /* for each direction, its variable */
    qe_map *known_conditions; /* for each, its literal */
    qe_index_bag conditions;  /* their literals */
    qe_index_bag parameters;  /* the coordinates of those that the simplex has */
    const qe_rationals *parameter_values;

    QE_BAG(qe_meaning) meanings;
    QE_BAG(qe_bounded) bounded;

    size_t asserted; /* how much of the trail the simplex has been told */
    QE_BAG(qe_replaced_bound) replaced;
    size_t propagated;  /* how many of those have had their consequences drawn */
    qe_index_bag draft; /* the literals of the lemma being built */
    uint64_t clock;
};

static inline const qe_meaning *qe_meaning_of(const qe_linear_solver *s, qe_lit literal)
{
    return &s->meanings.items[qe_variable_of(literal)];
}

static inline qe_side qe_side_of(qe_lit literal)
{
    return qe_is_negative(literal) ? QE_LOWER : QE_UPPER;
}

static inline const qe_simplex_bound *qe_bound_of_literal(const qe_linear_solver *s, qe_lit literal)
{
    return qe_meaning_of(s, literal)->bounds[qe_side_of(literal)];
}

/* ---- Atoms (atoms.c) ---- */

extern const qe_clause_sink qe_linear_sink;

/* The literal of a constraint. Only a condition on the parameters may be new above level 0. */
qe_lit qe_constraint_literal(qe_job *job, qe_linear_solver *s, const qe_constraint *c);

/* The first rung of a variable's ladder whose bound is at least value / denominator. */
size_t qe_find_rung(const qe_linear_solver *s, uint32_t variable, const qe_value *value,
                    const fmpz *denominator);

/* ---- The theory (theory.c, propagate.c) ---- */

extern const qe_sat_theory qe_linear_theory;

/* Implies literals that follow from a row and from the latest bounds. */
void qe_propagate_bounds(qe_job *job, qe_linear_solver *s);

/* Adds to the draft the negations of the bounds that keep a row from moving toward a side. */
void qe_blame_row(qe_job *job, qe_linear_solver *s, const qe_simplex_variable *basic, qe_side side);
