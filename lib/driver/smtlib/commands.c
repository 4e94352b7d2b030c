/* The commands that declare, assert and keep the stack. */
#include <stdlib.h>

#include "driver/smtlib/solver.h"
#include "syntax/notation.h"

typedef void command(qe_job *job, qe_solver *s, const qe_sexpr *e);

enum { STACKS = 4 };

/* Some levels of the assertion stack that begin alike. */
typedef struct {
    uint64_t levels;
    size_t bindings, lengths[STACKS];
} frame;

static qe_list *stack_of(const qe_solver *s, size_t index)
{
    qe_list *const stacks[STACKS] = {s->assertions, s->reader.global.vars,
                                     s->reader.global.definitions, s->reader.by_zero};
    return stacks[index];
}

static void return_to(qe_job *job, qe_solver *s, const frame *f)
{
    qe_unbind(job, &s->reader, f->bindings);
    for (size_t i = 0; i < STACKS; i++)
        while (stack_of(s, i)->length > f->lengths[i])
            qe_list_pop(stack_of(s, i));
}

static uint64_t level_count(qe_job *job, const qe_sexpr *e)
{
    return e->count == 1 ? 1
                         : strtoull(qe_sexpr_expect(job, e + 2, QE_SEXPR_NUMBER)->start, NULL, 10);
}

static void push(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    frame *f = QE_NEW(job, frame, NULL);
    *f = (frame){.levels = level_count(job, e), .bindings = s->reader.bindings->length};
    for (size_t i = 0; i < STACKS; i++)
        f->lengths[i] = stack_of(s, i)->length;
    if (f->levels > 0)
        qe_list_push(job, s->frames, f);
}

static void pop(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    for (uint64_t left = level_count(job, e); left > 0;) {
        if (s->frames->length == 0)
            qe_fail(qe_at_sexpr(job, e), QE_ERROR_SYNTAX, "more is popped than was pushed");
        frame *f = qe_list_last(s->frames);
        uint64_t taken = FLINT_MIN(left, f->levels);
        return_to(job, s, f);
        left -= taken;
        f->levels -= taken;
        if (f->levels == 0)
            qe_list_pop(s->frames);
    }
}

static void reset(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    return_to(job, s, &(frame){0});
    while (s->frames->length > 0)
        qe_list_pop(s->frames);
    s->prints_success &= !qe_sexpr_is(e + 1, "reset");
}

static void set_logic(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)s;
    const char *name = qe_sexpr_expect(job, e + 2, QE_SEXPR_SYMBOL)->symbol->name;
    if (!qe_is_among(name, " QF_NRA NRA QF_LRA LRA QF_RDL ALL "))
        qe_fail(qe_at_sexpr(job, e + 2), QE_ERROR_UNSUPPORTED,
                "the logic %.40s is not supported; only QF_NRA, NRA, QF_LRA and LRA are", name);
}

static void ignore(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)job, (void)s, (void)e;
}

static void set_option(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    bool is_on = e->count == 3 && qe_sexpr_is(qe_sexpr_item(job, e, 2), "true");
    if (qe_sexpr_is(e + 2, ":print-success"))
        s->prints_success = is_on;
    if (qe_sexpr_is(e + 2, ":global-declarations") && is_on)
        qe_text_add(job, s->out, "unsupported\n");
}

static void declare(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    const qe_sexpr *name = qe_sexpr_expect(job, e + 2, QE_SEXPR_SYMBOL);
    if (e->count == 4 && qe_sexpr_expect(job, e + 3, QE_SEXPR_LIST)->count > 0)
        qe_fail(qe_at_sexpr(job, name), QE_ERROR_UNSUPPORTED,
                "'%.40s' has arguments, and uninterpreted functions are not supported",
                name->symbol->name);
    bool is_bool = qe_is_bool_sort(job, qe_sexpr_item(job, e, e->count - 1));
    qe_bind(job, &s->reader, name, qe_variable_term(job, name->symbol, is_bool), false)
        ->is_declared = true;
}

