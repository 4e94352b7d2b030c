/* Factors, by FLINT. They serve speed and brevity, never correctness, so a polynomial that could
 * keep FLINT busy for long, where it cannot be interrupted, is left whole. */
#include "base/map.h"
#include "poly/mpoly.h"

enum { HIGHEST_DEGREE = 128, MOST_TERMS = 20000, MOST_BITS = 20000, MOST_REMEMBERED = 1 << 13 };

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

/* FLINT's polynomials over the integers and modulo p share the layout of their exponents. */
static bool factor_modulo(fmpz_mpoly_factor_t found, const qe_mpoly *p, const fmpz_t prime)
{
    fmpz_mod_mpoly_ctx_t ring;
    fmpz_mod_mpoly_factor_t factors;
    fmpz_mod_mpoly_ctx_init(ring, p->ring->minfo->nvars, ORD_DEGREVLEX, prime);
    fmpz_mod_mpoly_factor_init(factors, ring);
    const fmpz_mpoly_struct *a = p->numerator;
    fmpz_mod_mpoly_struct view = {
        .coeffs = a->coeffs, .exps = a->exps, .length = a->length, .bits = a->bits};
    bool succeeded = fmpz_mod_mpoly_factor(factors, &view, ring);
    for (slong i = 0; succeeded && i < factors->num; i++) {
        const fmpz_mod_mpoly_struct *b = factors->poly + i;
        fmpz_mpoly_struct factor = {
            .coeffs = b->coeffs, .exps = b->exps, .length = b->length, .bits = b->bits};
        fmpz_mpoly_factor_append_ui(found, &factor, 1, p->ring);
    }
    fmpz_mod_mpoly_factor_clear(factors, ring);
    fmpz_mod_mpoly_ctx_clear(ring);
    return succeeded;
}

static void add_factor(qe_job *job, qe_list *factors, const qe_mpoly *factor)
{
    if (!qe_mpoly_is_constant(factor))
        qe_mpolys_insert(job, factors, qe_mpoly_normalised(job, factor));
}

static void add_flint_factors(qe_job *job, qe_list *factors, const qe_mpoly *p)
{
    qe_spend(job, 10000 + 150 * qe_mpoly_length(p) * (p->degree + p->vars->length));
    factorisation *f = QE_NEW(job, factorisation, destroy);
    f->ring = p->ring;
    fmpz_mpoly_factor_init(f->found, p->ring);
    bool succeeded = qe_field_is_finite(job->field)
                         ? factor_modulo(f->found, p, job->field->characteristic)
                         : fmpz_mpoly_factor(f->found, p->numerator, p->ring);
    if (!succeeded)
        add_factor(job, factors, p);
    for (slong i = 0; succeeded && i < f->found->num; i++) {
        qe_mpoly *factor = qe_mpoly_draft(job, p->vars);
        fmpz_mpoly_swap(factor->numerator, f->found->poly + i, p->ring);
        add_factor(job, factors, qe_mpoly_finish(job, factor));
    }
}

/* Adds the variables that divide `p`, and returns what is left of it. */
static const qe_mpoly *take_out_variables(qe_job *job, qe_list *factors, const qe_mpoly *p)
{
    qe_mpoly *monomial = qe_mpoly_draft(job, p->vars), *rest = qe_mpoly_draft(job, p->vars);
    fmpz_mpoly_term_content(monomial->numerator, p->numerator, p->ring);
    if (fmpz_mpoly_is_one(monomial->numerator, p->ring) ||
        !fmpz_mpoly_divides(rest->numerator, p->numerator, monomial->numerator, p->ring))
        return p;
    QE_EACH (const qe_var, var, qe_mpoly_finish(job, monomial)->vars)
        qe_list_push(job, factors, qe_mpoly_var(job, var));
    return qe_mpoly_finish(job, rest);
}

/* For `p` with no monomial factor: a variable of degree 1 in just one term has a monomial for its
 * coefficient, and any factor free of that variable would divide the monomial. */
static bool is_plainly_irreducible(qe_job *job, const qe_mpoly *p)
{
    ulong *exponents = qe_exponents_new(job, p->vars), *totals = qe_exponents_new(job, p->vars);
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

static bool is_too_large(const qe_mpoly *p)
{
    return p->degree > HIGHEST_DEGREE || qe_mpoly_length(p) > MOST_TERMS ||
           labs(fmpz_mpoly_max_bits(p->numerator)) > MOST_BITS;
}

static const qe_list *factorise(qe_job *job, const qe_mpoly *p)
{
    qe_list *factors = qe_list_new(job);
    const qe_mpoly *rest = take_out_variables(job, factors, p);
    if (is_too_large(rest) || is_plainly_irreducible(job, rest))
        add_factor(job, factors, rest);
    else
        add_flint_factors(job, factors, rest);
    return qe_list_sorted(job, factors, qe_mpoly_compare);
}

const qe_list *qe_mpoly_factors(qe_job *job, const qe_mpoly *p)
{
    if (qe_mpoly_is_constant(p))
        return qe_list_new(job);
    qe_scope scope = qe_scope_open(job);
    p = qe_mpoly_normalised(job, p);
    if (p->degree == 1)
        return qe_scope_keep(job, scope, qe_list_of(job, p));
    if (job->factorisations == NULL || job->factorisations->count > MOST_REMEMBERED)
        QE_ASSIGN(job->factorisations, qe_map_new(job, qe_mpoly_key_equal));
    const qe_list *factors = qe_map_get(job, job->factorisations, p, p->hash);
    if (factors == NULL) {
        factors = factorise(job, p);
        qe_map_put(job, job->factorisations, p, p->hash, factors);
        QE_EACH (const qe_mpoly, factor, factors)
            qe_map_put(job, job->factorisations, factor, factor->hash, qe_list_of(job, factor));
    }
    return qe_scope_keep(job, scope, factors);
}
