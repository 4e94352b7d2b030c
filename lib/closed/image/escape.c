/* Finds loci that contain all the points of its closure that an image misses. */
#include "closed/image/escape.h"

#include <string.h>

#include "ideal/ideal.h"

/* For finite generic fibres. Where each unknown has a member whose lead is a pure power of it, with
 * a non-zero coefficient, the projection is finite and so onto. In the reverse lexicographic order
 * those coefficients vanish exactly where there is a solution at infinity. */
static const qe_mpolys_list *loci_at_infinity(qe_job *job, const qe_basis *graph, size_t main)
{
    qe_mpolys_list *loci = qe_mpolys_list_new(job);
    qe_indices powers = {0, QE_NEW_ARRAY(job, size_t, graph->length)};
    for (size_t var = main; var-- > 0;) {
        qe_spend(job, graph->length * main);
        powers.count = 0;
        for (size_t i = 0; i < graph->length; i++) {
            const ulong *lead = qe_basis_lead(graph, i);
            if (lead[var] > 0 && lead[var] == qe_exponent_sum(lead, main))
                powers.at[powers.count++] = i;
        }
        qe_add_locus(job, loci, graph, main, powers);
    }
    return loci;
}

static bool has_same_closure(const qe_basis *graph, const qe_basis *section, size_t main)
{
    size_t count = qe_basis_count_without(graph, main);
    size_t bytes = count * graph->order->vars->length * sizeof(ulong);
    return count == qe_basis_count_without(section, main) &&
           memcmp(graph->leads, section->leads, bytes) == 0;
}

typedef struct {
    const qe_basis *graph;
    size_t main;
    slong level;
} cutting;

/* The image of a section lies in the whole image. So if cutting the fibres down to points keeps the
 * closure, the section's loci at infinity serve for the whole. NULL if it does not. */
static const void *loci_of_section(qe_job *job, const void *argument)
{
    const cutting *c = argument;
    const qe_basis *section = c->graph;
    for (;;) {
        const qe_vars *free = qe_independent_variables(job, section, c->main);
        if (free->length == 0)
            return loci_at_infinity(job, section, c->main);
        qe_mpolys *hyperplanes = qe_mpolys_new(job);
        QE_EACH (const qe_var, var, free)
            qe_mpolys_push(job, hyperplanes,
                           qe_var_minus(job, var, qe_mpoly_int(job, section->field, c->level)));
        section = qe_basis_extended(job, section, hyperplanes);
        if (!has_same_closure(c->graph, section, c->main))
            return NULL;
    }
}

/* A guess at the work that the loci will cause. */
static uint64_t weight(const qe_mpolys_list *loci)
{
    uint64_t total = 0;
    QE_EACH (const qe_mpolys, locus, loci)
        total += locus->items[0]->degree;
    return total;
}

const qe_mpolys_list *qe_escape_loci(qe_job *job, const qe_basis *graph, size_t main,
                                     uint64_t allowance)
{
    if (qe_independent_variables(job, graph, main)->length == 0)
        return loci_at_infinity(job, graph, main);
    const qe_mpolys_list *best = qe_unstable_loci(job, graph, main);
    /* Random hyperplanes would miss less, but their constants would show in the answer. */
    for (slong level = 0; level <= 1 && best->length > 0; level++) {
        const qe_mpolys_list *loci =
            qe_attempt(job, allowance, loci_of_section, &(cutting){graph, main, level});
        if (loci != NULL && weight(loci) < weight(best))
            best = loci;
    }
    return best;
}
