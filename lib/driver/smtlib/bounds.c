/* Removes the unknown function f by Skolem constants and Ackermann's reduction where it can, and
 * otherwise bounds the problem by stronger and weaker formulas without f. */
#include "driver/smtlib/bounds.h"

#include "formula/rewrite.h"

static bool has_f(const qe_zero_problem *problem, const qe_node *node)
{
    return qe_vars_contain(node->free, problem->f);
}

static const qe_mpoly *fresh(qe_job *job)
{
    return qe_mpoly_var(job, job->field, qe_var_fresh(job));
}

static const qe_node *related(qe_job *job, const qe_mpoly *a, qe_relation relation,
                              const qe_mpoly *b)
{
    return qe_literal(job, qe_mpoly_sub(job, a, b), relation);
}

/* ---- Skolem constants ---- */

/* The `or` of some formulas. If several have f under a quantifier, a new constant names the one
 * that holds, so that the choice is made once for all values of f. */
static const qe_node *with_selector(qe_job *job, const qe_zero_problem *problem,
                                    const qe_nodes *operands)
{
    const qe_mpoly *selector = fresh(job);
    qe_nodes *cases = qe_nodes_new(job), *parts = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, operands) {
        if (!operand->has_quantifier || !has_f(problem, operand)) {
            qe_nodes_push(job, cases, operand);
            continue;
        }
        const qe_mpoly *index = qe_mpoly_int(job, job->field, (slong)parts->length);
        const qe_node *is_chosen = related(job, selector, QE_RELATION_EQ, index);
        qe_nodes_push(job, cases, is_chosen);
        qe_nodes_push(job, parts, qe_or(job, qe_not(job, is_chosen), operand));
    }
    if (parts->length < 2)
        return qe_junction(job, QE_KIND_OR, operands);
    qe_nodes_push(job, parts, qe_junction(job, QE_KIND_OR, cases));
    return qe_junction(job, QE_KIND_AND, parts);
}

/* Skolemises each `exists` that has f inside it and no `forall` around it. */
static const qe_node *skolemised(qe_job *job, const qe_zero_problem *problem, qe_map *done,
                                 const qe_node *node)
{
    qe_descend(job);
    if (!node->has_quantifier || node->kind == QE_KIND_FORALL || !has_f(problem, node))
        return node;
    const qe_node *result = qe_map_get(job, done, node, node->hash);
    if (result != NULL)
        return result;
    if (node->kind == QE_KIND_EXISTS) {
        result = qe_node_body(node);
        QE_EACH (const qe_var, var, node->bound)
            result = qe_substitute(job, result, var, fresh(job));
        result = skolemised(job, problem, done, result);
    } else {
        qe_nodes *operands = qe_nodes_new(job);
        QE_EACH (const qe_node, operand, node->operands)
            qe_nodes_push(job, operands, skolemised(job, problem, done, operand));
        result = node->kind == QE_KIND_OR ? with_selector(job, problem, operands)
                                          : qe_junction(job, QE_KIND_AND, operands);
    }
    qe_map_put(job, done, node, node->hash, result);
    return result;
}

/* Moves f(n) to the table if n has no bound variable. No variable is both free and bound. */
static const qe_node *tabulated(qe_job *job, const qe_node *atom, const void *data)
{
    const qe_zero_problem *problem = data;
    qe_zero_entry use = qe_zero_atom_parts(job, problem->f, atom->poly);
    if (!qe_vars_include(problem->node->free, use.numerator->vars))
        return atom;
    return related(job, use.value, atom->relation,
                   qe_zero_value(job, problem->table, use.numerator));
}

qe_zero_problem qe_zero_problem_of(qe_job *job, const qe_reader *r, const qe_nodes *formulas)
{
    const qe_nodes *parts = qe_nodes_join(job, formulas, r->global.definitions);
    const qe_node *node = qe_normal_form(job, qe_node_connective(job, QE_KIND_AND, parts));
    qe_zero_problem problem = {node, qe_zero_entry_list_copy(job, r->by_zero), r->f};
    problem.node = skolemised(job, &problem, qe_map_new(job, NULL), node);
    problem.node = qe_rewrite(job, problem.node, r->f, tabulated, &problem);
    return problem;
}

bool qe_is_ground(const qe_zero_problem *problem)
{
    return !has_f(problem, problem->node);
}

/* ---- Bounds ---- */

/* For each of the table's first `count` entries: if its numerator equals that of `use`, then the
 * value of `use` has the given relation to its value. */
static const qe_node *matches_table(qe_job *job, qe_zero_entry use, qe_relation relation,
                                    const qe_zero_entry_list *table, size_t count)
{
    qe_nodes *conditions = qe_nodes_new(job);
    for (size_t i = 0; i < count; i++) {
        const qe_zero_entry *entry = table->items[i];
        qe_nodes_push(job, conditions,
                      qe_or(job, related(job, use.numerator, QE_RELATION_NE, entry->numerator),
                            related(job, use.value, relation, entry->value)));
    }
    return qe_junction(job, QE_KIND_AND, conditions);
}

/* Ackermann's conditions, which make a table a function, for its entries from `first` on. */
static const qe_node *congruence(qe_job *job, const qe_zero_entry_list *table, size_t first)
{
    qe_nodes *conditions = qe_nodes_new(job);
    for (size_t i = first; i < table->length; i++) {
        const qe_zero_entry *entry = table->items[i];
        qe_nodes_push(job, conditions, matches_table(job, *entry, QE_RELATION_EQ, table, i));
    }
    return qe_junction(job, QE_KIND_AND, conditions);
}

