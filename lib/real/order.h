/* Orders of variables. The first is given a value first, and is eliminated last. */
#pragma once

#include "formula/normal.h"

/* Those of `vars` that a formula has, in Brown's order: high degrees and many terms come first. */
const qe_vars *qe_order_by_degrees(qe_job *job, const qe_vars *vars, const qe_node *node);

/* The n-th of a sequence of orders that are worth trying. */
const qe_vars *qe_order_to_try(qe_job *job, const qe_vars *vars, const qe_node *node, size_t n);
