/* Case distinctions on which of some polynomials is the first not to vanish identically.
 *
 * The polynomials are in parameters and in auxiliary variables, and a case is a condition on the
 * parameters. Indeterminates that stand for generic choices count as auxiliary: being
 * transcendental, they satisfy no equation whose coefficients are values of the parameters. */
#pragma once

#include "formula/normal.h"

typedef struct {
    const qe_vars *auxiliary; /* a set */
    const qe_mpolys *zero;    /* polynomials in the parameters that vanish in this case */
} qe_stratum;

/* The coefficients of `p`, without repeated factors, and without those that plainly vanish. If one
 * is a constant, it is the only one. */
const qe_mpolys *qe_open_coefficients(qe_job *job, const qe_stratum *stratum, const qe_mpoly *p);

/* What to say where `first` is the first not to vanish. That happens on `stratum`, where not all of
 * its open coefficients are zero. */
typedef const qe_node *qe_case(qe_job *job, const qe_stratum *stratum, const qe_mpoly *first,
                               const void *data);

/* The formula that says that for each case. It is false where all the polynomials vanish. */
const qe_node *qe_by_first_nonzero(qe_job *job, const qe_stratum *stratum, const qe_mpolys *polys,
                                   qe_case *say, const void *data);

/* The same for the coefficients of `p` in a variable, from the lowest power up. */
const qe_node *qe_by_lowest_coefficient(qe_job *job, const qe_stratum *stratum, const qe_mpoly *p,
                                        const qe_var *var, qe_case *say, const void *data);
