/* The feasible set of a stage's variable: evaluates literals, and finds either a value that
 * satisfies them or infeasible intervals that cover the line. */
#include "real/nlsat/solver.h"
#include "real/stack.h"

/* The simplest value is sought among this many feasible places, since each sample costs work. */
enum { MOST_CANDIDATES = 8 };

void qe_set_value(qe_nlsat *s, size_t stage, const qe_real *value)
{
    if (s->stages[stage].value != value)
        s->stages[stage].stamp = ++s->clock;
    QE_ASSIGN(s->stages[stage].value, value);
}

static uint64_t latest_stamp(const qe_nlsat *s, const qe_entry *entry, size_t count)
{
    uint64_t stamp = 0;
    for (size_t i = 0; i < count; i++)
        stamp = FLINT_MAX(stamp, s->stages[entry->stages[i]].stamp);
    return stamp + 1;
}

const qe_real_list *qe_entry_point(qe_job *job, const qe_nlsat *s, const qe_entry *entry,
                                   size_t end)
{
    qe_real_list *point = qe_real_list_new(job);
    for (size_t i = 0; i < entry->poly->vars->length && entry->stages[i] < end; i++)
        qe_real_list_push(job, point, s->stages[entry->stages[i]].value);
    return point;
}

const qe_line *qe_entry_line(qe_job *job, const qe_nlsat *s, qe_entry *entry)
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

int qe_entry_sign(qe_job *job, const qe_nlsat *s, qe_entry *entry)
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

static bool holds_at_place(const qe_nlsat *s, qe_lit literal, const qe_line *line, size_t place)
{
    const qe_atom *atom = qe_atom_of(s, literal);
    int sign = atom->root == 0 ? qe_line_sign(line, place)
                               : (place >= 2 * atom->root) - (place + 1 < 2 * atom->root);
    bool holds = atom->root <= line->roots->length && atom->sign == qe_only(sign);
    return holds != qe_is_negative(literal);
}

bool qe_holds_now(qe_job *job, const qe_nlsat *s, qe_lit literal)
{
    const qe_atom *atom = qe_atom_of(s, literal);
    qe_spend(job, 15);
    if (atom->root == 0)
        return (atom->sign == qe_only(qe_entry_sign(job, s, atom->entry))) !=
               qe_is_negative(literal);
    const qe_line *line = qe_entry_line(job, s, atom->entry);
    return holds_at_place(s, literal, line,
                          qe_place_among(job, line->roots, s->stages[atom->stage].value));
}

qe_lit qe_holding_literal(qe_job *job, const qe_nlsat *s, const qe_atom *atom)
{
    return atom->literal + !qe_holds_now(job, s, atom->literal);
}

typedef struct {
    const qe_clause *literals; /* which must all hold */
    qe_stack stack;
    qe_interval_list *intervals;
} constraints;

static void add_intervals(qe_job *job, const qe_nlsat *s, constraints *c, size_t index)
{
    const qe_line *line = c->stack.lines->items[index];
    const size_t *sections = c->stack.sections[index];
    size_t last_place = 2 * line->roots->length;
    qe_interval *open = NULL;
    for (size_t place = 0; place <= last_place; place++) {
        if (holds_at_place(s, c->literals->items[index], line, place)) {
            open = NULL;
            continue;
        }
        if (open == NULL) {
            open = QE_NEW(job, qe_interval, NULL);
            open->literal = c->literals->items[index];
            open->first = place == 0 ? 0 : sections[(place - 1) / 2] + (place % 2 == 0);
            qe_interval_list_push(job, c->intervals, open);
        }
        open->is_closed = place % 2 == 1;
        open->last =
            place == last_place ? c->stack.places - 1 : sections[place / 2] - !open->is_closed;
    }
}

/* Orders literals by the degree in the stage's variable, then the total degree, then the length. */
static uint64_t complexity(const qe_nlsat *s, qe_lit literal)
{
    const qe_mpoly *p = qe_atom_of(s, literal)->entry->poly;
    return qe_mpoly_degree_in(p, s->stages[s->stage].var) << 32 | p->degree << 16 |
           FLINT_MIN(qe_mpoly_length(p), 0xffff);
}

/* The simplest interval over a place, or NULL. If `by_reach`, reaching farthest counts first. */
static const qe_interval *best_over(qe_job *job, const qe_nlsat *s, const constraints *c,
                                    size_t place, bool by_reach)
{
    const qe_interval *best = NULL;
    qe_spend(job, 3 * c->intervals->length);
    QE_EACH (const qe_interval, i, c->intervals) {
        if (i->first > place || i->last < place)
            continue;
        if (best == NULL || (by_reach && i->last != best->last
                                 ? i->last > best->last
                                 : complexity(s, i->literal) < complexity(s, best->literal)))
            best = i;
    }
    return best;
}

