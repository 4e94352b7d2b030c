/* The named methods over RR, as projectors. */
#include "driver/driver.h"
#include "real/bkr.h"
#include "real/cad.h"
#include "real/critical.h"
#include "real/tidy.h"
#include "real/virtual.h"

static const qe_node *by_signs(qe_job *job, const qe_block *b)
{
    return qe_tidy(job, qe_bkr_step(job, b->bound, b->node), b->assumed);
}

const qe_projector qe_bkr_projector = {
    .name = "bkr", .project_real = by_signs, .satisfiable = qe_bkr_satisfiable};

void qe_refuse_critical(qe_job *job)
{
    qe_fail(job, QE_ERROR_UNSUPPORTED,
            "the method critical decides only sentences that are existential or universal; for "
            "free variables or alternations use auto, vs, cad or bkr");
}

static const qe_node *refuse_parameters(qe_job *job, const qe_block *b)
{
    (void)b;
    qe_refuse_critical(job);
}

static bool has_critical_point(qe_job *job, const qe_node *node)
{
    return qe_critical_points(job, node->free, node, false)->length > 0;
}

const qe_projector qe_critical_projector = {
    .name = "critical", .project_real = refuse_parameters, .satisfiable = has_critical_point};

static const qe_node *by_substitution(qe_job *job, const qe_block *b)
{
    const qe_node *answer = qe_virtual_step(job, b->bound, b->node, b->assumed);
    if (answer == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED,
                "the method vs met a case where every bound variable has a degree above 2; use "
                "auto, cad or bkr");
    return answer;
}

const qe_projector qe_vs_projector = {.name = "vs", .project_real = by_substitution};

static const qe_node *by_decomposition(qe_job *job, const qe_block *b)
{
    return qe_cad_eliminate(job, b->bound, b->node, qe_junction(job, QE_KIND_AND, b->assumed));
}

const qe_projector qe_cad_projector = {.name = "cad", .project_real = by_decomposition};
