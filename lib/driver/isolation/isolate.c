/* Runs a task in a child process. FLINT cannot be interrupted, and aborts when memory runs out, but
 * in a child neither matters. The parent polls the limits, and kills the child if the job fails. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <string.h>
#include <sys/prctl.h>
#endif

#include "driver/isolation/transfer.h"
#include "runtime/budget.h"
#include "runtime/pool.h"

enum { POLL_MILLISECONDS = 5, CHUNK = 1 << 16 };
enum { SLACK_BYTES = 48 << 20 }; /* for stacks, and for what the allocator holds in reserve */

/* What the child sends instead of a result if FLINT or GMP cannot allocate. */
static const char OUT_OF_MEMORY[] = "out of memory";

/* In memory that both processes share. */
typedef struct {
    const char *_Atomic stage;
    atomic_bool is_complete; /* the rest is set, and the result is in the pipe */
    qe_job job;
    uint64_t counters[QE_COUNTERS];
} report;

typedef struct {
    pid_t pid; /* 0 once it has ended */
    int pipe[2];
    report *report;
} child;

static void destroy(void *object)
{
    child *c = object;
    if (c->pid > 0 && kill(c->pid, SIGKILL) == 0)
        while (waitpid(c->pid, NULL, 0) < 0 && errno == EINTR)
            continue;
    for (int i = 0; i < 2; i++)
        if (c->pipe[i] >= 0)
            close(c->pipe[i]);
    if (c->report != MAP_FAILED)
        munmap(c->report, sizeof *c->report);
}

/* ---- In the child ---- */

/* Reports a lack of memory through the pipe. The exit status would not do, since a host that
 * ignores SIGCHLD never learns it. */
static void on_abort(int signal_number)
{
    if (errno == ENOMEM && write(STDIN_FILENO, OUT_OF_MEMORY, sizeof OUT_OF_MEMORY) > 0)
        _exit(EXIT_FAILURE);
    (void)signal(signal_number, SIG_DFL);
}

/* The host's handlers must not run here, nor its buffered output be written twice. */
static void leave_the_host(pid_t parent, int pipe)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
    for (int fault = 1; fault < NSIG; fault++)
        (void)signal(fault, fault == SIGABRT ? on_abort : SIG_DFL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    dup2(pipe, STDIN_FILENO); /* where on_abort() can find it */
    flint_set_num_workers(0); /* the fork did not copy the host's FLINT threads */
}

/* The limit is on what the child adds to its inherited data, whose size is field 6 of statm. */
static void limit_memory(uint64_t bytes)
{
    char text[200] = {0}, *next = text;
    int file = open("/proc/self/statm", O_RDONLY);
    if (file < 0 || read(file, text, sizeof text - 1) <= 0)
        return;
    uint64_t pages = 0;
    for (int field = 0; field < 6; field++)
        pages = strtoull(next, &next, 10);
    rlim_t most =
        pages * (uint64_t)sysconf(_SC_PAGESIZE) + FLINT_MIN(bytes, UINT64_MAX / 2) + SLACK_BYTES;
    setrlimit(RLIMIT_DATA, &(struct rlimit){most, most});
}

static int share_stage(void *shared, const char *stage, double seconds)
{
    (void)seconds;
    ((report *)shared)->stage = stage;
    return 0;
}

static void send_result(qe_job *job, int pipe, qe_task *task, const void *argument)
{
    qe_text *bytes = qe_text_new(job);
    qe_pack(job, bytes, qe_until_lucky(job, task, argument));
    for (size_t sent = 0; sent < bytes->length;) {
        ssize_t length = write(pipe, bytes->chars + sent, bytes->length - sent);
        if (length < 0)
            _exit(EXIT_FAILURE);
        sent += (size_t)length;
    }
}

_Noreturn static void serve(qe_job *job, const child *c, qe_task *task, const void *argument)
{
    qe_session *session = job->session;
    if (session->memory_limit > 0)
        limit_memory(session->memory_limit);
    session->progress = share_stage;
    session->progress_data = c->report;
    job->isolate = NULL;
    job->step_clock = 0;
    job->exit = &job->start;
    if (setjmp(job->start) == 0)
        send_result(job, c->pipe[1], task, argument);
    c->report->job = *job;
    for (int i = 0; i < QE_COUNTERS; i++)
        c->report->counters[i] = session->counters[i];
    c->report->is_complete = true;
    _exit(EXIT_SUCCESS);
}

