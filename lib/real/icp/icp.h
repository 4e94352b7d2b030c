/* Interval propagation, which refutes some formulas whatever their number of variables. */
#pragma once

#include "formula/normal.h"

/* Whether the atoms among a normal formula's conjuncts leave some variable no interval. */
bool qe_intervals_refute(qe_job *job, const qe_node *node);
