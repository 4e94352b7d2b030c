/* Case distinctions on which of some polynomials is the first not to vanish identically.
 *
 * The polynomials are in parameters and in auxiliary variables, and a case is a condition on the
 * parameters. */
#pragma once

#include "formula/normal.h"

typedef struct {
    const qe_vars *auxiliary; /* a set */
    const qe_mpolys *zero;    /* polynomials in the parameters that vanish in this case */
} qe_stratum;

/* The "open" coefficients of `p` in the auxiliary variables: those not plainly zero on the stratum,
 * each made squarefree. If one is a constant, only that one is returned. */
const qe_mpolys *qe_open_coefficients(qe_job *job, const qe_stratum *stratum, const qe_mpoly *p);

/* The answer for the case in which `first` is the first polynomial not to vanish. That case is the
 * part of `stratum` where some open coefficient of `first` is not zero. */
typedef const qe_node *qe_case(qe_job *job, const qe_stratum *stratum, const qe_mpoly *first,
                               const void *data);

/* The disjunction of those answers over all cases, for the coefficients of `p` in a variable, from
 * the lowest power up. It is false where they all vanish. */
const qe_node *qe_by_lowest_coefficient(qe_job *job, const qe_stratum *stratum, const qe_mpoly *p,
                                        const qe_var *var, qe_case *answer, const void *data);
