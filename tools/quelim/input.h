/* Reading a problem from a file. */
#ifndef QUELIM_INPUT_H
#define QUELIM_INPUT_H

#include <stdio.h>

#include "options.h"

typedef struct {
    const char *path; /* or NULL */
    char *text;       /* in UTF-8, for qe_string_free() */
    bool is_script;   /* in SMT-LIB */
} source;

/* Returns an exit status, after a message if that is not EXIT_ANSWERED. */
int read_input(source *read, input given);

/* The rest of a stream and then a zero, for free(). NULL on an error, with errno set. */
char *read_all(FILE *stream, size_t *length);

#endif
