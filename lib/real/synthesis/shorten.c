/* Shortens a formula by counterexample-guided synthesis. A short candidate is fitted to the signs
 * at some points, and NLSAT either proves it equivalent or finds a point where it is wrong. */
#include "real/synthesis/shorten.h"

#include "base/random.h"
#include "formula/rewrite.h"
#include "linear/coordinates.h"
#include "real/model.h"
#include "real/projection.h"
#include "real/synthesis/synthesis.h"
#include "simplify/linear.h"
#include "simplify/real.h"
#include "simplify/shapes.h"
#include "simplify/walk.h"

enum {
    RANDOM_POINTS = 24,    /* the most to begin with; they cost far less than counterexamples */
    QUICK_TRIALS = 2,      /* the trials of qe_synthesise() that have no noise */
    THOROUGH_TRIALS = 40,  /* the most before giving up, if those find nothing shorter */
    TIDYING_SHARES = 20,   /* qe_tidy() makes no search, so it may take this many allowances */
    SMALL_POLYHEDRON = 30, /* in terms */
    SMALL_LINEAR_FORMULA = 150,
};

typedef struct {
    const qe_node *best; /* the shortest equivalent so far; only this member is retained */
    const qe_node *assumed;
    qe_mpolys *polys;
    qe_example_list *examples;
} synthesiser;

static qe_signs sign_at(qe_job *job, const qe_mpoly *p, const void *point)
{
    return qe_only(qe_sign_at(job, p, point));
}

static void add_example(qe_job *job, const synthesiser *s, const qe_real_list *point, bool truth)
{
    qe_example *example = qe_example_new(job, s->polys->length, truth);
    for (size_t i = 0; i < s->polys->length; i++)
        example->signs[i] = (uint8_t)sign_at(job, s->polys->items[i], point);
    qe_example_list_push(job, s->examples, example);
}

/* The point, with small random values for the variables that it lacks. */
static const qe_real_list *completed(qe_job *job, const synthesiser *s, const qe_real_list *point)
{
    qe_real_list *whole = qe_real_list_copy(job, point);
    QE_EACH (const qe_var, var, qe_vars_union(job, qe_mpolys_vars(job, s->polys), s->assumed->free))
        if (qe_point_value(point, var) == NULL)
            qe_real_list_push(
                job, whole,
                qe_real_rational(job, var, &(fmpq){(slong)(qe_random(job) % 7) - 3, 1}));
    return whole;
}

/* Adds a point where the candidate errs, if there is one. */
static bool is_refuted(qe_job *job, const synthesiser *s, const qe_node *candidate)
{
    for (size_t i = 0; i < 2; i++) {
        bool truth = (s->examples->length + i) % 2 == 0;
        const qe_node *gap = truth ? qe_and(job, s->best, qe_not(job, candidate))
                                   : qe_and(job, candidate, qe_not(job, s->best));
        const qe_real_list *point = qe_real_model(job, qe_and(job, s->assumed, gap));
        if (point != NULL) {
            add_example(job, s, completed(job, s, point), truth);
            return true;
        }
    }
    return false;
}

static const void *refine_candidates(qe_job *job, const void *argument)
{
    synthesiser *s = (synthesiser *)argument;
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, s->best)) {
        qe_mpolys_add_new(job, s->polys, p);
        QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, p))
            qe_mpolys_add_new(job, s->polys, factor);
    }
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0; i < FLINT_MIN(RANDOM_POINTS, 3 * s->polys->length); i++) {
        const qe_real_list *point = completed(job, s, qe_real_list_new(job));
        if (qe_truth_under(job, s->assumed, sign_at, point) == QE_HOLDS)
            add_example(job, s, point, qe_truth_under(job, s->best, sign_at, point) == QE_HOLDS);
    }
    for (;; qe_scope_close(job, scope)) {
        const qe_node *candidate =
            qe_synthesise(job, s->polys, s->examples, QUICK_TRIALS, UINT64_MAX);
        if (candidate->size >= s->best->size && s->polys->length > 1)
            candidate = qe_synthesise(job, s->polys, s->examples,
                                      FLINT_MIN(THOROUGH_TRIALS, 2 * s->polys->length), UINT64_MAX);
        if (candidate->size >= s->best->size)
            return s;
        if (!is_refuted(job, s, candidate))
            QE_ASSIGN(s->best, candidate);
    }
}

