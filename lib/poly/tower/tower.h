/* Fields above the prime field: building them, and moving polynomials up and down.
 *
 * A flat polynomial is one over the prime field, in which generators are ordinary variables. */
#pragma once

#include "poly/mpoly.h"

/* The field of `modulus` with one of its roots. It is irreducible, and has one variable. */
qe_field *qe_field_with_root(qe_job *job, const qe_mpoly *modulus);

/* A prime field with the root `generator` of its standard modulus of
 * that degree. */
qe_field *qe_field_of_degree(qe_job *job, const qe_field *field, size_t degree,
                             const qe_var *generator);

/* A field that has no transcendentals, with these. They go to the foot of the tower. */
qe_field *qe_field_with_transcendentals(qe_job *job, const qe_field *old, const qe_vars *vars);

/* The flat form of `p` times its divisor. */
const qe_mpoly *qe_mpoly_flat(qe_job *job, const qe_mpoly *p);

/* A flat polynomial as one over a field, and the same for a list. */
const qe_mpoly *qe_mpoly_raised(qe_job *job, const qe_field *field, const qe_mpoly *flat);
qe_mpolys *qe_mpolys_raised(qe_job *job, const qe_field *field, const qe_mpolys *flat);

/* `p` over another field that has the same transcendentals. A generator that the field lacks
 * becomes a variable, and a variable that is one of its generators becomes that. */
const qe_mpoly *qe_mpoly_carried(qe_job *job, const qe_mpoly *p, const qe_field *to);

/* A computation by ring operations and exact division can be done flat. qe_lower() gives the flat
 * forms, with a fresh variable for each 1/divisor. qe_raise() gives what flat results stand for. */
typedef struct {
    const qe_field *field, *prime;
    qe_mpolys *flat;
    qe_mpolys *divisors;
    qe_vars *inverses;
} qe_lowered;

qe_lowered qe_lower(qe_job *job, const qe_field *field, const qe_mpolys *polys);
qe_mpolys *qe_raise(qe_job *job, const qe_lowered *lowered, const qe_mpolys *results);

/* For qe_mpoly_finish(): the draft, or another with its value, reduced by the moduli and with its
 * divisor in lowest terms. */
qe_mpoly *qe_tower_reduce(qe_job *job, qe_mpoly *draft);

/* For qe_mpoly_inverse(), where the field has generators. */
const qe_mpoly *qe_tower_inverse(qe_job *job, const qe_mpoly *constant);
