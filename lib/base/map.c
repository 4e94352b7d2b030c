/* Open addressing with linear probing, in a table that is at most half full. */
#include "base/map.h"

typedef struct qe_map_entry {
    uint64_t hash;
    void *key, *value;
} entry;

static void destroy(void *object)
{
    qe_map *map = object;
    for (size_t i = 0; i < map->capacity; i++) {
        qe_release(map->entries[i].key);
        qe_release(map->entries[i].value);
    }
    qe_release(map->entries);
}

qe_map *qe_map_new(qe_job *job, qe_equality *equal)
{
    qe_map *map = QE_NEW(job, qe_map, destroy);
    map->equal = equal;
    return map;
}

/* The key's entry, or the empty one where it belongs. */
static entry *find(qe_job *job, const qe_map *map, const void *key, uint64_t hash)
{
    for (size_t probe = hash;; probe++) {
        entry *at = &map->entries[probe & (map->capacity - 1)];
        if (at->key == NULL || at->key == key)
            return at;
        if (at->hash == hash && map->equal != NULL && map->equal(job, at->key, key))
            return at;
        qe_pass_time(job, 2);
    }
}

static void enlarge(qe_job *job, qe_map *map)
{
    qe_scope scope = qe_scope_open(job);
    size_t capacity = FLINT_MAX(16, 2 * map->capacity);
    entry *entries = QE_NEW_ARRAY(job, entry, capacity);
    for (size_t i = 0; i < map->capacity; i++) {
        if (map->entries[i].key == NULL)
            continue;
        size_t probe = map->entries[i].hash;
        while (entries[probe & (capacity - 1)].key != NULL)
            probe++;
        entries[probe & (capacity - 1)] = map->entries[i];
    }
    QE_ASSIGN(map->entries, entries);
    map->capacity = capacity;
    qe_scope_close(job, scope);
}

void *qe_map_get(qe_job *job, const qe_map *map, const void *key, uint64_t hash)
{
    return map->count == 0 ? NULL : find(job, map, key, hash)->value;
}

void qe_map_put(qe_job *job, qe_map *map, const void *key, uint64_t hash, const void *value)
{
    if (2 * (map->count + 1) > map->capacity)
        enlarge(job, map);
    entry *at = find(job, map, key, hash);
    if (at->key == NULL) {
        at->hash = hash;
        at->key = qe_retain(key);
        map->count++;
    }
    QE_ASSIGN(at->value, value);
}

bool qe_map_add(qe_job *job, qe_map *map, const void *key, uint64_t hash)
{
    size_t count = map->count;
    qe_map_put(job, map, key, hash, key);
    return map->count > count;
}

void qe_map_put_all(qe_job *job, qe_map *map, const qe_map *more)
{
    for (const entry *e = more->entries; e < more->entries + more->capacity; e++)
        if (e->key != NULL)
            qe_map_put(job, map, e->key, e->hash, e->value);
}
