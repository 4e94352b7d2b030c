/* The main loop of NLSAT. At each stage it decides literals until some value of the stage's
 * variable satisfies all the stage's clauses. */
#include "real/nlsat/solver.h"

/* Whether a literal is true on the trail, or is unassigned and holds at the candidate value. */
static bool is_satisfied(qe_job *job, const qe_nlsat *s, const qe_clause *clause)
{
    qe_spend(job, 5 + clause->length);
    QE_EACH (const qe_lit, literal, clause)
        if (literal->truth == QE_HOLDS)
            return true;
    QE_EACH (const qe_lit, l, clause)
        if (l->truth == QE_UNDECIDED && l->atom->stage > 0 && qe_holds_now(job, s, l))
            return true;
    return false;
}

/* The most active Boolean literal, or else one that leaves the variable a value, or else the last.
 * It is NULL if all the literals are assigned. */
static qe_lit *pick_decision(qe_job *job, qe_nlsat *s, const qe_clause *clause)
{
    qe_lit *best = NULL, *last = NULL;
    QE_EACH (qe_lit, l, clause) {
        if (l->truth != QE_UNDECIDED)
            continue;
        last = l;
        if (l->atom->stage == 0 && (best == NULL || l->atom->activity > best->atom->activity))
            best = l;
    }
    QE_EACH (qe_lit, l, clause)
        if (!best && l->truth == QE_UNDECIDED && (l == last || qe_choose_value(job, s, l, NULL)))
            best = l;
    return best;
}

/* Keeps the candidate value, and evaluates the stage's unassigned atoms at it. */
static void complete_stage(qe_job *job, qe_nlsat *s)
{
    qe_stage *stage = &s->stages[s->stage];
    stage->level = s->level;
    QE_EACH (qe_atom, atom, stage->atoms)
        if (s->stage > 0 && atom->literals->truth == QE_UNDECIDED) {
            qe_mark_evaluated(job, s, atom);
            QE_BAG_ADD(job, s->trail, &atom->literals[atom->literals->truth == QE_FAILS]);
        }
    s->stage = s->stage == 0 ? s->parameter_count + 1 : s->stage + 1;
}

/* Completes the present stage, or returns a conflict. It checks the latest clauses first, and
 * begins again whenever the candidate value changes. */
static const qe_clause *advance(qe_job *job, qe_nlsat *s)
{
    const qe_stage *stage = &s->stages[s->stage];
    uint64_t stamp = stage->stamp;
    for (size_t left = stage->clauses->length;;) {
        const qe_clause *conflict = qe_propagate(job, s);
        if (conflict != NULL || (s->stage > 0 && !qe_choose_value(job, s, NULL, &conflict)))
            return conflict;
        left = stage->stamp == stamp ? left : stage->clauses->length;
        stamp = stage->stamp;
        while (left > 0 && is_satisfied(job, s, stage->clauses->items[left - 1]))
            left--;
        qe_lit *literal = left > 0 ? pick_decision(job, s, stage->clauses->items[left - 1]) : NULL;
        if (left > 0 && literal == NULL)
            return stage->clauses->items[left - 1];
        qe_new_level(job, s);
        if (left == 0)
            break;
        qe_enqueue(job, s, literal, NULL);
    }
    complete_stage(job, s);
    return NULL;
}

/* Clears the trail and sets up level 0, which has the parameters' values and the unit clauses. */
static const qe_clause *restart(qe_job *job, qe_nlsat *s)
{
    s->trail.length = s->propagated = s->level = 0;
    for (size_t stage = 0; stage <= s->last_stage; stage++)
        QE_EACH (qe_atom, atom, s->stages[stage].atoms) {
            qe_spend(job, 5);
            atom->literals[0].truth = atom->literals[1].truth = QE_UNDECIDED;
        }
    for (s->stage = 1; s->stage <= s->parameter_count;)
        complete_stage(job, s);
    s->stage = 0;
    QE_EACH (const qe_clause, unit, s->units) {
        if (unit->length == 0 || unit->items[0]->truth == QE_FAILS)
            return unit;
        if (unit->items[0]->truth == QE_UNDECIDED)
            qe_enqueue(job, s, unit->items[0], unit);
    }
    return NULL;
}

bool qe_nlsat_solve(qe_job *job, qe_nlsat *s)
{
    qe_scope scope = qe_scope_open(job);
    const qe_clause *conflict = restart(job, s);
    while (conflict == NULL || qe_analyse_conflict(job, s, conflict)) {
        qe_scope_close(job, scope);
        if (s->stage > s->last_stage)
            return true;
        conflict = advance(job, s);
    }
    return false;
}

const qe_real_list *qe_nlsat_model(qe_job *job, qe_nlsat *s)
{
    QE_ASSERT(s->parameter_count == 0);
    if (!qe_nlsat_solve(job, s))
        return NULL;
    qe_real_list *point = qe_real_list_new(job);
    for (size_t i = 1; i <= s->last_stage; i++)
        qe_real_list_push(job, point, s->stages[i].value);
    for (size_t i = 0; i < s->vars->length; i++) { /* a Boolean variable is 1 or 0 */
        const qe_var *var = s->vars->items[i];
        if (s->stage_of[i] > 0)
            continue;
        qe_entry *entry = qe_entry_of(job, s, qe_mpoly_var(job, job->field, var));
        bool holds = qe_lit_of(job, s, entry, 0, QE_POSITIVE)->truth == QE_HOLDS;
        qe_real_list_push(job, point, qe_real_rational(job, var, &(fmpq){holds, 1}));
    }
    return point;
}
