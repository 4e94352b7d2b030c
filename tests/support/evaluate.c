#include "support/evaluate.h"

#include "base/random.h"
#include "formula/rewrite.h"
#include "poly/univariate.h"
#include "support/generate.h"

enum { POINTS = 12 };

/* A small integer, or the root of a polynomial that is by now linear in `var` alone. */
static const qe_mpoly *coordinate(qe_job *job, const qe_mpolys *polys, const qe_var *var,
                                  uint64_t choice)
{
    qe_mpolys *roots = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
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
    bool differ = false;
    for (size_t n = 0, scope = qe_scope_open(job); n < POINTS && !differ; n++) {
        uint64_t choice = qe_mix(both->hash, n);
        const qe_mpolys *polys = qe_node_polys(job, both);
        qe_mpolys *point = qe_mpolys_new(job);
        QE_EACH (const qe_var, var, both->free) {
            choice = qe_mix(choice, 0);
            qe_mpolys_push(job, point, coordinate(job, polys, var, choice));
            polys = qe_mpolys_substitute(job, polys, var, qe_mpolys_last(point));
        }
        differ = holds(job, a, both->free, point) != holds(job, b, both->free, point);
        qe_scope_close(job, scope);
    }
    return differ;
}
