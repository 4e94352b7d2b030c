#include "watch.h"

#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include "options.h"

static const double QUIET_SECONDS = 0.5;
static const char ERASE_LINE[] = "\r\033[K";

/* These are static because a signal handler reads them. */
static char deadline_message[80];
static volatile sig_atomic_t line_is_shown;

static void write_error(const char *text)
{
    if (write(STDERR_FILENO, text, strlen(text)) < 0)
        return; /* there is nowhere left to say so */
}

static void erase_line(void)
{
    if (line_is_shown)
        write_error(ERASE_LINE);
    line_is_shown = 0;
}

static void on_deadline(int signal_number)
{
    (void)signal_number;
    erase_line();
    write_error(deadline_message);
    _exit(EXIT_LIMIT);
}

static void set_timer(double seconds)
{
    struct itimerval timer = {0};
    timer.it_value.tv_sec = (time_t)seconds;
    timer.it_value.tv_usec = (suseconds_t)((seconds - (double)timer.it_value.tv_sec) * 1e6);
    setitimer(ITIMER_REAL, &timer, NULL);
}

void watch_deadline(double seconds)
{
    (void)snprintf(deadline_message, sizeof deadline_message,
                   "quelim: the time limit of %g s was reached\n", seconds);
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_deadline}, NULL);
    set_timer(seconds + 0.05); /* the library gets the first chance, so that --stats can report */
}

static int show_progress(void *data, const char *stage, double seconds)
{
    (void)data;
    if (seconds >= QUIET_SECONDS) {
        line_is_shown = 1;
        (void)fprintf(stderr, "%squelim: %s, %.1f s", ERASE_LINE, stage, seconds);
    }
    return 0;
}

void watch_progress(qe_context *context)
{
    if (isatty(STDERR_FILENO))
        qe_context_set_progress(context, show_progress, NULL);
}

void watch_end(void)
{
    set_timer(0);
    erase_line();
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + 1e-6 * (double)time.tv_usec;
}

void print_statistics(const qe_context *context, const result *answer)
{
    struct rusage usage = {0};
    getrusage(RUSAGE_SELF, &usage);
    (void)fprintf(stderr, "field: %s\n", qe_context_field(context));
    for (size_t i = 0; qe_context_modulus(context, i) != NULL; i++)
        (void)fprintf(stderr, "modulus: %s\n", qe_context_modulus(context, i));
    if (answer != NULL)
        (void)fprintf(stderr, "certainty: %s\n",
                      answer->certainty == QE_PROVED ? "proved" : "probable");
    (void)fprintf(stderr, "processor time: %.3f s\npeak memory: %.1f MiB\n",
                  seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                  (double)usage.ru_maxrss / 1024);
    for (size_t i = 0; i < qe_statistic_count(); i++)
        (void)fprintf(stderr, "%s: %" PRIu64 "\n", qe_statistic_name(i),
                      qe_context_statistic(context, i));
}
