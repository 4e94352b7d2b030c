/* A linear bound often shows the coordinates in which a problem is sparse. */
#include "formula/rewrite.h"
#include "poly/univariate.h"
#include "real/prepare/prepare.h"

/* The formula with a linear form, less its constant, as the new x. */
static const qe_node *with_axis(qe_job *job, const qe_node *node, const qe_mpoly *form,
                                const qe_var *x)
{
    const qe_mpolys *slopes = qe_gradient(job, form, form->vars);
    const qe_mpoly *scaled = qe_mpoly_mul(
        job, qe_mpoly_dot(job, job->field, slopes, qe_mpolys_of_vars(job, job->field, form->vars)),
        qe_mpoly_inverse(job, slopes->items[qe_vars_find(form->vars, x)]));
    const qe_mpoly *old = qe_mpoly_var(job, job->field, x);
    return qe_substitute(job, node, x, qe_mpoly_sub(job, qe_mpoly_add(job, old, old), scaled));
}

const qe_node *qe_along_its_bounds(qe_job *job, const qe_block *b)
{
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, b->node))
        if (p->degree == 1 && p->vars->length > 1)
            QE_EACH (const qe_var, x, qe_vars_within(job, b->bound, p->vars)) {
                const qe_node *node = with_axis(job, b->node, p, x);
                if (4 * node->size < 3 * b->node->size)
                    return node;
            }
    return NULL;
}
