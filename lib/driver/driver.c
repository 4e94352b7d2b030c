/* Eliminates the quantifiers of a formula from the inside out. Adjacent existential quantifiers
 * form one block, which block.c eliminates, and a universal block is the negation of an existential
 * one. Each answer is simplified before the next block sees it. */
#include "driver/driver.h"

#include <inttypes.h>

#include "driver/block.h"
#include "formula/rewrite.h"
#include "linear/coordinates.h"
#include "real/simplex/simplex.h"
#include "real/synthesis/shorten.h"
#include "runtime/cache.h"
#include "simplify/closed.h"
#include "simplify/real.h"

/* Simplifying an answer may cost a fixed amount of work, and a share of what it took to find. On
 * the published problems over closed fields, a smaller budget saved 3 to 7% of the time and made
 * the answers 5 to 14% longer. Over the reals each test is a search, and so costs more. */
enum {
    LEAST_SIMPLIFICATION = 12000000,
    LEAST_REAL_SIMPLIFICATION = 30000000,
    SIMPLIFICATION_SHARE = 3,
    /* An answer that took longer than this is seldom short, whatever is done to it. */
    LONG_ELIMINATION = 1000000000,
    SHARE_OF_LONG = 12
};

/* The terms of the race between the two ways through alternating linear quantifiers. */
enum { ALTERNATION_HEAD_START = 30000000, ALTERNATION_ODDS = 2 };

/* Atoms serve as facts for the quantifiers this many junctions below them. With no limit, a shared
 * subformula could be met under exponentially many sets of facts. */
enum { REACH_OF_FACTS = 4 };

typedef struct {
    const qe_method_entry *method;
    const qe_node *assumed; /* normal and quantifier-free */
    const qe_nodes *facts;  /* atoms that hold wherever the present subformula matters */
    size_t depth;           /* junctions since the last quantifier */
    uintptr_t topic;        /* of its cached answers */
    bool is_racing;         /* against a method for the whole of a linear formula */
} driver;

static const qe_node *eliminate(qe_job *job, const driver *d, const qe_node *node);

/* An operand of `and` matters only where the atoms beside it hold, and one of `or` only where they
 * fail. Over the reals such facts cut away most cases and cells. */
static driver beside(qe_job *job, const driver *d, const qe_node *junction, const qe_node *operand)
{
    driver inner = *d;
    qe_nodes *facts = qe_nodes_new(job);
    inner.facts = facts;
    if (!job->field->is_real || !operand->has_quantifier || ++inner.depth > REACH_OF_FACTS)
        return inner;
    qe_spend(job, 10 * (d->facts->length + junction->operands->length));
    QE_EACH (const qe_node, fact, d->facts)
        if (qe_vars_include(operand->free, fact->free))
            qe_nodes_push(job, facts, fact);
    QE_EACH (const qe_node, atom, junction->operands)
        if (atom->kind == QE_KIND_ATOM && qe_vars_include(operand->free, atom->free))
            qe_nodes_push(job, facts, junction->kind == QE_KIND_AND ? atom : qe_not(job, atom));
    return inner;
}

/* Tidying the facts turns equations such as x^2 = 9 and x > 0 into values. */
static const qe_node *all_assumed(qe_job *job, const driver *d)
{
    if (d->facts->length == 0)
        return d->assumed;
    return qe_and(job, qe_tidy(job, qe_junction(job, QE_KIND_AND, d->facts), NULL), d->assumed);
}

/* The quantifier-free body of a block. Existential quantifiers inside join the block, since one
 * system is usually easier than its projections; universal ones are eliminated first. */
static const qe_node *gather(qe_job *job, const driver *d, qe_vars *block, const qe_node *node)
{
    qe_descend(job);
    if (!node->has_quantifier || node->kind == QE_KIND_FORALL)
        return eliminate(job, d, node);
    driver inner = *d;
    inner.depth = 0;
    if (node->kind == QE_KIND_EXISTS)
        return gather(job, &inner, block, qe_open_quantifier(job, job->field, block, node));
    qe_nodes *operands = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, node->operands) {
        inner = beside(job, d, node, operand);
        qe_nodes_push(job, operands, gather(job, &inner, block, operand));
    }
    return qe_junction(job, node->kind, operands);
}

