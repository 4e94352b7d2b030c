/* Runs root isolation and sign determination on a caller's own polynomials. */
#include "driver/real_line.h"

#include "algebraic/primitive.h"

static const void *isolate_roots(qe_job *job, const void *argument)
{
    const qe_mpoly *p = argument;
    qe_algebraic_list *points = qe_algebraic_list_new(job);
    if (!qe_mpoly_is_constant(p))
        QE_EACH (const qe_real, root,
                 qe_line_at(job, p, p->vars->items[0], qe_real_list_new(job))->roots)
            qe_algebraic_list_push(
                job, points, qe_with_primitive_element(job, qe_real_list_of(job, root), p->vars));
    return points;
}

const qe_algebraic_list *qe_root_points_of(qe_job *job, const qe_mpoly *p)
{
    QE_ASSERT(!qe_mpoly_is_zero(p) && p->vars->length <= 1);
    return qe_until_lucky(job, isolate_roots, p);
}

static const void *sum_signs(qe_job *job, const void *argument)
{
    const qe_mpoly *const *polys = argument;
    slong *sum = QE_NEW(job, slong, NULL);
    *sum = qe_tarski_sum(job, NULL, polys[0], polys[1], polys[0]->vars->items[0], NULL);
    return sum;
}

slong qe_tarski_query_of(qe_job *job, const qe_mpoly *p, const qe_mpoly *q)
{
    QE_ASSERT(!qe_mpoly_is_zero(p) && p->vars->length <= 1);
    if (qe_mpoly_is_constant(p))
        return 0;
    return *(const slong *)qe_until_lucky(job, sum_signs, (const qe_mpoly *[]){p, q});
}

static const void *refine(qe_job *job, const void *polys)
{
    return qe_refinement(job, polys);
}

const qe_mpolys *qe_refinement_of(qe_job *job, const qe_mpolys *polys)
{
    return qe_until_lucky(job, refine, polys);
}

static const void *assign_signs(qe_job *job, const void *polys)
{
    const qe_vars *vars = qe_mpolys_vars(job, polys);
    QE_ASSERT(vars->length <= 1);
    return qe_assignments(job, NULL, polys, vars->length > 0 ? vars->items[0] : qe_var_fresh(job));
}

const qe_assignment_list *qe_assignments_of(qe_job *job, const qe_mpolys *polys)
{
    return qe_until_lucky(job, assign_signs, polys);
}
