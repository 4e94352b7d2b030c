/* Lowering the degrees of a system whose variables occur only through their powers. */
#pragma once

#include "closed/method.h"

/* Suppose that x occurs only as a power of x^k. In a closed field x^k takes every value, so it can
 * be treated as a variable. This projects the system with that done for each variable, and then
 * puts the powers back. */
const qe_node *qe_project_deflated(qe_job *job, const qe_system *system, qe_projection *project);
