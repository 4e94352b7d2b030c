/* Splits a block into cases that suit virtual substitution better than the whole. */
#include "poly/univariate.h"
#include "real/vs/plan.h"
#include "simplify/facts.h"

/* Opening disjunctions blindly can take exponential time, so it must lead to few cases in all. */
enum { MOST_BLIND_CASES = 16 };

static bool is_solvable_equation(const qe_node *node, const qe_vars *bound)
{
    if (!qe_node_is_atom(node, QE_RELATION_EQ))
        return false;
    QE_EACH (const qe_var, var, node->free)
        if (qe_vars_contain(bound, var) && qe_mpoly_degree_in(node->poly, var) <= 2)
            return true;
    return false;
}

/* Whether each option that has a bound variable has an equation of low degree in one. A disjunction
 * of bare equations does not count, since its roots are test points already. */
static bool hides_equations(qe_job *job, const qe_node *disjunction, const qe_vars *bound)
{
    bool is_hidden = false;
    QE_EACH (const qe_node, option, disjunction->operands) {
        bool has_equation = !qe_vars_meet(option->free, bound);
        QE_EACH (const qe_node, part, qe_node_parts(job, option, QE_KIND_AND))
            has_equation |= is_solvable_equation(part, bound);
        if (!has_equation)
            return false;
        is_hidden |= option->kind == QE_KIND_AND && qe_vars_meet(option->free, bound);
    }
    return is_hidden;
}

static const qe_node *opened(qe_job *job, const qe_nodes *parts, size_t index)
{
    const qe_nodes *others = qe_nodes_without(job, parts, index);
    qe_nodes *cases = qe_nodes_new(job);
    QE_EACH (const qe_node, option, parts->items[index]->operands)
        qe_nodes_push(job, cases,
                      qe_junction(job, QE_KIND_AND, qe_nodes_with(job, others, option)));
    return qe_junction(job, QE_KIND_OR, cases);
}

/* What opening every disjunction would give. */
typedef struct {
    uint64_t cases;  /* or some number past the limit */
    uint64_t excess; /* the most in any case: 1 for a cubic inequality, and more for worse atoms */
} outlook;

static outlook outlook_for(qe_job *job, const qe_node *node, const qe_var *var)
{
    qe_descend(job);
    qe_spend(job, 20 + (node->poly != NULL ? node->size : 0));
    if (!qe_vars_contain(node->free, var))
        return (outlook){1, 0};
    if (node->kind == QE_KIND_ATOM) {
        uint64_t degree = qe_mpoly_degree_in(node->poly, var);
        bool is_cubic_inequality = degree == 3 && node->relation > QE_RELATION_NE;
        return (outlook){1, degree <= 2 ? 0 : is_cubic_inequality ? 1 : 2};
    }
    bool is_and = node->kind == QE_KIND_AND;
    outlook all = {is_and, 0};
    QE_EACH (const qe_node, operand, node->operands) {
        outlook own = outlook_for(job, operand, var);
        all = is_and ? (outlook){all.cases * own.cases, all.excess + own.excess}
                     : (outlook){all.cases + own.cases, FLINT_MAX(all.excess, own.excess)};
        if (all.cases > MOST_BLIND_CASES)
            break;
    }
    return all;
}

const qe_node *qe_opened_cases(qe_job *job, const qe_block *b, bool is_stuck)
{
    const qe_vars *bound = qe_vars_set(job, b->bound);
    const qe_nodes *parts = qe_node_parts(job, b->node, QE_KIND_AND);
    for (size_t i = 0; i < parts->length; i++)
        if (parts->items[i]->kind == QE_KIND_OR && hides_equations(job, parts->items[i], bound))
            return opened(job, parts, i);
    for (size_t k = 0; is_stuck && k < bound->length; k++) {
        outlook all = outlook_for(job, b->node, bound->items[k]);
        for (size_t i = 0; all.cases <= MOST_BLIND_CASES && all.excess <= 1 && i < parts->length;
             i++)
            if (parts->items[i]->kind == QE_KIND_OR &&
                outlook_for(job, parts->items[i], bound->items[k]).excess > 0)
                return opened(job, parts, i);
    }
    return NULL;
}

/* Whether an atom's solutions are convex, whatever the values of the free variables. */
static bool is_convex_in(qe_job *job, const qe_node *node, const qe_vars *bound)
{
    if (node->kind != QE_KIND_ATOM || node->relation == QE_RELATION_NE)
        return false;
    QE_EACH (const qe_var, var, qe_vars_within(job, node->free, bound))
        if (qe_mpoly_degree_in(node->poly, var) > 1 ||
            qe_vars_meet(qe_mpoly_leading(job, node->poly, var)->vars, bound))
            return false;
    return true;
}

const qe_nodes *qe_intermediate_value_parts(qe_job *job, const qe_block *b)
{
    const qe_vars *bound = qe_vars_set(job, b->bound);
    const qe_nodes *parts = qe_node_parts(job, b->node, QE_KIND_AND);
    size_t index = QE_NOT_FOUND, inequalities = 0;
    for (size_t i = 0; i < parts->length; i++) {
        bool is_equation = qe_node_is_atom(parts->items[i], QE_RELATION_EQ);
        inequalities += !is_equation;
        if (is_convex_in(job, parts->items[i], bound))
            continue;
        if (index != QE_NOT_FOUND || !is_equation)
            return NULL;
        index = i;
    }
    if (index == QE_NOT_FOUND || inequalities == 0)
        return NULL;
    const qe_nodes *others = qe_nodes_without(job, parts, index);
    const qe_mpoly *p = parts->items[index]->poly;
    qe_facts facts = qe_facts_of(job, qe_nodes_join(job, others, b->assumed));
    if (qe_possible_signs(job, &facts, p) != QE_ANY_SIGN) /* one part would be the whole again */
        return NULL;
    const qe_node *convex = qe_node_connective(job, QE_KIND_AND, others);
    return qe_nodes_pair(job, qe_and(job, convex, qe_node_atom(job, p, QE_RELATION_LE)),
                         qe_and(job, convex, qe_node_atom(job, p, QE_RELATION_GE)));
}