/* The simplest equation that has finitely many roots, and no higher degree than a cover has. */
static size_t useful_equation(const qe_nlsat *s, const constraints *c,
                              const qe_interval_list *cover)
{
    uint64_t limit = 0;
    QE_EACH (const qe_interval, i, cover)
        limit = FLINT_MAX(limit, complexity(s, i->literal) | UINT32_MAX);
    size_t best = QE_NOT_FOUND;
    for (size_t i = 0; i < c->literals->length && cover->length > 1; i++) {
        qe_lit literal = c->literals->items[i];
        const qe_atom *atom = qe_atom_of(s, literal);
        if (!qe_is_negative(literal) && atom->sign == QE_ZERO && !atom->entry->line->is_nullified &&
            complexity(s, literal) < limit) {
            best = i;
            limit = complexity(s, literal);
        }
    }
    return best;
}

static const qe_clause *explained(qe_job *job, qe_nlsat *s, const constraints *c,
                                  qe_interval_list *cover)
{
    size_t index = useful_equation(s, c, cover);
    qe_lit equation = index != QE_NOT_FOUND ? c->literals->items[index] : QE_NO_LIT;
    if (equation != QE_NO_LIT) {
        const qe_line *line = c->stack.lines->items[index];
        cover = qe_interval_list_new(job);
        for (size_t i = 0; i < line->roots->length; i++)
            if (holds_at_place(s, equation, line, 2 * i + 1))
                qe_interval_list_push(job, cover,
                                      best_over(job, s, c, c->stack.sections[index][i], false));
    }
    return qe_explain_cover(job, s, cover, equation);
}

static uint64_t height(const qe_real *x)
{
    if (x->poly == NULL)
        return fmpz_bits(fmpq_numref(x->value)) + 2 * fmpz_bits(fmpq_denref(x->value));
    return (UINT64_C(1) << 40) + qe_mpoly_degree_in(x->poly, x->var);
}

/* Walks along the line. It returns a simple feasible value, or else NULL and fills `cover`. */
static qe_real *sweep(qe_job *job, const qe_nlsat *s, const constraints *c, qe_interval_list *cover)
{
    qe_real *best = NULL;
    for (size_t place = 0, found = 0; place < c->stack.places && found < MOST_CANDIDATES; place++) {
        const qe_interval *over = best_over(job, s, c, place, true);
        if (over != NULL) {
            qe_interval_list_push(job, cover, over);
            place = over->last;
            continue;
        }
        qe_real *value = qe_place_sample(job, c->stack.var, c->stack.roots, place);
        best = best == NULL || height(value) < height(best) ? value : best;
        found++;
    }
    return best;
}

/* Whether the stage's last value satisfies the draft. If so, the cached signs stay valid. */
static bool still_suits(qe_job *job, const qe_nlsat *s)
{
    const qe_stage *stage = &s->stages[s->stage];
    if (stage->value == NULL)
        return false;
    if (stage->value->poly != NULL)
        QE_EACH (const qe_real, below, stage->value->base)
            if (s->stages[s->stage_of[qe_vars_find(s->vars, below->var)]].value != below)
                return false;
    for (size_t i = 0; i < s->draft.length; i++)
        if (!qe_holds_now(job, s, s->draft.items[i]))
            return false;
    return true;
}

bool qe_choose_value(qe_job *job, qe_nlsat *s, qe_lit extra)
{
    QE_ASSERT(s->stage > s->parameter_count && s->stage <= s->last_stage);
    const qe_stage *stage = &s->stages[s->stage];
    qe_scope scope = qe_scope_open(job);
    s->draft.length = 0;
    qe_spend(job, 3 * stage->atoms->length);
    QE_EACH (const qe_atom, atom, stage->atoms)
        if (!qe_sat_is_open(s->sat, atom->literal))
            QE_BAG_ADD(job, s->draft, atom->literal + qe_sat_is_false(s->sat, atom->literal));
    if (extra != QE_NO_LIT)
        QE_BAG_ADD(job, s->draft, extra);
    if (still_suits(job, s))
        return true;
    constraints c = {qe_draft_clause(job, s), {0}, qe_interval_list_new(job)};
    qe_line_list *lines = qe_line_list_new(job);
    qe_interval_list *cover = qe_interval_list_new(job);
    for (size_t i = 0; i < c.literals->length; i++)
        qe_line_list_push(job, lines,
                          qe_entry_line(job, s, qe_atom_of(s, c.literals->items[i])->entry));
    c.stack = qe_stack_of(job, stage->var, lines);
    for (size_t i = 0; i < c.literals->length; i++)
        add_intervals(job, s, &c, i);
    const qe_real *value = sweep(job, s, &c, cover);
    if (value != NULL)
        qe_set_value(s, s->stage, value);
    else if (extra == QE_NO_LIT)
        qe_sat_set_conflict(s->sat, explained(job, s, &c, cover));
    qe_scope_close(job, scope);
    return value != NULL;
}
