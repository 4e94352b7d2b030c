/* Merge sort, from the bottom up. */
#include "base/sort.h"

static void merge(uint32_t *to, const uint32_t *from, size_t middle, size_t end,
                  qe_index_comparison *compare, const void *context)
{
    size_t left = 0, right = middle;
    if (middle < end && compare(context, from[middle - 1], from[middle]) > 0)
        while (left < middle && right < end)
            *to++ = compare(context, from[left], from[right]) <= 0 ? from[left++] : from[right++];
    while (left < middle)
        *to++ = from[left++];
    while (right < end)
        *to++ = from[right++];
}

uint32_t *qe_sorted_indices(qe_job *job, size_t count, qe_index_comparison *compare,
                            const void *context)
{
    if (count > UINT32_MAX)
        qe_fail(job, QE_ERROR_LIMIT, "more than 2^32 items to sort");
    uint32_t *from = QE_NEW_ARRAY(job, uint32_t, 2 * count);
    uint32_t *to = from + count;
    for (size_t i = 0; i < count; i++)
        from[i] = (uint32_t)i;
    for (size_t run = 1; run < count; run *= 2) {
        for (size_t start = 0; start < count; start += 2 * run) {
            size_t length = FLINT_MIN(2 * run, count - start);
            merge(to + start, from + start, FLINT_MIN(run, length), length, compare, context);
            qe_spend(job, 6 * length);
        }
        uint32_t *merged = to;
        to = from;
        from = merged;
    }
    return from;
}

static int greater_first(const void *keys, uint32_t a, uint32_t b)
{
    return QE_COMPARE(((const uint64_t *)keys)[b], ((const uint64_t *)keys)[a]);
}

uint32_t *qe_descending_indices(qe_job *job, size_t count, const uint64_t *keys)
{
    return qe_sorted_indices(job, count, greater_first, keys);
}

static int increasing(const void *a, const void *b)
{
    return QE_COMPARE(*(const uint32_t *)a, *(const uint32_t *)b);
}

size_t qe_sort_distinct(uint32_t *numbers, size_t count)
{
    if (count < 2)
        return count;
    qsort(numbers, count, sizeof *numbers, increasing);
    size_t left = 1;
    for (size_t i = 1; i < count; i++)
        if (numbers[i] != numbers[left - 1])
            numbers[left++] = numbers[i];
    return left;
}
