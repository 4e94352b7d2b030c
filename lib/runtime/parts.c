/* The parts that run together form a team. The owner's thread takes them in order, and threads of
 * the pool join in once the parts have proved long enough to repay waking one. */
#include "base/random.h"
#include "runtime/budget.h"
#include "runtime/cache.h"
#include "runtime/call.h"
#include "runtime/pace.h"
#include "runtime/schedule.h"
#include "runtime/steps.h"

enum {
    WORK_BEFORE_HELP = 120000,   /* waking a thread takes about this long */
    WORK_BEFORE_WAVES = 3000000, /* shorter runs of parts gain more from sharing one cache */
    SHORTEST_WAVE = 16,          /* enough parts to even out their lengths */
};

/* What a part leaves to its owner. */
typedef struct {
    const void *result; /* references, or NULL */
    const struct qe_shelf *cache[QE_CACHE_SHELVES];
    uint64_t work, fresh_variables;
    bool is_done, probable;
} report;

typedef struct qe_team {
    qe_job *owner;
    qe_part *part;
    const void *argument;
    qe_result_test *is_final;
    size_t first; /* the index of its first part */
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
    report *r = &t->reports[job->part_index];
    *r = (report){qe_retain(result), {NULL}, job->work, job->fresh_variables, true, job->probable};
    for (qe_shelf_kind shelf = 0; result != NULL && shelf <= QE_LAST_SHARED_SHELF; shelf++)
        r->cache[shelf] = qe_retain(job->cache[shelf]);
    for (; t->settled < t->end && t->reports[t->settled].is_done; t->settled++)
        t->settled_work += t->reports[t->settled].work;
    if (result == NULL || (t->is_final != NULL && t->is_final(result)))
        end_after(t, job->part_index, job->outcome, &job->error);
    qe_monitor_leave(&t->monitor);
}

static const void *run_part(qe_job *job, const void *argument)
{
    const team *t = argument;
    return t->part(job, t->argument, t->first + job->part_index);
}

/* The job for the next part, or NULL if there is none. */
static qe_job *next_part(team *t, qe_account *helper_account)
{
    qe_job *job = NULL;
    qe_monitor_enter(&t->monitor);
    if (t->next < t->end) {
        job = qe_job_fork(t->owner, t->settled_work);
        if (job == NULL) {
            end_after(t, t->next, QE_ERROR_MEMORY, &(qe_error){.message = "out of memory"});
        } else {
            if (helper_account != NULL)
                qe_job_move(job, helper_account);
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
    for (qe_job *job = NULL; (job = next_part(t, helper_account)) != NULL; qe_job_free(job))
        hand_in(t, job, qe_job_run(job, run_part, t));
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
        for (qe_shelf_kind shelf = 0; shelf <= QE_LAST_SHARED_SHELF; shelf++)
            qe_cache_adopt(job, shelf, r->cache[shelf]);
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
        qe_release_all((void *const *)t->reports[i].cache, QE_CACHE_SHELVES);
    }
    qe_release(t->reports);
    qe_monitor_destroy(&t->monitor);
}

/* Forks `count` of the parts, from p->first on. */
static qe_objects *run_team(qe_job *job, const qe_parts *p, size_t count)
{
    qe_objects *results = qe_objects_new(job);
    qe_scope scope = qe_scope_open(job);
    report *reports = QE_NEW_ARRAY(job, report, count);
    team *t = QE_NEW(job, team, destroy);
    *t = (team){job,
                p->part,
                p->argument,
                p->is_final,
                p->first,
                qe_random(job),
                QE_MONITOR_INITIALIZER,
                .end = count,
                .reports = qe_retain(reports)};
    qe_time_step(job);
    run_parts(t, NULL);
    job->step_clock = 0; /* the parts have timed themselves */
    qe_await(job, &t->monitor, has_no_helpers, t);
    conclude(job, t);
    for (size_t i = 0; i < t->end; i++)
        qe_objects_push(job, results, reports[i].result);
    qe_scope_close(job, scope);
    return results;
}

qe_parts qe_parts_of(qe_job *job, size_t count, qe_part *part, const void *argument,
                     qe_result_test *is_final)
{
    return (qe_parts){count, part, argument, is_final, qe_scope_open(job), .start = job->work};
}

void *qe_run_parts(qe_job *job, size_t count, qe_part *part, const void *argument,
                   qe_result_test *is_final)
{
    qe_parts p = qe_parts_of(job, count, part, argument, is_final);
    if (count == 1)
        return qe_scope_keep(job, p.scope, qe_objects_of(job, part(job, argument, 0)));
    return run_team(job, &p, count);
}

/* A wave is no longer than all before it, so that most parts find what others have cached. */
const void *qe_next_result(qe_job *job, qe_parts *p)
{
    bool has_more = p->wave != NULL && p->taken < p->first + p->wave->length;
    p->wave = qe_scope_keep(job, p->scope, has_more ? p->wave : NULL);
    size_t left = p->count - p->taken;
    if (left == 0)
        return NULL;
    if (!has_more && (left == 1 || job->work - p->start < WORK_BEFORE_WAVES))
        return p->part(job, p->argument, p->taken++);
    if (!has_more) {
        p->first = p->taken;
        p->wave = run_team(job, p, FLINT_MIN(left, FLINT_MAX(SHORTEST_WAVE, p->taken)));
    }
    return p->wave->items[p->taken++ - p->first];
}

bool qe_is_forked(const qe_job *job, const void *argument)
{
    return job->team != NULL && job->team->argument == argument;
}
