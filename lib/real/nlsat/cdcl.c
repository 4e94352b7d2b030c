/* The CDCL core of NLSAT: unit propagation with two watched literals, conflict analysis up to the
 * first unique implication point, and backjumping. */
#include "real/nlsat/solver.h"

/* Recent conflicts weigh more, as in VSIDS. Activities are scaled down before they overflow. */
static const double BUMP_GROWTH = 1.05, LARGEST_BUMP = 1e100;

static void set_truth(qe_lit *literal, qe_truth truth)
{
    literal->truth = truth;
    literal->negation->truth = truth == QE_HOLDS ? QE_FAILS : QE_UNDECIDED;
}

void qe_enqueue(qe_job *job, qe_nlsat *s, qe_lit *literal, const qe_clause *reason)
{
    QE_ASSERT(literal->truth == QE_UNDECIDED);
    qe_atom *atom = literal->atom;
    QE_BAG_ADD(job, s->trail, literal);
    set_truth(literal, QE_HOLDS);
    atom->level = s->level;
    atom->reason = reason;
    atom->is_evaluated = false;
    atom->is_fact = s->level == 0 && reason != NULL;
    for (size_t i = 0; atom->is_fact && i < reason->length; i++)
        atom->is_fact = reason->items[i] == literal || reason->items[i]->atom->is_fact;
}

void qe_mark_evaluated(qe_job *job, qe_nlsat *s, qe_atom *atom)
{
    set_truth(&atom->literals[!qe_holds_now(job, s, atom->literals)], QE_HOLDS);
    atom->level = s->stages[atom->stage].level;
    atom->reason = NULL;
    atom->is_evaluated = true;
    atom->is_fact = false;
}

void qe_new_level(qe_job *job, qe_nlsat *s)
{
    QE_RESERVE(job, s->level_starts, s->level + 2);
    s->level_starts[++s->level] = s->trail.length;
}

/* Undoes the levels above `level`, and reopens the stages that were completed in them. */
static void backtrack(qe_job *job, qe_nlsat *s, size_t level)
{
    if (level >= s->level)
        return;
    while (s->trail.length > s->level_starts[level + 1])
        set_truth(s->trail.items[--s->trail.length], QE_UNDECIDED);
    s->propagated = FLINT_MIN(s->propagated, s->trail.length);
    s->level = level;
    while (s->stage > 0) {
        size_t previous = s->stage > s->parameter_count + 1 ? s->stage - 1 : 0;
        if (s->stages[previous].level <= level)
            break;
        s->stage = previous;
        job->work += 3 * s->stages[previous].atoms->length;
        QE_EACH (qe_atom, atom, s->stages[previous].atoms)
            if (atom->is_evaluated)
                set_truth(atom->literals, QE_UNDECIDED);
    }
}

/* Makes a clause watch another literal in place of its second, if it has one that is not false. */
static bool rewatch(qe_job *job, qe_clause *clause)
{
    for (size_t i = 2; i < clause->length; i++) {
        qe_lit *other = clause->items[i];
        if (other->truth != QE_FAILS) {
            QE_BAG_ADD(job, other->watchers, clause);
            clause->items[i] = clause->items[1];
            clause->items[1] = other;
            return true;
        }
    }
    return false;
}

const qe_clause *qe_propagate(qe_job *job, qe_nlsat *s)
{
    for (; s->propagated < s->trail.length; s->propagated++) {
        qe_lit *failing = s->trail.items[s->propagated]->negation;
        qe_spend(job, 5 + 15 * failing->watchers.length);
        for (size_t i = failing->watchers.length; i-- > 0;) {
            qe_clause *clause = failing->watchers.items[i];
            qe_lit *other = clause->items[clause->items[0] == failing];
            clause->items[0] = other;
            clause->items[1] = failing;
            if (other->truth != QE_HOLDS && rewatch(job, clause))
                failing->watchers.items[i] = failing->watchers.items[--failing->watchers.length];
            else if (other->truth == QE_FAILS)
                return clause;
            else if (other->truth == QE_UNDECIDED)
                qe_enqueue(job, s, other, clause);
        }
    }
    return NULL;
}

/* Adds a clause's new literals to the draft, and returns how many are of the present level. */
static size_t absorb(qe_job *job, qe_nlsat *s, const qe_clause *clause)
{
    size_t at_level = 0;
    qe_spend(job, 10 * clause->length);
    QE_EACH (const qe_lit, literal, clause) {
        qe_atom *atom = literal->atom;
        if (atom->mark == s->draft_mark || atom->is_fact)
            continue;
        qe_draft_assume(job, s, literal->negation);
        atom->activity += s->bump;
        at_level += atom->level == s->level;
    }
    return at_level;
}

/* Resolves with the reasons on the trail until one literal of the present level is left, or only
 * literals without a reason. At level 0 it resolves all that it can. */
static void analyse(qe_job *job, qe_nlsat *s, const qe_clause *conflict)
{
    qe_begin_draft(s);
    uint64_t resolved = ++s->clock;
    size_t open = absorb(job, s, conflict);
    for (size_t i = s->trail.length; i-- > 0 && open > (s->level > 0);) {
        qe_atom *atom = s->trail.items[i]->atom;
        if (atom->level < s->level)
            break;
        if (atom->mark == s->draft_mark && atom->reason != NULL) {
            open += absorb(job, s, atom->reason) - 1;
            atom->mark = resolved;
        }
    }
    size_t count = 0;
    for (size_t i = 0; i < s->draft.length; i++)
        if (s->draft.items[i]->atom->mark != resolved)
            s->draft.items[count++] = s->draft.items[i];
    s->draft.length = count;
}

/* Swaps the literal of the highest level from `first` on into that place, and returns its level. */
static size_t move_highest(qe_clause *clause, size_t first)
{
    for (size_t i = first + 1; i < clause->length; i++)
        if (clause->items[i]->atom->level > clause->items[first]->atom->level) {
            qe_lit *higher = clause->items[i];
            clause->items[i] = clause->items[first];
            clause->items[first] = higher;
        }
    return first < clause->length ? clause->items[first]->atom->level : 0;
}

static void decay_activities(qe_nlsat *s)
{
    s->bump *= BUMP_GROWTH;
    if (s->bump < LARGEST_BUMP)
        return;
    for (size_t stage = 0; stage <= s->last_stage; stage++)
        QE_EACH (qe_atom, atom, s->stages[stage].atoms)
            atom->activity /= s->bump;
    s->bump = 1;
}

bool qe_analyse_conflict(qe_job *job, qe_nlsat *s, const qe_clause *conflict)
{
    qe_count(job, QE_COUNT_CONFLICTS);
    size_t level = 0;
    QE_EACH (const qe_lit, literal, conflict) {
        QE_ASSERT(literal->truth == QE_FAILS);
        level = FLINT_MAX(level, literal->atom->level);
    }
    backtrack(job, s, level);
    analyse(job, s, conflict);
    if (level == 0)
        return false;
    qe_clause *learned = qe_clause_new(job, s);
    move_highest(learned, 0);
    size_t second = move_highest(learned, 1);
    qe_clause_attach(job, s, learned);
    backtrack(job, s, FLINT_MIN(second, level - 1));
    if (second == level) /* one value falsified several literals, so none is implied: decide one */
        qe_new_level(job, s);
    qe_enqueue(job, s, learned->items[0], second == level ? NULL : learned);
    decay_activities(s);
    return true;
}
