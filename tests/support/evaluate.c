#include "support/evaluate.h"

#include "base/random.h"
#include "formula/rewrite.h"
#include "poly/univariate.h"

enum { POINTS = 12 };

typedef struct {
    const qe_mpolys *polys;
    const qe_mpolys *values; /* of those, with the coordinates so far put in */
} evaluation;

static int sign_of(const evaluation *e, const qe_mpoly *p)
{
    size_t i = 0;
    while (!qe_mpoly_equal(e->polys->items[i], p))
        i++;
    return qe_mpoly_leading_sign(e->values->items[i]);
}

static bool holds(const evaluation *e, const qe_node *node)
{
    if (node->kind == QE_KIND_ATOM) {
        int sign = sign_of(e, node->poly);
        const bool truths[] = {
            [QE_RELATION_EQ] = sign == 0,
            [QE_RELATION_NE] = sign != 0,
            [QE_RELATION_LT] = sign<0, [QE_RELATION_LE] = sign <= 0, [QE_RELATION_GT] = sign> 0,
            [QE_RELATION_GE] = sign >= 0,
        };
        return truths[node->relation];
    }
    bool is_and = node->kind == QE_KIND_AND || node->kind == QE_KIND_TRUE;
    QE_EACH (const qe_node, operand, node->operands)
        if (holds(e, operand) != is_and)
            return !is_and;
    return is_and;
}

/* A small integer, or the root of a polynomial that is by now linear in `var` alone. */
static const qe_mpoly *coordinate(qe_job *job, const evaluation *e, const qe_var *var,
                                  uint64_t choice)
{
    qe_mpolys *roots = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, e->values)
        if (p->degree == 1 && p->vars->length == 1 && qe_vars_contain(p->vars, var))
            qe_mpolys_push(
                job, roots,
                qe_mpoly_neg(job, qe_mpoly_coefficient(job, qe_mpoly_monic(job, p), var, 0)));
    if (roots->length > 0 && choice % 2 == 0)
        return roots->items[choice / 2 % roots->length];
    return qe_mpoly_int(job, job->field, (slong)(choice / 2 % 5) - 2);
}

bool differ_at_some_point(qe_job *job, const qe_node *a, const qe_node *b)
{
    const qe_node *both = qe_node_connective(job, QE_KIND_AND, qe_nodes_pair(job, a, b));
    evaluation e = {qe_node_polys(job, both), NULL};
    bool differ = false;
    for (size_t point = 0, scope = qe_scope_open(job); point < POINTS && !differ; point++) {
        uint64_t choice = qe_mix(both->hash, point);
        e.values = e.polys;
        QE_EACH (const qe_var, var, both->free) {
            choice = qe_mix(choice, 0);
            e.values = qe_mpolys_substitute(job, e.values, var, coordinate(job, &e, var, choice));
        }
        differ = holds(&e, a) != holds(&e, b);
        qe_scope_close(job, scope);
    }
    return differ;
}
