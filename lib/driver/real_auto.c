/* `auto` over RR. The times of the methods differ by orders of magnitude, and which is fastest
 * cannot be predicted, so they race. */
#include "driver/block.h"
#include "driver/real_structure.h"
#include "driver/substitution.h"
#include "linear/coordinates.h"
#include "real/cad/cad.h"
#include "real/critical/critical.h"
#include "real/icp/icp.h"
#include "real/model.h"
#include "real/simplex/simplex.h"
#include "runtime/schedule.h"

/* A unit of work is very roughly a nanosecond. */
enum {
    /* Head starts let an easy problem end before a rival is forked. A rival that may be very quick
     * starts sooner. For sentences NLSAT is the general method, so it gets twice a rival's work. */
    SUBSTITUTION_HEAD_START = 20000000,
    HEAD_START_ON_CRITICAL_POINTS = 10000000,
    HEAD_START_ON_INTERVALS = 5000000,
    SENTENCE_ODDS = 2,
    INTERVAL_ALLOWANCE = 10000000, /* propagation must not hold up the substitution after it */

    /* A CAD of so many parameters seldom ends. */
    MANY_PARAMETERS = 4,
    ODDS_IN_MANY = 4,

    /* Critical points visit subsets of the inequalities, so they need few, or many equations. */
    FEW_CONJUNCTS = 3,
    VARIABLES_PER_EQUATION = 2,
};

static const void *by_decomposition(qe_job *job, const void *block)
{
    return qe_cad_in_turns(job, block);
}

static bool has_model(qe_job *job, const qe_node *node)
{
    return qe_real_model(job, node) != NULL;
}

static const void *by_substitution(qe_job *job, const void *block)
{
    return qe_project_by_substitution(job, block);
}

static const void *by_simplex(qe_job *job, const void *block)
{
    return qe_eliminate_linear(job, block);
}

static const void *by_general_methods(qe_job *job, const void *block)
{
    const qe_block *b = block;
    size_t parameters = b->node->free->length - b->bound->length;
    qe_race_plan plan = {{"virtual substitution", by_substitution, b},
                         {"CAD by NLSAT", by_decomposition, b},
                         SUBSTITUTION_HEAD_START,
                         parameters < MANY_PARAMETERS ? 1 : ODDS_IN_MANY};
    const qe_node *answer = qe_race(job, &plan, NULL);
    return answer != NULL ? answer : qe_run_step(job, "CAD by NLSAT", by_decomposition, b);
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    if (qe_is_linear_in(job, b->node, qe_vars_set(job, b->bound)))
        return qe_run_step(job, "simplex", by_simplex, b);
    return qe_project_by_structure(job, b, (qe_runner){"general methods", by_general_methods, b});
}

static const void *by_nlsat(qe_job *job, const void *node)
{
    return qe_node_truth(job, has_model(job, node));
}

static const void *by_intervals(qe_job *job, const void *node)
{
    return qe_intervals_refute(job, node) ? qe_node_truth(job, false) : NULL;
}

/* Where the equations leave finitely many points, this just solves them. */
static const void *by_critical_points(qe_job *job, const void *argument)
{
    const qe_node *node = argument;
    return qe_node_truth(job, qe_critical_points(job, node->free, node, false)->length > 0);
}

static const void *by_nlsat_or_points(qe_job *job, const void *argument)
{
    const qe_node *node = argument;
    size_t equations =
        qe_atom_polys(job, qe_node_parts(job, node, QE_KIND_AND), QE_RELATION_EQ)->length;
    if (VARIABLES_PER_EQUATION * equations < node->free->length &&
        node->operands->length > FEW_CONJUNCTS)
        return by_nlsat(job, node);
    qe_race_plan plan = {{"NLSAT", by_nlsat, node},
                         {"critical points", by_critical_points, node},
                         HEAD_START_ON_CRITICAL_POINTS,
                         SENTENCE_ODDS};
    return qe_race(job, &plan, NULL);
}

/* It drops out if no variable can be substituted, since it would then only repeat NLSAT. */
static const void *by_intervals_or_substitution(qe_job *job, const void *block)
{
    const qe_block *b = block;
    const qe_node *node = qe_attempt(job, INTERVAL_ALLOWANCE, by_intervals, b->node);
    return node != NULL ? node : qe_decide_by_substitution(job, b);
}

static bool is_satisfiable(qe_job *job, const qe_node *node)
{
    if (qe_is_linear_formula(job, node))
        return has_model(job, node);
    qe_block b = {node->free, node, qe_nodes_new(job)};
    qe_race_plan plan = {{"NLSAT or critical points", by_nlsat_or_points, node},
                         {"intervals, then virtual substitution", by_intervals_or_substitution, &b},
                         HEAD_START_ON_INTERVALS,
                         SENTENCE_ODDS};
    return ((const qe_node *)qe_race(job, &plan, NULL))->kind == QE_KIND_TRUE;
}

const qe_real_method qe_real_auto_method = {
    .project = project, .satisfiable = is_satisfiable, .uses_simplex = true};
