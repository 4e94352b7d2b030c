/* Threads, clocks and monitors, on POSIX. */
#include "base/thread.h"

#include "base/flint.h"

#include <signal.h>
#include <time.h>

enum { BRIEF_NANOSECONDS = 20000000, NANOSECONDS = 1000000000 };

bool qe_thread_start(pthread_t *thread, void *(*run)(void *), void *argument)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    sigset_t all, old;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &old);
    bool started = pthread_attr_setstacksize(&attributes, QE_STACK_BYTES) == 0 &&
                   pthread_create(thread, &attributes, run, argument) == 0;
    pthread_sigmask(SIG_SETMASK, &old, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

double qe_now(void)
{
    struct timespec time = {0};
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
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
    monitor->signals++;
    pthread_cond_broadcast(&monitor->changed);
}

// NOLINTBEGIN(bugprone-spuriously-wake-up-functions,cert-con*): the callers loop
void qe_monitor_wait(qe_monitor *monitor)
{
    pthread_cond_wait(&monitor->changed, &monitor->lock);
}

void qe_monitor_wait_briefly(qe_monitor *monitor)
{
    struct timespec until = {0};
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += BRIEF_NANOSECONDS;
    until =
        (struct timespec){until.tv_sec + until.tv_nsec / NANOSECONDS, until.tv_nsec % NANOSECONDS};
    pthread_cond_timedwait(&monitor->changed, &monitor->lock, &until);
}
// NOLINTEND(bugprone-spuriously-wake-up-functions,cert-con*)

/* The key is made when the library is loaded, and does not change afterwards. */
static pthread_key_t cleanup_key;
static bool has_cleanup_key;

static void free_caches(void *unused)
{
    (void)unused;
    flint_cleanup();
}

__attribute__((constructor)) static void create_cleanup_key(void)
{
    has_cleanup_key = pthread_key_create(&cleanup_key, free_caches) == 0;
}

/* A thread that ends after the library is unloaded must not call into it. */
__attribute__((destructor)) static void delete_cleanup_key(void)
{
    if (has_cleanup_key)
        pthread_key_delete(cleanup_key);
}

void qe_clean_up_at_thread_exit(void)
{
    if (has_cleanup_key)
        pthread_setspecific(cleanup_key, &cleanup_key);
}
