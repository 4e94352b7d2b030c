/* Union-find with path halving. Each number has a parent, and a class is named by its least. */
#include "base/partition.h"

size_t *qe_partition_new(qe_job *job, size_t count)
{
    size_t *parents = QE_NEW_ARRAY(job, size_t, count);
    for (size_t i = 0; i < count; i++)
        parents[i] = i;
    return parents;
}

static size_t class_of(size_t *parents, size_t member)
{
    while (parents[member] != member) {
        parents[member] = parents[parents[member]];
        member = parents[member];
    }
    return member;
}

void qe_unite(size_t *partition, size_t a, size_t b)
{
    a = class_of(partition, a);
    b = class_of(partition, b);
    partition[FLINT_MAX(a, b)] = FLINT_MIN(a, b);
}

void *qe_classes(qe_job *job, size_t *partition, const qe_objects *items)
{
    qe_objects *classes = qe_objects_new(job);
    qe_objects **named = QE_NEW_ARRAY(job, qe_objects *, items->length);
    for (size_t i = 0; i < items->length; i++) {
        size_t first = class_of(partition, i);
        if (first == i) {
            named[i] = qe_objects_new(job);
            qe_objects_push(job, classes, named[i]);
        }
        qe_objects_push(job, named[first], items->items[i]);
    }
    return classes;
}
