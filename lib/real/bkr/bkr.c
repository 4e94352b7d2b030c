/* Sections 3 and 4: the circuit is run once for each consistent way to answer its questions about
 * the parameters. The same procedure, with one variable fewer, tells which ways are consistent. */
#include "real/bkr/bkr.h"

#include "formula/rewrite.h"
#include "real/method.h"
#include "real/order.h"
#include "simplify/real.h"

/* A case that is not refuted within this is kept, which does no harm. */
enum { REFUTATION_ALLOWANCE = 5000000 };

/* An irreducible polynomial, and its signs that are still to be tried: the least is in force. */
typedef struct {
    const qe_mpoly *poly;
    qe_signs left;
    bool is_forced;
} answer;

QE_DEFINE_LIST(answer_list, answer);

typedef struct {
    qe_oracle oracle;
    answer_list *answers;
} trail;

static qe_signs in_force(const answer *a)
{
    return a->left & (0 - a->left);
}

static const qe_node *condition(qe_job *job, const trail *t)
{
    qe_nodes *atoms = qe_nodes_new(job);
    QE_EACH (const answer, a, t->answers)
        if (!a->is_forced)
            qe_nodes_push(job, atoms, qe_signed_literal(job, a->poly, in_force(a)));
    return qe_junction(job, QE_KIND_AND, atoms);
}

static const void *refute(qe_job *job, const void *node)
{
    return qe_bkr_satisfiable(job, node) ? NULL : node;
}

static qe_signs consistent_signs(qe_job *job, const trail *t, const qe_mpoly *p)
{
    qe_scope scope = qe_scope_open(job);
    const qe_node *known = condition(job, t);
    qe_signs signs = 0;
    for (int sign = -1; sign <= 1; sign++) {
        const qe_node *more = qe_and(job, known, qe_signed_literal(job, p, qe_only(sign)));
        if ((sign == 1 && signs == 0) || !qe_attempt(job, REFUTATION_ALLOWANCE, refute, more))
            signs |= qe_only(sign);
    }
    qe_scope_close(job, scope);
    return signs;
}

static int factor_sign(qe_job *job, trail *t, const qe_mpoly *p)
{
    const answer *found = NULL;
    QE_EACH (const answer, a, t->answers)
        found = qe_mpoly_equal(a->poly, p) ? a : found;
    if (found == NULL) {
        answer *a = QE_RECORD(job, answer, 1);
        a->poly = qe_retain(p);
        a->left = consistent_signs(job, t, p);
        a->is_forced = a->left == in_force(a);
        answer_list_push(job, t->answers, found = a);
    }
    return in_force(found) == QE_ZERO ? 0 : in_force(found) == QE_POSITIVE ? 1 : -1;
}

static int ask(qe_job *job, qe_oracle *oracle, const qe_mpoly *p)
{
    const qe_factors *factors = qe_real_factors(job, p, true);
    int sign = qe_mpoly_leading_sign(p);
    QE_EACH (const qe_mpoly, factor, factors->all) {
        int own = sign == 0 ? 0 : factor_sign(job, (trail *)oracle, factor);
        sign *= qe_mpolys_contain(factors->odd, factor) ? own : own * own;
    }
    return sign;
}

/* Moves to the next way of answering, if there is one. */
static bool advance(trail *t)
{
    for (; t->answers->length > 0; answer_list_pop(t->answers)) {
        answer *a = answer_list_last(t->answers);
        a->left -= in_force(a);
        if (a->left != 0)
            return true;
    }
    return false;
}

typedef struct {
    const qe_mpolys *polys;
    const qe_assignment *row;
} cell;

static const qe_node *truth_on_cell(qe_job *job, const qe_node *atom, const void *data)
{
    const cell *c = data;
    size_t i = 0;
    while (!qe_mpoly_equal(c->polys->items[i], atom->poly))
        i++;
    return qe_node_truth(job, (qe_atom_signs(atom) & qe_only(c->row->signs[i])) != 0);
}

/* The answer in the trail's case, which this completes. */
static const qe_node *run_circuit(qe_job *job, trail *t, const qe_node *node, const qe_var *var,
                                  const qe_mpolys *polys)
{
    const qe_assignment_list *rows =
        qe_assignments(job, node->free->length > 1 ? &t->oracle : NULL, polys, var);
    qe_nodes *options = qe_nodes_new(job);
    for (size_t i = 0; rows != NULL && i < rows->length; i++)
        qe_nodes_push(job, options,
                      qe_rewrite(job, node, var, truth_on_cell, &(cell){polys, rows->items[i]}));
    return qe_and(job, condition(job, t), qe_junction(job, QE_KIND_OR, options));
}

static qe_mpolys *polys_with(qe_job *job, const qe_node *node, const qe_var *var)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        if (qe_vars_contain(p->vars, var))
            qe_mpolys_push(job, polys, p);
    return polys;
}

static const qe_var *easiest(qe_job *job, const qe_vars *vars, const qe_node *node)
{
    return qe_vars_last(qe_order_by_degrees(job, vars, node));
}

const qe_node *qe_bkr_step(qe_job *job, const qe_vars *bound, const qe_node *node)
{
    const qe_var *var = easiest(job, bound, node);
    qe_mpolys *polys = polys_with(job, node, var);
    qe_nodes *cases = qe_nodes_new(job);
    trail t = {{ask}, answer_list_new(job)};
    qe_scope scope = qe_scope_open(job);
    do {
        qe_count(job, QE_COUNT_CASES);
        qe_nodes_push(job, cases, run_circuit(job, &t, node, var, polys));
        qe_scope_close(job, scope);
    } while (advance(&t));
    return qe_junction(job, QE_KIND_OR, cases);
}

bool qe_bkr_satisfiable(qe_job *job, const qe_node *node)
{
    qe_descend(job);
    node = qe_tidy(job, node, NULL);
    if (qe_node_is_constant(node))
        return node->kind == QE_KIND_TRUE;
    const qe_var *var = easiest(job, node->free, node);
    const qe_mpolys *polys = polys_with(job, node, var);
    trail t = {{ask}, answer_list_new(job)};
    qe_scope scope = qe_scope_open(job);
    bool is_found = false;
    do {
        is_found = qe_bkr_satisfiable(job, run_circuit(job, &t, node, var, polys));
        qe_scope_close(job, scope);
    } while (!is_found && advance(&t));
    return is_found;
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    return qe_tidy(job, qe_bkr_step(job, b->bound, b->node), b->assumed);
}

const qe_real_method qe_bkr_method = {.project = project, .satisfiable = qe_bkr_satisfiable};
