/* Dispatches the commands of a script, and runs those that declare and assert. */
#include "driver/smtlib/solver.h"
#include "syntax/output/notation.h"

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
        qe_define_function(job, r, e, s->script->text);
        return;
    }
    bool is_bool = qe_is_bool_sort(job, r, sort);
    qe_bind_global(job, r, e + 2, qe_term_of_sort(job, qe_read_term(job, r, body), body, is_bool));
}

static void define_sort(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    qe_define_sort(job, &s->reader, e);
}

qe_statement *qe_read_statement(qe_job *job, qe_solver *s, const qe_sexpr *e, bool is_bool)
{
    qe_term term = qe_term_of_sort(job, qe_read_term(job, &s->reader, e), e, is_bool);
    qe_statement *statement = QE_RECORD(job, qe_statement, 4);
    *statement = (qe_statement){.term = {qe_retain(term.formula), qe_retain(term.poly)},
                                .source = qe_retain(s->script->text),
                                .start = e->start,
                                .length = e->length};
    return statement;
}

qe_nodes *qe_formulas_of(qe_job *job, const qe_statements *statements)
{
    qe_nodes *formulas = qe_nodes_new(job);
    QE_EACH (const qe_statement, statement, statements)
        qe_nodes_push(job, formulas, statement->term.formula);
    return formulas;
}

void qe_write_statement(qe_job *job, qe_text *out, const qe_statement *statement)
{
    if (statement->name != NULL)
        qe_add_symbol(job, out, statement->name->name);
    else
        qe_text_add_span(job, out, statement->start, statement->length);
}

/* A name for the whole term is the last one that reading it binds. */
static void add_assertion(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    const qe_binding_list *bindings = s->reader.globals.bindings;
    size_t before = bindings->length;
    qe_statement *assertion = qe_read_statement(job, s, e + 2, true);
    const qe_binding *last = bindings->length > before ? qe_binding_list_last(bindings) : NULL;
    if (last != NULL && last->value.formula == assertion->term.formula)
        assertion->name = qe_retain(last->symbol);
    qe_statements_push(job, s->assertions, assertion);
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

static void decline(qe_job *job, qe_solver *s, const qe_sexpr *e)
{
    (void)e;
    qe_text_add(job, s->out, "unsupported\n");
}

typedef struct {
    const char *name;
    qe_command *run; /* NULL if it is ignored */
    size_t least, most;
    bool keeps_check; /* so that a model or a core can still be asked for */
} command;

static const command COMMANDS[] = {
    {"assert", add_assertion, 1, 1, false},
    {"declare-fun", declare, 3, 3, false},
    {"declare-const", declare, 2, 2, false},
    {"define-fun", define, 4, 4, false},
    {"define-const", define, 3, 3, false},
    {"define-sort", define_sort, 3, 3, false},
    {"push", qe_push, 0, 1, false},
    {"pop", qe_pop, 0, 1, false},
    {"reset", qe_reset, 0, 0, false},
    {"reset-assertions", qe_reset, 0, 0, false},
    {"minimize", qe_add_objective, 1, 3, false},
    {"maximize", qe_add_objective, 1, 3, false},
    {"get-qe", qe_get_qe, 1, 1, false},
    {"check-sat", qe_check_sat, 0, 0, true},
    {"check-sat-assuming", qe_check_sat, 1, 1, true},
    {"check-sat-using", qe_check_sat, 1, SIZE_MAX, true},
    {"apply", qe_apply_tactic, 1, SIZE_MAX, true},
    {"get-model", qe_get_model, 0, 0, true},
    {"get-value", qe_get_value, 1, 1, true},
    {"get-assignment", qe_get_assignment, 0, 0, true},
    {"get-objectives", qe_get_objectives, 0, 0, true},
    {"get-unsat-core", qe_get_unsat_core, 0, 0, true},
    {"get-unsat-assumptions", qe_get_unsat_assumptions, 0, 0, true},
    {"get-assertions", qe_get_assertions, 0, 0, true},
    {"get-proof", decline, 0, SIZE_MAX, true},
    {"set-logic", set_logic, 1, 1, true},
    {"set-info", NULL, 1, SIZE_MAX, true},
    {"set-option", qe_set_option, 1, 2, true},
    {"get-option", qe_get_option, 1, 1, true},
    {"get-info", qe_get_info, 1, 1, true},
    {"echo", echo, 1, 1, true},
    {"exit", end, 0, 0, true},
    /* Clients declare sorts that they never use. A use is refused where it stands. */
    {"declare-sort", NULL, 1, 2, true},
    {"declare-datatype", NULL, 2, 2, true},
    {"declare-datatypes", NULL, 2, 2, true},
};

static const command *command_of(qe_job *job, const qe_sexpr *e)
{
    const qe_sexpr *name = qe_sexpr_expect(job, qe_sexpr_item(job, e, 0), QE_SEXPR_SYMBOL);
    for (size_t i = 0; i < sizeof COMMANDS / sizeof COMMANDS[0]; i++)
        if (qe_sexpr_is(name, COMMANDS[i].name))
            return &COMMANDS[i];
    qe_fail(QE_AT(job, e), QE_ERROR_UNSUPPORTED, "the command %.40s is not supported",
            name->symbol->name);
}

bool qe_run_next_command(qe_job *job, qe_solver *s)
{
    s->out->length = 0;
    const qe_sexpr *e = s->has_ended ? NULL : qe_read_command(job, s->script);
    if (e == NULL)
        return false;
    qe_scope scope = qe_scope_open(job);
    const command *c = command_of(job, e);
    qe_sexpr_expect_arguments(job, e, c->least, c->most);
    if (c->run != NULL)
        c->run(job, s, e);
    if (!c->keeps_check)
        QE_ASSIGN(s->last, NULL);
    qe_text_add(job, s->out, s->out->length == 0 && qe_prints_success(s) ? "success\n" : "");
    qe_scope_close(job, scope);
    return true;
}

qe_solver *qe_solver_new(qe_job *job)
{
    qe_solver *s = QE_RECORD(job, qe_solver, 4);
    s->parts = qe_retain(qe_objects_new(job));
    s->script = qe_retain(qe_script_new(job));
    qe_objects_push(job, s->parts, s->assertions = qe_statements_new(job));
    qe_objects_push(job, s->parts, s->objectives = qe_statements_new(job));
    qe_objects_push(job, s->parts, s->frames = qe_frames_new(job));
    qe_objects_push(job, s->parts, s->options = qe_options_new(job));
    qe_objects_push(job, s->parts, s->out = qe_text_new(job));
    qe_reader_start(job, &s->reader, s->parts);
    return s;
}
