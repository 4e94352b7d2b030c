/* Traces, after Traverso, "Groebner trace algorithms".
 *
 * A run modulo one prime records the rows that mattered. Other primes then need only the linear
 * algebra on those: no pairs, no monomials, and no reductions to zero. A trace is a list of steps,
 * each of which adds its results to the sources. */
#pragma once

#include "groebner/f4/reduce.h"

QE_DEFINE_LIST(qe_f4_trace, const struct qe_trace_step);

/* Adds a step: the rows of a matrix that qe_reduce() used, and the supports of its results. */
void qe_trace_record(qe_job *job, qe_f4_trace *trace, const qe_f4_matrix *matrix,
                     const qe_usage *usage, const qe_support_list *supports);

/* The coefficients of results `found` modulo one prime, on the supports that another prime gave. If
 * they do not fit, one of the two primes is unlucky, and this unwinds to say so. */
const qe_coeff_arrays *qe_aligned(qe_job *job, const qe_support_list *supports, qe_sparse found);

/* The coefficients of the last step's results modulo another prime, given those of the inputs. If
 * the run takes another course, one of the two primes is unlucky, and this unwinds to say so. */
const qe_coeff_arrays *qe_trace_replay(qe_job *job, const qe_f4_trace *trace,
                                       const qe_coeff_arrays *inputs, uint32_t prime);
