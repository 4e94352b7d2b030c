/* Adding clauses, and deleting learned ones. */
#include <string.h>

#include "base/sort.h"
#include "sat/internal.h"

/* Clauses with so little glue are never deleted: Audemard and Simon, "Predicting learnt clauses
 * quality in modern SAT solvers". */
enum { PRECIOUS_GLUE = 2 };

qe_clause *qe_clause_new(qe_job *job, const qe_lit *literals, size_t count)
{
    qe_clause *clause = qe_new(job, sizeof *clause + count * sizeof(qe_lit), NULL);
    clause->length = (uint32_t)count;
    if (count > 0)
        memcpy(clause->items, literals, count * sizeof(qe_lit));
    return clause;
}

static uint32_t level_when_false(const qe_sat *sat, qe_lit literal)
{
    return qe_sat_is_false(sat, literal) ? qe_sat_state(sat, literal)->level : UINT32_MAX;
}

void qe_sat_watch(qe_job *job, qe_sat *sat, qe_clause *clause)
{
    qe_lit *items = clause->items;
    for (size_t first = 0; first < 2; first++)
        for (size_t i = first + 1; i < clause->length; i++)
            if (level_when_false(sat, items[i]) > level_when_false(sat, items[first])) {
                qe_lit later = items[i];
                items[i] = items[first];
                items[first] = later;
            }
    qe_clause_list_push(job, clause->glue > 0 ? sat->learned : sat->clauses, clause);
    for (size_t i = 0; i < 2; i++)
        QE_BAG_ADD(job, sat->watches[items[i]],
                   (qe_watch){clause, items[1 - i], clause->length == 2});
}

void qe_sat_add_clause(qe_job *job, qe_sat *sat, qe_clause *clause)
{
    job->work += 60 + 10 * clause->length;
    if (clause->length < 2)
        qe_sat_backtrack(job, sat, 0);
    else
        qe_sat_watch(job, sat, clause);
    if (clause->length == 0 || qe_sat_is_false(sat, clause->items[0]))
        qe_sat_set_conflict(sat, clause);
    else if (qe_sat_is_open(sat, clause->items[0]) &&
             (clause->length == 1 || qe_sat_is_false(sat, clause->items[1])))
        qe_sat_imply(sat, clause->items[0], clause);
}

static bool is_reason(const qe_sat *sat, const qe_clause *clause)
{
    qe_lit first = clause->items[0];
    return qe_sat_is_true(sat, first) && qe_sat_state(sat, first)->reason == clause;
}

static int worse_first(const void *first, const void *second)
{
    const qe_clause *a = first, *b = second;
    if (a->is_used != b->is_used)
        return a->is_used - b->is_used;
    return a->glue != b->glue ? QE_COMPARE(b->glue, a->glue) : QE_COMPARE(b->length, a->length);
}

static void drop_deleted_watches(qe_job *job, qe_sat *sat)
{
    for (size_t literal = 0; literal < 2 * sat->variables.length; literal++) {
        qe_watches *watches = &sat->watches[literal];
        size_t count = 0;
        for (size_t i = 0; i < watches->length; i++)
            if (watches->items[i].is_binary || !watches->items[i].clause->is_deleted)
                watches->items[count++] = watches->items[i];
        job->work += 5 + 5 * watches->length;
        watches->length = count;
    }
}

void qe_sat_delete_learned(qe_job *job, qe_sat *sat)
{
    const qe_clause_list *sorted = qe_clause_list_sorted(job, sat->learned, worse_first);
    qe_clause_list *kept = qe_clause_list_new(job);
    for (size_t i = 0; i < sorted->length; i++) {
        qe_clause *clause = sorted->items[i];
        clause->is_used = false;
        clause->is_deleted = i < sorted->length / 2 && clause->glue > PRECIOUS_GLUE &&
                             clause->length > 2 && !is_reason(sat, clause);
        if (!clause->is_deleted)
            qe_clause_list_push(job, kept, clause);
    }
    drop_deleted_watches(job, sat);
    QE_ASSIGN(sat->learned, kept);
}