static const qe_node *inside_out(qe_job *job, const driver *d, const qe_node *node)
{
    qe_vars *block = qe_vars_new(job);
    const qe_node *body = gather(job, d, block, node);
    qe_nodes *facts = qe_nodes_new(job);
    QE_EACH (const qe_node, fact, qe_node_parts(job, all_assumed(job, d), QE_KIND_AND))
        if (fact->kind == QE_KIND_ATOM && qe_vars_include(body->free, fact->free))
            qe_nodes_push(job, facts, fact);
    size_t bound = qe_vars_within(job, block, body->free)->length;
    qe_step outer = qe_begin_sized_step(job, "block", "%zu bound, %zu free, %" PRIu64 " terms",
                                        bound, body->free->length - bound, body->size);
    const qe_node *answer =
        job->field->is_real
            ? qe_eliminate_block_under(job, d->method, &(qe_block){block, body, facts})
            : qe_eliminate_block(
                  job, d->method, block,
                  qe_junction(job, QE_KIND_AND, qe_nodes_join(job, qe_nodes_of(job, body), facts)));
    qe_end_step(job, outer);
    return answer;
}

typedef struct {
    const driver *driver;
    const qe_node *node;
} alternation;

static const void *by_blocks(qe_job *job, const void *argument)
{
    const alternation *a = argument;
    driver inner = *a->driver;
    inner.is_racing = true;
    return inside_out(job, &inner, a->node);
}

static const void *by_models(qe_job *job, const void *argument)
{
    return qe_eliminate_by_models(job, ((const alternation *)argument)->node);
}

static bool has_universal(qe_job *job, qe_map *seen, const qe_node *node)
{
    qe_descend(job);
    if (!node->has_quantifier || !qe_map_add(job, seen, node, node->hash))
        return false;
    QE_EACH (const qe_node, operand, node->operands)
        if (has_universal(job, seen, operand))
            return true;
    return node->kind == QE_KIND_FORALL;
}

static bool is_linear_alternation(qe_job *job, const qe_node *node)
{
    if (!has_universal(job, qe_map_new(job, NULL), node))
        return false;
    qe_vars *bound = qe_vars_new(job);
    qe_add_bound_variables(job, bound, node);
    return qe_is_linear_in(job, node, qe_vars_set(job, bound));
}

static bool is_linear_system(qe_job *job, const qe_node *node)
{
    return node->kind == QE_KIND_EXISTS && node->free->length == 0 &&
           !qe_node_body(node)->has_quantifier && qe_is_linear_formula(job, node);
}

/* Approximations from models skip what does not bear on a sentence's truth. With free variables
 * they cut the answer into many small pieces, so there they are the outsider. */
static const qe_node *eliminate_existential(qe_job *job, const driver *d, const qe_node *node)
{
    bool uses_simplex = job->field->is_real && d->method->real->uses_simplex;
    if (uses_simplex && is_linear_system(job, node)) /* which needs no fresh variables */
        return qe_eliminate_block(job, d->method, node->bound, qe_node_body(node));
    if (!uses_simplex || d->is_racing || !is_linear_alternation(job, node))
        return inside_out(job, d, node);
    alternation a = {d, node};
    const qe_runner blocks = {"block by block", by_blocks, &a},
                    models = {"approximations from models", by_models, &a};
    qe_race_plan plan = {blocks, models, ALTERNATION_HEAD_START, ALTERNATION_ODDS};
    if (node->free->length == 0) {
        plan.primary = models;
        plan.rival = blocks;
    }
    return qe_race(job, &plan, NULL);
}

