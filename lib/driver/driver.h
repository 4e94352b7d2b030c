/* From any formula to a short one without quantifiers. */
#ifndef QE_DRIVER_DRIVER_H
#define QE_DRIVER_DRIVER_H

#include "project/method.h"

/* NULL for a value that is not a qe_method, or is not one over that kind of field. */
const qe_projector *qe_projector_for(qe_method method, bool is_real);

static inline const qe_projector *qe_job_projector(const qe_job *job)
{
    return qe_projector_for(job->method, job->field->is_real);
}

extern const qe_projector qe_auto_projector, qe_hybrid_projector; /* (combined.c) */

/* Over RR (real_auto.c, real_methods.c). */
extern const qe_projector qe_real_auto_projector, qe_bkr_projector, qe_critical_projector,
    qe_vs_projector, qe_cad_projector;
_Noreturn void qe_refuse_critical(qe_job *job);

/* Eliminates by the job's method, innermost block first. The second answer need be right only where
 * `assumed` holds (driver.c). */
const qe_node *qe_eliminate_all(qe_job *job, const qe_node *node);
const qe_node *qe_eliminate_under(qe_job *job, const qe_node *node, const qe_node *assumed);

/* ---- Sets (sets.c) ---- */

/* qe_until_lucky(), with random choices that depend on a formula. */
void *qe_run_seeded(qe_job *job, qe_task *task, const qe_node *node, const void *argument);

/* The normal form, after elimination if that is needed. */
const qe_node *qe_quantifier_free(qe_job *job, const qe_node *node);

/* The cells of any quantifier-free formula's polynomials, as enumerate.h gives them. */
const qe_nodes_list *qe_formula_cells(qe_job *job, const qe_node *node);

/* Lists of qe_algebraic. Over RR the first meets every component. The second has at most one. */
const qe_algebraic_list *qe_sample_set(qe_job *job, const qe_opened *set);
const qe_algebraic_list *qe_model_of_set(qe_job *job, const qe_opened *set);
slong qe_set_dimension(qe_job *job, const qe_opened *set);

/* A qe_consistency_test by a method. */
bool qe_is_consistent(qe_job *job, const qe_nodes *atoms, const void *projector);

/* ---- The steps of elimination, on normal, quantifier-free formulas ---- */

/* Eliminates `exists bound: node` (block.c). */
const qe_node *qe_eliminate_block(qe_job *job, const qe_projector *method, const qe_vars *bound,
                                  const qe_node *node);

/* Uses a conjunct c*x = f, where c is a constant, to put f/c for a variable of the set `bound`.
 * NULL if there is none, or if the formula would grow past `largest_size` (linear.c). */
const qe_node *qe_solve_linear(qe_job *job, const qe_vars *bound, const qe_node *node,
                               uint64_t largest_size);

#endif
