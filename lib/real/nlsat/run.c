/* The main loop: stage by stage, decide claims until a value satisfies all the stage's clauses. */
#include "real/nlsat/state.h"

static bool is_satisfied(qe_job *job, const qe_search *s, const qe_clause *clause)
{
    bool has_open_claims = false;
    qe_spend(job, 5 + clause->count);
    for (size_t i = 0; i < clause->count; i++) {
        if (clause->claims[i]->truth == QE_HOLDS)
            return true;
        has_open_claims |= clause->claims[i]->truth == QE_UNDECIDED;
    }
    for (size_t i = 0; has_open_claims && i < clause->count; i++) {
        const qe_claim *claim = clause->claims[i];
        if (claim->truth == QE_UNDECIDED && claim->atom->stage > 0 && qe_holds_now(job, s, claim))
            return true;
    }
    return false;
}

/* An open claim: the most active Boolean one, or else one that leaves a value, or else any. */
static qe_claim *claim_to_try(qe_job *job, qe_search *s, const qe_clause *clause)
{
    qe_claim *best = NULL, *last = NULL;
    for (size_t i = 0; i < clause->count; i++) {
        qe_claim *claim = clause->claims[i];
        if (claim->truth != QE_UNDECIDED)
            continue;
        last = claim;
        if (claim->atom->stage == 0 &&
            (best == NULL || claim->atom->activity > best->atom->activity))
            best = claim;
    }
    for (size_t i = 0; best == NULL && i < clause->count; i++) {
        qe_claim *claim = clause->claims[i];
        if (claim->truth == QE_UNDECIDED && (claim == last || qe_choose_value(job, s, claim, NULL)))
            best = claim;
    }
    return best;
}

static void settle_stage(qe_job *job, qe_search *s)
{
    qe_stage *stage = &s->stages[s->stage];
    stage->depth = s->depth;
    for (size_t i = 0; s->stage > 0 && i < stage->atoms.count; i++) {
        qe_atom *atom = stage->atoms.at[i];
        if (atom->claims->truth == QE_UNDECIDED) {
            qe_mark_evaluated(job, s, atom);
            qe_bag_add(job, &s->trail, &atom->claims[atom->claims->truth == QE_FAILS]);
        }
    }
    s->stage = s->stage == 0 ? s->parameter_count + 1 : s->stage + 1;
}

/* Completes the present stage, or returns a conflict. The latest clauses are looked at first. */
static const qe_clause *advance(qe_job *job, qe_search *s)
{
    const qe_stage *stage = &s->stages[s->stage];
    uint64_t stamp = stage->stamp;
    for (size_t left = stage->clauses.count;;) {
        const qe_clause *conflict = qe_propagate(job, s);
        if (conflict != NULL || (s->stage > 0 && !qe_choose_value(job, s, NULL, &conflict)))
            return conflict;
        left = stage->stamp == stamp ? left : stage->clauses.count;
        stamp = stage->stamp;
        while (left > 0 && is_satisfied(job, s, stage->clauses.at[left - 1]))
            left--;
        qe_claim *claim = left > 0 ? claim_to_try(job, s, stage->clauses.at[left - 1]) : NULL;
        if (left > 0 && claim == NULL)
            return stage->clauses.at[left - 1];
        qe_deepen(job, s);
        if (left == 0)
            break;
        qe_assert(job, s, claim, NULL);
    }
    settle_stage(job, s);
    return NULL;
}

/* Depth 0 has the parameters' values and the clauses of one claim. */
static const qe_clause *restart(qe_job *job, qe_search *s)
{
    s->trail.count = s->propagated = s->depth = 0;
    for (size_t stage = 0; stage <= s->last_stage; stage++)
        for (size_t i = 0; i < s->stages[stage].atoms.count; i++) {
            qe_atom *atom = s->stages[stage].atoms.at[i];
            qe_spend(job, 5);
            atom->claims[0].truth = atom->claims[1].truth = QE_UNDECIDED;
        }
    for (s->stage = 1; s->stage <= s->parameter_count;)
        settle_stage(job, s);
    s->stage = 0;
    for (size_t i = 0; i < s->units.count; i++) {
        const qe_clause *unit = s->units.at[i];
        if (unit->count == 0 || unit->claims[0]->truth == QE_FAILS)
            return unit;
        if (unit->claims[0]->truth == QE_UNDECIDED)
            qe_assert(job, s, unit->claims[0], unit);
    }
    return NULL;
}

bool qe_run_search(qe_job *job, qe_search *s)
{
    qe_scope scope = qe_scope_open(job);
    const qe_clause *conflict = restart(job, s);
    while (conflict == NULL || qe_resolve(job, s, conflict)) {
        qe_scope_close(job, scope);
        if (s->stage > s->last_stage)
            return true;
        conflict = advance(job, s);
    }
    return false;
}

const qe_real_list *qe_search_model(qe_job *job, qe_search *s)
{
    if (!qe_run_search(job, s))
        return NULL;
    qe_real_list *point = qe_real_list_new(job);
    for (size_t i = 1; i <= s->last_stage; i++)
        qe_real_list_push(job, point, s->stages[i].value);
    for (size_t i = 0; i < s->vars->length; i++) {
        const qe_var *var = s->vars->items[i];
        if (s->stage_of[i] > 0)
            continue;
        qe_entry *entry = qe_entry_of(job, s, qe_mpoly_var(job, job->field, var));
        bool holds = qe_claim_of(job, s, entry, 0, QE_POSITIVE)->truth == QE_HOLDS;
        qe_real_list_push(job, point, qe_real_rational(job, var, &(fmpq){holds, 1}));
    }
    return point;
}
