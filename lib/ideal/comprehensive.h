/* Comprehensive Groebner systems, by Theorem 1 of "On QE Algorithms over Algebraically Closed
 * Field", which is the recursion of Kapur, Sun and Wang. */
#ifndef QE_IDEAL_COMPREHENSIVE_H
#define QE_IDEAL_COMPREHENSIVE_H

#include "formula/normal.h"
#include "groebner/basis.h"

typedef struct {
    const qe_node *condition; /* on the parameters; it holds somewhere */
    const qe_basis *basis;    /* in unknowns and parameters; NULL where there is no solution */
    size_t count;
    size_t members[]; /* those that specialise to a minimal basis */
} qe_segment;

/* Disjoint segments that cover all values of the variables that `unknowns` lacks. */
const qe_list *qe_comprehensive_system(qe_job *job, const qe_ordering *unknowns,
                                       const qe_list *polys);

/* The polynomials of a segment's basis. */
const qe_list *qe_segment_polys(qe_job *job, const qe_segment *segment);

#endif