static qe_simplifier shortened;

/* ---- The theory for a formula that is too long to fit whole: each operand by itself ---- */

typedef struct {
    qe_nodes *known; /* the assumption, and the atoms before the present operand */
    uint64_t deadline;
    size_t left; /* operands, which share the work that is left */
} context;

static qe_nodes *smallest_first(qe_job *job, const qe_node *junction)
{
    return qe_nodes_sorted(job, junction->operands, qe_node_compare);
}

static void *count_operands(qe_job *job, void *c, const qe_nodes *operands, bool hold)
{
    (void)job, (void)hold;
    ((context *)c)->left = operands->length;
    return c;
}

static const qe_node *shorten_operand(qe_job *job, void *data, const qe_node *operand)
{
    context *c = data;
    uint64_t share = (c->deadline - FLINT_MIN(c->deadline, job->work)) / c->left--;
    return share > 0 ? shortened(job, operand, qe_junction(job, QE_KIND_AND, c->known), share)
                     : operand;
}

static void assume(qe_job *job, void *c, const qe_node *operand, bool holds)
{
    if (operand->kind == QE_KIND_ATOM)
        qe_nodes_push(job, ((context *)c)->known, holds ? operand : qe_not(job, operand));
}

static const qe_theory BY_OPERANDS = {smallest_first,  count_operands, NULL,
                                      shorten_operand, assume,         .most_rounds = 1};

/* The whole formula gets three quarters of the allowance, and its operands get what is left. */
static const qe_node *shortened(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    uint64_t deadline = job->work + allowance;
    synthesiser *s = QE_RECORD(job, synthesiser, 1);
    *s = (synthesiser){NULL, assumed, qe_mpolys_new(job), qe_example_list_new(job)};
    s->best = qe_retain(node);
    bool is_done = qe_node_is_constant(node) ||
                   qe_attempt(job, allowance / 4 * 3, refine_candidates, s) != NULL;
    if (!is_done && s->best->operands->length > 0)
        QE_ASSIGN(s->best,
                  qe_walk_operands(job, &BY_OPERANDS,
                                   &(context){qe_nodes_of(job, assumed), deadline, 0}, s->best));
    return qe_scope_keep(job, scope, s->best);
}

static const void *tidy(qe_job *job, const void *argument)
{
    const synthesiser *s = argument;
    return qe_tidy(job, s->best, qe_node_parts(job, s->assumed, QE_KIND_AND));
}

static const qe_node *reshaped(qe_job *job, const qe_node *node)
{
    return qe_arranged(job, qe_merged(job, node));
}

/* Without idle atoms, a linear formula seldom has a shorter form unless it is small. A polyhedron
 * has one only if it is flat. */
static bool is_worth_fitting(qe_job *job, const qe_node *node)
{
    return node->size <= (qe_is_convex(job, node) ? SMALL_POLYHEDRON : SMALL_LINEAR_FORMULA) ||
           !qe_is_linear_formula(job, node);
}

const qe_node *qe_real_simplify(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance)
{
    qe_scope scope = qe_scope_open(job);
    assumed = assumed != NULL ? assumed : qe_node_truth(job, true);
    const qe_node *better = qe_attempt(job, TIDYING_SHARES * allowance, tidy,
                                       &(synthesiser){.assumed = assumed, .best = node});
    node = better != NULL && better->size <= node->size ? better : node;
    node = qe_without_idle_atoms(job, node, assumed, allowance);
    if (is_worth_fitting(job, node))
        node = qe_simplify_groups(job, node, assumed, allowance, true, shortened);
    return qe_scope_keep(job, scope, qe_if_in_time(job, allowance, reshaped, node));
}
