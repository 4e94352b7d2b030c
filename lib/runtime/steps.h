/* The main steps of a call, for progress reports and for the caller's trace.
 *
 *     qe_step outer = qe_begin_step(job, "factoring");
 *     ...
 *     qe_end_step(job, outer);
 *
 * The trace is a tree with a line for each step. Steps with the same name and place share a line,
 * which adds up their processor time. A step that a failure leaves needs no end. */
#pragma once

#include "base/job.h"
#include "runtime/pool.h"

/* The name must be a string literal. The result is the step that the new one is part of. */
qe_step qe_begin_step(qe_job *job, const char *name);

/* The same, with a few words on the size of the step. Different sizes get lines of their own. */
qe_step qe_begin_sized_step(qe_job *job, const char *name, const char *format, ...) QE_PRINTF(3, 4);

void qe_end_step(qe_job *job, qe_step outer);

/* What `task` returns, run as a step. */
void *qe_run_step(qe_job *job, const char *name, qe_task *task, const void *argument);

/* Notes that the step with that name, within the present one, gave the answer of a race. */
void qe_note_winner(qe_job *job, const char *name);

/* ---- For the rest of runtime/ ---- */

/* Starts the call's trace, if the caller wants one and it has not been started. */
void qe_start_trace(qe_job *job);

/* Adds this thread's processor time since the last such call to the job's present step. */
void qe_time_step(qe_job *job);

/* Gives the trace, if there is one, to the caller's callback, and frees it. */
void qe_report_steps(qe_job *job);