typedef struct {
    const qe_var *f;
    qe_zero_function function;
} interpretation;

/* Replaces an atom t = f(n), or its negation, by what the function says. Where the function is
 * unknown the atom becomes true. A normal formula has no `not`, so that can only weaken it. */
static const qe_node *interpreted(qe_job *job, const qe_node *atom, const void *data)
{
    const interpretation *in = data;
    const qe_zero_entry_list *table = in->function.table;
    qe_zero_entry use = qe_zero_atom_parts(job, in->f, atom->poly);
    const qe_node *in_table = matches_table(job, use, atom->relation, table, table->length);
    if (in->function.coefficients == NULL)
        return in_table;
    const qe_mpoly *value = qe_zero_default(job, &in->function, use.numerator);
    qe_nodes *cases = qe_nodes_of(job, related(job, use.value, atom->relation, value));
    QE_EACH (const qe_zero_entry, entry, table)
        qe_nodes_push(job, cases, related(job, use.numerator, QE_RELATION_EQ, entry->numerator));
    return qe_and(job, in_table, qe_junction(job, QE_KIND_OR, cases));
}

/* A copy of a table with more entries, whose numerators and values are new variables. */
static const qe_zero_entry_list *extended(qe_job *job, const qe_zero_entry_list *table,
                                          size_t count)
{
    qe_zero_entry_list *longer = qe_zero_entry_list_copy(job, table);
    for (size_t i = 0; i < count; i++)
        qe_zero_value(job, longer, fresh(job));
    return longer;
}

const qe_witness *qe_witness_new(qe_job *job, const qe_node *node, const qe_zero_entry_list *table,
                                 const qe_mpolys *coefficients)
{
    qe_witness *witness = QE_RECORD(job, qe_witness, 3);
    *witness = (qe_witness){qe_retain(node), {qe_retain(table), qe_retain(coefficients)}};
    return witness;
}

const qe_witness *qe_lower_bound(qe_job *job, const qe_zero_problem *problem, size_t coefficients,
                                 size_t exceptions)
{
    qe_mpolys *unknowns = qe_mpolys_new(job);
    while (unknowns->length < coefficients)
        qe_mpolys_push(job, unknowns, fresh(job));
    const qe_zero_entry_list *table = extended(job, problem->table, exceptions);
    const qe_node *node = qe_rewrite(job, problem->node, problem->f, interpreted,
                                     &(interpretation){problem->f, {table, unknowns}});
    return qe_witness_new(job, qe_and(job, node, congruence(job, table, 0)), table, unknowns);
}

const qe_node *qe_upper_bound(qe_job *job, const qe_zero_problem *problem, size_t points)
{
    size_t known = problem->table->length;
    const qe_zero_entry_list *table = extended(job, problem->table, points);
    qe_nodes *outer = qe_nodes_of(job, congruence(job, problem->table, 0));
    qe_nodes *inner = qe_nodes_of(job, congruence(job, table, known));
    QE_EACH (const qe_node, part, qe_node_parts(job, problem->node, QE_KIND_AND))
        qe_nodes_push(job, has_f(problem, part) ? inner : outer, part);
    const qe_node *body = qe_rewrite(job, qe_junction(job, QE_KIND_AND, inner), problem->f,
                                     interpreted, &(interpretation){problem->f, {table, NULL}});
    for (size_t i = table->length; i-- > known;) {
        const qe_zero_entry *entry = table->items[i];
        body = qe_quantify(job, QE_KIND_EXISTS, entry->value->vars, body);
        body = qe_quantify(job, QE_KIND_FORALL, entry->numerator->vars, body);
    }
    qe_nodes_push(job, outer, body);
    return qe_junction(job, QE_KIND_AND, outer);
}

/* ---- Where one point is enough ---- */

/* Whether a formula applies f to just one numerator, and binds none of its variables. */
static bool has_one_numerator(qe_job *job, const qe_zero_problem *problem, const qe_node *node)
{
    qe_mpolys *numerators = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        if (qe_vars_contain(p->vars, problem->f))
            qe_mpolys_add_new(job, numerators, qe_zero_atom_parts(job, problem->f, p).numerator);
    return numerators->length == 1 && qe_vars_include(node->free, qe_mpolys_vars(job, numerators));
}

/* The upper bound moves "for every numerator" to the front. That loses nothing past an `and`, a
 * `forall`, or an `or` with f in only one operand. Any other part must use just one value of f. */
static bool is_pointwise(qe_job *job, const qe_zero_problem *problem, qe_map *seen,
                         const qe_node *node)
{
    qe_descend(job);
    if (!has_f(problem, node) || !qe_map_add(job, seen, node, node->hash))
        return true;
    size_t with_f = 0;
    QE_EACH (const qe_node, operand, node->operands)
        with_f += has_f(problem, operand);
    if (node->kind == QE_KIND_EXISTS || (node->kind == QE_KIND_OR && with_f > 1))
        return has_one_numerator(job, problem, node);
    QE_EACH (const qe_node, operand, node->operands)
        if (!is_pointwise(job, problem, seen, operand))
            return false;
    return true;
}

bool qe_is_pointwise(qe_job *job, const qe_zero_problem *problem)
{
    return is_pointwise(job, problem, qe_map_new(job, NULL), problem->node);
}
