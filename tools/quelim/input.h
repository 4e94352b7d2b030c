/* Reading a problem from a file. */
#ifndef QUELIM_INPUT_H
#define QUELIM_INPUT_H

/* Sets *text, to be freed, from a file or from standard input if `path` is NULL. Returns an exit
 * status, after a message if that is not EXIT_ANSWERED. */
int read_input(char **text, const char *path);

#endif
