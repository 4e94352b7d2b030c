/* Buchberger's algorithm as in the textbooks: slow, and sharing no code with the kernel. */
#ifndef TESTS_BUCHBERGER_H
#define TESTS_BUCHBERGER_H

#include "poly/terms.h"

const qe_mpoly *textbook_remainder(qe_job *job, const qe_ordering *order, const qe_mpoly *p,
                                   const qe_mpolys *divisors);

/* The reduced, monic basis, in no particular order. */
const qe_mpolys *textbook_basis(qe_job *job, const qe_ordering *order, const qe_mpolys *polys);

#endif
