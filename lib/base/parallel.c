#include "base/parallel.h"

#include <pthread.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

#include "base/random.h"

enum { MOST_HELPERS = 255, HELPER_STACK = 8 << 20, WORK_BEFORE_HELP = 400000 };
enum { NANOSECONDS_BETWEEN_CHECKS = 10000000 };

typedef struct {
    bool is_done, probable;
    const void *result; /* a reference, or NULL */
    uint64_t work;
} report;

typedef struct qe_team {
    qe_job *owner;
    qe_part *part;
    const void *argument;
    qe_result_test *is_final;
    uint64_t seed;

    pthread_mutex_t lock; /* of all that follows */
    pthread_cond_t changed;
    size_t next, end; /* parts from `end` on are not wanted */
    size_t settled;   /* all parts before this are done */
    uint64_t settled_work;
    report *reports;
    int outcome; /* of the part that ended the team, or QE_OK */
    qe_error error;
    size_t helper_count, busy_helpers;
    pthread_t helpers[MOST_HELPERS];
} team;

static bool is_fatal(int outcome)
{
    return outcome == QE_ERROR_TIMEOUT || outcome == QE_ERROR_CANCELLED ||
           outcome == QE_ERROR_MEMORY || outcome == QE_ABANDONED;
}

/* A fatal outcome ends all parts. Any other ends only the later ones, as it would on one thread. */
static void end_after(team *t, size_t index, int outcome, const qe_error *error)
{
    if (index >= t->end && (!is_fatal(outcome) || outcome == QE_ABANDONED || is_fatal(t->outcome)))
        return;
    t->end = is_fatal(outcome) ? 0 : index + 1;
    t->outcome = outcome;
    t->error = *error;
}

static void hand_in(team *t, const qe_job *job, const void *result)
{
    pthread_mutex_lock(&t->lock);
    t->reports[job->part_index] = (report){true, job->probable, qe_retain(result), job->work};
    for (; t->settled < t->end && t->reports[t->settled].is_done; t->settled++)
        t->settled_work += t->reports[t->settled].work;
    if (result == NULL || (t->is_final != NULL && t->is_final(result)))
        end_after(t, job->part_index, job->outcome, &job->error);
    pthread_mutex_unlock(&t->lock);
}

static void run_part(team *t, qe_job *job)
{
    if (setjmp(job->start) == 0)
        hand_in(t, job, t->part(job, t->argument, job->part_index));
    else
        hand_in(t, job, NULL);
}

/* The job for the next part, or NULL if there is none. */
static qe_job *claim(team *t, bool is_helper)
{
    qe_job *job = NULL;
    pthread_mutex_lock(&t->lock);
    if (t->next < t->end) {
        job = qe_job_fork(t->owner, is_helper, t->settled_work);
        if (job == NULL) {
            end_after(t, t->next, QE_ERROR_MEMORY, &(qe_error){.message = "out of memory"});
        } else {
            job->team = t;
            job->part_index = t->next++;
            job->random_state = qe_mix(t->seed, job->part_index);
        }
    }
    pthread_mutex_unlock(&t->lock);
    return job;
}

static void run_parts(team *t, bool is_helper)
{
    for (qe_job *job = NULL; (job = claim(t, is_helper)) != NULL; qe_job_free(job))
        run_part(t, job);
}

static void *help(void *argument)
{
    team *t = argument;
    run_parts(t, true);
    flint_cleanup();
    atomic_fetch_sub(&t->owner->session->extra_threads, 1);
    pthread_mutex_lock(&t->lock);
    t->busy_helpers--;
    pthread_cond_signal(&t->changed);
    pthread_mutex_unlock(&t->lock);
    return NULL;
}

/* Signals are the host's, so a helper takes none. */
static bool start_thread(pthread_t *thread, team *t)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    sigset_t all, old;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &old);
    bool started = pthread_attr_setstacksize(&attributes, HELPER_STACK) == 0 &&
                   pthread_create(thread, &attributes, help, t) == 0;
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

/* Called with the lock held. If no thread can be had, the team just goes on without. */
static void recruit(team *t)
{
    qe_session *session = t->owner->session;
    if (atomic_fetch_add(&session->extra_threads, 1) + 1 < thread_limit(session) &&
        start_thread(&t->helpers[t->helper_count], t)) {
        t->helper_count++;
        t->busy_helpers++;
    } else {
        atomic_fetch_sub(&session->extra_threads, 1);
    }
}

/* Outer teams are served first, since their parts are the larger. */
static bool poll_teams(const qe_job *job, uint64_t work)
{
    team *t = job->team;
    if (t == NULL)
        return true;
    if (!poll_teams(t->owner, work + t->owner->work))
        return false;
    pthread_mutex_lock(&t->lock);
    bool is_wanted = job->part_index < t->end;
    if (t->next < t->end && t->helper_count < MOST_HELPERS &&
        work + t->settled_work >= WORK_BEFORE_HELP)
        recruit(t);
    pthread_mutex_unlock(&t->lock);
    return is_wanted;
}

bool qe_team_poll(qe_job *job)
{
    return poll_teams(job, job->work);
}

/* While it waits the owner lends its place to another thread, and keeps reporting progress. */
static void wait_for_helpers(team *t)
{
    atomic_fetch_sub(&t->owner->session->extra_threads, 1);
    pthread_mutex_lock(&t->lock);
    while (t->busy_helpers > 0) {
        struct timespec until = {0};
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_nsec += NANOSECONDS_BETWEEN_CHECKS;
        until = (struct timespec){until.tv_sec + until.tv_nsec / 1000000000,
                                  until.tv_nsec % 1000000000};
        pthread_cond_timedwait(&t->changed, &t->lock, &until);
        pthread_mutex_unlock(&t->lock);
        bool is_cancelled = qe_report_progress(t->owner);
        pthread_mutex_lock(&t->lock);
        if (is_cancelled)
            end_after(t, 0, QE_ERROR_CANCELLED, &(qe_error){.message = "cancelled"});
    }
    pthread_mutex_unlock(&t->lock);
    atomic_fetch_add(&t->owner->session->extra_threads, 1);
    for (size_t i = 0; i < t->helper_count; i++)
        pthread_join(t->helpers[i], NULL);
}

static void destroy(void *object)
{
    team *t = object;
    for (size_t i = 0; i < t->next; i++)
        qe_release(t->reports[i].result);
    qe_release(t->reports);
    pthread_cond_destroy(&t->changed);
    pthread_mutex_destroy(&t->lock);
}

qe_list *qe_parallel(qe_job *job, size_t count, qe_part *part, const void *argument,
                     qe_result_test *is_final)
{
    qe_list *results = qe_list_new(job);
    qe_scope scope = qe_scope_open(job);
    report *reports = QE_NEW_ARRAY(job, report, count);
    team *t = QE_NEW(job, team, destroy);
    *t = (team){job,
                part,
                argument,
                is_final,
                qe_random(job),
                PTHREAD_MUTEX_INITIALIZER,
                PTHREAD_COND_INITIALIZER,
                .end = count,
                .reports = qe_retain(reports)};
    run_parts(t, false);
    wait_for_helpers(t);
    for (size_t i = 0; i < t->end; i++) {
        job->work += reports[i].work;
        job->probable |= reports[i].probable;
    }
    if (t->outcome != QE_OK) {
        job->error = t->error;
        qe_unwind(job, t->outcome);
    }
    qe_poll(job);
    for (size_t i = 0; i < t->end; i++)
        qe_list_push(job, results, reports[i].result);
    qe_scope_close(job, scope);
    return results;
}
