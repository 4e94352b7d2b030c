/* Orders of variables. The first is given a value first, and is eliminated last. */
#pragma once

#include "formula/normal.h"

/* Those of `vars` that a formula has, in Brown's order: high degrees and many terms come first. */
const qe_vars *qe_order_by_degrees(qe_job *job, const qe_vars *vars, const qe_node *node);

/* The same, but those come first that most often share a polynomial with another variable. */
const qe_vars *qe_order_by_occurrences(qe_job *job, const qe_vars *vars, const qe_node *node);

/* Order 0 is Brown's, and order 1 also puts last the variables that equations define. Order 2 is as
 * given, order 3 is its reverse, and the rest are random. */
const qe_vars *qe_order_to_try(qe_job *job, const qe_vars *vars, const qe_node *node, size_t n);
