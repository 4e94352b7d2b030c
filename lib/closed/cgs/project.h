/* CGS-QE, for the methods that build on it. */
#ifndef QE_CLOSED_CGS_PROJECT_H
#define QE_CLOSED_CGS_PROJECT_H

#include "closed/method.h"
#include "ideal/comprehensive.h"

extern const qe_closed_method qe_cgs_method;

/* Its projection, with a rival that may settle segments first. That may be NULL. */
const qe_node *qe_project_by_segments(qe_job *job, const qe_system *system,
                                      const qe_segment_rival *rival);

#endif
