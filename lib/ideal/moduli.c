/* Proves the moduli of a tower irreducible by norms, as in Trager, "Algebraic factoring and
 * rational function integration". The norm is multiplicative, so a polynomial with an irreducible
 * norm is irreducible. In characteristic 0 the converse holds after almost any shift. */
#include "ideal/primes.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"

/* p(x + s), where s is a random combination of the algebraic generators. */
static const qe_mpoly *shifted(qe_job *job, const qe_mpoly *p, size_t bits)
{
    const qe_var *x = p->vars->items[0];
    const qe_mpoly *value = qe_mpoly_var(job, p->field, x);
    for (size_t i = 0; i < p->field->moduli->length; i++) {
        const qe_mpoly *generator = qe_mpoly_var(job, p->field, p->field->generators->items[i]);
        value = qe_mpoly_add(job, value,
                             qe_mpoly_mul(job, generator, qe_random_element(job, p->field, bits)));
    }
    return qe_mpoly_substitute(job, p, x, value);
}

/* The norm is taken down the tower one step at a time, as a resultant with that step's modulus. */
static bool has_irreducible_norm(qe_job *job, const qe_mpoly *p)
{
    const qe_var *x = p->vars->items[0];
    for (const qe_field *step = p->field; step->moduli->length > 0; step = step->base) {
        p = qe_mpoly_carried(job, p, step->base);
        p = qe_mpoly_resultant(job, qe_mpoly_raised(job, step->base, step->moduli->items[0]), p,
                               step->generators->items[0]);
    }
    p = qe_mpoly_flat(job, p);
    QE_EACH (const qe_mpoly, factor, qe_mpoly_irreducible_factors(job, p))
        if (qe_mpoly_degree_in(factor, x) == qe_mpoly_degree_in(p, x))
            return true;
    return false;
}

/* An irreducible factor, from the primes of the ideal. In characteristic 0 it is only probable. */
static const qe_mpoly *some_factor(qe_job *job, const qe_mpoly *p)
{
    const qe_basis *ideal =
        qe_basis_new(job, p->field, qe_ordering_graded(job, p->vars), qe_mpolys_of(job, p));
    return qe_basis_member(job, qe_minimal_primes(job, ideal)->items[0], 0);
}

const qe_mpoly *qe_proper_factor(qe_job *job, const qe_mpoly *p)
{
    QE_ASSERT(p->vars->length == 1);
    if (qe_field_is_modular(p->field)) {
        const qe_mpoly *factor = some_factor(job, p);
        return factor->degree < p->degree ? factor : NULL;
    }
    for (size_t trial = 0;
         !has_irreducible_norm(job, trial == 0 ? p : shifted(job, p, 2 + 2 * trial)); trial++) {
        const qe_mpoly *factor = trial > 0 ? some_factor(job, p) : p;
        if (factor->degree < p->degree && qe_mpoly_is_zero(qe_remainder(job, p, factor)))
            return factor;
    }
    return NULL;
}
