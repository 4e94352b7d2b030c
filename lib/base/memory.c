#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#define HAS_ONE_THREAD __libc_single_threaded
#else
#define HAS_ONE_THREAD false
#endif

#define LARGEST_OBJECT (SIZE_MAX / 4)

static qe_header *header_of(const void *object)
{
    return (qe_header *)object - 1;
}

/* Returns the old count. Locked instructions would take nearly half of a small problem's time. */
static inline size_t add_to_count(atomic_size_t *count, size_t change, memory_order order)
{
    if (!HAS_ONE_THREAD)
        return atomic_fetch_add_explicit(count, change, order);
    size_t old = atomic_load_explicit(count, memory_order_relaxed);
    atomic_store_explicit(count, old + change, memory_order_relaxed);
    return old;
}

_Noreturn static void out_of_memory(qe_job *job)
{
    qe_fail(job, QE_ERROR_MEMORY, "out of memory");
}

void qe_require_room(qe_job *job, double bytes)
{
    uint64_t limit = job->session->memory_limit;
    if (limit != 0 && (double)qe_bytes_held(job->session) + bytes > (double)limit)
        qe_fail(job, QE_ERROR_MEMORY, "the memory limit of %g MiB was reached",
                (double)limit / (1 << 20));
}

static void record(qe_header *header, size_t bytes)
{
    header->bytes += bytes;
    add_to_count(&header->account->bytes, bytes, memory_order_relaxed);
}

void qe_charge(qe_job *job, const void *object, size_t bytes)
{
    qe_require_room(job, (double)bytes);
    record(header_of(object), bytes);
}

/* Resizes an object, or makes one with a single reference if `object` is NULL. */
static void *reallocate(qe_job *job, void *object, size_t bytes)
{
    size_t added = bytes - (object != NULL ? header_of(object)->bytes : 0);
    qe_require_room(job, (double)added);
    qe_header *header = NULL;
    if (bytes <= LARGEST_OBJECT && !qe_allocation_must_fail(job))
        header = realloc(object != NULL ? header_of(object) : NULL, sizeof *header + bytes);
    if (header == NULL)
        out_of_memory(job);
    if (object == NULL) {
        atomic_init(&header->references, 1);
        header->destroy = NULL;
        header->account = job->account;
        header->bytes = 0;
    }
    record(header, added);
    return header + 1;
}

static size_t array_bytes(qe_job *job, size_t count, size_t item_bytes)
{
    if (item_bytes != 0 && count > LARGEST_OBJECT / item_bytes)
        out_of_memory(job);
    return count * item_bytes;
}

void *qe_grow(qe_job *job, void *array, size_t count, size_t item_bytes)
{
    size_t bytes = array_bytes(job, count, item_bytes);
    return reallocate(job, array, bytes + (array != NULL ? bytes / 2 : 0) + 8 * item_bytes);
}

void *qe_new_uncleared(qe_job *job, size_t bytes)
{
    QE_RESERVE(job, job->owned, job->owned_count + 1);
    void *object = reallocate(job, NULL, bytes);
    job->work += 40;
    return job->owned[job->owned_count++] = object;
}

void *qe_new(qe_job *job, size_t bytes, qe_destructor *destroy)
{
    void *object = memset(qe_new_uncleared(job, bytes), 0, bytes);
    header_of(object)->destroy = destroy;
    job->work += bytes / 16;
    return object;
}

#define DEFINE_RELEASER(count)                                                                     \
    static void release_##count(void *record)                                                      \
    {                                                                                              \
        for (int i = 0; i < (count); i++)                                                          \
            qe_release(((void **)record)[i]);                                                      \
    }
DEFINE_RELEASER(1)
DEFINE_RELEASER(2)
DEFINE_RELEASER(3)
DEFINE_RELEASER(4)
DEFINE_RELEASER(5)

static qe_destructor *const RELEASERS[] = {NULL,      release_1, release_2,
                                           release_3, release_4, release_5};

void *qe_record_new(qe_job *job, size_t bytes, size_t pointers)
{
    return qe_new(job, bytes, RELEASERS[pointers]);
}

qe_destructor *qe_destructor_of(const void *object)
{
    return header_of(object)->destroy;
}

size_t qe_object_bytes(const void *object)
{
    return header_of(object)->bytes;
}

size_t qe_record_pointers(const void *object)
{
    for (size_t i = 0; i < sizeof RELEASERS / sizeof RELEASERS[0]; i++)
        if (RELEASERS[i] == header_of(object)->destroy)
            return i;
    return SIZE_MAX;
}

void *qe_new_array(qe_job *job, size_t count, size_t item_bytes)
{
    return qe_new(job, array_bytes(job, count, item_bytes), NULL);
}

void *qe_retain(const void *object)
{
    if (object != NULL)
        add_to_count(&header_of(object)->references, 1, memory_order_relaxed);
    return (void *)object;
}

static inline void release_times(const void *object, size_t times)
{
    if (object == NULL)
        return;
    qe_header *header = header_of(object);
    if (atomic_load_explicit(&header->references, memory_order_acquire) != times &&
        add_to_count(&header->references, 0 - times, memory_order_acq_rel) != times)
        return;
    if (header->destroy != NULL)
        header->destroy((void *)object);
    add_to_count(&header->account->bytes, 0 - header->bytes, memory_order_relaxed);
    free(header);
}

void qe_release(const void *object)
{
    release_times(object, 1);
}

/* A sparse matrix has millions of references to one zero, so a run of them is taken in one step. */
void qe_release_all(void *const *objects, size_t count)
{
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && objects[end] == objects[first])
            end++;
        release_times(objects[first], end - first);
    }
}

void *qe_detach(void *object, size_t bytes)
{
    qe_header *header = header_of(object);
    add_to_count(&header->account->bytes, 0 - header->bytes, memory_order_relaxed);
    return memmove(header, object, bytes);
}

bool qe_is_unshared(const void *object)
{
    return atomic_load(&header_of(object)->references) == 1;
}

void *qe_exchange(const void *old, const void *object)
{
    void *retained = qe_retain(object);
    qe_release(old);
    return retained;
}

void *qe_hold(qe_job *job, const void *object)
{
    QE_RESERVE(job, job->owned, job->owned_count + 1);
    return job->owned[job->owned_count++] = qe_retain(object);
}

void qe_scope_close(qe_job *job, qe_scope scope)
{
    while (job->owned_count > scope)
        qe_release(job->owned[--job->owned_count]);
}

void *qe_scope_keep(qe_job *job, qe_scope scope, const void *result)
{
    qe_hold(job, result);
    job->owned_count--;
    qe_scope_close(job, scope);
    return job->owned[job->owned_count++] = (void *)result;
}
