/* Eliminations, independent sets, the test for a point, and the loci where a basis is unstable. */
#include "ideal/ideal.h"

#include <string.h>

enum { CUT_VALUES = 97 }; /* enough that a slice is usually generic, and small enough to be cheap */

const qe_mpoly *qe_var_minus(qe_job *job, const qe_var *var, const qe_mpoly *value)
{
    return qe_mpoly_sub(job, qe_mpoly_var(job, value->field, var), value);
}

qe_mpolys *qe_inverse_equations(qe_job *job, const qe_mpolys *nonzero, qe_vars *fresh)
{
    qe_mpolys *equations = qe_mpolys_new(job);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_mpoly, g, nonzero) {
        const qe_var *z = qe_var_fresh(job);
        const qe_mpoly *product = qe_mpoly_mul(job, qe_mpoly_var(job, g->field, z), g);
        qe_mpolys_push(job, equations, qe_mpoly_sub(job, product, qe_mpoly_int(job, g->field, 1)));
        qe_vars_push(job, fresh, z);
        qe_scope_close(job, scope);
    }
    return equations;
}

qe_mpolys *qe_system_equations(qe_job *job, const qe_system *system, qe_vars *unknowns)
{
    const qe_mpolys *inverses = qe_inverse_equations(job, system->inequations, unknowns);
    qe_vars_append(job, unknowns, system->bound);
    return qe_mpolys_join(job, inverses, system->equations);
}

const qe_basis *qe_block_basis(qe_job *job, const qe_field *field, const qe_mpolys *polys,
                               const qe_vars *first, const qe_vars *middle, const qe_vars *last)
{
    qe_vars_list *blocks = qe_vars_list_pair(job, first, last);
    if (middle != NULL)
        qe_vars_list_insert(job, blocks, 1, middle);
    return qe_basis_new(job, field, qe_ordering_new(job, blocks), polys);
}

const qe_basis *qe_elimination(qe_job *job, const qe_field *field, const qe_mpolys *polys,
                               const qe_vars *vars, const qe_ordering *order)
{
    return qe_basis_eliminated(job, qe_block_basis(job, field, polys, vars, NULL, order->vars),
                               order);
}

static bool has_lead_within(const qe_basis *basis, const bool *chosen, size_t main)
{
    for (size_t i = qe_basis_count_without(basis, main); i < basis->length; i++) {
        const ulong *lead = qe_basis_lead(basis, i);
        size_t var = 0;
        while (var < main && (lead[var] == 0 || chosen[var]))
            var++;
        if (var == main)
            return true;
    }
    return false;
}

const qe_vars *qe_independent_variables(qe_job *job, const qe_basis *basis, size_t main)
{
    qe_vars *independent = qe_vars_new(job);
    bool *chosen = QE_NEW_ARRAY(job, bool, main);
    for (size_t var = main; var-- > 0;) {
        qe_spend(job, basis->length * main);
        chosen[var] = true;
        chosen[var] = !has_lead_within(basis, chosen, main);
        if (chosen[var])
            qe_vars_push(job, independent, basis->order->vars->items[var]);
    }
    return independent;
}

bool qe_is_linear(const qe_basis *basis)
{
    return basis->length == 0 || qe_exponent_sum(qe_basis_lead(basis, basis->length - 1),
                                                 basis->order->vars->length) <= 1;
}

static bool contains_any(qe_job *job, const qe_basis *basis, const qe_mpolys *polys)
{
    return memchr(qe_basis_contains_each(job, basis, polys), true, polys->length) != NULL;
}

/* Inverts the polynomials one at a time, which keeps each step small and stops early. */
static bool survives_inverting(qe_job *job, const qe_basis *basis, const qe_mpolys *nonzero)
{
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_mpoly, g, nonzero) {
        qe_vars *vars = qe_vars_new(job);
        const qe_mpolys *equation = qe_inverse_equations(job, qe_mpolys_of(job, g), vars);
        qe_vars_append(job, vars, basis->order->vars);
        basis = qe_basis_extended_in(job, basis, qe_ordering_graded(job, vars), equation);
        if (qe_basis_is_unit(qe_scope_keep(job, scope, basis)))
            return false;
    }
    return true;
}

/* Gives each variable a small value, the same every time, so that cached bases can be used. */
static const qe_mpolys *fixed_cut(qe_job *job, const qe_field *field, const qe_vars *vars)
{
    qe_mpolys *equations = qe_mpolys_new(job);
    QE_EACH (const qe_var, var, vars) {
        const qe_mpoly *value = qe_mpoly_int(job, field, 2 + (slong)(var->hash % CUT_VALUES));
        qe_mpolys_push(job, equations, qe_var_minus(job, var, value));
    }
    return equations;
}

/* Looks for the point on a slice of dimension 0, which is far cheaper. Most of the polynomials
 * vanish nowhere on the slice, and showing that is quicker than inverting them. */
