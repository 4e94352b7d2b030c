/* Asks the linear solver about each atom, with the subformulas around it as assumptions: Dillig,
 * Dillig and Aiken, "Small formulas for large programs". */
#include "simplify/linear.h"

#include "linear/products.h"
#include "simplify/walk.h"

typedef struct {
    qe_linear_solver *solver;
    qe_index_bag *assumptions;
    qe_lit truth; /* which stands in for an assumption that is withdrawn */
    uint64_t deadline;
    size_t inherited; /* how many assumptions were made outside this junction */
} context;

static void assume(qe_job *job, void *data, const qe_node *operand, bool holds)
{
    const context *c = data;
    qe_lit literal = qe_linear_literal(job, c->solver, operand) ^ !holds;
    QE_BAG_ADD(job, *c->assumptions, literal);
}

static void *enter(qe_job *job, void *outer, const qe_nodes *operands, bool hold)
{
    context *c = QE_NEW(job, context, NULL);
    *c = *(const context *)outer;
    c->inherited = c->assumptions->length;
    QE_EACH (const qe_node, operand, operands)
        assume(job, c, operand, hold);
    return c;
}

static void withdraw(qe_job *job, void *data, size_t index)
{
    (void)job;
    const context *c = data;
    c->assumptions->items[c->inherited + index] = c->truth;
}

static void leave(void *c)
{
    ((context *)c)->assumptions->length = ((context *)c)->inherited;
}

static bool is_possible(qe_job *job, context *c, const qe_node *node, bool holds)
{
    assume(job, c, node, holds);
    bool found = qe_linear_solve(job, c->solver, c->assumptions, NULL);
    c->assumptions->length--;
    return found;
}

static const qe_node *conclude(qe_job *job, void *data, const qe_node *node)
{
    context *c = data;
    if (job->work >= c->deadline)
        return node;
    if (!is_possible(job, c, node, false))
        return qe_node_truth(job, true);
    if (!is_possible(job, c, node, true))
        return qe_node_truth(job, false);
    return node->kind == QE_KIND_ATOM ? node : NULL;
}

/* Of two operands that make each other needless, the first goes. */
static qe_nodes *largest_first(qe_job *job, const qe_node *junction)
{
    const qe_nodes *sorted = qe_nodes_sorted(job, junction->operands, qe_node_compare);
    qe_nodes *reversed = qe_nodes_new(job);
    for (size_t i = sorted->length; i-- > 0;)
        qe_nodes_push(job, reversed, sorted->items[i]);
    return reversed;
}

typedef struct {
    const qe_node *node, *assumed;
    uint64_t deadline;
} request;

static const void *simplify(qe_job *job, const void *argument)
{
    static const qe_theory LINEAR = {largest_first, enter, withdraw,        conclude,
                                     assume,        leave, .most_rounds = 2};
    const request *r = argument;
    qe_linear_solver *s = qe_linear_solver_new(job, qe_coordinates_new(job), QE_ALL_COORDINATES);
    qe_linear_assert(job, s, r->assumed);
    qe_linear_literal(job, s, r->node);
    qe_linear_bound_squares(job, s);
    context outermost = {s, qe_index_bag_new(job),
                         qe_linear_literal(job, s, qe_node_truth(job, true)), r->deadline, 0};
    return qe_walk(job, &LINEAR, &outermost, r->node);
}

const qe_node *qe_without_idle_atoms(qe_job *job, const qe_node *node, const qe_node *assumed,
                                     uint64_t allowance)
{
    const qe_node *simple =
        qe_attempt(job, allowance, simplify, &(request){node, assumed, job->work + allowance / 2});
    return simple != NULL ? simple : node;
}
