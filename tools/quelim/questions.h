/* The commands that ask about the solutions of a formula. */
#ifndef QUELIM_QUESTIONS_H
#define QUELIM_QUESTIONS_H

#include "commands.h"

qe_status show_solutions(result *out, const task *in);
qe_status show_counts(result *out, const task *in);
qe_status show_minimum(result *out, const task *in);
qe_status show_maximum(result *out, const task *in);
qe_status show_plot(result *out, const task *in);

/* Real points with their closed forms: in comments, or with --readable in place of their roots. */
qe_status show_readable_points(result *out, const task *in, const qe_points *points);

/* Whether a text has the form of --range. */
bool is_range(const char *text);

#endif
