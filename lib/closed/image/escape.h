/* Where the solutions of a system can escape to infinity.
 *
 * Let G be a basis whose first `main` variables are unknowns, and E its members in the parameters
 * alone. The image of V(G) is dense in V(E), and misses at most a proper subvariety. */
#pragma once

#include "groebner/basis.h"

/* A list of lists J of polynomials in the parameters, none of which is in the ideal of E. A point
 * of V(E) that is on no V(J) is in the image. About `allowance` may go into making them smaller. */
const qe_mpolys_list *qe_escape_loci(qe_job *job, const qe_basis *graph, size_t main,
                                     uint64_t allowance);
