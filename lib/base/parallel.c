#include "base/parallel.h"

#include "base/random.h"
#include "base/thread.h"

enum { MOST_HELPERS = 255, WORK_BEFORE_HELP = 120000 };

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

    qe_monitor monitor; /* of all that follows */
    size_t next, end;   /* parts from `end` on are not wanted */
    size_t settled;     /* all parts before this are done */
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
    qe_monitor_enter(&t->monitor);
    t->reports[job->part_index] = (report){true, job->probable, qe_retain(result), job->work};
    for (; t->settled < t->end && t->reports[t->settled].is_done; t->settled++)
        t->settled_work += t->reports[t->settled].work;
    if (result == NULL || (t->is_final != NULL && t->is_final(result)))
        end_after(t, job->part_index, job->outcome, &job->error);
    qe_monitor_leave(&t->monitor);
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
    qe_monitor_enter(&t->monitor);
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
    qe_monitor_leave(&t->monitor);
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
    qe_return_core(t->owner->session);
    qe_monitor_enter(&t->monitor);
    t->busy_helpers--;
    qe_monitor_signal(&t->monitor);
    qe_monitor_leave(&t->monitor);
    return NULL;
}

/* Called with the lock held. If no thread can be had, the team just goes on without. */
static void recruit(team *t)
{
    if (!qe_take_core(t->owner->session))
        return;
    if (qe_thread_start(&t->helpers[t->helper_count], help, t)) {
        t->helper_count++;
        t->busy_helpers++;
    } else {
        qe_return_core(t->owner->session);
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
    qe_monitor_enter(&t->monitor);
    bool is_wanted = job->part_index < t->end;
    if (t->next < t->end && t->helper_count < MOST_HELPERS &&
        work + t->settled_work >= WORK_BEFORE_HELP)
        recruit(t);
    qe_monitor_leave(&t->monitor);
    return is_wanted;
}

bool qe_team_poll(qe_job *job)
{
    return poll_teams(job, job->work);
}

/* While it waits the owner lends its place to another thread, and keeps reporting progress. */
static void wait_for_helpers(team *t)
{
    qe_return_core(t->owner->session);
    qe_monitor_enter(&t->monitor);
    while (t->busy_helpers > 0)
        if (qe_monitor_wait(&t->monitor, t->owner))
            end_after(t, 0, QE_ERROR_CANCELLED, &(qe_error){.message = "cancelled"});
    qe_monitor_leave(&t->monitor);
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
    qe_monitor_destroy(&t->monitor);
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
                QE_MONITOR_INITIALIZER,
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
