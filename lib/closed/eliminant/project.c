/* Prepares a system for its eliminant: it drops inequations that always hold, and takes the field's
 * generators as more parameters. */
#include "closed/eliminant/project.h"

#include "closed/eliminant/module.h"
#include "formula/rewrite.h"
#include "poly/tower/tower.h"

/* For the test that an inequation always holds. It seldom does if a basis is slow to show it. */
enum { REDUNDANCY_ALLOWANCE = 100000000 };

bool qe_may_have_eliminant(qe_job *job, const qe_system *system)
{
    size_t unknowns = system->bound->length, equations = system->equations->length;
    if (equations < unknowns || equations > unknowns + 1)
        return false;
    qe_scope scope = qe_scope_open(job);
    bool may = qe_monic_equations(job, system->equations, system->bound)->length >= unknowns ||
               qe_suits_resultant(job, system);
    qe_scope_close(job, scope);
    return may;
}

static const void *refute(qe_job *job, const void *argument)
{
    const qe_mpolys *polys = argument;
    const qe_ordering *order = qe_ordering_graded(job, qe_mpolys_vars(job, polys));
    return qe_basis_is_unit(qe_basis_new(job, polys->items[0]->field, order, polys)) ? polys : NULL;
}

static bool inequations_always_hold(qe_job *job, const qe_system *system)
{
    QE_EACH (const qe_mpoly, g, system->inequations)
        if (qe_attempt(job, REDUNDANCY_ALLOWANCE, refute,
                       qe_mpolys_with(job, system->equations, g)) == NULL)
            return false;
    return true;
}

static const qe_generic_image *project(qe_job *job, qe_system system)
{
    if (system.equations->length > system.bound->length) {
        if (!inequations_always_hold(job, &system))
            return NULL;
        system.inequations = qe_mpolys_new(job);
    }
    const qe_generic_image *image = system.bound->length > 1 || system.equations->length == 1
                                        ? qe_project_finite(job, &system)
                                        : NULL;
    return image == NULL && qe_suits_resultant(job, &system) ? qe_project_by_resultant(job, &system)
                                                             : image;
}

static const qe_mpolys *flattened(qe_job *job, const qe_mpolys *polys)
{
    qe_mpolys *flat = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_push(job, flat, qe_mpoly_flat(job, p));
    return flat;
}

static const qe_node *raised_atom(qe_job *job, const qe_node *atom, const void *field)
{
    return qe_literal(job, qe_mpoly_raised(job, field, atom->poly), atom->relation);
}

/* An answer over the prime field holds for all values of its parameters in any closed field of that
 * characteristic. So it holds when the generators have their true values. */
const qe_generic_image *qe_project_by_eliminant(qe_job *job, const qe_system *system)
{
    const qe_field *field = system->field;
    if (field->base == NULL)
        return project(job, *system);
    const qe_generic_image *flat = project(
        job, (qe_system){qe_prime_subfield(field), system->bound, flattened(job, system->equations),
                         flattened(job, system->inequations), NULL, NULL});
    if (flat == NULL)
        return project(job, *system);
    qe_mpolys_list *loci = qe_mpolys_list_new(job);
    QE_EACH (const qe_mpolys, locus, flat->loci)
        qe_mpolys_list_push(job, loci, qe_mpolys_raised(job, field, locus));
    return qe_generic_image_new(job, qe_rewrite(job, flat->condition, NULL, raised_atom, field),
                                loci);
}
