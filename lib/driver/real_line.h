/* Real roots and sign determination for polynomials over RR, as whole computations. All but
 * qe_refinement_of() take polynomials in at most one variable. */
#pragma once

#include "poly/point.h"
#include "real/bkr/bkr.h"

/* The distinct real roots of a non-zero polynomial, in increasing order. */
const qe_algebraic_list *qe_root_points_of(qe_job *job, const qe_mpoly *p);

/* The sum of the signs of `q` at the real roots of a non-zero `p`. */
slong qe_tarski_query_of(qe_job *job, const qe_mpoly *p, const qe_mpoly *q);

/* qe_refinement(), and qe_assignments() on the whole line. */
const qe_mpolys *qe_refinement_of(qe_job *job, const qe_mpolys *polys);
const qe_assignment_list *qe_assignments_of(qe_job *job, const qe_mpolys *polys);
