/* Satisfiability and elimination for formulas that may divide by zero. */
#pragma once

#include "driver/smtlib/bounds.h"

/* A list with a qe_witness if the formulas can hold together, an empty list if they cannot, and
 * NULL if the bounds do not tell. */
const qe_witness_list *qe_decide_formulas(qe_job *job, const qe_reader *r,
                                          const qe_nodes *formulas);

/* An equivalent without quantifiers in the set of variables `symbols`, which is right whatever
 * division by zero gives. NULL if the bounds find none. */
const qe_node *qe_eliminate_for_every_f(qe_job *job, const qe_reader *r, const qe_node *node,
                                        const qe_vars *symbols);
