/* The signs of some polynomials at sample points, with the truth of one formula there. */
#pragma once

#include "algebraic/real.h"
#include "base/map.h"
#include "real/synthesis/synthesis.h"

/* Its parts belong to the scope that it was made in. */
typedef struct {
    const qe_node *node, *assumed; /* a point counts only where the second holds */
    const qe_vars *order;          /* of all the variables */
    qe_mpolys *polys;              /* those of the formula, their factors, and any others */
    qe_map *positions;             /* of each among them */
    qe_example_list *examples;     /* distinct */
    qe_map *seen;
} qe_samples;

/* The `others` are normalised, and have only variables of the formula. */
qe_samples qe_samples_new(qe_job *job, const qe_node *node, const qe_node *assumed,
                          const qe_mpolys *others);

/* Samples a few lines at random. */
void qe_sample_at_random(qe_job *job, const qe_samples *s);

/* Samples a point where a candidate for the formula errs, and the line through it if that is
 * cheap. Missing coordinates are random. */
void qe_sample_around(qe_job *job, const qe_samples *s, const qe_real_list *point,
                      const qe_node *candidate);
