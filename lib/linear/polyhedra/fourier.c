/* Fourier-Motzkin elimination: whole, with linear programmes to drop what is redundant after each
 * step; and around one point, as in Loos and Weispfenning, "Applying linear quantifier
 * elimination". */
#include "linear/polyhedra/polyhedra.h"

qe_split qe_split_by(qe_job *job, const qe_constraints *constraints, uint32_t coordinate)
{
    qe_split split = {coordinate,
                      NULL,
                      {qe_constraints_new(job), qe_constraints_new(job)},
                      qe_constraints_new(job)};
    qe_spend(job, 60 * constraints->length);
    QE_EACH (const qe_constraint, c, constraints)
        if (c->signs == QE_ZERO && !fmpz_is_zero(qe_coefficient_of(c, coordinate)) &&
            (split.equation == NULL || c->length < split.equation->length))
            split.equation = c;
    QE_EACH (const qe_constraint, c, constraints) {
        const fmpz *a = qe_coefficient_of(c, coordinate);
        if (c != split.equation)
            qe_constraints_push(
                job, fmpz_is_zero(a) ? split.rest : split.sides[qe_side_through(a, QE_LOWER)], c);
    }
    return split;
}

static void add_cancelled(qe_job *job, qe_constraints *out, const qe_constraints *constraints,
                          const qe_constraint *bound, uint32_t coordinate)
{
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_constraint, c, constraints) {
        const qe_constraint *sum = qe_cancelled(job, c, bound, coordinate);
        if (!qe_is_trivial(sum))
            qe_constraints_push(job, out, sum);
        qe_scope_close(job, scope);
    }
}

/* What the constraints become when the coordinate lies on a bound, or just inside it. */
static qe_constraints *substituted(qe_job *job, const qe_split *split, const qe_constraint *bound)
{
    qe_constraints *out = qe_constraints_new(job);
    for (qe_side side = QE_LOWER; side <= QE_UPPER; side++)
        add_cancelled(job, out, split->sides[side], bound, split->coordinate);
    return out;
}

qe_constraints *qe_combinations(qe_job *job, const qe_split *split)
{
    if (split->equation != NULL)
        return substituted(job, split, split->equation);
    qe_constraints *out = qe_constraints_new(job);
    QE_EACH (const qe_constraint, lower, split->sides[QE_LOWER])
        add_cancelled(job, out, split->sides[QE_UPPER], lower, split->coordinate);
    return out;
}

/* The coordinate that adds the fewest constraints, or QE_NO_INDEX if none occurs. */
static uint32_t cheapest_coordinate(qe_job *job, const qe_constraints *polyhedron, qe_range bound)
{
    uint32_t end = FLINT_MIN(bound.end, qe_constraints_dimension(polyhedron));
    if (end <= bound.first)
        return QE_NO_INDEX;
    int64_t(*counts)[3] = qe_new_array(job, end - bound.first, sizeof *counts);
    QE_EACH (const qe_constraint, c, polyhedron) {
        qe_spend(job, 5 * c->length);
        for (const qe_summand *s = c->summands; s < c->summands + c->length; s++)
            if (qe_in_range(bound, s->coordinate))
                counts[s->coordinate - bound.first]
                      [c->signs == QE_ZERO ? 2 : qe_side_through(&s->coefficient, QE_LOWER)]++;
    }
    uint32_t best = QE_NO_INDEX;
    int64_t least = INT64_MAX;
    for (uint32_t x = bound.first; x < end; x++) {
        const int64_t *n = counts[x - bound.first];
        int64_t all = n[0] + n[1] + n[2], cost = n[2] > 0 ? all - INT32_MAX : n[0] * n[1] - all;
        if (all > 0 && cost < least) {
            best = x;
            least = cost;
        }
    }
    return best;
}

/* A constraint that is needed, and lacks the coordinate, is still needed after the step. */
const qe_constraints *qe_project_by_combining(qe_job *job, const qe_constraints *polyhedron,
                                              qe_range bound)
{
    qe_scope scope = qe_scope_open(job);
    const qe_constraints *none = qe_constraints_new(job);
    qe_scope steps = qe_scope_open(job);
    polyhedron = qe_without_redundant(job, none, polyhedron);
    for (uint32_t x = 0; (x = cheapest_coordinate(job, polyhedron, bound)) != QE_NO_INDEX;) {
        qe_split split = qe_split_by(job, polyhedron, x);
        const qe_constraints *fresh = qe_combinations(job, &split);
        polyhedron =
            qe_scope_keep(job, steps,
                          split.equation != NULL ? qe_constraints_join(job, split.rest, fresh)
                                                 : qe_without_redundant(job, split.rest, fresh));
    }
    return qe_scope_keep(job, scope, qe_without_redundant(job, none, polyhedron));
}

/* The bound that is nearest to the point. Of two that are as near, a strict one is the tighter. */
static const qe_constraint *tightest(qe_job *job, const qe_constraints *bounds, uint32_t coordinate,
                                     const qe_rationals *point)
{
    fmpq *distance = qe_rationals_new(job, 2)->at, *least = distance + 1;
    const qe_constraint *best = NULL;
    QE_EACH (const qe_constraint, c, bounds) {
        qe_constraint_evaluate(job, distance, c, point);
        fmpq_div_fmpz(distance, distance, qe_coefficient_of(c, coordinate));
        fmpq_abs(distance, distance);
        int order = best == NULL ? -1 : fmpq_cmp(distance, least);
        if (order < 0 || (order == 0 && c->signs == QE_POSITIVE)) {
            best = c;
            fmpq_swap(least, distance);
        }
    }
    return best;
}

const qe_constraints *qe_project_around(qe_job *job, const qe_constraints *polyhedron,
                                        qe_range bound, const qe_rationals *point)
{
    qe_scope scope = qe_scope_open(job);
    for (;;) {
        polyhedron = qe_scope_keep(job, scope, qe_eliminate_sparse(job, polyhedron, bound).left);
        uint32_t x = cheapest_coordinate(job, polyhedron, bound);
        if (x == QE_NO_INDEX)
            return polyhedron;
        qe_split split = qe_split_by(job, polyhedron, x);
        const qe_constraint *chosen = split.equation;
        if (chosen == NULL) { /* both sides have bounds, or the coordinate would be gone */
            bool has_more_below = split.sides[QE_LOWER]->length > split.sides[QE_UPPER]->length;
            chosen = tightest(job, split.sides[has_more_below ? QE_UPPER : QE_LOWER], x, point);
        }
        polyhedron = qe_constraints_join(job, split.rest, substituted(job, &split, chosen));
    }
}
