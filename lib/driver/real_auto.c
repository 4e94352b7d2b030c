/* `auto` over RR. The methods differ by orders of magnitude, unpredictably, so they take turns. */
#include "driver/block.h"
#include "real/cad/cad.h"
#include "real/critical/critical.h"
#include "real/icp/icp.h"
#include "real/nlsat/nlsat.h"
#include "real/vs/vs.h"
#include "runtime/schedule.h"

enum {
    HEAD_START = 20000000,
    FIRST_TURN = 10000000,
    CRITICAL_ODDS = 2,
    SUBSTITUTION_ODDS = 2,
    ORDERS = 3,
    FEW_CONJUNCTS = 3
};

/* A longer answer from substitution is worth a decomposition, if that is quick. */
enum { SHORT_ANSWER = 8, SHORTENING_ALLOWANCE = 20000000, MOST_PARAMETERS_TO_SHORTEN = 4 };

typedef struct {
    const qe_block *block;
    size_t order;
} attempt;

static const void *decompose(qe_job *job, const void *argument)
{
    const attempt *a = argument;
    const qe_block *b = a->block;
    return qe_cad_by_nlsat(job, b->bound, b->node, qe_junction(job, QE_KIND_AND, b->assumed),
                           a->order);
}

/* The first order has half of the work, and each round brings in one more. */
static const void *by_decomposition(qe_job *job, const void *block)
{
    for (uint64_t round = 0, turn = 4 * FIRST_TURN;; round++, turn *= 3)
        for (size_t n = 0; n < ORDERS + round; n++) {
            const void *answer =
                qe_attempt(job, n == 0 ? 3 * turn : turn, decompose, &(attempt){block, n});
            if (answer != NULL)
                return answer;
        }
}

static bool has_model(qe_job *job, const qe_node *node)
{
    return qe_real_model(job, node) != NULL;
}

static const qe_node *substituted_if_possible(qe_job *job, const qe_block *b)
{
    const qe_node *answer = qe_virtual_step(job, b->bound, b->node, b->assumed);
    if (answer == NULL && qe_vars_include(qe_vars_set(job, b->bound), b->node->free))
        return qe_node_truth(job, has_model(job, b->node));
    return answer != NULL ? answer : by_decomposition(job, b);
}

static const void *by_substitution(qe_job *job, const void *argument)
{
    static const qe_real_method FOR_SENTENCES = {.project = substituted_if_possible},
                                WITH_PARAMETERS = {.project = substituted_if_possible,
                                                   .satisfiable = has_model};
    const qe_block *b = argument;
    bool is_sentence = b->bound->length == b->node->free->length;
    qe_method_entry method = {"vs", NULL, is_sentence ? &FOR_SENTENCES : &WITH_PARAMETERS};
    return qe_eliminate_block(
        job, &method, b->bound,
        qe_junction(job, QE_KIND_AND, qe_nodes_with(job, b->assumed, b->node)));
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    bool is_decomposed = false;
    uint64_t start = job->work;
    const qe_node *answer = qe_race(job,
                                    &(qe_race_plan){{"virtual substitution", by_substitution, b},
                                                    {"CAD by NLSAT", by_decomposition, b},
                                                    HEAD_START,
                                                    1},
                                    &is_decomposed);
    if (is_decomposed || answer->size <= SHORT_ANSWER ||
        answer->free->length > MOST_PARAMETERS_TO_SHORTEN)
        return answer;
    const qe_node *other =
        qe_attempt(job, SHORTENING_ALLOWANCE + job->work - start, decompose, &(attempt){b, 0});
    return other != NULL && other->size < answer->size ? other : answer;
}

static const void *by_search(qe_job *job, const void *block)
{
    return qe_node_truth(job, has_model(job, ((const qe_block *)block)->node));
}

static const void *by_intervals(qe_job *job, const void *block)
{
    return qe_intervals_refute(job, ((const qe_block *)block)->node) ? qe_node_truth(job, false)
                                                                     : NULL;
}

/* Where the equations leave finitely many points, this just solves them. */
static const void *by_critical_points(qe_job *job, const void *block)
{
    const qe_node *node = ((const qe_block *)block)->node;
    return qe_node_truth(job, qe_critical_points(job, node->free, node, false)->length > 0);
}

static const void *by_search_or_points(qe_job *job, const void *block)
{
    const qe_node *node = ((const qe_block *)block)->node;
    size_t equations =
        qe_atom_polys(job, qe_node_parts(job, node, QE_KIND_AND), QE_RELATION_EQ)->length;
    if (2 * equations < node->free->length && node->operands->length > FEW_CONJUNCTS)
        return by_search(job, block);
    return qe_race(job,
                   &(qe_race_plan){{"NLSAT", by_search, block},
                                   {"critical points", by_critical_points, block},
                                   HEAD_START / 2,
                                   CRITICAL_ODDS},
                   NULL);
}

/* If not even one step can be taken it drops out, since it would only repeat the search. */
static const void *by_intervals_or_substitution(qe_job *job, const void *block)
{
    const qe_block *b = block;
    const qe_node *node = qe_attempt(job, FIRST_TURN, by_intervals, b);
    if (node == NULL)
        node = qe_virtual_step(job, b->bound, b->node, b->assumed);
    return node != NULL ? by_substitution(job, &(qe_block){node->free, node, b->assumed}) : NULL;
}

static bool is_satisfiable(qe_job *job, const qe_node *node)
{
    qe_block b = {node->free, node, qe_nodes_new(job)};
    qe_race_plan plan = {{"NLSAT or critical points", by_search_or_points, &b},
                         {"intervals, then virtual substitution", by_intervals_or_substitution, &b},
                         HEAD_START / 4,
                         SUBSTITUTION_ODDS};
    return ((const qe_node *)qe_race(job, &plan, NULL))->kind == QE_KIND_TRUE;
}

const qe_real_method qe_real_auto_method = {.project = project, .satisfiable = is_satisfiable};
