/* Partitions of the numbers below some count, by union-find. */
#pragma once

#include "base/list.h"

/* Each number in a class of its own. */
size_t *qe_partition_new(qe_job *job, size_t count);

void qe_unite(size_t *partition, size_t a, size_t b);

/* Sorts the items of a list, which stand for the first numbers, into a list for each class. */
void *qe_classes(qe_job *job, size_t *partition, const qe_objects *items);
