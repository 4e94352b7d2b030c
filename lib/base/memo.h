/* What a job remembers. A part can also recall what its owners do, who wait for it. */
#ifndef QE_BASE_MEMO_H
#define QE_BASE_MEMO_H

#include "base/map.h"

/* The value of a key, or NULL. The current scope holds it, since the job may forget. */
const void *qe_memo_get(qe_job *job, const void *key, uint64_t hash);

/* `equal` must be the same for all keys. */
void qe_memo_put(qe_job *job, qe_equality *equal, const void *key, uint64_t hash,
                 const void *value);

/* Adds what a part remembered, which may be NULL. */
void qe_memo_adopt(qe_job *job, const qe_map *memo);

#endif
