/* The rival has a thread for the sake of its stack. The favourite grants it work at fixed points,
 * and looks at the outcome only at the next one, so that with a core to spare both run at once. */
#include "base/race.h"

#include "base/memory.h"
#include "base/random.h"
#include "base/thread.h"

enum { SHORTEST_TURN = 500000, TURNS_TO_DOUBLE = 16 };

typedef struct qe_race {
    const qe_race_card *card;
    struct qe_race *outer;     /* the race that the favourite was already in */
    uint64_t start, next_turn; /* in the favourite's work */
    qe_job *rival;
    bool has_thread, is_won;
    pthread_t thread;

    qe_monitor monitor; /* of all that follows */
    uint64_t granted;
    bool has_core, is_resting, is_done, must_stop;
    const void *result;
} race;

/* In the rival, with the lock held: its core is then free for the favourite's parts. */
static void pause_rival(race *r)
{
    if (r->has_core)
        qe_return_core(r->rival->session);
    r->has_core = false;
    qe_monitor_signal(&r->monitor);
}

/* In the rival: rests when its grant is used up, and returns the new one. */
static uint64_t await_grant(race *r)
{
    qe_monitor_enter(&r->monitor);
    while (r->rival->work >= r->granted && !r->must_stop) {
        r->is_resting = true;
        pause_rival(r);
        qe_monitor_wait(&r->monitor, NULL);
    }
    uint64_t granted = r->must_stop ? 0 : r->granted;
    qe_monitor_leave(&r->monitor);
    if (granted == 0)
        qe_unwind(r->rival, QE_ABANDONED);
    return granted;
}

static void *run_rival(void *argument)
{
    race *r = argument;
    r->rival->stack_top = (uintptr_t)__builtin_frame_address(0);
    if (setjmp(r->rival->start) == 0)
        r->result = qe_until_lucky(r->rival, r->card->rival.task, r->card->rival.argument);
    flint_cleanup();
    qe_monitor_enter(&r->monitor);
    r->is_done = true;
    pause_rival(r);
    qe_monitor_leave(&r->monitor);
    return NULL;
}

static void await_rest(qe_job *job, race *r)
{
    bool is_cancelled = false;
    qe_monitor_enter(&r->monitor);
    while (!r->is_resting && !r->is_done && !is_cancelled)
        is_cancelled = qe_monitor_wait(&r->monitor, job);
    qe_monitor_leave(&r->monitor);
    if (is_cancelled)
        qe_fail(job, QE_ERROR_CANCELLED, "cancelled");
}

static void judge(qe_job *job, race *r)
{
    int outcome = r->rival->outcome;
    r->next_turn = UINT64_MAX;
    r->is_won = r->result != NULL;
    if (r->is_won)
        qe_unwind(job, QE_OUTRUN);
    if (outcome == QE_ERROR_TIMEOUT || outcome == QE_ERROR_CANCELLED) {
        job->error = r->rival->error;
        qe_unwind(job, outcome);
    }
    qe_scope_close(r->rival, 0);
}

static void take_turn(qe_job *job, race *r)
{
    if (r->has_thread)
        await_rest(job, r);
    if (r->is_done) {
        judge(job, r);
        return;
    }
    uint64_t turn = FLINT_MAX(SHORTEST_TURN, (job->work - r->start) / TURNS_TO_DOUBLE);
    r->next_turn = job->work + turn;
    bool has_core = qe_take_core(job->session);
    qe_monitor_enter(&r->monitor);
    r->has_core = has_core;
    r->granted = (r->next_turn - r->start - r->card->head_start) / r->card->odds;
    r->is_resting = false;
    qe_monitor_signal(&r->monitor);
    qe_monitor_leave(&r->monitor);
    if (!r->has_thread && !(r->has_thread = qe_thread_start(&r->thread, run_rival, r)))
        r->next_turn = UINT64_MAX; /* the favourite goes on alone */
    else if (!has_core)
        await_rest(job, r);
}

uint64_t qe_race_poll(qe_job *job)
{
    uint64_t due = job->rivalry != NULL ? await_grant(job->rivalry) : UINT64_MAX;
    for (race *r = job->race; r != NULL; r = r->outer) {
        if (job->work >= r->next_turn)
            take_turn(job, r);
        due = FLINT_MIN(due, r->next_turn);
    }
    return due;
}

static void stop_rival(qe_job *job, race *r)
{
    qe_monitor_enter(&r->monitor);
    r->must_stop = true;
    qe_monitor_signal(&r->monitor);
    qe_monitor_leave(&r->monitor);
    if (r->has_thread)
        pthread_join(r->thread, NULL);
    if (r->has_core)
        qe_return_core(job->session);
    if (r->rival->outcome == QE_ERROR_CANCELLED && job->outcome != QE_ERROR_CANCELLED)
        atomic_store(&job->session->cancel_requested,
                     true); /* it took the request, so pass it on */
}

static void destroy(void *object)
{
    race *r = object;
    if (r->rival != NULL)
        qe_job_free(r->rival);
    qe_monitor_destroy(&r->monitor);
}

void *qe_race(qe_job *job, const qe_race_card *card, bool *rival_won)
{
    qe_scope scope = qe_scope_open(job);
    race *r = QE_NEW(job, race, destroy);
    *r = (race){card,
                job->race,
                job->work,
                job->work + card->head_start,
                qe_job_fork(job, true, 0),
                .monitor = QE_MONITOR_INITIALIZER};
    if (r->rival == NULL)
        qe_fail(job, QE_ERROR_MEMORY, "out of memory");
    r->rival->rivalry = r;
    r->rival->work_limit = UINT64_MAX;
    r->rival->random_state = qe_random(job);

    const char *stage = job->stage;
    job->race = r;
    job->next_poll = FLINT_MIN(job->next_poll, r->next_turn);
    const void *result = qe_run_guarded(job, card->favourite.task, card->favourite.argument);
    job->race = r->outer;
    job->stage = stage;
    stop_rival(job, r);
    job->work += r->granted;
    if (r->is_won) {
        job->outcome = QE_OK;
        job->probable |= r->rival->probable;
        result = r->result;
    } else if (job->outcome != QE_OK) {
        qe_unwind(job, job->outcome);
    }
    if (rival_won != NULL)
        *rival_won = r->is_won;
    return qe_scope_keep(job, scope, result);
}
