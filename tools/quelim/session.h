/* An SMT-LIB session on a pipe or a terminal. */
#ifndef QUELIM_SESSION_H
#define QUELIM_SESSION_H

#include "options.h"

/* Answers each command of the one input before it waits for more, and returns an exit status. */
int run_session(qe_context *context, const options *given);

#endif
