/* What the program can do with a problem. */
#ifndef QUELIM_COMMANDS_H
#define QUELIM_COMMANDS_H

#include "options.h"

typedef struct {
    char *text; /* perhaps without its last newline */
    qe_certainty certainty;
} result;

typedef struct command {
    const char *name;
    qe_status (*run)(result *out, const qe_formula *problem, const options *given);
} command;

extern const command ELIMINATE;

/* NULL if there is none of that name. */
const command *find_command(const char *name);

#endif
