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
        return report(status, given->inputs[0].path);
    status = qe_context_new(context, given->field ? given->field : stated ? stated : "QQ");
    qe_string_free(stated);
    if (status != QE_OK)
        return report(status, given->field != NULL ? "--field" : given->inputs[0].path);
    if ((status = qe_context_set_method(*context, given->method)) != QE_OK)
        return report(status, "--method");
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

static int parse_all(task *in, char *const *texts)
{
    const options *given = in->given;
    for (size_t i = 0; i < given->input_count; i++) {
        qe_status status = qe_formula_parse(&in->formulas[i], in->context, texts[i]);
        if (status != QE_OK)
            return report(status, given->inputs[i].path);
    }
    qe_status status = given->assumption
                           ? qe_formula_parse(&in->assumption, in->context, given->assumption)
                           : QE_OK;
    return status == QE_OK ? EXIT_ANSWERED : report(status, "--assume");
}

static int solve(const task *in)
{
    const options *given = in->given;
    result answer = {0};
    qe_status status = given->command->run(&answer, in);
    watch_end();
    const char *subject =
        given->input_count > 1 ? "the answer could not be checked" : given->inputs[0].path;
    int exit_status = status == QE_OK ? print(answer.text) : report(status, subject);
    if (exit_status == EXIT_ANSWERED && answer.afterwards != NULL)
        exit_status = print(answer.afterwards);
    if (given->stats)
        print_statistics(in->context, status == QE_OK ? &answer : NULL);
    qe_string_free(answer.text);
    qe_string_free(answer.afterwards);
    return exit_status;
}

static int run(const options *given, char *const *texts)
{
    if (given->timeout > 0)
        watch_deadline(given->timeout);
    task in = {.given = given};
    if (given->inputs[0].path && strstr(given->inputs[0].path, ".smt2")) {
        options o = *given;
        o.field = "RR";
        char *out = NULL;
        qe_status limit;
        open_context(&in.context, &o, "");
        qe_status st = qe_smtlib_run(&out, &limit, in.context, texts[0]);
        return st != QE_OK ? report(st, NULL) : print(out) || limit ? report(limit, NULL) : 0;
    }
    int status = open_context(&in.context, given, texts[0]);
    if (status == EXIT_ANSWERED)
        status = parse_all(&in, texts);
    if (status == EXIT_ANSWERED)
        status = solve(&in);
    for (size_t i = 0; i < MOST_INPUTS; i++)
        qe_formula_free(in.formulas[i]);
    qe_formula_free(in.assumption);
    qe_context_free(in.context);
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
    char *texts[MOST_INPUTS] = {0};
    int status = EXIT_ANSWERED;
    for (size_t i = 0; i < given.input_count && status == EXIT_ANSWERED; i++)
        status = read_input(&texts[i], given.inputs[i]);
    if (status == EXIT_ANSWERED)
        status = run(&given, texts);
    for (size_t i = 0; i < MOST_INPUTS; i++)
        free(texts[i]);
    return status;
}
