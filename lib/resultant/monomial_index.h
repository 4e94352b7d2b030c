/* The monomials of at most a given degree, numbered from the constant up by degree. */
#pragma once

#include "base/memory.h"

/* A monomial's number, which does not depend on the bound. */
size_t qe_monomial_rank(const ulong *exponents, size_t n);

/* All of them, n exponents each, in the order of their numbers. No more may there be than a matrix
 * can have columns. */
const ulong *qe_monomials_up_to(qe_job *job, uint64_t degree, size_t n, size_t *count);
