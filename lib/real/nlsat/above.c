/* The search as an oracle on the parameters. Each answer comes with a region where it is the same,
 * kept as the clause that fails there. */
#include "real/nlsat/state.h"

/* A claim that holds in a clause, with the least work to keep it so. */
static const qe_atom *cheapest_reason(const qe_search *s, const qe_clause *clause)
{
    const qe_atom *best = NULL;
    for (size_t i = 0; i < clause->count; i++) {
        const qe_atom *atom = clause->claims[i]->atom;
        if (clause->claims[i]->truth != QE_HOLDS)
            continue;
        if (atom->stage == 0 || atom->entry->mark == s->lemma_mark)
            return NULL;
        if (best == NULL || qe_mpoly_compare(atom->entry->poly, best->entry->poly) < 0)
            best = atom;
    }
    return best;
}

/* The cell of a model projects onto a cell where there is always one. */
static void project_model(qe_job *job, qe_search *s, qe_mpolys *reasons)
{
    qe_begin_lemma(s);
    for (size_t i = 0; i < s->given.count; i++) {
        const qe_atom *atom = cheapest_reason(s, s->given.at[i]);
        if (atom != NULL)
            qe_keep_invariant(job, s, qe_mpolys_of(job, atom->entry->poly));
    }
    qe_describe_cell(job, s, s->last_stage, s->parameter_count);
    for (size_t stage = 1; stage <= s->parameter_count; stage++)
        for (size_t i = 0; i < s->stages[stage].pending.count; i++)
            qe_mpolys_push(job, reasons, ((const qe_entry *)s->stages[stage].pending.at[i])->poly);
    s->lemma.count = 0;
    qe_describe_cell(job, s, s->parameter_count, 0);
}

static bool lies_in_one(qe_job *job, const qe_search *s, qe_bag *regions)
{
    for (size_t i = 0; i < regions->count; i++) {
        qe_clause *region = regions->at[i];
        size_t failing = 0;
        while (failing < region->count && !qe_holds_now(job, s, region->claims[failing]))
            failing++;
        if (failing == region->count) { /* the next point is likely to lie in it too */
            regions->at[i] = regions->at[0];
            regions->at[0] = region;
            return true;
        }
    }
    return false;
}

bool qe_search_above(qe_job *job, qe_search *s, const qe_real_list *point, qe_mpolys *reasons)
{
    for (size_t i = 0; i < s->parameter_count; i++)
        qe_set_value(s, i + 1, point->items[i]);
    for (int truth = 0; truth <= 1; truth++)
        if (lies_in_one(job, s, &s->regions[truth]))
            return truth;
    bool truth = qe_run_search(job, s);
    if (truth)
        project_model(job, s, reasons);
    for (size_t i = 0; !truth && i < s->lemma.count; i++)
        qe_mpolys_push(job, reasons, ((const qe_claim *)s->lemma.at[i])->atom->entry->poly);
    qe_clause *region = qe_clause_new(job, s);
    qe_objects_push(job, s->objects, region);
    qe_bag_add(job, &s->regions[truth], region);
    return truth;
}
