/* Simplification over RR by linear reasoning, in which each monomial counts as a variable. */
#pragma once

#include "formula/normal.h"

/* Drops the atoms that cannot change a formula's truth where `assumed` holds. When the allowance
 * runs out, the rest of the formula stays as it is. */
const qe_node *qe_without_idle_atoms(qe_job *job, const qe_node *node, const qe_node *assumed,
                                     uint64_t allowance);
