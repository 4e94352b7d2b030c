#include "session.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "report.h"
#include "solve.h"
#include "watch.h"

typedef struct {
    qe_smtlib_session *session;
    bool has_reached_limit;
} dialogue;

/* Answers the commands that are complete. Standard error hears only of the first limit, since a
 * client may never read it, and a full pipe would stop the session. */
static int answer_all(dialogue *d)
{
    for (;;) {
        char *response = NULL;
        qe_status cause = QE_OK, status = qe_smtlib_session_step(&response, &cause, d->session);
        watch_before_output("");
        if (status != QE_OK)
            return report(status, NULL, NULL);
        if (response == NULL)
            return EXIT_ANSWERED;
        int exit_status = print(response);
        qe_string_free(response);
        if (exit_status != EXIT_ANSWERED)
            return exit_status;
        if (exit_status_for(cause) == EXIT_LIMIT && !d->has_reached_limit)
            d->has_reached_limit = report(cause, NULL, NULL) == EXIT_LIMIT;
    }
}

/* A length of 0 is the end of the input. */
static int take(dialogue *d, const char *bytes, size_t length)
{
    qe_status status = qe_smtlib_session_write(d->session, bytes, length);
    if (length == 0)
        qe_smtlib_session_close(d->session);
    return status == QE_OK ? answer_all(d) : report(status, NULL, NULL);
}

/* Unlike fread(), read() returns what has arrived without waiting for more. */
static int take_stream(dialogue *d, int file, const char *name)
{
    char bytes[1 << 14];
    int status = EXIT_ANSWERED;
    while (status == EXIT_ANSWERED && !qe_smtlib_session_has_ended(d->session)) {
        ssize_t length = read(file, bytes, sizeof bytes);
        if (length >= 0)
            status = take(d, bytes, (size_t)length);
        else if (errno != EINTR)
            status =
                complain_of(name, strerror(errno), errno == EISDIR ? EXIT_BAD_INPUT : EXIT_FAULT);
    }
    return status;
}

static int take_input(dialogue *d, input given)
{
    if (given.formula != NULL) {
        int status = take(d, given.formula, strlen(given.formula));
        return status == EXIT_ANSWERED ? take(d, NULL, 0) : status;
    }
    if (given.path == NULL)
        return take_stream(d, STDIN_FILENO, "standard input");
    int file = open(given.path, O_RDONLY);
    if (file < 0)
        return complain_of(given.path, strerror(errno), EXIT_BAD_INPUT);
    int status = take_stream(d, file, given.path);
    close(file);
    return status;
}

int run_session(qe_context *context, const options *given)
{
    dialogue d = {0};
    qe_status opened = qe_smtlib_session_new(&d.session, context);
    if (opened != QE_OK)
        return report(opened, "--smtlib", NULL);
    int status = take_input(&d, given->inputs[0]);
    if (given->stats)
        print_statistics(context, &(result){.certainty = qe_smtlib_session_certainty(d.session)});
    qe_smtlib_session_free(d.session);
    return status == EXIT_ANSWERED && d.has_reached_limit ? EXIT_LIMIT : status;
}
