/* Two ways to one answer, interleaved by counted work, so that the winner does not depend on the
 * load or on the number of threads. */
#ifndef QE_BASE_RACE_H
#define QE_BASE_RACE_H

#include "base/job.h"

typedef struct {
    qe_task *task;
    const void *argument;
} qe_runner;

/* The favourite runs in the job itself. After a head start, the rival is given one unit of work for
 * each `odds` of the favourite's. It is a job of its own, and so may share only what a part may:
 * see parallel.h. It drops out by returning NULL, or by reaching a fixed limit. */
typedef struct {
    qe_runner favourite, rival;
    uint64_t head_start, odds;
} qe_race_card;

/* The first result. `rival_won` may be NULL. */
void *qe_race(qe_job *job, const qe_race_card *card, bool *rival_won);

/* For qe_poll(): lets rivals take their turns, rests if the job is ahead of its own, and leaves if
 * it is no longer wanted. Returns how much more work it may do before the next call. */
uint64_t qe_keep_pace(qe_job *job);

#endif
