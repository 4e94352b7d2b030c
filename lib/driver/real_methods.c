/* The methods over RR, as projectors. */
#include "base/race.h"
#include "driver/driver.h"
#include "real/bkr.h"
#include "real/cad.h"
#include "real/critical.h"
#include "real/search.h"
#include "real/tidy.h"
#include "real/virtual.h"

enum { HEAD_START = 20000000 };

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

/* A step of virtual substitution, or NULL. */
static const qe_node *substituted(qe_job *job, const qe_block *b)
{
    const qe_node *simple = qe_tidy(job, b->node, b->assumed);
    if (simple->size < b->node->size)
        return simple;
    return qe_virtual_step(job, b->bound, b->node, b->assumed);
}

static const qe_node *by_substitution(qe_job *job, const qe_block *b)
{
    const qe_node *answer = substituted(job, b);
    if (answer == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED,
                "the method vs met a case where every bound variable has a degree above 2; use "
                "auto, cad or bkr");
    return answer;
}

const qe_projector qe_vs_projector = {.name = "vs", .project_real = by_substitution};

static const qe_node *assumption(qe_job *job, const qe_block *b)
{
    return qe_junction(job, QE_KIND_AND, b->assumed);
}

static const qe_node *by_decomposition(qe_job *job, const qe_block *b)
{
    return qe_cad_eliminate(job, b->bound, b->node, assumption(job, b));
}

const qe_projector qe_cad_projector = {.name = "cad", .project_real = by_decomposition};

static bool has_model(qe_job *job, const qe_node *node)
{
    return qe_real_model(job, node) != NULL;
}

static const void *by_search(qe_job *job, const void *argument)
{
    const qe_block *b = argument;
    return qe_cad_by_search(job, b->bound, b->node, assumption(job, b), 0);
}

static const qe_node *substituted_if_possible(qe_job *job, const qe_block *b)
{
    const qe_node *answer = substituted(job, b);
    return answer != NULL ? answer : by_search(job, b);
}

static const void *by_substitution_first(qe_job *job, const void *argument)
{
    static const qe_projector METHOD = {.project_real = substituted_if_possible,
                                        .satisfiable = has_model};
    const qe_block *b = argument;
    return qe_eliminate_block(job, &METHOD, b->bound, qe_and(job, b->node, assumption(job, b)));
}

static const qe_node *automatic(qe_job *job, const qe_block *b)
{
    return qe_race(job, &(qe_race_card){{by_substitution_first, b}, {by_search, b}, HEAD_START, 1},
                   NULL);
}

const qe_projector qe_real_auto_projector = {
    .name = "auto", .project_real = automatic, .satisfiable = has_model};
