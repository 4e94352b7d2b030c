/* A stable sort that takes a context and polls the budget, neither of which qsort() does. */
#pragma once

#include "base/memory.h"

/* Negative if item a comes before item b, zero if either may. */
typedef int qe_index_comparison(const void *context, uint32_t a, uint32_t b);

/* The numbers 0 to count - 1, in the order of the items that they stand for. */
uint32_t *qe_sorted_indices(qe_job *job, size_t count, qe_index_comparison *compare,
                            const void *context);

/* The same for an array of numbers, the greatest first. */
uint32_t *qe_descending_indices(qe_job *job, size_t count, const uint64_t *keys);

/* Sorts a few numbers and drops the repeats. Returns how many are left. */
size_t qe_sort_distinct(uint32_t *numbers, size_t count);

#define QE_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))
