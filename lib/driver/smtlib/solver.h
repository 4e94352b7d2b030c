/* Running an SMT-LIB script. */
#ifndef QE_DRIVER_SMTLIB_SOLVER_H
#define QE_DRIVER_SMTLIB_SOLVER_H

#include "syntax/smtlib/terms.h"

typedef struct {
    qe_reader reader;
    qe_list *assertions, *frames;
    qe_list *satisfied; /* what the last check found a model of, and then that model; or empty */
    qe_text *out;
    bool prints_success, has_ended;
    qe_status limit; /* the last that was reached */
    qe_error cause;  /* of that */
} qe_solver;

/* The responses are in s->out (commands.c). */
void qe_run_script(qe_job *job, qe_solver *s, const char *text);

/* ---- Each adds one response (queries.c) ---- */

void qe_check_sat(qe_job *job, qe_solver *s, const qe_list *assumptions);
void qe_get_model(qe_job *job, qe_solver *s, const qe_sexpr *command);
void qe_get_value(qe_job *job, qe_solver *s, const qe_sexpr *command);
void qe_get_qe(qe_job *job, qe_solver *s, const qe_sexpr *command);

#endif
