/* One cylindrical cell around the present values; compare Nalbach et al., "Levelwise construction
 * of a single cylindrical algebraic cell". At each stage only the nearest roots bound the cell, so
 * only resultants with the polynomials of those roots are needed. */
#include "poly/terms.h"
#include "real/nlsat/solver.h"
#include "real/projection.h"

void qe_keep_invariant(qe_job *job, qe_nlsat *s, const qe_mpolys *irreducibles)
{
    QE_EACH (const qe_mpoly, p, irreducibles) {
        qe_entry *entry = qe_entry_of(job, s, p);
        if (entry->mark != s->draft_mark)
            qe_entry_list_push(job, s->stages[entry->stage].to_project, entry);
        entry->mark = s->draft_mark;
    }
}

/* Keeps some coefficient non-zero on the cell. The leading one is invariant already, so another is
 * needed only if that one vanishes. */
static void keep_from_nullifying(qe_job *job, qe_nlsat *s, const qe_entry *entry)
{
    const qe_real_list *point = qe_entry_point(job, s, entry, entry->stage);
    const qe_mpolys *coefficients =
        qe_mpoly_terms_in(job, entry->poly, s->stages[entry->stage].var)->coefficients;
    if (qe_sign_at(job, coefficients->items[0], point) != 0)
        return;
    QE_EACH (const qe_mpoly, c, qe_mpolys_sorted(job, coefficients, qe_mpoly_compare))
        if (qe_sign_at(job, c, point) != 0) {
            qe_keep_invariant(job, s, qe_irreducibles(job, c));
            return;
        }
}

void qe_keep_delineable(qe_job *job, qe_nlsat *s, const qe_entry_list *entries)
{
    bool has_nullified = false;
    QE_EACH (qe_entry, entry, entries)
        has_nullified |= qe_entry_line(job, s, entry)->is_nullified;
    QE_EACH (const qe_entry, entry, entries) {
        const qe_var *var = s->stages[entry->stage].var;
        qe_keep_invariant(job, s, qe_lead_and_discriminant(job, entry->poly, var));
        if (has_nullified)
            qe_keep_invariant(job, s, qe_trailing_factors(job, entry->poly, var));
        else if (entry->poly->vars->length > 1)
            keep_from_nullifying(job, s, entry);
    }
}

typedef struct {
    qe_entry *entry; /* NULL for no bound */
    size_t index;    /* of its root */
    qe_signs side;   /* on which the cell lies */
} bound;

static qe_real *root_of(bound b)
{
    return b.entry->line->roots->items[b.index];
}

/* Moves a bound to a root that is nearer, or that is equal and has a simpler polynomial. */
static void tighten(qe_job *job, bound *b, qe_entry *entry, size_t index)
{
    bound other = {entry, index, b->side};
    int order = b->entry != NULL ? qe_real_compare(job, root_of(other), root_of(*b)) : 0;
    if (b->entry == NULL || (order == 0 ? qe_mpoly_compare(entry->poly, b->entry->poly) < 0
                                        : qe_only(order) == b->side))
        *b = other;
}

/* For a linear polynomial a sign condition says as much as a root constraint. It is preferred,
 * since the formula and other clauses may have the same atom. */
static void assume_bound(qe_job *job, qe_nlsat *s, bound b)
{
    const qe_line *line = b.entry->line;
    bool by_sign = qe_mpoly_degree_in(b.entry->poly, root_of(b)->var) == 1 && !line->is_nullified;
    qe_signs signs = by_sign && line->signs[0] >= 0 ? qe_mirrored(b.side) : b.side;
    qe_draft_assume(job, s, qe_lit_of(job, s, b.entry, by_sign ? 0 : b.index + 1, signs));
}

static void describe_stage(qe_job *job, qe_nlsat *s, const qe_stage *stage)
{
    bound section = {.side = QE_ZERO}, lower = {.side = QE_POSITIVE}, upper = {.side = QE_NEGATIVE};
    const qe_entry_list *entries = stage->to_project;
    size_t *places = QE_NEW_ARRAY(job, size_t, entries->length);
    for (size_t i = 0; i < entries->length; i++) {
        qe_entry *entry = entries->items[i];
        const qe_real_list *roots = qe_entry_line(job, s, entry)->roots;
        size_t place = places[i] = qe_place_among(job, roots, stage->value);
        if (place % 2 == 1)
            tighten(job, &section, entry, place / 2);
        if (section.entry == NULL && place > 0)
            tighten(job, &lower, entry, place / 2 - 1);
        if (section.entry == NULL && place < 2 * roots->length)
            tighten(job, &upper, entry, place / 2);
    }
    qe_keep_delineable(job, s, entries);
    if (section.entry != NULL)
        lower = upper = section;
    for (size_t i = 0; i < entries->length; i++) {
        const qe_entry *entry = entries->items[i];
        if (lower.entry != NULL && (places[i] > 0 || entry == upper.entry))
            qe_keep_invariant(
                job, s, qe_resultant_factors(job, lower.entry->poly, entry->poly, stage->var));
        if (upper.entry != NULL && places[i] < 2 * entry->line->roots->length)
            qe_keep_invariant(
                job, s, qe_resultant_factors(job, upper.entry->poly, entry->poly, stage->var));
    }
    if (lower.entry != NULL)
        assume_bound(job, s, lower);
    if (upper.entry != NULL)
        assume_bound(job, s, upper);
}

void qe_describe_cell(qe_job *job, qe_nlsat *s, size_t top, size_t floor)
{
    qe_scope scope = qe_scope_open(job);
    for (size_t stage = top; stage > floor; stage--, qe_scope_close(job, scope))
        if (s->stages[stage].to_project->length > 0)
            describe_stage(job, s, &s->stages[stage]);
}
