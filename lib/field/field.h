/* Ground fields, as towers: a prime field, perhaps some transcendentals, and then algebraic steps.
 *
 * FLINT only ever computes over the prime field. To it, each generator of the tower is one more
 * variable (a "slot") of every polynomial, and results are reduced by the generator's minimal
 * polynomial, its modulus. So each algorithm is written once for all fields. An element of the
 * field is a constant qe_mpoly. Towers are built by poly/tower/tower.h. */
#pragma once

#include "base/numbers.h"
#include "base/text.h"
#include "field/var.h"

enum { QE_READY_RINGS = 24, QE_MAX_EXTENSION_DEGREE = 512 };

/* Polynomials are defined in poly/mpoly.h. */
QE_DEFINE_LIST(qe_mpolys, const struct qe_mpoly);

typedef struct qe_field {
    fmpz_t characteristic;
    const struct qe_field *base; /* one step down the tower; NULL for a prime field */
    const qe_vars *generators; /* the algebraic ones from the top down, then the transcendentals */
    const qe_mpolys *moduli;   /* for each algebraic one, a polynomial over the prime field */
    size_t slots;              /* for the generators in each polynomial: at least one */
    bool is_real;              /* it is QQ, but variables range over the reals */
    bool is_unchecked;         /* its top modulus is the user's, and may be reducible */
    const qe_text *name;
    const fmpz_mpoly_ctx_struct *rings[QE_READY_RINGS];
} qe_field;

/* QQ or GF(p), for a characteristic that is 0 or a prime. */
const qe_field *qe_field_prime(qe_job *job, const fmpz_t characteristic);
const qe_field *qe_field_rationals(qe_job *job);
const qe_field *qe_field_reals(qe_job *job);

/* One step up from `base`, with the same name until the caller gives it another. */
qe_field *qe_field_above(qe_job *job, const qe_field *base, const qe_vars *generators,
                         const qe_mpolys *moduli);

const qe_field *qe_prime_subfield(const qe_field *field);

static inline bool qe_field_is_modular(const qe_field *field)
{
    return !fmpz_is_zero(field->characteristic);
}

static inline bool qe_field_has_transcendentals(const qe_field *field)
{
    return field->generators->length > field->moduli->length;
}

static inline bool qe_field_is_finite(const qe_field *field)
{
    return qe_field_is_modular(field) && !qe_field_has_transcendentals(field);
}

/* The position of a variable among the generators, or QE_NOT_FOUND. */
size_t qe_generator_index(const qe_field *field, const qe_var *var);

static inline bool qe_field_is_generator(const qe_field *field, const qe_var *var)
{
    return qe_generator_index(field, var) != QE_NOT_FOUND;
}

/* FLINT's context for that many variables and then the slots of the generators. The field owns
 * those for fewer than QE_READY_RINGS variables, and any other is a new object. */
const fmpz_mpoly_ctx_struct *qe_field_ring(qe_job *job, const qe_field *field, size_t variables);

/* The coefficients, from the constant up, of the standard modulus of GF(p^degree) (finite.c). */
const qe_integers *qe_standard_modulus(qe_job *job, const fmpz_t p, size_t degree);
