/* The step of virtual substitution that `auto` takes. It prepares the formula, and chooses among
 * more moves than Weispfenning's method has. */
#include "base/random.h"
#include "formula/rewrite.h"
#include "poly/univariate.h"
#include "real/vs/plan.h"
#include "runtime/budget.h"
#include "simplify/equations.h"
#include "simplify/real.h"

enum {
    REDUCTION_PER_TERM = 10000, /* the work that reducing by equations may take */

    /* Looking ahead tries a few plans that are nearly as cheap as the first, for about as long. */
    MOST_ALTERNATIVES = 4,
    COST_MARGIN = 1500,
    LEAST_ALLOWANCE = 200000,
    GAIN_FROM_PARTNER = 4, /* which turns two quadratic roots into one linear root */
};

typedef struct {
    const qe_block *block;
    const qe_plan *plan;
} move;

/* For a plan by a quadratic equation: the shortest other equation of no lower degree, or NULL. */
static const qe_node *partner_of(qe_job *job, const qe_block *b, const qe_plan *plan)
{
    const qe_node *own = plan->equation, *best = NULL;
    if (own == NULL || own->kind != QE_KIND_ATOM || qe_mpoly_degree_in(own->poly, plan->var) != 2)
        return NULL;
    QE_EACH (const qe_node, part, qe_node_parts(job, b->node, QE_KIND_AND)) {
        qe_spend(job, 20);
        if (part != own && qe_node_is_atom(part, QE_RELATION_EQ) &&
            (best == NULL || part->size < best->size) &&
            qe_mpoly_degree_in(part->poly, plan->var) >= 2)
            best = part;
    }
    return best;
}

/* One step of Euclid's algorithm on two conjuncts f = 0 and g = 0: where the leading coefficient of
 * f is not zero, g can give way to its remainder. */
static const qe_node *divided(qe_job *job, const qe_node *node, const qe_node *f, const qe_node *g,
                              const qe_var *var)
{
    const qe_mpoly *lead = qe_mpoly_leading(job, f->poly, var);
    qe_nodes *regular = qe_nodes_new(job), *lower = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND)) {
        if (part != g)
            qe_nodes_push(job, regular, part);
        if (part != f)
            qe_nodes_push(job, lower, part);
    }
    qe_nodes_push(job, regular, qe_literal(job, lead, QE_RELATION_NE));
    qe_nodes_push(job, regular,
                  qe_literal(job, qe_pseudo_remainder(job, g->poly, f->poly, var), QE_RELATION_EQ));
    qe_nodes_push(job, lower, qe_literal(job, lead, QE_RELATION_EQ));
    qe_nodes_push(job, lower,
                  qe_literal(job, qe_mpoly_reductum(job, f->poly, var), QE_RELATION_EQ));
    return qe_or(job, qe_junction(job, QE_KIND_AND, regular), qe_junction(job, QE_KIND_AND, lower));
}

/* A common root of two equations is mostly the root of a linear remainder, which spares the square
 * roots. A case that has lost both equations is left for a later step. */
static const void *make_move(qe_job *job, const void *argument)
{
    const qe_block *b = ((const move *)argument)->block;
    const qe_plan *plan = ((const move *)argument)->plan;
    const qe_node *partner = partner_of(job, b, plan);
    if (partner == NULL)
        return qe_follow_plan(job, b, plan);
    const qe_node *cases = divided(job, b->node, plan->equation, partner, plan->var);
    qe_nodes *results = qe_nodes_new(job);
    QE_EACH (const qe_node, node, qe_node_parts(job, qe_tidy(job, cases, b->assumed), QE_KIND_OR)) {
        qe_block part = {b->bound, node, b->assumed};
        const qe_plan *own = qe_plans_by_equations(job, &part, plan->var)->items[0];
        qe_nodes_push(job, results, own != NULL ? qe_follow_plan(job, &part, own) : node);
    }
    return qe_junction(job, QE_KIND_OR, results);
}

