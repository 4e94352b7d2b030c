/* Cheap simplification over RR. */
#pragma once

#include "formula/normal.h"
#include "simplify/facts.h"

/* A formula that agrees with a normal, quantifier-free one where the atoms in `assumed` hold. That
 * list may be NULL. */
const qe_node *qe_tidy(qe_job *job, const qe_node *node, const qe_nodes *assumed);

/* The same, for many formulas under the same atoms. */
const qe_node *qe_tidy_under(qe_job *job, const qe_node *node, const qe_facts *facts);
