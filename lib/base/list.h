/* Growable, typed lists of objects, in the manner of isl's. A list retains its items.
 *
 * QE_DEFINE_LIST(qe_nodes, const qe_node) defines the type `qe_nodes`, with a `length` and typed
 * `items`, and these functions:
 *
 *     qe_nodes_new(job)                   _of(job, a)             _pair(job, a, b)
 *     qe_nodes_filled(job, length, a)     _copy(job, list)        _join(job, first, second)
 *     qe_nodes_with(job, list, a)         _without(job, list, i)  _slice(job, list, first, end)
 *     qe_nodes_sorted(job, list, compare) is stable
 *
 * Those return new lists. These change a list, or look at it:
 *
 *     qe_nodes_push(job, list, a)         _insert(job, list, i, a)
 *     qe_nodes_append(job, list, more)    _pop(list)              _last(list)
 */
#pragma once

#include "base/memory.h"

enum { QE_SHORT_LIST = 5 };

/* A list of objects of any type. Every typed list is one of these underneath. Use it only to keep
 * objects alive, and in code that never looks inside them. */
typedef struct {
    size_t length;
    void **items; /* followed by NULL */
    void *short_items[QE_SHORT_LIST + 1];
} qe_objects;

typedef int qe_comparison(const void *a, const void *b);

qe_destructor qe_objects_destroy;

qe_objects *qe_objects_new(qe_job *job);
qe_objects *qe_objects_of(qe_job *job, const void *item);
qe_objects *qe_objects_pair(qe_job *job, const void *first, const void *second);
qe_objects *qe_objects_filled(qe_job *job, size_t length, const void *item);
qe_objects *qe_objects_copy(qe_job *job, const qe_objects *list);
qe_objects *qe_objects_join(qe_job *job, const qe_objects *first, const qe_objects *second);
qe_objects *qe_objects_with(qe_job *job, const qe_objects *list, const void *item);
qe_objects *qe_objects_without(qe_job *job, const qe_objects *list, size_t index);
qe_objects *qe_objects_slice(qe_job *job, const qe_objects *list, size_t first, size_t end);
qe_objects *qe_objects_sorted(qe_job *job, const qe_objects *list, qe_comparison *compare);
void qe_objects_push(qe_job *job, qe_objects *list, const void *item);
void qe_objects_insert(qe_job *job, qe_objects *list, size_t index, const void *item);
void qe_objects_append(qe_job *job, qe_objects *list, const qe_objects *more);
void qe_objects_pop(qe_objects *list);

static inline void *qe_objects_last(const qe_objects *list)
{
    QE_ASSERT(list->length > 0);
    return list->items[list->length - 1];
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and names

/* Runs over the items of a list that does not grow meanwhile: QE_EACH (const qe_var, v, vars). The
 * assignment under sizeof is never run. It is there so that the compiler checks the type. */
#define QE_EACH(type, item, list)                                                                  \
    for (type * item, **item##_at = (type **)(list)->items; (item = *item##_at) != NULL;           \
         item##_at += sizeof(item = *(list)->items) / sizeof item)

// clang-format off
#define QE_LIST_FUNCTION static inline __attribute__((unused))
#define QE_DEFINE_LIST(L, element)                                                                 \
    typedef element L##_item;                                                                      \
    typedef union L { qe_objects any; struct { size_t length; element **items; }; } L;             \
    QE_LIST_FUNCTION L *L##_new(qe_job *job) { return (L *)qe_objects_new(job); }                  \
    QE_LIST_FUNCTION L *L##_of(qe_job *job, const L##_item *a)                                     \
        { return (L *)qe_objects_of(job, a); }                                                     \
    QE_LIST_FUNCTION L *L##_pair(qe_job *job, const L##_item *a, const L##_item *b)                \
        { return (L *)qe_objects_pair(job, a, b); }                                                \
    QE_LIST_FUNCTION L *L##_filled(qe_job *job, size_t length, const L##_item *a)                  \
        { return (L *)qe_objects_filled(job, length, a); }                                         \
    QE_LIST_FUNCTION L *L##_copy(qe_job *job, const L *list)                                       \
        { return (L *)qe_objects_copy(job, &list->any); }                                          \
    QE_LIST_FUNCTION L *L##_join(qe_job *job, const L *first, const L *second)                     \
        { return (L *)qe_objects_join(job, &first->any, &second->any); }                           \
    QE_LIST_FUNCTION L *L##_with(qe_job *job, const L *list, const L##_item *a)                    \
        { return (L *)qe_objects_with(job, &list->any, a); }                                       \
    QE_LIST_FUNCTION L *L##_without(qe_job *job, const L *list, size_t index)                      \
        { return (L *)qe_objects_without(job, &list->any, index); }                                \
    QE_LIST_FUNCTION L *L##_slice(qe_job *job, const L *list, size_t first, size_t end)            \
        { return (L *)qe_objects_slice(job, &list->any, first, end); }                             \
    QE_LIST_FUNCTION L *L##_sorted(qe_job *job, const L *list, qe_comparison *compare)             \
        { return (L *)qe_objects_sorted(job, &list->any, compare); }                               \
    QE_LIST_FUNCTION void L##_push(qe_job *job, L *list, const L##_item *a)                        \
        { qe_objects_push(job, &list->any, a); }                                                   \
    QE_LIST_FUNCTION void L##_insert(qe_job *job, L *list, size_t index, const L##_item *a)        \
        { qe_objects_insert(job, &list->any, index, a); }                                          \
    QE_LIST_FUNCTION void L##_append(qe_job *job, L *list, const L *more)                          \
        { qe_objects_append(job, &list->any, &more->any); }                                        \
    QE_LIST_FUNCTION void L##_pop(L *list) { qe_objects_pop(&list->any); }                         \
    QE_LIST_FUNCTION element *L##_last(const L *list) { return qe_objects_last(&list->any); }      \
    union L
// clang-format on

// NOLINTEND(bugprone-macro-parentheses)

/* Lists of numbers that are objects: counts, and arrays of words such as exponent vectors. */
QE_DEFINE_LIST(qe_count_list, const uint64_t);
QE_DEFINE_LIST(qe_words_list, const ulong);
