/* The threads of one call, and the cores that they share.
 *
 * A thread is at work only while it holds a core, and it gives that up to wait for anything. So
 * there may be more threads than cores, but never more at work. */
#pragma once

#include <stdatomic.h>
#include <stddef.h>

#include "base/session.h"
#include "base/thread.h"

struct qe_job;

/* The account is where the thread should count its memory. */
typedef void qe_errand(void *argument, qe_account *account);

typedef struct qe_pool {
    qe_session *session;
    struct qe_trace *trace;   /* of the whole call, or NULL: see steps.h */
    atomic_bool is_cancelled; /* the whole call */

    qe_monitor monitor; /* of all that follows; the atomic ones may be read without it */
    struct qe_worker *workers, *idle;
    size_t worker_count;
    atomic_long cores; /* 0 until it is needed */
    atomic_long cores_taken, cores_watching;
    atomic_size_t queued; /* threads that wait for a core, and are served in turn */
    size_t next_ticket, served;
    double serving_time; /* when the first of them came to the front */
} qe_pool;

/* The caller's thread holds one core. */
void qe_pool_open(qe_pool *pool, qe_session *session);

/* Ends the threads, once their errands are over. The pool can still be used. */
void qe_pool_dismiss(qe_pool *pool);

/* Each runs an errand on another thread, and is false if it cannot. The first needs a core that no
 * thread wants, and with the second the errand waits its turn for one. */
bool qe_pool_run_if_free(qe_pool *pool, qe_errand *errand, void *argument);
bool qe_pool_run(qe_pool *pool, qe_errand *errand, void *argument);

/* Waits without a core until a condition, which the monitor guards, has held. A job on the caller's
 * thread keeps reporting progress. */
typedef bool qe_condition(const void *data);
void qe_await(struct qe_job *job, qe_monitor *monitor, qe_condition *holds, const void *data);

/* For qe_poll(): goes to the back of the queue if another thread has waited long for a core. */
void qe_share_core(struct qe_job *job);
