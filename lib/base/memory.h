/* Counted objects, and the scopes that own them.
 *
 * Everything that the library allocates is an object with a reference count. A new object belongs
 * to the job's innermost open scope, so a function may make values freely and return one without
 * freeing the rest. Closing a scope drops what it owns; so does a failure, which is why no path
 * leaks. An object that points to another retains it, and releases it in its destructor. */
#pragma once

#include <stdatomic.h>
#include <stddef.h>

#include "base/job.h"

typedef void qe_destructor(void *object);

/* What precedes every object. */
typedef struct {
    _Alignas(max_align_t) atomic_size_t references;
    qe_destructor *destroy;
    qe_account *account;
    size_t bytes : 58;     /* charged to that */
    size_t size_class : 6; /* of a block that a job may keep for reuse, or 0 */
} qe_header;

/* A zeroed object, owned by the current scope. `destroy` may be NULL; else it must accept the
 * object half built. */
void *qe_new(qe_job *job, size_t bytes, qe_destructor *destroy);
void *qe_new_array(qe_job *job, size_t count, size_t item_bytes);

/* For a large array that is about to be filled. */
void *qe_new_uncleared(qe_job *job, size_t bytes);

#define QE_NEW(job, type, destroy) ((type *)qe_new(job, sizeof(type), destroy))
#define QE_NEW_ARRAY(job, type, count) ((type *)qe_new_array(job, count, sizeof(type)))

/* A record is an object whose first `pointers` members, at most 5, are objects or NULL, and whose
 * other members point to nothing. It needs no destructor of its own. */
void *qe_record_new(qe_job *job, size_t bytes, size_t pointers);
#define QE_RECORD(job, type, pointers) ((type *)qe_record_new(job, sizeof(type), pointers))

/* What an object was made with. The last is SIZE_MAX for one that is not a record. */
qe_destructor *qe_destructor_of(const void *object);
size_t qe_object_bytes(const void *object);
size_t qe_record_pointers(const void *object);

/* These ignore NULL. qe_retain() returns its argument. */
void *qe_retain(const void *object);
void qe_release(const void *object);
void qe_release_all(void *const *objects, size_t count);

/* Turns an unshared object without a destructor into a block for free(), with its first `bytes`. */
void *qe_detach(void *object, size_t bytes);

/* Whether the caller's reference is the only one. */
bool qe_is_unshared(const void *object);

/* Makes `field`, which holds a reference or NULL, hold `object` instead. */
#define QE_ASSIGN(field, object) ((field) = qe_exchange(field, object))
void *qe_exchange(const void *old, const void *object);

/* Counts memory that FLINT holds for an object against the memory limit. */
void qe_charge(qe_job *job, const void *object, size_t bytes);
void qe_discharge(const void *object, size_t bytes);

/* Fails unless that many more bytes fit under the memory limit. */
void qe_require_room(qe_job *job, double bytes);

/* Grows `array`, which is NULL at first, to hold `count` items; the new ones are not cleared. No
 * scope owns it: it must be a field of an object whose destructor releases it. */
#define QE_RESERVE(job, array, count) ((array) = qe_reserve(job, array, count, sizeof *(array)))
void *qe_grow(qe_job *job, void *array, size_t count, size_t item_bytes);

static inline void *qe_reserve(qe_job *job, void *array, size_t count, size_t item_bytes)
{
    if (array != NULL && count <= ((qe_header *)array - 1)->bytes / item_bytes)
        return array;
    return qe_grow(job, array, count, item_bytes);
}

typedef size_t qe_scope;

static inline qe_scope qe_scope_open(const qe_job *job)
{
    return job->owned_count;
}

/* Drops what was made since the scope was opened. A loop may close one scope many times. */
void qe_scope_close(qe_job *job, qe_scope scope);

/* The same, but `result`, which may be NULL, survives and is returned. */
void *qe_scope_keep(qe_job *job, qe_scope scope, const void *result);

/* Drops all that a job owns, at its end. */
void qe_drop_objects(qe_job *job);

/* Makes the current scope one more owner of an object, and returns it. */
void *qe_hold(qe_job *job, const void *object);
