#include "base/cases.h"

#include "base/random.h"

/* A wave is no longer than all before it, so that most cases can recall what others have found. */
enum { WORK_BEFORE_PARTS = 3000000, SHORTEST_WAVE = 16 };

qe_cases qe_cases_of(qe_job *job, size_t count, qe_case_solver *solve, const void *argument,
                     qe_result_test *is_final)
{
    return (qe_cases){
        count, solve, argument, is_final, .scope = qe_scope_open(job), .start = job->work};
}

static const void *solve_apart(qe_job *job, const void *argument, size_t index)
{
    const qe_cases *c = argument;
    return c->solve(job, c->argument, c->first + index, true);
}

const void *qe_next_case(qe_job *job, qe_cases *c)
{
    bool has_more = c->wave != NULL && c->taken < c->first + c->wave->length;
    c->wave = qe_scope_keep(job, c->scope, has_more ? c->wave : NULL);
    size_t left = c->count - c->taken;
    if (left == 0)
        return NULL;
    if (!has_more && (left == 1 || job->work - c->start < WORK_BEFORE_PARTS))
        return c->solve(job, c->argument, c->taken++, false);
    if (!has_more) {
        qe_random_prime(job, 0); /* so that a basis from a part is one of the job's own */
        c->first = c->taken;
        c->wave = qe_parallel(job, FLINT_MIN(left, FLINT_MAX(SHORTEST_WAVE, c->taken)), solve_apart,
                              c, c->is_final);
    }
    return c->wave->items[c->taken++ - c->first];
}
