/* Truth at a point, validity and membership of a radical, as decision problems. */
#include "driver/logic.h"

#include "base/random.h"
#include "driver/driver.h"
#include "formula/rewrite.h"

bool qe_is_true_at(qe_job *job, const qe_node *node, const qe_vars *vars, const qe_mpolys *values)
{
    QE_ASSERT(vars->length == values->length);
    node = qe_normal_form(job, node);
    for (size_t i = 0; i < vars->length; i++)
        node = qe_substitute(job, node, vars->items[i], values->items[i]);
    QE_ASSERT(node->free->length == 0);
    return qe_node_is_true(qe_eliminate_all(job, node));
}

static bool has_no_solution(qe_job *job, const qe_vars *vars, const qe_node *node)
{
    return qe_node_is_false(qe_eliminate_all(job, qe_quantify(job, QE_KIND_EXISTS, vars, node)));
}

bool qe_is_in_radical(qe_job *job, const qe_mpolys *generators, const qe_mpoly *p)
{
    QE_ASSERT(!job->field->is_real);
    const qe_node *zeros = qe_literals(job, QE_KIND_AND, generators, QE_RELATION_EQ);
    const qe_node *exception = qe_and(job, zeros, qe_literal(job, p, QE_RELATION_NE));
    return has_no_solution(job, exception->free, exception);
}

bool qe_is_valid(qe_job *job, qe_kind kind, const qe_node *left, const qe_node *right,
                 qe_opened *failures)
{
    QE_ASSERT(kind == QE_KIND_IMPLIES || kind == QE_KIND_IFF);
    failures->vars = qe_vars_union(job, left->free, right->free);
    const qe_nodes *sides =
        qe_nodes_pair(job, qe_quantifier_free(job, left), qe_quantifier_free(job, right));
    failures->body = qe_not(job, qe_node_connective(job, kind, sides));
    return has_no_solution(job, failures->vars, failures->body);
}

/* The check draws other primes, and takes a plain method unless the caller has chosen one. */
void qe_prepare_to_verify(qe_job *job, const qe_node *answer)
{
    qe_random_absorb(job, answer->hash);
    if (job->method == QE_METHOD_AUTO)
        job->method = job->field->is_real ? QE_METHOD_CAD : QE_METHOD_CGS;
}

static const qe_node *negated(qe_job *job, const qe_node *node)
{
    qe_descend(job);
    if (node->kind != QE_KIND_FORALL)
        return qe_node_connective(job, QE_KIND_NOT, qe_nodes_of(job, node));
    return qe_node_quantifier(job, QE_KIND_EXISTS, node->bound, negated(job, qe_node_body(node)));
}

qe_opened qe_set_of_examples(qe_job *job, const qe_node *node)
{
    return qe_open_exists(job, node->kind == QE_KIND_FORALL ? negated(job, node) : node);
}
