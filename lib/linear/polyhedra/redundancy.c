/* A constraint is redundant if its least value under the others satisfies it. The programmes have
 * only the constraints that have proved needed so far, so their size follows that of the answer. */
#include "linear/polyhedra/polyhedra.h"

static void set_bounds(qe_job *job, qe_simplex *s, uint32_t slack, const qe_constraint *c)
{
    const qe_simplex_bound *bound = qe_bound_of(job, c);
    qe_simplex_set_bound(job, s, slack, QE_LOWER, bound);
    qe_simplex_set_bound(job, s, slack, QE_UPPER, c->signs == QE_ZERO ? bound : NULL);
}

static void restore_feasibility(qe_job *job, qe_simplex *s)
{
    if (qe_simplex_check(job, s) != QE_NO_INDEX)
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: a polyhedron with a point is empty");
}

qe_simplex *qe_simplex_of(qe_job *job, const qe_constraints *polyhedron)
{
    qe_simplex *s = qe_simplex_new(job);
    QE_EACH (const qe_constraint, c, polyhedron)
        set_bounds(job, s, qe_simplex_add_row(job, s, c), c);
    restore_feasibility(job, s);
    return s;
}

/* Whether the bounds imply that a variable without any is at least 0, or more, over its constant.
 */
static bool stays_above(qe_job *job, qe_simplex *s, uint32_t slack, const qe_constraint *c)
{
    const qe_simplex_bound *floor = qe_bound_of(job, qe_constraint_with(job, c, QE_NONNEGATIVE));
    if (qe_simplex_minimise(job, s, slack, floor).variable != QE_NO_INDEX)
        return false;
    int excess = qe_excess(qe_simplex_at(s, slack), QE_LOWER, floor);
    return excess < 0 || (excess == 0 && c->signs != QE_POSITIVE);
}

static bool is_implied(qe_job *job, qe_simplex *s, const qe_constraint *c)
{
    if (c->signs == QE_ZERO)
        return is_implied(job, s, qe_constraint_with(job, c, QE_NONNEGATIVE)) &&
               is_implied(job, s, qe_constraint_with(job, c, QE_NEGATIVE | QE_ZERO));
    qe_scope scope = qe_scope_open(job);
    bool holds = stays_above(job, s, qe_simplex_add_row(job, s, c), c);
    qe_simplex_drop_row(s);
    qe_scope_close(job, scope);
    return holds;
}

/* Takes a constraint out of the simplex if the others imply it, and says whether it did. */
static bool withdraws(qe_job *job, qe_simplex *s, uint32_t slack, const qe_constraint *c)
{
    qe_simplex_set_bound(job, s, slack, QE_LOWER, NULL);
    qe_simplex_set_bound(job, s, slack, QE_UPPER, NULL);
    if (c->signs == QE_ZERO ? is_implied(job, s, c) : stays_above(job, s, slack, c))
        return true;
    set_bounds(job, s, slack, c);
    restore_feasibility(job, s);
    return false;
}

/* Equations come first and then short constraints, so that those are the ones to stay. */
static int simpler_first(const void *first, const void *second)
{
    const qe_constraint *a = first, *b = second;
    if ((a->signs == QE_ZERO) != (b->signs == QE_ZERO))
        return a->signs == QE_ZERO ? -1 : 1;
    return QE_COMPARE(a->length, b->length);
}

const qe_constraints *qe_without_redundant(qe_job *job, const qe_constraints *kept,
                                           const qe_constraints *doubtful)
{
    qe_constraints *result = qe_constraints_copy(job, kept);
    qe_scope scope = qe_scope_open(job);
    qe_simplex *s = qe_simplex_of(job, kept);
    qe_constraints *added = qe_constraints_new(job);
    qe_index_bag *slacks = qe_index_bag_new(job);
    QE_EACH (const qe_constraint, c, qe_constraints_sorted(job, doubtful, simpler_first)) {
        if (is_implied(job, s, c))
            continue;
        qe_constraints_push(job, added, c);
        QE_BAG_ADD(job, *slacks, qe_simplex_add_row(job, s, c));
        set_bounds(job, s, slacks->items[slacks->length - 1], c);
        restore_feasibility(job, s);
    }
    bool *is_needed = QE_NEW_ARRAY(job, bool, added->length);
    for (size_t i = added->length; i-- > 0;)
        is_needed[i] =
            i + 1 == added->length || !withdraws(job, s, slacks->items[i], added->items[i]);
    for (size_t i = 0; i < added->length; i++)
        if (is_needed[i])
            qe_constraints_push(job, result, added->items[i]);
    qe_scope_close(job, scope);
    return result;
}
