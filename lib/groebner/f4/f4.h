/* Faugere, "A new efficient algorithm for computing Groebner bases (F4)". */
#pragma once

#include "groebner/f4/trace.h"

/* A further prime, modulo which every matrix of a run is reduced too. */
typedef struct {
    qe_coeff_arrays *sources;       /* their coefficients; the run adds to them */
    const qe_coeff_arrays *results; /* those of its last step */
    fmpz prime;
} qe_f4_check;

QE_DEFINE_LIST(qe_f4_check_list, qe_f4_check);

typedef struct {
    qe_monomials *table; /* of all the supports; the run adds to it */
    qe_sparse sources;   /* none is zero; the run adds to them */
    size_t known;        /* how many of the first sources are already a reduced basis */
    qe_domain domain;
    qe_f4_trace *trace;             /* where to record the run, or NULL */
    const qe_f4_check_list *checks; /* primes that must agree with the domain's */
} qe_f4_input;

/* The reduced basis of the sources, with the least lead first. */
qe_sparse qe_f4_basis(qe_job *job, const qe_f4_input *input);

/* The same, where all the sources are a minimal basis already. */
qe_sparse qe_f4_adopt(qe_job *job, const qe_f4_input *input);

/* The remainder by the known sources of each of the others, up to a constant factor. */
qe_sparse qe_f4_remainders(qe_job *job, const qe_f4_input *input);
