/* Running an SMT-LIB script. */
#pragma once

#include "syntax/smtlib/terms.h"

typedef struct {
    qe_script *script;
    qe_reader reader;
    qe_nodes *assertions;
    union frame_list *frames;
    uint64_t depth;             /* the levels that are pushed */
    qe_objects *satisfied;      /* after `sat`, a qe_witness, and then its model once asked for */
    qe_text_list *options;      /* their values */
    qe_text *out;               /* the response to the latest command */
    const char *reason_unknown; /* if the last check gave `unknown`; else NULL */
    bool has_ended;
    qe_status limit; /* the last limit that was reached, or QE_OK */
    qe_error cause;  /* its message */
} qe_solver;

/* ---- Commands (commands.c) ---- */

/* The solver's parts belong to the current scope. */
void qe_solver_start(qe_job *job, qe_solver *s, const char *text);

/* Reads and runs one command, or returns false if the script has ended. */
bool qe_run_next_command(qe_job *job, qe_solver *s);

/* ---- Options and information (options.c) ---- */

void qe_reset_options(qe_job *job, qe_solver *s);
bool qe_prints_success(const qe_solver *s);
bool qe_has_global_declarations(const qe_solver *s);
void qe_set_option(qe_job *job, qe_solver *s, const qe_sexpr *command);
void qe_get_option(qe_job *job, qe_solver *s, const qe_sexpr *command);
void qe_get_info(qe_job *job, qe_solver *s, const qe_sexpr *command);

/* ---- Queries, each of which adds one response (queries.c) ---- */

void qe_check_sat(qe_job *job, qe_solver *s, const qe_nodes *assumptions);
void qe_get_model(qe_job *job, qe_solver *s, const qe_sexpr *command);
void qe_get_value(qe_job *job, qe_solver *s, const qe_sexpr *command);
void qe_get_qe(qe_job *job, qe_solver *s, const qe_sexpr *command);
