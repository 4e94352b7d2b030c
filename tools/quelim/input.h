/* Reading a problem from a file. */
#ifndef QUELIM_INPUT_H
#define QUELIM_INPUT_H

#include "options.h"

/* Sets *text, to be freed. Returns an exit status, after a message if that is not EXIT_ANSWERED. */
int read_input(char **text, input given);

#endif
