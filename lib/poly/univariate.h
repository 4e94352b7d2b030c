/* A polynomial as one in a single variable, with coefficients in the others. */
#pragma once

#include "poly/mpoly.h"

enum { QE_LONGEST_DENSE = 1 << 24 };

/* All the coefficients from the constant up, so that zero has none, and the way back. */
qe_mpolys *qe_mpoly_dense(qe_job *job, const qe_mpoly *p, const qe_var *var);
const qe_mpoly *qe_mpoly_from_dense(qe_job *job, const qe_field *field,
                                    const qe_mpolys *coefficients, const qe_var *var);

/* The coefficient of one power, and that of the highest in a polynomial that is not zero. */
const qe_mpoly *qe_mpoly_coefficient(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                     uint64_t power);
const qe_mpoly *qe_mpoly_leading(qe_job *job, const qe_mpoly *p, const qe_var *var);

/* `p` without its highest power of `var`. */
const qe_mpoly *qe_mpoly_reductum(qe_job *job, const qe_mpoly *p, const qe_var *var);

/* Over a prime field: `p` over the gcd of its coefficients, normalised. Over others it is `p`. */
const qe_mpoly *qe_primitive_in(qe_job *job, const qe_mpoly *p, const qe_var *var);

/* Hasse's derivative: the coefficient of h^order in p(var + h), which serves any characteristic. */
const qe_mpoly *qe_mpoly_derivative(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                    size_t order);

/* The first derivative in each of `vars`. */
qe_mpolys *qe_gradient(qe_job *job, const qe_mpoly *p, const qe_vars *vars);

/* scale * a = quotient * b + remainder, where the scale is b's leading coefficient to the power
 * deg a - deg b + 1, or is 1 if that is a constant. */
typedef struct {
    const qe_mpoly *scale, *quotient, *remainder;
} qe_division;

qe_division qe_pseudo_divide(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, const qe_var *var);

/* Just the remainder, of polynomials and of their dense coefficients. */
const qe_mpoly *qe_pseudo_remainder(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                    const qe_var *var);
qe_mpolys *qe_dense_remainder(qe_job *job, const qe_mpolys *a, const qe_mpolys *b);

/* Over QQ: a remainder with the sign of `a` at the roots of `b`, where b's lead is not zero. */
const qe_mpoly *qe_signed_remainder(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                    const qe_var *var);

/* The numerator of a polynomial over QQ in at most one variable, as an object. */
fmpz_poly_struct *qe_dense_numerator(qe_job *job, const qe_mpoly *p);

/* The subresultants S_0, the resultant, to S_(d-1) of polynomials whose lesser degree is d > 0.
 * Some may be zero. S_j is the determinant polynomial of the Sylvester rows of a and then of b. */
const qe_mpolys *qe_subresultants(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                  const qe_var *var);

/* For any degrees. It is zero if either polynomial is. */
const qe_mpoly *qe_mpoly_resultant(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                   const qe_var *var);

/* ---- For polynomials in one and the same variable, with constant coefficients (euclid.c) ---- */

const qe_mpoly *qe_remainder(qe_job *job, const qe_mpoly *a, const qe_mpoly *modulus);
const qe_mpoly *qe_univariate_gcd(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);

/* The largest divisor of a non-zero `a` that has no root in common with `b`. */
const qe_mpoly *qe_coprime_part(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);

/* NULL if there is none. */
const qe_mpoly *qe_inverse_modulo(qe_job *job, const qe_mpoly *a, const qe_mpoly *modulus);

/* `p`, in any variables, with each of `vars` replaced by its value, modulo `modulus`. */
const qe_mpoly *qe_evaluate_modulo(qe_job *job, const qe_mpoly *p, const qe_vars *vars,
                                   const qe_mpolys *values, const qe_mpoly *modulus);
