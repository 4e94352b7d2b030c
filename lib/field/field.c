/* Making prime fields, and putting one field on top of another. */
#include "field/field.h"

static void destroy(void *object)
{
    qe_field *field = object;
    fmpz_clear(field->characteristic);
    qe_release(field->base);
    qe_release(field->generators);
    qe_release(field->moduli);
    qe_release(field->name);
    for (size_t i = 0; i < QE_READY_RINGS; i++)
        qe_release(field->rings[i]);
}

static const fmpz_mpoly_ctx_struct *new_ring(qe_job *job, size_t slots)
{
    fmpz_mpoly_ctx_struct *ring = QE_NEW(job, fmpz_mpoly_ctx_struct, NULL);
    fmpz_mpoly_ctx_init(ring, (slong)slots, ORD_DEGREVLEX);
    return ring;
}

const fmpz_mpoly_ctx_struct *qe_field_ring(qe_job *job, const qe_field *field, size_t variables)
{
    return variables < QE_READY_RINGS ? field->rings[variables]
                                      : new_ring(job, variables + field->slots);
}

static qe_field *new_field(qe_job *job, const fmpz_t characteristic, const qe_vars *generators,
                           const qe_mpolys *moduli)
{
    qe_field *field = QE_NEW(job, qe_field, destroy);
    fmpz_init_set(field->characteristic, characteristic);
    field->generators = qe_retain(generators);
    field->moduli = qe_retain(moduli);
    field->slots = FLINT_MAX(1, generators->length);
    for (size_t i = 0; i < QE_READY_RINGS; i++)
        field->rings[i] = qe_retain(new_ring(job, i + field->slots));
    return field;
}

static qe_field *new_prime_field(qe_job *job, const fmpz_t characteristic, const char *stem)
{
    qe_text *name = qe_text_new(job);
    qe_text_add(job, name, stem);
    if (!fmpz_is_zero(characteristic)) {
        qe_text_add_integer(job, name, characteristic);
        qe_text_add(job, name, ")");
    }
    qe_field *field = new_field(job, characteristic, qe_vars_new(job), qe_mpolys_new(job));
    field->name = qe_retain(name);
    return field;
}

const qe_field *qe_field_prime(qe_job *job, const fmpz_t characteristic)
{
    return new_prime_field(job, characteristic, fmpz_is_zero(characteristic) ? "QQ" : "GF(");
}

const qe_field *qe_field_rationals(qe_job *job)
{
    return qe_field_prime(job, qe_integer_new(job));
}

const qe_field *qe_field_reals(qe_job *job)
{
    qe_field *field = new_prime_field(job, qe_integer_new(job), "RR");
    field->is_real = true;
    return field;
}

qe_field *qe_field_above(qe_job *job, const qe_field *base, const qe_vars *generators,
                         const qe_mpolys *moduli)
{
    qe_field *field =
        new_field(job, base->characteristic, qe_vars_join(job, generators, base->generators),
                  qe_mpolys_join(job, moduli, base->moduli));
    field->base = qe_retain(base);
    field->name = qe_retain(base->name);
    return field;
}

const qe_field *qe_prime_subfield(const qe_field *field)
{
    while (field->base != NULL)
        field = field->base;
    return field;
}

size_t qe_generator_index(const qe_field *field, const qe_var *var)
{
    for (size_t i = 0; i < field->generators->length; i++)
        if (qe_var_equal(field->generators->items[i], var))
            return i;
    return QE_NOT_FOUND;
}
