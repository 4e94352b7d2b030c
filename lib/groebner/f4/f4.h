/* Faugere, "A new efficient algorithm for computing Groebner bases (F4)".
 *
 * The "sources" are the numbered polynomials of a run: its inputs, and then every result so far. */
#pragma once

#include "groebner/f4/trace.h"

/* The coefficients of the same polynomials modulo each of several primes. */
QE_DEFINE_LIST(qe_image_list, qe_coeff_arrays);

typedef struct {
    qe_monomials *table; /* of all the supports; the run adds to it */
    qe_sparse sources;   /* none is zero; the run adds to them */
    size_t known;        /* how many of the first sources are already a reduced basis */
    qe_domain domain;
    qe_f4_trace *trace; /* where to record the run, or NULL */
    /* The sources modulo the job's primes 1, 2, ..., which the run adds to. Every matrix is reduced
     * modulo these too, in order to detect an unlucky prime. */
    const qe_image_list *checks;
} qe_f4_input;

/* The reduced basis of the sources, with the least lead first. */
qe_sparse qe_f4_basis(qe_job *job, const qe_f4_input *input);

/* The same, where all the sources are a minimal basis already. */
qe_sparse qe_f4_adopt(qe_job *job, const qe_f4_input *input);

/* The remainder by the known sources of each of the others, up to a constant factor. */
qe_sparse qe_f4_remainders(qe_job *job, const qe_f4_input *input);

/* For sources whose leads have the first variable, the marker, just once. It extends a basis of all
 * but the last, until the remainder of that has no marker. That remainder, which must not be zero,
 * is the one result. There is none if it keeps the marker. Rows that lose the marker are dropped.
 */
qe_sparse qe_f4_relation(qe_job *job, const qe_f4_input *input);
