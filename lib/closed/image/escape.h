/* Where the solutions of a system can escape to infinity.
 *
 * Let G be a basis whose first `main` variables are unknowns, and E its members in the parameters
 * alone. The image of V(G) is dense in V(E), and misses at most a proper subvariety. */
#pragma once

#include "groebner/basis.h"

/* Loci in the parameters, none of whose polynomials is in the ideal of E. Every point of V(E)
 * outside them is in the image. About `allowance` work may go into finding smaller ones. */
const qe_mpolys_list *qe_escape_loci(qe_job *job, const qe_basis *graph, size_t main,
                                     uint64_t allowance);
