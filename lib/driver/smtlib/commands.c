/* Dispatches the commands of a script, and runs those that declare, assert, push and pop. */
#include <stdlib.h>

#include "driver/smtlib/solver.h"

typedef void command(qe_job *job, qe_solver *s, const qe_sexpr *e);

enum { STACKS = 4 };

/* The lengths to return to when a level is popped. (push n) makes one frame for all its levels. */
typedef struct {
    uint64_t levels;
    size_t assertions, globals, sorts, lengths[STACKS];
} frame;

QE_DEFINE_LIST(frame_list, frame);

/* The lists that the values of symbols depend on. */
static qe_objects *stack_of(const qe_solver *s, size_t index)
{
    void *const stacks[STACKS] = {s->reader.global.vars, s->reader.global.definitions,
                                  s->reader.origins, s->reader.by_zero};
    return stacks[index];
}

static void shorten(void *list, size_t length)
{
    while (((qe_objects *)list)->length > length)
        qe_objects_pop(list);
}

static void return_to(qe_job *job, qe_solver *s, const frame *f)
{
    shorten(s->assertions, f->assertions);
    if (qe_has_global_declarations(s))
        return;
    qe_unbind(job, &s->reader.globals, f->globals);
    qe_unbind(job, &s->reader.sorts, f->sorts);
    for (size_t i = 0; i < STACKS; i++)
        shorten(stack_of(s, i), f->lengths[i]);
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

static void push(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    frame *f = QE_NEW(job, frame, NULL);
    *f = (frame){.levels = level_count(job, e),
                 .assertions = s->assertions->length,
                 .globals = s->reader.globals.bindings->length,
                 .sorts = s->reader.sorts.bindings->length};
    if (f->levels >= UINT64_MAX - s->depth)
        qe_fail(QE_AT(job, e), QE_ERROR_LIMIT, "too many levels are pushed");
    for (size_t i = 0; i < STACKS; i++)
        f->lengths[i] = stack_of(s, i)->length;
    if (f->levels > 0)
        frame_list_push(job, s->frames, f);
    s->depth += f->levels;
}

static void pop(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    uint64_t left = level_count(job, e);
    if (left > s->depth)
        QE_SYNTAX_ERROR(job, e, "more is popped than was pushed");
    s->depth -= left;
    while (left > 0) {
        frame *f = frame_list_last(s->frames);
        uint64_t taken = FLINT_MIN(left, f->levels);
        return_to(job, s, f);
        left -= taken;
        f->levels -= taken;
        if (f->levels == 0)
            frame_list_pop(s->frames);
    }
}

static void reset(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    if (qe_sexpr_is(e + 1, "reset"))
        qe_reset_options(job, s);
    return_to(job, s, &(frame){0});
    shorten(s->frames, 0);
    s->depth = 0;
    s->reason_unknown = NULL;
}

static void set_logic(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)s;
    const char *name = qe_sexpr_expect(job, e + 2, QE_SEXPR_SYMBOL)->symbol->name;
    if (!qe_is_among(name, " QF_NRA NRA QF_LRA LRA QF_RDL ALL "))
        qe_fail(QE_AT(job, e + 2), QE_ERROR_UNSUPPORTED,
                "the logic %.40s is not supported; only QF_NRA, NRA, QF_LRA and LRA are", name);
}

static void declare(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    const qe_sexpr *name = qe_sexpr_expect(job, e + 2, QE_SEXPR_SYMBOL);
    if (e->count == 4 && qe_sexpr_expect(job, e + 3, QE_SEXPR_LIST)->count > 0)
        qe_fail(QE_AT(job, name), QE_ERROR_UNSUPPORTED,
                "'%.40s' has arguments, and uninterpreted functions are not supported",
                name->symbol->name);
    bool is_bool = qe_is_bool_sort(job, &s->reader, qe_sexpr_item(job, e, e->count - 1));
    qe_bind_global(job, &s->reader, name, qe_variable_term(job, name->symbol, is_bool))
        ->is_declared = true;
}

static void define(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_reader *r = &s->reader;
    const qe_sexpr *sort = qe_sexpr_item(job, e, e->count - 2), *body = qe_sexpr_next(sort);
    qe_sexpr_expect(job, e + 2, QE_SEXPR_SYMBOL);
    if (e->count == 5 && qe_sexpr_expect(job, e + 3, QE_SEXPR_LIST)->count > 0) {
        qe_define_function(job, r, e);
        return;
    }
    bool is_bool = qe_is_bool_sort(job, r, sort);
    qe_bind_global(job, r, e + 2, qe_term_of_sort(job, qe_read_term(job, r, body), body, is_bool));
}

