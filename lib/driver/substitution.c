/* Takes steps of virtual substitution until a block is eliminated. One early choice can leave a
 * case that is out of reach, so a long run is raced by short ones that choose at random. */
#include "driver/substitution.h"

#include "driver/block.h"
#include "driver/real_structure.h"
#include "real/cad/cad.h"
#include "real/model.h"
#include "real/vs/vs.h"
#include "runtime/budget.h"
#include "simplify/real.h"

enum {
    CAREFUL_HEAD_START = 50000000,
    CAREFUL_ODDS = 3,
    FIRST_RANDOM_RUN = 20000000, /* each later one may take a quarter longer */
};

static const qe_node *eliminated(qe_job *job, const qe_block *b, qe_tactic tactic);

static bool has_model(qe_job *job, const qe_node *node)
{
    return qe_real_model(job, node) != NULL;
}

/* A formula with the same projection that is nearer to having no bound variable, or NULL. */
static const qe_node *step(qe_job *job, const qe_block *b, qe_tactic tactic)
{
    const qe_nodes *parts = qe_intermediate_value_parts(job, b);
    if (parts == NULL)
        return qe_extended_virtual_step(job, b, tactic);
    qe_nodes *answers = qe_nodes_new(job);
    QE_EACH (const qe_node, part, parts)
        qe_nodes_push(job, answers,
                      eliminated(job, &(qe_block){b->bound, part, b->assumed}, tactic));
    return qe_junction(job, QE_KIND_AND, answers);
}

static const void *by_decomposition(qe_job *job, const void *block)
{
    return qe_cad_in_turns(job, block);
}

static const qe_node *step_or_decomposition(qe_job *job, const qe_block *b, qe_tactic tactic)
{
    const qe_node *node = step(job, b, tactic);
    return node != NULL
               ? node
               : qe_project_by_structure(job, b, (qe_runner){"CAD by NLSAT", by_decomposition, b});
}

static const qe_node *carefully(qe_job *job, const qe_block *b)
{
    return step_or_decomposition(job, b, QE_CAREFUL);
}

static const qe_node *at_random(qe_job *job, const qe_block *b)
{
    return step_or_decomposition(job, b, QE_RANDOM);
}

static const qe_node *at_random_reducing(qe_job *job, const qe_block *b)
{
    return step_or_decomposition(job, b, QE_RANDOM_REDUCING);
}

static const qe_node *by_method(qe_job *job, const qe_real_method *method, const qe_block *b)
{
    return qe_eliminate_block_under(job, &(qe_method_entry){"vs", NULL, method}, b);
}

static const qe_node *eliminated(qe_job *job, const qe_block *b, qe_tactic tactic)
{
    static const qe_real_method METHODS[] = {
        [QE_CAREFUL] = {.project = carefully, .satisfiable = has_model},
        [QE_RANDOM] = {.project = at_random, .satisfiable = has_model},
        [QE_RANDOM_REDUCING] = {.project = at_random_reducing, .satisfiable = has_model},
    };
    return by_method(job, &METHODS[tactic], b);
}

typedef struct {
    const qe_block *block;
    qe_tactic tactic;
} run;

/* Tidying is not a step that counts, so it comes first. */
static const void *run_once(qe_job *job, const void *argument)
{
    const run *r = argument;
    qe_block b = {r->block->bound, qe_tidy(job, r->block->node, r->block->assumed),
                  r->block->assumed};
    if (qe_vars_within(job, b.bound, b.node->free)->length == 0)
        return b.node;
    b.node = step(job, &b, r->tactic);
    return b.node != NULL ? eliminated(job, &b, r->tactic) : NULL;
}

static const void *run_at_random(qe_job *job, const void *block)
{
    const void *answer = NULL;
    for (uint64_t n = 0, turn = FIRST_RANDOM_RUN; answer == NULL; n++, turn += turn / 4)
        answer = qe_attempt(job, turn, run_once,
                            &(run){block, n % 2 == 0 ? QE_RANDOM : QE_RANDOM_REDUCING});
    return answer;
}

const qe_node *qe_project_by_substitution(qe_job *job, const qe_block *b)
{
    if (b->bound->length == 1) /* which leaves little to choose */
        return run_once(job, &(run){b, QE_CAREFUL});
    qe_race_plan plan = {{"careful choices", run_once, &(run){b, QE_CAREFUL}},
                         {"random choices", run_at_random, b},
                         CAREFUL_HEAD_START,
                         CAREFUL_ODDS};
    return qe_race(job, &plan, NULL);
}

static const qe_node *step_or_search(qe_job *job, const qe_block *b)
{
    const qe_node *node = qe_extended_virtual_step(job, b, QE_CAREFUL);
    return node != NULL ? node : qe_node_truth(job, has_model(job, b->node));
}

const qe_node *qe_decide_by_substitution(qe_job *job, const qe_block *b)
{
    static const qe_real_method METHOD = {.project = step_or_search};
    const qe_node *node = qe_extended_virtual_step(job, b, QE_CAREFUL);
    return node != NULL ? by_method(job, &METHOD, &(qe_block){node->free, node, b->assumed}) : NULL;
}
