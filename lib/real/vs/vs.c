/* One step of virtual substitution: the formula becomes a disjunction over a plan's test points. */
#include "formula/rewrite.h"
#include "poly/terms.h"
#include "real/vs/plan.h"
#include "simplify/real.h"

typedef struct {
    const qe_var *var;
    ulong stride;
} deflation;

static const qe_node *deflate(qe_job *job, const qe_node *atom, const void *data)
{
    const deflation *d = data;
    const qe_terms *terms = qe_mpoly_terms_in(job, atom->poly, d->var);
    qe_mpolys *powers = qe_mpolys_new(job);
    for (size_t i = 0; i < terms->coefficients->length; i++)
        qe_mpolys_push(job, powers,
                       qe_mpoly_pow(job, qe_mpoly_var(job, job->field, d->var),
                                    terms->exponents[i] / d->stride));
    return qe_literal(job, qe_mpoly_dot(job, job->field, terms->coefficients, powers),
                      atom->relation);
}

/* If a variable occurs only as a power, that power can take its place. */
static const qe_node *with_lower_degree(qe_job *job, const qe_node *node, const qe_var *var)
{
    ulong stride = 0;
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node)) {
        if (stride == 1 || !qe_vars_contain(p->vars, var))
            continue;
        const qe_terms *terms = qe_mpoly_terms_in(job, p, var);
        for (size_t i = 0; i < terms->coefficients->length; i++)
            stride = n_gcd(stride, terms->exponents[i]);
    }
    if (stride <= 1)
        return node;
    node = qe_rewrite(job, node, var, deflate, &(deflation){var, stride});
    return stride % 2 == 1
               ? node
               : qe_and(job, node,
                        qe_literal(job, qe_mpoly_var(job, job->field, var), QE_RELATION_GE));
}

const qe_node *qe_eased(qe_job *job, const qe_block *b)
{
    const qe_node *simple = qe_tidy(job, b->node, b->assumed);
    if (simple->size < b->node->size)
        return simple;
    QE_EACH (const qe_var, var, b->bound) {
        const qe_node *lower = with_lower_degree(job, b->node, var);
        if (lower != b->node)
            return qe_tidy(job, lower, b->assumed);
    }
    return NULL;
}

static const qe_node *without_conjunct(qe_job *job, const qe_node *node, const qe_node *conjunct)
{
    qe_nodes *rest = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        if (part != conjunct)
            qe_nodes_push(job, rest, part);
    return qe_node_connective(job, QE_KIND_AND, rest);
}

const qe_node *qe_follow_plan(qe_job *job, const qe_block *b, const qe_plan *p)
{
    qe_nodes *cases = qe_nodes_new(job);
    const qe_node *node = without_conjunct(job, b->node, p->equation);
    if (p->equation != NULL)
        qe_nodes_push(job, cases, qe_tidy(job, qe_and(job, p->degenerate, node), b->assumed));
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_test_point, point, p->points) {
        qe_count(job, QE_COUNT_CASES);
        const qe_node *there =
            qe_and(job, point->guard, qe_at_test_point(job, node, p->var, point));
        qe_nodes_push(job, cases, qe_tidy(job, there, b->assumed));
        qe_scope_close(job, scope);
        if (qe_nodes_last(cases)->kind == QE_KIND_TRUE)
            break;
    }
    return qe_junction(job, QE_KIND_OR, cases);
}

const qe_node *qe_virtual_step(qe_job *job, const qe_vars *bound, const qe_node *node,
                               const qe_nodes *assumed)
{
    const qe_block block = {bound, node, assumed};
    const qe_node *eased = qe_eased(job, &block);
    if (eased != NULL)
        return eased;
    const qe_plan *plan = qe_best_plan(job, &block, false);
    return plan != NULL ? qe_follow_plan(job, &block, plan) : NULL;
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    const qe_node *answer = qe_virtual_step(job, b->bound, b->node, b->assumed);
    if (answer == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED,
                "the method vs met a case where every bound variable has a degree above 2; use "
                "auto, cad or bkr");
    return answer;
}

const qe_real_method qe_vs_method = {.project = project};
