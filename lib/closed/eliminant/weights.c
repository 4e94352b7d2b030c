/* Weights under which the unknowns lead, and the test that makes a projection finite. */
#include "closed/eliminant/module.h"
#include "ideal/ideal.h"
#include "poly/strides.h"
#include "poly/terms.h"

/* Only a parameter that no monic equation has could be heavier. */
enum { HEAVIEST = 1 << 10 };

const qe_mpoly *qe_top_form(qe_job *job, const qe_mpoly *f, const qe_vars *unknowns)
{
    const qe_terms *terms = qe_mpoly_terms(job, f, qe_ordering_graded(job, unknowns));
    uint64_t degree = qe_exponent_sum(qe_term_exponents(terms, 0), unknowns->length);
    qe_mpolys *monomials = qe_mpolys_new(job);
    for (size_t i = 0; i < terms->coefficients->length; i++)
        if (qe_exponent_sum(qe_term_exponents(terms, i), unknowns->length) == degree)
            qe_mpolys_push(job, monomials,
                           qe_mpoly_monomial(job, f->field, unknowns, qe_term_exponents(terms, i)));
    return qe_mpoly_dot(job, f->field, monomials, terms->coefficients);
}

qe_mpolys *qe_monic_equations(qe_job *job, const qe_mpolys *equations, const qe_vars *unknowns)
{
    const qe_vars *set = qe_vars_set(job, unknowns);
    qe_mpolys *monic = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, equations)
        if (qe_vars_meet(f->vars, set) && qe_vars_include(set, qe_top_form(job, f, unknowns)->vars))
            qe_mpolys_push(job, monic, f);
    return monic;
}

bool qe_excludes_infinity(qe_job *job, const qe_mpolys *monic, const qe_vars *unknowns)
{
    if (monic->length < unknowns->length)
        return false;
    qe_mpolys *tops = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, monic)
        qe_mpolys_push(job, tops, qe_top_form(job, f, unknowns));
    const qe_basis *basis =
        qe_basis_new(job, monic->items[0]->field, qe_ordering_graded(job, unknowns), tops);
    return qe_independent_variables(job, basis, unknowns->length)->length == 0;
}

/* A term with a parameter, and how much weight it can still take on. */
typedef struct {
    const ulong *exponents;
    uint64_t gap; /* between its degree in the unknowns and its equation's */
    uint64_t slack;
} lower_term;

QE_DEFINE_LIST(lower_terms, lower_term);

static const lower_terms *terms_with_parameters(qe_job *job, const qe_mpolys *monic,
                                                const qe_ordering *order, size_t main)
{
    lower_terms *found = lower_terms_new(job);
    QE_EACH (const qe_mpoly, f, monic) {
        const qe_terms *terms = qe_mpoly_terms(job, f, order);
        uint64_t degree = qe_mpoly_degree_among(job, f, qe_vars_slice(job, order->vars, 0, main));
        for (size_t i = 0; i < terms->coefficients->length; i++) {
            lower_term *term = QE_NEW(job, lower_term, NULL);
            term->exponents = qe_term_exponents(terms, i);
            term->gap = degree - qe_exponent_sum(term->exponents, main);
            if (term->gap > 0)
                lower_terms_push(job, found, term);
        }
    }
    return found;
}

/* Gives a variable as much more weight as every term with it has slack for. */
static void raise_weight(ulong *weights, size_t var, const lower_terms *terms)
{
    uint64_t extra = HEAVIEST;
    QE_EACH (lower_term, term, terms)
        if (term->exponents[var] > 0)
            extra = FLINT_MIN(extra, term->slack / term->exponents[var]);
    if (extra == HEAVIEST)
        return;
    weights[var] += extra;
    QE_EACH (lower_term, term, terms)
        term->slack -= extra * term->exponents[var];
}

const ulong *qe_choose_weights(qe_job *job, const qe_mpolys *monic, const qe_ordering *order,
                               size_t main)
{
    size_t count = order->vars->length;
    const lower_terms *terms = terms_with_parameters(job, monic, order, main);
    uint64_t unknown = 1; /* the least weight of an unknown at which each parameter can have 1 */
    QE_EACH (lower_term, term, terms)
        unknown = FLINT_MAX(
            unknown,
            (qe_exponent_sum(term->exponents + main, count - main) + term->gap - 1) / term->gap);
    QE_EACH (lower_term, term, terms)
        term->slack = unknown * term->gap - qe_exponent_sum(term->exponents + main, count - main);
    ulong *weights = QE_NEW_ARRAY(job, ulong, count);
    for (size_t var = 0; var < count; var++) {
        qe_spend(job, 10 * terms->length);
        weights[var] = var < main ? unknown : 1;
        if (var >= main)
            raise_weight(weights, var, terms);
    }
    return weights;
}

const qe_mpoly *qe_stretched(qe_job *job, const qe_mpoly *p, const qe_grading *grading)
{
    return qe_inflated(job, p, (qe_strides){grading->order, grading->weights});
}

const qe_mpoly *qe_unstretched(qe_job *job, const qe_mpoly *p, const qe_grading *grading)
{
    return qe_deflated(job, p, (qe_strides){grading->order, grading->weights});
}
