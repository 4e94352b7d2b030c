#include "watch.h"

#include <errno.h>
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
static const char *volatile words_at_limit = "";
static volatile sig_atomic_t line_is_shown;

static size_t trace_lines; /* printed so far */

static void write_to(int file, const char *text)
{
    if (write(file, text, strlen(text)) < 0)
        return; /* there is nowhere left to say so */
}

static void erase_line(void)
{
    if (line_is_shown)
        write_to(STDERR_FILENO, ERASE_LINE);
    line_is_shown = 0;
}

static void on_signal(int number)
{
    bool is_limit = number == SIGALRM || (number == SIGABRT && errno == ENOMEM);
    erase_line();
    if (is_limit) {
        write_to(STDOUT_FILENO, words_at_limit);
        write_to(STDERR_FILENO, number == SIGALRM ? deadline_message : "quelim: out of memory\n");
        _exit(EXIT_LIMIT);
    }
    (void)raise(number); /* a shell must see that the signal ended the program */
}

/* A parent's settings outlive exec. An ignored SIGCHLD would discard the statuses of children, and
 * a blocked SIGALRM would lift the deadline. */
static void reset_inherited_signals(void)
{
    (void)signal(SIGCHLD, SIG_DFL);
    (void)signal(SIGALRM, SIG_IGN); /* this drops one that is pending */
    sigset_t deadline;
    sigemptyset(&deadline);
    sigaddset(&deadline, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &deadline, NULL);
}

void watch_signals(void)
{
    reset_inherited_signals();
    static const int CAUGHT[] = {SIGINT, SIGTERM, SIGABRT, SIGALRM};
    for (size_t i = 0; i < sizeof CAUGHT / sizeof CAUGHT[0]; i++) {
        struct sigaction before;
        sigaction(CAUGHT[i], NULL, &before);
        if (before.sa_handler != SIG_IGN || CAUGHT[i] == SIGALRM)
            sigaction(CAUGHT[i],
                      &(struct sigaction){.sa_handler = on_signal, .sa_flags = SA_RESETHAND}, NULL);
    }
    (void)signal(SIGPIPE, SIG_IGN);
}

static void set_timer(double seconds)
{
    struct itimerval timer = {0};
    timer.it_value.tv_sec = (time_t)seconds;
    timer.it_value.tv_usec = (suseconds_t)((seconds - (double)timer.it_value.tv_sec) * 1e6);
    setitimer(ITIMER_REAL, &timer, NULL);
}

void watch_begin(double seconds, const char *last_words)
{
    words_at_limit = last_words;
    (void)snprintf(deadline_message, sizeof deadline_message,
                   "quelim: the time limit of %g s was reached\n", seconds);
    if (seconds > 0) /* the library gets the first chance, so that --stats can report */
        set_timer(seconds + 0.05);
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

void watch_before_output(const char *last_words)
{
    words_at_limit = last_words;
    erase_line();
}

/* A command may make many calls, and each has a trace of its own. */
static void show_step(void *data, unsigned depth, const char *step, double seconds)
{
    enum { MOST_LINES = 200 };
    (void)data;
    if (trace_lines++ >= MOST_LINES)
        return;
    erase_line();
    (void)fprintf(stderr, "%*s%s  [%.3f s]\n", 2 * (int)depth, "", step, seconds);
}

void watch_steps(qe_context *context)
{
    qe_context_set_trace(context, show_step, NULL);
}

void watch_end(void)
{
    set_timer(0);
    erase_line();
}

double processor_seconds(const struct rusage *usage)
{
    return (double)(usage->ru_utime.tv_sec + usage->ru_stime.tv_sec) +
           1e-6 * (double)(usage->ru_utime.tv_usec + usage->ru_stime.tv_usec);
}

/* macOS counts the peak in bytes, and other systems in KiB. */
static double peak_mebibytes(const struct rusage *usage)
{
#ifdef __APPLE__
    return (double)usage->ru_maxrss / (1 << 20);
#else
    return (double)usage->ru_maxrss / (1 << 10);
#endif
}

void print_statistics(const qe_context *context, const result *answer)
{
    struct rusage usage = {0}, children = {0};
    getrusage(RUSAGE_SELF, &usage);
    getrusage(RUSAGE_CHILDREN, &children);
    double peak = peak_mebibytes(usage.ru_maxrss > children.ru_maxrss ? &usage : &children);
    (void)fprintf(stderr, "field: %s\n", qe_context_field(context));
    for (size_t i = 0; qe_context_modulus(context, i) != NULL; i++)
        (void)fprintf(stderr, "modulus: %s\n", qe_context_modulus(context, i));
    if (answer != NULL)
        (void)fprintf(stderr, "certainty: %s\n",
                      answer->certainty == QE_PROVED ? "proved" : "probable");
    (void)fprintf(stderr, "processor time: %.3f s\npeak memory: %.1f MiB\n",
                  processor_seconds(&usage) + processor_seconds(&children), peak);
    for (size_t i = 0; i < qe_statistic_count(); i++)
        (void)fprintf(stderr, "%s: %" PRIu64 "\n", qe_statistic_name(i),
                      qe_context_statistic(context, i));
}
