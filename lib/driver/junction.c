#include "driver/junction.h"

#include "base/cases.h"

qe_answers qe_answers_new(qe_job *job)
{
    return (qe_answers){qe_map_new(job, qe_node_equal), NULL};
}

const qe_node *qe_known_answer(qe_job *job, qe_answers answers, const qe_node *node)
{
    const qe_node *answer = NULL;
    for (const qe_answers *a = &answers; a != NULL && answer == NULL; a = a->shared)
        answer = qe_map_get(job, a->own, node, node->hash);
    return answer;
}

typedef struct {
    const qe_node *answer;
    const qe_map *others; /* found on the way by a case that is apart, or NULL */
    bool is_decisive;
} finding;

static const void *find(qe_job *job, const void *argument, size_t index, bool is_apart)
{
    const qe_subproblems *s = argument;
    qe_answers answers = s->answers;
    finding *f = QE_RECORD(job, finding, 2);
    if (is_apart) {
        answers = (qe_answers){qe_answers_new(job).own, &s->answers};
        f->others = qe_retain(answers.own);
    }
    f->answer = qe_retain(s->solve(job, s->data, index, answers));
    f->is_decisive = f->answer->kind == (s->kind == QE_KIND_OR ? QE_KIND_TRUE : QE_KIND_FALSE);
    return f;
}

static bool is_decisive(const void *f)
{
    return ((const finding *)f)->is_decisive;
}

const qe_node *qe_join_answers(qe_job *job, const qe_subproblems *s)
{
    qe_nodes *operands = qe_nodes_new(job);
    qe_cases cases = qe_cases_of(job, s->count, find, s, is_decisive);
    QE_EACH_CASE (job, finding, f, &cases) {
        if (f->others != NULL)
            qe_map_put_all(job, s->answers.own, f->others);
        if (f->is_decisive)
            return f->answer;
        qe_nodes_push(job, operands, f->answer);
    }
    return qe_junction(job, s->kind, operands);
}
