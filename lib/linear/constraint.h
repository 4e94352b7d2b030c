/* Linear constraints on numbered coordinates. A list of them is a convex polyhedron. */
#pragma once

#include "base/bag.h"
#include "base/numbers.h"
#include "formula/signs.h"

typedef struct {
    fmpz coefficient;
    uint32_t coordinate;
} qe_summand;

/* Says that the summands and the constant add up to a number with one of the signs: zero, positive,
 * or either. The coefficients are coprime, and the coordinates increase. */
typedef struct {
    fmpq constant;
    qe_signs signs;
    uint64_t hash; /* of its direction, which is its summands up to a common sign */
    size_t length;
    qe_summand summands[];
} qe_constraint;

QE_DEFINE_LIST(qe_constraints, const qe_constraint);
QE_DEFINE_LIST(qe_constraints_list, const qe_constraints);

enum { QE_NONNEGATIVE = QE_ZERO | QE_POSITIVE };

/* The coordinates from `first` up to, but without, `end`. */
typedef struct {
    uint32_t first, end;
} qe_range;

#define QE_ALL_COORDINATES ((qe_range){0, QE_NO_INDEX})

static inline bool qe_in_range(qe_range range, uint32_t coordinate)
{
    return coordinate >= range.first && coordinate < range.end;
}

/* A draft has room for that many summands. Add them in any order, and then finish it. Its `signs`
 * may be any convex set. */
qe_constraint *qe_constraint_draft(qe_job *job, size_t room, qe_signs signs);
void qe_constraint_add(qe_constraint *draft, uint32_t coordinate, const fmpz *coefficient);
const qe_constraint *qe_constraint_finish(qe_job *job, qe_constraint *draft);

/* The same sum with other signs, which must be a convex set. */
const qe_constraint *qe_constraint_with(qe_job *job, const qe_constraint *c, qe_signs signs);

/* The coefficient of a coordinate, which may be zero. */
const fmpz *qe_coefficient_of(const qe_constraint *c, uint32_t coordinate);

bool qe_constraint_meets(const qe_constraint *c, qe_range range);

/* One more than the greatest coordinate in a list. */
uint32_t qe_constraints_dimension(const qe_constraints *list);

/* The sign of the first coefficient. */
static inline int qe_orientation(const qe_constraint *c)
{
    return fmpz_sgn(&c->summands[0].coefficient);
}

/* Three of qe_equality: for the same direction; for the same summands, and so that one implies the
 * other or both are equations; and for the same constraint. */
bool qe_have_same_direction(qe_job *job, const void *a, const void *b);
bool qe_are_parallel(qe_job *job, const void *a, const void *b);
bool qe_constraint_equal(qe_job *job, const void *a, const void *b);

/* Whether one of two parallel constraints implies the other. */
bool qe_is_at_least_as_tight(const qe_constraint *a, const qe_constraint *b);

/* Whether a constraint has no summands and holds. */
bool qe_is_trivial(const qe_constraint *c);

/* Cancels a coordinate from `c` by a multiple of `bound`. If that is an equation, or bounds the
 * coordinate from the other side, the result follows from the two. If it bounds it from the same
 * side, the result says that `bound` is the tighter. */
const qe_constraint *qe_cancelled(qe_job *job, const qe_constraint *c, const qe_constraint *bound,
                                  uint32_t coordinate);

/* Sets `value` to the constraint's sum at a point. */
void qe_constraint_evaluate(qe_job *job, fmpq *value, const qe_constraint *c,
                            const qe_rationals *point);
bool qe_constraint_holds(qe_job *job, const qe_constraint *c, const qe_rationals *point);
