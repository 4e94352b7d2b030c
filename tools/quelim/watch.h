/* Watching over a run: its progress line, its deadline and its statistics. */
#ifndef QUELIM_WATCH_H
#define QUELIM_WATCH_H

#include <sys/resource.h>

#include "commands.h"

/* Makes Ctrl-C erase the progress line, a closed pipe an error of writing, and an abort for want of
 * memory a limit. It undoes inherited settings that would hide a deadline or a child's status. */
void watch_signals(void);

/* Ends the process with EXIT_LIMIT if watch_end() is not called within that many seconds, unless
 * they are 0. The library's own limit is for each call, and cannot interrupt FLINT. At a limit, the
 * `last_words` go to standard output. */
void watch_begin(double seconds, const char *last_words);

/* Shows a line on standard error during long work, if that is a terminal. */
void watch_progress(qe_context *context);

/* Prints the steps of each long call on standard error. */
void watch_steps(qe_context *context);

/* Erases the progress line, and replaces the last words. The deadline stays. */
void watch_before_output(const char *last_words);

/* Lifts the deadline and erases the progress line. */
void watch_end(void);

double processor_seconds(const struct rusage *usage);

/* `answer` is NULL if there is none. */
void print_statistics(const qe_context *context, const result *answer);

#endif
