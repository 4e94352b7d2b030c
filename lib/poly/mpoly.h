/* Multivariate polynomials.
 *
 * Each one knows its field, and the operands of one operation must share theirs. It has only the
 * variables that occur in it, so a problem with many variables does not make its small polynomials
 * large. A function takes a field only if no other argument has one.
 *
 * The value is numerator / (denominator * divisor). The divisor exists only over a field such as
 * QQ(t). It is a normalised polynomial in the transcendentals, over the prime field.
 *
 * Polynomials are immutable. One that is still being built is a "draft": qe_mpoly_finish() brings
 * it to canonical form, after which equal values have equal members. */
#pragma once

#include "field/field.h"

enum { QE_MAX_DEGREE = 1 << 30, QE_MAX_POLY_VARIABLES = 4096 };

typedef struct qe_mpoly {
    const qe_field *field;
    const qe_vars *vars;               /* a set */
    const fmpz_mpoly_ctx_struct *ring; /* a slot for each of `vars`, and then the generators' */
    fmpz_mpoly_t numerator;            /* with coefficients in [0, p) in characteristic p */
    fmpz_t denominator;                /* positive and in lowest terms; 1 in characteristic p */
    const struct qe_mpoly *divisor;    /* see above; or NULL */
    uint64_t degree;                   /* total, not counting generators */
    uint64_t bits;                     /* of its largest integer */
    uint64_t hash;
} qe_mpoly;

QE_DEFINE_LIST(qe_mpolys_list, const qe_mpolys);

/* ---- Building (mpoly.c) ---- */

qe_destructor qe_mpoly_destroy;

/* A draft, at first zero, in a set of variables. Fill its numerator and then finish it. */
qe_mpoly *qe_mpoly_draft(qe_job *job, const qe_field *field, const qe_vars *vars);

/* The same, with the denominator and the divisor of `p`. */
qe_mpoly *qe_mpoly_draft_under(qe_job *job, const qe_vars *vars, const qe_mpoly *p);

/* The slot of a variable or a generator, or QE_NOT_FOUND. */
size_t qe_mpoly_slot(const qe_mpoly *p, const qe_var *var);

/* Adds the terms of `p` to an empty draft and takes its denominator. The exponent in each of its
 * first `count` slots goes to slots[i], unless that is QE_NOT_FOUND. */
void qe_mpoly_push_moved(qe_job *job, qe_mpoly *draft, const qe_mpoly *p, const size_t *slots,
                         size_t count);

/* In characteristic p, reduces a draft's coefficients. */
void qe_mpoly_reduce_coefficients(qe_mpoly *draft);

/* Adds a term in any order, with an exponent for each slot. The draft must then be sorted. */
void qe_mpoly_push(qe_job *job, qe_mpoly *draft, const fmpz_t coefficient, const ulong *exponents);
void qe_mpoly_sort(qe_job *job, qe_mpoly *draft);

/* Reduces the coefficients of a sorted draft, and drops the variables that do not occur. */
const qe_mpoly *qe_mpoly_finish(qe_job *job, qe_mpoly *draft);

/* The numerator of `p` with a slot for each of `vars`, a set that includes its own. */
const fmpz_mpoly_struct *qe_mpoly_widened(qe_job *job, const qe_mpoly *p, const qe_vars *vars);

/* `p` with distinct variables in place of its own, one for each. */
const qe_mpoly *qe_mpoly_renamed(qe_job *job, const qe_mpoly *p, const qe_vars *vars);

/* Room for the exponents of one term of a polynomial in `vars`. */
ulong *qe_exponents_new(qe_job *job, const qe_field *field, const qe_vars *vars);

const qe_mpoly *qe_mpoly_int(qe_job *job, const qe_field *field, slong value);
const qe_mpoly *qe_mpoly_integer(qe_job *job, const qe_field *field, const fmpz_t value);
const qe_mpoly *qe_mpoly_rational(qe_job *job, const qe_field *field, const fmpq_t value);

/* A variable or a generator, and each of a list. */
const qe_mpoly *qe_mpoly_var(qe_job *job, const qe_field *field, const qe_var *var);
qe_mpolys *qe_mpolys_of_vars(qe_job *job, const qe_field *field, const qe_vars *vars);

/* The product of powers of distinct variables or generators, given in any order. */
const qe_mpoly *qe_mpoly_monomial(qe_job *job, const qe_field *field, const qe_vars *vars,
                                  const ulong *exponents);

/* ---- Looking (mpoly.c) ---- */

static inline size_t qe_mpoly_length(const qe_mpoly *p)
{
    return (size_t)p->numerator->length;
}

static inline bool qe_mpoly_is_zero(const qe_mpoly *p)
{
    return p->numerator->length == 0;
}

static inline bool qe_mpoly_is_constant(const qe_mpoly *p)
{
    return p->vars->length == 0;
}

/* The sign of the first term's coefficient, or 0 for the zero polynomial. */
static inline int qe_mpoly_leading_sign(const qe_mpoly *p)
{
    return qe_mpoly_is_zero(p) ? 0 : fmpz_sgn(p->numerator->coeffs);
}

