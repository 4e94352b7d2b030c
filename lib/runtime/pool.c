/* The worker threads of one call. They start when first needed, and end with the call. */
#include "runtime/pool.h"

#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

#include "runtime/budget.h"

enum { MOST_WORKERS = 1024 };
static const double TIME_SLICE = 0.02, LONGEST_WATCH = 0.002;

typedef struct qe_worker {
    qe_pool *pool;
    qe_account *account;
    struct qe_worker *next, *next_idle;
    pthread_t thread;

    qe_monitor monitor; /* of all that follows */
    qe_errand *errand;
    void *argument;
    bool has_core, is_dismissed;
} worker;

void qe_pool_open(qe_pool *pool, qe_session *session)
{
    *pool = (qe_pool){.session = session, .monitor = QE_MONITOR_INITIALIZER, .cores_taken = 1};
}

/* ---- Cores ---- */

static long core_count(qe_pool *pool)
{
    if (pool->session->threads != 0)
        return pool->session->threads;
    if (pool->cores == 0)
        pool->cores = FLINT_MAX(1, sysconf(_SC_NPROCESSORS_ONLN));
    return pool->cores;
}

static bool has_free_core(qe_pool *pool)
{
    return pool->cores_taken < core_count(pool);
}

/* Waking a thread can take longer than a part does. So while a core is unused, a thread first
 * watches for its signal. Returns whether that came. */
static bool watch(qe_pool *pool, qe_monitor *monitor)
{
    long cores = core_count(pool);
    unsigned signals = monitor->signals;
    if (cores == 1)
        return false;
    qe_monitor_leave(monitor);
    pool->cores_watching++;
    for (double end = qe_now() + LONGEST_WATCH; monitor->signals == signals &&
                                                pool->cores_taken + pool->cores_watching <= cores &&
                                                qe_now() < end;)
        sched_yield();
    pool->cores_watching--;
    qe_monitor_enter(monitor);
    return monitor->signals != signals;
}

/* Waits for a signal, or less. `job` may be NULL. */
static void wait_on(qe_pool *pool, qe_monitor *monitor, qe_job *job)
{
    if (watch(pool, monitor))
        return;
    if (job == NULL || job->reporter == NULL || pool->session->progress == NULL) {
        qe_monitor_wait(monitor);
        return;
    }
    qe_monitor_wait_briefly(monitor);
    qe_monitor_leave(monitor);
    qe_report_progress(job);
    qe_monitor_enter(monitor);
}

/* This and the next are called with the pool's lock held. */
static void take_core(qe_pool *pool, qe_job *job)
{
    size_t ticket = pool->next_ticket++;
    if (pool->queued++ == 0)
        pool->serving_time = qe_now();
    while (pool->served != ticket || !has_free_core(pool))
        wait_on(pool, &pool->monitor, job);
    pool->served++;
    pool->cores_taken++;
    if (--pool->queued > 0) {
        pool->serving_time = qe_now();
        qe_monitor_signal(&pool->monitor);
    }
}

static void return_core(qe_pool *pool)
{
    pool->cores_taken--;
    qe_monitor_signal(&pool->monitor);
}

void qe_await(qe_job *job, qe_monitor *monitor, qe_condition *holds, const void *data)
{
    qe_pool *pool = job->pool;
    qe_monitor_enter(monitor);
    bool must_wait = !holds(data);
    if (must_wait) {
        qe_monitor_enter(&pool->monitor);
        return_core(pool);
        qe_monitor_leave(&pool->monitor);
        while (!holds(data))
            wait_on(pool, monitor, job);
    }
    qe_monitor_leave(monitor);
    if (must_wait) {
        qe_monitor_enter(&pool->monitor);
        take_core(pool, job);
        qe_monitor_leave(&pool->monitor);
    }
}

void qe_share_core(qe_job *job)
{
    qe_pool *pool = job->pool;
    if (pool->queued == 0)
        return;
    qe_monitor_enter(&pool->monitor);
    if (pool->queued > 0 && !has_free_core(pool) && qe_now() - pool->serving_time > TIME_SLICE) {
        return_core(pool);
        take_core(pool, job);
    }
    qe_monitor_leave(&pool->monitor);
}

/* ---- Workers ---- */

/* NULL once the worker is dismissed. */
static qe_errand *next_errand(worker *w)
{
    qe_monitor_enter(&w->monitor);
    while (w->errand == NULL && !w->is_dismissed)
        wait_on(w->pool, &w->monitor, NULL);
    qe_errand *errand = w->errand;
    w->errand = NULL;
    qe_monitor_leave(&w->monitor);
    return errand;
}

static void *serve(void *argument)
{
    worker *w = argument;
    qe_pool *pool = w->pool;
    for (qe_errand *errand = NULL; (errand = next_errand(w)) != NULL;) {
        if (!w->has_core) {
            qe_monitor_enter(&pool->monitor);
            take_core(pool, NULL);
            qe_monitor_leave(&pool->monitor);
        }
        errand(w->argument, w->account);
        qe_monitor_enter(&pool->monitor);
        w->next_idle = pool->idle;
        pool->idle = w;
        return_core(pool);
        qe_monitor_leave(&pool->monitor);
    }
    flint_cleanup();
    return NULL;
}

static worker *new_worker(qe_pool *pool)
{
    worker *w = pool->worker_count < MOST_WORKERS ? malloc(sizeof *w) : NULL;
    if (w == NULL)
        return NULL;
    *w = (worker){pool, pool->session->accounts + 1 + pool->worker_count % (QE_ACCOUNTS - 1),
                  pool->workers, .monitor = QE_MONITOR_INITIALIZER};
    if (!qe_thread_start(&w->thread, serve, w)) {
        free(w);
        return NULL;
    }
    pool->worker_count++;
    return pool->workers = w;
}

static bool is_spare(qe_pool *pool)
{
    return pool->queued == 0 && has_free_core(pool);
}

static bool send(qe_pool *pool, qe_errand *errand, void *argument, bool may_queue)
{
    qe_monitor_enter(&pool->monitor);
    bool has_core = is_spare(pool);
    worker *w = NULL;
    if (has_core || may_queue) {
        w = pool->idle != NULL ? pool->idle : new_worker(pool);
        pool->idle = w != NULL ? w->next_idle : NULL;
        pool->cores_taken += w != NULL && has_core;
    }
    qe_monitor_leave(&pool->monitor);
    if (w == NULL)
        return false;
    qe_monitor_enter(&w->monitor);
    w->errand = errand;
    w->argument = argument;
    w->has_core = has_core;
    qe_monitor_signal(&w->monitor);
    qe_monitor_leave(&w->monitor);
    return true;
}

bool qe_pool_run_if_free(qe_pool *pool, qe_errand *errand, void *argument)
{
    return is_spare(pool) && send(pool, errand, argument, false);
}

bool qe_pool_run(qe_pool *pool, qe_errand *errand, void *argument)
{
    return send(pool, errand, argument, true);
}

void qe_pool_dismiss(qe_pool *pool)
{
    for (worker *w = pool->workers; w != NULL; w = w->next) {
        qe_monitor_enter(&w->monitor);
        w->is_dismissed = true;
        qe_monitor_signal(&w->monitor);
        qe_monitor_leave(&w->monitor);
    }
    for (worker *w = NULL; (w = pool->workers) != NULL; free(w)) {
        pthread_join(w->thread, NULL);
        qe_monitor_destroy(&w->monitor);
        pool->workers = w->next;
    }
    pool->idle = NULL;
    pool->worker_count = 0;
}
