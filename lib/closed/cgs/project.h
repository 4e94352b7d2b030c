/* CGS-QE, for the methods that build on it. */
#pragma once

#include "closed/method.h"
#include "ideal/comprehensive.h"

extern const qe_closed_method qe_cgs_method;

/* Its projection, with a rival that may settle segments first. That may be NULL. */
const qe_node *qe_project_by_segments(qe_job *job, const qe_system *system,
                                      const qe_segment_rival *rival);
