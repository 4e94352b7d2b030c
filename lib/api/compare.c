/* Implication and equivalence, with counterexamples. */
#include "api/handles.h"
#include "base/random.h"
#include "driver/driver.h"

typedef struct {
    int *holds;
    qe_certainty *certainty;
    qe_points **counterexample;
} verdict;

/* Whether a connective of two formulas holds everywhere, by a method. */
static void check(qe_job *job, verdict out, qe_kind kind, const qe_formula *left,
                  const qe_formula *right, qe_method method)
{
    qe_check_handle(job, right);
    job->method = method;
    const qe_vars *vars = qe_vars_union(job, left->node->free, right->node->free);
    const qe_nodes *sides = qe_nodes_pair(job, qe_quantifier_free(job, left->node),
                                          qe_quantifier_free(job, right->node));
    const qe_node *failure = qe_not(job, qe_node_connective(job, kind, sides));
    bool holds = qe_eliminate_all(job, qe_quantify(job, QE_KIND_EXISTS, vars, failure))->kind ==
                 QE_KIND_FALSE;
    const qe_algebraic_list *points = holds || out.counterexample == NULL
                                          ? qe_algebraic_list_new(job)
                                          : qe_model_of_set(job, &(qe_opened){failure, vars});
    qe_certainty certainty = qe_certainty_after(job, QE_PROVED);
    if (out.counterexample != NULL)
        *out.counterexample = qe_points_handle(job, vars, points, NULL, certainty);
    *out.holds = holds;
    qe_set_certainty(out.certainty, certainty);
}

static void clear(qe_certainty *certainty, qe_points **counterexample)
{
    qe_set_certainty(certainty, QE_PROBABLE);
    if (counterexample != NULL)
        *counterexample = NULL;
}

qe_status qe_check_implication(int *holds, qe_certainty *certainty, qe_points **counterexample,
                               const qe_formula *premise, const qe_formula *conclusion)
{
    clear(certainty, counterexample);
    QE_BEGIN_FOR(holds, job, QE_CONTEXT_OF(premise));
    check(job, (verdict){holds, certainty, counterexample}, QE_KIND_IMPLIES, premise, conclusion,
          job->method);
    return qe_job_end(job);
}

qe_status qe_check_equivalence(int *holds, qe_certainty *certainty, qe_points **counterexample,
                               const qe_formula *left, const qe_formula *right)
{
    clear(certainty, counterexample);
    QE_BEGIN_FOR(holds, job, QE_CONTEXT_OF(left));
    check(job, (verdict){holds, certainty, counterexample}, QE_KIND_IFF, left, right, job->method);
    return qe_job_end(job);
}

qe_status qe_verify(int *holds, qe_certainty *certainty, qe_points **counterexample,
                    const qe_formula *problem, const qe_formula *answer)
{
    clear(certainty, counterexample);
    QE_BEGIN_FOR(holds, job, QE_CONTEXT_OF(problem));
    qe_check_handle(job, answer);
    qe_random_absorb(job, answer->node->hash); /* so the primes are others too */
    check(job, (verdict){holds, certainty, counterexample}, QE_KIND_IFF, problem, answer,
          job->method != QE_METHOD_AUTO ? job->method
          : job->field->is_real         ? QE_METHOD_CAD
                                        : QE_METHOD_CGS);
    return qe_job_end(job);
}
