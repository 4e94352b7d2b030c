#include "api/handles.h"
#include "driver/driver.h"
#include "formula/rewrite.h"
#include "ideal/closure.h"

qe_status qe_eliminate(qe_formula **answer, const qe_formula *problem)
{
    QE_BEGIN_FOR(answer, job, QE_CONTEXT_OF(problem));
    const qe_node *node = qe_eliminate_all(job, problem->node);
    *answer = qe_formula_handle(job, node, qe_certainty_after(job, problem->certainty));
    return qe_job_end(job);
}

qe_status qe_eliminate_assuming(qe_formula **answer, const qe_formula *problem,
                                const qe_formula *assumption)
{
    QE_BEGIN_FOR(answer, job, QE_CONTEXT_OF(problem));
    qe_check_handle(job, assumption);
    const qe_node *node = qe_eliminate_under(job, problem->node, assumption->node);
    job->probable |= assumption->certainty != QE_PROVED;
    *answer = qe_formula_handle(job, node, qe_certainty_after(job, problem->certainty));
    return qe_job_end(job);
}

static const void *canonical_form(qe_job *job, const void *node)
{
    return qe_canonical_form(job, job->field, qe_quantifier_free(job, node));
}

qe_status qe_canonical(qe_formula **answer, const qe_formula *problem)
{
    QE_BEGIN_FOR(answer, job, QE_CONTEXT_OF(problem));
    qe_check_real(job, false);
    const qe_node *node = qe_run_seeded(job, canonical_form, problem->node, problem->node);
    *answer = qe_formula_handle(job, node, qe_certainty_after(job, problem->certainty));
    return qe_job_end(job);
}

static int holds_at(qe_job *job, qe_certainty *certainty, const qe_formula *formula, qe_point point)
{
    const qe_node *node = qe_normal_form(job, formula->node);
    for (size_t i = 0; i < point.vars->length; i++)
        node = qe_substitute(job, node, point.vars->items[i], point.values->items[i]);
    node = qe_eliminate_all(job, node);
    qe_set_certainty(certainty, qe_certainty_after(job, formula->certainty));
    return node->kind == QE_KIND_TRUE;
}

qe_status qe_decide(int *truth, qe_certainty *certainty, const qe_formula *sentence)
{
    qe_set_certainty(certainty, QE_PROBABLE);
    QE_BEGIN_FOR(truth, job, QE_CONTEXT_OF(sentence));
    qe_point nowhere = qe_checked_point(job, NULL, NULL, 0, sentence->node->free);
    *truth = holds_at(job, certainty, sentence, nowhere);
    return qe_job_end(job);
}

qe_status qe_formula_evaluate(int *truth, qe_certainty *certainty, const qe_formula *formula,
                              const char *const *names, const qe_element *const *values,
                              size_t count)
{
    qe_set_certainty(certainty, QE_PROBABLE);
    QE_BEGIN_FOR(truth, job, QE_CONTEXT_OF(formula));
    qe_point point = qe_checked_point(job, names, values, count, formula->node->free);
    *truth = holds_at(job, certainty, formula, point);
    return qe_job_end(job);
}
