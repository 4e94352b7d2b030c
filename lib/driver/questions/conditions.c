/* Conditions on the parameters: what is assumed about them, and how they are kept short. */
#include "driver/driver.h"
#include "driver/questions/questions.h"
#include "ideal/satisfy.h"
#include "real/model.h"
#include "real/synthesis/shorten.h"
#include "simplify/closed.h"

enum { SHORTENING_ALLOWANCE = 10000000, PRUNING_ALLOWANCE = 30000000 };

static const void *refute(qe_job *job, const void *node)
{
    bool holds = job->field->is_real ? qe_real_model(job, node) != NULL
                                     : qe_satisfiable(job, job->field, node);
    return holds ? NULL : node;
}

bool qe_is_plainly_empty(qe_job *job, const qe_node *node)
{
    return qe_attempt(job, PRUNING_ALLOWANCE, refute, node) != NULL;
}

const qe_node *qe_short_condition(qe_job *job, const qe_node *node, const qe_node *assumed)
{
    const qe_node *whole = qe_and(job, node, assumed);
    if (qe_node_is_constant(whole))
        return whole;
    if (qe_is_plainly_empty(job, whole))
        return qe_node_truth(job, false);
    return (job->field->is_real ? qe_real_simplify : qe_simplify)(job, node, assumed,
                                                                  SHORTENING_ALLOWANCE);
}

qe_case_list *qe_with_short_conditions(qe_job *job, const qe_case_list *cases,
                                       const qe_node *assumed)
{
    qe_case_list *kept = qe_case_list_new(job);
    for (size_t i = 0, scope = qe_scope_open(job); i < cases->length;
         i++, qe_scope_close(job, scope)) {
        qe_case c = *cases->items[i];
        c.condition = qe_short_condition(job, c.condition, assumed);
        if (!qe_node_is_false(c.condition))
            qe_case_list_push(job, kept, qe_case_new(job, c));
    }
    return kept;
}

qe_posed qe_pose(qe_job *job, const qe_query *query)
{
    const qe_node *assumed = qe_quantifier_free(job, query->assumed);
    const qe_node *node = query->formula->has_quantifier
                              ? qe_eliminate_under(job, query->formula, assumed)
                              : qe_normal_form(job, query->formula);
    return (qe_posed){
        qe_and(job, node, assumed),
        qe_quantifier_free(job, qe_quantify(job, QE_KIND_EXISTS, query->unknowns, assumed))};
}
