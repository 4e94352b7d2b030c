/* Ducos, "Optimizations of the subresultant algorithm". A polynomial here is the list of its
 * coefficients in the main variable, over a prime field, with no zero at its end. */
#include "poly/tower/tower.h"
#include "poly/univariate.h"
#include "runtime/schedule.h"

static size_t degree_of(const qe_mpolys *p)
{
    return p->length - 1;
}

static qe_mpolys *trimmed(qe_mpolys *p)
{
    while (p->length > 0 && qe_mpoly_is_zero(qe_mpolys_last(p)))
        qe_mpolys_pop(p);
    return p;
}

static qe_mpolys *scaled(qe_job *job, const qe_mpolys *p, const qe_mpoly *times,
                         const qe_mpoly *over)
{
    qe_mpolys *result = qe_mpolys_new(job);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_mpoly, c, p) {
        qe_mpolys_push(job, result, qe_mpoly_quotient(job, qe_mpoly_mul(job, c, times), over));
        qe_scope_close(job, scope);
    }
    return result;
}

/* The remainder of (-lc(q))^(deg p - deg q + 1) * p. */
static const qe_mpolys *first_remainder(qe_job *job, const qe_mpolys *p, const qe_mpolys *q)
{
    const qe_mpoly *lead = qe_mpolys_last(q), *one = qe_mpoly_int(job, lead->field, 1);
    const qe_mpoly *unit = qe_mpoly_neg(job, qe_mpoly_is_constant(lead) ? lead : one);
    unit = qe_mpoly_pow(job, unit, p->length - degree_of(q));
    const qe_mpolys *remainder = trimmed(qe_dense_remainder(job, p, q));
    return qe_mpoly_is_one(unit) ? remainder : scaled(job, remainder, unit, one);
}

/* Lazard's shortcut to the regular subresultant at the foot of a gap: b * (lc(b) / s)^gap. */
static const qe_mpolys *foot_of_gap(qe_job *job, const qe_mpolys *b, const qe_mpoly *s,
                                    uint64_t gap)
{
    const qe_mpoly *lead = qe_mpolys_last(b), *factor = lead;
    for (uint64_t i = 1; i < gap; i++)
        factor = qe_mpoly_quotient(job, qe_mpoly_mul(job, factor, lead), s);
    return gap == 0 ? b : scaled(job, b, factor, s);
}

/* One step computes S_(e-1). It is given a multiple `a` of S_d, then b = S_(d-1) of degree e, c =
 * S_e, and the leading coefficient `s` of S_d. No value on the way is much more than twice the size
 * of the result. */
typedef struct {
    const qe_mpolys *a, *b, *c;
    const qe_mpoly *s;
    qe_mpolys_list *residues; /* the paper's -H_j = -lc(c) * x^j modulo b, for e <= j < d */
} step;

/* Coefficient i of x * h, without its top term. */
static const qe_mpoly *shifted(qe_job *job, const qe_mpolys *h, size_t i)
{
    return i > 0 ? h->items[i - 1] : qe_mpoly_int(job, h->items[0]->field, 0);
}

static const qe_mpolys *next_residue(qe_job *job, const qe_mpolys *h, const qe_mpolys *b)
{
    qe_mpolys *next =
        scaled(job, qe_mpolys_slice(job, b, 0, h->length), qe_mpolys_last(h), qe_mpolys_last(b));
    for (size_t i = 0; i < h->length; i++)
        QE_ASSIGN(next->items[i], qe_mpoly_sub(job, shifted(job, h, i), next->items[i]));
    return next;
}

static const void *next_coefficient(qe_job *job, const void *argument, size_t i)
{
    const step *t = argument;
    size_t d = degree_of(t->a), e = degree_of(t->b);
    const qe_mpolys *h = qe_mpolys_list_last(t->residues);
    const qe_mpoly *sum = qe_mpoly_mul(job, t->a->items[i], qe_mpolys_last(t->c));
    for (size_t j = e; j < d; j++)
        sum = qe_mpoly_sub(job, sum,
                           qe_mpoly_mul(job, t->a->items[j], t->residues->items[j - e]->items[i]));
    sum = qe_mpoly_sub(job, qe_mpoly_quotient(job, sum, qe_mpolys_last(t->a)), shifted(job, h, i));
    sum = qe_mpoly_add(job, qe_mpoly_mul(job, sum, qe_mpolys_last(t->b)),
                       qe_mpoly_mul(job, qe_mpolys_last(h), t->b->items[i]));
    sum = qe_mpoly_quotient(job, sum, t->s);
    return (d - e) % 2 == 1 ? sum : qe_mpoly_neg(job, sum);
}

