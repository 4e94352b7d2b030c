/* Shorter polynomials for the atoms of a formula over RR. */
#pragma once

#include "formula/normal.h"

/* A formula that agrees with a normal, quantifier-free one where `assumed` holds. Each atom is
 * reduced by the equations around it, where that saves terms. */
const qe_node *qe_reduced_by_equations(qe_job *job, const qe_node *node, const qe_node *assumed);
