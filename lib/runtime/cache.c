/* Each shelf is a hash map from questions to answers. */
#include "runtime/cache.h"

/* The weight that each shelf may hold. */
static const uint64_t CAPACITIES[QE_CACHE_SHELVES] = {
    /* Enough for the projection factors of a large decomposition. */
    [QE_SHELF_POLYS] = 1 << 16,
    /* To forget one could take exponential time, so each block opens a shelf of its own instead. */
    [QE_SHELF_FORMULAS] = UINT64_MAX,
    /* A few milliseconds' worth. Small bases are the ones that are asked for again. */
    [QE_SHELF_BASES] = 4000000,
};

/* No one entry may take more than this share of a shelf. */
enum { LARGEST_SHARE = 8 };

typedef struct qe_shelf {
    qe_map *map; /* from stored questions */
    uint64_t weight;
} shelf;

typedef struct {
    const qe_objects *kept; /* the items, and then the subject */
    qe_question question;
} stored;

static bool same_question(qe_job *job, const void *first, const void *second)
{
    const qe_question *a = &((const stored *)first)->question,
                      *b = &((const stored *)second)->question;
    bool is_same = a->topic == b->topic && a->count == b->count;
    if (is_same && a->subject != b->subject)
        is_same = a->same_subject != NULL && a->same_subject(job, a->subject, b->subject);
    for (size_t i = 0; is_same && i < a->count; i++)
        is_same = a->same_item(job, a->items[i], b->items[i]);
    return is_same;
}

const void *qe_cache_get(qe_job *job, const qe_question *q)
{
    for (const qe_job *holder = job; holder != NULL;
         holder = q->shelf <= QE_LAST_SHARED_SHELF ? holder->owner : NULL) {
        const shelf *s = holder->cache[q->shelf];
        const void *answer =
            s != NULL ? qe_map_get(job, s->map, &(stored){NULL, *q}, q->hash) : NULL;
        if (answer != NULL)
            return qe_hold(job, answer);
    }
    return NULL;
}

static bool has_room(const qe_job *job, qe_shelf_kind kind)
{
    return job->cache[kind] != NULL && job->cache[kind]->weight <= CAPACITIES[kind];
}

void qe_cache_put(qe_job *job, const qe_question *q, const void *answer, uint64_t weight)
{
    if (weight > CAPACITIES[q->shelf] / LARGEST_SHARE)
        return;
    qe_scope scope = qe_scope_open(job);
    if (!has_room(job, q->shelf)) {
        shelf *empty = QE_RECORD(job, shelf, 1);
        empty->map = qe_retain(qe_map_new(job, same_question));
        QE_ASSIGN(job->cache[q->shelf], empty);
    }
    qe_objects *kept = qe_objects_new(job);
    for (size_t i = 0; i <= q->count; i++)
        qe_objects_push(job, kept, i < q->count ? q->items[i] : q->subject);
    stored *key = QE_RECORD(job, stored, 1);
    *key = (stored){qe_retain(kept), *q};
    key->question.items = (const void *const *)kept->items;
    qe_map_put(job, job->cache[q->shelf]->map, key, q->hash, answer);
    job->cache[q->shelf]->weight += weight;
    qe_scope_close(job, scope);
}

void qe_cache_clear(qe_job *job, qe_shelf_kind kind)
{
    QE_ASSIGN(job->cache[kind], NULL);
}

typedef struct {
    shelf **place, *set_aside;
} opening;

static void restore(void *object)
{
    opening *o = object;
    qe_release(*o->place);
    *o->place = o->set_aside;
}

uintptr_t qe_cache_open(qe_job *job, qe_shelf_kind kind)
{
    opening *o = QE_NEW(job, opening, restore);
    *o = (opening){&job->cache[kind], job->cache[kind]};
    job->cache[kind] = NULL;
    return (uintptr_t)o;
}

void qe_cache_adopt(qe_job *job, qe_shelf_kind kind, const shelf *from)
{
    QE_ASSERT(kind <= QE_LAST_SHARED_SHELF);
    if (from == NULL)
        return;
    if (has_room(job, kind)) {
        qe_map_put_all(job, job->cache[kind]->map, from->map);
        job->cache[kind]->weight += from->weight;
    } else {
        QE_ASSIGN(job->cache[kind], from);
    }
}
