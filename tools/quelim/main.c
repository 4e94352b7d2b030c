/* The quelim program. It uses the library through quelim.h alone. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "heap.h"
#include "solve.h"
#include "watch.h"

/* The next file to be opened would take the number of a closed standard stream. Each is held by a
 * file that is open in the wrong direction, so that using the stream still fails. */
static bool hold_closed_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0 &&
            open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY) != stream)
            return false;
    return true;
}

static int run(const options *given)
{
    if (given->help)
        return print(HELP);
    if (given->version)
        return fputs("quelim ", stdout) >= 0 ? print(qe_version()) : EXIT_FAULT;
    tune_heap(given);
    return given->batch ? solve_each(given) : solve(given, given->inputs);
}

int main(int count, char **arguments)
{
    if (!hold_closed_streams())
        return EXIT_FAULT;
    watch_signals();
    options given = {.inputs = calloc((size_t)count + 1, sizeof(input))};
    if (given.inputs == NULL)
        return EXIT_FAULT;
    int status = parse_options(&given, count, arguments) ? run(&given) : EXIT_BAD_INPUT;
    free(given.inputs);
    return status;
}
