/* A polynomial seen as one in some of its variables, with coefficients in the others. */
#pragma once

#include "poly/mpoly.h"
#include "poly/order.h"

typedef struct {
    const qe_ordering *order;
    qe_mpolys *coefficients; /* not zero; that of the greatest monomial first */
    ulong *exponents;        /* for each term, one for each of order->vars */
} qe_terms;

const qe_terms *qe_mpoly_terms(qe_job *job, const qe_mpoly *p, const qe_ordering *order);

static inline const ulong *qe_term_exponents(const qe_terms *terms, size_t term)
{
    return terms->exponents + term * terms->order->vars->length;
}

/* The terms in one variable, in which terms->exponents[i] is the degree of term i. */
const qe_terms *qe_mpoly_terms_in(qe_job *job, const qe_mpoly *p, const qe_var *var);

/* The total degree in a list of variables. */
uint64_t qe_mpoly_degree_among(qe_job *job, const qe_mpoly *p, const qe_vars *vars);

/* The coefficients alone, for a set of variables in their graded order. */
const qe_mpolys *qe_mpoly_coefficients(qe_job *job, const qe_mpoly *p, const qe_vars *vars);
