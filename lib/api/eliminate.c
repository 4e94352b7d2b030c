/* Eliminating quantifiers, and deciding sentences. */
#include "api/handles.h"
#include "driver/driver.h"
#include "driver/ideals.h"
#include "driver/logic.h"

qe_status qe_eliminate(qe_formula **answer, const qe_formula *problem)
{
    QE_CALL(answer, problem, qe_answer_handle(job, qe_eliminate_all(job, problem->node), problem));
}

qe_status qe_eliminate_assuming(qe_formula **answer, const qe_formula *problem,
                                const qe_formula *assumption)
{
    QE_BEGIN_FOR(answer, problem);
    qe_check_handle(job, assumption);
    const qe_node *node = qe_eliminate_under(job, problem->node, assumption->node);
    job->probable |= assumption->certainty != QE_PROVED;
    QE_RETURN(answer, qe_answer_handle(job, node, problem));
}

qe_status qe_canonical(qe_formula **answer, const qe_formula *problem)
{
    QE_BEGIN_FOR(answer, problem);
    qe_check_real(job, false);
    QE_RETURN(answer, qe_answer_handle(job, qe_canonical_formula(job, problem->node), problem));
}

static int evaluate(qe_job *job, qe_certainty *certainty, const qe_formula *formula,
                    const char *const *names, const qe_element *const *values, size_t count)
{
    qe_point point = qe_checked_point(job, names, values, count, formula->node->free);
    bool truth = qe_is_true_at(job, formula->node, point.vars, point.values);
    QE_SET(certainty, qe_certainty_after(job, formula->certainty));
    return truth;
}

qe_status qe_decide(int *truth, qe_certainty *certainty, const qe_formula *sentence)
{
    QE_SET(certainty, QE_PROBABLE);
    QE_CALL(truth, sentence, evaluate(job, certainty, sentence, NULL, NULL, 0));
}

qe_status qe_formula_evaluate(int *truth, qe_certainty *certainty, const qe_formula *formula,
                              const char *const *names, const qe_element *const *values,
                              size_t count)
{
    QE_SET(certainty, QE_PROBABLE);
    QE_CALL(truth, formula, evaluate(job, certainty, formula, names, values, count));
}
