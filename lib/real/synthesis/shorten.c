/* The steps that shorten a formula over RR, from the cheapest to the most thorough, and the shares
 * of an allowance that they get. */
#include "real/synthesis/shorten.h"

#include "formula/rewrite.h"
#include "linear/coordinates.h"
#include "real/synthesis/fit.h"
#include "real/synthesis/separators.h"
#include "simplify/equations.h"
#include "simplify/linear.h"
#include "simplify/real.h"
#include "simplify/shapes.h"
#include "simplify/walk.h"

enum {
    TIDYING_SHARES = 20,   /* qe_tidy() makes no search, so it may take this many allowances */
    SMALL_POLYHEDRON = 30, /* in terms */
    SMALL_LINEAR_FORMULA = 150,
    LEAST_SHARE = 50000, /* with less, a fit cannot even take its first samples */

    /* A fit seldom ends unless the polynomials are small, and the variables or the terms few. With
     * few variables, it often makes a long formula a hundred times shorter, so that earns work for
     * each term. */
    FEW_VARIABLES = 3,
    FEW_TERMS = 300,
    SMALL_POLYNOMIAL = 80, /* in terms, times the words of a coefficient */
    WORK_PER_TERM = 30000,
    WORK_PER_TERM_IN_PLANE = 150000,
    MOST_EARNING_TERMS = 1500,
};

typedef struct {
    const qe_node *node, *assumed;
} request;

static uint64_t left_until(const qe_job *job, uint64_t deadline)
{
    return deadline - FLINT_MIN(deadline, job->work);
}

static const void *tidy(qe_job *job, const void *argument)
{
    const request *r = argument;
    return qe_tidy(job, r->node, qe_node_parts(job, r->assumed, QE_KIND_AND));
}

/* A part that two cases share may be reduced differently in each, so it is factored out first. */
static const void *reduce(qe_job *job, const void *argument)
{
    const request *r = argument;
    if (qe_reduced_by_equations(job, r->node, r->assumed) == r->node)
        return r->node;
    const qe_node *reduced = qe_reduced_by_equations(job, qe_merged(job, r->node), r->assumed);
    return tidy(job, &(request){reduced, r->assumed});
}

/* What a step makes of a formula, if that is in time and no longer. */
static const qe_node *after(qe_job *job, qe_task *step, const qe_node *node, const qe_node *assumed,
                            uint64_t allowance)
{
    const qe_node *better = qe_attempt(job, allowance, step, &(request){node, assumed});
    return better != NULL && better->size <= node->size ? better : node;
}

static qe_simplifier shortened;

/* ---- The theory for a formula that is too long to fit whole: each operand by itself ---- */

typedef struct {
    qe_nodes *known; /* the assumption, and the atoms before the present operand */
    uint64_t deadline;
    uint64_t terms; /* of the operands to come, which share the work that is left */
} context;

static qe_nodes *smallest_first(qe_job *job, const qe_node *junction)
{
    return qe_nodes_sorted(job, junction->operands, qe_node_compare);
}

static void *count_terms(qe_job *job, void *data, const qe_nodes *operands, bool hold)
{
    (void)job, (void)hold;
    context *c = data;
    QE_EACH (const qe_node, operand, operands)
        c->terms += operand->size;
    return c;
}

static const qe_node *shorten_operand(qe_job *job, void *data, const qe_node *operand)
{
    context *c = data;
    uint64_t share = left_until(job, c->deadline) / FLINT_MAX(c->terms, 1) * operand->size;
    c->terms -= operand->size;
    return share >= LEAST_SHARE
               ? shortened(job, operand, qe_junction(job, QE_KIND_AND, c->known), share)
               : operand;
}

static void assume(qe_job *job, void *c, const qe_node *operand, bool holds)
{
    if (operand->kind == QE_KIND_ATOM)
        qe_nodes_push(job, ((context *)c)->known, holds ? operand : qe_not(job, operand));
}

static const qe_theory BY_OPERANDS = {smallest_first,  count_terms, NULL,
                                      shorten_operand, assume,      .most_rounds = 1};

