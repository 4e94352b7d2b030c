#include "solve.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "input.h"
#include "report.h"
#include "session.h"
#include "watch.h"

int print(const char *text)
{
    size_t length = strlen(text);
    const char *ending = length > 0 && text[length - 1] != '\n' ? "\n" : "";
    if (fputs(text, stdout) >= 0 && fputs(ending, stdout) >= 0 && fflush(stdout) == 0)
        return EXIT_ANSWERED;
    return errno == EPIPE ? EXIT_FAULT
                          : complain_of("standard output", strerror(errno), EXIT_FAULT);
}

static void apply_options(qe_context *context, const options *given)
{
    qe_context_set_certify(context, given->certify);
    qe_context_set_seed(context, given->seed);
    qe_context_set_threads(context, (unsigned)given->threads);
    qe_context_set_timeout(context, given->timeout);
    if (given->error_bound > 0)
        qe_context_set_error_bound(context, given->error_bound);
    if (given->memory_mib > 0)
        qe_context_set_memory_limit(context, (uint64_t)(given->memory_mib * (1 << 20)) + 1);
    /* Isolation lets the library meet a time limit even within FLINT, and so report its trace. */
    qe_context_set_isolated(context, given->memory_mib > 0 || (given->trace && given->timeout > 0));
    watch_progress(context);
    if (given->trace)
        watch_steps(context);
}

/* A `field` line that conflicts with --field is found when the problem is parsed. */
static int open_context(qe_context **context, const options *given, const source *problem)
{
    char *stated = NULL;
    qe_status status = QE_OK;
    if (given->field == NULL && !problem->is_script)
        status = qe_problem_field(&stated, problem->text);
    if (status != QE_OK)
        return report(status, problem->path, problem->text);
    const char *usual = problem->is_script ? "RR" : "QQ";
    status = qe_context_new(context, given->field ? given->field : stated ? stated : usual);
    qe_string_free(stated);
    if (status != QE_OK)
        return report(status, given->field != NULL ? "--field" : problem->path, given->field);
    apply_options(*context, given);
    status = qe_context_set_method(*context, given->method);
    return status == QE_OK ? EXIT_ANSWERED : report(status, "--method", NULL);
}

/* With no command on the command line, a pasted request chooses one. */
static int parse_request(task *in, options *given, const source *problem)
{
    qe_status status = qe_request_parse(&in->request, in->context, problem->text);
    if (status == QE_OK)
        status = qe_request_formula(&in->formulas[0], in->request);
    if (status != QE_OK)
        return report(status, problem->path, problem->text);
    if (given->command == &ELIMINATE) {
        given->command = command_for(qe_request_asks(in->request));
        given->readable |= qe_request_asks(in->request) == QE_REQUEST_MODEL &&
                           strcmp(qe_context_field(in->context), "RR") == 0;
    }
    if (!suits(given, given->command))
        return EXIT_BAD_INPUT;
    if ((given->command->takes & TAKES_OBJECTIVE) == 0)
        return EXIT_ANSWERED;
    status = given->objective != NULL
                 ? qe_objective_parse(&in->objective, in->context, given->objective)
                 : qe_request_objective(&in->objective, in->request);
    if (status != QE_OK)
        return report(status, "--objective", given->objective);
    return in->objective != NULL
               ? EXIT_ANSWERED
               : complain_of(given->command->name, "needs --objective", EXIT_BAD_INPUT);
}

static int parse_all(task *in, options *given, const source *sources)
{
    int exit_status = parse_request(in, given, sources);
    if (exit_status != EXIT_ANSWERED)
        return exit_status;
    qe_status status = given->command->input_count > 1
                           ? qe_formula_parse(&in->formulas[1], in->context, sources[1].text)
                           : QE_OK;
    if (status != QE_OK)
        return report(status, sources[1].path, sources[1].text);
    if (given->assumption != NULL)
        status = qe_formula_parse(&in->assumption, in->context, given->assumption);
    return status == QE_OK ? EXIT_ANSWERED : report(status, "--assume", given->assumption);
}

