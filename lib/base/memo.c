#include "base/memo.h"

enum { MOST_REMEMBERED = 1 << 16 };

const void *qe_memo_get(qe_job *job, const void *key, uint64_t hash)
{
    for (const qe_job *holder = job; holder != NULL; holder = holder->owner) {
        const void *value = holder->memo != NULL ? qe_map_get(job, holder->memo, key, hash) : NULL;
        if (value != NULL)
            return qe_hold(job, value);
    }
    return NULL;
}

void qe_memo_put(qe_job *job, qe_equality *equal, const void *key, uint64_t hash, const void *value)
{
    if (job->memo == NULL || job->memo->count > MOST_REMEMBERED)
        QE_ASSIGN(job->memo, qe_map_new(job, equal));
    qe_map_put(job, job->memo, key, hash, value);
}

void qe_memo_adopt(qe_job *job, const qe_map *memo)
{
    if (memo == NULL)
        return;
    if (job->memo == NULL || job->memo->count > MOST_REMEMBERED)
        QE_ASSIGN(job->memo, memo);
    else
        qe_map_put_all(job, job->memo, memo);
}
