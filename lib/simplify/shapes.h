/* Other shapes of a normal, quantifier-free formula, by Boolean algebra alone. */
#pragma once

#include "formula/normal.h"

/* The conjunctive form if `kind` is `and`, and else the disjunctive. NULL if that has more than
 * `most` operands. */
const qe_node *qe_flattened(qe_job *job, const qe_node *node, qe_kind kind, size_t most);

/* Merges cases that share a part: (A and B) or (A and C) gives A and (B or C), and dually. */
const qe_node *qe_merged(qe_job *job, const qe_node *node);

/* Sorts the operands at every level, for the reader. */
const qe_node *qe_arranged(qe_job *job, const qe_node *node);
