/* Pictures of real sets. */
#pragma once

#include "formula/node.h"
#include "syntax/output/figure.h"

/* For any formula whose free variables are among one or two axes. `range` has a lower and an upper
 * bound for each axis, which may both be NULL for a range that shows all the special points. */
const qe_figure *qe_figure_of(qe_job *job, const qe_node *formula, const qe_vars *axes,
                              const qe_mpoly *const *range);
