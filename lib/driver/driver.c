#include "driver/driver.h"

#include "cells/simplify.h"
#include "driver/junction.h"
#include "formula/rewrite.h"
#include "real/shorten.h"

/* Simplifying an answer may cost this much, and a third of what it took to find. */
enum { LEAST_SIMPLIFICATION = 12000000, LEAST_REAL_SIMPLIFICATION = 30000000 };

const qe_projector *qe_projector_for(qe_method method, bool is_real)
{
    static const qe_projector *const PROJECTORS[][2] = {
        [QE_METHOD_AUTO] = {&qe_auto_projector, &qe_real_auto_projector},
        [QE_METHOD_CGS] = {&qe_cgs_projector, NULL},
        [QE_METHOD_RESULTANT] = {&qe_ierardi_projector, NULL},
        [QE_METHOD_GRIGORIEV] = {&qe_grigoriev_projector, NULL},
        [QE_METHOD_GCD] = {&qe_gcd_projector, NULL},
        [QE_METHOD_HYBRID] = {&qe_hybrid_projector, NULL},
        [QE_METHOD_BKR] = {NULL, &qe_bkr_projector},
        [QE_METHOD_CRITICAL] = {NULL, &qe_critical_projector},
        [QE_METHOD_VS] = {NULL, &qe_vs_projector},
        [QE_METHOD_CAD] = {NULL, &qe_cad_projector},
    };
    return (size_t)method < sizeof PROJECTORS / sizeof PROJECTORS[0] ? PROJECTORS[method][is_real]
                                                                     : NULL;
}

typedef struct {
    const qe_projector *method;
    const qe_node *assumed; /* normal and quantifier-free */
    qe_answers answers;     /* of the quantified formulas met so far */
} driver;

static const qe_node *eliminate(qe_job *job, const driver *d, const qe_node *node);

static const qe_node *renamed(qe_job *job, const qe_node *atom, const void *fresh)
{
    const qe_mpoly *p = atom->poly;
    qe_vars *vars = qe_vars_new(job);
    QE_EACH (const qe_var, var, p->vars) {
        const qe_var *other = qe_map_get(job, fresh, var, var->hash);
        qe_vars_push(job, vars, other != NULL ? other : var);
    }
    return qe_literal(job, qe_mpoly_renamed(job, p, vars), atom->relation);
}

/* Gives a quantifier's variables to the block, as fresh ones so that no two can be confused. Those
 * that no inner quantifier shadows are renamed in one pass. */
static const qe_node *open_quantifier(qe_job *job, qe_vars *block, const qe_node *node)
{
    const qe_node *body = qe_node_body(node);
    qe_vars *inner = qe_vars_new(job);
    qe_add_bound_variables(job, inner, body);
    const qe_vars *shadowed = qe_vars_set(job, inner);
    qe_map *fresh = qe_map_new(job, qe_var_key_equal);
    QE_EACH (const qe_var, var, node->bound) {
        qe_vars_push(job, block, qe_var_fresh(job));
        if (qe_vars_contain(shadowed, var))
            body = qe_substitute(job, body, var, qe_mpoly_var(job, qe_vars_last(block)));
        else
            qe_map_put(job, fresh, var, var->hash, qe_vars_last(block));
    }
    return qe_rewrite(job, body, NULL, renamed, fresh);
}

/* The quantifier-free body of a block. Existential quantifiers inside join the block, since one
 * system is usually easier than its projections; universal ones are eliminated first. */
static const qe_node *gather(qe_job *job, const driver *d, qe_vars *block, const qe_node *node)
{
    qe_descend(job);
    if (!node->has_quantifier || node->kind == QE_KIND_FORALL)
        return eliminate(job, d, node);
    if (node->kind == QE_KIND_EXISTS)
        return gather(job, d, block, open_quantifier(job, block, node));
    qe_nodes *operands = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, node->operands)
        qe_nodes_push(job, operands, gather(job, d, block, operand));
    return qe_junction(job, node->kind, operands);
}

static const qe_node *eliminate_existential(qe_job *job, const driver *d, const qe_node *node)
{
    qe_vars *block = qe_vars_new(job);
    const qe_node *body = gather(job, d, block, node);
    qe_nodes *parts = qe_nodes_of(job, body);
    QE_EACH (const qe_node, fact, qe_node_parts(job, d->assumed, QE_KIND_AND))
        if (fact->kind == QE_KIND_ATOM && qe_vars_include(body->free, fact->free))
            qe_nodes_push(job, parts, fact);
    return qe_eliminate_block(job, d->method, block, qe_junction(job, QE_KIND_AND, parts));
}

typedef struct {
    const driver *driver;
    const qe_nodes *operands;
} connective;

static const qe_node *eliminate_operand(qe_job *job, const void *data, size_t index,
                                        qe_answers answers)
{
    const connective *c = data;
    return eliminate(job, &(driver){c->driver->method, c->driver->assumed, answers},
                     c->operands->items[index]);
}

/* The quantifiers at the top of a formula are eliminated, but the answer is not simplified. */
static const qe_node *eliminate_top(qe_job *job, const driver *d, const qe_node *node)
{
    if (node->kind == QE_KIND_EXISTS)
        return eliminate_existential(job, d, node);
    if (node->kind == QE_KIND_FORALL)
        return qe_not(job, eliminate_existential(job, d, qe_not(job, node)));
    connective c = {d, node->operands};
    return qe_join_answers(
        job, &(qe_subproblems){node->kind, c.operands->length, eliminate_operand, &c, d->answers});
}

static const qe_node *simplified(qe_job *job, const driver *d, const qe_node *answer,
                                 uint64_t work_before)
{
    uint64_t share = (job->work - work_before) / 3;
    return job->field->is_real
               ? qe_real_simplify(job, answer, d->assumed, LEAST_REAL_SIMPLIFICATION + share)
               : qe_simplify(job, answer, d->assumed, LEAST_SIMPLIFICATION + share);
}

static const qe_node *eliminate(qe_job *job, const driver *d, const qe_node *node)
{
    qe_descend(job);
    if (!node->has_quantifier)
        return node;
    const qe_node *answer = qe_known_answer(job, d->answers, node);
    if (answer == NULL) {
        qe_scope scope = qe_scope_open(job);
        uint64_t work_before = job->work;
        answer = eliminate_top(job, d, node);
        if (qe_node_is_quantifier(node))
            answer = simplified(job, d, answer, work_before);
        qe_map_put(job, d->answers.own, node, node->hash, answer);
        qe_scope_close(job, scope);
    }
    return answer;
}

typedef struct {
    const qe_node *problem, *assumed;
} request;

static const void *run(qe_job *job, const void *argument)
{
    const request *r = argument;
    uint64_t work_before = job->work;
    driver d = {qe_job_projector(job), qe_quantifier_free(job, r->assumed), qe_answers_new(job)};
    const qe_node *node = qe_normal_form(job, r->problem);
    if (job->method == QE_METHOD_CRITICAL && node->has_quantifier && node->free->length > 0)
        qe_refuse_critical(job);
    return simplified(job, &d, node->has_quantifier ? eliminate_top(job, &d, node) : node,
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