bool qe_mpoly_is_one(const qe_mpoly *p);
bool qe_mpoly_equal(const qe_mpoly *a, const qe_mpoly *b);

/* The same as a qe_equality, for maps. */
bool qe_mpoly_key_equal(qe_job *job, const void *a, const void *b);

/* A qe_comparison that puts first the lower degree, then the fewer terms, then earlier names. */
int qe_mpoly_compare(const void *a, const void *b);

uint64_t qe_mpoly_degree_in(const qe_mpoly *p, const qe_var *var);

/* The set of the variables in a list of polynomials. */
const qe_vars *qe_mpolys_vars(qe_job *job, const qe_mpolys *polys);

/* Adds `p` to a short list unless it is there already. */
void qe_mpolys_add_new(qe_job *job, qe_mpolys *polys, const qe_mpoly *p);
bool qe_mpolys_contain(const qe_mpolys *polys, const qe_mpoly *p);
bool qe_mpolys_include(const qe_mpolys *polys, const qe_mpolys *wanted);

/* ---- Arithmetic (arithmetic.c) ---- */

const qe_mpoly *qe_mpoly_neg(qe_job *job, const qe_mpoly *a);
const qe_mpoly *qe_mpoly_add(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);
const qe_mpoly *qe_mpoly_sub(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);
const qe_mpoly *qe_mpoly_mul(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);
const qe_mpoly *qe_mpoly_pow(qe_job *job, const qe_mpoly *a, uint64_t exponent);
const qe_mpoly *qe_mpoly_sum(qe_job *job, const qe_field *field, const qe_mpolys *polys);
const qe_mpoly *qe_mpoly_product(qe_job *job, const qe_field *field, const qe_mpolys *polys);

/* The sum of the products of corresponding members. `b` may be the longer. */
const qe_mpoly *qe_mpoly_dot(qe_job *job, const qe_field *field, const qe_mpolys *a,
                             const qe_mpolys *b);

/* The number of monomials of at most that degree, or some number past 2^32. */
double qe_monomial_count(double degree, size_t variables);

/* The inverse of a non-zero constant. */
const qe_mpoly *qe_mpoly_inverse(qe_job *job, const qe_mpoly *constant);

/* A non-zero `p` over its leading coefficient. */
const qe_mpoly *qe_mpoly_monic(qe_job *job, const qe_mpoly *p);

/* The standard constant multiple of `p`: the monic one, times its denominator and its divisor. */
const qe_mpoly *qe_mpoly_normalised(qe_job *job, const qe_mpoly *p);

/* A polynomial over QQ, normalised and then reduced into a finite prime field. */
const qe_mpoly *qe_mpoly_modulo(qe_job *job, const qe_mpoly *p, const qe_field *residues);

/* Adds sign * a * b to a draft, where a and b are numerators with the draft's slots. This is for
 * long computations in one set of variables, which need not finish each step. */
void qe_draft_add_product(qe_job *job, qe_mpoly *draft, int sign, const fmpz_mpoly_struct *a,
                          const fmpz_mpoly_struct *b);

/* ---- Division, over a prime field only (division.c) ---- */

/* `b` must divide `a`. The second takes numerators, with slots for `vars`, and gives a draft. */
const qe_mpoly *qe_mpoly_quotient(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);
qe_mpoly *qe_draft_quotient(qe_job *job, const qe_field *field, const qe_vars *vars,
                            const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b);

/* Whether `divisor`, which is not zero, divides `p`. */
bool qe_mpoly_divides(qe_job *job, const qe_mpoly *divisor, const qe_mpoly *p);

/* The normalised greatest common divisor, of two and of a list. */
const qe_mpoly *qe_mpoly_gcd(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);
const qe_mpoly *qe_mpolys_gcd(qe_job *job, const qe_field *field, const qe_mpolys *polys);

/* ---- Substitution (terms.c) ---- */

const qe_mpoly *qe_mpoly_substitute(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                    const qe_mpoly *value);
qe_mpolys *qe_mpolys_substitute(qe_job *job, const qe_mpolys *polys, const qe_var *var,
                                const qe_mpoly *value);

/* ---- Factors (factor/) ---- */

/* Distinct, normalised, non-constant divisors of a non-zero `p` whose product has the same zeros,
 * the least first. They are irreducible over a prime field, and over GF(p^k) for p below 2^64. But
 * qe_mpoly_factors() does not factor a polynomial for which qe_mpoly_is_large() holds. */
const qe_mpolys *qe_mpoly_factors(qe_job *job, const qe_mpoly *p);
const qe_mpolys *qe_mpoly_irreducible_factors(qe_job *job, const qe_mpoly *p);
bool qe_mpoly_is_large(const qe_mpoly *p);

/* Whether the field is one of those. */
bool qe_can_factor_fully(const qe_field *field);

/* The same over QQ, split into those of odd and of even multiplicity. Where no factor vanishes,
 * the sign of `p` is its leading sign times those of the odd ones. */
typedef struct {
    const qe_mpolys *all;
    qe_mpolys *odd, *even;
} qe_factors;

const qe_factors *qe_real_factors(qe_job *job, const qe_mpoly *p, bool at_any_cost);
