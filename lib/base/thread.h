/* Threads, and the count of those at work. */
#ifndef QE_BASE_THREAD_H
#define QE_BASE_THREAD_H

#include <pthread.h>

#include "base/job.h"

/* A thread with a full stack that takes no signals, since those are the host's. */
bool qe_thread_start(pthread_t *thread, void *(*run)(void *), void *argument);

/* Whether one more thread may work in the session. If so, it counts until it is returned. */
bool qe_take_core(qe_session *session);
void qe_return_core(qe_session *session);

/* A lock and its condition. */
typedef struct {
    pthread_mutex_t lock;
    pthread_cond_t changed;
} qe_monitor;

#define QE_MONITOR_INITIALIZER                                                                     \
    {                                                                                              \
        PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER                                        \
    }

void qe_monitor_destroy(qe_monitor *monitor);
void qe_monitor_enter(qe_monitor *monitor);
void qe_monitor_leave(qe_monitor *monitor);
void qe_monitor_signal(qe_monitor *monitor);

/* Waits for a signal, or for a moment if `waiting` is a job. That then reports its progress, and
 * the result says whether the callback cancelled it. */
bool qe_monitor_wait(qe_monitor *monitor, qe_job *waiting);

#endif
