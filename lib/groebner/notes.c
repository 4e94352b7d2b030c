#include "groebner/notes.h"

#include "base/map.h"
#include "base/random.h"

enum { MOST_WORK = 4000000, WORK_OF_A_NOTE = 2000, WORK_OF_A_TERM = 100 };

typedef struct qe_notes {
    qe_map *map;
    const void *truths[2];
    uint64_t work; /* of all that they keep alive */
} notes;

/* A key does not keep its basis alive, which may be huge. */
typedef struct {
    const qe_mpolys *kept;
    const void *identity;
    qe_question question;
} key;

static bool same_question(qe_job *job, const void *first, const void *second)
{
    const key *a = first, *b = second;
    bool is_same = a->identity == b->identity && a->question.topic == b->question.topic &&
                   a->question.count == b->question.count;
    for (size_t i = 0; is_same && i < a->question.count; i++)
        is_same = qe_mpoly_key_equal(job, a->question.polys[i], b->question.polys[i]);
    return is_same;
}

static uint64_t hash_of(qe_question q)
{
    uint64_t hash = qe_mix(q.basis->hash, q.topic);
    for (size_t i = 0; i < q.count; i++)
        hash = qe_mix(hash, ((const qe_mpoly *)q.polys[i])->hash);
    return hash;
}

const void *qe_noted(qe_job *job, qe_question q)
{
    qe_spend(job, 20 + 5 * q.count);
    if (job->notes == NULL)
        return NULL;
    const void *answer =
        qe_map_get(job, job->notes->map, &(key){NULL, q.basis->leads, q}, hash_of(q));
    return answer != NULL ? qe_hold(job, answer) : NULL;
}

static notes *notes_with_room(qe_job *job)
{
    if (job->notes != NULL && job->notes->work <= MOST_WORK)
        return job->notes;
    notes *n = QE_RECORD(job, notes, 3);
    n->map = qe_retain(qe_map_new(job, same_question));
    for (int truth = 0; truth <= 1; truth++)
        n->truths[truth] = qe_retain(qe_objects_new(job));
    return QE_ASSIGN(job->notes, n);
}

static void add(qe_job *job, notes *n, qe_question q, const void *answer)
{
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *kept = qe_mpolys_new(job);
    for (size_t i = 0; i < q.count; i++) {
        qe_mpolys_push(job, kept, q.polys[i]);
        n->work += WORK_OF_A_TERM * qe_mpoly_length(q.polys[i]);
    }
    key *k = QE_RECORD(job, key, 2);
    *k = (key){qe_retain(kept), qe_retain(q.basis->leads), {q.topic, NULL, kept->items, q.count}};
    qe_map_put(job, n->map, k, hash_of(q), answer);
    n->work += WORK_OF_A_NOTE;
    qe_scope_close(job, scope);
}

void qe_note(qe_job *job, qe_question q, const void *answer, uint64_t work)
{
    if (work > MOST_WORK / 8)
        return;
    notes *n = notes_with_room(job);
    add(job, n, q, answer);
    n->work += work;
}

bool qe_noted_truth(qe_job *job, qe_question q, bool *truth)
{
    const void *answer = qe_noted(job, q);
    *truth = answer != NULL && answer == job->notes->truths[true];
    return answer != NULL;
}

void qe_note_truth(qe_job *job, qe_question q, bool truth)
{
    notes *n = notes_with_room(job);
    add(job, n, q, n->truths[truth]);
}
