/* The program's command line. */
#ifndef QUELIM_OPTIONS_H
#define QUELIM_OPTIONS_H

#include <stdbool.h>

#include <quelim.h>

enum { EXIT_ANSWERED = 0, EXIT_FAULT = 1, EXIT_BAD_INPUT = 2, EXIT_LIMIT = 3 };

enum { MOST_INPUTS = 2 }; /* of one command */

/* A file, a formula given with -e, or standard input if both are NULL. */
typedef struct {
    const char *path, *formula;
} input;

typedef struct {
    const struct command *command;
    input *inputs; /* with room for all the arguments */
    size_t input_count;
    const char *assumption, *field, *unknowns, *objective, *range; /* each may be NULL */
    qe_method method;
    qe_syntax syntax;
    double timeout;     /* in seconds, or 0 */
    double memory_mib;  /* or 0 */
    double error_bound; /* or 0 */
    uint64_t threads, seed, digits;
    bool certify, canonical, points, absolute, readable, batch, smtlib, stats, trace, help, version;
} options;

/* False, after a message on standard error, if the command line is wrong. */
bool parse_options(options *parsed, int count, char **arguments);

/* The same for options that do not suit a command. */
bool suits(const options *given, const struct command *chosen);

extern const char HELP[];

#endif
