/* Running SMT-LIB commands, from a whole script or in a session. */
#pragma once

#include "driver/smtlib/incremental.h"

/* An assertion, an assumption or an objective, with its text. It is a record. */
typedef struct {
    qe_term term;
    const qe_text *source;
    const qe_var *name; /* from :named or :id, or NULL */
    const char *start;  /* in the source */
    size_t length;
    int direction; /* of an objective: -1 for its least value, and 1 for its greatest */
} qe_statement;

QE_DEFINE_LIST(qe_statements, const qe_statement);

/* A check that gave `sat` or `unsat`. It is a record. */
typedef struct {
    const qe_verdict *verdict;
    const qe_statements *assumptions;
    const qe_algebraic *model; /* once it has been asked for */
    const qe_text *optima;     /* after `sat`, a line for each objective */
    uint64_t work;
} qe_check;

typedef struct {
    qe_objects *parts;   /* keeps the lists alive */
    qe_check *last;      /* NULL if the assertions have changed since */
    qe_learner *learner; /* or NULL */
    qe_script *script;
    qe_reader reader;
    qe_statements *assertions, *objectives;
    union frame_list *frames;
    uint64_t depth;             /* the levels that are pushed */
    qe_text_list *options;      /* their values, or NULL for the initial ones */
    qe_text *out;               /* the response to the latest command */
    const char *reason_unknown; /* if the last check gave `unknown`; else NULL */
    bool is_session, has_checked, has_ended;
    qe_status limit; /* the last limit that was reached, or QE_OK */
    qe_error cause;  /* its message */
} qe_solver;

/* Each command adds its response, if it has one, to `out`. */
typedef void qe_command(qe_job *job, qe_solver *s, const qe_sexpr *e);

/* ---- Dispatch (commands.c) ---- */

qe_solver *qe_solver_new(qe_job *job);

/* Reads and runs one command, or returns false if there is none. */
bool qe_run_next_command(qe_job *job, qe_solver *s);

/* Reads a term, which must be of that sort. */
qe_statement *qe_read_statement(qe_job *job, qe_solver *s, const qe_sexpr *e, bool is_bool);
qe_nodes *qe_formulas_of(qe_job *job, const qe_statements *statements);

/* Writes its name, or its text if it has none. */
void qe_write_statement(qe_job *job, qe_text *out, const qe_statement *statement);

/* ---- The stack of assertions (stack.c) ---- */

enum { QE_READER_STACKS = 4 };

/* The lengths of the solver's lists at some moment. */
typedef struct {
    size_t assertions, objectives, globals, sorts, reader_stacks[QE_READER_STACKS];
} qe_mark;

union frame_list *qe_frames_new(qe_job *job);
qe_mark qe_mark_of(const qe_solver *s);

/* Undoes what a failed command has done since the mark. */
void qe_undo_command(qe_solver *s, const qe_mark *mark);

/* How many of the assertions no `pop` can remove. */
size_t qe_permanent_count(const qe_solver *s);

qe_command qe_push, qe_pop, qe_reset, qe_get_assertions;

/* ---- Options and information (options.c) ---- */

qe_text_list *qe_options_new(qe_job *job);
void qe_reset_options(qe_solver *s);
bool qe_prints_success(const qe_solver *s);
bool qe_has_global_declarations(const qe_solver *s);
bool qe_has_independent_objectives(const qe_solver *s);
qe_command qe_set_option, qe_get_option, qe_get_info;

/* ---- Checking (check.c) ---- */

/* The task's result, or NULL if it reaches a limit. The second then responds `unknown`. */
const void *qe_within_limits(qe_job *job, qe_solver *s, qe_task *task, const void *argument);
const void *qe_or_unknown(qe_job *job, qe_solver *s, qe_task *task, const void *argument);

/* Whether some formulas hold together, or NULL if that is unknown. Every later check must have the
 * `permanent` ones too, until the learner is dropped. */
const qe_verdict *qe_check_formulas(qe_job *job, qe_solver *s, const qe_nodes *permanent,
                                    const qe_nodes *others);

/* The assertions that are permanent and have no name, or else all the others. */
qe_statements *qe_assertions_if(qe_job *job, const qe_solver *s, bool are_permanent);

qe_command qe_check_sat;

/* ---- After a check ---- */

/* The last check if it gave `sat`. Otherwise NULL, after a response that says so (models.c). */
qe_check *qe_satisfied_check(qe_job *job, qe_solver *s);

/* Writes a polynomial in the root of a real point as a number. */
void qe_write_real(qe_job *job, qe_text *out, const qe_algebraic *point, const qe_mpoly *value);

qe_command qe_get_model, qe_get_value, qe_get_assignment;
qe_command qe_get_unsat_core, qe_get_unsat_assumptions; /* cores.c */

/* ---- Optimising (objectives.c) ---- */

/* For satisfiable formulas: a verdict whose models are optimal, or NULL if that is unknown. It adds
 * a line for each objective to `optima`. */
const qe_verdict *qe_optimise_formulas(qe_job *job, const qe_solver *s, const qe_nodes *formulas,
                                       qe_text *optima);

qe_command qe_add_objective, qe_get_objectives;

/* ---- Eliminating (eliminate.c) ---- */

/* The declared symbols: all, or just the Boolean ones. */
qe_vars *qe_declared(qe_job *job, const qe_reader *r, bool only_booleans);

/* A page on which the script's own symbols keep their spelling. */
qe_page qe_script_page(qe_job *job, qe_text *out, const qe_vars *vars);

qe_command qe_get_qe, qe_apply_tactic;
