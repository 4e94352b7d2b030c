/* CGS-QE: section 4 of "On QE Algorithms over Algebraically Closed Field". By the Nullstellensatz
 * a system has a solution on just those segments where its basis is not {1}. */
#include "closed/cgs/project.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"

const qe_node *qe_project_by_segments(qe_job *job, const qe_system *system,
                                      const qe_segment_rival *rival)
{
    qe_vars *unknowns = qe_vars_new(job);
    const qe_mpolys *polys = qe_system_equations(job, system, unknowns);
    const qe_segment_list *segments = qe_comprehensive_system(
        job, system->field, qe_ordering_graded(job, unknowns), polys, rival);

    qe_nodes *solvable = qe_nodes_new(job);
    size_t whole = 0;
    QE_EACH (const qe_segment, segment, segments) {
        whole += segment->basis != NULL;
        if (segment->basis != NULL)
            qe_nodes_push(job, solvable, segment->condition);
        if (segment->answer != NULL)
            qe_nodes_push(job, solvable, qe_and(job, segment->condition, segment->answer));
    }
    return whole == segments->length ? qe_node_truth(job, true)
                                     : qe_junction(job, QE_KIND_OR, solvable);
}

static const qe_node *project(qe_job *job, const qe_system *system)
{
    return qe_project_by_segments(job, system, NULL);
}

const qe_closed_method qe_cgs_method = {
    .project = project, .dimension = qe_system_dimension, .witness = qe_system_witness};
