/* Factoring. Quick tests recognise most irreducible polynomials, and FLINT does the rest. */
#include "poly/factor/images.h"
#include "poly/remembered.h"
#include "poly/terms.h"
#include "poly/views.h"

/* FLINT's factoring cannot be interrupted. So a polynomial beyond any of these sizes is left whole,
 * unless the caller needs irreducible factors for its answer to be right. */
enum { HIGHEST_DEGREE = 128, MOST_TERMS = 20000, MOST_BITS = 20000 };

/* Room for FLINT's results, which must be freed after a failure too. */
typedef struct {
    const fmpz_mpoly_ctx_struct *ring;
    fmpz_mpoly_factor_t found;
} factorisation;

static void destroy(void *object)
{
    factorisation *f = object;
    fmpz_mpoly_factor_clear(f->found, f->ring);
}

static bool factor_modulo(fmpz_mpoly_factor_t found, const qe_mpoly *p, const fmpz_t prime)
{
    fmpz_mod_mpoly_ctx_t ring;
    fmpz_mod_mpoly_factor_t factors;
    fmpz_mod_mpoly_ctx_init(ring, p->ring->minfo->nvars, ORD_DEGREVLEX, prime);
    fmpz_mod_mpoly_factor_init(factors, ring);
    fmpz_mod_mpoly_struct view = qe_modular_view(p->numerator);
    bool succeeded = fmpz_mod_mpoly_factor(factors, &view, ring);
    for (slong i = 0; succeeded && i < factors->num; i++) {
        fmpz_mpoly_struct factor = qe_integer_view(factors->poly + i);
        fmpz_mpoly_factor_append_ui(found, &factor, 1, p->ring);
    }
    fmpz_mod_mpoly_factor_clear(factors, ring);
    fmpz_mod_mpoly_ctx_clear(ring);
    return succeeded;
}

/* The generator's exponent is in the last slot, which FLINT's ring over GF(q) does not have. */
static void to_extension(fq_nmod_mpoly_t to, const qe_mpoly *p, ulong *exponents,
                         const fq_nmod_mpoly_ctx_t ring)
{
    fq_nmod_t coefficient;
    fq_nmod_init(coefficient, ring->fqctx);
    for (slong term = 0; term < p->numerator->length; term++) {
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, term, p->ring);
        nmod_poly_zero(coefficient);
        nmod_poly_set_coeff_ui(coefficient, (slong)exponents[p->vars->length],
                               fmpz_get_ui(p->numerator->coeffs + term));
        fq_nmod_mpoly_push_term_fq_nmod_ui(to, coefficient, exponents, ring);
    }
    fq_nmod_mpoly_sort_terms(to, ring);
    fq_nmod_mpoly_combine_like_terms(to, ring);
    fq_nmod_clear(coefficient, ring->fqctx);
}

static void from_extension(fmpz_mpoly_t to, const fmpz_mpoly_ctx_t to_ring, const fq_nmod_mpoly_t p,
                           ulong *exponents, const fq_nmod_mpoly_ctx_t ring)
{
    fq_nmod_t coefficient;
    fq_nmod_init(coefficient, ring->fqctx);
    fmpz_mpoly_zero(to, to_ring);
    for (slong term = 0; term < p->length; term++) {
        fq_nmod_mpoly_get_term_exp_ui(exponents, p, term, ring);
        fq_nmod_mpoly_get_term_coeff_fq_nmod(coefficient, p, term, ring);
        for (slong power = 0; power < coefficient->length; power++) {
            exponents[ring->minfo->nvars] = (ulong)power;
            fmpz_mpoly_push_term_ui_ui(to, coefficient->coeffs[power], exponents, to_ring);
        }
    }
    fmpz_mpoly_sort_terms(to, to_ring);
    fmpz_mpoly_combine_like_terms(to, to_ring);
    fq_nmod_clear(coefficient, ring->fqctx);
}

