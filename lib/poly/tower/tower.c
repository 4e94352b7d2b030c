/* Arithmetic in a tower of fields: reduction by the moduli, inverses, and changes of field. */
#include "poly/tower/tower.h"

#include "poly/univariate.h"

qe_field *qe_field_with_root(qe_job *job, const qe_mpoly *modulus)
{
    QE_ASSERT(modulus->vars->length == 1);
    const qe_mpoly *flat = qe_mpoly_flat(job, qe_mpoly_normalised(job, modulus));
    return qe_field_above(job, modulus->field, modulus->vars, qe_mpolys_of(job, flat));
}

qe_field *qe_field_of_degree(qe_job *job, const qe_field *field, size_t degree,
                             const qe_var *generator)
{
    const qe_integers *modulus = qe_standard_modulus(job, field->characteristic, degree);
    qe_mpolys *coefficients = qe_mpolys_new(job);
    for (size_t i = 0; i <= degree; i++)
        qe_mpolys_push(job, coefficients, qe_mpoly_integer(job, field, modulus->at + i));
    return qe_field_with_root(job, qe_mpoly_from_dense(job, field, coefficients, generator));
}

qe_field *qe_field_with_transcendentals(qe_job *job, const qe_field *old, const qe_vars *vars)
{
    QE_ASSERT(!qe_field_has_transcendentals(old));
    qe_field *field = qe_field_above(job, qe_prime_subfield(old), vars, qe_mpolys_new(job));
    for (size_t i = old->moduli->length; i-- > 0;)
        field = qe_field_above(job, field, qe_vars_of(job, old->generators->items[i]),
                               qe_mpolys_of(job, old->moduli->items[i]));
    return field;
}

/* The numerator of `p` as an unfinished draft over another field. */
static qe_mpoly *reslotted(qe_job *job, const qe_field *field, const qe_mpoly *p)
{
    const qe_vars *all = qe_vars_join(job, p->vars, p->field->generators);
    qe_vars *ordinary = qe_vars_new(job);
    QE_EACH (const qe_var, var, all)
        if (!qe_field_is_generator(field, var))
            qe_vars_push(job, ordinary, var);
    qe_mpoly *draft = qe_mpoly_draft(job, field, qe_vars_set(job, ordinary));
    size_t *slots = QE_NEW_ARRAY(job, size_t, all->length);
    for (size_t i = 0; i < all->length; i++)
        slots[i] = qe_mpoly_slot(draft, all->items[i]);
    qe_mpoly_push_moved(job, draft, p, slots, all->length);
    qe_mpoly_sort(job, draft);
    return draft;
}

const qe_mpoly *qe_mpoly_flat(qe_job *job, const qe_mpoly *p)
{
    if (p->field->base == NULL)
        return p;
    qe_scope scope = qe_scope_open(job);
    return qe_scope_keep(job, scope,
                         qe_mpoly_finish(job, reslotted(job, qe_prime_subfield(p->field), p)));
}

static const qe_mpoly *raised_over(qe_job *job, const qe_field *field, const qe_mpoly *flat,
                                   const qe_mpoly *divisor)
{
    QE_ASSERT(flat->field == qe_prime_subfield(field));
    if (field->base == NULL)
        return flat;
    qe_scope scope = qe_scope_open(job);
    qe_mpoly *draft = reslotted(job, field, flat);
    draft->divisor = qe_retain(divisor);
    return qe_scope_keep(job, scope, qe_mpoly_finish(job, draft));
}

const qe_mpoly *qe_mpoly_raised(qe_job *job, const qe_field *field, const qe_mpoly *flat)
{
    return raised_over(job, field, flat, NULL);
}

qe_mpolys *qe_mpolys_raised(qe_job *job, const qe_field *field, const qe_mpolys *flat)
{
    qe_mpolys *raised = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, flat)
        qe_mpolys_push(job, raised, qe_mpoly_raised(job, field, p));
    return raised;
}

const qe_mpoly *qe_mpoly_carried(qe_job *job, const qe_mpoly *p, const qe_field *to)
{
    return raised_over(job, to, qe_mpoly_flat(job, p), p->divisor);
}

static const qe_var *inverse_variable(qe_job *job, qe_lowered *lowered, const qe_mpoly *divisor)
{
    for (size_t i = 0; i < lowered->divisors->length; i++)
        if (qe_mpoly_equal(lowered->divisors->items[i], divisor))
            return lowered->inverses->items[i];
    const qe_var *inverse = qe_var_fresh(job);
    qe_mpolys_push(job, lowered->divisors, divisor);
    qe_vars_push(job, lowered->inverses, inverse);
    return inverse;
}

qe_lowered qe_lower(qe_job *job, const qe_field *field, const qe_mpolys *polys)
{
    qe_lowered lowered = {field, qe_prime_subfield(field), qe_mpolys_new(job), qe_mpolys_new(job),
                          qe_vars_new(job)};
    QE_EACH (const qe_mpoly, p, polys) {
        const qe_mpoly *flat = qe_mpoly_flat(job, p);
        if (p->divisor != NULL)
            flat = qe_mpoly_mul(
                job, flat,
                qe_mpoly_var(job, lowered.prime, inverse_variable(job, &lowered, p->divisor)));
        qe_mpolys_push(job, lowered.flat, flat);
    }
    return lowered;
}

qe_mpolys *qe_raise(qe_job *job, const qe_lowered *lowered, const qe_mpolys *results)
{
    qe_mpolys *raised = qe_mpolys_raised(job, lowered->field, results);
    for (size_t i = 0; i < lowered->divisors->length; i++) {
        const qe_mpoly *value = qe_mpoly_inverse(
            job, qe_mpoly_raised(job, lowered->field, lowered->divisors->items[i]));
        raised = qe_mpolys_substitute(job, raised, lowered->inverses->items[i], value);
    }
    return raised;
}

