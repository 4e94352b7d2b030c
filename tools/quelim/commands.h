/* What the program can do with its inputs. */
#ifndef QUELIM_COMMANDS_H
#define QUELIM_COMMANDS_H

#include "options.h"

typedef struct {
    const options *given;
    qe_context *context;
    qe_formula *formulas[MOST_INPUTS];
    qe_formula *assumption;  /* or NULL */
    qe_request *request;     /* the first input */
    qe_objective *objective; /* or NULL */
} task;

typedef struct {
    char *text;       /* perhaps without its last newline */
    char *afterwards; /* more of the same, or NULL */
    bool is_own;      /* the text is from malloc(), and not from the library */
    qe_certainty certainty;
} result;

/* Options that only some commands take. */
enum {
    TAKES_ASSUMPTION = 1,
    TAKES_UNKNOWNS = 2,
    TAKES_OBJECTIVE = 4,
    TAKES_RANGE = 8,
    TAKES_READABLE = 16
};

typedef struct command {
    const char *name;
    size_t input_count;
    qe_status (*run)(result *out, const task *in);
    unsigned takes;
} command;

void free_result(const result *answer);

extern const command ELIMINATE;

/* The one that answers a pasted request. */
const command *command_for(qe_request_kind kind);

/* NULL if there is none of that name. */
const command *find_command(const char *name);

#endif
