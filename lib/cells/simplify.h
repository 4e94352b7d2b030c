/* Making a formula short. */
#ifndef QE_CELLS_SIMPLIFY_H
#define QE_CELLS_SIMPLIFY_H

#include "formula/normal.h"

/* A formula equivalent to a normal, quantifier-free one, and as short as about `allowance` units of
 * work can make it. */
const qe_node *qe_simplify(qe_job *job, const qe_node *node, uint64_t allowance);

#endif
