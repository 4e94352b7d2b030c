/* A job is one call into the library: its budget, the objects it owns, and its way out.
 *
 * A failure does not return. qe_fail() jumps to the start of the job, which releases what the job
 * owns (see memory.h). Any function that takes a job may fail, so none may be called while a FLINT
 * value is initialised on the stack: such a value would leak. Use numbers.h there instead. */
#ifndef QE_BASE_JOB_H
#define QE_BASE_JOB_H

#include <setjmp.h>

#include "base/error.h"
#include "base/pool.h"

struct qe_job;
typedef const void *qe_task(struct qe_job *job, const void *argument);

enum { QE_SIZE_CLASSES = 40 };

typedef struct qe_job {
    qe_session *session;
    const struct qe_field *field;
    qe_method method;
    const char *function; /* of quelim.h */

    void *(*isolate)(struct qe_job *job, qe_task *task, const void *argument); /* or NULL */

    jmp_buf start;
    jmp_buf *exit; /* where a failure lands: the start, or the innermost attempt */
    int outcome;   /* a qe_status, or one of the reasons below */
    qe_error error;

    qe_account *account;
    void **owned;
    size_t owned_count;
    void *spare_blocks[QE_SIZE_CLASSES]; /* chains of those that scopes have freed */
    size_t spare_count;

    uint64_t work; /* in units of very roughly a nanosecond, but the same on every run */
    uint64_t next_poll;
    uint64_t work_limit; /* of the innermost attempt */
    double start_time, report_time;
    const char *stage;
    uintptr_t stack_top, stack_bottom; /* the second is 0 until it is needed */

    uint64_t random_state;
    uint64_t fresh_variables;
    bool probable; /* some step so far was not a proof */

    qe_pool *pool;        /* of the whole call */
    struct qe_job *owner; /* if this is a part of it: see parallel.h */
    struct qe_team *team;
    size_t part_index;
    struct qe_race *race;    /* the innermost in which it is the favourite: see race.h */
    struct qe_race *rivalry; /* the one in which it is the rival */
    struct qe_job *reporter; /* the whole call's job, or NULL off the caller's thread */

    struct qe_map *memo;    /* see memo.h */
    struct qe_notes *notes; /* see groebner/notes.h */
    uint64_t prime_seed;    /* 0 until a prime is drawn for modular images */
    uint32_t *primes;
    size_t prime_count;
    uint64_t suspect_primes; /* the most primes that the input's own coefficients could rule out */
} qe_job;

/* Outcomes that never leave the library. */
enum { QE_OUT_OF_WORK = -1, QE_UNLUCKY = -2, QE_ABANDONED = -3, QE_OUTRUN = -4 };

/* NULL if out of memory. The caller must call setjmp(job->start) before anything else. */
qe_job *qe_job_begin(qe_session *session, const struct qe_field *field);

/* Frees the job and all that it owns, and publishes its error if it failed. */
qe_status qe_job_end(qe_job *job);

/* The same two for a part of a job, after other parts have done `work_before`. The account is NULL
 * on the owner's thread. */
qe_job *qe_job_fork(qe_job *owner, qe_account *account, uint64_t work_before);
void qe_job_free(qe_job *job);

/* Moves a forked job that has not begun to the present thread, which is one of the pool's. */
void qe_job_move(qe_job *job, qe_account *account);

/* Calls the progress callback if it is due. That may cancel the call. */
void qe_report_progress(qe_job *job);

_Noreturn void qe_fail(qe_job *job, qe_status status, const char *format, ...) QE_PRINTF(3, 4);

/* Leaves the innermost attempt, or the job, with that outcome. */
_Noreturn void qe_unwind(qe_job *job, int outcome);

/* Fails if the job is cancelled or over budget, and reports progress. */
void qe_poll(qe_job *job);

/* Counts work, and polls now and then. Every long loop calls this. */
static inline void qe_spend(qe_job *job, uint64_t work)
{
    job->work += work;
    if (job->work >= job->next_poll)
        qe_poll(job);
}

static inline void qe_count(qe_job *job, qe_counter counter)
{
    atomic_fetch_add_explicit(&job->session->counters[counter], 1, memory_order_relaxed);
}

static inline bool qe_allocation_must_fail(qe_job *job)
{
    return job->session->failing_allocation != 0 && --job->session->failing_allocation == 0;
}

/* Every recursive function calls this first. It fails before the thread's stack runs out. */
void qe_descend(qe_job *job);

/* The object that `task` returns. If it fails, this is NULL and job->outcome says why: the caller
 * must then clear that or unwind. */
void *qe_run_guarded(qe_job *job, qe_task *task, const void *argument);

/* The object that `task` returns, or NULL if it needs more work than `allowance`. */
void *qe_attempt(qe_job *job, uint64_t allowance, qe_task *task, const void *argument);

/* The object that `task` returns. If a prime proves unlucky, it starts again with other primes.
 * Every long call goes through here, and so into a child process if the context is isolated. */
void *qe_until_lucky(qe_job *job, qe_task *task, const void *argument);

#endif
