/* The linear span of polynomials, seen as vectors of their coefficients in some of the variables.
 * Terms in the other variables are combined along with them but never chosen as pivots, so they can
 * record which combination was taken. */
#pragma once

#include "poly/terms.h"

typedef struct {
    const qe_ordering *order;
    qe_mpolys *vectors;   /* in echelon form, each monic */
    qe_words_list *leads; /* their leading monomials */
} qe_span;

qe_span qe_span_new(qe_job *job, const qe_vars *vars);

/* `p` less a combination of the vectors, with none of their leads. */
const qe_mpoly *qe_span_reduce(qe_job *job, const qe_span *span, const qe_mpoly *p);

/* Adds `p`, whose leading coefficient must be a constant once it is reduced, and returns whether
 * the span grew. */
bool qe_span_add(qe_job *job, qe_span *span, const qe_mpoly *p);