static bool exceeds_moduli(const qe_field *field, const qe_mpoly *p)
{
    for (size_t i = 0; i < field->moduli->length; i++)
        if (fmpz_mpoly_degree_si(p->numerator, (slong)(p->vars->length + i), p->ring) >=
            (slong)qe_mpoly_degree_in(field->moduli->items[i], field->generators->items[i]))
            return true;
    return false;
}

/* With one generator and a monic modulus, which is the usual case, FLINT's division does it all. */
static qe_mpoly *reduce_in_place(qe_job *job, qe_mpoly *p)
{
    const qe_mpoly *modulus = p->field->moduli->items[0];
    qe_mpoly *divisor = qe_mpoly_draft(job, p->field, p->vars),
             *quotient = qe_mpoly_draft(job, p->field, p->vars);
    qe_mpoly_push_moved(job, divisor, modulus, &p->vars->length, 1);
    qe_spend(job, 20 * qe_mpoly_length(p) * qe_mpoly_length(modulus));
    fmpz_mpoly_divrem(quotient->numerator, p->numerator, p->numerator, divisor->numerator, p->ring);
    return p;
}

/* Over the prime field: reduces a fraction by each modulus, and then to lowest terms. */
static void reduce_fraction(qe_job *job, const qe_field *field, const qe_mpoly **numerator,
                            const qe_mpoly **divisor)
{
    for (size_t i = 0; i < field->moduli->length; i++) {
        qe_division division =
            qe_pseudo_divide(job, *numerator, field->moduli->items[i], field->generators->items[i]);
        *numerator = division.remainder;
        *divisor = qe_mpoly_mul(job, *divisor, division.scale);
    }
    const qe_mpoly *common = qe_mpoly_gcd(job, *numerator, *divisor);
    const qe_mpoly *lowest = qe_mpoly_normalised(job, qe_mpoly_quotient(job, *divisor, common));
    *numerator = qe_mpoly_quotient(job, *numerator, qe_mpoly_quotient(job, *divisor, lowest));
    *divisor = lowest;
}

qe_mpoly *qe_tower_reduce(qe_job *job, qe_mpoly *draft)
{
    const qe_field *field = draft->field;
    if (draft->divisor == NULL && !exceeds_moduli(field, draft))
        return draft;
    const qe_mpoly *modulus = field->moduli->items[0];
    if (field->generators->length == 1 && modulus != NULL &&
        fmpz_is_one(modulus->numerator->coeffs))
        return reduce_in_place(job, draft);
    const qe_mpoly *numerator = qe_mpoly_flat(job, draft);
    const qe_mpoly *divisor =
        draft->divisor != NULL ? draft->divisor : qe_mpoly_int(job, numerator->field, 1);
    reduce_fraction(job, field, &numerator, &divisor);
    qe_mpoly *reduced = reslotted(job, field, numerator);
    reduced->divisor = qe_mpoly_is_constant(divisor) ? NULL : qe_retain(divisor);
    return reduced;
}

static const qe_mpoly *inverse_in_finite_field(qe_job *job, const qe_mpoly *constant)
{
    const qe_mpoly *modulus = constant->field->moduli->items[0];
    qe_mpoly *inverse = qe_mpoly_draft(job, constant->field, constant->vars);
    fmpz_mod_ctx_t residues;
    fmpz_poly_t integers;
    fmpz_mod_poly_t value, by;
    fmpz_mod_ctx_init(residues, constant->field->characteristic);
    fmpz_poly_init(integers);
    fmpz_mod_poly_init(value, residues);
    fmpz_mod_poly_init(by, residues);
    fmpz_mpoly_get_fmpz_poly(integers, modulus->numerator, 0, modulus->ring);
    fmpz_mod_poly_set_fmpz_poly(by, integers, residues);
    fmpz_mpoly_get_fmpz_poly(integers, constant->numerator, 0, constant->ring);
    fmpz_mod_poly_set_fmpz_poly(value, integers, residues);
    fmpz_mod_poly_invmod(value, value, by, residues);
    fmpz_mod_poly_get_fmpz_poly(integers, value, residues);
    fmpz_mpoly_set_fmpz_poly(inverse->numerator, integers, 0, inverse->ring);
    fmpz_mod_poly_clear(by, residues);
    fmpz_mod_poly_clear(value, residues);
    fmpz_poly_clear(integers);
    fmpz_mod_ctx_clear(residues);
    return qe_mpoly_finish(job, inverse);
}

const qe_mpoly *qe_tower_inverse(qe_job *job, const qe_mpoly *constant)
{
    const qe_field *field = constant->field;
    if (field->moduli->length == 0) {
        const qe_mpoly *divisor =
            constant->divisor ? constant->divisor : qe_mpoly_int(job, field->base, 1);
        return raised_over(job, field, divisor, qe_mpoly_flat(job, constant));
    }
    const qe_mpoly *modulus = field->moduli->items[0];
    if (qe_field_is_finite(field) && field->generators->length == 1 && modulus->degree > 1)
        return inverse_in_finite_field(job, constant);
    const qe_mpoly *inverse = qe_inverse_modulo(job, qe_mpoly_carried(job, constant, field->base),
                                                qe_mpoly_raised(job, field->base, modulus));
    if (inverse == NULL)
        qe_fail(job, QE_ERROR_ARGUMENT, "a modulus of the field is reducible");
    return qe_mpoly_carried(job, inverse, field);
}
