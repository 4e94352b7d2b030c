/* Bareiss, "Sylvester's identity and multistep integer-preserving Gaussian elimination". After each
 * step the entries are minors, so the previous pivot divides them exactly. */
#include "matrix/square.h"
#include "runtime/schedule.h"

typedef struct {
    qe_square m;
    size_t row, column;                /* of the pivot */
    const fmpz_mpoly_struct *previous; /* pivot, or NULL */
} step;

/* Chooses the shortest entry. False if all are zero. */
static bool find_pivot(step *s)
{
    slong shortest = WORD_MAX;
    for (size_t i = 0; i < s->m.size * s->m.size; i++) {
        slong length = s->m.entries[i]->length;
        if (length > 0 && length < shortest) {
            shortest = length;
            s->row = i / s->m.size;
            s->column = i % s->m.size;
        }
    }
    return shortest < WORD_MAX;
}

static const void *next_row(qe_job *job, const void *argument, size_t index)
{
    const step *s = argument;
    const qe_square *m = &s->m;
    size_t row = index + (index >= s->row);
    qe_mpolys *entries = qe_mpolys_new(job);
    for (size_t column = 0, scope = qe_scope_open(job); column < m->size; column++) {
        if (column == s->column)
            continue;
        qe_mpoly *entry = qe_mpoly_draft(job, m->field, m->vars);
        qe_draft_add_product(job, entry, 1, qe_square_at(m, s->row, s->column),
                             qe_square_at(m, row, column));
        qe_draft_add_product(job, entry, -1, qe_square_at(m, row, s->column),
                             qe_square_at(m, s->row, column));
        if (s->previous != NULL && !qe_mpoly_is_zero(entry))
            entry = qe_draft_quotient(job, m->field, m->vars, entry->numerator, s->previous);
        qe_mpolys_push(job, entries, entry);
        qe_scope_close(job, scope);
    }
    return entries;
}

const qe_mpoly *qe_bareiss(qe_job *job, const qe_square *m)
{
    step s = {.m = *m};
    int sign = 1;
    const qe_mpolys_list *rows = qe_mpolys_list_new(job);
    for (qe_scope scope = qe_scope_open(job); s.m.size > 1;) {
        if (!find_pivot(&s))
            return qe_square_constant(job, m, 0);
        sign *= (s.row + s.column) % 2 == 0 ? 1 : -1;
        qe_objects *kept = qe_objects_of(job, rows); /* which hold the pivot */
        rows = qe_run_parts(job, s.m.size - 1, next_row, &s, NULL);
        s.previous = qe_square_at(&s.m, s.row, s.column);
        s.m.size--;
        s.m.entries = QE_NEW_ARRAY(job, const fmpz_mpoly_struct *, s.m.size *s.m.size);
        const fmpz_mpoly_struct **next = s.m.entries;
        QE_EACH (const qe_mpolys, row, rows)
            QE_EACH (const qe_mpoly, entry, row)
                *next++ = entry->numerator;
        qe_objects_append(job, kept, qe_objects_pair(job, rows, s.m.entries));
        qe_scope_keep(job, scope, kept);
    }
    qe_mpoly *determinant = qe_mpoly_draft(job, m->field, m->vars);
    qe_draft_add_product(job, determinant, sign, s.m.entries[0],
                         qe_square_constant(job, m, 1)->numerator);
    return determinant;
}
