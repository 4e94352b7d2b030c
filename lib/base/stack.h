/* Working safely on whatever stack the host's thread has.
 *
 * GMP and FLINT keep scratch space on the stack: one division of large numbers can take 130 KiB,
 * and a thread may have no more than 128 KiB. Work that might not fit moves to a thread of our own,
 * while the caller's thread waits. */
#pragma once

#include "base/job.h"

/* What `task` returns, run with at least 1 MiB of stack. Its failures are the job's as usual. */
void *qe_on_large_stack(qe_job *job, qe_task *task, const void *argument);

/* Tells a job that it now runs near the top of a thread from qe_thread_start(). */
void qe_set_own_stack(qe_job *job);

/* The bytes of stack that are left. */
size_t qe_stack_room(qe_job *job);

/* Whether arithmetic on numbers of that size must go through qe_on_large_stack(). */
static inline bool qe_needs_large_stack(qe_job *job, size_t bits)
{
    enum { HARMLESS_BITS = 8192, ARITHMETIC_BYTES = 384 << 10 };
    return bits > HARMLESS_BITS && qe_stack_room(job) < ARITHMETIC_BYTES;
}
