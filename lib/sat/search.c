/* The solver's life, and its main loop. */
#include "sat/internal.h"

/* These count conflicts. */
enum { RESTART_UNIT = 100, FIRST_DELETION = 2000, LATE_DELETION = 30000, DELETION_GROWTH = 300 };

static void destroy(void *object)
{
    qe_sat *sat = object;
    for (size_t i = 0; i < sat->variables.length; i++) {
        if (sat->variables.items[i].holds_reason)
            qe_release(sat->variables.items[i].reason);
        qe_release(sat->watches[2 * i].items);
        qe_release(sat->watches[2 * i + 1].items);
    }
    void *parts[] = {sat->variables.items,  sat->values,     sat->watches,     sat->activities,
                     sat->clauses,          sat->learned,    sat->trail.items, sat->starts.items,
                     (void *)sat->conflict, sat->core.items, sat->draft.items};
    qe_release_all(parts, sizeof parts / sizeof *parts);
}

qe_sat *qe_sat_new(qe_job *job, const qe_sat_theory *theory, void *data)
{
    qe_sat *sat = QE_NEW(job, qe_sat, destroy);
    sat->theory = theory;
    sat->data = data;
    sat->activities = qe_retain(qe_heap_new(job));
    sat->clauses = qe_retain(qe_clause_list_new(job));
    sat->learned = qe_retain(qe_clause_list_new(job));
    sat->bump = 1;
    sat->next_restart = RESTART_UNIT;
    sat->next_deletion = theory->has_costly_lemmas ? LATE_DELETION : FIRST_DELETION;
    return sat;
}

qe_lit qe_sat_add_variable(qe_job *job, qe_sat *sat)
{
    size_t count = sat->variables.length + 1;
    if (count >= QE_NO_LIT / 2)
        qe_fail(job, QE_ERROR_LIMIT, "the formula has too many atoms");
    QE_RESERVE(job, sat->values, 2 * count);
    QE_RESERVE(job, sat->watches, 2 * count);
    QE_RESERVE(job, sat->trail.items, count);
    qe_heap_reserve(job, sat->activities, count);
    qe_lit literal = 2 * (qe_lit)sat->variables.length;
    sat->values[literal] = sat->values[literal + 1] = 0;
    sat->watches[literal] = sat->watches[literal + 1] = (qe_watches){0};
    QE_BAG_ADD(job, sat->variables, (qe_sat_variable){0});
    qe_heap_insert(sat->activities, qe_variable_of(literal));
    return literal;
}

qe_lit qe_sat_most_active(qe_sat *sat)
{
    if (sat->trail.length == sat->variables.length)
        return QE_NO_LIT;
    for (;;) {
        uint32_t variable = qe_heap_pop(sat->activities);
        if (qe_sat_is_open(sat, 2 * variable))
            return 2 * variable + !sat->variables.items[variable].was_true;
    }
}

/* The sequence 1, 1, 2, 1, 1, 2, 4, 1, ... of Luby, Sinclair and Zuckerman, from n = 1. */
static uint64_t luby(uint64_t n)
{
    for (uint64_t run = UINT64_MAX; run > 0; run /= 2) { /* of 2^k - 1 terms, which then repeat */
        while (n > run)
            n -= run;
        if (n == run)
            return run / 2 + 1;
    }
    return 1;
}

/* Building the trail again must not cost more than the search since the last restart did. */
static void restart_if_due(qe_job *job, qe_sat *sat)
{
    if (sat->conflicts < sat->next_restart || sat->undone < sat->trail.length)
        return;
    sat->next_restart = sat->conflicts + RESTART_UNIT * luby(++sat->restarts + 1);
    qe_sat_backtrack(job, sat, 1);
    sat->undone = 0;
}

static void delete_if_due(qe_job *job, qe_sat *sat)
{
    if (sat->conflicts < sat->next_deletion)
        return;
    sat->next_deletion = sat->conflicts + FIRST_DELETION + DELETION_GROWTH * ++sat->deletions;
    qe_sat_delete_learned(job, sat);
}

static void assume_all(qe_job *job, qe_sat *sat, const qe_lit *assumptions, size_t count)
{
    qe_sat_decide(job, sat, QE_NO_LIT);
    for (size_t i = 0; i < count; i++)
        qe_sat_assume(job, sat, assumptions[i]);
    if (sat->theory->assume != NULL)
        sat->theory->assume(job, sat->data);
}

/* Whether the clauses and the theory imply nothing more, and have no conflict. */
static bool reaches_fixpoint(qe_job *job, qe_sat *sat)
{
    qe_sat_propagate(job, sat);
    if (sat->conflict == NULL && sat->theory->propagate != NULL)
        sat->theory->propagate(job, sat->data);
    return sat->conflict == NULL && sat->propagated == sat->trail.length;
}

bool qe_sat_solve(qe_job *job, qe_sat *sat, const qe_lit *assumptions, size_t count)
{
    qe_sat_backtrack(job, sat, 0);
    sat->core.length = 0;
    sat->assumption_failed = false;
    qe_scope scope = qe_scope_open(job);
    for (; !sat->is_refuted && !sat->assumption_failed; qe_scope_close(job, scope)) {
        qe_spend(job, 30);
        if (sat->conflict != NULL) {
            if (!qe_sat_resolve_conflict(job, sat))
                return false;
            restart_if_due(job, sat);
            delete_if_due(job, sat);
        } else if (!reaches_fixpoint(job, sat)) {
            continue;
        } else if (qe_sat_level(sat) == 0) {
            assume_all(job, sat, assumptions, count);
        } else if (!sat->theory->decide(job, sat->data)) {
            return true;
        }
    }
    return false;
}
