/* An exact, incremental simplex: Dutertre and de Moura, "A fast linear-arithmetic solver for
 * DPLL(T)".
 *
 * There is a variable for each coordinate, and a slack variable for each sum of them. Only bounds
 * on variables come and go. The tableau gives each basic variable as a sum of non-basic ones, and
 * the non-basic ones have values within their bounds.
 *
 * Rows have integer coefficients over one denominator. A non-basic variable always has the value of
 * some bound, or 0. So a pivot needs one greatest common divisor for each row, and no fractions
 * larger than those of the bounds.
 *
 * A simplex that a failure or qe_attempt() has stopped must not be used again. */
#pragma once

#include "base/heap.h"
#include "linear/constraint.h"
#include "linear/value.h"

typedef enum { QE_LOWER, QE_UPPER } qe_side;

static inline qe_side qe_other_side(qe_side side)
{
    return side == QE_LOWER ? QE_UPPER : QE_LOWER;
}

/* The side toward which a variable moves, if its multiple by `coefficient` moves toward `side`. */
static inline qe_side qe_side_through(const fmpz *coefficient, qe_side side)
{
    return qe_integer_sign(coefficient) > 0 ? side : qe_other_side(side);
}

typedef struct {
    qe_value value;
    uint32_t tag; /* for its owner's use */
} qe_simplex_bound;

/* Each non-zero coefficient is in a row and in a column. `twin` is its place in the other. */
typedef struct {
    fmpz coefficient;
    uint32_t variable, twin;
} qe_row_entry;

typedef struct {
    uint32_t variable, twin;
} qe_column_entry;

/* A variable without bounds never leaves the basis, so pivots need not update its row. It is then
 * retired: its row stays true, but has variables that may have become basic since. */
typedef enum { QE_NONBASIC, QE_BASIC, QE_RETIRED } qe_role;

typedef struct {
    qe_value value; /* times the denominator; out of date once it is retired */
    fmpz denominator;
    const qe_simplex_bound *bounds[2]; /* by side, or NULL; the caller keeps them alive */
    QE_BAG(qe_row_entry) row;          /* whose sum is the variable times the denominator */
    QE_BAG(qe_column_entry) column;
    qe_role role;
    bool may_retire;
    bool is_constant;    /* see qe_simplex_fix() */
    uint32_t coordinate; /* unless it is a slack variable */
    uint32_t retirement; /* its place among the retired */
    uint32_t place;      /* in the pivot row, or QE_NO_INDEX */
    uint64_t mark;
    uint64_t entered; /* the check in which it last became basic */
    double price;     /* its coefficient in the dual rule's objective */
    size_t charged;   /* the bytes of digits in its row that count against the memory limit */
} qe_simplex_variable;

/* How to choose pivots. */
typedef enum {
    QE_RULE_SPARSE,     /* short rows and columns: cheap pivots and short explanations */
    QE_RULE_DUAL,       /* the dual simplex method with steepest edges: few pivots */
    QE_RULE_LEAST_INDEX /* Bland's rule: slow, but it cannot cycle */
} qe_rule;

typedef struct {
    QE_BAG(qe_simplex_variable) variables;
    qe_index_bag of_coordinates; /* the variable of each, or QE_NO_INDEX */
    qe_index_bag retired;        /* in order, with QE_NO_INDEX for those that have come back */
    qe_index_bag displaced;      /* non-basic variables that a new bound may have excluded */
    qe_heap *violators;          /* has all basic variables that are outside their bounds */
    qe_rule rule;
    uint32_t one; /* a non-basic variable whose value is always 1, or QE_NO_INDEX */
    uint64_t clock;

    qe_value step, spare; /* scratch space */
    fmpz scale, multiple, content;
} qe_simplex;

static inline qe_simplex_variable *qe_simplex_at(const qe_simplex *s, uint32_t variable)
{
    return &s->variables.items[variable];
}

/* Positive if a variable is beyond a bound on that side, zero if it is on it, and else negative. */
static inline int qe_excess(const qe_simplex_variable *v, qe_side side,
                            const qe_simplex_bound *bound)
{
    if (bound == NULL)
        return -1;
    int order = qe_value_compare(&v->value, &v->denominator, &bound->value);
    return side == QE_UPPER ? order : -order;
}