static int run_command(const task *in, const source *problem)
{
    const options *given = in->given;
    result answer = {0};
    qe_status status = given->command->run(&answer, in);
    watch_end();
    const char *subject =
        given->command->input_count > 1 ? "the answer could not be checked" : problem->path;
    int exit_status = status == QE_OK ? print(answer.text) : report(status, subject, NULL);
    if (exit_status == EXIT_ANSWERED && answer.afterwards != NULL)
        exit_status = print(answer.afterwards);
    if (given->stats)
        print_statistics(in->context, status == QE_OK ? &answer : NULL);
    free_result(&answer);
    return exit_status;
}

/* What is known of the responses that a script has printed. */
typedef struct {
    int exit_status;
    qe_certainty certainty;
    bool is_empty;
} transcript;

/* Once a query has said `unknown`, a limit that ends the process need not say it again. */
static int print_response(void *data, const char *response, qe_certainty certainty)
{
    watch_before_output(strcmp(response, "unknown\n") == 0 ? "" : "unknown\n");
    transcript *so_far = data;
    *so_far = (transcript){print(response), certainty, false};
    return so_far->exit_status != EXIT_ANSWERED;
}

static int run_script(const task *in, const source *script)
{
    const options *given = in->given;
    if (given->command != &ELIMINATE || given->canonical || given->assumption != NULL)
        return complain_of(script->path,
                           "an SMT-LIB script takes no command, --assume or --canonical",
                           EXIT_BAD_INPUT);
    if (!suits(given, &ELIMINATE))
        return EXIT_BAD_INPUT;
    transcript printed = {EXIT_ANSWERED, QE_PROVED, true};
    qe_status limit = QE_OK;
    qe_status status =
        qe_smtlib_stream(&limit, in->context, script->text, print_response, &printed);
    watch_end();
    int exit_status = printed.exit_status;
    if (exit_status == EXIT_ANSWERED && status != QE_OK)
        exit_status = report(status, script->path, script->text);
    if (exit_status == EXIT_LIMIT)
        print("unknown");
    if (exit_status == EXIT_ANSWERED && limit != QE_OK)
        exit_status = report(limit, script->path, NULL);
    bool has_answer = status == QE_OK || !printed.is_empty;
    if (given->stats)
        print_statistics(in->context,
                         has_answer ? &(result){.certainty = printed.certainty} : NULL);
    return exit_status;
}

static int run(const options *given, const source *sources)
{
    watch_begin(given->timeout, sources->is_script ? "unknown\n" : "");
    options chosen = *given;
    task in = {.given = &chosen};
    int status = open_context(&in.context, given, sources);
    if (status == EXIT_ANSWERED && !sources->is_script)
        status = parse_all(&in, &chosen, sources);
    if (status == EXIT_ANSWERED)
        status = sources->is_script ? run_script(&in, sources) : run_command(&in, sources);
    for (size_t i = 0; i < MOST_INPUTS; i++)
        qe_formula_free(in.formulas[i]);
    qe_formula_free(in.assumption);
    qe_objective_free(in.objective);
    qe_request_free(in.request);
    qe_context_free(in.context);
    return status;
}

static int converse(const options *given)
{
    qe_context *context = NULL;
    int status = open_context(&context, given, &(source){.is_script = true});
    if (status == EXIT_ANSWERED)
        status = run_session(context, given);
    qe_context_free(context);
    return status;
}

int solve(const options *given, const input *inputs)
{
    if (given->smtlib)
        return converse(given);
    source sources[MOST_INPUTS] = {0};
    int status = read_input(sources, inputs[0]);
    if (status == EXIT_ANSWERED && given->command->input_count > 1)
        status = read_input(sources + 1, inputs[1]);
    if (status == EXIT_ANSWERED)
        status = run(given, sources);
    for (size_t i = 0; i < MOST_INPUTS; i++)
        qe_string_free(sources[i].text);
    return status;
}
