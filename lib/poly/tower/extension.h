/* Larger finite fields, for random choices that a small one cannot supply. */
#pragma once

#include "poly/mpoly.h"

typedef struct {
    const qe_field *small, *large; /* the large one has at most one generator */
    qe_mpolys *images;             /* in it, of the small one's generators */
} qe_extension;

/* The degree of a finite field over its prime field, and the base-2 logarithm of its size. */
size_t qe_field_degree(const qe_field *field);
double qe_field_bits(const qe_field *field);

/* An extension of a finite field with at least 2^bits elements, which is the field itself if that
 * is large enough. Otherwise the characteristic must be below 2^64. */
qe_extension qe_larger_field(qe_job *job, const qe_field *small, double bits);

/* Polynomials over the small field as ones over the large. */
qe_mpolys *qe_embedded(qe_job *job, const qe_extension *extension, const qe_mpolys *polys);

/* Uniform over a finite field, and otherwise one of at least 2^bits small elements. */
const qe_mpoly *qe_random_element(qe_job *job, const qe_field *field, size_t bits);
