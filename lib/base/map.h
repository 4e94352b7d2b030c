/* Hash maps from objects to objects. A map retains its keys and values. */
#pragma once

#include "base/memory.h"

typedef bool qe_equality(qe_job *job, const void *a, const void *b);

typedef struct qe_map {
    qe_equality *equal;
    size_t count, capacity;
    struct qe_map_entry *entries;
} qe_map;

/* With no `equal`, a key equals only itself. */
qe_map *qe_map_new(qe_job *job, qe_equality *equal);

/* The value of a key that has that hash, or NULL. */
void *qe_map_get(qe_job *job, const qe_map *map, const void *key, uint64_t hash);
void qe_map_put(qe_job *job, qe_map *map, const void *key, uint64_t hash, const void *value);
void qe_map_put_all(qe_job *job, qe_map *map, const qe_map *more);

/* For a map that serves as a set: adds the key, and says whether it is new. */
bool qe_map_add(qe_job *job, qe_map *map, const void *key, uint64_t hash);