static bool factor_over_extension(qe_job *job, fmpz_mpoly_factor_t found, const qe_mpoly *p)
{
    const qe_mpoly *flat = p->field->moduli->items[0];
    qe_mpoly *factor = qe_mpoly_draft(job, p->field, p->vars);
    ulong *exponents = qe_exponents_new(job, p->field, p->vars);
    nmod_poly_t modulus;
    nmod_poly_init(modulus, fmpz_get_ui(p->field->characteristic));
    for (slong i = 0; i < flat->numerator->length; i++)
        nmod_poly_set_coeff_ui(modulus,
                               fmpz_mpoly_get_term_var_exp_si(flat->numerator, i, 0, flat->ring),
                               fmpz_get_ui(flat->numerator->coeffs + i));
    fq_nmod_ctx_t field;
    fq_nmod_mpoly_ctx_t ring;
    fq_nmod_mpoly_t value;
    fq_nmod_mpoly_factor_t factors;
    fq_nmod_ctx_init_modulus(field, modulus, "w");
    fq_nmod_mpoly_ctx_init(ring, (slong)p->vars->length, ORD_LEX, field);
    fq_nmod_mpoly_init(value, ring);
    fq_nmod_mpoly_factor_init(factors, ring);
    to_extension(value, p, exponents, ring);
    bool succeeded = fq_nmod_mpoly_factor(factors, value, ring);
    for (slong i = 0; succeeded && i < factors->num; i++) {
        from_extension(factor->numerator, p->ring, factors->poly + i, exponents, ring);
        fmpz_mpoly_factor_append_ui(found, factor->numerator, 1, p->ring);
    }
    fq_nmod_mpoly_factor_clear(factors, ring);
    fq_nmod_mpoly_clear(value, ring);
    fq_nmod_mpoly_ctx_clear(ring);
    fq_nmod_ctx_clear(field);
    nmod_poly_clear(modulus);
    return succeeded;
}

static bool is_small_extension(const qe_field *field)
{
    return qe_field_is_finite(field) && field->generators->length == 1 &&
           fmpz_abs_fits_ui(field->characteristic) && field->moduli->items[0]->degree > 1;
}

bool qe_can_factor_fully(const qe_field *field)
{
    return field->base == NULL || is_small_extension(field);
}

static void add_factor(qe_job *job, qe_mpolys *factors, const qe_mpoly *factor)
{
    if (!qe_mpoly_is_constant(factor))
        qe_mpolys_add_new(job, factors, qe_mpoly_normalised(job, factor));
}

static bool add_flint_factors(qe_job *job, qe_mpolys *factors, const qe_mpoly *p)
{
    qe_step outer = qe_begin_step(job, "factoring");
    qe_spend(job, 10000 + 150 * qe_mpoly_length(p) * (p->degree + p->vars->length));
    factorisation *f = QE_NEW(job, factorisation, destroy);
    f->ring = p->ring;
    fmpz_mpoly_factor_init(f->found, p->ring);
    bool succeeded = is_small_extension(p->field) ? factor_over_extension(job, f->found, p)
                     : qe_field_is_modular(p->field)
                         ? factor_modulo(f->found, p, p->field->characteristic)
                         : fmpz_mpoly_factor(f->found, p->numerator, p->ring);
    for (slong i = 0; succeeded && i < f->found->num; i++) {
        qe_mpoly *factor = qe_mpoly_draft(job, p->field, p->vars);
        fmpz_mpoly_swap(factor->numerator, f->found->poly + i, p->ring);
        add_factor(job, factors, qe_mpoly_finish(job, factor));
    }
    qe_end_step(job, outer);
    return succeeded;
}

/* Adds the variables that divide `p`, and returns what is left of it. */
static const qe_mpoly *take_out_variables(qe_job *job, qe_mpolys *factors, const qe_mpoly *p)
{
    qe_mpoly *monomial = qe_mpoly_draft(job, p->field, p->vars),
             *rest = qe_mpoly_draft(job, p->field, p->vars);
    fmpz_mpoly_term_content(monomial->numerator, p->numerator, p->ring);
    if (fmpz_mpoly_is_one(monomial->numerator, p->ring) ||
        !fmpz_mpoly_divides(rest->numerator, p->numerator, monomial->numerator, p->ring))
        return p;
    QE_EACH (const qe_var, var, qe_mpoly_finish(job, monomial)->vars)
        qe_mpolys_push(job, factors, qe_mpoly_var(job, p->field, var));
    return qe_mpoly_finish(job, rest);
}

/* Suppose that `p` has no monomial factor, and some variable x occurs only in one term, with
 * degree 1. Then `p` is irreducible, since a factor without x would divide that term. */
