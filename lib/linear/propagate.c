/* Bound propagation. If every variable in a row is bounded on the side that matters, then so is the
 * row's basic variable, and that may decide its atoms. */
#include "linear/atoms.h"

/* A longer row seldom has all its bounds, and would give a long reason. */
enum { LONGEST_ROW = 8 };

/* With more atoms than this on a variable, one is taken to be open without looking. */
enum { MOST_ATOMS_SCANNED = 5 };

/* Sets `sum` to the row's bound on a side, times its denominator, if it has one that is free of
 * parameters. */
static bool bound_row(const qe_simplex *s, qe_value *sum, const qe_simplex_variable *basic,
                      qe_side side)
{
    const qe_row_entry *end = QE_BAG_END(basic->row);
    for (const qe_row_entry *e = basic->row.items; e < end; e++) {
        const qe_simplex_bound *bound =
            qe_simplex_at(s, e->variable)->bounds[qe_side_through(&e->coefficient, side)];
        if (bound == NULL || bound->tag == QE_NO_LIT)
            return false;
    }
    qe_value_set(sum, &QE_ZERO_VALUE);
    for (const qe_row_entry *e = basic->row.items; e < end; e++) {
        const qe_simplex_variable *v = qe_simplex_at(s, e->variable);
        qe_value_combine(sum, QE_ONE, &e->coefficient,
                         &v->bounds[qe_side_through(&e->coefficient, side)]->value);
    }
    return true;
}

/* The strongest literal on a side that follows from a bound. Only the sign of its delta matters,
 * since x <= r - 2 delta says no more than x < r. */
static qe_lit strongest_literal(const qe_linear_solver *s, uint32_t variable, qe_side side,
                                qe_value *sum, const fmpz *denominator)
{
    const qe_index_bag *ladder = &s->bounded.items[variable].ladder;
    fmpz_mul_si(&sum->delta, denominator, qe_integer_sign(&sum->delta));
    size_t rung = qe_find_rung(s, variable, sum, denominator);
    if (side == QE_UPPER)
        return rung < ladder->length ? ladder->items[rung] : QE_NO_LIT;
    return rung > 0 ? qe_negated(ladder->items[rung - 1]) : QE_NO_LIT;
}

static void propagate_row(qe_job *job, qe_linear_solver *s, uint32_t variable, qe_side side)
{
    const qe_simplex_variable *basic = qe_simplex_at(s->simplex, variable);
    qe_value *sum = &s->simplex->spare;
    job->work += 6 * basic->row.length;
    if (!bound_row(s->simplex, sum, basic, side))
        return;
    qe_lit literal = strongest_literal(s, variable, side, sum, &basic->denominator);
    if (literal == QE_NO_LIT || !qe_sat_is_open(s->sat, literal))
        return;
    s->draft.length = 0;
    QE_BAG_ADD(job, s->draft, literal);
    qe_blame_row(job, s, basic, side);
    qe_sat_imply(s->sat, literal, qe_clause_new(job, s->draft.items, s->draft.length));
}

/* Whether some atom on a variable may have no truth yet. */
static bool has_open_atom(const qe_linear_solver *s, uint32_t variable)
{
    const qe_index_bag *ladder = &s->bounded.items[variable].ladder;
    for (size_t i = 0; i < ladder->length; i++)
        if (i == MOST_ATOMS_SCANNED || qe_sat_is_open(s->sat, ladder->items[i]))
            return true;
    return false;
}

void qe_propagate_bounds(qe_job *job, qe_linear_solver *s)
{
    uint64_t mark = ++s->clock;
    for (; s->propagated < s->replaced.length; s->propagated++) {
        qe_lit literal = s->replaced.items[s->propagated].literal;
        const qe_simplex_variable *v =
            qe_simplex_at(s->simplex, qe_meaning_of(s, literal)->variable);
        qe_spend(job, 10 + 6 * v->column.length);
        for (size_t i = 0; i < v->column.length; i++) {
            uint32_t owner = v->column.items[i].variable;
            const qe_simplex_variable *basic = qe_simplex_at(s->simplex, owner);
            if (basic->row.length > LONGEST_ROW || s->bounded.items[owner].mark == mark ||
                !has_open_atom(s, owner))
                continue;
            s->bounded.items[owner].mark = mark;
            propagate_row(job, s, owner, QE_LOWER);
            propagate_row(job, s, owner, QE_UPPER);
        }
    }
}
