/* Elimination by sections 3 and 4 of Ben-Or, Kozen and Reif. The circuit is run once for each
 * consistent way to answer its questions about the parameters. The same procedure, with one
 * variable fewer, tells which ways are consistent. */
#include "real/bkr/bkr.h"

#include "formula/rewrite.h"
#include "real/method.h"
#include "real/order.h"
#include "simplify/real.h"

/* A case that is not refuted within this much work is kept, which only lengthens the answer. */
enum { REFUTATION_ALLOWANCE = 5000000 };

/* The signs still to be tried for an irreducible polynomial. The least is the present answer. */
typedef struct {
    const qe_mpoly *poly;
    qe_signs left;
    bool is_forced; /* the earlier answers allow just one sign */
} answer;

QE_DEFINE_LIST(qe_oracle, answer);

static bool is_satisfiable(qe_job *job, const qe_node *node);

static qe_signs in_force(const answer *a)
{
    return a->left & (0 - a->left);
}

static const qe_node *condition(qe_job *job, const qe_oracle *oracle)
{
    qe_nodes *atoms = qe_nodes_new(job);
    QE_EACH (const answer, a, oracle)
        if (!a->is_forced)
            qe_nodes_push(job, atoms, qe_signed_literal(job, a->poly, in_force(a)));
    return qe_junction(job, QE_KIND_AND, atoms);
}

static const void *refute(qe_job *job, const void *node)
{
    return is_satisfiable(job, node) ? NULL : node;
}

static qe_signs consistent_signs(qe_job *job, const qe_oracle *oracle, const qe_mpoly *p)
{
    qe_scope scope = qe_scope_open(job);
    const qe_node *known = condition(job, oracle);
    qe_signs signs = 0;
    for (int sign = -1; sign <= 1; sign++) {
        const qe_node *more = qe_and(job, known, qe_signed_literal(job, p, qe_only(sign)));
        if ((sign == 1 && signs == 0) || !qe_attempt(job, REFUTATION_ALLOWANCE, refute, more))
            signs |= qe_only(sign);
    }
    qe_scope_close(job, scope);
    return signs;
}

static int factor_sign(qe_job *job, qe_oracle *oracle, const qe_mpoly *p)
{
    const answer *found = NULL;
    QE_EACH (const answer, a, oracle)
        found = qe_mpoly_equal(a->poly, p) ? a : found;
    if (found == NULL) {
        answer *a = QE_RECORD(job, answer, 1);
        a->poly = qe_retain(p);
        a->left = consistent_signs(job, oracle, p);
        a->is_forced = a->left == in_force(a);
        qe_oracle_push(job, oracle, found = a);
    }
    return in_force(found) == QE_ZERO ? 0 : in_force(found) == QE_POSITIVE ? 1 : -1;
}

int qe_oracle_sign(qe_job *job, qe_oracle *oracle, const qe_mpoly *p)
{
    if (qe_mpoly_is_constant(p))
        return qe_mpoly_leading_sign(p);
    QE_ASSERT(oracle != NULL);
    const qe_factors *factors = qe_real_factors(job, p, true);
    int sign = qe_mpoly_leading_sign(p);
    QE_EACH (const qe_mpoly, factor, factors->all) {
        int own = sign == 0 ? 0 : factor_sign(job, oracle, factor);
        sign *= qe_mpolys_contain(factors->odd, factor) ? own : own * own;
    }
    return sign;
}

/* Moves to the next way of answering, if there is one. */
static bool advance(qe_oracle *oracle)
{
    for (; oracle->length > 0; qe_oracle_pop(oracle)) {
        answer *a = qe_oracle_last(oracle);
        a->left -= in_force(a);
        if (a->left != 0)
            return true;
    }
    return false;
}

/* The elimination of one variable, case by case. */
typedef struct {
    const qe_node *node;
    const qe_var *var;
    qe_mpolys *polys; /* those that have the variable */
    qe_oracle *oracle;
    const qe_assignment *row; /* their signs on one cell of the line */
} step;

static step new_step(qe_job *job, const qe_vars *bound, const qe_node *node)
{
    const qe_var *easiest = qe_vars_last(qe_order_by_degrees(job, bound, node));
    step s = {node, easiest, qe_mpolys_new(job), qe_oracle_new(job), NULL};
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        if (qe_vars_contain(p->vars, s.var))
            qe_mpolys_push(job, s.polys, p);
    return s;
}

static const qe_node *truth_on_cell(qe_job *job, const qe_node *atom, const void *data)
{
    const step *s = data;
    size_t i = 0;
    while (!qe_mpoly_equal(s->polys->items[i], atom->poly))
        i++;
    return qe_node_truth(job, (qe_atom_signs(atom) & qe_only(s->row->signs[i])) != 0);
}

/* The oracle's present case, and the formula's projection in it. The run may add answers. */
static const qe_node *run_circuit(qe_job *job, step s)
{
    const qe_assignment_list *rows =
        qe_assignments(job, s.node->free->length > 1 ? s.oracle : NULL, s.polys, s.var);
    qe_nodes *options = qe_nodes_new(job);
    for (size_t i = 0; rows != NULL && (s.row = rows->items[i]) != NULL; i++)
        qe_nodes_push(job, options, qe_rewrite(job, s.node, s.var, truth_on_cell, &s));
    return qe_and(job, condition(job, s.oracle), qe_junction(job, QE_KIND_OR, options));
}

static bool is_satisfiable(qe_job *job, const qe_node *node)
{
    qe_descend(job);
    node = qe_tidy(job, node, NULL);
    if (qe_node_is_constant(node))
        return node->kind == QE_KIND_TRUE;
    step s = new_step(job, node->free, node);
    for (qe_scope scope = qe_scope_open(job); !is_satisfiable(job, run_circuit(job, s));) {
        qe_scope_close(job, scope);
        if (!advance(s.oracle))
            return false;
    }
    return true;
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    step s = new_step(job, b->bound, b->node);
    qe_nodes *cases = qe_nodes_new(job);
    qe_scope scope = qe_scope_open(job);
    do {
        qe_count(job, QE_COUNT_CASES);
        qe_nodes_push(job, cases, run_circuit(job, s));
        qe_scope_close(job, scope);
    } while (advance(s.oracle));
    return qe_tidy(job, qe_junction(job, QE_KIND_OR, cases), b->assumed);
}

const qe_real_method qe_bkr_method = {.project = project, .satisfiable = is_satisfiable};
