/* What qe_poll() does to keep forked jobs in step with their owners. */
#pragma once

#include "base/job.h"

/* How far a job has come, in the work that it would have counted by now on one thread. While an
 * earlier part is unfinished, that is only a lower bound. */
typedef struct {
    uint64_t work;
    bool is_exact;
} qe_position;

/* Turns a part's position into its owner's, and says if the part is still wanted (parts.c). */
bool qe_position_in_owner(const qe_job *part, qe_position *position);

/* Calls a free thread to the job's team, or to one around that, if it would be of use (parts.c). */
void qe_call_for_help(const qe_job *job, uint64_t work);

/* Lets rivals take their turns, waits if the job is a rival that has used up its turn, and unwinds
 * if it is no longer wanted. Returns how much more work it may do before the next call (race.c). */
uint64_t qe_keep_pace(qe_job *job);
