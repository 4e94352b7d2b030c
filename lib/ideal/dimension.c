/* An ideal has the dimension of its leads: the number of variables outside a least set that meets
 * every lead. That is found by branching on the variables of a lead that is not yet met. */
#include <string.h>

#include "ideal/ideal.h"

typedef enum { OPEN, TAKEN, SPARED } role;

typedef struct {
    const qe_basis *basis;
    size_t vars, fewest;
    role *roles, *best;
} search;

/* Of the leads that no variable taken meets, one with the fewest open variables; or NULL. */
static const ulong *tightest_lead(qe_job *job, const search *s)
{
    const ulong *tightest = NULL;
    size_t fewest = SIZE_MAX;
    qe_spend(job, s->basis->length * s->vars);
    for (size_t i = 0; i < s->basis->length; i++) {
        const ulong *lead = qe_basis_lead(s->basis, i);
        size_t open = 0, var = 0;
        for (; var < s->vars && (lead[var] == 0 || s->roles[var] != TAKEN); var++)
            open += lead[var] > 0 && s->roles[var] == OPEN;
        if (var == s->vars && open < fewest) {
            fewest = open;
            tightest = lead;
        }
    }
    return tightest;
}

static void branch(qe_job *job, search *s, size_t taken)
{
    qe_descend(job);
    const ulong *lead = tightest_lead(job, s);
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
    for (role choice = TAKEN; choice <= SPARED && taken + 1 < s->fewest; choice++) {
        s->roles[var] = choice;
        branch(job, s, taken + (choice == TAKEN));
    }
    s->roles[var] = OPEN;
}

const qe_list *qe_most_independent_variables(qe_job *job, const qe_basis *basis)
{
    size_t vars = basis->order->vars->length;
    search s = {basis, vars, vars + 1, QE_NEW_ARRAY(job, role, vars),
                QE_NEW_ARRAY(job, role, vars)};
    branch(job, &s, 0);
    qe_list *independent = qe_list_new(job);
    for (size_t var = 0; var < vars; var++)
        if (s.best[var] != TAKEN)
            qe_list_push(job, independent, basis->order->vars->items[var]);
    return independent;
}

slong qe_system_dimension(qe_job *job, const qe_system *system)
{
    qe_list *vars = qe_list_new(job);
    const qe_list *polys =
        qe_list_join(job, qe_inverse_equations(job, system->inequations, vars), system->equations);
    qe_list_append(job, vars, system->bound);
    const qe_basis *basis = qe_basis_new(job, qe_ordering_graded(job, vars), polys);
    return qe_basis_is_unit(basis) ? -1 : (slong)qe_most_independent_variables(job, basis)->length;
}
