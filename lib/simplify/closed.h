/* Making a formula short. */
#pragma once

#include "formula/normal.h"

/* A formula equivalent to a normal, quantifier-free one, and as short as about `allowance` units of
 * work can make it. If `assumed` is not NULL, it need agree only where that holds. */
const qe_node *qe_simplify(qe_job *job, const qe_node *node, const qe_node *assumed,
                           uint64_t allowance);