static bool slice_has_point(qe_job *job, const qe_basis *basis, const qe_mpolys *nonzero)
{
    const qe_vars *free = qe_independent_variables(job, basis, basis->order->vars->length);
    if (free->length == 0)
        return false;
    const qe_basis *slice = qe_basis_extended(job, basis, fixed_cut(job, basis->field, free));
    if (qe_basis_is_unit(slice) || contains_any(job, slice, nonzero))
        return false;
    qe_mpolys *meeting = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, g, nonzero)
        if (!qe_is_linear(slice) &&
            !qe_basis_is_unit(qe_basis_extended(job, slice, qe_mpolys_of(job, g))))
            qe_mpolys_push(job, meeting, g);
    return survives_inverting(job, slice, meeting);
}

bool qe_has_point(qe_job *job, const qe_basis *basis, const qe_mpolys *nonzero)
{
    QE_ASSERT(basis->order->block_count <= 1);
    if (qe_basis_is_unit(basis) || nonzero->length == 0)
        return !qe_basis_is_unit(basis);
    qe_scope scope = qe_scope_open(job);
    qe_question question = qe_about_basis(QE_ASK_POINT, basis, nonzero->items, nonzero->length);
    const bool *known = qe_cache_get(job, &question);
    bool found = known != NULL && *known;
    if (known == NULL) {
        basis = qe_basis_untraced(job, basis);
        /* A linear variety is irreducible, so finitely many proper subvarieties never cover it. */
        found = !contains_any(job, basis, nonzero) &&
                (qe_is_linear(basis) || slice_has_point(job, basis, nonzero) ||
                 survives_inverting(job, basis, nonzero));
        qe_cache_truth(job, &question, found);
    }
    qe_scope_close(job, scope);
    return found;
}

bool qe_same_lead(const qe_basis *basis, size_t a, size_t b, size_t main)
{
    return memcmp(qe_basis_lead(basis, a), qe_basis_lead(basis, b), main * sizeof(ulong)) == 0;
}

qe_indices qe_minimal_members(qe_job *job, const qe_basis *basis, size_t main)
{
    qe_indices minimal = {0, QE_NEW_ARRAY(job, size_t, basis->length)};
    for (size_t i = qe_basis_count_without(basis, main); i < basis->length; i++) {
        qe_spend(job, 5 * minimal.count);
        bool is_minimal = true;
        for (size_t j = 0; is_minimal && j < minimal.count; j++)
            is_minimal = !qe_exponents_divide(qe_basis_lead(basis, minimal.at[j]),
                                              qe_basis_lead(basis, i), main) ||
                         qe_same_lead(basis, minimal.at[j], i, main);
        if (is_minimal)
            minimal.at[minimal.count++] = i;
    }
    return minimal;
}

void qe_add_locus(qe_job *job, qe_mpolys_list *loci, const qe_basis *graph, size_t main,
                  qe_indices members)
{
    size_t parameters = graph->order->vars->length - main;
    for (size_t i = 0; i < members.count; i++)
        if (_nmod_vec_is_zero(qe_basis_lead(graph, members.at[i]) + main, (slong)parameters))
            return;
    qe_mpolys *coefficients = qe_mpolys_new(job);
    for (size_t i = 0; i < members.count; i++)
        qe_mpolys_add_new(job, coefficients,
                          qe_basis_leading_coefficient(job, graph, members.at[i], main));
    qe_mpolys_list_push(job, loci, qe_mpolys_sorted(job, coefficients, qe_mpoly_compare));
}

const qe_mpolys_list *qe_unstable_loci(qe_job *job, const qe_basis *graph, size_t main)
{
    qe_mpolys_list *loci = qe_mpolys_list_new(job);
    qe_indices minimal = qe_minimal_members(job, graph, main);
    for (size_t first = 0, end = 0; first < minimal.count; first = end) {
        while (end < minimal.count && qe_same_lead(graph, minimal.at[first], minimal.at[end], main))
            end++;
        qe_add_locus(job, loci, graph, main, (qe_indices){end - first, minimal.at + first});
    }
    return loci;
}

const qe_basis *qe_saturation(qe_job *job, const qe_basis *ideal, const qe_mpoly *g)
{
    qe_scope scope = qe_scope_open(job);
    qe_vars *z = qe_vars_new(job);
    const qe_mpolys *polys = qe_mpolys_join(job, qe_basis_members(job, ideal),
                                            qe_inverse_equations(job, qe_mpolys_of(job, g), z));
    return qe_scope_keep(job, scope, qe_elimination(job, ideal->field, polys, z, ideal->order));
}

const qe_basis *qe_system_basis(qe_job *job, const qe_system *system)
{
    qe_vars *vars = qe_vars_new(job);
    const qe_mpolys *polys = qe_system_equations(job, system, vars);
    return qe_basis_new(job, system->field, qe_ordering_graded(job, vars), polys);
}
