/* Symmetries are the kernel of a large but very sparse linear map, so its vectors are polynomials.
 */
#include "ideal/symmetry.h"

#include "base/map.h"
#include "poly/terms.h"
#include "poly/univariate.h"

/* A vector, and a label that undergoes the same row operations. */
typedef struct {
    const qe_mpoly *vector, *label;
} row;

static const qe_mpoly *leading_monomial(qe_job *job, const qe_mpoly *p)
{
    qe_mpoly *monomial = qe_mpoly_draft(job, p->field, p->vars);
    fmpz_mpoly_get_term_monomial(monomial->numerator, p->numerator, 0, p->ring);
    return qe_mpoly_finish(job, monomial);
}

static const qe_mpoly *leading_coefficient(qe_job *job, const qe_mpoly *p)
{
    qe_mpoly *coefficient = qe_mpoly_draft_under(job, qe_vars_new(job), p);
    fmpz_mpoly_set_fmpz(coefficient->numerator, p->numerator->coeffs, coefficient->ring);
    return qe_mpoly_finish(job, coefficient);
}

/* Gaussian elimination. `pivots` maps leading monomials to monic rows. If the vector is independent
 * of those it joins them, and the result is NULL. Otherwise the result is the label of the
 * dependence. */
static const qe_mpoly *eliminate(qe_job *job, qe_map *pivots, row r)
{
    qe_scope scope = qe_scope_open(job);
    while (!qe_mpoly_is_zero(r.vector)) {
        const qe_mpoly *lead = leading_monomial(job, r.vector),
                       *c = leading_coefficient(job, r.vector);
        const row *pivot = qe_map_get(job, pivots, lead, lead->hash);
        if (pivot == NULL) {
            row *monic = QE_RECORD(job, row, 2);
            c = qe_mpoly_inverse(job, c);
            monic->vector = qe_retain(qe_mpoly_mul(job, r.vector, c));
            monic->label = qe_retain(qe_mpoly_mul(job, r.label, c));
            qe_map_put(job, pivots, lead, lead->hash, monic);
            return qe_scope_keep(job, scope, NULL);
        }
        r.vector = qe_mpoly_sub(job, r.vector, qe_mpoly_mul(job, pivot->vector, c));
        if (!qe_mpoly_is_zero(pivot->label))
            r.label = qe_mpoly_sub(job, r.label, qe_mpoly_mul(job, pivot->label, c));
    }
    return qe_scope_keep(job, scope, r.label);
}

/* A list of polynomials is packed into one, with item i as the coefficient of marker^i. A vector is
 * the packed list of what a derivation makes of the equations, and its label that for the
 * parameters. */
typedef struct {
    const qe_mpolys *equations;
    const qe_vars *parameters;
    const qe_var *marker;
    qe_map *pivots;
    qe_symmetries *found;
} search;

static const qe_mpoly *marked(qe_job *job, const search *s, const qe_mpoly *p, size_t index)
{
    return qe_mpoly_mul(
        job, p, qe_mpoly_monomial(job, p->field, qe_vars_of(job, s->marker), &(ulong){index}));
}

static void add_symmetry(qe_job *job, const search *s, const qe_mpoly *label)
{
    const qe_terms *terms = qe_mpoly_terms_in(job, qe_mpoly_normalised(job, label), s->marker);
    qe_vars *vars = qe_vars_new(job);
    bool only_scales = true;
    QE_EACH (const qe_mpoly, image, terms->coefficients) {
        qe_vars_push(job, vars, s->parameters->items[terms->exponents[vars->length]]);
        only_scales &=
            qe_mpoly_length(image) == 1 && qe_vars_contain(image->vars, qe_vars_last(vars));
    }
    if (only_scales)
        return;
    qe_symmetry *symmetry = QE_RECORD(job, qe_symmetry, 2);
    *symmetry = (qe_symmetry){qe_retain(vars), qe_retain(terms->coefficients)};
    qe_symmetries_push(job, s->found, symmetry);
}