static void define(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    const qe_sexpr *sort = qe_sexpr_item(job, e, e->count - 2), *body = qe_sexpr_next(sort);
    qe_sexpr_expect(job, e + 2, QE_SEXPR_SYMBOL);
    if (e->count == 5 && qe_sexpr_expect(job, e + 3, QE_SEXPR_LIST)->count > 0) {
        qe_is_bool_sort(job, sort);
        qe_bind(job, &s->reader, e + 2, (qe_term){0}, false)->definition = e;
    } else {
        qe_term value = qe_term_of_sort(job, qe_read_term(job, &s->reader, body), body, sort);
        qe_bind(job, &s->reader, e + 2, value, false);
    }
}

static void add_assertion(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    const qe_sexpr *body = e + 2;
    qe_term term = qe_read_term(job, &s->reader, body);
    qe_list_push(job, s->assertions, qe_term_formula(job, term, body));
    if (body->count == 4 && qe_sexpr_is(body + 1, "!") &&
        qe_sexpr_is(qe_sexpr_item(job, body, 2), ":named"))
        qe_bind(job, &s->reader, qe_sexpr_item(job, body, 3), term, false);
}

static void check_sat(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_list *assumptions = qe_list_new(job);
    size_t count = e->count > 1 ? qe_sexpr_expect(job, e + 2, QE_SEXPR_LIST)->count : 0;
    for (size_t i = 0; i < count; i++) {
        const qe_sexpr *item = qe_sexpr_item(job, e + 2, i);
        qe_list_push(job, assumptions,
                     qe_term_formula(job, qe_read_term(job, &s->reader, item), item));
    }
    qe_check_sat(job, s, assumptions);
}

static void echo(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_text_add_span(job, s->out, e[2].start, qe_sexpr_expect(job, e + 2, QE_SEXPR_STRING)->length);
    qe_text_add(job, s->out, "\n");
}

static void get_info(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_text_add(job, s->out,
                qe_sexpr_is(e + 2, ":name")      ? "(:name \"quelim\")\n"
                : qe_sexpr_is(e + 2, ":version") ? "(:version \"" QE_BUILD_VERSION "\")\n"
                                                 : "unsupported\n");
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
        command *run;
        size_t least, most;
        bool keeps_model;
    } COMMANDS[] = {
        {"assert", add_assertion, 1, 1, false},
        {"declare-fun", declare, 3, 3, false},
        {"declare-const", declare, 2, 2, false},
        {"define-fun", define, 4, 4, false},
        {"define-const", define, 3, 3, false},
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
        {"set-info", ignore, 1, SIZE_MAX, true},
        {"set-option", set_option, 1, 2, true},
        {"get-info", get_info, 1, 1, true},
        {"echo", echo, 1, 1, true},
        {"exit", end, 0, 0, true},
    };
    const char *name =
        qe_sexpr_expect(job, qe_sexpr_item(job, e, 0), QE_SEXPR_SYMBOL)->symbol->name;
    for (size_t i = 0; i < sizeof COMMANDS / sizeof COMMANDS[0]; i++) {
        if (!qe_sexpr_is(e + 1, COMMANDS[i].name))
            continue;
        qe_sexpr_expect_arguments(job, e, COMMANDS[i].least, COMMANDS[i].most);
        while (!COMMANDS[i].keeps_model && s->satisfied->length > 0)
            qe_list_pop(s->satisfied);
        COMMANDS[i].run(job, s, e);
        return;
    }
    if (!qe_is_among(name, " get-assertions get-assignment get-option get-proof get-unsat-core"
                           " get-unsat-assumptions "))
        qe_fail(qe_at_sexpr(job, e), QE_ERROR_UNSUPPORTED, "the command %.40s is not supported",
                name);
    qe_text_add(job, s->out, "unsupported\n");
}

void qe_run_script(qe_job *job, qe_solver *s, const char *text)
{
    const qe_script *script = qe_read_script(job, text);
    *s = (qe_solver){.assertions = qe_list_new(job),
                     .frames = qe_list_new(job),
                     .satisfied = qe_list_new(job),
                     .out = qe_text_new(job)};
    qe_reader_start(job, &s->reader);
    qe_scope scope = qe_scope_open(job);
    for (const qe_sexpr *e = script->at + 1; e < qe_sexpr_next(script->at) && !s->has_ended;
         e = qe_sexpr_next(e)) {
        size_t length = s->out->length;
        run_command(job, s, e);
        qe_text_add(job, s->out, s->prints_success && s->out->length == length ? "success\n" : "");
        qe_scope_close(job, scope);
    }
}
