/* Assigning and unassigning literals, and unit propagation with two watched literals. */
#include "sat/internal.h"

void qe_sat_decide(qe_job *job, qe_sat *sat, qe_lit literal)
{
    QE_BAG_ADD(job, sat->starts, (uint32_t)sat->trail.length);
    if (literal != QE_NO_LIT)
        qe_sat_assign(sat, literal, NULL);
}

void qe_sat_imply(qe_sat *sat, qe_lit literal, const qe_clause *reason)
{
    qe_sat_assign(sat, literal, qe_retain(reason));
    qe_sat_state(sat, literal)->holds_reason = true;
}

void qe_sat_evaluate(qe_sat *sat, qe_lit literal, uint32_t level)
{
    QE_ASSERT(level > 0 && level <= qe_sat_level(sat));
    qe_sat_assign(sat, literal, NULL);
    qe_sat_state(sat, literal)->level = level;
}

void qe_sat_assume(qe_job *job, qe_sat *sat, qe_lit literal)
{
    QE_ASSERT(qe_sat_level(sat) == 1);
    if (qe_sat_is_open(sat, literal))
        qe_sat_assign(sat, literal, NULL);
    if (qe_sat_is_true(sat, literal) || sat->assumption_failed)
        return;
    sat->assumption_failed = true;
    QE_BAG_ADD(job, sat->core, literal);
    if (qe_sat_state(sat, literal)->level > 0)
        QE_BAG_ADD(job, sat->core, qe_negated(literal));
}

void qe_sat_set_conflict(qe_sat *sat, const qe_clause *clause)
{
    bool is_absolute = true;
    for (size_t i = 0; i < clause->length; i++) {
        QE_ASSERT(qe_sat_is_false(sat, clause->items[i]));
        is_absolute &= qe_sat_state(sat, clause->items[i])->level == 0;
    }
    sat->is_refuted |= is_absolute;
    QE_ASSIGN(sat->conflict, clause);
}

static void unassign(qe_sat *sat, qe_lit literal)
{
    qe_sat_variable *variable = qe_sat_state(sat, literal);
    sat->values[literal] = sat->values[qe_negated(literal)] = 0;
    variable->was_true = !qe_is_negative(literal);
    if (variable->holds_reason)
        qe_release(variable->reason);
    variable->holds_reason = false;
    qe_heap_insert(sat->activities, qe_variable_of(literal));
}

void qe_sat_backtrack(qe_job *job, qe_sat *sat, uint32_t level)
{
    if (level >= qe_sat_level(sat))
        return;
    size_t kept = sat->starts.items[level], end = sat->trail.length;
    job->work += 15 * (end - kept);
    sat->undone += end - kept;
    sat->trail.length = kept;
    for (size_t i = kept; i < end; i++) {
        qe_lit literal = sat->trail.items[i];
        if (qe_sat_state(sat, literal)->level > level)
            unassign(sat, literal);
        else /* it was evaluated late */
            sat->trail.items[sat->trail.length++] = literal;
    }
    sat->starts.length = level;
    sat->propagated = FLINT_MIN(sat->propagated, kept);
    QE_ASSIGN(sat->conflict, NULL);
    if (sat->theory->backtrack != NULL)
        sat->theory->backtrack(job, sat->data, kept);
}

/* Makes a clause watch another literal in place of its second, if it has one that is not false. */
static inline bool rewatch(qe_job *job, qe_sat *sat, qe_clause *clause)
{
    for (size_t i = 2; i < clause->length; i++) {
        qe_lit other = clause->items[i];
        if (!qe_sat_is_false(sat, other)) {
            QE_BAG_ADD(job, sat->watches[other], (qe_watch){clause, clause->items[0], false});
            clause->items[i] = clause->items[1];
            clause->items[1] = other;
            return true;
        }
    }
    return false;
}

/* Visits a clause whose watched literal has become false. Returns whether it is still watched. */
static inline bool visit(qe_job *job, qe_sat *sat, qe_watch *watch, qe_lit failing)
{
    qe_clause *clause = watch->clause;
    if (!watch->is_binary) {
        watch->blocker = clause->items[0] ^ clause->items[1] ^ failing;
        if (qe_sat_is_true(sat, watch->blocker))
            return true;
        clause->items[0] = watch->blocker;
        clause->items[1] = failing;
        job->work += 20;
        if (rewatch(job, sat, clause))
            return false;
    }
    if (qe_sat_is_open(sat, watch->blocker))
        qe_sat_assign(sat, watch->blocker, clause);
    else
        qe_sat_set_conflict(sat, clause);
    return true;
}

void qe_sat_propagate(qe_job *job, qe_sat *sat)
{
    for (; sat->conflict == NULL && sat->propagated < sat->trail.length; sat->propagated++) {
        qe_lit failing = qe_negated(sat->trail.items[sat->propagated]);
        qe_watches *watches = &sat->watches[failing];
        qe_spend(job, 15 + 3 * watches->length);
        for (size_t i = 0; i < watches->length && sat->conflict == NULL;) {
            qe_watch *watch = &watches->items[i];
            if (qe_sat_is_true(sat, watch->blocker) || visit(job, sat, watch, failing))
                i++;
            else
                *watch = watches->items[--watches->length];
        }
    }
}