/* ---- In the parent ---- */

static bool start(child *c)
{
    int ends[2];
    if (c->report == MAP_FAILED || pipe(ends) != 0)
        return false;
    /* The pipe must not take the number of a standard stream that the host has closed. */
    for (int i = 0; i < 2; i++) {
        c->pipe[i] = fcntl(ends[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        close(ends[i]);
    }
    if (c->pipe[0] < 0 || c->pipe[1] < 0)
        return false;
    sigset_t blocked, before;
    sigfillset(&blocked);
    sigdelset(&blocked, SIGABRT);
    pthread_sigmask(SIG_BLOCK, &blocked, &before);
    pid_t parent = getpid();
    c->pid = fork();
    if (c->pid == 0)
        leave_the_host(parent, c->pipe[1]);
    else
        pthread_sigmask(SIG_SETMASK, &before, NULL);
    return c->pid >= 0;
}

/* Reads until the child has ended, and returns its exit status. It cannot wait for the end of the
 * pipe instead, since another thread's child may have inherited that and hold it open. */
static int receive(qe_job *job, child *c, qe_text *bytes)
{
    char *chunk = qe_new(job, CHUNK, NULL);
    int status = 0;
    close(c->pipe[1]);
    c->pipe[1] = -1;
    for (;;) {
        struct pollfd waiting = {c->pipe[0], POLLIN, 0};
        int ready = poll(&waiting, 1, c->pid > 0 ? POLL_MILLISECONDS : 0);
        ssize_t length = ready > 0 ? read(c->pipe[0], chunk, CHUNK) : ready;
        if (length > 0)
            qe_text_add_span(job, bytes, chunk, (size_t)length);
        else if (length == 0 && c->pid == 0)
            return status;
        else if (length == 0 && waitpid(c->pid, &status, WNOHANG) != 0)
            c->pid = 0;
        job->step.name = c->report->stage;
        qe_poll(job);
    }
}

static void take_report(qe_job *job, const report *r, const qe_text *bytes, int status)
{
    bool lacked_memory = !r->is_complete && strcmp(bytes->chars, OUT_OF_MEMORY) == 0;
    if (lacked_memory || (r->is_complete && r->job.outcome == QE_ERROR_MEMORY))
        qe_require_room(job, (double)job->session->memory_limit + 1);
    if (lacked_memory)
        qe_fail(job, QE_ERROR_MEMORY, "out of memory");
    if (!r->is_complete)
        qe_fail(job, QE_ERROR_CRASHED, "the child process ended without an answer, by signal %d",
                WIFSIGNALED(status) ? WTERMSIG(status) : 0);
    for (int i = 0; i < QE_COUNTERS; i++)
        job->session->counters[i] = r->counters[i];
    job->work = r->job.work;
    job->random_state = r->job.random_state;
    job->fresh_variables = r->job.fresh_variables;
    job->probable = r->job.probable;
    job->error = r->job.error;
    if (r->job.outcome != QE_OK)
        qe_unwind(job, r->job.outcome);
}

void *qe_isolate_task(qe_job *job, qe_task *task, const void *argument)
{
    qe_poll(job);
    qe_scope scope = qe_scope_open(job);
    child *c = QE_NEW(job, child, destroy);
    *c = (child){.pipe = {-1, -1}};
    c->report =
        mmap(NULL, sizeof(report), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (c->report != MAP_FAILED)
        c->report->stage = job->step.name;
    qe_pool_dismiss(job->pool); /* the child would not have its threads */
    if (!start(c))
        qe_fail(job, QE_ERROR_MEMORY, "no child process could be started");
    if (c->pid == 0)
        serve(job, c, task, argument);
    qe_text *bytes = qe_text_new(job);
    take_report(job, c->report, bytes, receive(job, c, bytes));
    return qe_scope_keep(job, scope, qe_unpack(job, bytes->chars));
}
