/* Reference counts, scopes, and the account of memory that the limit is checked against. */
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#define HAS_ONE_THREAD __libc_single_threaded
#else
#define HAS_ONE_THREAD false
#endif

#define LARGEST_OBJECT (SIZE_MAX >> 8)

/* Most objects are small and brief, and malloc() would take a third of a small problem's time. So a
 * job reuses their blocks, unless that would hide a fault from AddressSanitizer. */
#if defined(__has_feature) && !defined(__SANITIZE_ADDRESS__)
#if __has_feature(address_sanitizer)
#define HAS_ADDRESS_SANITIZER
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(HAS_ADDRESS_SANITIZER)
enum { MOST_SPARE_BLOCKS = 0 };
#else
enum { MOST_SPARE_BLOCKS = 2048 };
#endif
enum { CLASS_BYTES = 16 };

static qe_header *header_of(const void *object)
{
    return (qe_header *)object - 1;
}

/* Adds to a count and returns its old value. A process with one thread skips the locked
 * instruction, which would take nearly half of a small problem's time. */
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

void qe_discharge(const void *object, size_t bytes)
{
    record(header_of(object), 0 - bytes);
}

/* Resizes a block, or makes one if `header` is NULL. */
static qe_header *reallocate(qe_job *job, qe_header *header, size_t bytes)
{
    header = bytes <= LARGEST_OBJECT ? realloc(header, sizeof *header + bytes) : NULL;
    if (header == NULL)
        out_of_memory(job);
    return header;
}

static inline void permit(qe_job *job, size_t bytes)
{
    if (job->session->memory_limit != 0)
        qe_require_room(job, (double)bytes);
    if (qe_allocation_must_fail(job))
        out_of_memory(job);
}

/* An object with a single reference. */
static inline void *allocate(qe_job *job, size_t bytes, size_t size_class)
{
    permit(job, bytes);
    qe_header *header = job->spare_blocks[size_class];
    if (header != NULL) {
        job->spare_blocks[size_class] = *(void **)(header + 1);
        job->spare_count--;
    } else {
        header = reallocate(job, NULL, size_class > 0 ? size_class * CLASS_BYTES - 8 : bytes);
    }
    *header = (qe_header){1, NULL, job->account, bytes, size_class};
    add_to_count(&job->account->bytes, bytes, memory_order_relaxed);
    return header + 1;
}

/* Class c holds 16c - 8 bytes, which is all that malloc() would give for so many. */
static inline size_t size_class_of(size_t bytes)
{
    size_t size_class = bytes / CLASS_BYTES + 1 + (bytes % CLASS_BYTES > 8);
    return MOST_SPARE_BLOCKS > 0 && size_class < QE_SIZE_CLASSES ? size_class : 0;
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
    bytes += (array != NULL ? bytes / 2 : 0) + 8 * item_bytes;
    if (array == NULL)
        return allocate(job, bytes, 0);
    size_t added = bytes - header_of(array)->bytes;
    permit(job, added);
    qe_header *header = reallocate(job, header_of(array), bytes);
    record(header, added);
    return header + 1;
}

static inline void *new_object(qe_job *job, size_t bytes)
{
    QE_RESERVE(job, job->owned, job->owned_count + 1);
    void *object = allocate(job, bytes, size_class_of(bytes));
    return job->owned[job->owned_count++] = object;
}

void *qe_new_uncleared(qe_job *job, size_t bytes)
{
    return new_object(job, bytes);
}

void *qe_new(qe_job *job, size_t bytes, qe_destructor *destroy)
{
    void *object = new_object(job, bytes);
    header_of(object)->destroy = destroy;
    return memset(object, 0, bytes);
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
    QE_ASSERT(pointers < sizeof RELEASERS / sizeof RELEASERS[0]);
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

/* Returns the object's block if those were its last references, and else NULL. */
static inline qe_header *drop(const void *object, size_t times)
{
    if (object == NULL)
        return NULL;
    qe_header *header = header_of(object);
    if (atomic_load_explicit(&header->references, memory_order_acquire) != times &&
        add_to_count(&header->references, 0 - times, memory_order_acq_rel) != times)
        return NULL;
    if (header->destroy != NULL)
        header->destroy((void *)object);
    add_to_count(&header->account->bytes, 0 - (size_t)header->bytes, memory_order_relaxed);
    return header;
}

static inline void release_times(const void *object, size_t times)
{
    qe_header *header = drop(object, times);
    if (header != NULL)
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
    QE_ASSERT(qe_is_unshared(object) && header_of(object)->destroy == NULL);
    qe_header *header = header_of(object);
    add_to_count(&header->account->bytes, 0 - (size_t)header->bytes, memory_order_relaxed);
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
    QE_ASSERT(scope <= job->owned_count);
    while (job->owned_count > scope) {
        qe_header *header = drop(job->owned[--job->owned_count], 1);
        if (header == NULL)
            continue;
        if (header->size_class == 0 || job->spare_count >= MOST_SPARE_BLOCKS) {
            free(header);
            continue;
        }
        *(void **)(header + 1) = job->spare_blocks[header->size_class];
        job->spare_blocks[header->size_class] = header;
        job->spare_count++;
    }
}

void qe_drop_objects(qe_job *job)
{
    while (job->owned_count > 0)
        qe_release(job->owned[--job->owned_count]);
    qe_release(job->owned);
    for (size_t size_class = 1; job->spare_count > 0; size_class++)
        for (qe_header *header = NULL; (header = job->spare_blocks[size_class]) != NULL;
             job->spare_count--) {
            job->spare_blocks[size_class] = *(void **)(header + 1);
            free(header);
        }
}

void *qe_scope_keep(qe_job *job, qe_scope scope, const void *result)
{
    qe_hold(job, result);
    job->owned_count--;
    qe_scope_close(job, scope);
    return job->owned[job->owned_count++] = (void *)result;
}
