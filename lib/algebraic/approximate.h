/* Numerical values of algebraic points over QQ, by Arb's ball arithmetic. */
#pragma once

#include "poly/point.h"

typedef struct {
    const qe_mpoly *low, *high;
} qe_rational_bounds;

/* A point with one root of its modulus singled out, where the field allows that. The modulus is
 * then irreducible. */
typedef struct {
    const qe_algebraic *exact;
    acb_t root;                  /* a ball with no other root in it; exactly real for a real one */
    qe_rational_bounds interval; /* instead, for a point that has its own real root */
} qe_located;

QE_DEFINE_LIST(qe_located_list, const qe_located);

static inline bool qe_has_complex_values(const qe_field *field)
{
    return field->base == NULL && !qe_field_is_modular(field);
}

/* Takes the greatest real root if there is one, and else one above the real axis. */
const qe_located *qe_locate(qe_job *job, const qe_algebraic *point);

/* Bounds less than 2^-bits apart on a polynomial in the root of a real point. */
qe_rational_bounds qe_bounds_within(qe_job *job, const qe_algebraic *point, const qe_mpoly *value,
                                    slong bits);

/* The value of a polynomial in the root, with an error below one unit in the last of that many
 * significant digits of its larger part. */
typedef struct {
    const qe_text *real, *imaginary;
} qe_decimals;

qe_decimals qe_approximate(qe_job *job, const qe_located *point, const qe_mpoly *value,
                           size_t digits);

/* The same to the precision of `real`. At a real root it is correctly rounded. `imaginary` may be
 * NULL, and so may the point if the value is a constant. */
void qe_round_value(qe_job *job, mpfr_ptr real, mpfr_ptr imaginary, const qe_located *point,
                    const qe_mpoly *value, mpfr_rnd_t rounding);
