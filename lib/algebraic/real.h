/* Real algebraic numbers, and points made of them.
 *
 * A number is the value of one variable. An irrational one is a simple root of a polynomial in that
 * variable, whose other variables have the values of earlier numbers. No common field is ever
 * built: balls give every sign that is not zero, and exact arithmetic is needed only for zeros.
 *
 * A point is a list of numbers, each after those in its base. A number narrows its interval
 * as it is used, so threads must not share one. */
#pragma once

#include "poly/mpoly.h"

enum { QE_MAX_REAL_DEGREE = 1 << 14, QE_FIRST_PRECISION = 64 };

typedef struct qe_real {
    const qe_var *var;
    fmpq_t value;         /* if there is no polynomial */
    const qe_mpoly *poly; /* with integer coefficients, and a leading one that is not zero */
    const union qe_real_list *base; /* values of its other variables, all irrational */
    arf_t low, high;                /* an open interval with no other root, and none at its ends */
    int sign_at_low;
    bool is_minimal; /* the base is empty and the polynomial is irreducible */

    slong gain, guard;           /* bits that a refinement aims to gain, and guard bits */
    struct qe_balls *enclosures; /* of the coefficients */
    slong precision;             /* of those */
} qe_real;

QE_DEFINE_LIST(qe_real_list, qe_real);

/* ---- Numbers (real.c) ---- */

qe_destructor qe_real_destroy;

qe_real *qe_real_zero(qe_job *job, const qe_var *var);
qe_real *qe_real_dyadic(qe_job *job, const qe_var *var, const arf_t value);
qe_real *qe_real_rational(qe_job *job, const qe_var *var, const fmpq_t value);
qe_real *qe_real_root(qe_job *job, const qe_var *var, const qe_mpoly *poly,
                      const qe_real_list *base, const arf_t low, const arf_t high, int sign_at_low);

/* Copies for another thread. The copy of a number takes its base from `point`, itself a copy. */
qe_real *qe_real_copy(qe_job *job, const qe_real *x, const qe_real_list *point);
qe_real_list *qe_point_copy(qe_job *job, const qe_real_list *point);

/* Gives a number with no base its minimal polynomial, which may show that it is rational. */
void qe_real_minimise(qe_job *job, qe_real *x);

/* Sets a ball around the number, with about that many correct bits. */
void qe_real_enclose(qe_job *job, arb_t ball, qe_real *x, slong precision);

/* The sign of a - b, for values of one variable over one point. */
int qe_real_compare(qe_job *job, qe_real *a, qe_real *b);

/* A simple rational strictly between a < b, either of which may be NULL for no bound. */
qe_real *qe_real_between(qe_job *job, const qe_var *var, qe_real *a, qe_real *b);

/* ---- Polynomials at points (evaluate.c, sign.c) ---- */

/* A variable's value, or NULL. */
qe_real *qe_point_value(const qe_real_list *point, const qe_var *var);

/* A positive multiple of `p` with the point's rational coordinates put in. */
const qe_mpoly *qe_specialised(qe_job *job, const qe_mpoly *p, const qe_real_list *point);

/* A faster form of that, as coefficients in `var` from the constant up. `var` is NULL or is not in
 * the point. The result is NULL unless all the other variables have rational values. */
const qe_integers *qe_rational_coefficients(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                            const qe_real_list *point);

/* The values of a specialised polynomial's variables, each after the numbers in its base. */
const qe_real_list *qe_point_support(qe_job *job, const qe_mpoly *p, const qe_real_list *point);

/* Balls around the coefficients in `var`, which may be NULL, of a polynomial's numerator. */
struct qe_balls *qe_enclose_coefficients(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                         const qe_real_list *point, slong precision);

/* The same from a ball for each variable. `main` is a position among them, or QE_NOT_FOUND. */
struct qe_balls *qe_evaluate_on_balls(qe_job *job, const qe_mpoly *p, size_t main,
                                      const struct qe_balls *values, slong precision);

/* -1, 0 or 1. The point must give all the variables. */
int qe_sign_at(qe_job *job, const qe_mpoly *p, const qe_real_list *point);

/* The same where `var` has a dyadic value, such as an end of an isolating interval. */
int qe_sign_at_end(qe_job *job, const qe_mpoly *p, const qe_real_list *point, const qe_var *var,
                   const arf_t end);

/* `p` without those highest powers of `var` whose coefficients vanish at the point. */
const qe_mpoly *qe_truncated_at(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                const qe_real_list *point);

/* For truncated polynomials that have `var`: one that is their gcd at the point. */
const qe_mpoly *qe_gcd_at(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, const qe_var *var,
                          const qe_real_list *point);

/* ---- Roots (roots.c) ---- */

/* A polynomial on the line above a point. */
typedef struct {
    qe_real_list *roots;  /* distinct and increasing */
    const qe_mpoly *poly; /* whose roots they are */
    bool is_nullified;    /* it vanishes on the whole line, and the roots are of Lazard's residue */
    int signs[];          /* below each root, and above the last */
} qe_line;

QE_DEFINE_LIST(qe_line_list, const qe_line);

/* The point must give all the other variables of `p`, which is not zero. */
const qe_line *qe_line_at(qe_job *job, const qe_mpoly *p, const qe_var *var,
                          const qe_real_list *point);

/* The same for a polynomial that may lack `var`. */
const qe_line *qe_signs_along(qe_job *job, const qe_mpoly *p, const qe_var *var,
                              const qe_real_list *point);

/* Increasing roots cut a line into places: 2i is the sector below root i, and 2i + 1 is that root.
 * These give the place of a number, and a simple number in a place. */
size_t qe_place_among(qe_job *job, const qe_real_list *roots, qe_real *x);
qe_real *qe_place_sample(qe_job *job, const qe_var *var, const qe_real_list *roots, size_t place);

static inline int qe_line_sign(const qe_line *line, size_t place)
{
    return place % 2 == 1 ? 0 : line->signs[place / 2];
}
