/* What the library needs of POSIX threads. */
#pragma once

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>

enum { QE_STACK_BYTES = 8 << 20 };

/* A thread with a full stack that takes no signals, since those are the host's. */
bool qe_thread_start(pthread_t *thread, void *(*run)(void *), void *argument);

/* Seconds on a clock that never goes back. */
double qe_now(void);

/* A lock and its condition. */
typedef struct {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    atomic_uint signals; /* so far; it can be watched without the lock */
} qe_monitor;

#define QE_MONITOR_INITIALIZER                                                                     \
    {                                                                                              \
        PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, 0                                     \
    }

void qe_monitor_destroy(qe_monitor *monitor);
void qe_monitor_enter(qe_monitor *monitor);
void qe_monitor_leave(qe_monitor *monitor);
void qe_monitor_signal(qe_monitor *monitor);

/* These wait for a signal, the second for no more than a few hundredths of a second. */
void qe_monitor_wait(qe_monitor *monitor);
void qe_monitor_wait_briefly(qe_monitor *monitor);

/* Makes the calling thread free FLINT's caches when it ends, which a host's thread would not do. */
void qe_clean_up_at_thread_exit(void);