static void define_sort(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_define_sort(job, &s->reader, e);
}

static void add_assertion(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_nodes_push(job, s->assertions,
                  qe_term_formula(job, qe_read_term(job, &s->reader, e + 2), e + 2));
}

static void check_sat(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_nodes *assumptions = qe_nodes_new(job);
    const qe_sexpr *end = qe_sexpr_next(e);
    const qe_sexpr *item = e->count > 1 ? qe_sexpr_expect(job, e + 2, QE_SEXPR_LIST) + 1 : end;
    for (; item < end; item = qe_sexpr_next(item))
        qe_nodes_push(job, assumptions,
                      qe_term_formula(job, qe_read_term(job, &s->reader, item), item));
    qe_check_sat(job, s, assumptions);
}

static void echo(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_text_add_span(job, s->out, e[2].start, qe_sexpr_expect(job, e + 2, QE_SEXPR_STRING)->length);
    qe_text_add(job, s->out, "\n");
}

static void end(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)job, (void)e;
    s->has_ended = true;
}

static void run_command(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    static const struct {
        const char *name;
        command *run; /* NULL if it is ignored */
        size_t least, most;
        bool keeps_model;
    } COMMANDS[] = {
        {"assert", add_assertion, 1, 1, false},
        {"declare-fun", declare, 3, 3, false},
        {"declare-const", declare, 2, 2, false},
        {"define-fun", define, 4, 4, false},
        {"define-const", define, 3, 3, false},
        {"define-sort", define_sort, 3, 3, false},
        {"push", push, 0, 1, false},
        {"pop", pop, 0, 1, false},
        {"reset", reset, 0, 0, false},
        {"reset-assertions", reset, 0, 0, false},
        {"check-sat", check_sat, 0, 0, false},
        {"check-sat-assuming", check_sat, 1, 1, false},
        {"get-qe", qe_get_qe, 1, 1, false},
        {"get-model", qe_get_model, 0, 0, true},
        {"get-value", qe_get_value, 1, 1, true},
        {"set-logic", set_logic, 1, 1, true},
        {"set-info", NULL, 1, SIZE_MAX, true},
        {"set-option", qe_set_option, 1, 2, true},
        {"get-option", qe_get_option, 1, 1, true},
        {"get-info", qe_get_info, 1, 1, true},
        {"echo", echo, 1, 1, true},
        {"exit", end, 0, 0, true},
    };
    const char *name =
        qe_sexpr_expect(job, qe_sexpr_item(job, e, 0), QE_SEXPR_SYMBOL)->symbol->name;
    for (size_t i = 0; i < sizeof COMMANDS / sizeof COMMANDS[0]; i++) {
        if (!qe_sexpr_is(e + 1, COMMANDS[i].name))
            continue;
        qe_sexpr_expect_arguments(job, e, COMMANDS[i].least, COMMANDS[i].most);
        if (!COMMANDS[i].keeps_model)
            shorten(s->satisfied, 0);
        if (COMMANDS[i].run != NULL)
            COMMANDS[i].run(job, s, e);
        return;
    }
    if (!qe_is_among(name, " get-assertions get-assignment get-proof get-unsat-core"
                           " get-unsat-assumptions "))
        qe_fail(QE_AT(job, e), QE_ERROR_UNSUPPORTED, "the command %.40s is not supported", name);
    qe_text_add(job, s->out, "unsupported\n");
}

void qe_solver_start(qe_job *job, qe_solver *s, const char *text)
{
    *s = (qe_solver){.script = qe_script_new(job, text),
                     .assertions = qe_nodes_new(job),
                     .frames = frame_list_new(job),
                     .satisfied = qe_objects_new(job),
                     .options = qe_text_list_new(job),
                     .out = qe_text_new(job)};
    qe_reader_start(job, &s->reader);
    qe_reset_options(job, s);
}

bool qe_run_next_command(qe_job *job, qe_solver *s)
{
    const qe_sexpr *e = s->has_ended ? NULL : qe_read_command(job, s->script);
    if (e == NULL)
        return false;
    qe_scope scope = qe_scope_open(job);
    s->out->length = 0;
    run_command(job, s, e);
    qe_text_add(job, s->out, s->out->length == 0 && qe_prints_success(s) ? "success\n" : "");
    qe_scope_close(job, scope);
    return true;
}
