/* Cheap simplification over RR. */
#ifndef QE_REAL_TIDY_H
#define QE_REAL_TIDY_H

#include "formula/normal.h"

/* A formula that agrees with a normal, quantifier-free one where the atoms in `assumed` hold. That
 * list may be NULL. */
const qe_node *qe_tidy(qe_job *job, const qe_node *node, const qe_list *assumed);

#endif
