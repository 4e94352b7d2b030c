/* From any formula to a short one without quantifiers. */
#ifndef QE_DRIVER_DRIVER_H
#define QE_DRIVER_DRIVER_H

#include "project/method.h"

/* NULL for a value that is not a qe_method. */
const qe_projector *qe_projector_for(qe_method method);

/* Eliminates by the session's method, innermost block first (driver.c). */
const qe_node *qe_eliminate_all(qe_job *job, const qe_node *node);

/* The pieces of that. Each takes and gives normal, quantifier-free formulas. */

/* Eliminates `exists bound: node` (block.c). */
const qe_node *qe_eliminate_block(qe_job *job, const qe_projector *method, const qe_list *bound,
                                  const qe_node *node);

/* Uses a conjunct c*x = f, where c is a constant, to put f/c for a variable of the set `bound`.
 * NULL if there is none, or if the formula would grow past `largest_size` (linear.c). */
const qe_node *qe_solve_linear(qe_job *job, const qe_list *bound, const qe_node *node,
                               uint64_t largest_size);

#endif
