#include "base/parallel.h"

#include "base/memo.h"
#include "base/race.h"
#include "base/random.h"

enum { WORK_BEFORE_HELP = 120000 };

typedef struct {
    const void *result; /* references, or NULL */
    const qe_map *memo;
    uint64_t work, fresh_variables;
    bool is_done, probable;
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
    size_t helpers;
} team;

/* Any outcome ends only the later parts, as it would on one thread. */
static void end_after(team *t, size_t index, int outcome, const qe_error *error)
{
    if (index >= t->end)
        return;
    t->end = index + 1;
    t->outcome = outcome;
    t->error = *error;
}

static void hand_in(team *t, const qe_job *job, const void *result)
{
    qe_monitor_enter(&t->monitor);
    t->reports[job->part_index] =
        (report){qe_retain(result), qe_retain(job->memo), job->work, job->fresh_variables, true,
                 job->probable};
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
static qe_job *claim(team *t, qe_account *helper_account)
{
    qe_job *job = NULL;
    qe_monitor_enter(&t->monitor);
    if (t->next < t->end) {
        job = qe_job_fork(t->owner, helper_account, t->settled_work);
        if (job == NULL) {
            end_after(t, t->next, QE_ERROR_MEMORY, &(qe_error){.message = "out of memory"});
        } else {
            job->team = t;
            job->owner = t->owner;
            job->part_index = t->next;
            job->random_state = qe_mix(t->seed, job->part_index);
        }
        t->next++;
    }
    qe_monitor_leave(&t->monitor);
    return job;
}

static void run_parts(team *t, qe_account *helper_account)
{
    for (qe_job *job = NULL; (job = claim(t, helper_account)) != NULL; qe_job_free(job))
        run_part(t, job);
}

static void help(void *argument, qe_account *account)
{
    team *t = argument;
    run_parts(t, account);
    qe_monitor_enter(&t->monitor);
    t->helpers--;
    qe_monitor_signal(&t->monitor);
    qe_monitor_leave(&t->monitor);
}

bool qe_position_in_owner(const qe_job *part, qe_position *position)
{
    team *t = part->team;
    qe_monitor_enter(&t->monitor);
    bool is_wanted = part->part_index < t->end;
    position->is_exact &= part->part_index == t->settled;
    position->work =
        FLINT_MIN(t->owner->work + t->settled_work + position->work, t->owner->work_limit);
    qe_monitor_leave(&t->monitor);
    return is_wanted;
}

/* Outer teams are served first, since their parts are the larger. */
void qe_call_for_help(const qe_job *job, uint64_t work)
{
    team *t = job->team;
    if (t == NULL)
        return;
    qe_call_for_help(t->owner, work + t->owner->work);
    qe_monitor_enter(&t->monitor);
    if (t->next < t->end && work + t->settled_work >= WORK_BEFORE_HELP)
        t->helpers += qe_pool_run_if_free(job->pool, help, t);
    qe_monitor_leave(&t->monitor);
}

static bool has_no_helpers(const void *t)
{
    return ((const team *)t)->helpers == 0;
}

/* A part on another thread may have run past the end of a race or of an attempt. So those are
 * judged first, and the owner gets only what the parts would have reached on one thread. */
static void conclude(qe_job *job, const team *t)
{
    uint64_t start = job->work;
    for (size_t i = 0; i < t->end; i++)
        job->work += t->reports[i].work;
    qe_keep_pace(job);
    job->work = start;
    for (const report *r = t->reports; r < t->reports + t->end; r++) {
        job->work += r->work;
        if (r->result == NULL || job->work >= job->work_limit)
            break;
        job->probable |= r->probable;
        job->fresh_variables = FLINT_MAX(job->fresh_variables, r->fresh_variables);
        qe_memo_adopt(job, r->memo);
    }
    qe_poll(job);
    if (t->outcome != QE_OK) {
        job->error = t->error;
        qe_unwind(job, t->outcome);
    }
}

static void destroy(void *object)
{
    team *t = object;
    for (size_t i = 0; i < t->next; i++) {
        qe_release(t->reports[i].result);
        qe_release(t->reports[i].memo);
    }
    qe_release(t->reports);
    qe_monitor_destroy(&t->monitor);
}

void *qe_parallel(qe_job *job, size_t count, qe_part *part, const void *argument,
                  qe_result_test *is_final)
{
    qe_objects *results = qe_objects_new(job);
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
    run_parts(t, NULL);
    qe_await(job, &t->monitor, has_no_helpers, t);
    conclude(job, t);
    for (size_t i = 0; i < t->end; i++)
        qe_objects_push(job, results, reports[i].result);
    qe_scope_close(job, scope);
    return results;
}
