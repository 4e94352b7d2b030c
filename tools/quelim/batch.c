/* Many problems in one run. No problem's fault or limit can touch the others. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "input.h"
#include "report.h"
#include "solve.h"
#include "watch.h"

static void print_string(const char *key, const char *bytes, size_t length)
{
    char *text = NULL; /* a file's name may not be UTF-8 */
    qe_decode(&text, bytes, length);
    printf(",\"%s\":\"", key);
    for (const char *c = text != NULL ? text : ""; *c != '\0'; c++)
        if (*c == '\n')
            (void)fputs("\\n", stdout);
        else
            printf((unsigned char)*c < ' '   ? "\\u%04x"
                   : *c == '"' || *c == '\\' ? "\\%c"
                                             : "%c",
                   *c);
    putchar('"');
    qe_string_free(text);
}

static void print_captured(const char *key, FILE *file)
{
    size_t length = 0;
    rewind(file);
    char *bytes = read_all(file, &length);
    print_string(key, bytes != NULL ? bytes : "", length > 0 && bytes != NULL ? length - 1 : 0);
    free(bytes);
}

static int solve_apart(const options *given, const input *problem, FILE *out, FILE *errors)
{
    pid_t child = fork();
    if (child == 0) {
        dup2(fileno(out), STDOUT_FILENO);
        dup2(fileno(errors), STDERR_FILENO);
        _exit(solve(given, problem));
    }
    int status = 0;
    struct rusage usage = {0};
    if (child < 0 || wait4(child, &status, 0, &usage) < 0)
        return -1;
    static const char *const OUTCOMES[] = {"answered", "failed", "refused", "limit"};
    int code =
        WIFEXITED(status) && WEXITSTATUS(status) <= EXIT_LIMIT ? WEXITSTATUS(status) : EXIT_FAULT;
    const char *name = problem->formula ? problem->formula : problem->path ? problem->path : "-";
    printf("{\"format\":\"quelim-batch\",\"version\":1");
    print_string("input", name, strlen(name));
    printf(",\"status\":\"%s\",\"seconds\":%.3f", OUTCOMES[code], processor_seconds(&usage));
    print_captured("output", out);
    print_captured("message", errors);
    return print("}") == EXIT_ANSWERED ? code : -2;
}

int solve_each(const options *given)
{
    int worst = EXIT_ANSWERED;
    for (size_t i = 0; i < given->input_count; i++) {
        FILE *files[] = {tmpfile(), tmpfile()};
        int status =
            files[0] && files[1] ? solve_apart(given, &given->inputs[i], files[0], files[1]) : -1;
        if (status == -1)
            complain_of("a problem could not be started", strerror(errno), EXIT_FAULT);
        for (int j = 0; j < 2; j++)
            if (files[j] != NULL)
                (void)fclose(files[j]);
        if (status < 0)
            return EXIT_FAULT;
        worst =
            worst == EXIT_ANSWERED || (status != EXIT_ANSWERED && status < worst) ? status : worst;
    }
    return worst;
}
