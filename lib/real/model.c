/* NLSAT decides every formula, but is slow with many variables. Two incomplete searches that scale
 * far better race it. Each runner returns a list with one item: the model, or NULL for none. */
#include "real/model.h"

#include "linear/coordinates.h"
#include "real/nlsat/nlsat.h"
#include "real/numeric/numeric.h"
#include "real/simplex/simplex.h"
#include "runtime/schedule.h"

/* The relaxation either ends soon or is the best hope, so it gets as much work as NLSAT. A descent
 * is cheap, and never proves that there is no model. */
enum { HEAD_START = 3000000, ODDS_ON_SIMPLEX = 1, ODDS_ON_DESCENT = 4 };

static const void *by_simplex(qe_job *job, const void *node)
{
    return qe_linear_model(job, node);
}

static const void *by_nlsat(qe_job *job, const void *node)
{
    return qe_objects_of(job, qe_nlsat_in_turns(job, node));
}

static const void *by_descent(qe_job *job, const void *node)
{
    const qe_real_list *model = qe_model_by_descent(job, node);
    return model != NULL ? qe_objects_of(job, model) : NULL;
}

static const void *by_linearising(qe_job *job, const void *node)
{
    const qe_real_list *model = NULL;
    return qe_decide_by_linearising(job, node, &model) ? qe_objects_of(job, model) : NULL;
}

static const void *by_nlsat_or_descent(qe_job *job, const void *node)
{
    qe_race_plan plan = {{"NLSAT", by_nlsat, node},
                         {"numerical descent", by_descent, node},
                         HEAD_START,
                         ODDS_ON_DESCENT};
    return qe_race(job, &plan, NULL);
}

const qe_real_list *qe_real_model(qe_job *job, const qe_node *node)
{
    if (qe_is_linear_formula(job, node))
        return qe_run_step(job, "simplex", by_simplex, node);
    qe_scope scope = qe_scope_open(job);
    qe_race_plan plan = {{"searching for a model", by_nlsat_or_descent, node},
                         {"linear relaxation", by_linearising, node},
                         HEAD_START,
                         ODDS_ON_SIMPLEX};
    const qe_objects *result = qe_race(job, &plan, NULL);
    return qe_scope_keep(job, scope, result->items[0]);
}

static const void *refute(qe_job *job, const void *node)
{
    return qe_real_model(job, node) == NULL ? node : NULL;
}

bool qe_is_soon_refuted(qe_job *job, const qe_node *node, uint64_t allowance)
{
    return qe_attempt(job, allowance, refute, node) != NULL;
}
