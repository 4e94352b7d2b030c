/* A session runs each command in a call of its own, and outlives a command that fails. */
#pragma once

#include "driver/smtlib/solver.h"
#include "syntax/smtlib/inbox.h"

/* It is a record. */
typedef struct {
    qe_solver *solver;
    qe_inbox *inbox;
    uint64_t fresh_variables; /* a later call must not use their numbers again */
    bool is_probable;         /* some response so far is */
} qe_dialogue;

qe_dialogue *qe_dialogue_new(qe_job *job);

/* Runs the next command, or returns false if none is complete. The solver then has the response,
 * and as its `limit` the cause of any `unknown` or error. Only cancellation, or no memory for the
 * response, makes this fail. */
bool qe_dialogue_step(qe_job *job, qe_dialogue *d);

bool qe_dialogue_has_ended(const qe_dialogue *d);
