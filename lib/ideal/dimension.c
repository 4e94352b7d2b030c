/* Dimension and degree. An ideal has those of its leading monomials. The dimension is the number of
 * variables outside a least cover: a set that has a variable of every lead. That is found by branch
 * and bound, on the variables of a lead that is not yet covered. */
#include <string.h>

#include "ideal/ideal.h"

typedef enum { OPEN, IN_COVER, EXCLUDED } role;

typedef struct {
    const qe_basis *basis;
    size_t vars, fewest;
    role *roles, *best;
    bool finds_degree; /* then every least cover is visited, and their lengths are added up */
    uint64_t degree;
} search;

/* Of the leads that are not yet covered, one with the fewest open variables; or NULL. */
static const ulong *tightest_lead(qe_job *job, const search *s)
{
    const ulong *tightest = NULL;
    size_t fewest = SIZE_MAX;
    qe_spend(job, s->basis->length * s->vars);
    for (size_t i = 0; i < s->basis->length; i++) {
        const ulong *lead = qe_basis_lead(s->basis, i);
        size_t open = 0, var = 0;
        for (; var < s->vars && (lead[var] == 0 || s->roles[var] != IN_COVER); var++)
            open += lead[var] > 0 && s->roles[var] == OPEN;
        if (var == s->vars && open < fewest) {
            fewest = open;
            tightest = lead;
        }
    }
    return tightest;
}

/* Counts the monomials in the cover's variables, from `var` on, that none of the leads divides. */
static uint64_t count_standard(qe_job *job, const qe_basis *basis, const role *roles, size_t var,
                               const qe_indices *leads)
{
    qe_descend(job);
    size_t vars = basis->order->vars->length;
    while (var < vars && roles[var] != IN_COVER)
        var++;
    if (var == vars)
        return leads->count == 0;
    qe_scope scope = qe_scope_open(job);
    qe_indices dividing = {0, QE_NEW_ARRAY(job, size_t, leads->count)};
    uint64_t total = 0;
    for (ulong exponent = 0, next = 0;; exponent = next) { /* the count is the same up to `next` */
        next = UWORD_MAX;
        qe_spend(job, 3 * leads->count);
        for (size_t i = 0; i < leads->count; i++) {
            ulong own = qe_basis_lead(basis, leads->at[i])[var];
            if (own == exponent)
                dividing.at[dividing.count++] = leads->at[i];
            next = own > exponent ? FLINT_MIN(next, own) : next;
        }
        if (next == UWORD_MAX)
            break;
        total += (next - exponent) * count_standard(job, basis, roles, var + 1, &dividing);
    }
    qe_scope_close(job, scope);
    return total;
}

static uint64_t length_over_the_rest(qe_job *job, const qe_basis *basis, const role *roles)
{
    qe_indices all = {0, QE_NEW_ARRAY(job, size_t, basis->length)};
    for (; all.count < basis->length; all.count++)
        all.at[all.count] = all.count;
    return count_standard(job, basis, roles, 0, &all);
}

uint64_t qe_fibre_length(qe_job *job, const qe_basis *basis, size_t main)
{
    role *roles = QE_NEW_ARRAY(job, role, basis->order->vars->length);
    for (size_t var = 0; var < main; var++)
        roles[var] = IN_COVER;
    return length_over_the_rest(job, basis, roles);
}

static void branch(qe_job *job, search *s, size_t taken)
{
    qe_descend(job);
    const ulong *lead = tightest_lead(job, s);
    if (lead == NULL && s->finds_degree) {
        s->degree += length_over_the_rest(job, s->basis, s->roles);
        return;
    }
    if (lead == NULL) {
        s->fewest = taken;
        memcpy(s->best, s->roles, s->vars * sizeof(role));
        return;
    }
    size_t var = 0;
    while (var < s->vars && (lead[var] == 0 || s->roles[var] != OPEN))
        var++;
    if (var == s->vars)
        return;
    for (role choice = IN_COVER; choice <= EXCLUDED && taken + 1 < s->fewest + s->finds_degree;
         choice++) {
        s->roles[var] = choice;
        branch(job, s, taken + (choice == IN_COVER));
    }
    s->roles[var] = OPEN;
}

const qe_vars *qe_most_independent_variables(qe_job *job, const qe_basis *basis)
{
    size_t vars = basis->order->vars->length;
    search s = {basis, vars, vars + 1, QE_NEW_ARRAY(job, role, vars), QE_NEW_ARRAY(job, role, vars),
                false, 0};
    branch(job, &s, 0);
    qe_vars *independent = qe_vars_new(job);
    for (size_t var = 0; var < vars; var++)
        if (s.best[var] != IN_COVER)
            qe_vars_push(job, independent, basis->order->vars->items[var]);
    return independent;
}

/* The leads' variety is a union of coordinate spaces. The degree adds the largest ones' lengths. */
uint64_t qe_variety_degree(qe_job *job, const qe_basis *basis)
{
    size_t vars = basis->order->vars->length,
           fewest = vars - qe_most_independent_variables(job, basis)->length;
    search s = {basis, vars, fewest, QE_NEW_ARRAY(job, role, vars), NULL, true, 0};
    branch(job, &s, 0);
    return s.degree;
}

slong qe_system_dimension(qe_job *job, const qe_system *system)
{
    const qe_basis *basis = qe_system_basis(job, system);
    return qe_basis_is_unit(basis) ? -1 : (slong)qe_most_independent_variables(job, basis)->length;
}
