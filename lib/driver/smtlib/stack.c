/* The stack of assertions: push, pop and reset. */
#include <stdlib.h>

#include "driver/smtlib/solver.h"

/* What to return to when a level is popped. (push n) makes one frame for all its levels. */
typedef struct {
    uint64_t levels;
    qe_mark mark;
} frame;

QE_DEFINE_LIST(frame_list, frame);

frame_list *qe_frames_new(qe_job *job)
{
    return frame_list_new(job);
}

/* The lists that the values of symbols depend on. */
static qe_objects *stack_of(const qe_solver *s, size_t index)
{
    void *const stacks[QE_READER_STACKS] = {s->reader.global.vars, s->reader.global.definitions,
                                            s->reader.origins, s->reader.by_zero};
    return stacks[index];
}

static void shorten(void *list, size_t length)
{
    while (((qe_objects *)list)->length > length)
        qe_objects_pop(list);
}

qe_mark qe_mark_of(const qe_solver *s)
{
    qe_mark mark = {.assertions = s->assertions->length,
                    .objectives = s->objectives->length,
                    .globals = s->reader.globals.bindings->length,
                    .sorts = s->reader.sorts.bindings->length};
    for (size_t i = 0; i < QE_READER_STACKS; i++)
        mark.reader_stacks[i] = stack_of(s, i)->length;
    return mark;
}

static void return_to(qe_solver *s, const qe_mark *mark, bool keeps_symbols)
{
    shorten(s->assertions, mark->assertions);
    shorten(s->objectives, mark->objectives);
    if (keeps_symbols)
        return;
    qe_unbind(&s->reader.globals, mark->globals);
    qe_unbind(&s->reader.sorts, mark->sorts);
    for (size_t i = 0; i < QE_READER_STACKS; i++)
        shorten(stack_of(s, i), mark->reader_stacks[i]);
}

void qe_undo_command(qe_solver *s, const qe_mark *mark)
{
    qe_reader_recover(&s->reader);
    return_to(s, mark, false);
}

size_t qe_permanent_count(const qe_solver *s)
{
    return s->frames->length > 0 ? s->frames->items[0]->mark.assertions : s->assertions->length;
}

/* The argument of push or pop. A very large one is read as UINT64_MAX. */
static uint64_t level_count(qe_job *job, const qe_sexpr *e)
{
    if (e->count == 1)
        return 1;
    if (!qe_sexpr_is_numeral(qe_sexpr_expect(job, e + 2, QE_SEXPR_NUMBER)))
        QE_SYNTAX_ERROR(job, e + 2, "a number of levels has only digits");
    return strtoull(e[2].start, NULL, 10);
}

void qe_push(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    frame *f = QE_NEW(job, frame, NULL);
    *f = (frame){level_count(job, e), qe_mark_of(s)};
    if (f->levels >= UINT64_MAX - s->depth)
        qe_fail(QE_AT(job, e), QE_ERROR_LIMIT, "too many levels are pushed");
    if (f->levels > 0)
        frame_list_push(job, s->frames, f);
    s->depth += f->levels;
}

void qe_pop(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    uint64_t left = level_count(job, e);
    if (left > s->depth)
        QE_SYNTAX_ERROR(job, e, "more is popped than was pushed");
    s->depth -= left;
    while (left > 0) {
        frame *f = frame_list_last(s->frames);
        uint64_t taken = FLINT_MIN(left, f->levels);
        return_to(s, &f->mark, qe_has_global_declarations(s));
        left -= taken;
        f->levels -= taken;
        if (f->levels == 0)
            frame_list_pop(s->frames);
    }
}

void qe_reset(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)job;
    if (qe_sexpr_is(e + 1, "reset"))
        qe_reset_options(s);
    return_to(s, &(qe_mark){0}, qe_has_global_declarations(s));
    shorten(s->frames, 0);
    QE_ASSIGN(s->learner, NULL);
    s->depth = 0;
    s->reason_unknown = NULL;
    s->has_checked = false;
}

void qe_get_assertions(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)e;
    qe_text_add(job, s->out, "(");
    for (size_t i = 0; i < s->assertions->length; i++) {
        const qe_statement *assertion = s->assertions->items[i];
        qe_text_add(job, s->out, i > 0 ? "\n " : "");
        qe_text_add_span(job, s->out, assertion->start, assertion->length);
    }
    qe_text_add(job, s->out, ")\n");
}
