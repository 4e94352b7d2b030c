#include "poly/remembered.h"

#include "base/memo.h"
#include "base/random.h"
#include "poly/univariate.h"

typedef struct {
    qe_pure_function *function;
    const qe_field *field;
    const qe_mpoly *a, *b;
    const qe_var *var;
} call;

static void destroy(void *object)
{
    call *c = object;
    qe_release(c->field);
    qe_release(c->a);
    qe_release(c->b);
    qe_release(c->var);
}

static bool same_call(qe_job *job, const void *first, const void *second)
{
    const call *c = first, *d = second;
    return c->function == d->function && c->field == d->field &&
           qe_mpoly_key_equal(job, c->a, d->a) && qe_mpoly_equal(c->b, d->b) &&
           (c->var == d->var || qe_var_equal(c->var, d->var));
}

static uint64_t hash_of(const qe_mpoly *a, const qe_mpoly *b, const qe_var *var)
{
    return qe_mix(qe_mix(a->hash, b ? b->hash : 0), var ? var->hash : 0);
}

void qe_remember(qe_job *job, qe_pure_function *function, const qe_mpoly *a, const qe_mpoly *b,
                 const qe_var *var, const void *value)
{
    call *key = QE_NEW(job, call, destroy);
    *key = (call){function, qe_retain(job->field), qe_retain(a), qe_retain(b), qe_retain(var)};
    qe_memo_put(job, same_call, key, hash_of(a, b, var), value);
}

const void *qe_remembered(qe_job *job, qe_pure_function *function, const qe_mpoly *a,
                          const qe_mpoly *b, const qe_var *var)
{
    const void *value =
        qe_memo_get(job, &(call){function, job->field, a, b, var}, hash_of(a, b, var));
    if (value != NULL)
        return value;
    qe_scope scope = qe_scope_open(job);
    value = function(job, a, b, var);
    qe_remember(job, function, a, b, var, value);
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