/* Enters the derivations that take one of `vars` to 1 or to one of `vars`, and the rest to zero. */
static void enter_derivations(qe_job *job, const search *s, const qe_vars *vars)
{
    const qe_field *field = s->equations->items[0]->field;
    const qe_mpoly *packed = qe_mpoly_from_dense(job, field, s->equations, s->marker),
                   *zero = qe_mpoly_int(job, field, 0);
    const qe_mpolys *images =
        qe_mpolys_with(job, qe_mpolys_of_vars(job, field, vars), qe_mpoly_int(job, field, 1));
    for (size_t i = 0, scope = qe_scope_open(job); i < vars->length;
         i++, qe_scope_close(job, scope)) {
        const qe_mpoly *partial = qe_mpoly_derivative(job, packed, vars->items[i], 1);
        QE_EACH (const qe_mpoly, image, images) {
            row r = {qe_mpoly_mul(job, partial, image),
                     vars == s->parameters ? marked(job, s, image, i) : zero};
            const qe_mpoly *label = eliminate(job, s->pivots, r);
            if (label != NULL && !qe_mpoly_is_zero(label))
                add_symmetry(job, s, label);
        }
    }
}

const qe_symmetries *qe_find_symmetries(qe_job *job, const qe_mpolys *equations,
                                        const qe_vars *unknowns, const qe_vars *parameters)
{
    const qe_field *field = equations->items[0]->field;
    QE_ASSERT(field->base == NULL && !qe_field_is_modular(field));
    qe_step outer = qe_begin_step(job, "symmetries");
    qe_scope scope = qe_scope_open(job);
    search s = {equations, parameters, qe_var_fresh(job), qe_map_new(job, qe_mpoly_key_equal),
                qe_symmetries_new(job)};
    const qe_mpoly *zero = qe_mpoly_int(job, field, 0);
    for (size_t i = 0; i < equations->length; i++) /* any equation may go to any other */
        QE_EACH (const qe_mpoly, f, equations)
            eliminate(job, s.pivots, (row){marked(job, &s, f, i), zero});
    enter_derivations(job, &s, unknowns);
    enter_derivations(job, &s, parameters);
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, s.found);
}

static const qe_mpoly *derived(qe_job *job, const qe_symmetry *symmetry, const qe_mpoly *p)
{
    qe_mpolys *terms = qe_mpolys_new(job);
    qe_spend(job, 20 * symmetry->vars->length);
    for (size_t i = 0; i < symmetry->vars->length; i++)
        if (qe_vars_contain(p->vars, symmetry->vars->items[i]))
            qe_mpolys_push(job, terms,
                           qe_mpoly_mul(job,
                                        qe_mpoly_derivative(job, p, symmetry->vars->items[i], 1),
                                        symmetry->images->items[i]));
    return qe_mpoly_sum(job, p->field, terms);
}

/* By the product rule, an ideal is preserved if the derivative of each generator is in it. */
const qe_basis *qe_symmetric_extension(qe_job *job, const qe_symmetries *symmetries,
                                       const qe_basis *ideal, const qe_mpoly *p, qe_mpolys *added)
{
    const qe_mpolys *latest = qe_mpolys_of(job, p);
    if (symmetries->length == 0) {
        qe_mpolys_push(job, added, p);
        return qe_basis_extended(job, ideal, latest);
    }
    qe_map *span = qe_map_new(job, qe_mpoly_key_equal);
    const qe_mpoly *zero = qe_mpoly_int(job, p->field, 0);
    eliminate(job, span, (row){p, zero});
    while (latest->length > 0) {
        qe_mpolys_append(job, added, latest);
        ideal = qe_basis_extended(job, ideal, latest);
        qe_mpolys *independent = qe_mpolys_new(job);
        QE_EACH (const qe_mpoly, f, latest) {
            qe_scope scope = qe_scope_open(job);
            QE_EACH (const qe_symmetry, symmetry, symmetries) {
                const qe_mpoly *g = derived(job, symmetry, f);
                if (eliminate(job, span, (row){g, zero}) == NULL)
                    qe_mpolys_push(job, independent, qe_mpoly_normalised(job, g));
            }
            qe_scope_close(job, scope);
        }
        latest = qe_basis_outside(job, ideal, independent);
    }
    return ideal;
}
