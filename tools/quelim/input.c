#include "input.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int report(const char *path, const char *cause, int status)
{
    (void)fprintf(stderr, "quelim: %s: %s\n", path != NULL ? path : "standard input", cause);
    return status;
}

/* The library takes a string, so a zero byte would silently end the problem early. */
static int read_stream(char **text, FILE *stream, const char *path)
{
    size_t capacity = 0;
    errno = 0;
    ssize_t length = getdelim(text, &capacity, '\0', stream);
    if (length < 0 && errno != 0)
        return report(path, strerror(errno), errno == EISDIR ? EXIT_BAD_INPUT : EXIT_FAULT);
    if (length < 0)
        return report(path, "the input is empty", EXIT_BAD_INPUT);
    if (ferror(stream))
        return report(path, strerror(errno), EXIT_FAULT);
    if ((*text)[length - 1] == '\0')
        return report(path, "the input has a zero byte; save it as plain text", EXIT_BAD_INPUT);
    return EXIT_ANSWERED;
}

int read_input(char **text, input given)
{
    const char *path = given.path;
    if (given.formula != NULL)
        return (*text = strdup(given.formula)) ? EXIT_ANSWERED
                                               : report("-e", strerror(errno), EXIT_FAULT);
    if (path == NULL)
        return read_stream(text, stdin, path);
    FILE *stream = fopen(path, "rb");
    if (stream == NULL && strchr(path, '=') != NULL)
        return report(path, "no such file; give a formula with -e", EXIT_BAD_INPUT);
    if (stream == NULL)
        return report(path, strerror(errno), EXIT_BAD_INPUT);
    int status = read_stream(text, stream, path);
    (void)fclose(stream);
    return status;
}
