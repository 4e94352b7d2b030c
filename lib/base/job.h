/* A job is one call into the library, or one part of a call that can run on another thread. Nearly
 * every function takes one, since it holds the objects in use, the count of work, and the way out.
 *
 * A failure does not return. qe_fail() jumps to the start of the job, which releases what the job
 * owns (see memory.h). Any function that takes a job may fail, so none may be called while a FLINT
 * value is initialised on the stack: such a value would leak. Use numbers.h there instead.
 *
 * runtime/ starts and ends jobs, and enforces their limits. */
#pragma once

#include <setjmp.h>

#include "base/error.h"
#include "base/session.h"

struct qe_job;
typedef const void *qe_task(struct qe_job *job, const void *argument);

enum { QE_SIZE_CLASSES = 40, QE_CACHE_SHELVES = 3 };

/* What a job is doing: see runtime/steps.h. */
typedef struct {
    const char *name;
    uint32_t line; /* of the trace */
} qe_step;

typedef struct qe_job {
    qe_session *session;
    const struct qe_field *field; /* of the caller's context; it never changes */
    qe_method method;
    const char *function; /* of quelim.h */

    /* Failure */
    jmp_buf start;
    jmp_buf *exit; /* where a failure lands: the start, or the innermost attempt */
    int outcome;   /* a qe_status, or one of the reasons below */
    qe_error error;

    /* Memory */
    qe_account *account;
    void **owned;
    size_t owned_count;
    void *spare_blocks[QE_SIZE_CLASSES]; /* chains of those that scopes have freed */
    size_t spare_count;
    uintptr_t stack_top, stack_bottom; /* the second is 0 until it is needed */

    /* The budget: see runtime/budget.h */
    uint64_t work;       /* in units of very roughly a nanosecond, but the same on every run */
    uint64_t next_poll;  /* the work at which `poll` is due */
    uint64_t work_limit; /* of the innermost attempt */
    void (*poll)(struct qe_job *job);
    void *(*isolate)(struct qe_job *job, qe_task *task, const void *argument); /* or NULL */
    double start_time, report_time;
    qe_step step;
    double step_clock; /* the thread's processor time when the trace last looked, or 0 */

    /* Choices */
    uint64_t random_state;
    uint64_t fresh_variables;
    uint64_t prime_seed; /* this and the next three: see modular/primes.h */
    uint32_t *primes;
    size_t prime_count;
    uint64_t suspect_primes;
    bool probable; /* some step so far was not a proof */

    /* Other jobs: see runtime/schedule.h */
    struct qe_pool *pool; /* of the whole call */
    struct qe_job *owner; /* if this is a part of it */
    struct qe_team *team; /* and then all the parts that run together */
    size_t part_index;
    struct qe_race *race;    /* the innermost in which it is the primary runner */
    struct qe_race *rivalry; /* the one in which it is the rival */
    struct qe_job *reporter; /* the whole call's job, or NULL off the caller's thread */

    struct qe_shelf *cache[QE_CACHE_SHELVES]; /* see runtime/cache.h */
} qe_job;

/* Outcomes that never leave the library. */
enum {
    QE_OUT_OF_WORK = -1, /* an attempt has used up its allowance */
    QE_UNLUCKY = -2,     /* two primes disagree */
    QE_ABANDONED = -3,   /* the result of a part or of a rival is no longer wanted */
    QE_OUTRUN = -4,      /* the rival has won the race */
};

_Noreturn void qe_fail(qe_job *job, qe_status status, const char *format, ...) QE_PRINTF(3, 4);

/* Leaves the innermost attempt, or the job, with that outcome. */
_Noreturn void qe_unwind(qe_job *job, int outcome);

/* The object that `task` returns. If it fails, this is NULL and job->outcome says why: the caller
 * must then clear that or unwind. */
void *qe_run_guarded(qe_job *job, qe_task *task, const void *argument);

/* Counts work, and checks the limits now and then. Every long loop calls this.
 *
 * Work decides races and ends attempts, so it counts only operations on numbers, polynomials and
 * formulas. Allocating and copying lists are free, and a change to those changes no answer. */
static inline void qe_spend(qe_job *job, uint64_t work)
{
    job->work += work;
    if (job->work >= job->next_poll)
        job->poll(job);
}

/* What an operation costs whatever its size. These are a least-squares fit, over 223 published
 * problems, to the allocations that the operations make at 40 units each. Costs that grow with the
 * size stand beside each loop. */
enum {
    QE_WORK_OF_POLY = 190,       /* making a polynomial */
    QE_WORK_OF_TERMS = 1000,     /* collecting one in some of its variables */
    QE_WORK_OF_EVALUATION = 420, /* evaluating one at a real point */
    QE_WORK_OF_NODE = 250,       /* making a node of a formula */
    QE_WORK_OF_OPERAND = 270,    /* adding an operand to a normal `and` or `or` */
    QE_WORK_OF_RUN = 1500,       /* a run of F4 */
    QE_WORK_OF_MATRIX = 1800,    /* one of its matrices */
    QE_WORK_OF_ROW = 140,        /* a row that it reduces */
};

/* How much more a random access costs in a table with that many small records, which may be too
 * many for the processor's caches. Without this a large basis would get far too long a turn in a
 * race. */
static inline uint64_t qe_memory_slowdown(size_t records)
{
    return records < 1 << 14 ? 1 : records < 1 << 17 ? 2 : 4;
}

/* For a long loop that is not work: brings the next check of the limits that much nearer. */
static inline void qe_pass_time(qe_job *job, uint64_t nanoseconds)
{
    job->next_poll -= FLINT_MIN(job->next_poll, nanoseconds);
    qe_spend(job, 0);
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
