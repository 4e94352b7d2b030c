/* Fields above the prime field: building them, and moving polynomials up and down.
 *
 * A flat polynomial is one over the prime field, in which generators are ordinary variables. */
#ifndef QE_POLY_TOWER_H
#define QE_POLY_TOWER_H

#include "poly/mpoly.h"

/* The job's field with a root of `modulus`, an irreducible polynomial over it in one variable. */
qe_field *qe_field_with_root(qe_job *job, const qe_mpoly *modulus);

/* The job's field, a prime one, with the root `generator` of its standard modulus of
 * that degree. */
qe_field *qe_field_of_degree(qe_job *job, size_t degree, const qe_var *generator);

/* The job's field, which has no transcendentals, with these. They go to the foot of the tower. */
qe_field *qe_field_with_transcendentals(qe_job *job, const qe_vars *vars);

/* The flat form of `p` times its divisor. */
const qe_mpoly *qe_mpoly_flat(qe_job *job, const qe_mpoly *p);

/* A flat polynomial as one over the job's field, and the same for a list. */
const qe_mpoly *qe_mpoly_raised(qe_job *job, const qe_mpoly *flat);
qe_mpolys *qe_mpolys_raised(qe_job *job, const qe_mpolys *flat);

/* `p` over another field that has the job's transcendentals. A generator that the field lacks
 * becomes a variable, and a variable that is one of its generators becomes that. */
const qe_mpoly *qe_mpoly_carried(qe_job *job, const qe_mpoly *p, const qe_field *to);

/* A computation by ring operations and exact division can be done flat. qe_lower() switches the job
 * to the prime field and gives the flat forms, with a fresh variable for each 1/divisor. qe_raise()
 * switches back, and gives what flat results stand for. */
typedef struct {
    const qe_field *field;
    qe_mpolys *flat;
    qe_mpolys *divisors;
    qe_vars *inverses;
} qe_lowered;

qe_lowered qe_lower(qe_job *job, const qe_mpolys *polys);
qe_mpolys *qe_raise(qe_job *job, const qe_lowered *lowered, const qe_mpolys *results);

/* For qe_mpoly_finish(): the draft, or another with its value, reduced by the moduli and with its
 * divisor in lowest terms. */
qe_mpoly *qe_tower_reduce(qe_job *job, qe_mpoly *draft);

/* For qe_mpoly_inverse(), where the field has generators. */
const qe_mpoly *qe_tower_inverse(qe_job *job, const qe_mpoly *constant);

#endif
