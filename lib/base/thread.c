#include "base/thread.h"

#include <signal.h>
#include <time.h>
#include <unistd.h>

enum { STACK_BYTES = 8 << 20, NANOSECONDS_BETWEEN_REPORTS = 20000000, NANOSECONDS = 1000000000 };

bool qe_thread_start(pthread_t *thread, void *(*run)(void *), void *argument)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    sigset_t all, old;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &old);
    bool started = pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 &&
                   pthread_create(thread, &attributes, run, argument) == 0;
    pthread_sigmask(SIG_SETMASK, &old, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

static long thread_limit(qe_session *session)
{
    if (session->threads != 0)
        return session->threads;
    if (atomic_load(&session->cores) == 0)
        atomic_store(&session->cores, FLINT_MAX(1, sysconf(_SC_NPROCESSORS_ONLN)));
    return atomic_load(&session->cores);
}

bool qe_take_core(qe_session *session)
{
    if (atomic_fetch_add(&session->extra_threads, 1) + 1 < thread_limit(session))
        return true;
    qe_return_core(session);
    return false;
}

void qe_return_core(qe_session *session)
{
    atomic_fetch_sub(&session->extra_threads, 1);
}

void qe_monitor_destroy(qe_monitor *monitor)
{
    pthread_cond_destroy(&monitor->changed);
    pthread_mutex_destroy(&monitor->lock);
}

void qe_monitor_enter(qe_monitor *monitor)
{
    pthread_mutex_lock(&monitor->lock);
}

void qe_monitor_leave(qe_monitor *monitor)
{
    pthread_mutex_unlock(&monitor->lock);
}

void qe_monitor_signal(qe_monitor *monitor)
{
    pthread_cond_broadcast(&monitor->changed);
}

// NOLINTBEGIN(bugprone-spuriously-wake-up-functions,cert-con*): the callers loop
bool qe_monitor_wait(qe_monitor *monitor, qe_job *waiting)
{
    if (waiting == NULL) {
        pthread_cond_wait(&monitor->changed, &monitor->lock);
        return false;
    }
    struct timespec until = {0};
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += NANOSECONDS_BETWEEN_REPORTS;
    until =
        (struct timespec){until.tv_sec + until.tv_nsec / NANOSECONDS, until.tv_nsec % NANOSECONDS};
    pthread_cond_timedwait(&monitor->changed, &monitor->lock, &until);
    qe_monitor_leave(monitor);
    bool is_cancelled = qe_report_progress(waiting);
    qe_monitor_enter(monitor);
    return is_cancelled;
}
// NOLINTEND(bugprone-spuriously-wake-up-functions,cert-con*)
