/* Splitting a list of formulas into parts that have nothing to do with one another. */
#pragma once

#include "formula/node.h"

/* The finest partition of `nodes`, as a list of lists, in which no two groups share a free variable
 * from the set `vars`. */
const qe_nodes_list *qe_independent_groups(qe_job *job, const qe_nodes *nodes, const qe_vars *vars);
