/* A race gives its two runners turns that are measured in work.
 *
 * The primary runner stops at fixed points of its own work. At each it first waits for the rival to
 * use up its last turn, and checks whether the rival has finished. If not, it grants the rival
 * another turn and goes on. With a core to spare both then run at once, and the winner is the same
 * as without one. The rival has a thread even on one core, since its stack must outlast each turn.
 *
 * A runner may be split into parts. Its work so far is then known only to the earliest unfinished
 * part, so that part is the one that stops or waits. */
#include "base/random.h"
#include "runtime/budget.h"
#include "runtime/call.h"
#include "runtime/pace.h"
#include "runtime/schedule.h"
#include "runtime/steps.h"

enum {
    SHORTEST_TURN = 500000, /* long beside the cost of switching threads */
    TURNS_TO_DOUBLE = 16,   /* turns grow with the race, and a winner waits a sixteenth longer */
};

typedef struct qe_race {
    const qe_race_plan *plan;
    struct qe_race *outer;     /* the race that the primary was already in */
    uint64_t start, next_turn; /* in the primary's work */
    qe_job *rival;
    bool has_begun, is_over, is_won;

    qe_monitor monitor;        /* of all that follows */
    uint64_t granted, reached; /* the rival rests while it has reached what was granted */
    bool is_done, must_stop;
    const void *result;
} race;

/* ---- The rival's side ---- */

static bool may_go_on(const void *argument)
{
    const race *r = argument;
    return r->reached < r->granted || r->must_stop;
}

/* Returns how much more work may be done. */
static uint64_t await_grant(qe_job *job, race *r, qe_position position)
{
    for (;; qe_await(job, &r->monitor, may_go_on, r)) {
        qe_monitor_enter(&r->monitor);
        r->reached = position.is_exact ? position.work : r->reached;
        bool must_stop = r->must_stop, rests = !may_go_on(r);
        uint64_t left = position.is_exact ? r->granted - r->reached : UINT64_MAX;
        if (rests)
            qe_monitor_signal(&r->monitor);
        qe_monitor_leave(&r->monitor);
        if (must_stop)
            qe_unwind(job, QE_ABANDONED);
        if (!rests)
            return left;
    }
}

static const void *run_as_step(qe_job *job, const void *argument)
{
    const qe_runner *runner = argument;
    return qe_run_step(job, runner->name, runner->task, runner->argument);
}

static const void *run_until_lucky(qe_job *job, const void *runner)
{
    return qe_until_lucky(job, run_as_step, runner);
}

static void run_rival(void *argument, qe_account *account)
{
    race *r = argument;
    qe_job_move(r->rival, account);
    r->result = qe_job_run(r->rival, run_until_lucky, &r->plan->rival);
    qe_monitor_enter(&r->monitor);
    r->is_done = true;
    qe_monitor_signal(&r->monitor);
    qe_monitor_leave(&r->monitor);
}

/* ---- The primary runner's side ---- */

static bool is_done(const void *r)
{
    return ((const race *)r)->is_done;
}

static bool is_still(const void *r)
{
    return is_done(r) || !may_go_on(r);
}

static void take_turn(qe_job *job, race *r)
{
    if (r->has_begun)
        qe_await(job, &r->monitor, is_still, r);
    if (r->is_done) {
        r->is_over = true;
        r->is_won = r->result != NULL;
        if (r->is_won)
            qe_unwind(job, QE_OUTRUN);
        qe_scope_close(r->rival, 0);
        return;
    }
    r->next_turn += FLINT_MAX(SHORTEST_TURN, (r->next_turn - r->start) / TURNS_TO_DOUBLE);
    qe_monitor_enter(&r->monitor);
    r->granted = (r->next_turn - r->start - r->plan->head_start) / r->plan->odds;
    if (may_go_on(r))
        qe_monitor_signal(&r->monitor);
    qe_monitor_leave(&r->monitor);
    r->has_begun = r->has_begun || qe_pool_run(job->pool, run_rival, r);
    r->is_over = !r->has_begun; /* with no thread to be had, the primary goes on alone */
}

/* Returns how much more work may be done. An inner race goes first, since losing it takes back the
 * work that was counted past that turn. */
static uint64_t take_turns(qe_job *job, race *innermost, uint64_t work)
{
    uint64_t left = UINT64_MAX;
    for (race *r = innermost; r != NULL; r = r->outer) {
        while (!r->is_over && work >= r->next_turn)
            take_turn(job, r);
        left = r->is_over ? left : FLINT_MIN(left, r->next_turn - work);
    }
    return left;
}

uint64_t qe_keep_pace(qe_job *job)
{
    uint64_t left = UINT64_MAX;
    qe_position position = {FLINT_MIN(job->work, job->work_limit), true};
    for (const qe_job *runner = job;; runner = runner->owner) {
        uint64_t to_turn = position.is_exact ? take_turns(job, runner->race, position.work) : left;
        uint64_t to_rest = runner->rivalry ? await_grant(job, runner->rivalry, position) : left;
        left = FLINT_MIN(left, FLINT_MIN(to_turn, to_rest));
        if (runner->owner == NULL)
            return left;
        if (!qe_position_in_owner(runner, &position))
            qe_unwind(job, QE_ABANDONED);
    }
}

static void stop_rival(qe_job *job, race *r)
{
    qe_monitor_enter(&r->monitor);
    r->must_stop = true;
    qe_monitor_signal(&r->monitor);
    qe_monitor_leave(&r->monitor);
    if (r->has_begun)
        qe_await(job, &r->monitor, is_done, r);
}

static void destroy(void *object)
{
    race *r = object;
    if (r->rival != NULL)
        qe_job_free(r->rival);
    qe_monitor_destroy(&r->monitor);
}

void *qe_race(qe_job *job, const qe_race_plan *plan, bool *rival_won)
{
    qe_scope scope = qe_scope_open(job);
    race *r = QE_NEW(job, race, destroy);
    *r = (race){plan,
                job->race,
                job->work,
                job->work + plan->head_start,
                qe_job_fork(job, 0),
                .monitor = QE_MONITOR_INITIALIZER};
    if (r->rival == NULL)
        qe_fail(job, QE_ERROR_MEMORY, "out of memory");
    r->rival->rivalry = r;
    r->rival->work_limit = UINT64_MAX;
    r->rival->random_state = qe_random(job);

    job->race = r;
    job->next_poll = FLINT_MIN(job->next_poll, r->next_turn);
    const void *result = qe_run_guarded(job, run_as_step, &plan->primary);
    job->race = r->outer;
    stop_rival(job, r);
    job->work = (r->is_won ? r->next_turn : job->work) + r->granted;
    if (r->is_won) {
        job->outcome = QE_OK;
        job->probable |= r->rival->probable;
        result = r->result;
    } else if (job->outcome != QE_OK) {
        qe_unwind(job, job->outcome);
    }
    qe_note_winner(job, r->is_won ? plan->rival.name : plan->primary.name);
    if (r->has_begun)
        qe_poll(job);
    if (rival_won != NULL)
        *rival_won = r->is_won;
    return qe_scope_keep(job, scope, result);
}
