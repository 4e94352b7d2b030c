#include "field/field.h"

#include "base/numbers.h"

static void destroy(void *object)
{
    qe_field *field = object;
    fmpz_clear(field->characteristic);
    fmpz_poly_clear(field->modulus);
    qe_release(field->generator);
    qe_release(field->name);
    for (size_t i = 0; i < QE_READY_RINGS; i++)
        qe_release(field->rings[i]);
}

static const fmpz_mpoly_ctx_struct *new_ring(qe_job *job, size_t variables)
{
    fmpz_mpoly_ctx_struct *ring = QE_NEW(job, fmpz_mpoly_ctx_struct, NULL);
    fmpz_mpoly_ctx_init(ring, (slong)variables + 1, ORD_DEGREVLEX);
    return ring;
}

const fmpz_mpoly_ctx_struct *qe_field_ring(qe_job *job, size_t variables)
{
    return variables < QE_READY_RINGS ? job->field->rings[variables] : new_ring(job, variables);
}

static bool take_conway_modulus(qe_field *field, size_t degree)
{
    fq_ctx_t conway;
    if (!fmpz_fits_si(field->characteristic) ||
        !qe_flint_conway(conway, field->characteristic, (slong)degree))
        return false;
    const fmpz_mod_poly_struct *modulus = fq_ctx_modulus(conway);
    for (slong i = 0; i < modulus->length; i++)
        fmpz_poly_set_coeff_fmpz(field->modulus, i, modulus->coeffs + i);
    fq_ctx_clear(conway);
    return true;
}

static bool modulus_is_irreducible(const qe_field *field)
{
    fmpz_mod_ctx_t residues;
    fmpz_mod_poly_t modulus;
    fmpz_mod_ctx_init(residues, field->characteristic);
    fmpz_mod_poly_init(modulus, residues);
    fmpz_mod_poly_set_fmpz_poly(modulus, field->modulus, residues);
    bool irreducible = fmpz_mod_poly_is_irreducible(modulus, residues);
    fmpz_mod_poly_clear(modulus, residues);
    fmpz_mod_ctx_clear(residues);
    return irreducible;
}

/* Candidate n is w^degree plus the polynomial whose coefficients are the digits of n in base
 * min(p, 256). The modulus gives stored answers their meaning, so this rule can never change. */
static void take_first_irreducible_modulus(qe_job *job, qe_field *field, size_t degree)
{
    const fmpz *p = field->characteristic;
    ulong base = fmpz_cmp_ui(p, 256) < 0 ? fmpz_get_ui(p) : 256;
    ulong candidate = 0;
    do {
        qe_spend(job, 100 * degree * degree * fmpz_bits(p));
        fmpz_poly_zero(field->modulus);
        fmpz_poly_set_coeff_ui(field->modulus, (slong)degree, 1);
        ulong digits = candidate++;
        for (size_t i = 0; i < degree; i++, digits /= base)
            fmpz_poly_set_coeff_ui(field->modulus, (slong)i, digits % base);
        if (digits != 0)
            qe_fail(job, QE_ERROR_UNSUPPORTED, "no modulus with small coefficients was found");
    } while (!modulus_is_irreducible(field));
}

const qe_text *qe_field_name(qe_job *job, qe_field_spec spec)
{
    qe_text *name = qe_text_new(job);
    if (fmpz_is_zero(spec.characteristic)) {
        qe_text_add(job, name, "QQ");
        return name;
    }
    qe_text_add(job, name, "GF(");
    qe_text_add_integer(job, name, spec.characteristic);
    if (spec.generator != NULL) {
        qe_text_add(job, name, "^");
        qe_text_add_count(job, name, spec.degree);
        qe_text_add(job, name, ", ");
        qe_text_add(job, name, spec.generator->name);
    }
    qe_text_add(job, name, ")");
    return name;
}

const qe_field *qe_field_new(qe_job *job, qe_field_spec spec)
{
    qe_field *field = QE_NEW(job, qe_field, destroy);
    fmpz_poly_init(field->modulus);
    fmpz_init_set(field->characteristic, spec.characteristic);
    field->generator = qe_retain(spec.generator);
    field->name = qe_retain(qe_field_name(job, spec));
    for (size_t i = 0; i < QE_READY_RINGS; i++)
        field->rings[i] = qe_retain(new_ring(job, i));
    if (spec.generator != NULL && !take_conway_modulus(field, spec.degree))
        take_first_irreducible_modulus(job, field, spec.degree);
    return field;
}

const qe_field *qe_field_rationals(qe_job *job)
{
    return qe_field_new(job, (qe_field_spec){.characteristic = qe_integer_new(job)});
}

bool qe_field_is_generator(const qe_field *field, const qe_var *var)
{
    return field->generator != NULL && qe_var_equal(field->generator, var);
}

void qe_field_invert(const qe_field *field, fmpz_poly_t element)
{
    if (fmpz_poly_length(element) == 1) {
        fmpz_invmod(element->coeffs, element->coeffs, field->characteristic);
        return;
    }
    fmpz_mod_ctx_t residues;
    fmpz_mod_poly_t value, modulus;
    fmpz_mod_ctx_init(residues, field->characteristic);
    fmpz_mod_poly_init(value, residues);
    fmpz_mod_poly_init(modulus, residues);
    fmpz_mod_poly_set_fmpz_poly(value, element, residues);
    fmpz_mod_poly_set_fmpz_poly(modulus, field->modulus, residues);
    fmpz_mod_poly_invmod(value, value, modulus, residues);
    fmpz_mod_poly_get_fmpz_poly(element, value, residues);
    fmpz_mod_poly_clear(modulus, residues);
    fmpz_mod_poly_clear(value, residues);
    fmpz_mod_ctx_clear(residues);
}
