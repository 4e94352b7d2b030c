/* Evaluating claims, and finding a value that suits those of a stage. */
#include "real/nlsat/state.h"
#include "real/stack.h"

enum { MOST_CANDIDATES = 8 };

void qe_set_value(qe_search *s, size_t stage, const qe_real *value)
{
    if (s->stages[stage].value != value)
        s->stages[stage].stamp = ++s->clock;
    QE_ASSIGN(s->stages[stage].value, value);
}

static uint64_t latest_stamp(const qe_search *s, const qe_entry *entry, size_t count)
{
    uint64_t stamp = 0;
    for (size_t i = 0; i < count; i++)
        stamp = FLINT_MAX(stamp, s->stages[entry->stages[i]].stamp);
    return stamp + 1;
}

const qe_real_list *qe_entry_point(qe_job *job, const qe_search *s, const qe_entry *entry,
                                   size_t end)
{
    qe_real_list *point = qe_real_list_new(job);
    for (size_t i = 0; i < entry->poly->vars->length && entry->stages[i] < end; i++)
        qe_real_list_push(job, point, s->stages[entry->stages[i]].value);
    return point;
}

const qe_line *qe_entry_line(qe_job *job, const qe_search *s, qe_entry *entry)
{
    uint64_t stamp = latest_stamp(s, entry, entry->poly->vars->length - 1);
    if (entry->line_stamp != stamp) {
        qe_scope scope = qe_scope_open(job);
        QE_ASSIGN(entry->line, qe_line_at(job, entry->poly, s->stages[entry->stage].var,
                                          qe_entry_point(job, s, entry, entry->stage)));
        entry->line_stamp = stamp;
        qe_scope_close(job, scope);
    }
    return entry->line;
}

int qe_entry_sign(qe_job *job, const qe_search *s, qe_entry *entry)
{
    size_t count = entry->poly->vars->length;
    uint64_t stamp = latest_stamp(s, entry, count);
    if (entry->sign_stamp == stamp)
        return entry->sign;
    qe_scope scope = qe_scope_open(job);
    qe_real *value = s->stages[entry->stage].value;
    entry->sign = entry->line_stamp == latest_stamp(s, entry, count - 1)
                      ? qe_line_sign(entry->line, qe_place_among(job, entry->line->roots, value))
                      : qe_sign_at(job, entry->poly, qe_entry_point(job, s, entry, SIZE_MAX));
    entry->sign_stamp = stamp;
    qe_scope_close(job, scope);
    return entry->sign;
}

bool qe_holds_at_place(const qe_claim *claim, const qe_line *line, size_t place)
{
    const qe_atom *atom = claim->atom;
    int sign = atom->root == 0 ? qe_line_sign(line, place)
                               : (place >= 2 * atom->root) - (place + 1 < 2 * atom->root);
    bool holds = atom->root <= line->roots->length && atom->sign == qe_only(sign);
    return holds == (claim == atom->claims);
}

bool qe_holds_now(qe_job *job, const qe_search *s, const qe_claim *claim)
{
    const qe_atom *atom = claim->atom;
    qe_spend(job, 15);
    if (atom->root == 0)
        return (atom->sign == qe_only(qe_entry_sign(job, s, atom->entry))) ==
               (claim == atom->claims);
    const qe_line *line = qe_entry_line(job, s, atom->entry);
    return qe_holds_at_place(claim, line,
                             qe_place_among(job, line->roots, s->stages[atom->stage].value));
}

typedef struct {
    qe_bag claims;
    qe_stack stack;
    qe_interval_list *intervals;
} constraints;

static void add_intervals(qe_job *job, constraints *c, size_t index)
{
    const qe_line *line = c->stack.lines->items[index];
    const size_t *sections = c->stack.sections[index];
    size_t last_place = 2 * line->roots->length;
    qe_interval *open = NULL;
    for (size_t place = 0; place <= last_place; place++) {
        if (qe_holds_at_place(c->claims.at[index], line, place)) {
            open = NULL;
            continue;
        }
        if (open == NULL) {
            open = QE_NEW(job, qe_interval, NULL);
            open->claim = c->claims.at[index];
            open->first = place == 0 ? 0 : sections[(place - 1) / 2] + (place % 2 == 0);
            qe_interval_list_push(job, c->intervals, open);
        }
        open->is_closed = place % 2 == 1;
        open->last =
            place == last_place ? c->stack.places - 1 : sections[place / 2] - !open->is_closed;
    }
}

/* The measure by which simple explanations are preferred. */
static uint64_t burden(const qe_search *s, const qe_claim *claim)
{
    const qe_mpoly *p = claim->atom->entry->poly;
    return qe_mpoly_degree_in(p, s->stages[s->stage].var) << 32 | p->degree << 16 |
           FLINT_MIN(qe_mpoly_length(p), 0xffff);
}

/* The interval over a place that reaches farthest, or else the simplest; NULL if there is none. */
static const qe_interval *best_over(qe_job *job, const qe_search *s, const constraints *c,
                                    size_t place, bool by_reach)
{
    const qe_interval *best = NULL;
    qe_spend(job, 3 * c->intervals->length);
    QE_EACH (const qe_interval, i, c->intervals) {
        if (i->first > place || i->last < place)
            continue;
        if (best == NULL ||
            (by_reach && i->last != best->last ? i->last > best->last
                                               : burden(s, i->claim) < burden(s, best->claim)))
            best = i;
    }
    return best;
}

