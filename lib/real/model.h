/* The search for one real solution, by whichever method finds it first. */
#pragma once

#include "algebraic/real.h"
#include "formula/normal.h"

/* A point where a normal, quantifier-free formula holds, or NULL if there is none. */
const qe_real_list *qe_real_model(qe_job *job, const qe_node *node);

/* Whether a search shows, within an allowance of work, that the formula has no model. */
bool qe_is_soon_refuted(qe_job *job, const qe_node *node, uint64_t allowance);
