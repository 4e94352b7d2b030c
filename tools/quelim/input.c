#include "input.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "report.h"

char *read_all(FILE *stream, size_t *length)
{
    char *bytes = NULL, *larger = NULL;
    *length = 0;
    for (size_t capacity = 1 << 14; (larger = realloc(bytes, capacity)) != NULL; capacity *= 2) {
        bytes = larger;
        *length += fread(bytes + *length, 1, capacity - *length - 1, stream);
        bytes[*length] = '\0';
        if (ferror(stream))
            break;
        if (feof(stream))
            return bytes;
    }
    int cause = errno;
    free(bytes);
    errno = cause;
    return NULL;
}

/* By the file's name, or else by a first comment or command that no formula can begin with. */
static bool is_script(const char *path, const char *text)
{
    static const char *const OPENINGS[] = {";",
                                           "(set-logic",
                                           "(set-info",
                                           "(set-option",
                                           "(declare-fun",
                                           "(declare-const",
                                           "(define-fun",
                                           "(define-const ",
                                           "(define-sort ",
                                           "(assert ",
                                           "(check-sat)",
                                           "(declare-sort ",
                                           "(declare-datatype",
                                           "(get-info :",
                                           "(get-option :",
                                           "(echo \""};
    const char *extension = path != NULL ? strrchr(path, '.') : NULL;
    bool is_one = extension != NULL && strcasecmp(extension, ".smt2") == 0;
    text += strspn(text, " \t\r\n");
    for (size_t i = 0; i < sizeof OPENINGS / sizeof OPENINGS[0]; i++)
        is_one |= strncmp(text, OPENINGS[i], strlen(OPENINGS[i])) == 0;
    return is_one;
}

static int decode(source *read, const char *bytes, size_t length)
{
    qe_status status = qe_decode(&read->text, bytes, length);
    if (status != QE_OK)
        return report(status, read->path, NULL);
    read->is_script = is_script(read->path, read->text);
    return EXIT_ANSWERED;
}

static int read_stream(source *read, FILE *stream)
{
    const char *name = read->path != NULL ? read->path : "standard input";
    size_t length = 0;
    char *bytes = read_all(stream, &length);
    if (bytes == NULL)
        return complain_of(name, strerror(errno), errno == EISDIR ? EXIT_BAD_INPUT : EXIT_FAULT);
    int status = length > 0 ? decode(read, bytes, length)
                            : complain_of(name, "the input is empty", EXIT_BAD_INPUT);
    free(bytes);
    return status;
}

int read_input(source *read, input given)
{
    const char *path = read->path = given.path;
    if (given.formula != NULL)
        return decode(read, given.formula, strlen(given.formula));
    if (path == NULL)
        return read_stream(read, stdin);
    FILE *stream = fopen(path, "rb");
    if (stream == NULL)
        return complain_of(
            path, strchr(path, '=') ? "no such file; give a formula with -e" : strerror(errno),
            EXIT_BAD_INPUT);
    int status = read_stream(read, stream);
    (void)fclose(stream);
    return status;
}