/* The simplest equation with finitely many roots that is no worse than the claims of a cover. */
static size_t useful_equation(const qe_search *s, const constraints *c,
                              const qe_interval_list *cover)
{
    uint64_t limit = 0;
    QE_EACH (const qe_interval, i, cover)
        limit = FLINT_MAX(limit, burden(s, i->claim) | UINT32_MAX);
    size_t best = QE_NOT_FOUND;
    for (size_t i = 0; i < c->claims.count && cover->length > 1; i++) {
        const qe_claim *claim = c->claims.at[i];
        const qe_atom *atom = claim->atom;
        if (claim == atom->claims && atom->sign == QE_ZERO && !atom->entry->line->is_nullified &&
            burden(s, claim) < limit) {
            best = i;
            limit = burden(s, claim);
        }
    }
    return best;
}

static const qe_clause *explained(qe_job *job, qe_search *s, const constraints *c,
                                  qe_interval_list *cover)
{
    size_t index = useful_equation(s, c, cover);
    const qe_claim *equation = index != QE_NOT_FOUND ? c->claims.at[index] : NULL;
    if (equation != NULL) {
        const qe_line *line = c->stack.lines->items[index];
        cover = qe_interval_list_new(job);
        for (size_t i = 0; i < line->roots->length; i++)
            if (qe_holds_at_place(equation, line, 2 * i + 1))
                qe_interval_list_push(job, cover,
                                      best_over(job, s, c, c->stack.sections[index][i], false));
    }
    qe_begin_lemma(s);
    qe_explain_cover(job, s, cover, equation);
    return qe_clause_new(job, s);
}

static uint64_t height(const qe_real *x)
{
    if (x->poly == NULL)
        return fmpz_bits(fmpq_numref(x->value)) + 2 * fmpz_bits(fmpq_denref(x->value));
    return (UINT64_C(1) << 40) + qe_mpoly_degree_in(x->poly, x->var);
}

/* Walks along the line. It returns the simplest free value, or NULL with a cover. */
static qe_real *sweep(qe_job *job, const qe_search *s, const constraints *c,
                      qe_interval_list *cover)
{
    qe_real *best = NULL;
    for (size_t place = 0, found = 0; place < c->stack.places && found < MOST_CANDIDATES; place++) {
        const qe_interval *over = best_over(job, s, c, place, true);
        if (over != NULL) {
            qe_interval_list_push(job, cover, over);
            place = over->last;
            continue;
        }
        qe_real *value = qe_stack_sample(job, &c->stack, place);
        best = best == NULL || height(value) < height(best) ? value : best;
        found++;
    }
    return best;
}

/* The last value is tried first, since all that was computed from it is then still known. */
static bool still_suits(qe_job *job, const qe_search *s, const qe_bag *claims)
{
    const qe_stage *stage = &s->stages[s->stage];
    if (stage->value == NULL)
        return false;
    if (stage->value->poly != NULL)
        QE_EACH (const qe_real, below, stage->value->base)
            if (s->stages[s->stage_of[qe_vars_find(s->vars, below->var)]].value != below)
                return false;
    for (size_t i = 0; i < claims->count; i++)
        if (!qe_holds_now(job, s, claims->at[i]))
            return false;
    return true;
}

bool qe_choose_value(qe_job *job, qe_search *s, qe_claim *extra, const qe_clause **conflict)
{
    const qe_stage *stage = &s->stages[s->stage];
    qe_scope scope = qe_scope_open(job);
    s->lemma.count = 0;
    qe_spend(job, 3 * stage->atoms.count);
    for (size_t i = 0; i < stage->atoms.count; i++) {
        qe_claim *claim = ((qe_atom *)stage->atoms.at[i])->claims;
        if (claim->truth != QE_UNDECIDED)
            qe_bag_add(job, &s->lemma, claim->truth == QE_HOLDS ? claim : claim->negation);
    }
    if (extra != NULL)
        qe_bag_add(job, &s->lemma, extra);
    if (still_suits(job, s, &s->lemma))
        return true;
    constraints c = {
        {(void **)qe_clause_new(job, s)->claims, s->lemma.count}, {0}, qe_interval_list_new(job)};
    qe_line_list *lines = qe_line_list_new(job);
    qe_interval_list *cover = qe_interval_list_new(job);
    for (size_t i = 0; i < c.claims.count; i++)
        qe_line_list_push(job, lines,
                          qe_entry_line(job, s, ((qe_claim *)c.claims.at[i])->atom->entry));
    c.stack = qe_stack_of(job, stage->var, lines);
    for (size_t i = 0; i < c.claims.count; i++)
        add_intervals(job, &c, i);
    const qe_real *value = sweep(job, s, &c, cover);
    if (value != NULL)
        qe_set_value(s, s->stage, value);
    else if (conflict != NULL)
        *conflict = explained(job, s, &c, cover);
    qe_scope_keep(job, scope, conflict != NULL ? *conflict : NULL);
    return value != NULL;
}
