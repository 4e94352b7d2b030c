/* Watching over a run: its progress line, its deadline and its statistics. */
#ifndef QUELIM_WATCH_H
#define QUELIM_WATCH_H

#include "commands.h"

/* Ends the process with EXIT_LIMIT if watch_end() is not called within that many seconds. The
 * library's own limit is for each call, and cannot interrupt FLINT. */
void watch_deadline(double seconds);

/* Shows a line on standard error during long work, if that is a terminal. */
void watch_progress(qe_context *context);

/* Lifts the deadline and erases the progress line. */
void watch_end(void);

/* `answer` is NULL if there is none. */
void print_statistics(const qe_context *context, const result *answer);

#endif
