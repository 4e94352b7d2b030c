/* Traces, after Traverso, "Groebner trace algorithms".
 *
 * A run modulo one prime records its useful rows: those that did not reduce to zero, and the
 * reducers that they used. A replay modulo another prime needs only linear algebra on
 * those rows, with no pairs or symbolic preprocessing. Each step's results join the sources. */
#pragma once

#include "groebner/f4/reduce.h"

QE_DEFINE_LIST(qe_f4_trace, const struct qe_trace_step);

/* Adds a step: the rows of a matrix that qe_reduce() used, and the supports of its results. */
void qe_trace_record(qe_job *job, qe_f4_trace *trace, const qe_f4_matrix *matrix, qe_usage usage,
                     const qe_support_list *supports);

/* The coefficients of results `found` modulo one prime, on the supports that another prime gave. If
 * they do not fit, one of the two primes is unlucky, and this unwinds to say so. */
const qe_coeff_arrays *qe_aligned(qe_job *job, const qe_support_list *supports, qe_sparse found);

/* The coefficients of the last step's results modulo another prime, given those of the inputs. If
 * the run takes another course, one of the two primes is unlucky, and this unwinds to say so. */
const qe_coeff_arrays *qe_trace_replay(qe_job *job, const qe_f4_trace *trace,
                                       const qe_coeff_arrays *inputs, uint32_t prime);
