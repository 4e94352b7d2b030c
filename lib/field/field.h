/* Ground fields: QQ, GF(p) and GF(p^k, w).
 *
 * All arithmetic is over the prime field. The generator w is one more variable, reduced by its
 * minimal polynomial, so that each algorithm is written once. An element is a constant qe_mpoly. */
#ifndef QE_FIELD_FIELD_H
#define QE_FIELD_FIELD_H

#include "base/text.h"
#include "field/var.h"

enum { QE_READY_RINGS = 24, QE_MAX_EXTENSION_DEGREE = 512 };

typedef struct qe_field {
    fmpz_t characteristic;
    const qe_var *generator; /* NULL for a prime field */
    fmpz_poly_t modulus;     /* its minimal polynomial: monic, with coefficients in [0, p) */
    const qe_text *name;
    const fmpz_mpoly_ctx_struct *rings[QE_READY_RINGS];
} qe_field;

typedef struct {
    const fmpz *characteristic; /* 0 or a prime */
    const qe_var *generator;    /* or NULL */
    size_t degree;              /* of the generator */
} qe_field_spec;

const qe_field *qe_field_new(qe_job *job, qe_field_spec spec);
const qe_field *qe_field_rationals(qe_job *job);

/* The standard spelling, which is the same for equal fields only. */
const qe_text *qe_field_name(qe_job *job, qe_field_spec spec);

static inline bool qe_field_is_finite(const qe_field *field)
{
    return !fmpz_is_zero(field->characteristic);
}

bool qe_field_is_generator(const qe_field *field, const qe_var *var);

/* FLINT's context, as an object, for that many variables and one last slot for the generator. */
const fmpz_mpoly_ctx_struct *qe_field_ring(qe_job *job, size_t variables);

/* Replaces a non-zero element of a finite field, a polynomial in the generator, by its inverse. */
void qe_field_invert(const qe_field *field, fmpz_poly_t element);

#endif
