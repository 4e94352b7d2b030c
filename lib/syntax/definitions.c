/* A root of a polynomial with constant coefficients is told from the others by rational bounds.
 * With parameters it takes quantifiers to count the roots below it. */
#include "syntax/definitions.h"

#include "algebraic/real.h"
#include "syntax/write.h"

const qe_var *qe_next_name(qe_job *job, qe_namer *namer)
{
    for (;;) {
        qe_text *name = QE_TEXT(job, "r");
        if (namer->next++ > 0)
            qe_text_add_count(job, name, namer->next - 1);
        const qe_var *var = qe_var_named(job, name->chars, name->length);
        if (!qe_vars_contain(namer->taken, var))
            return var;
    }
}

static const qe_node *vanishes_at(qe_job *job, const qe_mpoly *p, const qe_var *t, const qe_var *r)
{
    return qe_node_atom(job, qe_mpoly_substitute(job, p, t, qe_mpoly_var(job, job->field, r)),
                        QE_RELATION_EQ);
}

static const qe_node *compared(qe_job *job, const qe_var *a, qe_relation relation, const qe_var *b)
{
    return qe_var_compared(job, a, relation, qe_mpoly_var(job, job->field, b));
}

static const qe_node *by_bounds(qe_job *job, const qe_mpoly *p, const qe_var *t, uint64_t k,
                                const qe_var *r)
{
    const qe_real_list *roots = qe_line_at(job, p, t, qe_real_list_new(job))->roots;
    if (k > roots->length)
        return qe_node_truth(job, false);
    qe_nodes *parts = qe_nodes_of(job, vanishes_at(job, p, t, r));
    for (size_t gap = FLINT_MAX(k - 1, 1); gap <= k && gap < roots->length; gap++) {
        const qe_real *bound = qe_place_sample(job, t, roots, 2 * gap);
        qe_nodes_push(job, parts,
                      qe_var_compared(job, r, gap < k ? QE_RELATION_GT : QE_RELATION_LT,
                                      qe_mpoly_rational(job, job->field, bound->value)));
    }
    return qe_node_connective(job, QE_KIND_AND, parts);
}

/* Says that there are at least `count` roots below `r`. */
static const qe_node *has_roots_below(qe_job *job, const qe_mpoly *p, const qe_var *t,
                                      uint64_t count, const qe_var *r, qe_namer *namer)
{
    qe_vars *roots = qe_vars_new(job);
    qe_nodes *parts = qe_nodes_new(job);
    for (const qe_var *above = r; roots->length < count; above = qe_vars_last(roots)) {
        qe_vars_push(job, roots, qe_next_name(job, namer));
        qe_nodes_push(job, parts, vanishes_at(job, p, t, qe_vars_last(roots)));
        qe_nodes_push(job, parts, compared(job, qe_vars_last(roots), QE_RELATION_LT, above));
    }
    return qe_node_quantifier(job, QE_KIND_EXISTS, roots,
                              qe_node_connective(job, QE_KIND_AND, parts));
}

const qe_node *qe_is_kth_root(qe_job *job, const qe_mpoly *p, const qe_var *t, uint64_t k,
                              const qe_var *r, qe_namer *namer)
{
    QE_ASSERT(k > 0);
    if (k > qe_mpoly_degree_in(p, t))
        return qe_node_truth(job, false);
    if (p->vars->length == 1)
        return by_bounds(job, p, t, k, r);
    qe_nodes *parts = qe_nodes_of(job, vanishes_at(job, p, t, r));
    if (k > 1)
        qe_nodes_push(job, parts, has_roots_below(job, p, t, k - 1, r, namer));
    qe_nodes_push(job, parts,
                  qe_node_connective(job, QE_KIND_NOT,
                                     qe_nodes_of(job, has_roots_below(job, p, t, k, r, namer))));
    return qe_node_connective(job, QE_KIND_AND, parts);
}

qe_fraction qe_fraction_root(qe_job *job, qe_fraction p, const qe_var *t, uint64_t k,
                             qe_namer *namer)
{
    const qe_var *r = qe_next_name(job, namer);
    return qe_fraction_defined(job, r, qe_is_kth_root(job, p.top, t, k, r, namer), p);
}

qe_fraction qe_fraction_radical(qe_job *job, qe_fraction base, uint64_t index, qe_namer *namer)
{
    const qe_var *r = qe_next_name(job, namer);
    qe_fraction root = {.top = qe_mpoly_var(job, job->field, r)};
    qe_nodes *parts = qe_nodes_of(
        job, qe_fraction_compared(job, qe_fraction_power(job, root, index), QE_RELATION_EQ, base));
    if (index % 2 == 0)
        qe_nodes_push(job, parts, qe_node_atom(job, root.top, QE_RELATION_GE));
    return qe_fraction_defined(job, r, qe_node_connective(job, QE_KIND_AND, parts), base);
}
