/* NLSAT as an oracle on the parameters. Each answer comes with a region of the parameters on which
 * it stays the same. A region is stored as a clause that is false exactly there. */
#include "real/nlsat/solver.h"

/* The simplest polynomial whose sign keeps a clause true, or NULL if no further one is needed. */
static const qe_mpoly *cheapest_reason(const qe_nlsat *s, const qe_clause *clause)
{
    const qe_mpoly *best = NULL;
    for (size_t i = 0; i < clause->length; i++) {
        const qe_atom *atom = qe_atom_of(s, clause->items[i]);
        if (!qe_sat_is_true(s->sat, clause->items[i]))
            continue;
        if (atom->stage == 0 || atom->entry->mark == s->draft_mark)
            return NULL;
        if (best == NULL || qe_mpoly_compare(atom->entry->poly, best) < 0)
            best = atom->entry->poly;
    }
    return best;
}

/* The formula holds on a cylindrical cell around the model. So there is a model above every point
 * of that cell's projection, which is left in the draft. */
static void project_model(qe_job *job, qe_nlsat *s, qe_mpolys *reasons)
{
    qe_begin_draft(s);
    QE_EACH (const qe_clause, clause, s->input) {
        const qe_mpoly *p = cheapest_reason(s, clause);
        if (p != NULL)
            qe_keep_invariant(job, s, qe_mpolys_of(job, p));
    }
    qe_describe_cell(job, s, s->last_stage, s->parameter_count);
    for (size_t stage = 1; stage <= s->parameter_count; stage++)
        QE_EACH (const qe_entry, entry, s->stages[stage].to_project)
            qe_mpolys_push(job, reasons, entry->poly);
    s->draft.length = 0;
    qe_describe_cell(job, s, s->parameter_count, 0);
}

/* There is no model wherever the literals of the core hold. */
static void take_core(qe_job *job, qe_nlsat *s, qe_mpolys *reasons)
{
    qe_begin_draft(s);
    for (size_t i = 0; i < s->sat->core.length; i++) {
        qe_lit literal = s->sat->core.items[i];
        qe_draft_assume(job, s, literal);
        qe_mpolys_push(job, reasons, qe_atom_of(s, literal)->entry->poly);
    }
}

static bool lies_in_one(qe_job *job, const qe_nlsat *s, qe_clause_list *regions)
{
    for (size_t i = 0; i < regions->length; i++) {
        qe_clause *region = regions->items[i];
        size_t failing = 0;
        while (failing < region->length && !qe_holds_now(job, s, region->items[failing]))
            failing++;
        if (failing == region->length) { /* the next point is likely to lie in it too */
            regions->items[i] = regions->items[0];
            regions->items[0] = region;
            return true;
        }
    }
    return false;
}

bool qe_nlsat_above(qe_job *job, qe_nlsat *s, const qe_real_list *point, qe_mpolys *reasons)
{
    QE_ASSERT(point->length == s->parameter_count);
    for (size_t i = 0; i < s->parameter_count; i++)
        qe_set_value(s, i + 1, point->items[i]);
    for (int truth = 0; truth <= 1; truth++)
        if (lies_in_one(job, s, s->regions[truth]))
            return truth;
    bool truth = qe_sat_solve(job, s->sat, NULL, 0);
    (truth ? project_model : take_core)(job, s, reasons);
    qe_clause_list_push(job, s->regions[truth], qe_draft_clause(job, s));
    return truth;
}
