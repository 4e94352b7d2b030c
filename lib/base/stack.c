/* Finding out how much stack is left, and moving to a larger one. */
#include "base/stack.h"

#include "base/thread.h"

#include <pthread.h>
#include <sys/resource.h>
#ifdef __linux__
#include <sys/auxv.h>
#endif

enum {
    ALWAYS_SAFE = 16 << 10,     /* less than this is used without asking the system */
    ASSUMED_ROOM = 256 << 10,   /* where the system cannot say */
    LARGEST_MARGIN = 512 << 10, /* left for FLINT and GMP, and for destructors */
    LARGE_ROOM = 1 << 20,
};

/* ---- Measuring ---- */

typedef struct {
    uintptr_t bottom;
    size_t size;
} extent;

static bool contains(extent stack, uintptr_t address)
{
    return address - stack.bottom < stack.size;
}

#ifdef __linux__

/* Asking the thread library about the main thread would read a file. The kernel keeps AT_RANDOM's
 * bytes near the top of its stack, below the arguments, which take at most a quarter of it. */
static extent main_stack(void)
{
    enum { UNLIMITED_STACK = 64 << 20 };
    struct rlimit limit = {0};
    getrlimit(RLIMIT_STACK, &limit);
    size_t size = FLINT_MIN(limit.rlim_cur, UNLIMITED_STACK) / 4 * 3;
    return (extent){getauxval(AT_RANDOM) - size, size >= LARGE_ROOM ? size : 0};
}

static extent own_stack(uintptr_t top)
{
    extent stack = main_stack();
    pthread_attr_t attributes;
    if (contains(stack, top) || pthread_getattr_np(pthread_self(), &attributes) != 0)
        return stack;
    void *bottom = NULL;
    if (pthread_attr_getstack(&attributes, &bottom, &stack.size) == 0)
        stack.bottom = (uintptr_t)bottom;
    pthread_attr_destroy(&attributes);
    return stack;
}

#else

static extent own_stack(uintptr_t top)
{
    (void)top;
#ifdef __APPLE__
    size_t size = pthread_get_stacksize_np(pthread_self());
    return (extent){(uintptr_t)pthread_get_stackaddr_np(pthread_self()) - size, size};
#else
    return (extent){0, 0};
#endif
}

#endif

/* A coroutine's frames lie outside its thread's stack, and then the room can only be assumed. */
static uintptr_t stack_bottom(qe_job *job)
{
    if (job->stack_bottom == 0) {
        extent stack = own_stack(job->stack_top);
        job->stack_bottom =
            contains(stack, job->stack_top) ? stack.bottom : job->stack_top - ASSUMED_ROOM;
    }
    return job->stack_bottom;
}

size_t qe_stack_room(qe_job *job)
{
    uintptr_t here = (uintptr_t)__builtin_frame_address(0), bottom = stack_bottom(job);
    return here > bottom ? here - bottom : 0;
}

void qe_descend(qe_job *job)
{
    qe_spend(job, 20);
    if ((uintptr_t)__builtin_frame_address(0) + ALWAYS_SAFE > job->stack_top)
        return;
    if (qe_stack_room(job) < FLINT_MIN((job->stack_top - stack_bottom(job)) / 2, LARGEST_MARGIN))
        qe_fail(job, QE_ERROR_LIMIT, "the problem nests too deeply for this thread's stack");
}

/* ---- Moving to another thread ---- */

/* The host expects progress reports on its own thread, so the other thread passes them back. */
typedef struct {
    qe_job *job;
    qe_task *task;
    const void *argument;
    void *result;
    qe_monitor monitor; /* of all that follows */
    bool is_done;
    const char *stage; /* of a report that the host has not yet seen, or NULL */
    double seconds;
    int reply;
} move;

static int pass_report(void *data, const char *stage, double seconds)
{
    move *m = data;
    qe_monitor_enter(&m->monitor);
    m->stage = stage;
    m->seconds = seconds;
    qe_monitor_signal(&m->monitor);
    while (m->stage != NULL)
        qe_monitor_wait(&m->monitor);
    qe_monitor_leave(&m->monitor);
    return m->reply;
}

static void *run_moved(void *argument)
{
    move *m = argument;
    qe_set_own_stack(m->job);
    m->result = qe_run_guarded(m->job, m->task, m->argument);
    flint_cleanup();
    qe_monitor_enter(&m->monitor);
    m->is_done = true;
    qe_monitor_signal(&m->monitor);
    qe_monitor_leave(&m->monitor);
    return NULL;
}

static void deliver_reports(move *m, qe_progress_callback progress, void *data)
{
    qe_monitor_enter(&m->monitor);
    while (!m->is_done) {
        if (m->stage != NULL && progress != NULL) {
            m->reply = progress(data, m->stage, m->seconds);
            m->stage = NULL;
            qe_monitor_signal(&m->monitor);
        }
        qe_monitor_wait(&m->monitor);
    }
    qe_monitor_leave(&m->monitor);
}

/* False if no thread could be started. */
static bool run_on_new_thread(move *m)
{
    qe_session *session = m->job->session;
    qe_progress_callback progress = session->progress;
    void *data = session->progress_data;
    bool reports = m->job->reporter != NULL && progress != NULL;
    if (reports) {
        session->progress = pass_report;
        session->progress_data = m;
    }
    pthread_t thread;
    bool has_started = qe_thread_start(&thread, run_moved, m);
    if (has_started) {
        deliver_reports(m, progress, data);
        pthread_join(thread, NULL);
    }
    if (reports) {
        session->progress = progress;
        session->progress_data = data;
    }
    return has_started;
}

void *qe_on_large_stack(qe_job *job, qe_task *task, const void *argument)
{
    if (qe_stack_room(job) >= LARGE_ROOM)
        return (void *)task(job, argument);
    uintptr_t top = job->stack_top, bottom = job->stack_bottom;
    move m = {job, task, argument, .monitor = QE_MONITOR_INITIALIZER};
    bool has_run = run_on_new_thread(&m);
    qe_monitor_destroy(&m.monitor);
    job->stack_top = top;
    job->stack_bottom = bottom;
    job->step_clock = 0;
    if (!has_run)
        qe_fail(job, QE_ERROR_LIMIT,
                "this thread's stack is too small, and no other thread could be started");
    if (job->outcome != QE_OK)
        qe_unwind(job, job->outcome);
    return m.result;
}

void qe_set_own_stack(qe_job *job)
{
    job->stack_top = (uintptr_t)__builtin_frame_address(0);
    job->stack_bottom = job->stack_top - (QE_STACK_BYTES - QE_STACK_BYTES / 8);
    job->step_clock = 0;
}
