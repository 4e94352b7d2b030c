/* Running work on several threads: as independent parts, or as a race between two methods.
 *
 * Either way the work is done by forked jobs, each with its own random numbers. What is forked, and
 * which method wins, is decided by counted work and never by the clock or by the free cores. So no
 * result depends on the number of threads.
 *
 * A forked job may share polynomials and formulas with its owner. Bases and real algebraic numbers
 * are refined on demand, so it needs its own copies of those. */
#pragma once

#include "base/list.h"

/* ---- Parts (parts.c) ---- */

/* Returns an object, never NULL. */
typedef const void *qe_part(qe_job *job, const void *argument, size_t index);

/* Whether a result makes the later parts needless. */
typedef bool qe_result_test(const void *result);

/* Runs parts 0 to count - 1 at once. It returns the list of their results, up to the first that
 * `is_final`, which may be NULL. A single part runs in the job itself. */
void *qe_run_parts(qe_job *job, size_t count, qe_part *part, const void *argument,
                   qe_result_test *is_final);

/* The same parts on demand, for QE_EACH_RESULT. The first ones run in the job itself, since one of
 * them may end the problem, and since later ones gain from what they have cached. Once those have
 * proved long, the rest are forked in waves. */
typedef struct {
    size_t count;
    qe_part *part;
    const void *argument;
    qe_result_test *is_final;
    qe_scope scope;
    uint64_t start;      /* the job's work at the beginning */
    qe_objects *wave;    /* the results of the latest wave */
    size_t first, taken; /* the index of that wave's first part, and of the next result */
} qe_parts;

qe_parts qe_parts_of(qe_job *job, size_t count, qe_part *part, const void *argument,
                     qe_result_test *is_final);

/* The next result, or NULL after the last. It drops all that was made since the one before. */
const void *qe_next_result(qe_job *job, qe_parts *parts);

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a type and a name
#define QE_EACH_RESULT(job, type, result, parts)                                                   \
    for (const type *result = NULL; (result = qe_next_result(job, parts)) != NULL;)
// NOLINTEND(bugprone-macro-parentheses)

/* Whether the part with that argument has been forked, and so needs its own copies. */
bool qe_is_forked(const qe_job *job, const void *argument);

/* ---- Races (race.c) ---- */

typedef struct {
    const char *name; /* for the trace */
    qe_task *task;
    const void *argument;
} qe_runner;

/* The primary runner runs in the job itself. Once it has done `head_start` work, the rival is
 * forked, and gets one unit of work for every `odds` units of the primary's. The rival drops out
 * if it fails or returns NULL. */
typedef struct {
    qe_runner primary, rival;
    uint64_t head_start, odds;
} qe_race_plan;

/* The result of the first to finish. `rival_won` may be NULL. */
void *qe_race(qe_job *job, const qe_race_plan *plan, bool *rival_won);
