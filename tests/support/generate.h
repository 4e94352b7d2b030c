/* Seeded random values. */
#ifndef TESTS_GENERATE_H
#define TESTS_GENERATE_H

#include "formula/normal.h"

/* A number from 0 to bound - 1. */
size_t below(qe_job *job, size_t bound);

/* A small constant, which may be zero. */
const qe_mpoly *random_constant(qe_job *job);

/* At most that many terms, of at most that degree. */
const qe_mpoly *random_poly(qe_job *job, const qe_vars *vars, size_t terms, size_t degree);

/* Over RR: a polynomial of at most that degree in `unknowns`, in which each coefficient is a small
 * integer or, one time in `rarity`, that plus one of `parameters`. */
const qe_mpoly *random_family(qe_job *job, const qe_vars *unknowns, size_t degree,
                              const qe_vars *parameters, size_t rarity);

/* Over RR: an atom with any of the six relations. */
const qe_node *random_real_atom(qe_job *job, const qe_mpoly *p);

/* Polynomials built from a few small ones, so that they share factors, and whose leading
 * coefficients in `unknowns` are polynomials in `parameters` that can vanish together. */
qe_mpolys *tricky_polys(qe_job *job, const qe_vars *unknowns, const qe_vars *parameters,
                        size_t count);

/* A conjunction of atoms on those polynomials, mostly equations. */
const qe_node *random_conjunction(qe_job *job, const qe_mpolys *polys);

/* A tree of all the connectives, in no normal form, with an atom for each polynomial. If `bound` is
 * not NULL, some of its nodes bind those variables. */
const qe_node *random_formula(qe_job *job, const qe_mpolys *polys, const qe_vars *bound);

/* The truth of a formula without quantifiers, by its definition, where `vars` have `values`. */
bool holds(qe_job *job, const qe_node *node, const qe_vars *vars, const qe_mpolys *values);

qe_mpolys *random_point(qe_job *job, const qe_vars *vars);
const qe_mpoly *poly_at(qe_job *job, const qe_mpoly *p, const qe_vars *vars,
                        const qe_mpolys *values);

#endif
