/* Looks up functions of polynomials in the job's cache. */
#include "poly/remembered.h"

#include "base/random.h"
#include "poly/univariate.h"
#include "runtime/cache.h"

static qe_question question_of(qe_pure_function *function, const qe_mpoly *const polys[2],
                               const qe_var *var)
{
    uint64_t hash =
        qe_mix(qe_mix(polys[0]->hash, polys[1] ? polys[1]->hash : 0), var ? var->hash : 0);
    return (qe_question){
        QE_SHELF_POLYS,   (uintptr_t)function, var, (const void *const *)polys, polys[1] ? 2 : 1,
        qe_var_key_equal, qe_mpoly_key_equal,  hash};
}

void qe_remember(qe_job *job, qe_pure_function *function, const qe_mpoly *a, const qe_mpoly *b,
                 const qe_var *var, const void *value)
{
    qe_question question = question_of(function, (const qe_mpoly *[]){a, b}, var);
    qe_cache_put(job, &question, value, 1);
}

const void *qe_remembered(qe_job *job, qe_pure_function *function, const qe_mpoly *a,
                          const qe_mpoly *b, const qe_var *var)
{
    qe_question question = question_of(function, (const qe_mpoly *[]){a, b}, var);
    const void *value = qe_cache_get(job, &question);
    if (value != NULL)
        return value;
    qe_scope scope = qe_scope_open(job);
    value = function(job, a, b, var);
    qe_cache_put(job, &question, value, 1);
    return qe_scope_keep(job, scope, value);
}

static const void *chain(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, const qe_var *var)
{
    return qe_subresultants(job, a, b, var);
}

const qe_mpolys *qe_remembered_subresultants(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                             const qe_var *var)
{
    return qe_remembered(job, chain, a, b, var);
}
