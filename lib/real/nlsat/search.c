/* NLSAT as a theory of sat/. At each stage it decides literals until some value of the stage's
 * variable satisfies all the stage's clauses. */
#include "real/nlsat/solver.h"

/* Whether a literal is true on the trail, or is unassigned and holds at the candidate value. */
static bool is_satisfied(qe_job *job, const qe_nlsat *s, const qe_clause *clause)
{
    qe_spend(job, 5 + clause->length);
    for (size_t i = 0; i < clause->length; i++)
        if (qe_sat_is_true(s->sat, clause->items[i]))
            return true;
    for (size_t i = 0; i < clause->length; i++) {
        qe_lit l = clause->items[i];
        if (qe_sat_is_open(s->sat, l) && qe_atom_of(s, l)->stage > 0 && qe_holds_now(job, s, l))
            return true;
    }
    return false;
}

/* The most active Boolean literal, or else one that leaves the variable a value, or else the last.
 * The clause must have an unassigned literal. */
static qe_lit pick_decision(qe_job *job, qe_nlsat *s, const qe_clause *clause)
{
    const qe_sat *sat = s->sat;
    qe_lit best = QE_NO_LIT, last = QE_NO_LIT;
    for (size_t i = 0; i < clause->length; i++) {
        qe_lit l = clause->items[i];
        if (!qe_sat_is_open(sat, l))
            continue;
        last = l;
        if (qe_atom_of(s, l)->stage == 0 &&
            (best == QE_NO_LIT || qe_sat_activity(sat, l) > qe_sat_activity(sat, best)))
            best = l;
    }
    for (size_t i = 0; best == QE_NO_LIT && i < clause->length; i++) {
        qe_lit l = clause->items[i];
        if (qe_sat_is_open(sat, l) && (l == last || qe_choose_value(job, s, l)))
            best = l;
    }
    return best;
}

/* Keeps the candidate value, and evaluates the stage's unassigned atoms at it. */
static void complete_stage(qe_job *job, qe_nlsat *s)
{
    qe_stage *stage = &s->stages[s->stage];
    qe_sat_decide(job, s->sat, QE_NO_LIT);
    stage->level = qe_sat_level(s->sat);
    QE_EACH (const qe_atom, atom, stage->atoms)
        if (s->stage > 0 && qe_sat_is_open(s->sat, atom->literal))
            qe_sat_evaluate(s->sat, qe_holding_literal(job, s, atom), stage->level);
    s->stage = s->stage == 0 ? s->parameter_count + 1 : s->stage + 1;
}

/* The latest clause of the stage that is not satisfied, or NULL. Those after `unchecked` are known
 * to be satisfied, unless the candidate value has changed. */
static const qe_clause *unsatisfied_clause(qe_job *job, qe_nlsat *s)
{
    const qe_stage *stage = &s->stages[s->stage];
    if (s->checked_stamp != stage->stamp || s->unchecked == SIZE_MAX)
        s->unchecked = stage->clauses->length;
    s->checked_stamp = stage->stamp;
    for (; s->unchecked > 0; s->unchecked--)
        if (!is_satisfied(job, s, stage->clauses->items[s->unchecked - 1]))
            return stage->clauses->items[s->unchecked - 1];
    s->unchecked = SIZE_MAX;
    return NULL;
}

static bool advance(qe_job *job, void *data)
{
    qe_nlsat *s = data;
    if (s->stage > s->last_stage)
        return false;
    if (s->stage > 0 && !qe_choose_value(job, s, QE_NO_LIT))
        return true;
    const qe_clause *clause = unsatisfied_clause(job, s);
    qe_lit literal = clause != NULL ? pick_decision(job, s, clause) : QE_NO_LIT;
    if (clause == NULL)
        complete_stage(job, s);
    else if (literal == QE_NO_LIT)
        qe_sat_set_conflict(s->sat, clause);
    else
        qe_sat_decide(job, s->sat, literal);
    return true;
}

/* Reopens the stages that were completed in the levels that are gone. */
static void reopen_stages(qe_job *job, void *data, size_t kept)
{
    (void)job, (void)kept;
    qe_nlsat *s = data;
    s->unchecked = SIZE_MAX;
    while (s->stage > 0) {
        size_t previous = s->stage > s->parameter_count + 1 ? s->stage - 1 : 0;
        if (s->stages[previous].level <= qe_sat_level(s->sat))
            break;
        s->stage = previous;
    }
}

/* The atoms of the parameters are assumed as their values make them. */
static void assume_parameters(qe_job *job, void *data)
{
    qe_nlsat *s = data;
    s->unchecked = SIZE_MAX;
    for (qe_stage *stage = s->stages + 1; stage <= s->stages + s->parameter_count; stage++) {
        stage->level = 1;
        QE_EACH (const qe_atom, atom, stage->atoms)
            qe_sat_assume(job, s->sat, qe_holding_literal(job, s, atom));
    }
}

static void drop_deleted(qe_job *job, qe_clause_list *clauses)
{
    const qe_clause_list *all = qe_clause_list_copy(job, clauses);
    while (clauses->length > 0)
        qe_clause_list_pop(clauses);
    QE_EACH (qe_clause, clause, all)
        if (!clause->is_deleted)
            qe_clause_list_push(job, clauses, clause);
}

static void file_learned(qe_job *job, void *data, qe_clause *clause)
{
    qe_nlsat *s = data;
    for (size_t i = 0; s->deletions < s->sat->deletions && i <= s->last_stage; i++)
        drop_deleted(job, s->stages[i].clauses);
    s->deletions = s->sat->deletions;
    qe_file_clause(job, s, clause);
}

const qe_sat_theory qe_nlsat_theory = {.decide = advance,
                                       .backtrack = reopen_stages,
                                       .assume = assume_parameters,
                                       .learn = file_learned,
                                       .has_costly_lemmas = true};

static const qe_real_list *present_point(qe_job *job, qe_nlsat *s)
{
    qe_real_list *point = qe_real_list_new(job);
    for (size_t i = 1; i <= s->last_stage; i++)
        qe_real_list_push(job, point, s->stages[i].value);
    for (size_t i = 0; i < s->vars->length; i++) { /* a Boolean variable is 1 or 0 */
        const qe_var *var = s->vars->items[i];
        if (s->stage_of[i] > 0)
            continue;
        qe_entry *entry = qe_entry_of(job, s, qe_mpoly_var(job, job->field, var));
        bool holds = qe_sat_is_true(s->sat, qe_lit_of(job, s, entry, 0, QE_POSITIVE));
        qe_real_list_push(job, point, qe_real_rational(job, var, &(fmpq){holds, 1}));
    }
    return point;
}

const qe_real_list *qe_nlsat_model(qe_job *job, qe_nlsat *s)
{
    QE_ASSERT(s->parameter_count == 0);
    return qe_sat_solve(job, s->sat, NULL, 0) ? present_point(job, s) : NULL;
}

const qe_real_list *qe_nlsat_model_with(qe_job *job, qe_nlsat *s, const qe_nodes *conjuncts)
{
    qe_lit *assumptions = QE_NEW_ARRAY(job, qe_lit, conjuncts->length);
    for (size_t i = 0; i < conjuncts->length; i++)
        assumptions[i] = qe_lit_of_formula(job, s, conjuncts->items[i]);
    return qe_sat_solve(job, s->sat, assumptions, conjuncts->length) ? present_point(job, s) : NULL;
}
