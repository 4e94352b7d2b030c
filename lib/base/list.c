/* The untyped list under every typed one. A short list needs no separate array. */
#include "base/list.h"

#include <string.h>

#include "base/sort.h"

enum { ITEM_NANOSECONDS = 8 };

void qe_objects_destroy(void *object)
{
    qe_objects *list = object;
    qe_release_all(list->items, list->length);
    if (list->items != list->short_items)
        qe_release(list->items);
}

qe_objects *qe_objects_new(qe_job *job)
{
    qe_objects *list = QE_NEW(job, qe_objects, qe_objects_destroy);
    list->items = list->short_items;
    return list;
}

void qe_objects_push(qe_job *job, qe_objects *list, const void *item)
{
    if (list->items != list->short_items)
        QE_RESERVE(job, list->items, list->length + 2);
    else if (list->length == QE_SHORT_LIST)
        list->items = memcpy(qe_grow(job, NULL, QE_SHORT_LIST + 2, sizeof(void *)),
                             list->short_items, sizeof list->short_items);
    list->items[list->length++] = qe_retain(item);
    list->items[list->length] = NULL;
}

void qe_objects_insert(qe_job *job, qe_objects *list, size_t index, const void *item)
{
    QE_ASSERT(index <= list->length);
    qe_objects_push(job, list, item);
    qe_pass_time(job, (list->length - index) / 4);
    memmove(list->items + index + 1, list->items + index,
            (list->length - 1 - index) * sizeof(void *));
    list->items[index] = (void *)item;
}

void qe_objects_pop(qe_objects *list)
{
    QE_ASSERT(list->length > 0);
    qe_release(list->items[--list->length]);
    list->items[list->length] = NULL;
}

void qe_objects_append(qe_job *job, qe_objects *list, const qe_objects *more)
{
    qe_pass_time(job, ITEM_NANOSECONDS * more->length);
    QE_EACH (const void, item, more)
        qe_objects_push(job, list, item);
}

qe_objects *qe_objects_of(qe_job *job, const void *item)
{
    qe_objects *list = qe_objects_new(job);
    qe_objects_push(job, list, item);
    return list;
}

qe_objects *qe_objects_pair(qe_job *job, const void *first, const void *second)
{
    qe_objects *list = qe_objects_of(job, first);
    qe_objects_push(job, list, second);
    return list;
}

qe_objects *qe_objects_copy(qe_job *job, const qe_objects *list)
{
    qe_objects *copy = qe_objects_new(job);
    qe_objects_append(job, copy, list);
    return copy;
}

qe_objects *qe_objects_join(qe_job *job, const qe_objects *first, const qe_objects *second)
{
    qe_objects *list = qe_objects_copy(job, first);
    qe_objects_append(job, list, second);
    return list;
}

qe_objects *qe_objects_with(qe_job *job, const qe_objects *list, const void *item)
{
    qe_objects *longer = qe_objects_copy(job, list);
    qe_objects_push(job, longer, item);
    return longer;
}

qe_objects *qe_objects_without(qe_job *job, const qe_objects *list, size_t index)
{
    qe_objects *rest = qe_objects_slice(job, list, 0, index);
    for (size_t i = index + 1; i < list->length; i++)
        qe_objects_push(job, rest, list->items[i]);
    qe_pass_time(job, ITEM_NANOSECONDS * (list->length - index));
    return rest;
}

qe_objects *qe_objects_slice(qe_job *job, const qe_objects *list, size_t first, size_t end)
{
    QE_ASSERT(first <= end && end <= list->length);
    qe_pass_time(job, ITEM_NANOSECONDS * (end - first));
    qe_objects *slice = qe_objects_new(job);
    for (size_t i = first; i < end; i++)
        qe_objects_push(job, slice, list->items[i]);
    return slice;
}

qe_objects *qe_objects_filled(qe_job *job, size_t length, const void *item)
{
    qe_objects *list = qe_objects_new(job);
    while (list->length < length) {
        qe_pass_time(job, ITEM_NANOSECONDS);
        qe_objects_push(job, list, item);
    }
    return list;
}

typedef struct {
    const qe_objects *list;
    qe_comparison *compare;
} sorting;

static int compare_items(const void *context, uint32_t a, uint32_t b)
{
    const sorting *s = context;
    return s->compare(s->list->items[a], s->list->items[b]);
}

qe_objects *qe_objects_sorted(qe_job *job, const qe_objects *list, qe_comparison *compare)
{
    qe_objects *sorted = qe_objects_new(job);
    qe_scope scope = qe_scope_open(job);
    const uint32_t *order =
        qe_sorted_indices(job, list->length, compare_items, &(sorting){list, compare});
    for (size_t i = 0; i < list->length; i++)
        qe_objects_push(job, sorted, list->items[order[i]]);
    qe_scope_close(job, scope);
    return sorted;
}
