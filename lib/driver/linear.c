/* Removes a bound variable by solving a linear equation for it, if the formula stays small. */
#include "base/sort.h"
#include "driver/block.h"
#include "formula/rewrite.h"
#include "poly/terms.h"

/* A substitution is abandoned once it has cost far more than a result of the allowed size could.
 * The candidates are tried cheapest first, so after a few failures the rest would fail too. */
enum { WORK_FOR_EACH_TERM = 20000, MOST_FAILURES = 4 };

/* An equation of degree 1 in a variable. */
typedef struct {
    const qe_node *node, *equation;
    const qe_var *var;
    uint64_t cost; /* a guess at how much solving it enlarges the other atoms */
} candidate;

QE_DEFINE_LIST(candidate_list, const candidate);

static int cheaper_first(const void *a, const void *b)
{
    return QE_COMPARE(((const candidate *)a)->cost, ((const candidate *)b)->cost);
}

/* For each of `vars`, the sum of its degrees in the formula's polynomials. */
static const uint64_t *total_degrees(qe_job *job, const qe_vars *vars, const qe_node *node)
{
    uint64_t *totals = QE_NEW_ARRAY(job, uint64_t, vars->length);
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        QE_EACH (const qe_var, var, qe_vars_within(job, p->vars, vars)) {
            qe_spend(job, 20 + qe_mpoly_length(p));
            totals[qe_vars_find(vars, var)] += qe_mpoly_degree_in(p, var);
        }
    return totals;
}

static const candidate_list *candidates(qe_job *job, const qe_vars *bound, const qe_node *node)
{
    const qe_vars *vars = qe_vars_within(job, node->free, bound);
    const uint64_t *totals = total_degrees(job, vars, node);
    candidate_list *found = candidate_list_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND)) {
        if (!qe_node_is_atom(part, QE_RELATION_EQ))
            continue;
        QE_EACH (const qe_var, var, qe_vars_within(job, part->free, vars)) {
            uint64_t elsewhere = totals[qe_vars_find(vars, var)] - 1;
            if (qe_mpoly_degree_in(part->poly, var) != 1 ||
                (double)elsewhere * (double)part->poly->degree > QE_MAX_DEGREE / 2.0)
                continue;
            candidate *c = QE_NEW(job, candidate, NULL);
            *c = (candidate){node, part, var, elsewhere * (part->size + part->poly->degree - 2)};
            candidate_list_push(job, found, c);
        }
    }
    return candidate_list_sorted(job, found, cheaper_first);
}

static const void *substitute(qe_job *job, const void *argument)
{
    const candidate *c = argument;
    const qe_mpolys *coefficients = qe_mpoly_terms_in(job, c->equation->poly, c->var)->coefficients;
    const qe_mpoly *scale = qe_mpoly_neg(job, qe_mpoly_inverse(job, coefficients->items[0]));
    const qe_mpoly *rest =
        coefficients->length > 1 ? coefficients->items[1] : qe_mpoly_int(job, job->field, 0);
    return qe_substitute(job, c->node, c->var, qe_mpoly_mul(job, rest, scale));
}

const qe_node *qe_solve_linear(qe_job *job, const qe_vars *bound, const qe_node *node,
                               uint64_t largest_size)
{
    qe_scope scope = qe_scope_open(job);
    uint64_t allowance = WORK_FOR_EACH_TERM * FLINT_MIN(largest_size, UINT32_MAX);
    int failures = 0;
    QE_EACH (const candidate, c, candidates(job, bound, node)) {
        if (!qe_mpoly_is_constant(
                qe_mpoly_terms_in(job, c->equation->poly, c->var)->coefficients->items[0]))
            continue;
        const qe_node *result = qe_attempt(job, allowance, substitute, c);
        if (result != NULL && result->size <= FLINT_MAX(largest_size, node->size))
            return qe_scope_keep(job, scope, result);
        if (++failures == MOST_FAILURES)
            break;
    }
    return qe_scope_keep(job, scope, NULL);
}
