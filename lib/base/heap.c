/* A binary heap that knows where each of its numbers is. */
#include "base/heap.h"

static void destroy(void *object)
{
    qe_heap *heap = object;
    qe_release(heap->queue.items);
    qe_release(heap->entries.items);
}

qe_heap *qe_heap_new(qe_job *job)
{
    return QE_NEW(job, qe_heap, destroy);
}

void qe_heap_reserve(qe_job *job, qe_heap *heap, size_t count)
{
    QE_RESERVE(job, heap->queue.items, count);
    while (heap->entries.length < count)
        QE_BAG_ADD(job, heap->entries, (qe_heap_entry){0, QE_NO_INDEX});
}

static inline bool precedes(const qe_heap *heap, uint32_t a, uint32_t b)
{
    double first = qe_heap_key(heap, a), second = qe_heap_key(heap, b);
    return first > second || (first == second && a < b);
}

static inline void place(qe_heap *heap, size_t position, uint32_t number)
{
    heap->queue.items[position] = number;
    heap->entries.items[number].position = (uint32_t)position;
}

static void sift_up(qe_heap *heap, size_t position, uint32_t number)
{
    for (; position > 0; position = (position - 1) / 2) {
        uint32_t parent = heap->queue.items[(position - 1) / 2];
        if (!precedes(heap, number, parent))
            break;
        place(heap, position, parent);
    }
    place(heap, position, number);
}

static void sift_down(qe_heap *heap, size_t position, uint32_t number)
{
    const uint32_t *queue = heap->queue.items;
    for (size_t child = 0; (child = 2 * position + 1) < heap->queue.length; position = child) {
        child += child + 1 < heap->queue.length && precedes(heap, queue[child + 1], queue[child]);
        if (!precedes(heap, queue[child], number))
            break;
        place(heap, position, queue[child]);
    }
    place(heap, position, number);
}

void qe_heap_set_key(qe_heap *heap, uint32_t number, double key)
{
    qe_heap_entry *entry = &heap->entries.items[number];
    bool rises = key > entry->key;
    entry->key = key;
    if (entry->position != QE_NO_INDEX)
        (rises ? sift_up : sift_down)(heap, entry->position, number);
}

void qe_heap_insert(qe_heap *heap, uint32_t number)
{
    if (heap->entries.items[number].position == QE_NO_INDEX)
        sift_up(heap, heap->queue.length++, number);
}

uint32_t qe_heap_pop(qe_heap *heap)
{
    if (heap->queue.length == 0)
        return QE_NO_INDEX;
    uint32_t first = heap->queue.items[0], last = heap->queue.items[--heap->queue.length];
    sift_down(heap, 0, last);
    heap->entries.items[first].position = QE_NO_INDEX;
    return first;
}