static const void *with_separators(qe_job *job, const void *node)
{
    return qe_separators(job, node);
}

/* Fits a formula again with other polynomials, for as long as that shortens it. */
static const qe_node *polished(qe_job *job, const qe_node *node, const qe_node *assumed,
                               uint64_t deadline)
{
    bool is_done = true;
    for (uint64_t before = UINT64_MAX; is_done && node->size < before;) {
        before = node->size;
        node = after(job, reduce, node, assumed, left_until(job, deadline) / 4);
        const qe_mpolys *more =
            node->size > 1 ? qe_attempt(job, left_until(job, deadline) / 4, with_separators, node)
                           : NULL;
        if (more != NULL && (more->length > 0 || node->size < before))
            node = qe_fitted(job, node, assumed, more, left_until(job, deadline), &is_done);
    }
    return node;
}

static bool has_small_polynomials(qe_job *job, const qe_node *node)
{
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        if (qe_mpoly_length(p) * (1 + p->bits / 32) > SMALL_POLYNOMIAL)
            return false;
    return true;
}

static bool suits_fit(qe_job *job, const qe_node *node)
{
    return (node->free->length <= FEW_VARIABLES || node->size <= FEW_TERMS) &&
           has_small_polynomials(job, node);
}

/* The whole formula gets most of the allowance if it has a fair chance, and its operands get what
 * is left. */
static const qe_node *shortened(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance)
{
    qe_descend(job);
    if (qe_node_is_constant(node))
        return node;
    qe_scope scope = qe_scope_open(job);
    uint64_t deadline = job->work + allowance;
    bool is_done = false;
    node = qe_fitted(job, node, assumed, qe_mpolys_new(job),
                     allowance / 8 * (suits_fit(job, node) ? 7 : 1), &is_done);
    if (is_done) {
        node = polished(job, node, assumed, job->work + left_until(job, deadline) / 4 * 3);
    } else if (node->operands->length > 0) {
        context outermost = {qe_nodes_of(job, assumed), deadline, 0};
        node = qe_walk_operands(job, &BY_OPERANDS, &outermost, node);
    }
    return qe_scope_keep(job, scope, node);
}

static const qe_node *reshaped(qe_job *job, const qe_node *node)
{
    return qe_arranged(job, qe_merged(job, node));
}

/* Without idle atoms, a linear formula seldom has a shorter form unless it is small. A polyhedron
 * has one only if it is flat. */
static bool is_worth_fitting(qe_job *job, const qe_node *node, const qe_node *assumed)
{
    return node->size + assumed->size <=
               (qe_is_convex(job, node) ? SMALL_POLYHEDRON : SMALL_LINEAR_FORMULA) ||
           !qe_is_linear_formula(job, node);
}

static uint64_t earned_by(qe_job *job, const qe_node *node)
{
    if (node->free->length > FEW_VARIABLES || qe_is_linear_formula(job, node) ||
        !has_small_polynomials(job, node))
        return 0;
    return (node->free->length <= 2 ? WORK_PER_TERM_IN_PLANE : WORK_PER_TERM) *
           FLINT_MIN(node->size, MOST_EARNING_TERMS);
}

const qe_node *qe_real_simplify(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance)
{
    qe_scope scope = qe_scope_open(job);
    assumed = assumed != NULL ? assumed : qe_node_truth(job, true);
    node = after(job, tidy, node, assumed, TIDYING_SHARES * allowance);
    node = after(job, reduce, node, assumed, allowance / 4);
    /* Where a fit is likely to succeed, it drops the idle atoms too. */
    node =
        qe_without_idle_atoms(job, node, assumed, allowance / (earned_by(job, node) > 0 ? 4 : 1));
    if (is_worth_fitting(job, node, assumed))
        node = qe_simplify_groups(job, node, assumed, allowance + earned_by(job, node), true,
                                  shortened);
    node = after(job, reduce, node, assumed, allowance / 4);
    return qe_scope_keep(job, scope, qe_if_in_time(job, allowance, reshaped, node));
}
