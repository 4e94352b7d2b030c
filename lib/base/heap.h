/* A priority queue of small numbers. The greatest key comes first, and among equal keys the least
 * number. A number keeps its key while it is out of the queue. */
#pragma once

#include "base/bag.h"

typedef struct {
    double key;
    uint32_t position; /* in the queue, or QE_NO_INDEX */
} qe_heap_entry;

typedef struct {
    qe_index_bag queue;
    QE_BAG(qe_heap_entry) entries;
} qe_heap;

qe_heap *qe_heap_new(qe_job *job);

/* Makes room for the numbers below `count`, each at first with the key 0. Nothing else can fail. */
void qe_heap_reserve(qe_job *job, qe_heap *heap, size_t count);

void qe_heap_set_key(qe_heap *heap, uint32_t number, double key);

/* Does nothing if the number is in the queue already. */
void qe_heap_insert(qe_heap *heap, uint32_t number);

/* Removes the first number, or returns QE_NO_INDEX if there is none. */
uint32_t qe_heap_pop(qe_heap *heap);

static inline double qe_heap_key(const qe_heap *heap, uint32_t number)
{
    return heap->entries.items[number].key;
}
