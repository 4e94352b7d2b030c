/* The method `discriminant`. */
#include "real/discriminant/discriminant.h"

#include "real/cases.h"
#include "real/model.h"

const qe_node *qe_project_by_critical_values(qe_job *job, const qe_block *b)
{
    const qe_vars *parameters = qe_vars_outside(job, b->node->free, qe_vars_set(job, b->bound));
    return parameters->length == 1   ? qe_project_onto_line(job, b, parameters->items[0])
           : parameters->length == 2 ? qe_project_onto_plane(job, b, parameters)
                                     : NULL;
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    return qe_answer_or_cases(job, b, qe_project_by_critical_values(job, b), "discriminant",
                              "blocks with one parameter, of which not every value is critical, "
                              "and closed, bounded and smooth blocks with two");
}

static bool has_model(qe_job *job, const qe_node *node)
{
    return qe_real_model(job, node) != NULL;
}

const qe_real_method qe_discriminant_method = {.project = project, .satisfiable = has_model};
