/* What the program can do with its inputs. */
#ifndef QUELIM_COMMANDS_H
#define QUELIM_COMMANDS_H

#include "options.h"

typedef struct {
    const options *given;
    qe_context *context;
    qe_formula *formulas[MOST_INPUTS];
    qe_formula *assumption; /* or NULL */
} task;

typedef struct {
    char *text;       /* perhaps without its last newline */
    char *afterwards; /* more of the same, or NULL */
    bool is_own;      /* the text is from malloc(), and not from the library */
    qe_certainty certainty;
} result;

typedef struct command {
    const char *name;
    size_t input_count;
    qe_status (*run)(result *out, const task *in);
} command;

void free_result(const result *answer);

extern const command ELIMINATE;

/* NULL if there is none of that name. */
const command *find_command(const char *name);

#endif
