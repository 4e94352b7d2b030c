/* If a group of maps preserves a formula, it is enough to look at one point of each orbit. Both
 * groups here are found by linear algebra: a vector field along which each polynomial is constant,
 * or grows in proportion to itself. */
#include "formula/rewrite.h"
#include "poly/span.h"
#include "poly/univariate.h"
#include "real/prepare/prepare.h"
#include "simplify/real.h"

static const qe_node *with_value(qe_job *job, const qe_node *node, const qe_var *var, slong value)
{
    return qe_substitute(job, node, var, qe_mpoly_int(job, job->field, value));
}

/* The first of some variables whose vector depends on those before it, or NULL. The vector of x
 * has slope(p, x) for each polynomial p, and powers of a fresh variable keep those apart. */
typedef const qe_mpoly *slope_rule(qe_job *job, const qe_mpoly *p, const qe_var *x,
                                   const qe_ordering *unknowns);

static const qe_var *first_dependent(qe_job *job, const qe_block *b, const qe_vars *vars,
                                     slope_rule *slope)
{
    const qe_var *place = qe_var_fresh(job);
    const qe_mpolys *polys = qe_node_polys(job, b->node);
    const qe_ordering *unknowns = qe_ordering_graded(job, b->bound);
    qe_span span = qe_span_new(job, qe_vars_with(job, b->node->free, place));
    QE_EACH (const qe_var, x, vars) {
        qe_mpolys *slopes = qe_mpolys_new(job);
        QE_EACH (const qe_mpoly, p, polys)
            qe_mpolys_push(job, slopes, slope(job, p, x, unknowns));
        if (!qe_span_add(job, &span, qe_mpoly_from_dense(job, job->field, slopes, place)))
            return x;
    }
    return NULL;
}

static const qe_mpoly *derivative(qe_job *job, const qe_mpoly *p, const qe_var *x,
                                  const qe_ordering *unknowns)
{
    (void)unknowns;
    return qe_mpoly_derivative(job, p, x, 1);
}

const qe_node *qe_without_translation(qe_job *job, const qe_block *b)
{
    const qe_var *x = first_dependent(job, b, b->bound, derivative);
    return x != NULL ? with_value(job, b->node, x, 0) : NULL;
}

/* Each term, times how far its exponent of x is from the first term's. By Euler's identity, a
 * combination of these vanishes just if its coefficients are weights that make `p` homogeneous. */
static const qe_mpoly *imbalance(qe_job *job, const qe_mpoly *p, const qe_var *x,
                                 const qe_ordering *unknowns)
{
    if (!qe_vars_contain(p->vars, x))
        return qe_mpoly_int(job, job->field, 0);
    ulong first = qe_mpoly_terms(job, p, unknowns)->exponents[qe_ordering_position(unknowns, x)];
    return qe_mpoly_sub(
        job, qe_mpoly_mul(job, qe_mpoly_var(job, job->field, x), qe_mpoly_derivative(job, p, x, 1)),
        qe_mpoly_mul(job, qe_mpoly_int(job, job->field, (slong)first), p));
}

/* An unknown with a weight other than 0 can be scaled to -1, 0 or 1. Those whose signs are known
 * come last, so that one of them is the likeliest to be chosen. */
const qe_node *qe_without_scaling(qe_job *job, const qe_block *b)
{
    qe_facts facts = qe_facts_of(job, qe_node_parts(job, b->node, QE_KIND_AND));
    qe_vars *free = qe_vars_new(job), *signed_ones = qe_vars_new(job);
    QE_EACH (const qe_var, x, b->bound) {
        qe_signs signs = qe_possible_signs(job, &facts, qe_mpoly_var(job, job->field, x));
        qe_vars_push(job, signs == QE_ANY_SIGN ? free : signed_ones, x);
    }
    const qe_var *x = first_dependent(job, b, qe_vars_join(job, free, signed_ones), imbalance);
    if (x == NULL)
        return NULL;
    qe_nodes *cases = qe_nodes_new(job);
    for (slong value = -1; value <= 1; value++)
        qe_nodes_push(job, cases, qe_tidy(job, with_value(job, b->node, x, value), b->assumed));
    return qe_junction(job, QE_KIND_OR, cases);
}
