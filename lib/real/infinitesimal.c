/* A polynomial in an infinitesimal has the sign of its lowest coefficient that is not zero. */
#include "real/infinitesimal.h"

#include "formula/rewrite.h"
#include "groebner/basis.h"
#include "poly/terms.h"

/* Short polynomials are left to the simplifier, which needs no primes and so proves its result. */
enum { SHORT_POLYNOMIALS = 60, FEW_VARIABLES = 3, ALLOWANCE_PER_TERM = 400000 };

static const void *unit_ideal(qe_job *job, const void *polys)
{
    const qe_ordering *order = qe_ordering_graded(job, qe_mpolys_vars(job, polys));
    return qe_basis_is_unit(qe_basis_new(job, job->field, order, polys)) ? polys : NULL;
}

bool qe_never_vanish_together(qe_job *job, const qe_mpolys *polys)
{
    size_t terms = 0, variables = qe_mpolys_vars(job, polys)->length;
    QE_EACH (const qe_mpoly, p, polys) {
        if (qe_mpoly_is_constant(p) && !qe_mpoly_is_zero(p))
            return true;
        terms += qe_mpoly_length(p);
    }
    return terms > SHORT_POLYNOMIALS && variables <= FEW_VARIABLES && polys->length > variables &&
           qe_attempt(job, ALLOWANCE_PER_TERM * terms, unit_ideal, polys) != NULL;
}

/* The coefficients from the lowest, as far as they can all vanish. */
static qe_mpolys *deciding_coefficients(qe_job *job, const qe_mpoly *p, const qe_var *epsilon)
{
    const qe_mpolys *all = qe_mpoly_terms_in(job, p, epsilon)->coefficients;
    qe_mpolys *lowest = qe_mpolys_new(job);
    for (size_t i = all->length; i-- > 0;) {
        qe_mpolys_push(job, lowest, all->items[i]);
        if (i > 0 && qe_never_vanish_together(job, lowest))
            break;
    }
    return lowest;
}

static const qe_node *by_coefficients(qe_job *job, const qe_node *atom, const void *epsilon)
{
    const qe_mpolys *coefficients = deciding_coefficients(job, atom->poly, epsilon);
    qe_signs signs = qe_atom_signs(atom);
    if (signs == qe_mirrored(signs))
        return qe_literals(job, signs == QE_ZERO ? QE_KIND_AND : QE_KIND_OR, coefficients,
                           atom->relation);
    const qe_node *rest = qe_literal(job, qe_mpolys_last(coefficients), atom->relation);
    for (size_t i = coefficients->length - 1; i-- > 0;) {
        const qe_mpoly *c = coefficients->items[i];
        rest = qe_or(job, qe_signed_literal(job, c, signs & QE_NONZERO),
                     qe_and(job, qe_literal(job, c, QE_RELATION_EQ), rest));
    }
    return rest;
}

const qe_node *qe_for_small(qe_job *job, const qe_node *node, const qe_var *epsilon)
{
    return qe_rewrite(job, node, epsilon, by_coefficients, epsilon);
}
