/* Eliminating one existential block. Every formula here is normal. */
#pragma once

#include "driver/methods.h"
#include "runtime/schedule.h"

/* Eliminates `exists bound: node`, where the node has no quantifier (block.c). */
const qe_node *qe_eliminate_block(qe_job *job, const qe_method_entry *method, const qe_vars *bound,
                                  const qe_node *node);

/* The same over RR, where the answer need be right only under the block's assumptions. */
const qe_node *qe_eliminate_block_under(qe_job *job, const qe_method_entry *method,
                                        const qe_block *problem);

/* Fails because a method that only decides sentences has met a parameter. */
_Noreturn void qe_refuse_parameters(qe_job *job, const qe_method_entry *method);

/* Uses a conjunct c*x = f, where c is a constant, to put f/c for a variable of the set `bound`.
 * NULL if there is none, or if the formula would grow past `largest_size` (linear.c). */
const qe_node *qe_solve_linear(qe_job *job, const qe_vars *bound, const qe_node *node,
                               uint64_t largest_size);

/* ---- Subproblems, for blocks and for whole formulas (subproblems.c) ---- */

/* The `and` or the `or` of the formulas that some parts give. It stops at one that decides it. */
const qe_node *qe_join_answers(qe_job *job, qe_kind kind, size_t count, qe_part *solve,
                               const void *argument);

/* The answer of `solve` for a node. Branches often meet again, so it is cached under a topic from
 * qe_cache_open(), and under the `facts` on which it may rely. */
typedef const qe_node *qe_subproblem(qe_job *job, const void *data, const qe_node *node);
const qe_node *qe_solve_once(qe_job *job, uintptr_t topic, qe_subproblem *solve, const void *data,
                             const qe_node *node, const qe_nodes *facts);
