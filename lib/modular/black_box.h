/* Finding a polynomial from its values modulo word primes.
 *
 * A black box is a polynomial that is known as a function of other polynomials, its inputs: a
 * determinant of its entries, or a resultant of its coefficients. To expand it symbolically would
 * make values far larger than the result. So the inputs are evaluated at many points, the function
 * is applied to those numbers, and only the result is interpolated. */
#pragma once

#include "poly/mpoly.h"
#include "poly/order.h"

/* Polynomials with integer coefficients, which all have a slot for each of `vars`. In
 * characteristic p the coefficients are read as integers too, and results are reduced. */
typedef struct {
    const qe_field *field; /* a prime field */
    const qe_vars *vars;
    const fmpz_mpoly_ctx_struct *ring;
    size_t count;
    const fmpz_mpoly_struct **at;
} qe_numerators;

/* Some polynomials over a prime field, times their common denominator, which is put in `scale`. */
qe_numerators qe_numerators_of(qe_job *job, const qe_mpolys *polys, fmpz_t scale);

/* The monomials that a result may have: exponent i is at most degrees[i], and the sum of the
 * exponents times their weights is at most `total`. */
typedef struct {
    const ulong *degrees, *weights;
    ulong total;
} qe_degree_bounds;

/* A bound on a weighted degree, with a positive weight for each of order->vars. */
typedef struct {
    const qe_ordering *order;
    const ulong *weights;
    ulong total;
} qe_grading;

/* The bounds for a set of variables: from a grading that has them all, or with weights of 1 from a
 * degree for each variable and then the total degree. */
qe_degree_bounds qe_graded_bounds(qe_job *job, const qe_vars *vars, const qe_grading *grading);
qe_degree_bounds qe_plain_bounds(qe_job *job, const qe_vars *vars, const ulong *degrees);

/* An estimate of how many monomials in that many variables the bounds allow. */
double qe_count_monomials(const qe_degree_bounds *bounds, size_t vars);

typedef struct qe_black_box {
    qe_numerators inputs;
    /* The function, which must be a polynomial over the integers. It may overwrite `values`, and
     * the `room` more words that follow them. */
    ulong (*apply)(const struct qe_black_box *box, ulong *values, nmod_t mod);
    size_t sizes[2]; /* these three are for `apply` */
    const void *data;
    size_t room;
    uint64_t work; /* of one call of it */
    qe_degree_bounds bounds;
    double bits; /* a bound on those of the result's coefficients */
} qe_black_box;

/* An array for `apply`. */
static inline ulong *qe_values_new(qe_job *job, const qe_black_box *box)
{
    return qe_new_uncleared(job, (box->inputs.count + box->room) * sizeof(ulong));
}

/* A random point modulo a large prime, and the inputs' values there (interpolate.c). */
typedef struct {
    nmod_t mod;
    ulong *point, *values;
} qe_test_point;

qe_test_point qe_random_test_point(qe_job *job, const qe_black_box *box);

/* The result, as a draft in the inputs' variables (interpolate.c). It is proved if the bounds allow
 * few enough monomials to solve for them all, and otherwise it is probable. */
qe_mpoly *qe_interpolate(qe_job *job, const qe_black_box *box);

/* The same up to a constant factor. Over QQ that may take far fewer primes than box->bits suggests,
 * but the result is then only probable. */
qe_mpoly *qe_interpolate_up_to_unit(qe_job *job, const qe_black_box *box);

/* log2 of the sum of the absolute values of a numerator's coefficients, rounded up. */
double qe_norm_bits(qe_job *job, const qe_numerators *polys, size_t index);
