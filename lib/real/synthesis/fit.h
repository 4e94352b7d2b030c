/* A short equivalent of a formula over RR, fitted to its signs at sample points. */
#pragma once

#include "formula/normal.h"

/* A formula that agrees with `node` where `assumed` holds, and is no longer. It is made of the
 * node's polynomials, their factors, and `others`. `is_done` says whether the search ended within
 * its allowance. */
const qe_node *qe_fitted(qe_job *job, const qe_node *node, const qe_node *assumed,
                         const qe_mpolys *others, uint64_t allowance, bool *is_done);
