/* Growable lists of objects. A list retains its items. */
#ifndef QE_BASE_LIST_H
#define QE_BASE_LIST_H

#include "base/memory.h"

enum { QE_SHORT_LIST = 5 };

typedef struct qe_list {
    size_t length;
    void **items; /* followed by NULL */
    void *short_items[QE_SHORT_LIST + 1];
} qe_list;

/* Runs over the items of a list that does not grow meanwhile: QE_EACH (const qe_var, v, vars). */
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a type and a name
#define QE_EACH(type, item, list)                                                                  \
    for (type * item, **item##_at = (type **)(list)->items; (item = *item##_at) != NULL;           \
         item##_at++)
// NOLINTEND(bugprone-macro-parentheses)

qe_destructor qe_list_destroy;

qe_list *qe_list_new(qe_job *job);
qe_list *qe_list_of(qe_job *job, const void *item);
qe_list *qe_list_pair(qe_job *job, const void *first, const void *second);
qe_list *qe_list_copy(qe_job *job, const qe_list *list);

/* New lists: two joined, one with an item added, and one with the item at `index` left out. */
qe_list *qe_list_join(qe_job *job, const qe_list *first, const qe_list *second);
qe_list *qe_list_with(qe_job *job, const qe_list *list, const void *item);
qe_list *qe_list_without(qe_job *job, const qe_list *list, size_t index);

/* The items from `first` to before `end`, and one item that many times. */
qe_list *qe_list_slice(qe_job *job, const qe_list *list, size_t first, size_t end);
qe_list *qe_list_filled(qe_job *job, size_t length, const void *item);

static inline void *qe_list_last(const qe_list *list)
{
    return list->items[list->length - 1];
}

void qe_list_push(qe_job *job, qe_list *list, const void *item);
void qe_list_insert(qe_job *job, qe_list *list, size_t index, const void *item);
void qe_list_pop(qe_list *list);
void qe_list_append(qe_job *job, qe_list *list, const qe_list *more);

typedef int qe_comparison(const void *a, const void *b);

/* A new list, with equal items in their old order. */
qe_list *qe_list_sorted(qe_job *job, const qe_list *list, qe_comparison *compare);

#endif
