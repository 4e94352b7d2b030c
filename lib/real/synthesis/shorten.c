/* Learning from counterexamples. A short formula is fitted to the signs at some points, and a
 * search either proves it equivalent or finds one more point. */
#include "real/synthesis/shorten.h"

#include "algebraic/real.h"
#include "base/random.h"
#include "formula/rewrite.h"
#include "real/nlsat/nlsat.h"
#include "real/projection.h"
#include "real/synthesis/synthesis.h"
#include "simplify/real.h"
#include "simplify/shapes.h"
#include "simplify/walk.h"

enum { RANDOM_POINTS = 24, QUICK_TRIALS = 2, THOROUGH_TRIALS = 40, TIDYING_SHARES = 20 };

typedef struct {
    const qe_node *assumed;
    const qe_node *best; /* retained */
    qe_mpolys *polys;
    qe_example_list *examples;
} lesson;

static void destroy(void *object)
{
    qe_release(((lesson *)object)->best);
}

static qe_signs sign_at(qe_job *job, const qe_mpoly *p, const void *point)
{
    return qe_only(qe_sign_at(job, p, point));
}

static void add_example(qe_job *job, const lesson *l, const qe_real_list *point, bool truth)
{
    qe_example *example = qe_example_new(job, l->polys->length, truth);
    for (size_t i = 0; i < l->polys->length; i++)
        example->signs[i] = (uint8_t)sign_at(job, l->polys->items[i], point);
    qe_example_list_push(job, l->examples, example);
}

/* The point, with small random values for the variables that it lacks. */
static const qe_real_list *completed(qe_job *job, const lesson *l, const qe_real_list *point)
{
    qe_real_list *whole = qe_real_list_copy(job, point);
    QE_EACH (const qe_var, var, qe_vars_union(job, qe_mpolys_vars(job, l->polys), l->assumed->free))
        if (qe_point_value(point, var) == NULL)
            qe_real_list_push(
                job, whole,
                qe_real_rational(job, var, &(fmpq){(slong)(qe_random(job) % 7) - 3, 1}));
    return whole;
}

/* Adds a point where the guess errs, if there is one. */
static bool is_refuted(qe_job *job, const lesson *l, const qe_node *guess)
{
    for (size_t i = 0; i < 2; i++) {
        bool truth = (l->examples->length + i) % 2 == 0;
        const qe_node *gap = truth ? qe_and(job, l->best, qe_not(job, guess))
                                   : qe_and(job, guess, qe_not(job, l->best));
        const qe_real_list *point = qe_real_model(job, qe_and(job, l->assumed, gap));
        if (point != NULL) {
            add_example(job, l, completed(job, l, point), truth);
            return true;
        }
    }
    return false;
}

static const void *learn(qe_job *job, const void *argument)
{
    lesson *l = (lesson *)argument;
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, l->best)) {
        qe_mpolys_add_new(job, l->polys, p);
        QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, p))
            qe_mpolys_add_new(job, l->polys, factor);
    }
    qe_scope scope = qe_scope_open(job);
    for (size_t i = 0; i < FLINT_MIN(RANDOM_POINTS, 3 * l->polys->length); i++) {
        const qe_real_list *point = completed(job, l, qe_real_list_new(job));
        if (qe_truth_under(job, l->assumed, sign_at, point) == QE_HOLDS)
            add_example(job, l, point, qe_truth_under(job, l->best, sign_at, point) == QE_HOLDS);
    }
    for (;; qe_scope_close(job, scope)) {
        const qe_node *guess = qe_synthesise(job, l->polys, l->examples, QUICK_TRIALS, UINT64_MAX);
        if (guess->size >= l->best->size && l->polys->length > 1)
            guess = qe_synthesise(job, l->polys, l->examples,
                                  FLINT_MIN(THOROUGH_TRIALS, 2 * l->polys->length), UINT64_MAX);
        if (guess->size >= l->best->size)
            return l;
        if (!is_refuted(job, l, guess))
            QE_ASSIGN(l->best, guess);
    }
}

static const qe_node *shortened(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance);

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

static const qe_node *shortened(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    uint64_t deadline = job->work + allowance;
    lesson *l = QE_NEW(job, lesson, destroy);
    *l = (lesson){assumed, NULL, qe_mpolys_new(job), qe_example_list_new(job)};
    l->best = qe_retain(node);
    bool is_done =
        qe_node_is_constant(node) || qe_attempt(job, allowance / 4 * 3, learn, l) != NULL;
    if (!is_done && l->best->operands->length > 0)
        QE_ASSIGN(l->best,
                  qe_walk_operands(job, &BY_OPERANDS,
                                   &(context){qe_nodes_of(job, assumed), deadline, 0}, l->best));
    return qe_scope_keep(job, scope, l->best);
}

static const void *tidy(qe_job *job, const void *argument)
{
    const lesson *l = argument;
    return qe_tidy(job, l->best, qe_node_parts(job, l->assumed, QE_KIND_AND));
}

static const qe_node *reshaped(qe_job *job, const qe_node *node)
{
    return qe_arranged(job, qe_merged(job, node));
}

typedef struct {
    const qe_node *assumed;
    uint64_t allowance;
} setting;

static const qe_node *shorten_group(qe_job *job, const qe_node *group, size_t groups,
                                    const void *data)
{
    const setting *s = data;
    return shortened(job, group, s->assumed, s->allowance / groups);
}

const qe_node *qe_real_simplify(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance)
{
    qe_scope scope = qe_scope_open(job);
    assumed = assumed != NULL ? assumed : qe_node_truth(job, true);
    const qe_node *better = qe_attempt(job, TIDYING_SHARES * allowance, tidy,
                                       &(lesson){.assumed = assumed, .best = node});
    node = better != NULL && better->size <= node->size ? better : node;
    node = qe_simplify_groups(job, node, assumed->kind != QE_KIND_TRUE, shorten_group,
                              &(setting){assumed, allowance});
    return qe_scope_keep(job, scope, qe_if_in_time(job, allowance, reshaped, node));
}
