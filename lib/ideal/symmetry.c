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

/* Gaussian elimination over the prime field, where generators count as variables. `pivots` maps
 * leading monomials to monic rows. If the vector is independent of those it joins them, and the
 * result is NULL. Otherwise the result is the label of the dependence. */
static const qe_mpoly *eliminate(qe_job *job, qe_map *pivots, row r)
{
    QE_ASSERT(r.vector->divisor == NULL);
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

/* A list of polynomials is packed into one, with item i as the coefficient of marker^i. A vector
 * packs what a derivation makes of the equations, and its label what it makes of the variables. */
typedef struct {
    const qe_mpolys *equations;
    const qe_vars *vars; /* the unknowns, and then the parameters */
    size_t main;         /* the number of unknowns */
    const qe_var *marker;
    qe_map *pivots;
    qe_symmetries *found;
} search;

static const qe_mpoly *marked(qe_job *job, const search *s, const qe_mpoly *p, size_t index)
{
    return qe_mpoly_mul(
        job, p, qe_mpoly_monomial(job, p->field, qe_vars_of(job, s->marker), &(ulong){index}));
}

/* The greatest j for which D^j does not kill every variable, or UINT64_MAX if there is none. */
static uint64_t order_of(qe_job *job, const qe_symmetry *d)
{
    uint64_t order = 0;
    QE_EACH (const qe_mpoly, image, d->images) {
        uint64_t j = 0;
        for (const qe_mpoly *p = image; !qe_mpoly_is_zero(p); p = derived(job, d, p))
            if (++j > d->vars->length)
                return UINT64_MAX;
        order = FLINT_MAX(order, j);
    }
    return order;
}

/* Whether exp(t*D) takes a polynomial f to the sum of t^j * D^j(f) / j!. In characteristic p that
 * sum must end before j = p. */
static bool follows_taylor(const qe_symmetry *d, const qe_mpoly *f)
{
    return !qe_field_is_modular(f->field) ||
           (d->order != UINT64_MAX &&
            fmpz_cmp_ui(f->field->characteristic, d->order * FLINT_MAX(1, f->degree)) > 0);
}

static void add_symmetry(qe_job *job, const search *s, const qe_mpoly *label)
{
    const qe_terms *terms = qe_mpoly_terms_in(job, qe_mpoly_normalised(job, label), s->marker);
    qe_vars *vars = qe_vars_new(job);
    bool only_scales = true;
    QE_EACH (const qe_mpoly, image, terms->coefficients) {
        size_t index = terms->exponents[vars->length];
        qe_vars_push(job, vars, s->vars->items[index]);
        only_scales &= index < s->main || (qe_mpoly_length(image) == 1 &&
                                           qe_vars_contain(image->vars, qe_vars_last(vars)));
    }
    qe_symmetry *symmetry = QE_RECORD(job, qe_symmetry, 2);
    *symmetry = (qe_symmetry){qe_retain(vars), qe_retain(terms->coefficients), 0};
    if (only_scales)
        return;
    symmetry->order = qe_field_is_modular(label->field) ? order_of(job, symmetry) : 0;
    QE_EACH (const qe_mpoly, f, s->equations)
        if (!follows_taylor(symmetry, f))
            return;
    qe_symmetries_push(job, s->found, symmetry);
}

/* Enters the derivations that take one of the variables from `first` to before `end` to 1 or to
 * another of those, and all other variables to zero. */
static void enter_derivations(qe_job *job, const search *s, size_t first, size_t end)
{
    const qe_field *field = s->equations->items[0]->field;
    const qe_mpoly *packed = qe_mpoly_from_dense(job, field, s->equations, s->marker);
    qe_mpolys *images = qe_mpolys_of_vars(job, field, qe_vars_slice(job, s->vars, first, end));
    qe_mpolys_push(job, images, qe_mpoly_int(job, field, 1));
    for (size_t i = first, scope = qe_scope_open(job); i < end; i++, qe_scope_close(job, scope)) {
        const qe_mpoly *partial = qe_mpoly_derivative(job, packed, s->vars->items[i], 1);
        QE_EACH (const qe_mpoly, image, images) {
            row r = {qe_mpoly_mul(job, partial, image), marked(job, s, image, i)};
            const qe_mpoly *label = eliminate(job, s->pivots, r);
            if (label != NULL)
                add_symmetry(job, s, label);
        }
    }
}

const qe_symmetries *qe_find_symmetries(qe_job *job, const qe_mpolys *equations,
                                        const qe_vars *unknowns, const qe_vars *parameters)
{
    qe_step outer = qe_begin_step(job, "symmetries");
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *normalised = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, equations)
        qe_mpolys_push(job, normalised, qe_mpoly_normalised(job, f));
    search s = {normalised,        qe_vars_join(job, unknowns, parameters), unknowns->length,
                qe_var_fresh(job), qe_map_new(job, qe_mpoly_key_equal),     qe_symmetries_new(job)};
    const qe_mpoly *zero = qe_mpoly_int(job, equations->items[0]->field, 0);
    for (size_t i = 0; i < equations->length; i++) /* any equation may go to any other */
        QE_EACH (const qe_mpoly, f, normalised)
            eliminate(job, s.pivots, (row){marked(job, &s, f, i), zero});
    enter_derivations(job, &s, 0, s.main);
    enter_derivations(job, &s, s.main, s.vars->length);
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, s.found);
}

