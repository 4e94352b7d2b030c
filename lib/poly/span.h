/* The linear span of polynomials, as vectors of their coefficients in some of the variables. Other
 * variables ride along, so a term in one of those can label a vector. */
#pragma once

#include "poly/terms.h"

typedef struct {
    const qe_ordering *order;
    qe_mpolys *vectors; /* each is monic, and free of the leads before its own */
    qe_words_list *leads;
} qe_span;

qe_span qe_span_new(qe_job *job, const qe_vars *vars);

/* `p` less a combination of the vectors, with none of their leads. */
const qe_mpoly *qe_span_reduce(qe_job *job, const qe_span *span, const qe_mpoly *p);

/* Adds `p`, whose leading coefficient must be a constant once it is reduced, and returns whether
 * the span grew. */
bool qe_span_add(qe_job *job, qe_span *span, const qe_mpoly *p);
