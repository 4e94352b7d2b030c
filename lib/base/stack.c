/* The guard that turns a recursion too deep for the thread's stack into a status. */
#include <pthread.h>

#include "base/job.h"

enum {
    ALWAYS_SAFE = 16 << 10,     /* less than this is used without asking the system */
    ASSUMED_ROOM = 256 << 10,   /* where the system cannot say */
    LARGEST_MARGIN = 512 << 10, /* left for FLINT and GMP, and for destructors */
};

/* The bytes of stack below `top`. */
static size_t room_below(uintptr_t top)
{
    size_t room = ASSUMED_ROOM;
#ifdef __linux__
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return room;
    void *bottom = NULL;
    size_t size = 0;
    /* A coroutine's frames lie outside its thread's stack. */
    if (pthread_attr_getstack(&attributes, &bottom, &size) == 0 && top - (uintptr_t)bottom < size)
        room = top - (uintptr_t)bottom;
    pthread_attr_destroy(&attributes);
#endif
    return room;
}

void qe_descend(qe_job *job)
{
    qe_spend(job, 20);
    uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    if (here + ALWAYS_SAFE > job->stack_top)
        return;
    if (job->stack_floor == 0) {
        size_t room = room_below(job->stack_top);
        job->stack_floor = job->stack_top - room + FLINT_MIN(room / 2, LARGEST_MARGIN);
    }
    if (here < job->stack_floor)
        qe_fail(job, QE_ERROR_LIMIT, "the problem nests too deeply for this thread's stack");
}
