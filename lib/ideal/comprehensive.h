/* Comprehensive Groebner systems, by Theorem 1 of "On QE Algorithms over Algebraically Closed
 * Field". That is the recursion of Kapur, Sun and Wang, "A new algorithm for computing
 * comprehensive Groebner systems". */
#pragma once

#include "formula/normal.h"
#include "groebner/basis.h"
#include "runtime/schedule.h"

typedef struct {
    const qe_node *condition; /* on the parameters; it holds somewhere */
    const qe_basis *basis;    /* in unknowns and parameters; NULL where there is no solution */
    const qe_node *answer;    /* instead, from a rival: where on the segment there is a solution */
    size_t count;
    size_t members[]; /* those that specialise to a minimal basis */
} qe_segment;

QE_DEFINE_LIST(qe_segment_list, const qe_segment);

/* A second method for a segment with those equations. `race` runs it against the computation of the
 * segment's basis, and returns the basis or the rival's answer, whichever is ready first. */
typedef struct qe_segment_rival {
    const void *(*race)(qe_job *job, const struct qe_segment_rival *rival,
                        const qe_mpolys *equations, qe_runner basis, uint64_t work_so_far,
                        bool *rival_won);
    const void *data;
} qe_segment_rival;

/* Disjoint segments that cover all values of the parameters. `rival` may be NULL. */
const qe_segment_list *qe_comprehensive_system(qe_job *job, const qe_field *field,
                                               const qe_ordering *unknowns, const qe_mpolys *polys,
                                               const qe_segment_rival *rival);

/* The polynomials of a segment's basis. */
const qe_mpolys *qe_segment_polys(qe_job *job, const qe_field *field, const qe_segment *segment);
