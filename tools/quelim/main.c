/* The quelim program. It uses the library through quelim.h alone. */
#include <stdio.h>
#include <stdlib.h>

#include "heap.h"
#include "solve.h"
#include "watch.h"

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
    watch_signals();
    options given = {.inputs = calloc((size_t)count + 1, sizeof(input))};
    if (given.inputs == NULL)
        return EXIT_FAULT;
    int status = parse_options(&given, count, arguments) ? run(&given) : EXIT_BAD_INPUT;
    free(given.inputs);
    return status;
}
