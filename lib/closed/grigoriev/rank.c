/* Bareiss's elimination, which branches on whether each candidate for a pivot is zero. */
#include "closed/grigoriev/rank.h"

#include <string.h>

#include "ideal/ideal.h"
#include "poly/tower/tower.h"

typedef struct {
    qe_lowered lowered; /* the arithmetic is flat, so that Bareiss's divisions are exact */
    size_t *pivots, most;
    qe_rank_case_list *cases;
} elimination;

typedef struct {
    const qe_pmatrix *m; /* a row that has been a pivot's is zero */
    const qe_mpoly *minor;
    size_t rank, next; /* entries before `next`, column by column, vanish in this case */
    const qe_basis *zero;
    const qe_mpolys *equations, *nonzero;
    const qe_mpolys *last_row;
} state;

static const qe_mpoly *raised(qe_job *job, const elimination *e, const qe_mpoly *flat)
{
    return qe_raise(job, &e->lowered, qe_mpolys_of(job, flat))->items[0];
}

static void add_case(qe_job *job, const elimination *e, const state *s)
{
    qe_rank_case *c = qe_record_new(job, sizeof *c + 2 * s->rank * sizeof(size_t), 3);
    c->condition = qe_retain(qe_conjunction(job, s->equations, s->nonzero));
    c->minor = qe_retain(raised(job, e, s->minor));
    c->last_row = qe_retain(qe_raise(job, &e->lowered, s->last_row));
    c->rank = s->rank;
    memcpy(c->pivots, e->pivots, 2 * s->rank * sizeof(size_t));
    qe_rank_case_list_push(job, e->cases, c);
}

static const qe_pmatrix *pivoted(qe_job *job, const state *s, size_t row, size_t column)
{
    const qe_pmatrix *m = s->m;
    qe_pmatrix *next = qe_pmatrix_new(job, m->field, m->rows, m->columns);
    for (size_t i = 0, scope = qe_scope_open(job); i < m->rows; i++)
        for (size_t j = column + 1; i != row && j < m->columns; j++, qe_scope_close(job, scope)) {
            const qe_mpoly *cross = qe_mpoly_sub(
                job, qe_mpoly_mul(job, qe_pmatrix_at(m, row, column), qe_pmatrix_at(m, i, j)),
                qe_mpoly_mul(job, qe_pmatrix_at(m, i, column), qe_pmatrix_at(m, row, j)));
            qe_pmatrix_set(next, i, j, qe_mpoly_quotient(job, cross, s->minor));
        }
    return next;
}

static void eliminate(qe_job *job, const elimination *e, state s);

/* Adds the cases in which the entry is the next pivot, and restricts `s` to where it is zero.
 * Returns false if nothing is left, or no more cases are wanted. */
static bool branch_on(qe_job *job, const elimination *e, state *s, size_t row, size_t column)
{
    const qe_mpoly *flat = qe_pmatrix_at(s->m, row, column), *entry = raised(job, e, flat);
    if (qe_mpoly_is_zero(entry))
        return true;
    qe_mpolys *factors = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, factor, qe_mpoly_factors(job, entry))
        if (!qe_mpolys_contain(s->nonzero, factor))
            qe_mpolys_push(job, factors, factor);
    const qe_mpolys *nonzero = qe_mpolys_join(job, s->nonzero, factors);
    if (!qe_has_point(job, s->zero, nonzero))
        return true;
    const qe_mpoly *product = qe_mpoly_product(job, entry->field, factors);
    const qe_basis *vanishing =
        e->most > 1 ? qe_basis_extended(job, s->zero, qe_mpolys_of(job, product)) : NULL;
    bool can_vanish = vanishing != NULL && qe_has_point(job, vanishing, s->nonzero);
    e->pivots[2 * s->rank] = row;
    e->pivots[2 * s->rank + 1] = column;
    eliminate(job, e,
              (state){pivoted(job, s, row, column), flat, s->rank + 1, (column + 1) * s->m->rows,
                      s->zero, s->equations, can_vanish || vanishing == NULL ? nonzero : s->nonzero,
                      qe_mpolys_slice(job, s->m->entries, row * s->m->columns + column,
                                      (row + 1) * s->m->columns)});
    s->zero = vanishing;
    s->equations = qe_mpolys_with(job, s->equations, product);
    return can_vanish && e->cases->length < e->most;
}

/* A constant pivot needs no case distinction, so it is taken before any other in its column. */
static size_t constant_row(const qe_pmatrix *m, size_t column)
{
    for (size_t row = 0; row < m->rows; row++)
        if (qe_mpoly_is_constant(qe_pmatrix_at(m, row, column)) &&
            !qe_mpoly_is_zero(qe_pmatrix_at(m, row, column)))
            return row;
    return QE_NOT_FOUND;
}

static void eliminate(qe_job *job, const elimination *e, state s)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    bool goes_on = true;
    for (; goes_on && s.next < s.m->rows * s.m->columns; s.next++) {
        size_t column = s.next / FLINT_MAX(s.m->rows, 1), row = s.next - column * s.m->rows;
        size_t constant = row == 0 ? constant_row(s.m, column) : QE_NOT_FOUND;
        goes_on = branch_on(job, e, &s, constant != QE_NOT_FOUND ? constant : row, column);
    }
    if (goes_on)
        add_case(job, e, &s);
    qe_scope_close(job, scope);
}

const qe_rank_case_list *qe_rank_cases_of(qe_job *job, const qe_pmatrix *m, size_t most)
{
    const qe_mpolys *none = qe_mpolys_new(job);
    const qe_basis *everywhere =
        qe_basis_new(job, m->field, qe_ordering_graded(job, qe_mpolys_vars(job, m->entries)), none);
    elimination e = {qe_lower(job, m->field, m->entries), QE_NEW_ARRAY(job, size_t, 2 * m->rows),
                     most, qe_rank_case_list_new(job)};
    const qe_pmatrix *flat =
        qe_pmatrix_of(job, e.lowered.prime, m->rows, m->columns, e.lowered.flat);
    eliminate(job, &e,
              (state){flat, qe_mpoly_int(job, flat->field, 1), 0, 0, everywhere, none, none, none});
    return e.cases;
}
