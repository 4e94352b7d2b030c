/* Replaces powers by variables around a projection. */
#include "closed/deflate.h"

#include "formula/rewrite.h"
#include "poly/strides.h"

static const qe_mpolys *deflated(qe_job *job, const qe_mpolys *polys, qe_strides strides)
{
    qe_mpolys *lower = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_push(job, lower, qe_mpoly_normalised(job, qe_deflated(job, p, strides)));
    return lower;
}

static const qe_node *inflated_atom(qe_job *job, const qe_node *atom, const void *strides)
{
    return qe_literal(job, qe_inflated(job, atom->poly, *(const qe_strides *)strides),
                      atom->relation);
}

const qe_node *qe_project_deflated(qe_job *job, const qe_system *system, qe_projection *project)
{
    qe_strides strides = qe_strides_of(job, qe_system_polys(job, system));
    size_t count = strides.order->vars->length;
    if (qe_exponent_sum(strides.strides, count) == count)
        return project(job, system);
    qe_system lower = {system->field,
                       system->bound,
                       deflated(job, system->equations, strides),
                       deflated(job, system->inequations, strides),
                       deflated(job, system->assumed_zero, strides),
                       deflated(job, system->assumed_nonzero, strides)};
    return qe_rewrite(job, project(job, &lower), NULL, inflated_atom, &strides);
}