/* `f` moved by exp(t*D). Its variables are first renamed, so that all are replaced at once. */
static const qe_mpoly *moved_by_flow(qe_job *job, const qe_symmetry *d, const qe_mpoly *f,
                                     const qe_var *t)
{
    const qe_vars *vars = f->vars;
    qe_vars *fresh = qe_vars_new(job);
    while (fresh->length < vars->length)
        qe_vars_push(job, fresh, qe_var_fresh(job));
    f = qe_mpoly_renamed(job, f, fresh);
    for (size_t i = 0; i < vars->length; i++) {
        qe_mpolys *terms = qe_mpolys_of(job, qe_mpoly_var(job, f->field, vars->items[i]));
        for (slong j = 1; j <= (slong)d->order; j++)
            qe_mpolys_push(job, terms,
                           qe_mpoly_mul(job, derived(job, d, qe_mpolys_last(terms)),
                                        qe_mpoly_inverse(job, qe_mpoly_int(job, f->field, j))));
        f = qe_mpoly_substitute(job, f, fresh->items[i],
                                qe_mpoly_from_dense(job, f->field, terms, t));
    }
    return f;
}

/* What an ideal must have beside `f` to be preserved by the flow. The derivative is enough unless
 * the degree is high for the characteristic: modulo 5, d/da kills a^5, but a shift moves it. */
static const qe_mpolys *consequences(qe_job *job, const qe_symmetry *d, const qe_mpoly *f)
{
    if (follows_taylor(d, f))
        return qe_mpolys_of(job, derived(job, d, f));
    const qe_var *t = qe_var_fresh(job);
    return qe_mpoly_terms_in(job, moved_by_flow(job, d, f, t), t)->coefficients;
}

/* Adds to `found` those consequences of `f` that enlarge the linear span. */
static void add_consequences(qe_job *job, qe_mpolys *found, qe_map *span,
                             const qe_symmetries *symmetries, const qe_mpoly *f)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *zero = qe_mpoly_int(job, f->field, 0);
    QE_EACH (const qe_symmetry, symmetry, symmetries)
        QE_EACH (const qe_mpoly, g, consequences(job, symmetry, f))
            if (eliminate(job, span, (row){g, zero}) == NULL)
                qe_mpolys_push(job, found, qe_mpoly_normalised(job, g));
    qe_scope_close(job, scope);
}
const qe_basis *qe_symmetric_extension(qe_job *job, const qe_symmetries *symmetries,
                                       const qe_basis *ideal, const qe_mpoly *p, qe_mpolys *added)
{
    const qe_mpolys *latest = qe_mpolys_of(job, p);
    if (symmetries->length == 0) {
        qe_mpolys_push(job, added, p);
        return qe_basis_extended(job, ideal, latest);
    }
    qe_map *span = qe_map_new(job, qe_mpoly_key_equal);
    eliminate(job, span, (row){p, qe_mpoly_int(job, p->field, 0)});
    while (latest->length > 0) {
        qe_mpolys_append(job, added, latest);
        ideal = qe_basis_extended(job, ideal, latest);
        qe_mpolys *independent = qe_mpolys_new(job);
        QE_EACH (const qe_mpoly, f, latest)
            add_consequences(job, independent, span, symmetries, f);
        latest = qe_basis_outside(job, ideal, independent);
    }
    return ideal;
}
