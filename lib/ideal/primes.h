/* Irreducible components over the ground field: Grigor'ev's Theorem 1.
 *
 * Every basis here is in a graded order. */
#pragma once

#include "groebner/basis.h"
#include "poly/point.h"

/* The bases of the minimal primes of an ideal, in its own order (primes.c). */
const qe_basis_list *qe_minimal_primes(qe_job *job, const qe_basis *ideal);

/* One of those, for an ideal of dimension 0. */
const qe_basis *qe_some_maximal_ideal(qe_job *job, const qe_basis *ideal);

/* Whether an ideal contains one of some others; and those of a list that contain no other. */
bool qe_contains_one_of(qe_job *job, const qe_basis *ideal, const qe_basis_list *others);
qe_basis_list *qe_minimal_ideals(qe_job *job, const qe_basis_list *ideals);

/* The intersection of ideals in one order: the unit if there are none. */
const qe_basis *qe_intersection(qe_job *job, const qe_field *field, const qe_ordering *order,
                                const qe_basis_list *ideals);

/* Over a prime field: at most `most` of the primes that project densely onto the independent set
 * `free`. `block` is the ideal's basis with `free` as its last block (generic_primes.c). */
const qe_basis_list *qe_primes_over(qe_job *job, const qe_basis *ideal, const qe_basis *block,
                                    const qe_vars *free, size_t most);

/* The n-th of a sequence of ever more general polynomials in `vars`, with coefficients in `free`.
 * One will soon separate the points of a fibre, even over a small field. */
const qe_mpoly *qe_separating_candidate(qe_job *job, const qe_field *field, const qe_vars *vars,
                                        const qe_vars *free, size_t n);

/* A generic point, in the form (2) of Grigor'ev's paper. `free` is a transcendence basis of the
 * function field. Each variable, raised to `power`, is its numerator over the denominator at a root
 * of `modulus`. All those are polynomials in the root and in `free`. */
typedef struct {
    const qe_vars *free;
    const qe_mpolys *numerators;
    const qe_var *root;
    const qe_mpoly *modulus, *denominator;
    uint64_t power; /* of the characteristic; 1 unless the extension is inseparable */
} qe_generic_point;

/* If `is_separable`, the power is raised until the modulus is separable. Otherwise the power is 1,
 * and the result is NULL if no primitive element is found (points.c). */
const qe_generic_point *qe_generic_point_of(qe_job *job, const qe_basis *prime, const qe_var *root,
                                            bool is_separable);

/* A point of a maximal ideal. */
const qe_algebraic *qe_point_of(qe_job *job, const qe_basis *maximal);

/* A solution of a system that has one and has no parameters. */
const qe_algebraic *qe_system_witness(qe_job *job, const qe_system *system);

/* A proper factor of a polynomial in one variable, or NULL if it has none. Either answer is
 * proved. This must run under qe_until_lucky() (moduli.c). */
const qe_mpoly *qe_proper_factor(qe_job *job, const qe_mpoly *p);