/* The cheapest plans by an equation, other than `first`. */
static const qe_plan_list *alternatives(qe_job *job, const qe_block *b, const qe_plan *first)
{
    qe_plan_list *plans = qe_plan_list_new(job);
    QE_EACH (const qe_var, var, qe_vars_within(job, b->bound, b->node->free))
        QE_EACH (qe_plan, plan, qe_plans_by_equations(job, b, var)) {
            plan->cost /= partner_of(job, b, plan) != NULL ? GAIN_FROM_PARTNER : 1;
            bool is_first = var == first->var && plan->equation == first->equation;
            if (!is_first && plan->cost <= first->cost + COST_MARGIN)
                qe_plan_list_push(job, plans, plan);
        }
    return qe_plan_list_slice(job, qe_plan_list_sorted(job, plans, qe_plan_compare), 0,
                              FLINT_MIN(plans->length, MOST_ALTERNATIVES));
}

/* How hard the rest of an elimination looks: terms, weighted by their degrees. */
static uint64_t burden_of(qe_job *job, const qe_node *node)
{
    uint64_t burden = 0;
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        burden += qe_mpoly_length(p) * p->degree;
    return burden;
}

/* The order in which equations are solved decides how high the degrees climb, and is hard to
 * foresee. So if the first move adds to the burden, a few others are tried too. */
static const qe_node *best_move(qe_job *job, const qe_block *b, const qe_plan *first)
{
    uint64_t start = job->work;
    const qe_node *best = make_move(job, &(move){b, first});
    uint64_t least = burden_of(job, best), allowance = LEAST_ALLOWANCE + 2 * (job->work - start);
    if (first->equation == NULL || least <= burden_of(job, b->node) ||
        !qe_vars_meet(best->free, qe_vars_set(job, b->bound)))
        return best;
    QE_EACH (const qe_plan, plan, alternatives(job, b, first)) {
        const qe_node *other = qe_attempt(job, allowance, make_move, &(move){b, plan});
        uint64_t burden = other != NULL ? burden_of(job, other) : UINT64_MAX;
        best = burden < least ? other : best;
        least = FLINT_MIN(least, burden);
    }
    return best;
}

/* The block with each bound variable left out of account, one time in three. */
static qe_block at_random(qe_job *job, const qe_block *b)
{
    qe_vars *some = qe_vars_new(job);
    QE_EACH (const qe_var, var, b->bound)
        if (qe_random(job) % 3 != 0)
            qe_vars_push(job, some, var);
    return (qe_block){some, b->node, b->assumed};
}

static const void *reduce(qe_job *job, const void *block)
{
    const qe_block *b = block;
    return qe_reduced_by_equations(job, b->node, qe_node_connective(job, QE_KIND_AND, b->assumed));
}

const qe_node *qe_extended_virtual_step(qe_job *job, const qe_block *b, qe_tactic tactic)
{
    const qe_node *node = qe_eased(job, b);
    if (node != NULL)
        return node;
    if (tactic != QE_RANDOM) {
        node =
            qe_attempt(job, REDUCTION_PER_TERM * FLINT_MIN(b->node->size, UINT32_MAX), reduce, b);
        if (node != NULL && node->size < b->node->size)
            return node;
    }
    const qe_plan *plan = qe_best_plan(job, b, true);
    node = qe_is_linear_plan(plan) ? NULL : qe_opened_cases(job, b, plan == NULL);
    if (node != NULL || plan == NULL)
        return node;
    if (tactic == QE_CAREFUL)
        return best_move(job, b, plan);
    qe_block some = at_random(job, b);
    const qe_plan *other = qe_best_plan(job, &some, true);
    bool is_fair = other != NULL && other->cost <= plan->cost + COST_MARGIN;
    return is_fair ? best_move(job, &some, other) : best_move(job, b, plan);
}
