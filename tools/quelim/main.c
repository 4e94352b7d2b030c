/* The quelim program. It uses the library through quelim.h alone. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input.h"
#include "options.h"
#include "watch.h"

/* Reports the library's last error, as one about `subject` if that is not NULL. */
static int report(qe_status status, const char *subject)
{
    watch_end();
    (void)fprintf(stderr, "quelim: %s%s%s\n", subject ? subject : "", subject ? ": " : "",
                  qe_last_error());
    switch (status) {
    case QE_ERROR_SYNTAX:
    case QE_ERROR_ARGUMENT:
    case QE_ERROR_UNSUPPORTED:
        return EXIT_BAD_INPUT;
    case QE_ERROR_TIMEOUT:
    case QE_ERROR_MEMORY:
    case QE_ERROR_LIMIT:
        return EXIT_LIMIT;
    default:
        return EXIT_FAULT;
    }
}

static int print(const char *text)
{
    size_t length = strlen(text);
    const char *ending = length > 0 && text[length - 1] != '\n' ? "\n" : "";
    if (fputs(text, stdout) >= 0 && fputs(ending, stdout) >= 0 && fflush(stdout) == 0)
        return EXIT_ANSWERED;
    (void)fprintf(stderr, "quelim: standard output: %s\n", strerror(errno));
    return EXIT_FAULT;
}

/* A `field` line that conflicts with --field is found when the problem is parsed. */
static int open_context(qe_context **context, const options *given, const char *text)
{
    char *stated = NULL;
    qe_status status = given->field == NULL ? qe_problem_field(&stated, text) : QE_OK;
    if (status != QE_OK)
        return report(status, given->path);
    status = qe_context_new(context, given->field ? given->field : stated ? stated : "QQ");
    qe_string_free(stated);
    if (status != QE_OK)
        return report(status, given->field != NULL ? "--field" : given->path);
    qe_context_set_method(*context, given->method);
    qe_context_set_certify(*context, given->certify);
    qe_context_set_seed(*context, given->seed);
    qe_context_set_threads(*context, (unsigned)given->threads);
    qe_context_set_timeout(*context, given->timeout);
    if (given->error_bound > 0)
        qe_context_set_error_bound(*context, given->error_bound);
    if (given->memory_mib > 0)
        qe_context_set_memory_limit(*context, (uint64_t)(given->memory_mib * (1 << 20)) + 1);
    watch_progress(*context);
    return EXIT_ANSWERED;
}

static int solve(qe_context *context, const options *given, const char *text)
{
    qe_formula *problem = NULL;
    result answer = {0};
    qe_status status = qe_formula_parse(&problem, context, text);
    if (status == QE_OK)
        status = given->command->run(&answer, problem, given);
    watch_end();
    int exit_status = status == QE_OK ? print(answer.text) : report(status, given->path);
    if (given->stats)
        print_statistics(context, status == QE_OK ? &answer : NULL);
    qe_string_free(answer.text);
    qe_formula_free(problem);
    return exit_status;
}

static int run(const options *given, const char *text)
{
    if (given->timeout > 0)
        watch_deadline(given->timeout);
    qe_context *context = NULL;
    int status = open_context(&context, given, text);
    if (status == EXIT_ANSWERED)
        status = solve(context, given, text);
    qe_context_free(context);
    return status;
}

int main(int count, char **arguments)
{
    options given;
    if (!parse_options(&given, count, arguments))
        return EXIT_BAD_INPUT;
    if (given.help)
        return print(HELP);
    if (given.version)
        return fputs("quelim ", stdout) >= 0 ? print(qe_version()) : EXIT_FAULT;
    if (given.formula != NULL)
        return run(&given, given.formula);
    char *text = NULL;
    int status = read_input(&text, given.path);
    if (status == EXIT_ANSWERED)
        status = run(&given, text);
    free(text);
    return status;
}
