/* One problem, from its input to its output. Each function returns an exit status. */
#ifndef QUELIM_SOLVE_H
#define QUELIM_SOLVE_H

#include "options.h"

/* `inputs` has as many as the command takes. */
int solve(const options *given, const input *inputs);

/* Writes text, and a last newline if it lacks one, to standard output. */
int print(const char *text);

/* Solves each input in a process of its own, and prints a line of JSON for it (batch.c). */
int solve_each(const options *given);

#endif
