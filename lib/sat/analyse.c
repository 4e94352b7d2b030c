/* Conflict analysis: resolution up to the first unique implication point, and minimisation of the
 * clause as in Sörensson and Biere, "Minimizing learned clauses". */
#include "sat/internal.h"

/* Recent conflicts weigh more, as in VSIDS. Activities are scaled down before they overflow. */
static const double BUMP_GROWTH = 1.05, LARGEST_BUMP = 1e100;

enum { DEEPEST_MINIMISATION = 64 };

/* A variable's mark is the clock plus one of these. An older mark means nothing. */
enum { SEEN, IMPLIED, NEEDED, MARKS };

static bool is_marked(const qe_sat *sat, qe_lit literal)
{
    return qe_sat_state(sat, literal)->mark >= sat->clock;
}

/* Marks a clause's new literals, and adds those below the present level to the draft. Returns the
 * number of the others. */
static size_t absorb(qe_job *job, qe_sat *sat, const qe_clause *clause)
{
    size_t at_level = 0;
    job->work += 20 + 10 * clause->length;
    ((qe_clause *)clause)->is_used = true;
    for (size_t i = 0; i < clause->length; i++) {
        qe_lit literal = clause->items[i];
        qe_sat_variable *variable = qe_sat_state(sat, literal);
        if (is_marked(sat, literal) || variable->level == 0)
            continue;
        variable->mark = sat->clock + SEEN;
        qe_heap_set_key(sat->activities, qe_variable_of(literal),
                        qe_sat_activity(sat, literal) + sat->bump);
        if (variable->level == qe_sat_level(sat))
            at_level++;
        else
            QE_BAG_ADD(job, sat->draft, literal);
    }
    return at_level;
}

/* Resolves the conflict with reasons until one literal of the present level is left, or only those
 * without a reason. At level 1 it resolves all that it can. Returns how many are left. */
static size_t resolve(qe_job *job, qe_sat *sat, const qe_clause *conflict)
{
    sat->clock += MARKS;
    sat->draft.length = 0;
    size_t open = absorb(job, sat, conflict), left = 0;
    for (size_t i = sat->trail.length; open > 0;) {
        qe_lit literal = sat->trail.items[--i];
        const qe_sat_variable *variable = qe_sat_state(sat, literal);
        if (!is_marked(sat, literal) || variable->level < qe_sat_level(sat))
            continue;
        bool is_unique = --open == 0 && left == 0 && variable->level > 1;
        if (is_unique || variable->reason == NULL) {
            QE_BAG_ADD(job, sat->draft, qe_negated(literal));
            left++;
        } else {
            open += absorb(job, sat, variable->reason);
        }
    }
    return left;
}

/* Whether the other literals of the draft imply a literal's value, through the reasons. */
static bool is_implied(qe_job *job, qe_sat *sat, qe_lit literal, size_t depth)
{
    qe_sat_variable *variable = qe_sat_state(sat, literal);
    if (variable->level == 0 || (depth > 0 && is_marked(sat, literal)))
        return variable->mark != sat->clock + NEEDED;
    const qe_clause *reason = variable->reason;
    bool holds = reason != NULL && depth < DEEPEST_MINIMISATION;
    for (size_t i = 0; holds && i < reason->length; i++, job->work += 8)
        if (qe_variable_of(reason->items[i]) != qe_variable_of(literal))
            holds = is_implied(job, sat, reason->items[i], depth + 1);
    if (depth > 0)
        variable->mark = sat->clock + (holds ? IMPLIED : NEEDED);
    return holds;
}

static void minimise(qe_job *job, qe_sat *sat)
{
    size_t count = 0;
    for (size_t i = 0; i < sat->draft.length; i++) {
        qe_lit literal = sat->draft.items[i];
        if (qe_sat_state(sat, literal)->level == qe_sat_level(sat) ||
            !is_implied(job, sat, literal, 0))
            sat->draft.items[count++] = literal;
    }
    sat->draft.length = count;
}

/* The number of levels in the draft, give or take those that differ by a multiple of 256. */
static uint32_t glue_of_draft(const qe_sat *sat)
{
    uint64_t levels[4] = {0};
    uint32_t glue = 0;
    for (size_t i = 0; i < sat->draft.length; i++) {
        uint32_t level = qe_sat_state(sat, sat->draft.items[i])->level % 256;
        glue += (levels[level / 64] >> level % 64 & 1) == 0;
        levels[level / 64] |= UINT64_C(1) << level % 64;
    }
    return glue;
}

static void decay_activities(qe_sat *sat)
{
    sat->bump *= BUMP_GROWTH;
    if (sat->bump < LARGEST_BUMP)
        return;
    for (size_t i = 0; i < sat->variables.length; i++) /* which keeps their order */
        sat->activities->entries.items[i].key /= sat->bump;
    sat->bump = 1;
}

/* If the theory's choice of one value made several literals false, none of them is implied after
 * the backjump. Then one is decided. */
static void learn(qe_job *job, qe_sat *sat, bool is_asserting)
{
    qe_clause *clause = qe_clause_new(job, sat->draft.items, sat->draft.length);
    clause->glue = glue_of_draft(sat);
    clause->is_used = true;
    uint32_t level = 0;
    if (clause->length > 1) {
        qe_sat_watch(job, sat, clause);
        level = qe_sat_state(sat, clause->items[1])->level;
    }
    if (sat->theory->learn != NULL)
        sat->theory->learn(job, sat->data, clause);
    qe_sat_backtrack(job, sat, is_asserting ? level : level - 1);
    if (is_asserting)
        qe_sat_imply(sat, clause->items[0], clause);
    else
        qe_sat_decide(job, sat, clause->items[0]);
}

bool qe_sat_resolve_conflict(qe_job *job, qe_sat *sat)
{
    qe_count(job, QE_COUNT_CONFLICTS);
    sat->conflicts++;
    const qe_clause *conflict = qe_hold(job, sat->conflict);
    uint32_t level = 1;
    for (size_t i = 0; i < conflict->length; i++)
        level = FLINT_MAX(level, qe_sat_state(sat, conflict->items[i])->level);
    qe_sat_backtrack(job, sat, level);
    size_t left = resolve(job, sat, conflict);
    if (level == 1) {
        for (size_t i = 0; i < sat->draft.length; i++)
            QE_BAG_ADD(job, sat->core, qe_negated(sat->draft.items[i]));
        sat->is_refuted = sat->core.length == 0;
        return false;
    }
    minimise(job, sat);
    learn(job, sat, left == 1);
    decay_activities(sat);
    return true;
}
