#include "base/list.h"

#include <string.h>

#include "base/sort.h"

void qe_list_destroy(void *object)
{
    qe_list *list = object;
    qe_release_all(list->items, list->length);
    if (list->items != list->short_items)
        qe_release(list->items);
}

qe_list *qe_list_new(qe_job *job)
{
    qe_list *list = QE_NEW(job, qe_list, qe_list_destroy);
    list->items = list->short_items;
    return list;
}

void qe_list_push(qe_job *job, qe_list *list, const void *item)
{
    if (list->items != list->short_items)
        QE_RESERVE(job, list->items, list->length + 2);
    else if (list->length == QE_SHORT_LIST)
        list->items = memcpy(qe_grow(job, NULL, QE_SHORT_LIST + 2, sizeof(void *)),
                             list->short_items, sizeof list->short_items);
    list->items[list->length++] = qe_retain(item);
    list->items[list->length] = NULL;
    job->work += 8;
}

void qe_list_insert(qe_job *job, qe_list *list, size_t index, const void *item)
{
    qe_list_push(job, list, item);
    qe_spend(job, (list->length - index) / 4);
    memmove(list->items + index + 1, list->items + index,
            (list->length - 1 - index) * sizeof(void *));
    list->items[index] = (void *)item;
}

void qe_list_pop(qe_list *list)
{
    qe_release(list->items[--list->length]);
    list->items[list->length] = NULL;
}

void qe_list_append(qe_job *job, qe_list *list, const qe_list *more)
{
    QE_EACH (const void, item, more)
        qe_list_push(job, list, item);
}

qe_list *qe_list_of(qe_job *job, const void *item)
{
    qe_list *list = qe_list_new(job);
    qe_list_push(job, list, item);
    return list;
}

qe_list *qe_list_pair(qe_job *job, const void *first, const void *second)
{
    qe_list *list = qe_list_of(job, first);
    qe_list_push(job, list, second);
    return list;
}

qe_list *qe_list_copy(qe_job *job, const qe_list *list)
{
    qe_list *copy = qe_list_new(job);
    qe_list_append(job, copy, list);
    return copy;
}

qe_list *qe_list_join(qe_job *job, const qe_list *first, const qe_list *second)
{
    qe_list *list = qe_list_copy(job, first);
    qe_list_append(job, list, second);
    return list;
}

qe_list *qe_list_with(qe_job *job, const qe_list *list, const void *item)
{
    qe_list *longer = qe_list_copy(job, list);
    qe_list_push(job, longer, item);
    return longer;
}

qe_list *qe_list_without(qe_job *job, const qe_list *list, size_t index)
{
    qe_list *rest = qe_list_new(job);
    for (size_t i = 0; i < list->length; i++)
        if (i != index)
            qe_list_push(job, rest, list->items[i]);
    return rest;
}

qe_list *qe_list_slice(qe_job *job, const qe_list *list, size_t first, size_t end)
{
    qe_list *slice = qe_list_new(job);
    for (size_t i = first; i < end; i++)
        qe_list_push(job, slice, list->items[i]);
    return slice;
}

qe_list *qe_list_filled(qe_job *job, size_t length, const void *item)
{
    qe_list *list = qe_list_new(job);
    while (list->length < length) {
        qe_spend(job, 1);
        qe_list_push(job, list, item);
    }
    return list;
}

typedef struct {
    const qe_list *list;
    qe_comparison *compare;
} sorting;

static int compare_items(const void *context, uint32_t a, uint32_t b)
{
    const sorting *s = context;
    return s->compare(s->list->items[a], s->list->items[b]);
}

qe_list *qe_list_sorted(qe_job *job, const qe_list *list, qe_comparison *compare)
{
    qe_list *sorted = qe_list_new(job);
    qe_scope scope = qe_scope_open(job);
    const uint32_t *order =
        qe_sorted_indices(job, list->length, compare_items, &(sorting){list, compare});
    for (size_t i = 0; i < list->length; i++)
        qe_list_push(job, sorted, list->items[order[i]]);
    qe_scope_close(job, scope);
    return sorted;
}