static const qe_mpolys *next_subresultant(qe_job *job, step t)
{
    qe_scope scope = qe_scope_open(job);
    size_t e = degree_of(t.b);
    t.residues = qe_mpolys_list_of(job, qe_mpolys_slice(job, t.c, 0, e));
    while (e + t.residues->length < degree_of(t.a))
        qe_mpolys_list_push(job, t.residues,
                            next_residue(job, qe_mpolys_list_last(t.residues), t.b));
    qe_mpolys *next = qe_mpolys_new(job);
    qe_parts cases = qe_parts_of(job, e, next_coefficient, &t, NULL);
    QE_EACH_RESULT (job, qe_mpoly, coefficient, &cases)
        qe_mpolys_push(job, next, coefficient);
    return qe_scope_keep(job, scope, trimmed(next));
}

/* For deg p >= deg q > 0. */
static const qe_mpolys_list *chain(qe_job *job, const qe_mpolys *p, const qe_mpolys *q)
{
    qe_mpolys_list *found = qe_mpolys_list_filled(job, degree_of(q), qe_mpolys_new(job));
    step t = {q, first_remainder(job, p, q),
              .s = qe_mpoly_pow(job, qe_mpolys_last(q), p->length - q->length)};
    while (t.b->length > 0) {
        size_t d = degree_of(t.a), e = degree_of(t.b);
        t.c = foot_of_gap(job, t.b, t.s, d - 1 - e);
        QE_ASSIGN(found->items[d - 1], t.b);
        QE_ASSIGN(found->items[e], t.c);
        if (e == 0)
            break;
        t = (step){t.c, next_subresultant(job, t), .s = qe_mpolys_last(t.c)};
    }
    return found;
}

/* The first `count` subresultants. */
static const qe_mpolys *lowest(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, const qe_var *var,
                               size_t count)
{
    qe_step outer = qe_begin_step(job, "subresultants");
    uint64_t m = qe_mpoly_degree_in(a, var), n = qe_mpoly_degree_in(b, var);
    qe_lowered flat = qe_lower(job, a->field, qe_mpolys_pair(job, a, b));
    const qe_mpolys_list *dense = chain(job, qe_mpoly_dense(job, flat.flat->items[m < n], var),
                                        qe_mpoly_dense(job, flat.flat->items[m >= n], var));
    qe_mpolys *found = qe_mpolys_new(job);
    for (size_t j = 0; j < FLINT_MIN(count, dense->length); j++) {
        const qe_mpoly *p = qe_mpoly_from_dense(job, flat.prime, dense->items[j], var);
        qe_mpolys_push(job, found, m < n && (m - j) * (n - j) % 2 == 1 ? qe_mpoly_neg(job, p) : p);
    }
    const qe_mpolys *result = qe_raise(job, &flat, found);
    qe_end_step(job, outer);
    return result;
}

const qe_mpolys *qe_subresultants(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                  const qe_var *var)
{
    QE_ASSERT(qe_vars_contain(a->vars, var) && qe_vars_contain(b->vars, var));
    qe_scope scope = qe_scope_open(job);
    return qe_scope_keep(job, scope, lowest(job, a, b, var, SIZE_MAX));
}

const qe_mpoly *qe_mpoly_resultant(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                   const qe_var *var)
{
    uint64_t m = qe_mpoly_degree_in(a, var), n = qe_mpoly_degree_in(b, var);
    if (qe_mpoly_is_zero(a) || qe_mpoly_is_zero(b))
        return qe_mpoly_int(job, a->field, 0);
    if (m == 0 || n == 0)
        return qe_mpoly_pow(job, m == 0 ? a : b, m + n);
    qe_scope scope = qe_scope_open(job);
    return qe_scope_keep(job, scope, lowest(job, a, b, var, 1)->items[0]);
}