static inline bool qe_violates(const qe_simplex_variable *v, qe_side side)
{
    return qe_excess(v, side, v->bounds[side]) > 0;
}

static inline bool qe_can_move(const qe_simplex_variable *v, qe_side side)
{
    return qe_excess(v, side, v->bounds[side]) < 0;
}

/* ---- The tableau (tableau.c) ---- */

qe_simplex *qe_simplex_new(qe_job *job);

/* The variable of a coordinate. It may retire until qe_simplex_keep() is called on it. */
uint32_t qe_simplex_coordinate(qe_job *job, qe_simplex *s, uint32_t coordinate);

/* Lets a variable have bounds, and keeps its value up to date. */
void qe_simplex_keep(qe_job *job, qe_simplex *s, uint32_t variable);

/* A new basic variable for the summands of a constraint. */
uint32_t qe_simplex_add_row(qe_job *job, qe_simplex *s, const qe_constraint *c);

/* Removes the latest variable, which must have been basic and without bounds all along. */
void qe_simplex_drop_row(qe_simplex *s);

/* Gives a non-basic variable another value. */
void qe_simplex_move(qe_job *job, qe_simplex *s, uint32_t variable, const qe_value *value);

/* Exchanges a basic variable, which gets `value`, with the one at a place in its row. */
void qe_simplex_pivot(qe_job *job, qe_simplex *s, uint32_t leaving, size_t place,
                      const qe_value *value);

/* Makes `one`, with a bound of that value on both sides. */
void qe_simplex_add_one(qe_job *job, qe_simplex *s, const qe_simplex_bound *bound);

/* Notes that a variable's two bounds are equal, and will stay. It becomes a multiple of `one` as
 * soon as it is non-basic, so that equations do not lengthen the rows. */
void qe_simplex_fix(qe_job *job, qe_simplex *s, uint32_t variable);

/* ---- Feasibility (feasibility.c) ---- */

/* A bound whose value is 0. */
qe_simplex_bound *qe_simplex_bound_new(qe_job *job, uint32_t tag);

/* The bound that a constraint puts on the variable of its summands. It is a lower bound, and for an
 * equation an upper one too. */
const qe_simplex_bound *qe_bound_of(qe_job *job, const qe_constraint *c);

/* Replaces a bound, by NULL too. The lower bound must not pass the upper. */
void qe_simplex_set_bound(qe_job *job, qe_simplex *s, uint32_t variable, qe_side side,
                          const qe_simplex_bound *bound);

/* Notes that a basic variable may be outside its bounds. */
void qe_simplex_suspect(qe_simplex *s, uint32_t variable);

/* Brings all variables within their bounds, and returns QE_NO_INDEX. If that is impossible, it
 * returns a variable that violates a bound, and whose row has only variables that are stuck. */
uint32_t qe_simplex_check(qe_job *job, qe_simplex *s);

/* Writes the coordinates of a feasible simplex into a point, for a small enough delta. */
void qe_simplex_read_point(qe_job *job, const qe_simplex *s, qe_rationals *point);

/* ---- Choosing pivots (rules.c) ---- */

void qe_adopt_rule(qe_job *job, qe_simplex *s, qe_rule rule);

/* The violated row with the greatest urgency is repaired first. */
double qe_urgency(const qe_simplex *s, const qe_simplex_variable *v);

/* The place of a variable that can move a row toward a side, or QE_NOT_FOUND. */
size_t qe_choose_entering(qe_job *job, qe_simplex *s, qe_simplex_variable *basic, qe_side side);

/* ---- Optimisation (optimise.c) ---- */

/* An edge of the polyhedron: a non-basic variable, and the side toward which it moves. */
typedef struct {
    uint32_t variable;
    qe_side side;
} qe_edge;

/* From a feasible point, lowers a variable that has no bounds, as far as possible or until it is
 * below `floor`, which may be NULL. It returns an edge on which the variable falls for ever, or
 * else one whose variable is QE_NO_INDEX. */
qe_edge qe_simplex_minimise(qe_job *job, qe_simplex *s, uint32_t objective,
                            const qe_simplex_bound *floor);

/* How fast a kept variable changes along an edge. */
void qe_simplex_slope(const qe_simplex *s, fmpq *slope, uint32_t variable, qe_edge edge);
