/* Implication and equivalence, with counterexamples. */
#include "api/handles.h"
#include "driver/driver.h"
#include "driver/logic.h"

static int check(qe_job *job, qe_certainty *certainty, qe_points **counterexample, qe_kind kind,
                 const qe_formula *left, const qe_formula *right)
{
    qe_check_handle(job, right);
    qe_opened failures;
    bool holds = qe_is_valid(job, kind, left->node, right->node, &failures);
    const qe_algebraic_list *points = holds || counterexample == NULL
                                          ? qe_algebraic_list_new(job)
                                          : qe_model_of_set(job, &failures);
    qe_certainty found = qe_certainty_after(job, QE_PROVED);
    if (counterexample != NULL)
        *counterexample = qe_points_handle(job, failures.vars, points, NULL, found);
    QE_SET(certainty, found);
    return holds;
}

qe_status qe_check_implication(int *holds, qe_certainty *certainty, qe_points **counterexample,
                               const qe_formula *premise, const qe_formula *conclusion)
{
    QE_SET(certainty, QE_PROBABLE);
    QE_SET(counterexample, NULL);
    QE_CALL(holds, premise,
            check(job, certainty, counterexample, QE_KIND_IMPLIES, premise, conclusion));
}

qe_status qe_check_equivalence(int *holds, qe_certainty *certainty, qe_points **counterexample,
                               const qe_formula *left, const qe_formula *right)
{
    QE_SET(certainty, QE_PROBABLE);
    QE_SET(counterexample, NULL);
    QE_CALL(holds, left, check(job, certainty, counterexample, QE_KIND_IFF, left, right));
}

qe_status qe_verify(int *holds, qe_certainty *certainty, qe_points **counterexample,
                    const qe_formula *problem, const qe_formula *answer)
{
    QE_SET(certainty, QE_PROBABLE);
    QE_SET(counterexample, NULL);
    QE_BEGIN_FOR(holds, problem);
    qe_check_handle(job, answer);
    qe_prepare_to_verify(job, answer->node);
    QE_RETURN(holds, check(job, certainty, counterexample, QE_KIND_IFF, problem, answer));
}