typedef struct {
    const driver *driver;
    const qe_node *junction;
    bool is_simplified_next; /* so that a lone quantified operand need not be simplified first */
} connective;

static const qe_node *eliminate_top(qe_job *job, const driver *d, const qe_node *node,
                                    bool is_simplified_next);

static const void *eliminate_operand(qe_job *job, const void *argument, size_t index)
{
    const connective *c = argument;
    const qe_node *operand = c->junction->operands->items[index];
    driver inner = beside(job, c->driver, c->junction, operand);
    return c->is_simplified_next && qe_node_is_quantifier(operand)
               ? eliminate_top(job, &inner, operand, true)
               : eliminate(job, &inner, operand);
}

/* The quantifiers at the top of a formula are eliminated, but the answer is not simplified. */
static const qe_node *eliminate_top(qe_job *job, const driver *d, const qe_node *node,
                                    bool is_simplified_next)
{
    if (node->kind == QE_KIND_EXISTS)
        return eliminate_existential(job, d, node);
    if (node->kind == QE_KIND_FORALL)
        return qe_not(job, eliminate_existential(job, d, qe_not(job, node)));
    size_t quantified = 0;
    QE_EACH (const qe_node, operand, node->operands)
        quantified += operand->has_quantifier;
    connective c = {d, node, is_simplified_next && quantified == 1 && job->field->is_real};
    return qe_join_answers(job, node->kind, node->operands->length, eliminate_operand, &c);
}

static const qe_node *simplified(qe_job *job, const driver *d, const qe_node *answer,
                                 uint64_t work_before)
{
    uint64_t work = job->work - work_before, early = FLINT_MIN(work, LONG_ELIMINATION);
    uint64_t share = early / SIMPLIFICATION_SHARE + (work - early) / SHARE_OF_LONG;
    qe_step outer = qe_begin_sized_step(job, "simplifying", "%" PRIu64 " terms", answer->size);
    answer =
        job->field->is_real
            ? qe_real_simplify(job, answer, all_assumed(job, d), LEAST_REAL_SIMPLIFICATION + share)
            : qe_simplify(job, answer, d->assumed, LEAST_SIMPLIFICATION + share);
    qe_end_step(job, outer);
    return answer;
}

static const qe_node *eliminate_anew(qe_job *job, const void *d, const qe_node *node)
{
    uint64_t work_before = job->work;
    const qe_node *answer = eliminate_top(job, d, node, false);
    return qe_node_is_quantifier(node) ? simplified(job, d, answer, work_before) : answer;
}

static const qe_node *eliminate(qe_job *job, const driver *d, const qe_node *node)
{
    return node->has_quantifier ? qe_solve_once(job, d->topic, eliminate_anew, d, node, d->facts)
                                : node;
}

typedef struct {
    const qe_node *problem, *assumed;
} request;

static const void *run(qe_job *job, const void *argument)
{
    const request *r = argument;
    uint64_t work_before = job->work;
    driver d = {.method = qe_method_entry_of(job->method),
                .assumed = qe_quantifier_free(job, r->assumed),
                .facts = qe_nodes_new(job)};
    d.topic = qe_cache_open(job, QE_SHELF_FORMULAS);
    const qe_node *node = qe_normal_form(job, r->problem);
    if (job->field->is_real && d.method->real->project == NULL && node->has_quantifier &&
        node->free->length > 0)
        qe_refuse_parameters(job, d.method);
    return simplified(job, &d, node->has_quantifier ? eliminate_top(job, &d, node, true) : node,
                      work_before);
}

const qe_node *qe_eliminate_under(qe_job *job, const qe_node *node, const qe_node *assumed)
{
    const qe_node *input = qe_node_connective(job, QE_KIND_AND, qe_nodes_pair(job, node, assumed));
    return qe_run_seeded(job, run, input, &(request){node, assumed});
}

const qe_node *qe_eliminate_all(qe_job *job, const qe_node *node)
{
    return qe_eliminate_under(job, node, qe_node_truth(job, true));
}
