/* Unit propagation with watched claims, and learning at the first unique implication point. */
#include "real/nlsat/state.h"

static const double BUMP_GROWTH = 1.05, LARGEST_BUMP = 1e100;

static void set_truth(qe_claim *claim, qe_truth truth)
{
    claim->truth = truth;
    claim->negation->truth = truth == QE_HOLDS ? QE_FAILS : QE_UNDECIDED;
}

void qe_assert(qe_job *job, qe_search *s, qe_claim *claim, const qe_clause *reason)
{
    qe_atom *atom = claim->atom;
    qe_bag_add(job, &s->trail, claim);
    set_truth(claim, QE_HOLDS);
    atom->depth = s->depth;
    atom->reason = reason;
    atom->is_evaluated = false;
    atom->is_fact = s->depth == 0 && reason != NULL;
    for (size_t i = 0; atom->is_fact && i < reason->count; i++)
        atom->is_fact = reason->claims[i] == claim || reason->claims[i]->atom->is_fact;
}

void qe_mark_evaluated(qe_job *job, qe_search *s, qe_atom *atom)
{
    set_truth(&atom->claims[!qe_holds_now(job, s, atom->claims)], QE_HOLDS);
    atom->depth = s->stages[atom->stage].depth;
    atom->reason = NULL;
    atom->is_evaluated = true;
    atom->is_fact = false;
}

void qe_deepen(qe_job *job, qe_search *s)
{
    QE_RESERVE(job, s->trail_starts, s->depth + 2);
    s->trail_starts[++s->depth] = s->trail.count;
}

void qe_backtrack(qe_job *job, qe_search *s, size_t depth)
{
    if (depth >= s->depth)
        return;
    while (s->trail.count > s->trail_starts[depth + 1])
        set_truth(s->trail.at[--s->trail.count], QE_UNDECIDED);
    s->propagated = FLINT_MIN(s->propagated, s->trail.count);
    s->depth = depth;
    while (s->stage > 0) {
        size_t previous = s->stage > s->parameter_count + 1 ? s->stage - 1 : 0;
        if (s->stages[previous].depth <= depth)
            break;
        s->stage = previous;
        const qe_bag *atoms = &s->stages[previous].atoms;
        job->work += 3 * atoms->count;
        for (size_t i = 0; i < atoms->count; i++)
            if (((qe_atom *)atoms->at[i])->is_evaluated)
                set_truth(((qe_atom *)atoms->at[i])->claims, QE_UNDECIDED);
    }
}

/* Makes a clause watch another claim than its second, if it has one that does not fail. */
static bool rewatch(qe_job *job, qe_clause *clause)
{
    for (size_t i = 2; i < clause->count; i++) {
        qe_claim *other = clause->claims[i];
        if (other->truth != QE_FAILS) {
            qe_bag_add(job, &other->watchers, clause);
            clause->claims[i] = clause->claims[1];
            clause->claims[1] = other;
            return true;
        }
    }
    return false;
}

const qe_clause *qe_propagate(qe_job *job, qe_search *s)
{
    for (; s->propagated < s->trail.count; s->propagated++) {
        qe_claim *failing = ((qe_claim *)s->trail.at[s->propagated])->negation;
        qe_bag *watchers = &failing->watchers;
        qe_spend(job, 5 + 15 * watchers->count);
        for (size_t i = watchers->count; i-- > 0;) {
            qe_clause *clause = watchers->at[i];
            qe_claim *other = clause->claims[clause->claims[0] == failing];
            clause->claims[0] = other;
            clause->claims[1] = failing;
            if (other->truth != QE_HOLDS && rewatch(job, clause))
                watchers->at[i] = watchers->at[--watchers->count];
            else if (other->truth == QE_FAILS)
                return clause;
            else if (other->truth == QE_UNDECIDED)
                qe_assert(job, s, other, clause);
        }
    }
    return NULL;
}

/* Adds a clause's new claims to the lemma, and returns how many are of the present depth. */
static size_t absorb(qe_job *job, qe_search *s, const qe_clause *clause)
{
    size_t deepest = 0;
    qe_spend(job, 10 * clause->count);
    for (size_t i = 0; i < clause->count; i++) {
        qe_atom *atom = clause->claims[i]->atom;
        if (atom->mark == s->lemma_mark || atom->is_fact)
            continue;
        qe_lemma_assume(job, s, clause->claims[i]->negation);
        atom->activity += s->bump;
        deepest += atom->depth == s->depth;
    }
    return deepest;
}

/* Resolves until one claim of the present depth is left, or only evaluated ones. */
static void analyse(qe_job *job, qe_search *s, const qe_clause *conflict)
{
    qe_begin_lemma(s);
    uint64_t resolved = ++s->clock;
    size_t open = absorb(job, s, conflict);
    for (size_t i = s->trail.count; i-- > 0 && open > (s->depth > 0);) {
        qe_atom *atom = ((qe_claim *)s->trail.at[i])->atom;
        if (atom->depth < s->depth)
            break;
        if (atom->mark == s->lemma_mark && atom->reason != NULL) {
            open += absorb(job, s, atom->reason) - 1;
            atom->mark = resolved;
        }
    }
    size_t count = 0;
    for (size_t i = 0; i < s->lemma.count; i++)
        if (((qe_claim *)s->lemma.at[i])->atom->mark != resolved)
            s->lemma.at[count++] = s->lemma.at[i];
    s->lemma.count = count;
}

/* Brings the deepest claim from `first` on to that place, and returns its depth. */
static size_t raise_deepest(qe_clause *clause, size_t first)
{
    for (size_t i = first + 1; i < clause->count; i++)
        if (clause->claims[i]->atom->depth > clause->claims[first]->atom->depth) {
            qe_claim *deeper = clause->claims[i];
            clause->claims[i] = clause->claims[first];
            clause->claims[first] = deeper;
        }
    return first < clause->count ? clause->claims[first]->atom->depth : 0;
}

static void age(qe_search *s)
{
    s->bump *= BUMP_GROWTH;
    if (s->bump < LARGEST_BUMP)
        return;
    for (size_t stage = 0; stage <= s->last_stage; stage++)
        for (size_t i = 0; i < s->stages[stage].atoms.count; i++)
            ((qe_atom *)s->stages[stage].atoms.at[i])->activity /= s->bump;
    s->bump = 1;
}

bool qe_resolve(qe_job *job, qe_search *s, const qe_clause *conflict)
{
    qe_count(job, QE_COUNT_CONFLICTS);
    size_t depth = 0;
    for (size_t i = 0; i < conflict->count; i++)
        depth = FLINT_MAX(depth, conflict->claims[i]->atom->depth);
    qe_backtrack(job, s, depth);
    analyse(job, s, conflict);
    if (depth == 0)
        return false;
    qe_clause *learnt = qe_clause_new(job, s);
    raise_deepest(learnt, 0);
    size_t second = raise_deepest(learnt, 1);
    qe_clause_attach(job, s, learnt);
    qe_backtrack(job, s, FLINT_MIN(second, depth - 1));
    if (second == depth) /* several claims failed by one value, so one of them is tried */
        qe_deepen(job, s);
    qe_assert(job, s, learnt->claims[0], second == depth ? NULL : learnt);
    age(s);
    return true;
}
