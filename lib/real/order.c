/* Heuristic orders of variables, after Brown, "Companion to the tutorial: cylindrical algebraic
 * decomposition". */
#include "real/order.h"

#include "base/random.h"
#include "base/sort.h"
#include "formula/rewrite.h"
#include "poly/order.h"

typedef struct {
    uint64_t degree, term_degree, terms; /* the last two of the terms that have the variable */
} weight;

static void weigh(qe_job *job, weight *weights, const qe_vars *set, const qe_mpoly *p)
{
    size_t count = p->vars->length;
    ulong *exponents = qe_exponents_new(job, job->field, p->vars);
    for (slong t = 0; t < p->numerator->length; t++) {
        qe_spend(job, 20 + 20 * count);
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, t, p->ring);
        for (size_t i = 0; i < count; i++) {
            size_t at = exponents[i] > 0 ? qe_vars_find(set, p->vars->items[i]) : QE_NOT_FOUND;
            if (at == QE_NOT_FOUND)
                continue;
            weight *w = &weights[at];
            *w = (weight){FLINT_MAX(w->degree, exponents[i]),
                          FLINT_MAX(w->term_degree, qe_exponent_sum(exponents, count)),
                          w->terms + 1};
        }
    }
}

static int heavier_first(const void *context, uint32_t a, uint32_t b)
{
    const weight *v = (const weight *)context + a, *w = (const weight *)context + b;
    return v->degree != w->degree             ? QE_COMPARE(w->degree, v->degree)
           : v->term_degree != w->term_degree ? QE_COMPARE(w->term_degree, v->term_degree)
                                              : QE_COMPARE(w->terms, v->terms);
}

const qe_vars *qe_order_by_degrees(qe_job *job, const qe_vars *vars, const qe_node *node)
{
    qe_vars *order = qe_vars_new(job);
    qe_scope scope = qe_scope_open(job);
    const qe_vars *set = qe_vars_set(job, qe_vars_within(job, vars, node->free));
    weight *weights = QE_NEW_ARRAY(job, weight, set->length);
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        weigh(job, weights, set, p);
    const uint32_t *sorted = qe_sorted_indices(job, set->length, heavier_first, weights);
    for (size_t i = 0; i < set->length; i++)
        qe_vars_push(job, order, set->items[sorted[i]]);
    qe_scope_close(job, scope);
    return order;
}

static int commoner_first(const void *counts, uint32_t a, uint32_t b)
{
    return QE_COMPARE(((const size_t *)counts)[b], ((const size_t *)counts)[a]);
}

const qe_vars *qe_order_by_occurrences(qe_job *job, const qe_vars *vars, const qe_node *node)
{
    const qe_vars *by_degrees = qe_order_by_degrees(job, vars, node);
    size_t *counts = QE_NEW_ARRAY(job, size_t, by_degrees->length);
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node)) {
        qe_spend(job, 10 * by_degrees->length);
        for (size_t i = 0; i < by_degrees->length; i++)
            counts[i] += qe_vars_contain(p->vars, by_degrees->items[i]) * (p->vars->length - 1);
    }
    const uint32_t *sorted = qe_sorted_indices(job, by_degrees->length, commoner_first, counts);
    qe_vars *order = qe_vars_new(job);
    while (order->length < by_degrees->length)
        qe_vars_push(job, order, by_degrees->items[sorted[order->length]]);
    return order;
}

/* Finds a variable that is in few equations and has a low degree in one, and that equation. */
static bool find_defined(qe_job *job, const qe_vars *order, const qe_mpolys *equations, size_t *var,
                         size_t *equation)
{
    uint64_t best = UINT64_MAX;
    for (size_t i = order->length; i-- > 0;) {
        qe_spend(job, 20 * equations->length);
        uint64_t count = 0, least = UINT64_MAX;
        size_t lowest = 0;
        for (size_t j = 0; j < equations->length; j++) {
            uint64_t degree = qe_mpoly_degree_in(equations->items[j], order->items[i]);
            count += degree > 0;
            lowest = degree > 0 && degree < least ? j : lowest;
            least = degree > 0 ? FLINT_MIN(least, degree) : least;
        }
        if (count > 0 && 2 * count + least < best) {
            best = 2 * count + least;
            *var = i;
            *equation = lowest;
        }
    }
    return best != UINT64_MAX;
}

/* Puts the variable that an equation defines after those that define it. */
static const qe_vars *by_equations(qe_job *job, const qe_vars *order, const qe_node *node)
{
    const qe_mpolys *equations =
        qe_atom_polys(job, qe_node_parts(job, node, QE_KIND_AND), QE_RELATION_EQ);
    qe_vars *defined = qe_vars_new(job);
    for (size_t var = 0, equation = 0; find_defined(job, order, equations, &var, &equation);) {
        qe_vars_insert(job, defined, 0, order->items[var]);
        order = qe_vars_without(job, order, var);
        equations = qe_mpolys_without(job, equations, equation);
    }
    return qe_vars_join(job, order, defined);
}

const qe_vars *qe_order_to_try(qe_job *job, const qe_vars *vars, const qe_node *node, size_t n)
{
    const qe_vars *order =
        n < 2 ? qe_order_by_degrees(job, vars, node) : qe_vars_within(job, vars, node->free);
    if (n < 3)
        return n == 1 ? by_equations(job, order, node) : order;
    qe_vars *mixed = qe_vars_new(job);
    QE_EACH (const qe_var, var, order)
        qe_vars_insert(job, mixed, n == 3 ? 0 : qe_random(job) % (mixed->length + 1), var);
    return n % 2 == 0 ? by_equations(job, mixed, node) : mixed;
}