static bool is_plainly_irreducible(qe_job *job, const qe_mpoly *p)
{
    ulong *exponents = qe_exponents_new(job, p->field, p->vars),
          *totals = qe_exponents_new(job, p->field, p->vars);
    for (slong term = 0; term < p->numerator->length; term++) {
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, term, p->ring);
        for (size_t i = 0; i < p->vars->length; i++)
            totals[i] += exponents[i];
    }
    for (size_t i = 0; i < p->vars->length; i++)
        if (totals[i] == 1)
            return true;
    return p->degree <= 1;
}

bool qe_mpoly_is_large(const qe_mpoly *p)
{
    return fmpz_mpoly_total_degree_si(p->numerator, p->ring) > HIGHEST_DEGREE ||
           qe_mpoly_length(p) > MOST_TERMS || p->bits > MOST_BITS;
}

static const qe_mpoly *content_in(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    const qe_mpoly *content = NULL;
    QE_EACH (const qe_mpoly, c,
             qe_mpolys_sorted(job, qe_mpoly_terms_in(job, p, var)->coefficients, qe_mpoly_compare))
        if (content == NULL || !qe_mpoly_is_constant(content))
            content = content == NULL ? c : qe_mpoly_gcd(job, content, c);
    return content;
}

static const qe_mpolys *factorise(qe_job *job, const qe_mpoly *p, bool at_any_cost);

/* Most polynomials in many variables are irreducible, or become so once their content is removed.
 * Adds the factors of such a polynomial, and returns false for any other. */
static bool add_easy_factors(qe_job *job, qe_mpolys *factors, const qe_mpoly *p, bool at_any_cost)
{
    if (p->vars->length < 2 || !qe_has_images(p->field) || qe_mpoly_is_large(p))
        return false;
    const qe_var *main = NULL;
    qe_factor_hint hint = qe_hint_at_factors(job, p, &main);
    if (hint == QE_IRREDUCIBLE)
        add_factor(job, factors, p);
    if (hint != QE_MAY_HAVE_CONTENT)
        return hint == QE_IRREDUCIBLE;
    const qe_mpoly *content = content_in(job, p, main);
    if (qe_mpoly_is_constant(content))
        return false;
    QE_EACH (const qe_mpoly, part, qe_mpolys_pair(job, content, qe_mpoly_quotient(job, p, content)))
        QE_EACH (const qe_mpoly, factor,
                 at_any_cost ? factorise(job, part, true) : qe_mpoly_factors(job, part))
            qe_mpolys_add_new(job, factors, factor);
    return true;
}

static const qe_mpolys *factorise(qe_job *job, const qe_mpoly *p, bool at_any_cost)
{
    qe_descend(job);
    qe_mpolys *factors = qe_mpolys_new(job);
    const qe_mpoly *rest = take_out_variables(job, factors, p);
    if (is_plainly_irreducible(job, rest) || (!at_any_cost && qe_mpoly_is_large(rest))) {
        add_factor(job, factors, rest);
    } else if (!add_easy_factors(job, factors, rest, at_any_cost) &&
               !add_flint_factors(job, factors, rest)) {
        if (at_any_cost)
            qe_fail(job, QE_ERROR_LIMIT, "a polynomial is too large to factor");
        add_factor(job, factors, rest);
    }
    return qe_mpolys_sorted(job, factors, qe_mpoly_compare);
}

/* Each factor is remembered to be its own only factor. */
static const void *factors_of(qe_job *job, const qe_mpoly *p, const qe_mpoly *none,
                              const qe_var *var)
{
    const qe_mpolys *factors = factorise(job, p, false);
    QE_EACH (const qe_mpoly, factor, factors)
        if (factor->degree > 1 && factor->degree < p->degree)
            qe_remember(job, factors_of, factor, none, var, qe_mpolys_of(job, factor));
    return factors;
}

const qe_mpolys *qe_mpoly_factors(qe_job *job, const qe_mpoly *p)
{
    if (qe_mpoly_is_constant(p))
        return qe_mpolys_new(job);
    qe_scope scope = qe_scope_open(job);
    p = qe_mpoly_normalised(job, p);
    return qe_scope_keep(job, scope,
                         p->degree == 1 ? qe_mpolys_of(job, p)
                                        : qe_remembered(job, factors_of, p, NULL, NULL));
}

const qe_mpolys *qe_mpoly_irreducible_factors(qe_job *job, const qe_mpoly *p)
{
    qe_scope scope = qe_scope_open(job);
    return qe_scope_keep(job, scope, factorise(job, qe_mpoly_normalised(job, p), true));
}
