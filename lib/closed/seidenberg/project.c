/* The generic image is right except on some loci, and each piece of those gets a generic image of
 * its own. The ideals grow at each level, so this ends.
 *
 * Each level starts again from the system itself, and not from the large polynomials that the steps
 * made of it. */
#include "closed/seidenberg/project.h"

#include "closed/seidenberg/generic.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"

/* The pieces of different loci often meet, so the answers are cached under a topic. */
static const qe_node *image_over(qe_job *job, const qe_system *system, const void *topic)
{
    qe_descend(job);
    const qe_node *variety = qe_literals(job, QE_KIND_AND, system->assumed_zero, QE_RELATION_EQ);
    qe_question question = {QE_SHELF_FORMULAS,
                            *(const uintptr_t *)topic,
                            NULL,
                            (const void *[]){variety},
                            1,
                            NULL,
                            qe_node_equal,
                            variety->hash};
    const qe_node *answer = qe_cache_get(job, &question);
    if (answer != NULL)
        return answer;
    qe_count(job, QE_COUNT_CASES);
    qe_scope scope = qe_scope_open(job);
    answer =
        qe_completed_image(job, system, qe_project_generically(job, system), image_over, topic);
    qe_cache_put(job, &question, answer, 1);
    return qe_scope_keep(job, scope, answer);
}

const qe_node *qe_project_by_steps(qe_job *job, const qe_system *system)
{
    qe_scope scope = qe_scope_open(job);
    uintptr_t topic = qe_cache_open(job, QE_SHELF_FORMULAS);
    return qe_scope_keep(job, scope, image_over(job, system, &topic));
}

const qe_closed_method qe_eliminant_method = {
    .project = qe_project_by_steps, .dimension = qe_system_dimension, .witness = qe_system_witness};
